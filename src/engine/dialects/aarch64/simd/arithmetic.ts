import type { Operation } from '../../../machine/operation.ts';
import type { Formula } from '../../../semantics/laneFormula.ts';
import {
  accumulating,
  formulaOf,
  laneFormula,
  lanesAt,
  SAME_LANE,
  shiftedRight,
} from '../../../semantics/laneFormula.ts';
import { signed, unsigned } from '../../../semantics/resizing.ts';
import type { LaneRule } from '../../../subwords/arithmetic.ts';
import {
  ADD,
  type Arithmetic,
  AVERAGES,
  COMPARISONS,
  DIFFERENCE,
  MAX,
  MIN,
  SUBTRACT,
  saturating,
  wrapping,
} from '../../../subwords/arithmetic.ts';
import type { Overflow, Sign } from '../../../subwords/meaning.ts';
import type { Family } from './family.ts';
import { bothSigns, byRule, narrowing, widening } from './family.ts';
import type { Shape, Slot } from './shapes.ts';
import {
  fixed,
  HALVES,
  halfOf,
  SAME,
  THREE,
  TWO,
  UP_TO_WORDS,
  VECTORS_AND_D,
  VECTORS_AND_SCALARS,
  WIDE,
} from './shapes.ts';

/** Sums, differences and comparisons of integers. */

function binary(name: string, summary: string, list: Shape[], rule: LaneRule): Family {
  return { name, summary, shapes: list, slots: THREE, operation: byRule(rule) };
}

const HALVED_DIFFERENCE: Arithmetic = {
  exact: (a, b) => (a - b) >> 1n,
  write: (a, b) => `(${a} − ${b}) / 2, rounded down,`,
  resultSign: 'signed',
};

const SAME_SIZE: Family[] = [
  binary('add', 'Adds lanes, wrapping round.', VECTORS_AND_D, wrapping(ADD)),
  binary('sub', 'Subtracts lanes, wrapping round.', VECTORS_AND_D, wrapping(SUBTRACT)),
  ...bothSigns((s, sign) => [
    binary(`${s}qadd`, `Adds ${sign} lanes, with saturation.`, VECTORS_AND_SCALARS, saturating(ADD, sign)),
    binary(
      `${s}qsub`,
      `Subtracts ${sign} lanes, with saturation.`,
      VECTORS_AND_SCALARS,
      saturating(SUBTRACT, sign),
    ),
    ...Object.entries({
      hadd: [`Averages ${sign} lanes, rounding down.`, AVERAGES.down],
      rhadd: [`Averages ${sign} lanes, rounding up.`, AVERAGES.up],
      hsub: [`Halves the differences of ${sign} lanes, rounding down.`, HALVED_DIFFERENCE],
      max: [`Takes the larger of each two ${sign} lanes.`, MAX],
      min: [`Takes the smaller of each two ${sign} lanes.`, MIN],
      abd: [`Gives the absolute differences of ${sign} lanes.`, DIFFERENCE],
    } as const).map(([stem, [summary, arithmetic]]) =>
      binary(s + stem, summary, UP_TO_WORDS, wrapping(arithmetic, sign)),
    ),
    {
      name: `${s}aba`,
      summary: `Adds the absolute differences of ${sign} lanes to the destination.`,
      shapes: UP_TO_WORDS,
      slots: THREE,
      readsTarget: true,
      operation({ bits, count }) {
        const lane = { bits, sign };
        const formula = accumulating(formulaOf(DIFFERENCE, bits));
        return laneFormula({ sources: [lane, lane, lane], result: lane, count, formula });
      },
    },
  ]),
  ...(
    [
      ['suqadd', 'signed', 'unsigned'],
      ['usqadd', 'unsigned', 'signed'],
    ] as const
  ).map(([name, sign, secondSign]) => ({
    name,
    summary: `Adds ${secondSign} lanes to the destination’s ${sign} lanes, with saturation.`,
    shapes: VECTORS_AND_SCALARS,
    slots: TWO,
    readsTarget: true,
    operation: byRule({ ...saturating({ ...ADD, job: undefined }, sign), secondSign }),
  })),
];

const NEGATE: Formula = { exact: (a) => -a, write: (a) => `−${a}`, carries: true };
const ABSOLUTE: Formula = { exact: (a) => (a < 0n ? -a : a), write: (a) => `|${a}|` };

function unary(name: string, summary: string, formula: Formula, overflow: Overflow): Family {
  return {
    name,
    summary,
    shapes: overflow === 'wrap' ? VECTORS_AND_D : VECTORS_AND_SCALARS,
    slots: TWO,
    operation: ({ bits, count }) =>
      laneFormula({ sources: [signed(bits)], result: signed(bits), count, formula, overflow }),
  };
}

const UNARY = [
  unary('neg', 'Negates each lane, wrapping round.', NEGATE, 'wrap'),
  unary('abs', 'Gives each lane’s absolute value, wrapping round.', ABSOLUTE, 'wrap'),
  unary('sqneg', 'Negates each lane, with saturation.', NEGATE, 'saturate'),
  unary('sqabs', 'Gives each lane’s absolute value, with saturation.', ABSOLUTE, 'saturate'),
];

