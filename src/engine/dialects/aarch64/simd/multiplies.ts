import { range } from '../../../bits/word.ts';
import type { Operation } from '../../../machine/operation.ts';
import type { LanePlace } from '../../../semantics/gathering.ts';
import type { Formula } from '../../../semantics/laneFormula.ts';
import {
  accumulating,
  formulaOf,
  laneFormula,
  lanesAt,
  SAME_LANE,
  shiftedRight,
} from '../../../semantics/laneFormula.ts';
import type { LaneType } from '../../../semantics/resizing.ts';
import { clamp, MULTIPLY_LOW, wrapping } from '../../../subwords/arithmetic.ts';
import type { Overflow, Sign } from '../../../subwords/meaning.ts';
import { SIGNS } from '../../../subwords/meaning.ts';
import type { Computing, Family } from './family.ts';
import { byRule, widening } from './family.ts';
import type { Shape, Slot } from './shapes.ts';
import {
  BYTES,
  ELEMENT,
  fixed,
  HALVES,
  halfOf,
  lanesType,
  SAME,
  shapes,
  UP_TO_WORDS,
  WIDE,
} from './shapes.ts';

/** Multiplies of integers and of polynomials, and dot products. */

interface Multiply {
  name: string;
  summary: string;
  sign: Sign;
  /** Given the size of the factors. */
  formula: (bits: number) => Formula;
  shapes: Shape[];
  isLong?: boolean;
  readsTarget?: boolean;
  overflow?: Overflow;
}

/** With `element`, every lane is multiplied by that one lane of the second factor. */
function multiplying(row: Multiply, shape: Shape, element?: number): Operation {
  const { sign, isLong, readsTarget, overflow } = row;
  const { count, first } = isLong ? halfOf(shape) : { count: shape.count, first: 0 };
  const factor = { bits: shape.bits, sign };
  const result = { bits: isLong ? 2 * shape.bits : shape.bits, sign };
  const inTurn = (lane: number) => first + lane;
  const lanes = [SAME_LANE, inTurn, element === undefined ? inTurn : () => element];
  const skipped = readsTarget ? 0 : 1;
  return laneFormula({
    sources: [result, factor, factor].slice(skipped),
    result,
    count,
    from: isLong || element !== undefined ? lanesAt(...lanes.slice(skipped)) : undefined,
    formula: row.formula(shape.bits),
    overflow,
  });
}

function byVector(row: Multiply): Computing {
  const { name, summary, shapes: list, readsTarget, isLong } = row;
  const slots = [isLong ? WIDE : SAME, SAME, SAME];
  return { name, summary, shapes: list, slots, readsTarget, operation: (shape) => multiplying(row, shape) };
}

function byElement(row: Multiply): Computing {
  return {
    ...byVector(row),
    summary: `${row.summary.slice(0, -1)}; one lane is the second factor throughout.`,
    shapes: row.shapes.filter(({ bits }) => bits > 8),
    slots: [row.isLong ? WIDE : SAME, SAME, ELEMENT],
    operation: (shape, element) => multiplying(row, shape, element),
  };
}

const product = (bits: number) => formulaOf(MULTIPLY_LOW, bits);
const DOUBLED: Formula = { exact: (a, b) => 2n * a * b, write: (a, b) => `2 × ${a} × ${b}` };

function doubledAndClipped(bits: number): Formula {
  return {
    exact: (a, b) => clamp(2n * a * b, 2 * bits, 'signed'),
    write: (a, b) => `saturate(${DOUBLED.write(a, b)})`,
  };
}

function highHalf(bits: number, rounds: boolean, negates = false): Formula {
  const shift = shiftedRight(bits, rounds);
  const factor = negates ? -2n : 2n;
  return {
    exact: (a, b) => shift.exact(factor * a * b),
    write: (a, b) => shift.write(`${negates ? '−' : ''}${DOUBLED.write(a, b)}`),
  };
}

/** Multiplies without carries: the partial products are joined by exclusive OR. */
const CARRYLESS: Formula = {
  exact(a, b) {
    let sum = 0n;
    for (let rest = b; rest !== 0n; rest &= rest - 1n) sum ^= a * (rest & -rest);
    return sum;
  },
  write: (a, b) => `${a} × ${b} without carries`,
  carries: true,
};

/** The names that add the products to the destination, and that subtract them. */
function accumulators(names: string, what: string, row: Omit<Multiply, 'name' | 'summary'>): Multiply[] {
  return names.split(' ').map((name, index) => ({
    ...row,
    name,
    summary: index === 0 ? `Adds ${what} to the destination.` : `Subtracts ${what} from the destination.`,
    formula: (bits) => accumulating(row.formula(bits), index === 1),
    readsTarget: true,
  }));
}

const LOW = { sign: 'unsigned', formula: product, shapes: UP_TO_WORDS } as const;
const HIGH = { sign: 'signed', shapes: shapes('4h 8h 2s 4s h s'), overflow: 'saturate' } as const;
const DOUBLING_LONG = { ...HIGH, shapes: shapes('4h 2s h s'), isLong: true };
const HIGH_HALVES = 'the high half of twice each signed product';
const MUL: Multiply = {
  ...LOW,
  name: 'mul',
  summary: 'Multiplies lanes, keeping the low half of each product.',
};

