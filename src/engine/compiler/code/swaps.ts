import { lg, range } from '../../bits/word.ts';
import type { Stage } from '../../networks/stage.ts';
import type { Gather } from '../../permutation/permutation.ts';
import { lowsOf } from '../stageSearch.ts';
import { type Move, maskOf, type Swap } from './plan.ts';

/** Plans made of delta swaps. They need a permutation of the whole word. */

/** Unused inputs stay where they are if they can, and otherwise fill the unused outputs in order. */
export function completed({ word, moves }: { word: number; moves: Move[] }): number[] {
  const gather = new Array<number>(word).fill(-1);
  for (const { from, to } of moves) gather[to] = from;
  const unused = range(word).filter((position) => !gather.includes(position));
  const displaced = unused.filter((position) => gather[position] >= 0);
  return gather.map((source, output) => {
    if (source >= 0) return source;
    return unused.includes(output) ? output : (displaced.shift() as number);
  });
}

/** Swaps the positions whose index bits under `bits` read `low` with those where they read the opposite. */
function indexSwap(word: number, bits: number, low: number): Swap {
  return {
    kind: 'swap',
    distance: (bits ^ low) - low,
    mask: maskOf(range(word).filter((position) => (position & bits) === low)),
  };
}

/**
 * For a permutation that only exchanges and inverts the bits of a position's number: one swap for each index bit
 * out of place, which may invert both as it exchanges them, and then one for each that is still inverted.
 */
export function byIndexBits(gather: Gather): Swap[] | undefined {
  const word = gather.length;
  const levels = range(lg(word)).map((level) => 2 ** level);
  const images = levels.map((bit) => gather[bit] ^ gather[0]);
  const predicted = (output: number) =>
    levels.reduce((source, bit, level) => (output & bit ? source ^ images[level] : source), gather[0]);
  if (
    !images.every((image) => levels.includes(image)) ||
    gather.some((source, output) => source !== predicted(output))
  )
    return undefined;

  // Working back from the output, each swap that is undone brings the rest nearer to the identity.
  let rest = [...gather];
  const undone: Swap[] = [];
  function undo(bits: number, low: number): void {
    undone.unshift(indexSwap(word, bits, low));
    const isSwapped = (position: number) => (position & bits) === low || (position & bits) === (bits ^ low);
    rest = rest.map((_, position, before) => before[isSwapped(position) ? position ^ bits : position]);
  }
  for (const bit of levels) {
    const holder = levels.find((candidate) => (rest[candidate] ^ rest[0]) === bit) as number;
    if (holder !== bit) undo(bit | holder, rest[0] & bit ? 0 : bit);
  }
  for (const bit of levels) if (rest[0] & bit) undo(bit, 0);
  return undone;
}

export function bySwapStages(stages: readonly Stage[]): Swap[] {
  return stages.map((stage) => ({ kind: 'swap', distance: stage.distance, mask: maskOf(lowsOf(stage)) }));
}

/** Each way to exchange two index bits, or to invert one: the likely first or last steps of a regular permutation. */
export function indexSwaps(word: number): Swap[] {
  const levels = range(lg(word)).map((level) => 2 ** level);
  return levels.flatMap((high) => [
    indexSwap(word, high, 0),
    ...levels
      .filter((low) => low < high)
      .flatMap((low) => [indexSwap(word, high | low, low), indexSwap(word, high | low, 0)]),
  ]);
}
