import { sum } from 'd3-array';
import { range } from '../../bits/word.ts';

export const MAX_MULTIPLIER_BITS = 16;

/** The canonical signed digits of a multiplier, lowest first. No two neighbours are both non-zero. */
export function recode(multiplier: number, bits: number): number[] {
  let rest = multiplier;
  return range(bits).map(() => {
    const digit = rest % 2 === 0 ? 0 : 2 - (rest & 3);
    rest = (rest - digit) / 2;
    return digit;
  });
}

/** The bits of a two's complement multiplier, lowest first. Its sign bit is a digit −1. */
export function plainDigits(multiplier: number, bits: number): number[] {
  return range(bits).map((place) => ((multiplier >> place) & 1) * (place === bits - 1 ? -1 : 1));
}

/** One cycle of the arithmetic unit: shift the running result, then add the multiplicand times `digit`. */
export interface ShiftAdd {
  /** In the first cycle, the multiplicand times this takes the place of the running result. */
  first?: number;
  shift: number;
  digit: number;
  /** The digit's place that the running result has reached after it. */
  reaches: number;
}

/** The cycles that give floor(A × multiplier / 2^(bits − 1)), on a shifter that goes `maxShift` places at most. */
export function planFor(multiplier: number, bits: number, maxShift: number, digitsOf = recode): ShiftAdd[] {
  const digits = digitsOf(multiplier, bits);
  let place = digits.findIndex((digit) => digit !== 0);
  if (place < 0) return [];
  const first = digits[place];
  const plan: ShiftAdd[] = [];
  do {
    const next = digits.findIndex((digit, at) => at > place && digit !== 0);
    const shift = Math.min(maxShift, (next < 0 ? bits - 1 : next) - place);
    place += shift;
    plan.push({ shift, digit: shift > 0 ? digits[place] : 0, reaches: place });
  } while (place < bits - 1);
  return plan.with(0, { ...plan[0], first });
}

const totals = new Map<string, number>();

/** Over every multiplier of that many bits. */
export function totalCycles(bits: number, maxShift: number, digitsOf = recode): number {
  const key = `${bits} ${maxShift} ${digitsOf === recode}`;
  const cyclesFor = (index: number) => planFor(index - 2 ** (bits - 1), bits, maxShift, digitsOf).length;
  if (!totals.has(key)) totals.set(key, sum(range(2 ** bits).map(cyclesFor)));
  return totals.get(key) as number;
}

export const meanCycles = (bits: number, maxShift: number, digitsOf = recode) =>
  totalCycles(bits, maxShift, digitsOf) / 2 ** bits;
