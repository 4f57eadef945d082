import { range } from '../../bits/word.ts';
import { evaluateAll } from '../../circuits/simulate.ts';
import { flag } from '../lanewise.ts';
import { packed, valuesIn } from '../operands.ts';
import { lanesOf } from '../sizes.ts';
import { circuitOf } from '../unit.ts';
import type { MaxShift } from './arithmetic.ts';
import { planFor } from './csd.ts';
import { maskFor, SOFT_SIZES, SOFT_WIDTH } from './format.ts';
import { packingControls } from './packer.ts';
import { PACKERS } from './packerUnits.ts';
import { ARITHMETIC_UNITS } from './units.ts';

/** Soft SIMD's software: arrays of values, worked on by the gates of the arithmetic unit and the packer. */

export interface Packed {
  size: number;
  count: number;
  words: bigint[];
}

export const wordsFor = (count: number, size: number) => Math.ceil(count / (SOFT_WIDTH / size));

export function pack(values: readonly (number | bigint)[], size: number): Packed {
  const lanes = lanesOf(SOFT_WIDTH, size);
  return {
    size,
    count: values.length,
    words: range(wordsFor(values.length, size)).map((word) =>
      packed(values.slice(word * lanes.length), lanes),
    ),
  };
}

export function unpack({ size, count, words }: Packed): number[] {
  return words.flatMap((word) => valuesIn(word, lanesOf(SOFT_WIDTH, size), true).map(Number)).slice(0, count);
}

const arithmeticWith = (maxShift: MaxShift) => circuitOf(ARITHMETIC_UNITS[maxShift === 3 ? 0 : 1]);

interface Product {
  word: bigint;
  multiplier: number;
}

/** For each product, its running result after each of its cycles. All of them go through the gates together. */
export function multiplyWords(
  products: readonly Product[],
  size: number,
  bits: number,
  maxShift: MaxShift,
): bigint[][] {
  const plans = products.map(({ multiplier }) => planFor(multiplier, bits, maxShift));
  const results = products.map((): bigint[] => []);
  const mask = maskFor(size);
  for (let cycle = 0; plans.some((plan) => cycle < plan.length); cycle++) {
    const busy = range(products.length).filter((index) => cycle < plans[index].length);
    const vectors = busy.map((index) => {
      const [{ word }, { first, shift, digit }] = [products[index], plans[index][cycle]];
      return {
        mask,
        a: results[index].at(-1) ?? word,
        negate: flag(first === -1),
        shift: BigInt(shift),
        b: digit === 0 ? 0n : word,
        sub: flag(digit < 0),
      };
    });
    for (const [at, { y }] of evaluateAll(arithmeticWith(maxShift), vectors).entries())
      results[busy[at]].push(y);
  }
  return results;
}

/** The cycles that the arithmetic unit and the packer have worked. */
interface CycleCounts {
  arithmetic: number;
  packing: number;
}

export function multiplied(
  arrays: readonly Packed[],
  multipliers: readonly number[],
  bits: number,
  maxShift: MaxShift,
  cycleCounts: CycleCounts,
): Packed[] {
  const products = arrays.flatMap(({ words }, index) =>
    words.map((word) => ({ word, multiplier: multipliers[index] })),
  );
  const results = multiplyWords(products, arrays[0].size, bits, maxShift);
  cycleCounts.arithmetic += results.flat().length;
  const length = arrays[0].words.length;
  return arrays.map((array, index) => ({
    ...array,
    words: results.slice(index * length, (index + 1) * length).map((steps) => steps.at(-1) ?? 0n),
  }));
}

/** Widens by one neighbouring size after another, as the packer with 19 modes must. */
function widened(arrays: Packed[], size: number, cycleCounts: CycleCounts): Packed[] {
  const [{ size: from, count }] = arrays;
  if (from >= size) return arrays;
  const to = SOFT_SIZES.find((own) => own > from) as number;
  const [taken, made, length] = [SOFT_WIDTH / from, SOFT_WIDTH / to, wordsFor(count, to)];
  const vectors = arrays.flatMap(({ words }) =>
    range(length).map((word) => {
      const first = Math.floor((word * made) / taken);
      return {
        a: words[first],
        b: words[first + 1],
        ...packingControls({ from, to, start: (word * made) % taken }),
      };
    }),
  );
  const results = evaluateAll(circuitOf(PACKERS[0]), vectors).map(({ y }) => y);
  cycleCounts.packing += results.length;
  return widened(
    arrays.map((_, index) => ({
      size: to,
      count,
      words: results.slice(index * length, (index + 1) * length),
    })),
    size,
    cycleCounts,
  );
}

/** The smallest lanes that hold values of some size after some levels of adding. Nothing, past the widest. */
export const sizeAfter = (size: number, levels: number) => SOFT_SIZES.find((own) => own >= size + levels);

/** Adds arrays in a binary tree, and widens them before each level that needs it. Returns every level that fits. */
export function summed(arrays: Packed[], cycleCounts: CycleCounts): Packed[][] {
  const levels = [arrays];
  for (let left = arrays; left.length > 1; levels.push(left)) {
    const size = sizeAfter(arrays[0].size, levels.length);
    if (!size) break;
    const wide = widened(left, size, cycleCounts);
    const [mask, length] = [maskFor(size), wide[0].words.length];
    const pairs = range(wide.length >> 1);
    const vectors = pairs.flatMap((pair) =>
      range(length).map((word) => ({
        mask,
        a: wide[2 * pair].words[word],
        b: wide[2 * pair + 1].words[word],
      })),
    );
    const sums = evaluateAll(arithmeticWith(3), vectors).map(({ y }) => y);
    cycleCounts.arithmetic += sums.length;
    left = [
      ...pairs.map((pair) => ({ ...wide[0], words: sums.slice(pair * length, (pair + 1) * length) })),
      ...wide.slice(2 * pairs.length),
    ];
  }
  return levels;
}
