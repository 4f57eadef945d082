import { compilingC } from '../c/compile.ts';
import { attempt, BitloomError } from '../errors.ts';
import type { Program } from '../machine/program.ts';
import { provideCodeRunner } from '../permutation/wiring/readers/code.ts';
import { behaviourOf } from '../proof/functions.ts';
import { gatherOf, isCopy, pureFunctionOf } from '../proof/pureFunction.ts';
import { toEnd } from '../turns.ts';

const ADVICE =
  'Write where the bits go, as in {x[2:0], x[7:3]}. For a formula on port numbers, start with i ->.';

function refusal(why: string): BitloomError {
  return new BitloomError(`This is read as C, but ${why}. ${ADVICE}`);
}

function mappingOf(program: Program) {
  const pure = pureFunctionOf(program);
  if ('reason' in pure) throw refusal(`it ${pure.reason}`);
  const behaviour = toEnd(behaviourOf(pure));
  if ('reason' in behaviour) throw refusal(behaviour.reason);
  if ('computedBit' in behaviour)
    throw refusal(`bit ${behaviour.computedBit} of its result is no copy of an input bit`);
  if (behaviour.moves.includes(1))
    throw refusal(`bit ${behaviour.moves.indexOf(1)} of its result is always 1`);
  if (!behaviour.moves.some(isCopy)) throw refusal('its result is always 0');
  const gather = gatherOf(pure, behaviour.moves);
  return { gather, inputs: Math.max(...gather) + 1 };
}

/** A line such as `x >> 4 | x << 4` does not give its variable's width, and moves bits only at a narrow one. */
function runCode(source: string) {
  const program = toEnd(compilingC(source));
  const free = program.source?.entry.parameters.filter(({ isFree }) => isFree) ?? [];
  const usual = attempt('source', () => mappingOf(program));
  if (usual.ok) return usual.value;
  for (const type of free.length > 0 ? ['uint16_t', 'uint8_t'] : []) {
    const types = Object.fromEntries(free.map(({ name }) => [name, type]));
    const { value } = attempt('source', () => mappingOf(toEnd(compilingC(source, { types }))));
    if (value) return { ...value, type };
  }
  throw new BitloomError(usual.problems[0].message);
}

/** From then on, `readWiring` reads C that only moves bits. */
export function readCodeInWirings(): void {
  provideCodeRunner(runCode);
}
