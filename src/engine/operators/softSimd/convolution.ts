import { sum } from 'd3-array';
import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import type { CatalogueEntry, Task } from '../unit.ts';
import { BITS, maxShiftIn, maxShiftParameter, SEED } from './multiplication.ts';
import { multiplied, pack, summed } from './packedArrays.ts';
import { SOFT } from './units.ts';

const [SIDE, CHANNELS, FILTER] = [6, 6, 3];
const OUTPUT_SIDE = SIDE - FILTER + 1;

/** One seeded filter on one seeded input. Each weight meets a word of the activations that different outputs need. */
export function convolve(task: Task) {
  const [{ size }, { bits, seed }] = [task, task.settings];
  const rng = new Rng(seed);
  const randomOf = (width: number) => rng.between(-(2 ** (width - 1)), 2 ** (width - 1) - 1);
  const input = range(CHANNELS * SIDE * SIDE).map(() => randomOf(size - 1));
  const weights = range(CHANNELS * FILTER * FILTER).map(() => randomOf(bits));
  const activations = weights.map((_, tap) => {
    const corner =
      Math.floor(tap / FILTER ** 2) * SIDE * SIDE +
      (Math.floor(tap / FILTER) % FILTER) * SIDE +
      (tap % FILTER);
    return range(OUTPUT_SIDE ** 2).map(
      (output) => input[corner + Math.floor(output / OUTPUT_SIDE) * SIDE + (output % OUTPUT_SIDE)],
    );
  });
  const cycleCounts = { arithmetic: 0, packing: 0 };
  const arrays = activations.map((values) => pack(values, size));
  const levels = summed(multiplied(arrays, weights, bits, maxShiftIn(task), cycleCounts), cycleCounts);
  const expected = range(OUTPUT_SIDE ** 2).map((output) =>
    sum(weights, (weight, tap) => Math.floor((weight * activations[tap][output]) / 2 ** (bits - 1))),
  );
  return { arrays, weights, levels, expected, cycleCounts };
}

export const CONVOLUTION: CatalogueEntry = {
  id: 'soft-convolution',
  title: 'Convolution',
  summary: 'Products are summed in an adder tree, and the lanes widen only as the sums grow.',
  format: SOFT,
  defaultSize: 4,
  signs: ['signed'],
  parameters: (choices) => [maxShiftParameter(choices), BITS, SEED],
};
