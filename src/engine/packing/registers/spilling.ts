import { toLanes } from '../../bits/word.ts';
import { type Node, nodeText, readBy, writtenBy } from '../../dialects/bsx/nodes.ts';
import { lowerValueIn, upperValueIn } from '../../dialects/bsx/pairs.ts';
import { pairOf } from '../../dialects/bsx/registers.ts';
import type { Machine } from '../../machine/machine.ts';
import { addressName } from '../../machine/memory.ts';
import { hexBytes } from '../../machine/memoryEntry.ts';
import type { Work } from '../../turns.ts';
import { type Loaded, load, runThrough } from '../programs.ts';
import type { Interference, Variable } from './interference.ts';
import type { Placement } from './schemes.ts';

/** Writes a program for its registers, runs it, and reads its variables back. */

/** The allocator has r0 to r8. These four take an instruction's spilled operands. */
const RELOAD_REGISTERS = ['r9', 'r10', 'r11', 'r12'];
const STACK = 0xf000;

export interface Emitted {
  text: string;
  /** For a spill's own instruction: its variable, and whether it brings that back or puts it away. */
  spill?: { variable: Variable; isReload: boolean };
  /** The variables that it defines in their own registers. */
  defines: Variable[];
  /** The index of the original instruction that it was written for. */
  origin?: number;
}

export interface Allocated {
  listing: Emitted[];
  source: string;
  inputs: string;
  loaded: Loaded;
  valueIn: (machine: Machine, variable: Variable) => bigint;
}

export function allocated(
  original: Loaded,
  directives: string[],
  { lines, variables }: Interference,
  { scheme, upperHalves, isNarrow }: Placement,
): Allocated {
  const spilled = variables.filter(({ colour }) => colour === undefined);
  const slotOf = (variable: Variable) => 4 * spilled.indexOf(variable);
  const named = (names: string[]) => variables.filter(({ name }) => names.includes(name));

  function spillCode(variable: Variable, register: string, isReload: boolean): Emitted[] {
    const [slot, upperHalfOf] = [`[sp, #${slotOf(variable)}]`, `r${upperHalves.get(variable)}`];
    const ways = {
      base: isReload ? [`ldr ${register}, ${slot}`] : [`str ${register}, ${slot}`],
      static: isReload ? [`movhl ${register}, ${upperHalfOf}`] : [`movlh ${upperHalfOf}, ${register}`],
      speculative: isReload
        ? [`emv ${register}, ${upperHalfOf}`, `sld ${register}, ${slot}`]
        : [`ssw ${register}, ${slot}`, `smv ${upperHalfOf}, ${register}`],
    };
    return ways[upperHalves.has(variable) ? scheme : 'base'].map((text) => ({
      text,
      spill: { variable, isReload },
      defines: [],
    }));
  }
  function codeFor(node: Node): Emitted[] {
    const [reads, writes] = [named(readBy(node)), named(writtenBy(node))];
    const borrowing = spilled.filter((variable) => reads.includes(variable) || writes.includes(variable));
    const registerOf = (variable: Variable) =>
      variable.colour === undefined ? RELOAD_REGISTERS[borrowing.indexOf(variable)] : `r${variable.colour}`;
    const around = (list: Variable[], isReload: boolean) =>
      borrowing
        .filter((variable) => list.includes(variable))
        .flatMap((variable) => spillCode(variable, registerOf(variable), isReload));
    const widening =
      scheme === 'static'
        ? writes.filter(
            (variable) => !isNarrow(variable) && [...upperHalves.values()].includes(variable.colour ?? -1),
          )
        : [];
    return [
      ...around(reads, true),
      ...widening.map((variable) => ({ text: `clrb ${registerOf(variable)}`, defines: [] })),
      {
        text: nodeText(node, ({ name }) => registerOf(named([name])[0])),
        defines: writes.filter(({ colour }) => colour !== undefined),
      },
      ...around(writes, false),
    ];
  }

  // A statically packed variable is never read from memory, so one that is an input is packed first.
  const arriving =
    scheme === 'static' ? [...upperHalves.keys()].filter(({ isLiveAtEntry }) => isLiveAtEntry) : [];
  const listing: Emitted[] = arriving.flatMap((variable) => [
    { text: `ldr r9, [sp, #${slotOf(variable)}]`, defines: [] },
    ...spillCode(variable, 'r9', false),
  ]);
  for (const [origin, { labels, node }] of lines.entries()) {
    const code = node ? codeFor(node) : labels.length > 0 ? [{ text: '', defines: [] }] : [];
    listing.push(
      ...code.map((own, index) =>
        index > 0
          ? { ...own, origin }
          : { ...own, origin, text: [...labels.map((label) => `${label}:`), own.text].join(' ').trim() },
      ),
    );
  }

  const entries = original.inputs.flatMap((input) => {
    if (!('register' in input)) return `[${input.address}] = ${hexBytes(input.bytes, ' ')}`;
    const [variable] = named([input.register.name]).filter(({ isLiveAtEntry }) => isLiveAtEntry);
    if (!variable) return [];
    const bytes = hexBytes(toLanes(input.value, 32, 8).map(Number), ' ');
    return variable.colour === undefined
      ? `[${addressName(STACK + slotOf(variable))}] = ${bytes}`
      : `r${variable.colour} = ${input.value}`;
  });
  const [source, inputs] = [
    [...directives, ...listing.map(({ text }) => text)].join('\n'),
    [`r13 = ${addressName(STACK)}`, ...entries].join('\n'),
  ];

  function valueIn(machine: Machine, variable: Variable): bigint {
    const register = machine.program.registers.all[variable.colour ?? upperHalves.get(variable) ?? 0];
    if (variable.colour !== undefined)
      return lowerValueIn(machine.read(register), machine.read(pairOf(register)));
    return scheme === 'static' && upperHalves.has(variable)
      ? upperValueIn(machine.read(register))
      : machine.memory.read(STACK + slotOf(variable), 4);
  }
  return { listing, source, inputs, loaded: load('bsx', source, inputs, ['code', 'codeInputs']), valueIn };
}

export interface Costs {
  machine: Machine;
  instructions: number;
  accesses: number;
  cycles: number;
  spillAccesses: number;
  /** Reloads that went through `sld`, and those of them that read no memory. */
  speculated: number;
  skipped: number;
}

/** `watch` sees the machine after each step, with the line that it ran. */
export function* costsOf(
  { listing, loaded }: Allocated,
  cost: number,
  watch?: (machine: Machine, line: number, isSkipped: boolean) => void,
): Work<Costs> {
  const counts = { accesses: 0, spillAccesses: 0, speculated: 0, skipped: 0 };
  const machine = yield* runThrough(loaded, (running) => {
    const line = running.next;
    const packet = loaded.program.packets[line];
    const [{ name, isAccess }, isSkipped] = [packet.statements[0].instruction, running.skips(packet)];
    counts.accesses += Number(isAccess === true && !isSkipped);
    counts.spillAccesses += Number(isAccess === true && !isSkipped && listing[line].spill !== undefined);
    counts.speculated += Number(name === 'sld');
    counts.skipped += Number(name === 'sld' && isSkipped);
    running.step();
    watch?.(running, line, isSkipped);
  });
  return {
    ...counts,
    machine,
    instructions: machine.steps,
    cycles: machine.steps + (cost - 1) * counts.accesses,
  };
}
