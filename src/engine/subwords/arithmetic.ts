import { ones } from '../bits/word.ts';
import type { LaneOperation, Overflow, Sign } from './meaning.ts';

/** What happens in one lane. Every dialect and the Lanes page do their arithmetic here. */

export interface Arithmetic {
  job?: LaneOperation;
  way?: string;
  /** On unbounded integers. The lane's rule then wraps or clips the answer. */
  exact: (a: bigint, b: bigint, bits: number) => bigint;
  write: (a: string, b: string, bits: number) => string;
  /** Another sum, for operands on which `write` would mislead. */
  instead?: (a: bigint, bits: number) => Arithmetic | undefined;
  /** Whether a wrapped result bit depends only on the bits at or below it, and not on the sign. */
  carries?: boolean;
  /** Whether the answer always fits, so that wrapping and saturating are the same. */
  fits?: boolean;
  /** Whether the answer is all ones or all zeros. */
  isMask?: boolean;
  resultSign?: Sign;
}

export interface LaneRule {
  arithmetic: Arithmetic;
  sign: Sign;
  overflow: Overflow;
  /** Where the second operand is not read like the first. */
  secondSign?: Sign;
}

export interface LaneResult {
  a: bigint;
  b: bigint;
  exact: bigint;
  /** The number that the lane is left with. */
  kept: bigint;
  outcome: 'fits' | 'wrapped' | 'saturated';
}

export function numberIn(lane: bigint, bits: number, sign: Sign): bigint {
  return sign === 'signed' ? BigInt.asIntN(bits, lane) : BigInt.asUintN(bits, lane);
}

export function boundsOf(bits: number, sign: Sign): [min: bigint, max: bigint] {
  return sign === 'signed' ? [~ones(bits - 1), ones(bits - 1)] : [0n, ones(bits)];
}

/** Where the bounds cross, the upper is tried first. */
export function clipped(value: bigint, min: bigint, max: bigint): bigint {
  if (value > max) return max;
  return value - min < 0n ? min : value;
}

export function clamp(value: bigint, bits: number, sign: Sign): bigint {
  return clipped(value, ...boundsOf(bits, sign));
}

function keptOf(exact: bigint, bits: number, sign: Sign, overflow: Overflow): bigint {
  const wrapped = numberIn(exact, bits, sign);
  return overflow === 'wrap' || wrapped === exact ? wrapped : clamp(exact, bits, sign);
}

export function fitInto(
  exact: bigint,
  bits: number,
  sign: Sign,
  overflow: Overflow,
): Pick<LaneResult, 'exact' | 'kept' | 'outcome'> {
  const kept = keptOf(exact, bits, sign, overflow);
  if (kept === exact) return { exact, kept, outcome: 'fits' };
  return { exact, kept, outcome: overflow === 'wrap' ? 'wrapped' : 'saturated' };
}

export function resultSignOf({ arithmetic, sign }: LaneRule): Sign {
  return arithmetic.resultSign ?? sign;
}

/** `first` and `second` are the lanes' bits. */
export function computeLane(rule: LaneRule, bits: number, first: bigint, second: bigint): LaneResult {
  const a = numberIn(first, bits, rule.sign);
  const b = numberIn(second, bits, rule.secondSign ?? rule.sign);
  const { exact, kept, outcome } = fitInto(
    rule.arithmetic.exact(a, b, bits),
    bits,
    resultSignOf(rule),
    rule.overflow,
  );
  return { a, b, exact, kept, outcome };
}

/** Only the `kept` of `computeLane`, for a machine's inner loop. */
export function laneFunction(rule: LaneRule, bits: number): (first: bigint, second: bigint) => bigint {
  const { arithmetic, sign, secondSign = sign, overflow } = rule;
  const resultSign = resultSignOf(rule);
  return (first, second) =>
    keptOf(
      arithmetic.exact(numberIn(first, bits, sign), numberIn(second, bits, secondSign), bits),
      bits,
      resultSign,
      overflow,
    );
}

export function formatNumber(value: bigint | number): string {
  return String(value).replace('-', '−');
}

export function operand(value: bigint): string {
  return value < 0n ? `(${formatNumber(value)})` : formatNumber(value);
}

export function endingOf({ kept, outcome }: Pick<LaneResult, 'kept' | 'outcome'>): string {
  return outcome === 'fits' ? '' : `, ${outcome} to ${formatNumber(kept)}`;
}

/** Such as "200 + 100 = 300, saturated to 255". */
export function clauseOf({ arithmetic }: LaneRule, bits: number, laneResult: LaneResult): string {
  const shown = arithmetic.instead?.(laneResult.a, bits) ?? arithmetic;
  const sum = shown.write(operand(laneResult.a), operand(laneResult.b), bits);
  if (arithmetic.isMask)
    return `${sum} is ${laneResult.exact === 0n ? 'false: all zeros' : 'true: all ones'}`;
  return `${sum} ${sum.endsWith(',') ? 'is' : '='} ${formatNumber(laneResult.exact)}${endingOf(laneResult)}`;
}

