import { runsOn } from '../../assembler/listing/functions.ts';
import { attempt } from '../../errors.ts';
import { Machine } from '../../machine/machine.ts';
import type { Packet, Statement } from '../../machine/packet.ts';
import type { Program } from '../../machine/program.ts';
import type { Harness } from './running.ts';

/** What a program is written with: its instructions, or for C its operators, calls and control statements. */

/** Steps of C that only move a value or change its type. They are always allowed, and cost nothing. */
const FREE_IN_C = new Set([
  ...['assignment', 'declaration', 'initialiser', 'return', 'result', 'jump', 'expression', 'address'],
  ...['cast', 'conversion', 'zero extension', 'sign extension', 'truncation'],
  ...['member', 'struct', 'bit field', 'store', 'break', 'continue'],
]);

const WRITTEN_IN_C: Record<string, string> = {
  AND: '&',
  OR: '|',
  XOR: '^',
  NOT: '~',
  'left shift': '<<',
  'right shift': '>>',
  addition: '+',
  subtraction: '-',
  negation: '-',
  multiplication: '*',
  division: '/',
  remainder: '%',
  'logical NOT': '!',
  'logical AND': '&&',
  'logical OR': '||',
  choice: '?:',
  load: '[]',
};

/** These take two steps for one operator. */
const IN_TWO_STEPS = ['&&', '||', '?:'];

const STEPS_WATCHED = 2000;

export interface Used {
  name: string;
  statement: Statement;
}

/** The packets that a run could come to. A listing often has other functions, which this one does not call. */
function reachedIn({ packets, entry = 0 }: Program): Set<number> {
  const reached = new Set([entry]);
  for (const index of reached) {
    const packet = packets[index];
    if (typeof packet?.branch?.to === 'object') reached.add(packet.branch.to.packet);
    if (packet && (packet.guard || runsOn(packet))) reached.add(index + 1);
  }
  return reached;
}

/** Everything counts if the example's run jumps, by a computed address, to code that seemed out of reach. */
function countedPackets({ program, inputs }: Harness): Packet[] {
  const [reached, machine] = [reachedIn(program), new Machine(program, inputs)];
  attempt('answer', () => {
    while (!machine.isHalted && reached.has(machine.next) && machine.steps < STEPS_WATCHED) machine.step();
  });
  const hasLeft = !machine.isHalted && !reached.has(machine.next);
  return program.packets.filter((_, index) => hasLeft || reached.has(index));
}

export function usedIn(harness: Harness): Used[] {
  const { source } = harness.program;
  const statements = countedPackets(harness).flatMap((packet) => packet.statements);
  // Like C's `return`, a `ret` is always allowed and costs nothing.
  if (!source)
    return statements
      .filter(({ text }) => !/^ret[lq]?$/i.test(text.trim()))
      .map((statement) => ({ name: statement.instruction.name, statement }));
  const seen = new Set<string>();
  return statements.flatMap((statement) => {
    const { instruction, place } = statement;
    const name = WRITTEN_IN_C[instruction.name] ?? instruction.name.replaceAll(' ', '-');
    const key = `${name} ${place.offset} ${place.length}`;
    if (FREE_IN_C.has(instruction.name) || (IN_TWO_STEPS.includes(name) && seen.has(key))) return [];
    seen.add(key);
    return { name, statement };
  });
}

/** A name may be the instruction's own, or the mnemonic as it is written, such as `movl` for `mov`. */
export function isAllowed({ name, statement }: Used, allowed: string[], isC: boolean): boolean {
  const names = isC ? [name] : [name, statement.text.split(/[\s,]/)[0]];
  return (
    allowed.length === 0 ||
    names.some((own) => allowed.some((each) => each.toLowerCase() === own.toLowerCase()))
  );
}
