import type { MappedLanes, Operation } from '../../../machine/operation.ts';
import type { FloatFormula } from '../../../semantics/floatLanes.ts';
import { floatKind, floatLanes, maskKind } from '../../../semantics/floatLanes.ts';
import type { FloatFormat, NanRules } from '../../../subwords/ieee.ts';
import {
  exactMultiplyAdd,
  FLOAT_FORMATS,
  floatOf,
  fusedMultiplyAdd,
  isNan,
  isQuietNan,
  magnitudeOf,
  onFloats,
  rounded,
} from '../../../subwords/ieee.ts';
import type { Shape } from './shapes.ts';

/** What Arm's float instructions do in one lane, with the control register as Linux sets it: all zeros. */

/** The first signalling NaN wins, and failing that the first quiet one. */
function propagate(format: FloatFormat, operands: bigint[]): bigint {
  const nans = operands.filter((float) => isNan(format, float));
  return (nans.find((float) => !isQuietNan(format, float)) ?? nans[0]) | format.quiet;
}

function isZeroTimesInfinity(format: FloatFormat, a: bigint, b: bigint): boolean {
  const [first, second] = [magnitudeOf(format, a), magnitudeOf(format, b)];
  return (first === 0n && second === format.infinity) || (second === 0n && first === format.infinity);
}

export const ARM_NANS: NanRules = {
  invalid: ({ infinity, quiet }) => infinity | quiet,
  propagate,
  propagateFused: (format, a, b, c) =>
    isQuietNan(format, c) && isZeroTimesInfinity(format, a, b)
      ? ARM_NANS.invalid(format)
      : propagate(format, [c, a, b]),
};

export type FormulaFor = (format: FloatFormat) => FloatFormula;

export function plainFormula(
  work: (a: number, b: number) => number,
  write: FloatFormula['write'],
): FormulaFor {
  return (format) => ({ work: onFloats(format, ARM_NANS, work), write });
}

export const SUM = plainFormula(
  (a, b) => a + b,
  (a, b) => `${a} + ${b}`,
);
export const FLOAT_DIFFERENCE = plainFormula(
  (a, b) => a - b,
  (a, b) => `${a} − ${b}`,
);
export const PRODUCT = plainFormula(
  (a, b) => a * b,
  (a, b) => `${a} × ${b}`,
);
export const QUOTIENT = plainFormula(
  (a, b) => a / b,
  (a, b) => `${a} / ${b}`,
);
export const SQUARE_ROOT = plainFormula(Math.sqrt, (a) => `√${a}`);
export const LARGER = plainFormula(Math.max, (a, b) => `max(${a}, ${b})`);
export const SMALLER = plainFormula(Math.min, (a, b) => `min(${a}, ${b})`);

/** A quiet NaN gives way to a number. */
export function preferringNumbers(formulaFor: FormulaFor): FormulaFor {
  return (format) => {
    const { work, write } = formulaFor(format);
    function preferring(a: bigint, b: bigint): bigint {
      if (isQuietNan(format, a) && !isNan(format, b)) return b;
      return isQuietNan(format, b) && !isNan(format, a) ? a : work(a, b);
    }
    return { work: preferring, write };
  };
}

/** These two change the sign bit, even of a NaN. */
export const ABSOLUTE_DIFFERENCE: FormulaFor = (format) => {
  const { work } = FLOAT_DIFFERENCE(format);
  return { work: (a, b) => magnitudeOf(format, work(a, b)), write: (a, b) => `|${a} − ${b}|` };
};

export const NEGATED_PRODUCT: FormulaFor = (format) => {
  const { work } = PRODUCT(format);
  return { work: (a, b) => work(a, b) ^ format.sign, write: (a, b) => `−(${a} × ${b})` };
};

export const EXTENDED_PRODUCT: FormulaFor = (format) => {
  const { work, write } = PRODUCT(format);
  const two = floatOf(format, 2);
  return {
    work: (a, b) => (isZeroTimesInfinity(format, a, b) ? two | ((a ^ b) & format.sign) : work(a, b)),
    write,
  };
};

/** Its operands are the addend and then the factors. Signs are changed first, even those of NaNs. */
export function fused(negatesAddend: boolean, negatesProduct: boolean): FormulaFor {
  return (format) => {
    const multiplyAdd = fusedMultiplyAdd(format, ARM_NANS);
    const [addendFlip, productFlip] = [negatesAddend, negatesProduct].map((flips) =>
      flips ? format.sign : 0n,
    );
    return {
      work: (c, a, b) => multiplyAdd(a ^ productFlip, b, c ^ addendFlip),
      write: (c, a, b) => `${negatesAddend ? '−' : ''}${c} ${negatesProduct ? '−' : '+'} ${a} × ${b}`,
    };
  };
}

/** (`constant` − a × b) / 2 ** `halvings`, with one rounding: the factor in a step of Newton's method. */
function newtonStep(constant: number, halvings: number, write: FloatFormula['write']): FormulaFor {
  return (format) => {
    const addend = floatOf(format, constant);
    function work(a: bigint, b: bigint): bigint {
      const negated = a ^ format.sign;
      if (isNan(format, a) || isNan(format, b)) return propagate(format, [negated, b]);
      if (isZeroTimesInfinity(format, a, b)) return floatOf(format, constant / 2 ** halvings);
      if (magnitudeOf(format, a) === format.infinity || magnitudeOf(format, b) === format.infinity)
        return format.infinity | ((negated ^ b) & format.sign);
      const { significand, exponent } = exactMultiplyAdd(format, negated, b, addend);
      return rounded(format, { significand, exponent: exponent - halvings });
    }
    return { work, write };
  };
}

export const RECIPROCAL_STEP = newtonStep(2, 0, (a, b) => `2 − ${a} × ${b}`);
export const ROOT_STEP = newtonStep(3, 1, (a, b) => `(3 − ${a} × ${b}) / 2`);

/** An operation whose sources and result are all floats of one size. */
export function onFloatLanes(
  formulaFor: FormulaFor,
  sources: number,
  { bits, count }: Pick<Shape, 'bits' | 'count'>,
  from?: MappedLanes['from'],
): Operation {
  const formula = formulaFor(FLOAT_FORMATS[bits]);
  const kind = floatKind(bits);
  return floatLanes({
    sources: new Array(sources).fill(kind),
    result: formula.isMask ? maskKind(bits) : kind,
    count,
    formula,
    from,
  });
}
