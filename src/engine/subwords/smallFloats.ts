import { formatNumber } from './arithmetic.ts';
import { bitLength, exactOf, type FloatFormat, floatFormat, magnitudeOf, rounded } from './ieee.ts';

/** The floats that a field can hold. The two of 8 bits are those of Micikevicius and others (2022). */

export interface SmallFloat extends FloatFormat {
  title: string;
  /** E4M3 has none. Its `infinity` is the first code past the numbers, which is its only NaN. */
  hasInfinity: boolean;
}

const ieee = (title: string, bits: number, fractionBits: number): SmallFloat => ({
  ...floatFormat(bits, fractionBits),
  title,
  hasInfinity: true,
});

export const FLOATS = {
  e4m3: { ...ieee('FP8 E4M3', 8, 3), infinity: 0x7fn, hasInfinity: false },
  e5m2: ieee('FP8 E5M2', 8, 2),
  half: ieee('half', 16, 10),
  bfloat16: ieee('bfloat16', 16, 7),
  float: ieee('float', 32, 23),
  double: ieee('double', 64, 52),
} satisfies Record<string, SmallFloat>;

export type FloatId = keyof typeof FLOATS;

/** An exact quotient of two whole numbers. The denominator is above zero. */
export interface Ratio {
  numerator: bigint;
  denominator: bigint;
}

/** Reads "-1.25e3" exactly, since going through a double would round twice. */
export function readDecimal(text: string): Ratio | undefined {
  const match = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,4}))?$/i.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  const digits = BigInt(`${whole}${fraction}`) * (sign === '-' ? -1n : 1n);
  const power = BigInt(exponent) - BigInt(fraction.length);
  return power < 0n
    ? { numerator: digits, denominator: 10n ** -power }
    : { numerator: digits * 10n ** power, denominator: 1n };
}

/** Ties go to even. Past the largest number, the magnitude is the format's `infinity`. */
export function nearestFloat(format: SmallFloat, { numerator, denominator }: Ratio): bigint {
  const size = numerator < 0n ? -numerator : numerator;
  // Enough bits for a double, and one more that records whether anything was left over.
  const shift = bitLength(denominator) + 64;
  const scaled = size << BigInt(shift);
  const significand = ((scaled / denominator) << 1n) | BigInt(scaled % denominator !== 0n);
  return rounded(format, { significand: numerator < 0n ? -significand : significand, exponent: -shift - 1 });
}

export const nanOf = (format: SmallFloat) => format.infinity | (format.hasInfinity ? format.quiet : 0n);

export function floatNumber(format: SmallFloat, float: bigint): number {
  const magnitude = magnitudeOf(format, float);
  if (magnitude > format.infinity || magnitude === nanOf(format)) return Number.NaN;
  const { significand, exponent } = exactOf(format, magnitude);
  const size = magnitude === format.infinity ? Number.POSITIVE_INFINITY : Number(significand) * 2 ** exponent;
  return float & format.sign ? -size : size;
}

const LONGEST_EXACT = 9;

/** The exact value if that is short, or else the fewest digits that give the same float back. */
export function floatText(format: SmallFloat, float: bigint): string {
  const value = floatNumber(format, float);
  if (Object.is(value, -0)) return '−0';
  if (!Number.isFinite(value) || String(value).length <= LONGEST_EXACT)
    return formatNumber(value).replace('Infinity', '∞');
  for (let digits = 1; ; digits++) {
    const near = Number(value.toPrecision(digits));
    // The largest double may round up to infinity, which is no decimal.
    const ratio = readDecimal(String(near));
    if (ratio && nearestFloat(format, ratio) === float) return formatNumber(near);
  }
}
