import { ones } from '../../../bits/word.ts';
import type { Formula } from '../../../semantics/laneFormula.ts';
import { laneFormula } from '../../../semantics/laneFormula.ts';
import { unsigned } from '../../../semantics/resizing.ts';
import type { FloatFormat } from '../../../subwords/ieee.ts';
import { bitLength, exactOf, isNan, magnitudeOf, rounded } from '../../../subwords/ieee.ts';
import type { Family } from './family.ts';
import type { FormulaFor } from './floatFormulas.ts';
import { ARM_NANS, onFloatLanes } from './floatFormulas.ts';
import { FLOAT_SCALARS, FLOATS, shapes, TWO } from './shapes.ts';

/** Estimates of reciprocals and of reciprocal square roots. Arm defines their 8 bits exactly. */

/** For x = `scaled` / 512, from 1/2 up to 1: 256 / x. */
function reciprocalOf(scaled: number): number {
  return (Math.floor(2 ** 19 / (2 * scaled + 1)) + 1) >> 1;
}

/** For x = `scaled` / 512, from 1/4 up to 1: 256 / √x. */
function reciprocalRootOf(scaled: number): number {
  const middle = scaled < 256 ? 2 * scaled + 1 : 2 * (scaled | 1);
  return Math.ceil(Math.sqrt(2 ** 28 / middle)) >> 1;
}

/** The top nine bits of a finite float that is not zero, and the power of 2 that makes `scaled` / 512 its size. */
function leadingBits(format: FloatFormat, float: bigint): { scaled: number; power: number } {
  const { significand, exponent } = exactOf(format, magnitudeOf(format, float));
  const length = bitLength(significand);
  return { scaled: Number(significand >> BigInt(length - 9)), power: exponent + length };
}

const RECIPROCAL_ESTIMATE: FormulaFor = (format) => ({
  work(float) {
    if (isNan(format, float)) return float | format.quiet;
    const [sign, magnitude] = [float & format.sign, magnitudeOf(format, float)];
    if (magnitude === 0n || magnitude === format.infinity) return float ^ format.infinity;
    const { scaled, power } = leadingBits(format, float);
    return sign | rounded(format, { significand: BigInt(reciprocalOf(scaled)), exponent: -8 - power });
  },
  write: (a) => `1 / ${a}, estimated,`,
});

const ROOT_ESTIMATE: FormulaFor = (format) => ({
  work(float) {
    if (isNan(format, float)) return float | format.quiet;
    if (magnitudeOf(format, float) === 0n || float === format.infinity) return float ^ format.infinity;
    if (float & format.sign) return ARM_NANS.invalid(format);
    const { scaled, power } = leadingBits(format, float);
    // The root of the power of 2 must be whole.
    const odd = power & 1;
    return rounded(format, {
      significand: BigInt(reciprocalRootOf(scaled >> odd)),
      exponent: -8 - (power + odd) / 2,
    });
  },
  write: (a) => `1 / √${a}, estimated,`,
});

const RECIPROCAL_EXPONENT: FormulaFor = (format) => ({
  work(float) {
    if (isNan(format, float)) return float | format.quiet;
    const exponent = float & format.infinity;
    const flipped = exponent === 0n ? format.infinity - 2n * format.quiet : exponent ^ format.infinity;
    return (float & format.sign) | flipped;
  },
  write: (a) => `${a}, with its exponent flipped and its fraction cleared,`,
});

function ofFloats(name: string, summary: string, formula: FormulaFor, list = FLOATS): Family {
  return { name, summary, shapes: list, slots: TWO, operation: (shape) => onFloatLanes(formula, 1, shape) };
}

/** The lanes are fractions of 2 ** 32. One below `least` / 512 gives all ones. */
function ofFractions(
  name: string,
  what: string,
  estimate: (scaled: number) => number,
  least: number,
): Family {
  const formula: Formula = {
    exact(lane) {
      const scaled = Number(lane >> 23n);
      return scaled < least ? ones(32) : BigInt(estimate(scaled)) << 23n;
    },
    write: (a) => `the estimated ${what} of ${a}`,
  };
  return {
    name,
    summary: `Estimates the ${what} of each unsigned fixed-point lane.`,
    shapes: shapes('2s 4s'),
    slots: TWO,
    operation: ({ count }) => laneFormula({ sources: [unsigned(32)], result: unsigned(32), count, formula }),
  };
}

export const ESTIMATE_FAMILIES: Family[] = [
  ofFloats('frecpe', 'Estimates the reciprocal of each float, to 8 bits.', RECIPROCAL_ESTIMATE),
  ofFloats('frsqrte', 'Estimates the reciprocal square root of each float, to 8 bits.', ROOT_ESTIMATE),
  ofFloats(
    'frecpx',
    'Gives a power of 2 near the reciprocal of a float.',
    RECIPROCAL_EXPONENT,
    FLOAT_SCALARS,
  ),
  ofFractions('urecpe', 'reciprocal', reciprocalOf, 256),
  ofFractions('ursqrte', 'reciprocal square root', reciprocalRootOf, 128),
];