const ROWS: Multiply[] = [
  ...accumulators('mla mls', 'the products of lanes', LOW),
  ...SIGNS.flatMap((sign) => {
    const long = { sign, formula: product, shapes: HALVES, isLong: true };
    return [
      { ...long, name: `${sign[0]}mull`, summary: `Multiplies ${sign} lanes, giving lanes twice as wide.` },
      ...accumulators(`${sign[0]}mlal ${sign[0]}mlsl`, `the double-width products of ${sign} lanes`, long),
    ];
  }),
  {
    ...HIGH,
    name: 'sqdmulh',
    summary: `Gives ${HIGH_HALVES}, with saturation.`,
    formula: (bits) => highHalf(bits, false),
  },
  {
    ...HIGH,
    name: 'sqrdmulh',
    summary: `Gives ${HIGH_HALVES}, with rounding and saturation.`,
    formula: (bits) => highHalf(bits, true),
  },
  ...[false, true].map((subtracts) => ({
    ...HIGH,
    name: subtracts ? 'sqrdmlsh' : 'sqrdmlah',
    summary: `${subtracts ? 'Subtracts' : 'Adds'} ${HIGH_HALVES} ${subtracts ? 'from' : 'to'} the destination, with rounding and saturation.`,
    // The sign changes before the rounding, which is not symmetric.
    formula: (bits: number) => accumulating(highHalf(bits, true, subtracts)),
    readsTarget: true,
  })),
  {
    ...DOUBLING_LONG,
    name: 'sqdmull',
    summary: 'Gives twice each signed product in a lane twice as wide, with saturation.',
    formula: () => DOUBLED,
  },
  ...accumulators('sqdmlal sqdmlsl', 'twice each signed double-width product, with saturation,', {
    ...DOUBLING_LONG,
    formula: doubledAndClipped,
  }),
];

const POLYNOMIAL = { sign: 'unsigned', formula: () => CARRYLESS } as const;

/** Each 32-bit lane gains the sum of four products of bytes. */
function dotProducts(name: string, first: Sign, second: Sign): [Computing, Computing] {
  const sum = <Item, Term>(items: Item[], of: (a: Item, b: Item) => Term) =>
    range(4).map((pair) => of(items[2 * pair], items[2 * pair + 1]));
  const formula: Formula = {
    exact: (total, a, b, c, d, e, f, g, h) => total + a * b + c * d + e * f + g * h,
    write: (total, ...bytes) => [total, ...sum(bytes, (a, b) => `${a} × ${b}`)].join(' + '),
  };
  function operation({ count }: Shape, group?: number): Operation {
    const result: LaneType = { bits: 32, sign: first === second ? first : 'signed' };
    const pairAt = (lane: number, byte: number): LanePlace[] => [
      [1, 4 * lane + byte],
      [2, 4 * (group ?? lane) + byte],
    ];
    return laneFormula({
      sources: [result, { bits: 8, sign: first }, { bits: 8, sign: second }],
      result,
      count: count / 4,
      from: (lane) => [[0, lane], ...range(4).flatMap((byte) => pairAt(lane, byte))],
      formula,
    });
  }
  const words: Slot = ({ count }) => lanesType(32, count / 4);
  const bytes = first === second ? `${first} bytes` : `${first} by ${second} bytes`;
  const summary = `Adds four products of ${bytes} to each 32-bit lane`;
  const common = { name, shapes: BYTES, readsTarget: true, operation };
  return [
    { ...common, summary: `${summary}.`, slots: [words, SAME, SAME] },
    {
      ...common,
      summary: `${summary}; one group of four is the second factor throughout.`,
      slots: [words, SAME, fixed('4b[]')],
    },
  ];
}

export const MULTIPLY_FAMILIES: Family[] = [
  { ...byVector(MUL), operation: byRule(wrapping(MULTIPLY_LOW)) },
  byElement(MUL),
  ...ROWS.flatMap((row) => {
    const families = [byVector(row), byElement(row)];
    return row.isLong ? families.flatMap(widening) : families;
  }),
  byVector({
    ...POLYNOMIAL,
    name: 'pmul',
    summary: 'Multiplies bytes without carries, keeping the low half of each product.',
    shapes: BYTES,
  }),
  ...widening(
    byVector({
      ...POLYNOMIAL,
      name: 'pmull',
      summary: 'Multiplies lanes without carries, giving lanes twice as wide.',
      shapes: shapes('8b 1d'),
      isLong: true,
    }),
  ),
  ...dotProducts('sdot', 'signed', 'signed'),
  ...dotProducts('udot', 'unsigned', 'unsigned'),
  ...dotProducts('usdot', 'unsigned', 'signed'),
  dotProducts('sudot', 'signed', 'unsigned')[1],
];