const SHARE_A_ONE: Arithmetic = {
  ...COMPARISONS.ne,
  job: undefined,
  exact: (a, b) => ((a & b) === 0n ? 0n : -1n),
  write: (a, b) => `(${a} AND ${b}) ≠ 0`,
};

const RELATIONS = {
  eq: 'equal to',
  ge: 'at least',
  gt: 'greater than',
  le: 'at most',
  lt: 'less than',
};

function comparing(name: string, relation: keyof typeof RELATIONS, sign: Sign): Family {
  const how = relation === 'eq' ? '' : `, as ${sign} numbers`;
  const summary = `Gives all ones where the first source’s lane is ${RELATIONS[relation]} the second’s${how}.`;
  return binary(name, summary, VECTORS_AND_D, wrapping(COMPARISONS[relation], sign));
}

const COMPARES: Family[] = [
  comparing('cmeq', 'eq', 'unsigned'),
  comparing('cmge', 'ge', 'signed'),
  comparing('cmgt', 'gt', 'signed'),
  comparing('cmhs', 'ge', 'unsigned'),
  comparing('cmhi', 'gt', 'unsigned'),
  binary(
    'cmtst',
    'Gives all ones where two lanes have a 1 in the same place.',
    VECTORS_AND_D,
    wrapping(SHARE_A_ONE),
  ),
  ...(['eq', 'ge', 'gt', 'le', 'lt'] as const).map((relation) => ({
    name: `cm${relation}`,
    summary: `Gives all ones where a signed lane is ${RELATIONS[relation]} zero.`,
    shapes: VECTORS_AND_D,
    slots: [SAME, SAME, fixed('#0')],
    operation(shape: Shape): Operation {
      const comparison = byRule(wrapping(COMPARISONS[relation], 'signed'))(shape);
      // Whether a lane is negative is its sign bit, copied.
      const flow = relation === 'lt' ? 'move' : comparison.flow;
      return { ...comparison, flow, laneSizes: () => shape.bits, meaning: undefined };
    },
  })),
];

/** `sources` says which are wide and which narrow. With three, the first is the destination. */
function lengthening(name: string, summary: string, sign: Sign, sources: Slot[], arithmetic: Arithmetic) {
  const readsTarget = sources.length === 3;
  function operation(shape: Shape): Operation {
    const { count, first } = halfOf(shape);
    const [narrow, wide] = [shape.bits, 2 * shape.bits].map((bits) => ({ bits, sign }));
    const formula = formulaOf(arithmetic, wide.bits);
    return laneFormula({
      sources: sources.map((slot) => (slot === WIDE ? wide : narrow)),
      result: wide,
      count,
      from: lanesAt(...sources.map((slot) => (slot === WIDE ? SAME_LANE : (lane: number) => first + lane))),
      formula: readsTarget ? accumulating(formula) : formula,
    });
  }
  return widening({
    name,
    summary,
    shapes: HALVES,
    slots: [WIDE, ...sources.slice(-2)],
    readsTarget,
    operation,
  });
}

const LONG = bothSigns((s, sign) => {
  const rows: [string, string, Slot[], Arithmetic][] = [
    ['addl', `Adds ${sign} lanes, giving lanes twice as wide.`, TWO, ADD],
    ['subl', `Subtracts ${sign} lanes, giving lanes twice as wide.`, TWO, SUBTRACT],
    ['addw', `Adds narrow ${sign} lanes to lanes twice as wide.`, [WIDE, SAME], ADD],
    ['subw', `Subtracts narrow ${sign} lanes from lanes twice as wide.`, [WIDE, SAME], SUBTRACT],
    ['abdl', `Gives the absolute differences of ${sign} lanes, in lanes twice as wide.`, TWO, DIFFERENCE],
    [
      'abal',
      `Adds the absolute differences of ${sign} lanes to lanes twice as wide.`,
      [WIDE, SAME, SAME],
      DIFFERENCE,
    ],
  ];
  return rows.flatMap(([stem, summary, sources, arithmetic]) =>
    lengthening(s + stem, summary, sign, sources, arithmetic),
  );
});

function highHalves(name: string, verb: string, arithmetic: Arithmetic, rounds: boolean): Family[] {
  function operation({ bits, count }: Shape): Operation {
    const [sum, shift] = [formulaOf(arithmetic, 2 * bits), shiftedRight(bits, rounds)];
    const formula: Formula = {
      exact: (a, b) => shift.exact(sum.exact(a, b)),
      write: (a, b) => shift.write(`(${sum.write(a, b)})`),
    };
    return laneFormula({
      sources: [unsigned(2 * bits), unsigned(2 * bits)],
      result: unsigned(bits),
      count,
      formula,
    });
  }
  const summary = `${verb} wide lanes, and keeps the high half of each${rounds ? ', rounded' : ''}.`;
  return narrowing({ name, summary, shapes: HALVES, slots: [SAME, WIDE, WIDE], operation });
}

export const ARITHMETIC_FAMILIES: Family[] = [
  ...SAME_SIZE,
  ...UNARY,
  ...COMPARES,
  ...LONG,
  ...highHalves('addhn', 'Adds', ADD, false),
  ...highHalves('raddhn', 'Adds', ADD, true),
  ...highHalves('subhn', 'Subtracts', SUBTRACT, false),
  ...highHalves('rsubhn', 'Subtracts', SUBTRACT, true),
];
