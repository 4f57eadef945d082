import { ones, range } from '../bits/word.ts';
import { boundsOf, clipped, formatNumber } from './arithmetic.ts';
import type { Sign } from './meaning.ts';

/**
 * IEEE 754 arithmetic on the bits of floats, rounding to nearest with ties to even. There are no exceptions.
 * NaNs are handled as bits, since JavaScript does not keep their payloads.
 */

export interface FloatFormat {
  bits: number;
  fractionBits: number;
  /** The power of 2 that the smallest subnormal number is. */
  minExponent: number;
  sign: bigint;
  infinity: bigint;
  /** The bit that marks a NaN as quiet. */
  quiet: bigint;
}

export function floatFormat(bits: number, fractionBits: number): FloatFormat {
  const exponentBits = bits - fractionBits - 1;
  return {
    bits,
    fractionBits,
    minExponent: 2 - 2 ** (exponentBits - 1) - fractionBits,
    sign: 1n << BigInt(bits - 1),
    infinity: ones(exponentBits) << BigInt(fractionBits),
    quiet: 1n << BigInt(fractionBits - 1),
  };
}

/** By their size in bits. */
export const FLOAT_FORMATS: Record<number, FloatFormat> = {
  16: floatFormat(16, 10),
  32: floatFormat(32, 23),
  64: floatFormat(64, 52),
};

/** What the standard leaves to each machine. */
export interface NanRules {
  /** The result of an invalid operation, such as 0 / 0. */
  invalid: (format: FloatFormat) => bigint;
  /** The result where at least one operand is a NaN. */
  propagate: (format: FloatFormat, operands: bigint[]) => bigint;
  /** The same, for a × b + c. */
  propagateFused: (format: FloatFormat, a: bigint, b: bigint, c: bigint) => bigint;
}

export const magnitudeOf = (format: FloatFormat, float: bigint) => float & ones(format.bits - 1);
export const isNan = (format: FloatFormat, float: bigint) => magnitudeOf(format, float) > format.infinity;
export const isQuietNan = (format: FloatFormat, float: bigint) =>
  isNan(format, float) && (float & format.quiet) !== 0n;

/** The number `significand` × 2 ** `exponent`. */
export interface Exact {
  significand: bigint;
  exponent: number;
}

/** Of a finite float. */
export function exactOf(format: FloatFormat, float: bigint): Exact {
  const { fractionBits, minExponent, sign } = format;
  const biased = Number(magnitudeOf(format, float) >> BigInt(fractionBits));
  const fraction = float & ones(fractionBits);
  const size = biased === 0 ? fraction : fraction | (1n << BigInt(fractionBits));
  return { significand: float & sign ? -size : size, exponent: minExponent + Math.max(0, biased - 1) };
}

/** Of a number above zero. */
export function bitLength(size: bigint): number {
  const near = Math.round(Math.log2(Number(size)));
  if (near === Number.POSITIVE_INFINITY) return 1000 + bitLength(size >> 1000n);
  return size >> BigInt(near) === 0n ? near : near + 1;
}

/** The nearest float. With `toOdd`, an inexact one is cut short and has its last bit set. */
export function rounded(format: FloatFormat, { significand, exponent }: Exact, toOdd = false): bigint {
  if (significand === 0n) return 0n;
  const { fractionBits, minExponent, infinity } = format;
  const size = significand < 0n ? -significand : significand;
  const lastPlace = Math.max(bitLength(size) + exponent - fractionBits - 1, minExponent);
  const dropped = BigInt(lastPlace - exponent);
  let kept = size >> dropped;
  if (dropped > 0n) {
    const [rest, half] = [size - (kept << dropped), 1n << (dropped - 1n)];
    if (toOdd) kept |= rest === 0n ? 0n : 1n;
    else if (rest > half || (rest === half && kept & 1n)) kept++;
  }
  // The leading 1 of `kept` adds one to the exponent field, as does a carry out of the rounding.
  const magnitude = (BigInt(lastPlace - minExponent) << BigInt(fractionBits)) + kept;
  return (significand < 0n ? format.sign : 0n) | clipped(magnitude, 0n, toOdd ? infinity - 1n : infinity);
}

const scratch = new DataView(new ArrayBuffer(8));

export function numberOf(format: FloatFormat, float: bigint): number {
  scratch.setBigUint64(0, float, true);
  if (format.bits === 64) return scratch.getFloat64(0, true);
  if (format.bits === 32) return scratch.getFloat32(0, true);
  if (isNan(format, float)) return Number.NaN;
  const magnitude = magnitudeOf(format, float);
  const { significand, exponent } = exactOf(format, magnitude);
  const size = magnitude === format.infinity ? Number.POSITIVE_INFINITY : Number(significand) * 2 ** exponent;
  return float & format.sign ? -size : size;
}