export const ADD: Arithmetic = {
  job: 'add',
  exact: (a, b) => a + b,
  write: (a, b) => `${a} + ${b}`,
  carries: true,
};

export const SUBTRACT: Arithmetic = {
  job: 'subtract',
  exact: (a, b) => a - b,
  write: (a, b) => `${a} − ${b}`,
  carries: true,
};

export const MIN: Arithmetic = {
  job: 'min',
  exact: (a, b) => (a - b < 0n ? a : b),
  write: (a, b) => `min(${a}, ${b})`,
  fits: true,
};

export const MAX: Arithmetic = {
  job: 'max',
  exact: (a, b) => (a - b > 0n ? a : b),
  write: (a, b) => `max(${a}, ${b})`,
  fits: true,
};

export const DIFFERENCE: Arithmetic = {
  job: 'difference',
  exact: (a, b) => (a < b ? b - a : a - b),
  write: (a, b) => `|${a} − ${b}|`,
  fits: true,
  resultSign: 'unsigned',
};

const ROUNDINGS = {
  up: (sum: bigint) => (sum + 1n) >> 1n,
  // Half of the inexact cases go up and half go down, so that a chain of averages does not drift.
  odd: (sum: bigint) => (sum >> 1n) | (sum & 1n),
  down: (sum: bigint) => sum >> 1n,
};
export type Rounding = keyof typeof ROUNDINGS;

export function roundingName(rounding: string): string {
  return rounding === 'odd' ? 'to odd' : rounding;
}

function averaging(way: Rounding): Arithmetic {
  const write = (a: string, b: string) => `(${a} + ${b}) / 2, rounded ${roundingName(way)},`;
  return { job: 'average', way, exact: (a, b) => ROUNDINGS[way](a + b), write, fits: true };
}

export const AVERAGES = { up: averaging('up'), odd: averaging('odd'), down: averaging('down') };

export const HALF_DIFFERENCE: Arithmetic = {
  exact: (a, b) => ROUNDINGS.odd(a - b),
  write: (a, b) => `(${a} − ${b}) / 2, rounded to odd,`,
  resultSign: 'signed',
};

function comparing(way: string, symbol: string, holds: (a: bigint, b: bigint) => boolean): Arithmetic {
  return {
    job: 'compare',
    way,
    exact: (a, b) => (holds(a, b) ? -1n : 0n),
    write: (a, b) => `${a} ${symbol} ${b}`,
    fits: true,
    isMask: true,
    resultSign: 'signed',
  };
}

export const COMPARISONS = {
  eq: comparing('eq', '=', (a, b) => a === b),
  ne: comparing('ne', '≠', (a, b) => a !== b),
  lt: comparing('lt', '<', (a, b) => a < b),
  le: comparing('le', '≤', (a, b) => a <= b),
  gt: comparing('gt', '>', (a, b) => a > b),
  ge: comparing('ge', '≥', (a, b) => a >= b),
};
export type Relation = keyof typeof COMPARISONS;

export const MULTIPLY_LOW: Arithmetic = {
  job: 'multiply',
  way: 'low',
  exact: (a, b) => a * b,
  write: (a, b) => `${a} × ${b}`,
  carries: true,
};

export const MULTIPLY_HIGH: Arithmetic = {
  job: 'multiply',
  way: 'high',
  exact: (a, b, bits) => (a * b) >> BigInt(bits),
  write: (a, b, bits) => `(${a} × ${b}) >> ${bits}`,
  fits: true,
};

export function multiplyShifted(places: number): Arithmetic {
  return { exact: (a, b) => (a * b) >> BigInt(places), write: (a, b) => `(${a} × ${b}) >> ${places}` };
}

export type Side = 'left' | 'right';

/** The second operand plays no part. */
export function shifting(way: Side, places: number): Arithmetic {
  const by = BigInt(places);
  if (way === 'left')
    return { job: 'shift', way, exact: (a) => a << by, write: (a) => `${a} << ${places}`, carries: true };
  return { job: 'shift', way, exact: (a) => a >> by, write: (a) => `${a} >> ${places}`, fits: true };
}

/** If the left shift alone overflows, that settles the answer and the second operand is ignored. */
export function shiftAndAdd(way: Side, places: number): Arithmetic {
  const shift = shifting(way, places);
  const overflows = (a: bigint, bits: number) =>
    fitInto(shift.exact(a, 0n, bits), bits, 'signed', 'wrap').outcome !== 'fits';
  return {
    exact: (a, b, bits) => shift.exact(a, b, bits) + (way === 'left' && overflows(a, bits) ? 0n : b),
    write: (a, b, bits) => `(${shift.write(a, b, bits)}) + ${b}`,
    instead: (a, bits) => (overflows(a, bits) ? shift : undefined),
  };
}

export function wrapping(arithmetic: Arithmetic, sign: Sign = 'unsigned'): LaneRule {
  return { arithmetic, sign, overflow: 'wrap' };
}

export function saturating(arithmetic: Arithmetic, sign: Sign): LaneRule {
  return { arithmetic, sign, overflow: 'saturate' };
}
