import type { Goal, WordSize } from '../options.ts';
import type { TargetSpec } from '../targets/target.ts';
import { type Reversal, swappedPosition } from './ir.ts';

/** One bit's journey inside a word. */
export interface Move {
  from: number;
  to: number;
}

/** A mapping within one word. Outputs that no move fills are zero, unless they are `free`. */
export interface Task {
  word: WordSize;
  target: TargetSpec;
  goal: Goal;
  /** Set where the word is wider than the function's argument, and so has zeros above these bits. */
  argumentBits?: number;
  moves: Move[];
  /** The don't-care outputs. */
  free: bigint;
}

/** A whole-word step of one operation each: a byte swap, then a rotation. */
export interface Turn {
  swapsBytes: boolean;
  rotation: number;
}

export const NO_TURN: Turn = { swapsBytes: false, rotation: 0 };

/**
 * Some bits that travel together. `moves` run from the word after its turn to the result before its rotation.
 * - `mask`: they all go the same distance round the word.
 * - `multiply`: one multiplication makes a shifted copy for each distance.
 * - `chain`: they keep their order, so `pext` and `pdep` can carry them.
 */
export interface Term {
  kind: 'mask' | 'multiply' | 'chain';
  before: Turn;
  after: number;
  moves: Move[];
}

export type Step =
  | ({ kind: 'turn' } & Turn)
  | { kind: 'reversal'; op: Reversal }
  /** The OR of the terms. */
  | { kind: 'terms'; terms: Term[] }
  /** Each bit under the mask changes places with the one `distance` above it. */
  | { kind: 'swap'; distance: number; mask: bigint }
  /** The low `length` bits are copied up the word, and one `pext` picks from the copies. */
  | { kind: 'copies'; length: number; picks: number[] };

export type Plan = Step[];
export type Swap = Extract<Step, { kind: 'swap' }>;

/** A plan can be written with few operations, or with a short chain of them from the input to the result. */
export type Style = 'short' | 'shallow';

export function acrossSwap(position: number, { distance, mask }: Swap): number {
  if ((mask >> BigInt(position)) & 1n) return position + distance;
  return position >= distance && (mask >> BigInt(position - distance)) & 1n ? position - distance : position;
}

export function turned(position: number, { swapsBytes, rotation }: Turn, word: number): number {
  return ((swapsBytes ? swappedPosition(position, word) : position) + rotation) & (word - 1);
}

export function unturned(position: number, { swapsBytes, rotation }: Turn, word: number): number {
  const rotated = (position - rotation) & (word - 1);
  return swapsBytes ? swappedPosition(rotated, word) : rotated;
}

export function maskOf(positions: Iterable<number>): bigint {
  let mask = 0n;
  for (const position of positions) mask |= 1n << BigInt(position);
  return mask;
}

export function plainTerms(kind: Term['kind'], groups: Move[][]): Step {
  const terms = groups
    .filter((moves) => moves.length > 0)
    .map((moves): Term => ({ kind, before: NO_TURN, after: 0, moves }));
  return { kind: 'terms', terms };
}

export function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => number): Item[][] {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item))?.push(item);
  }
  return [...groups.values()];
}

export function distanceGroups({ moves, word }: { moves: Move[]; word: number }): Move[][] {
  return groupedBy(moves, ({ from, to }) => (to - from) & (word - 1));
}

export function isInjective({ moves }: Task): boolean {
  return new Set(moves.map((move) => move.from)).size === moves.length;
}
