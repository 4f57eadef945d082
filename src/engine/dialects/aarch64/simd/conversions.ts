import type { Operation } from '../../../machine/operation.ts';
import type { FloatFormula } from '../../../semantics/floatLanes.ts';
import { floatKind, floatLanes, integerKind } from '../../../semantics/floatLanes.ts';
import { lanesAt } from '../../../semantics/laneFormula.ts';
import { numberIn } from '../../../subwords/arithmetic.ts';
import type { WholeRounding } from '../../../subwords/ieee.ts';
import {
  converted,
  FLOAT_FORMATS,
  isNan,
  numberOf,
  rounded,
  saturated,
  TO_WHOLE,
} from '../../../subwords/ieee.ts';
import type { Sign } from '../../../subwords/meaning.ts';
import type { Computing, Family } from './family.ts';
import { bothSigns, narrowing, widening } from './family.ts';
import { onFloatLanes, plainFormula } from './floatFormulas.ts';
import type { Shape, Slot } from './shapes.ts';
import {
  EXTRA_GENERAL,
  FLOAT_SCALARS,
  FLOATS,
  halfOf,
  letterOf,
  SAME,
  shapes,
  TWO,
  WIDE,
  withExtras,
} from './shapes.ts';

/** Rounding, and conversions between floats, integers and fixed-point numbers. */

const ROUNDINGS: Record<string, WholeRounding> = {
  n: 'to nearest, with ties to even',
  a: 'to nearest, with ties away from zero',
  p: 'up',
  m: 'down',
  z: 'toward zero',
};

function roundingToWhole(letter: string, way: WholeRounding): Family {
  const formula = plainFormula(TO_WHOLE[way], (a) => `${a}, rounded ${way},`);
  return {
    name: `frint${letter}`,
    summary: `Rounds each float ${way}, giving a whole number as a float.`,
    shapes: FLOATS,
    slots: TWO,
    operation: (shape) => onFloatLanes(formula, 1, shape),
  };
}

const WITH_GENERAL = withExtras(FLOAT_SCALARS, [32, 64]);
const integerBits = ({ bits, extra }: Shape) => extra || bits;
const FRACTION_BITS: Slot = (shape) => `#1..${integerBits(shape)}`;

/** The same conversion, with a count of the integer's bits that lie after the binary point. */
function withFixedPoint(family: Computing): Computing[] {
  const summary = family.summary.replace('integer', 'fixed-point number');
  return [family, { ...family, summary, slots: [...family.slots, FRACTION_BITS] }];
}

function toInteger(name: string, sign: Sign, way: WholeRounding): Computing[] {
  function operation(shape: Shape, places = 0): Operation {
    const [format, round, scale] = [FLOAT_FORMATS[shape.bits], TO_WHOLE[way], 2 ** places];
    const integer = { bits: integerBits(shape), sign };
    const formula: FloatFormula = {
      work: (float) =>
        isNan(format, float) ? 0n : saturated(round(numberOf(format, float) * scale), integer),
      write: (a) => `${a}${places ? ` × 2^${places}` : ''}, as a saturated integer rounded ${way},`,
    };
    return floatLanes({
      sources: [floatKind(shape.bits)],
      result: integerKind(integer),
      count: shape.count,
      formula,
    });
  }
  const summary = `Turns floats into ${sign} integers, rounding ${way}; it saturates, and a NaN gives 0.`;
  return [
    { name, summary, shapes: FLOATS, slots: TWO, operation },
    { name, summary, shapes: WITH_GENERAL, slots: [EXTRA_GENERAL, SAME], operation },
  ];
}

function fromInteger(name: string, sign: Sign): Computing[] {
  function operation(shape: Shape, places = 0): Operation {
    const [format, bits] = [FLOAT_FORMATS[shape.bits], integerBits(shape)];
    const formula: FloatFormula = {
      work: (lane) => rounded(format, { significand: numberIn(lane, bits, sign), exponent: -places }),
      write: (a) => `${a}${places ? ` / 2^${places}` : ''}, as a float,`,
    };
    return floatLanes({
      sources: [integerKind({ bits, sign })],
      result: floatKind(shape.bits),
      count: shape.count,
      formula,
    });
  }
  const summary = `Turns ${sign} integers into the nearest floats.`;
  return [
    { name, summary, shapes: FLOATS, slots: TWO, operation },
    { name, summary, shapes: WITH_GENERAL, slots: [SAME, EXTRA_GENERAL], operation },
  ];
}

function resizingFloats(
  from: number,
  to: number,
  { count, first = 0, toOdd = false }: { count: number; first?: number; toOdd?: boolean },
): Operation {
  return floatLanes({
    sources: [floatKind(from)],
    result: floatKind(to),
    count,
    from: lanesAt((lane) => first + lane),
    formula: {
      work: (float) => converted(FLOAT_FORMATS[from], FLOAT_FORMATS[to], float, toOdd),
      write: (a) => `${a}, as a float of ${to} bits,`,
    },
  });
}

export const CONVERSION_FAMILIES: Family[] = [
  // frinti and frintx round as the control register says, which is always to nearest here.
  ...Object.entries({ ...ROUNDINGS, i: ROUNDINGS.n, x: ROUNDINGS.n }).map(([letter, way]) =>
    roundingToWhole(letter, way),
  ),
  ...bothSigns((s, sign) => [
    ...Object.entries(ROUNDINGS).flatMap(([letter, way]) => {
      const families = toInteger(`fcvt${letter}${s}`, sign, way);
      return letter === 'z' ? families.flatMap(withFixedPoint) : families;
    }),
    ...fromInteger(`${s}cvtf`, sign).flatMap(withFixedPoint),
  ]),
  {
    name: 'fcvt',
    summary: 'Turns a float into the nearest float of another size.',
    shapes: withExtras(shapes('h s d'), [16, 32, 64]).filter(({ bits, extra }) => bits !== extra),
    slots: [({ extra }) => letterOf(extra), SAME],
    operation: ({ bits, extra }) => resizingFloats(bits, extra, { count: 1 }),
  },
  ...widening({
    name: 'fcvtl',
    summary: 'Turns floats into floats twice as wide.',
    shapes: shapes('4h 2s'),
    slots: [WIDE, SAME],
    operation: (shape) => resizingFloats(shape.bits, 2 * shape.bits, halfOf(shape)),
  }),
  ...narrowing({
    name: 'fcvtn',
    summary: 'Turns floats into the nearest floats of half their width.',
    shapes: shapes('4h 2s'),
    slots: [SAME, WIDE],
    operation: ({ bits, count }) => resizingFloats(2 * bits, bits, { count }),
  }),
  ...narrowing({
    name: 'fcvtxn',
    summary: 'Turns doubles into singles, rounding to odd.',
    shapes: shapes('2s s'),
    slots: [SAME, WIDE],
    operation: ({ count }) => resizingFloats(64, 32, { count, toOdd: true }),
  }),
];
