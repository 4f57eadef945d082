import { formatNumber, MAX, MIN } from './arithmetic.ts';
import { type Exact, exactOf, magnitudeOf, rounded } from './ieee.ts';
import type { Overflow } from './meaning.ts';
import { floatNumber, nanOf, type SmallFloat } from './smallFloats.ts';

/** What happens in one float lane. The answer is found exactly, and rounded once: to nearest, with ties to even. */

export interface FloatArithmetic {
  /** For finite operands, both counted in units of 2 ** `exponent`. */
  exact: (a: bigint, b: bigint, exponent: number) => Exact;
  /** On doubles. It settles infinities, NaNs and the sign of a zero. */
  rough: (a: number, b: number) => number;
}

export interface FloatResult {
  kept: bigint;
  /** Absent if an operand is not finite. */
  exact?: Exact;
  outcome: 'exact' | 'rounded' | 'overflow' | 'saturated' | 'invalid' | 'nan';
}

const absolute = (value: bigint) => (value < 0n ? -value : value);

function summing(work: (a: bigint, b: bigint) => bigint, rough: FloatArithmetic['rough']): FloatArithmetic {
  return { exact: (a, b, exponent) => ({ significand: work(a, b), exponent }), rough };
}

/** Min and max are the `minimum` and `maximum` of IEEE 754-2019: a NaN wins, and −0 is below 0. */
export const FLOAT_ARITHMETIC = {
  add: summing(
    (a, b) => a + b,
    (a, b) => a + b,
  ),
  subtract: summing(
    (a, b) => a - b,
    (a, b) => a - b,
  ),
  difference: summing(
    (a, b) => absolute(a - b),
    (a, b) => Math.abs(a - b),
  ),
  min: summing((a, b) => MIN.exact(a, b, 0), Math.min),
  max: summing((a, b) => MAX.exact(a, b, 0), Math.max),
  average: {
    exact: (a, b, exponent) => ({ significand: a + b, exponent: exponent - 1 }),
    rough: (a, b) => (a + b) / 2,
  },
  multiply: {
    exact: (a, b, exponent) => ({ significand: a * b, exponent: 2 * exponent }),
    rough: (a, b) => a * b,
  },
} satisfies Record<string, FloatArithmetic>;

/** Both numbers in the finer of their two units. */
export function aligned(one: Exact, other: Exact): [a: bigint, b: bigint, exponent: number] {
  const exponent = Math.min(one.exponent, other.exponent);
  const [a, b] = [one, other].map((each) => each.significand << BigInt(each.exponent - exponent));
  return [a, b, exponent];
}

/** With `saturate`, a finite answer that is too large becomes the largest number. Every NaN that it gives is the same. */
export function computeFloat(
  format: SmallFloat,
  arithmetic: FloatArithmetic,
  overflow: Overflow,
  operands: [bigint, bigint],
): FloatResult {
  const [a, b] = operands.map((float) => floatNumber(format, float));
  const rough = arithmetic.rough(a, b);
  if (Number.isNaN(rough))
    return { kept: nanOf(format), outcome: Number.isNaN(a) || Number.isNaN(b) ? 'nan' : 'invalid' };
  const sign = rough < 0 || Object.is(rough, -0) ? format.sign : 0n;
  if (!Number.isFinite(a) || !Number.isFinite(b)) {
    const kept = Number.isFinite(rough) ? operands[Number.isFinite(a) ? 0 : 1] : sign | format.infinity;
    return { kept, outcome: 'exact' };
  }
  const exact = arithmetic.exact(...aligned(exactOf(format, operands[0]), exactOf(format, operands[1])));
  const magnitude = magnitudeOf(format, rounded(format, exact));
  if (magnitude === format.infinity)
    return overflow === 'saturate'
      ? { kept: sign | (magnitude - 1n), exact, outcome: 'saturated' }
      : { kept: sign | magnitude, exact, outcome: 'overflow' };
  const [wanted, got] = aligned(exact, exactOf(format, sign | magnitude));
  return { kept: sign | magnitude, exact, outcome: wanted === got ? 'exact' : 'rounded' };
}

/** To a type that holds every value of the first. */
export function widenedFloat(from: SmallFloat, to: SmallFloat, float: bigint): bigint {
  const value = floatNumber(from, float);
  const sign = float & from.sign ? to.sign : 0n;
  if (Number.isNaN(value)) return sign | nanOf(to);
  return sign | (Number.isFinite(value) ? rounded(to, exactOf(from, float)) : to.infinity);
}

/** In decimal. If it has more than `maxDigits` digits, it is cut short with "…". */
export function exactText({ significand, exponent }: Exact, maxDigits: number): string {
  if (significand === 0n) return '0';
  const size = absolute(significand);
  const all = String(exponent < 0 ? size * 5n ** BigInt(-exponent) : size << BigInt(exponent));
  const wholeDigits = all.length + Math.min(0, exponent);
  const significant = all.replace(/0+$/, '');
  const digits = significant.slice(0, maxDigits) + (significant.length > maxDigits ? '…' : '');
  const sign = significand < 0n ? '−' : '';
  const pointAfter = (count: number) =>
    digits.length > count ? `${digits.slice(0, count)}.${digits.slice(count)}` : digits.padEnd(count, '0');
  if (wholeDigits > maxDigits - Number(significant.length > maxDigits) || wholeDigits < -5)
    return `${sign}${pointAfter(1)}e${wholeDigits > 0 ? '+' : ''}${formatNumber(wholeDigits - 1)}`;
  return sign + (wholeDigits > 0 ? pointAfter(wholeDigits) : `0.${'0'.repeat(-wholeDigits)}${digits}`);
}
