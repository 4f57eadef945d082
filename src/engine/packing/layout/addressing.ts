import { laneOf, type Span, withLane } from '../../subwords/layout.ts';
import type { Accesses } from './accesses.ts';
import type { Node } from './graph.ts';

/** Code for an accumulator machine, whose address registers step by one word for nothing. */

export interface Slot extends Span {
  word: number;
  side: number;
}

export type Instruction = { side: number } & (
  | { name: 'LDAR' | 'ADAR' | 'SBAR'; amount: number }
  | { name: 'LOAD' | 'ADD' | 'SUB' | 'STOR'; variable: string; field: Span; step: number }
);

/** Subwords fill a word from bit 0, in the order of their names. */
export function slotsOf(layout: readonly Node[], widths: (name: string) => number): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  for (const [word, { members, side }] of layout.entries()) {
    let from = 0;
    for (const name of members) {
      slots.set(name, { word, side, from, bits: widths(name) });
      from += widths(name);
    }
  }
  return slots;
}

/** A trace has no arithmetic, so each of its accesses is only a load. */
export function codeFor(
  { statements, sequence }: Pick<Accesses, 'statements' | 'sequence'>,
  slots: Map<string, Slot>,
): Instruction[] {
  const names = statements.flatMap(
    ({ terms }) =>
      [
        ...terms.map(({ isSubtracted }, index) => (index === 0 ? 'LOAD' : isSubtracted ? 'SUB' : 'ADD')),
        'STOR',
      ] as const,
  );
  const places = sequence.map((variable) => slots.get(variable) as Slot);
  return places.flatMap(({ word, side, from, bits }, index): Instruction[] => {
    const isFirst = places.findIndex((place) => place.side === side) === index;
    const distance =
      (places.find((place, later) => later > index && place.side === side)?.word ?? word) - word;
    const isFree = Math.abs(distance) <= 1;
    return [
      ...(isFirst ? [{ name: 'LDAR' as const, side, amount: word }] : []),
      {
        name: names[index] ?? 'LOAD',
        side,
        variable: sequence[index],
        field: { from, bits },
        step: isFree ? distance : 0,
      },
      ...(isFree
        ? []
        : [{ name: distance > 0 ? ('ADAR' as const) : ('SBAR' as const), side, amount: Math.abs(distance) }]),
    ];
  });
}

export function instructionText(instruction: Instruction): string {
  const { name, side } = instruction;
  if ('amount' in instruction) return `${name} AR${side}, ${instruction.amount}`;
  const { step, field, variable } = instruction;
  return `${name} *(AR${side})${['-', '', '+'][step + 1]}[${field.from},${field.bits}] ; ${variable}`;
}

export interface State {
  memory: bigint[];
  pointers: number[];
  accumulator: bigint;
}

const signedIn = (word: bigint, field: Span) => BigInt.asIntN(field.bits, laneOf(word, field));

/** The state after each instruction. It knows the variables only by where its address registers point. */
export function runCode(code: readonly Instruction[], memory: bigint[]): State[] {
  let state: State = { memory, pointers: [0, 0], accumulator: 0n };
  return code.map((instruction) => {
    const { side } = instruction;
    const at = state.pointers[side];
    if ('amount' in instruction) {
      const { name, amount } = instruction;
      state = {
        ...state,
        pointers: state.pointers.with(side, { LDAR: amount, ADAR: at + amount, SBAR: at - amount }[name]),
      };
      return state;
    }
    const { name, field, step } = instruction;
    const [value, before] = [signedIn(state.memory[at], field), state.accumulator];
    state = {
      memory:
        name === 'STOR' ? state.memory.with(at, withLane(state.memory[at], field, before)) : state.memory,
      pointers: state.pointers.with(side, at + step),
      accumulator: { LOAD: value, ADD: before + value, SUB: before - value, STOR: before }[name],
    };
    return state;
  });
}
