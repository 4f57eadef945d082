import type { Flow, MappedLanes, Operation } from '../../../machine/operation.ts';
import { across, lanesAt, pairsOf, SAME_LANE } from '../../../semantics/laneFormula.ts';
import { magnitudeOf } from '../../../subwords/ieee.ts';
import type { Family } from './family.ts';
import type { FormulaFor } from './floatFormulas.ts';
import {
  ABSOLUTE_DIFFERENCE,
  EXTENDED_PRODUCT,
  FLOAT_DIFFERENCE,
  fused,
  LARGER,
  NEGATED_PRODUCT,
  onFloatLanes,
  PRODUCT,
  preferringNumbers,
  QUOTIENT,
  RECIPROCAL_STEP,
  ROOT_STEP,
  SMALLER,
  SQUARE_ROOT,
  SUM,
} from './floatFormulas.ts';
import type { Shape } from './shapes.ts';
import { ELEMENT, FLOAT_SCALARS, FLOAT_VECTORS, FLOATS, SAME, SCALAR, shapes, THREE, TWO } from './shapes.ts';

/** Arithmetic on floats. */

function binary(name: string, summary: string, formula: FormulaFor, list = FLOATS): Family {
  return { name, summary, shapes: list, slots: THREE, operation: (shape) => onFloatLanes(formula, 2, shape) };
}

/** By a vector, and by one lane. */
function multiplying(name: string, summary: string, formula: FormulaFor, readsTarget = false): Family[] {
  const sources = readsTarget ? 3 : 2;
  function operation(shape: Shape, element?: number): Operation {
    if (element === undefined) return onFloatLanes(formula, sources, shape);
    return onFloatLanes(
      formula,
      sources,
      shape,
      lanesAt(...[SAME_LANE, SAME_LANE, () => element].slice(-sources)),
    );
  }
  const common = { name, readsTarget, operation };
  return [
    { ...common, summary: `${summary}.`, shapes: readsTarget ? FLOAT_VECTORS : FLOATS, slots: THREE },
    {
      ...common,
      summary: `${summary}; one lane is the second factor throughout.`,
      shapes: FLOATS,
      slots: [SAME, SAME, ELEMENT],
    },
  ];
}

function scalarFused(name: string, sum: string, formula: FormulaFor): Family {
  const addendFirst: MappedLanes['from'] = () => [2, 0, 1].map((source) => [source, 0]);
  return {
    name,
    summary: `Gives ${sum} for the floats n, m and a, with one rounding.`,
    shapes: FLOAT_SCALARS,
    slots: [...THREE, SAME],
    operation: (shape) => onFloatLanes(formula, 3, shape, addendFirst),
  };
}

/** These touch only the sign bits. */
function signChange(name: string, summary: string, formula: FormulaFor, flow: Flow): Family {
  return {
    name,
    summary,
    shapes: FLOATS,
    slots: TWO,
    operation: (shape) => ({ ...onFloatLanes(formula, 1, shape), flow }),
  };
}

/** The order matters, for which NaN comes out. */
function inTwoPairs(formulaFor: FormulaFor): FormulaFor {
  return (format) => {
    const { work, write } = formulaFor(format);
    return {
      work: (a, b, c, d) => work(work(a, b), work(c, d)),
      write: (a, b, c, d) => write(write(a, b), write(c, d)),
    };
  };
}

function pairwise(name: string, what: string, formula: FormulaFor): Family[] {
  return [
    {
      name,
      summary: `For each pair of neighbouring floats in two vectors, gives ${what}.`,
      shapes: FLOAT_VECTORS,
      slots: THREE,
      operation: (shape) => onFloatLanes(formula, 2, shape, pairsOf(shape.count)),
    },
    {
      name,
      summary: `For the two floats of a vector, gives ${what}.`,
      shapes: shapes('2s 2d'),
      slots: [SCALAR, SAME],
      operation: ({ bits }) => onFloatLanes(formula, 1, { bits, count: 1 }, across(2)),
    },
  ];
}

function extreme(name: string, [ofTwo, ofFour]: string[], formula: FormulaFor, nans: string): Family[] {
  const what = `the ${ofTwo}, ${nans}`;
  return [
    binary(name, `For each two floats, gives ${what}.`, formula),
    ...pairwise(`${name}p`, what, formula),
    {
      name: `${name}v`,
      summary: `Finds the ${ofFour} of four floats, ${nans}.`,
      shapes: shapes('4s'),
      slots: [SCALAR, SAME],
      operation: ({ bits }) => onFloatLanes(inTwoPairs(formula), 1, { bits, count: 1 }, across(4)),
    },
  ];
}

export const FLOAT_FAMILIES: Family[] = [
  binary('fadd', 'Adds floats.', SUM),
  binary('fsub', 'Subtracts floats.', FLOAT_DIFFERENCE),
  binary('fdiv', 'Divides floats.', QUOTIENT),
  binary('fabd', 'Gives the absolute differences of floats.', ABSOLUTE_DIFFERENCE),
  binary('fnmul', 'Multiplies two floats, and negates the product.', NEGATED_PRODUCT, FLOAT_SCALARS),
  binary('frecps', 'Gives 2 − n × m, the factor that improves an estimate of a reciprocal.', RECIPROCAL_STEP),
  binary(
    'frsqrts',
    'Gives (3 − n × m) / 2, the factor that improves an estimate of a reciprocal square root.',
    ROOT_STEP,
  ),
  ...multiplying('fmul', 'Multiplies floats', PRODUCT),
  ...multiplying('fmulx', 'Multiplies floats, taking 0 × ∞ to be 2', EXTENDED_PRODUCT),
  ...multiplying(
    'fmla',
    'Adds products of floats to the destination, with one rounding',
    fused(false, false),
    true,
  ),
  ...multiplying(
    'fmls',
    'Subtracts products of floats from the destination, with one rounding',
    fused(false, true),
    true,
  ),
  scalarFused('fmadd', 'a + n × m', fused(false, false)),
  scalarFused('fmsub', 'a − n × m', fused(false, true)),
  scalarFused('fnmadd', '−a − n × m', fused(true, true)),
  scalarFused('fnmsub', '−a + n × m', fused(true, false)),
  {
    name: 'fsqrt',
    summary: 'Gives the square root of each float.',
    shapes: FLOATS,
    slots: TWO,
    operation: (shape) => onFloatLanes(SQUARE_ROOT, 1, shape),
  },
  signChange(
    'fabs',
    'Clears the sign of each float.',
    (format) => ({ work: (a) => magnitudeOf(format, a), write: (a) => `|${a}|` }),
    'move',
  ),
  signChange(
    'fneg',
    'Flips the sign of each float.',
    ({ sign }) => ({ work: (a) => a ^ sign, write: (a) => `−${a}` }),
    'bitwise',
  ),
  ...pairwise('faddp', 'their sum', SUM),
  ...extreme('fmax', ['larger', 'largest'], LARGER, 'or a NaN if there is one'),
  ...extreme('fmin', ['smaller', 'smallest'], SMALLER, 'or a NaN if there is one'),
  ...extreme('fmaxnm', ['larger', 'largest'], preferringNumbers(LARGER), 'passing over a quiet NaN'),
  ...extreme('fminnm', ['smaller', 'smallest'], preferringNumbers(SMALLER), 'passing over a quiet NaN'),
];
