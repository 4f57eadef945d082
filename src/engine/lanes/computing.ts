import { ones, range } from '../bits/word.ts';
import {
  ADD,
  type Arithmetic,
  AVERAGES,
  boundsOf,
  COMPARISONS,
  clauseOf,
  computeLane,
  DIFFERENCE,
  formatNumber,
  type LaneResult,
  type LaneRule,
  MAX,
  MIN,
  MULTIPLY_HIGH,
  MULTIPLY_LOW,
  type Relation,
  type Rounding,
  resultSignOf,
  type Side,
  SUBTRACT,
  shifting,
} from '../subwords/arithmetic.ts';
import { floatIn, gatesOf, INTEGER, type Lane, laneText, laneTitle, signOfLane } from '../subwords/lanes.ts';
import { laneOf } from '../subwords/layout.ts';
import { computeFloatLane } from './floats.ts';
import type { WordOperation } from './operations.ts';
import type { LaneDescription, MARKS, NumberLine, RowName } from './options.ts';
import type { Task } from './task.ts';

/** One lane of a result. */
export interface ResultLane extends Lane, LaneDescription {
  mark?: (typeof MARKS)[number];
  /** The width that it had before it was extended with zeros or its sign. */
  extended?: number;
  raw: bigint;
  /** For a lane that is read as a word and not as a number. */
  text?: string;
}

const ARITHMETIC: Partial<Record<WordOperation, (task: Task) => Arithmetic>> = {
  add: () => ADD,
  subtract: () => SUBTRACT,
  average: ({ way }) => AVERAGES[way as Rounding],
  min: () => MIN,
  max: () => MAX,
  compare: ({ way }) => COMPARISONS[way as Relation],
  difference: () => DIFFERENCE,
  multiply: ({ way }) => (way === 'high' ? MULTIPLY_HIGH : MULTIPLY_LOW),
  shift: ({ way, amount }) => shifting(way as Side, amount),
};

export function arithmeticOf(task: Task): Arithmetic | undefined {
  return ARITHMETIC[task.job]?.(task);
}

export function carryWordOf({ job, lanes }: Task): 'carry' | 'borrow' | undefined {
  if (lanes.every(floatIn)) return undefined;
  if (job === 'add') return 'carry';
  return job === 'subtract' ? 'borrow' : undefined;
}

/** The bits that carry, or borrow, out to their left. One that leaves a lane gets in only where the boundary is open. */
export function carriesOf({ a, b, job, lanes, open }: Task): number[] {
  const direction = job === 'add' ? 1n : -1n;
  const outOf: number[] = [];
  for (const lane of lanes.filter((each) => !floatIn(each))) {
    const carryIn = BigInt(open.includes(lane.from) && outOf.includes(lane.from - 1));
    for (const bit of range(lane.bits)) {
      const [x, y] = [a, b].map((word) => laneOf(word, lane) & ones(bit + 1));
      if ((x + direction * (y + carryIn)) >> BigInt(bit + 1) !== 0n) outOf.push(lane.from + bit);
    }
  }
  return outOf;
}

function withCarryIn(arithmetic: Arithmetic): Arithmetic {
  return {
    ...arithmetic,
    exact: (a, b, bits) => arithmetic.exact(a, b + 1n, bits),
    write: (a, b, bits) => arithmetic.write(arithmetic.write(a, b, bits), '1', bits),
  };
}

export function numberLineOf(rule: LaneRule, bits: number, { a, b, exact, kept }: LaneResult): NumberLine {
  const { arithmetic, overflow, sign } = rule;
  const isBetween = arithmetic.fits && arithmetic.job !== 'shift' && arithmetic.job !== 'multiply';
  // A mask or a distance is no place on the operands' line, so the line shows the way from one to the other.
  const spans = arithmetic.isMask || arithmetic.job === 'difference';
  const [min, max] = boundsOf(bits, spans ? sign : resultSignOf(rule));
  return {
    min,
    max,
    start: a,
    exact: spans ? b : exact,
    kept: spans ? b : kept,
    overflow,
    other: isBetween ? b : undefined,
  };
}

/** The numbers of a wider lane are too long to stand on a line. */
export const WIDEST_NUMBER_LINE = 64;

/** What the integers of a fixed-point lane or an enum stand for. */
function readingOf(task: Task, lane: Lane, result: Lane, raw: bigint): string | undefined {
  const { type } = result;
  if (type.kind !== 'fixed' && type.kind !== 'enum') return undefined;
  const words = task.job === 'shift' ? [task.a] : [task.a, task.b];
  const operands = words.map((word) => laneText(lane, laneOf(word, lane))).join(' and ');
  const caveat =
    type.kind === 'fixed' && task.job === 'multiply' ? ', since the product is not shifted to its point' : '';
  const kind = type.kind === 'fixed' ? 'fixed point' : 'an enum';
  return `As ${kind}, ${operands} ${words.length > 1 ? 'give' : 'gives'} ${laneText(result, raw)}${caveat}.`;
}

export function computeLanes(task: Task, arithmetic: Arithmetic): ResultLane[] {
  const { a, b, lanes, overflow, open } = task;
  const carryWord = carryWordOf(task);
  const carries = carryWord ? carriesOf(task) : [];
  const gates = gatesOf(lanes);
  const rows: RowName[] = task.job === 'shift' ? ['a'] : ['a', 'b'];
  return lanes.map((lane, index) => {
    const sources = rows.map((row) => ({ row, lane: index }));
    if (floatIn(lane)) return { ...computeFloatLane(task, index, arithmetic), sources };

    const sign = signOfLane(lane);
    const work = (rule: LaneRule) => computeLane(rule, lane.bits, laneOf(a, lane), laneOf(b, lane));
    const takesCarry = open.includes(lane.from) && carries.includes(lane.from - 1);
    const rule: LaneRule = { arithmetic: takesCarry ? withCarryIn(arithmetic) : arithmetic, sign, overflow };
    const laneResult = work(rule);
    const alone = work({ arithmetic, sign, overflow });
    const leftmost = lane.from + lane.bits;
    const isStopped = carries.includes(leftmost - 1) && !open.includes(leftmost) && gates.includes(leftmost);
    const isNumber = arithmetic.isMask || (task.job === 'difference' && lane.type.kind === 'enum');
    const result = {
      ...lane,
      isSigned: resultSignOf(rule) === 'signed',
      type: isNumber ? INTEGER : lane.type,
    };
    const raw = BigInt.asUintN(lane.bits, laneResult.kept);
    const sentences = [
      `${laneTitle(lane, index)}: ${clauseOf(rule, lane.bits, laneResult)}.`,
      takesCarry &&
        `The 1 is lane ${index - 1}’s ${carryWord}, which got in; alone, this lane gives ${formatNumber(alone.kept)}.`,
      isStopped && `Its ${carryWord} stops at the boundary.`,
      readingOf(task, lane, result, raw),
    ];
    const overflowed = laneResult.outcome === 'fits' ? undefined : laneResult.outcome;
    return {
      ...result,
      raw,
      text: arithmetic.isMask ? String(laneResult.kept !== 0n) : undefined,
      mark: laneResult.kept === alone.kept ? overflowed : 'corrupted',
      sentence: sentences.filter(Boolean).join(' '),
      sources,
      line: lane.bits > WIDEST_NUMBER_LINE ? undefined : numberLineOf(rule, lane.bits, laneResult),
    };
  });
}
