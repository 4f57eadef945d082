import { expect, test } from 'vitest';
import { CONVOLUTION, convolve } from '../../../../src/engine/operators/softSimd/convolution.ts';
import { multiplyWords, pack, unpack } from '../../../../src/engine/operators/softSimd/packedArrays.ts';
import { searchWidths } from '../../../../src/engine/operators/softSimd/widths.ts';
import { taskFor } from '../../../../src/engine/operators/task.ts';
import { count } from '../../../support/reference.ts';

test.each([3, 7])('shifts and adds of up to %i give the floor of every product of 6 bits by 6', (reach) => {
  const values = count(64).map((value) => value - 32);
  const array = pack(values, 8);
  for (const multiplier of values) {
    const results = multiplyWords(
      array.words.map((word) => ({ word, multiplier })),
      8,
      6,
      reach,
    );
    expect(unpack({ ...array, words: results.map((steps) => steps.at(-1) ?? 0n) })).toEqual(
      values.map((value) => Math.floor((value * multiplier) / 32) + 0),
    );
  }
});

test.each([3, 4, 6, 8, 12, 16])('a convolution from %i bits equals integer arithmetic', (size) => {
  const { levels, expected } = convolve(taskFor(CONVOLUTION, { size, seed: size }));
  expect(unpack(levels.at(-1)[0])).toEqual(expected);
});

test.each([1, 10, 30])('the widths found for an error of %i%% keep to it on the gates', (tolerance) => {
  const { trials, errorOnGates } = searchWidths(2, tolerance, 3);
  expect(errorOnGates).toBe(trials.findLast(({ isKept }) => isKept).error);
  expect(errorOnGates).toBeLessThanOrEqual(tolerance);
});
