import { field, ones, range, toBits } from '../../engine/bits/word.ts';
import { dataSourcesOf, type Value } from '../../engine/machine/dataFlow.ts';
import type { Executed } from '../../engine/machine/machine.ts';
import { isControl } from '../../engine/machine/provenance.ts';
import type { MaskEffect, StencilView } from '../../figures/instruction/data.ts';
import type { Word } from './formatter.ts';

/** Masks: which operand is one, what it does to each bit, and the lanes that it implies. */

/** The size of the pattern that a word repeats, as 0x5555 repeats 2 bits. A 32-bit pattern may lie in a wider register. */
function periodOf(value: bigint, width: number): number | undefined {
  const used = width === 64 && value >> 32n === 0n ? 32 : width;
  if (value === 0n || value === ones(used)) return undefined;
  for (let period = 2; period < used; period *= 2) {
    if (field(value, period, used - period) === field(value, 0, used - period)) return period;
  }
  return undefined;
}

const EFFECTS: MaskEffect[] = ['clears', 'passes', 'flips', 'sets'];

function effectsOf({ operation, values, target: { width } }: Executed, data: number): MaskEffect[] {
  const [onZero, onOne] = [0n, ones(width)].map((word) =>
    toBits(operation.compute(...values.with(data, word)) & ones(width), width),
  );
  return range(width).map((bit) => EFFECTS[2 * onZero[bit] + onOne[bit]]);
}

/** An AND always has a mask. An OR or an exclusive OR has one only if a source is a constant or a pattern. */
export function stencilOf(executed: Executed, words: Word[], result?: Value): StencilView | undefined {
  const { operation, sources, values, target } = executed;
  const isPair =
    sources.length === 2 && sources[0] !== sources[1] && sources.every(({ width }) => width === target.width);
  if (operation.flow !== 'bitwise' || !isPair || isControl(executed, 1)) return undefined;

  const variable = result?.made?.variable;
  const likeness = sources.map(({ kind, width }, source) => {
    if (kind === 'literal') return 4;
    if (words[source].letters.some(Boolean)) return -1;
    if (words[source].format?.kind === 'mask') return 3;
    if (variable?.[source] === 0n && variable[1 - source] !== 0n) return 2;
    return periodOf(values[source], width) ? 1 : 0;
  });
  const mask = likeness[0] > likeness[1] ? 0 : 1;
  const onesInTable = [0n, 1n, 2n, 3n].filter(
    (row) => (operation.compute(row & 1n, row >> 1n) & 1n) === 1n,
  ).length;
  if (likeness[mask] <= 0 && onesInTable !== 1) return undefined;
  return { data: 1 - mask, mask, effects: effectsOf(executed, 1 - mask) };
}

export interface ImpliedLanes {
  laneBits: number;
  pattern: bigint;
}

function patternIn(
  { values, sources }: Executed,
  isCandidate: (source: number) => boolean,
): ImpliedLanes | undefined {
  for (const [source, pattern] of values.entries()) {
    const laneBits = isCandidate(source) ? periodOf(pattern, sources[source].width) : undefined;
    if (laneBits) return { laneBits, pattern };
  }
  return undefined;
}

/** A constant is the likelier mask, where both sources of a bitwise operation happen to be patterns. */
function maskIn({ made }: Value): ImpliedLanes | undefined {
  if (made?.executed.operation.flow !== 'bitwise') return undefined;
  const isConstant = (source: number) => made.variable[source] === 0n;
  return patternIn(
    made.executed,
    made.variable.some((_, source) => isConstant(source)) ? isConstant : () => true,
  );
}

const MOVES_PASSED = 3;

/** The mask nearest to some values, looking through copies and shifts. */
function nearestMask(values: Value[], onward: (value: Value) => Value[]): ImpliedLanes | undefined {
  let ring = values;
  for (let distance = 0; distance <= MOVES_PASSED; distance++) {
    const found = ring.map(maskIn).find(Boolean);
    if (found) return found;
    ring = ring.filter(({ made }) => made?.executed.operation.flow === 'move').flatMap(onward);
  }
  return undefined;
}

/** The lanes of a sum: those of a constant in it, or of the mask that made an operand, or of the one that trims its result. */
export function impliedLanesOf(sum: Value): ImpliedLanes | undefined {
  const { made } = sum;
  if (!made) return undefined;
  const readersOf = ({ readers }: Value) => readers.map(({ value }) => value);
  return (
    patternIn(made.executed, (source) => made.variable[source] === 0n) ??
    nearestMask(dataSourcesOf(sum), dataSourcesOf) ??
    nearestMask(readersOf(sum), readersOf)
  );
}