/** The float nearest to a number that is not a NaN. */
export function floatOf(format: FloatFormat, value: number): bigint {
  if (format.bits === 32) {
    scratch.setFloat32(0, value, true);
    return BigInt(scratch.getUint32(0, true));
  }
  scratch.setFloat64(0, value, true);
  const double = scratch.getBigUint64(0, true);
  return format.bits === 64 ? double : converted(FLOAT_FORMATS[64], format, double);
}

/** To another size. A NaN keeps its sign and the top of its payload, and becomes quiet. */
export function converted(from: FloatFormat, to: FloatFormat, float: bigint, toOdd = false): bigint {
  const sign = float & from.sign ? to.sign : 0n;
  const magnitude = magnitudeOf(from, float);
  if (magnitude < from.infinity) return sign | rounded(to, exactOf(from, magnitude), toOdd);
  if (magnitude === from.infinity) return sign | to.infinity;
  const payload = (magnitude - from.infinity) << BigInt(to.fractionBits - from.fractionBits);
  return sign | to.infinity | to.quiet | payload;
}

/**
 * Does `work` on doubles. For a sum, product, quotient or square root of narrower floats, rounding the
 * double once more gives the nearest float. `work` must give a NaN if it is given one.
 */
export function onFloats(
  format: FloatFormat,
  rules: NanRules,
  work: (a: number, b: number) => number,
): (a: bigint, b?: bigint) => bigint {
  return (a, b = a) => {
    const value = work(numberOf(format, a), numberOf(format, b));
    if (!Number.isNaN(value)) return floatOf(format, value);
    return isNan(format, a) || isNan(format, b) ? rules.propagate(format, [a, b]) : rules.invalid(format);
  };
}

/** a × b + c, exactly, for finite floats. */
export function exactMultiplyAdd(format: FloatFormat, a: bigint, b: bigint, c: bigint): Exact {
  const [first, second, addend] = [exactOf(format, a), exactOf(format, b), exactOf(format, c)];
  const productExponent = first.exponent + second.exponent;
  const exponent = Math.min(productExponent, addend.exponent);
  const product = (first.significand * second.significand) << BigInt(productExponent - exponent);
  return { significand: product + (addend.significand << BigInt(addend.exponent - exponent)), exponent };
}

/** Whether a double may lie just halfway between two singles, the one case in which rounding twice goes wrong. */
function mayBeTie(value: number): boolean {
  const nearest = Math.fround(value);
  const opposite = 2 * value - nearest;
  return nearest !== value && Math.fround(opposite) === opposite;
}

/** a × b + c, with one rounding. */
export function fusedMultiplyAdd(
  format: FloatFormat,
  rules: NanRules,
): (a: bigint, b: bigint, c: bigint) => bigint {
  return (a, b, c) => {
    const [x, y, z] = [numberOf(format, a), numberOf(format, b), numberOf(format, c)];
    if (Number.isNaN(x) || Number.isNaN(y) || Number.isNaN(z)) return rules.propagateFused(format, a, b, c);
    const quick = x * y + z;
    if (!Number.isFinite(x) || !Number.isFinite(y))
      return Number.isNaN(quick) ? rules.invalid(format) : floatOf(format, quick);
    if (!Number.isFinite(z)) return c;
    // A double holds the product of two singles exactly.
    if (format.bits === 32 && !mayBeTie(quick)) return floatOf(format, quick);
    const exact = exactMultiplyAdd(format, a, b, c);
    // Where the sum is exactly zero, the product was exact too, and plain arithmetic gives the zero's sign.
    return exact.significand === 0n ? floatOf(format, quick) : rounded(format, exact);
  };
}

/** The ways to round to a whole number. Each keeps the sign of a zero. */
export const TO_WHOLE = {
  'to nearest, with ties to even': (value: number) =>
    Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value),
  'to nearest, with ties away from zero': (value: number) => Math.sign(value) * Math.round(Math.abs(value)),
  up: Math.ceil,
  down: Math.floor,
  'toward zero': Math.trunc,
};
export type WholeRounding = keyof typeof TO_WHOLE;

/** A whole or infinite number as the nearest integer of a type. */
export function saturated(whole: number, { bits, sign }: { bits: number; sign: Sign }): bigint {
  const finite = Math.max(-(2 ** 64), Math.min(2 ** 64, whole));
  return clipped(BigInt(finite), ...boundsOf(bits, sign));
}

/** The fewest digits that give the same float back. */
export function showFloat(format: FloatFormat, float: bigint): string {
  const value = numberOf(format, float);
  if (Number.isNaN(value)) return 'NaN';
  if (Object.is(value, -0)) return '−0';
  const shortest = range(17)
    .map((digits) => Number(value.toPrecision(digits + 1)))
    .find((near) => floatOf(format, near) === float);
  return formatNumber(shortest ?? value).replace('Infinity', '∞');
}
