import type { NumberLine } from '../../../drawing/data.ts';
import { ones, range } from '../../../engine/bits/word.ts';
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
} from '../../../engine/subwords/arithmetic.ts';
import { laneOf, type Span } from '../../../engine/subwords/layout.ts';
import type { LaneOperation, Sign } from '../../../engine/subwords/meaning.ts';
import type { LaneCell, LaneDescription, RowName } from '../../../figures/word/data.ts';
import type { Task } from './task.ts';

/** One lane of a result. */
export interface ResultLane extends Span, LaneDescription, Pick<LaneCell, 'mark'> {
  value: bigint;
  sign: Sign;
  /** For a lane that is read as a word and not as a number. */
  text?: string;
}

const ARITHMETIC: Partial<Record<LaneOperation, (task: Task) => Arithmetic>> = {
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

export function carryWordOf({ job }: Task): 'carry' | 'borrow' | undefined {
  if (job === 'add') return 'carry';
  return job === 'subtract' ? 'borrow' : undefined;
}

/** The bits that carry, or borrow, out to their left. One that leaves a lane gets in only where the boundary is open. */
export function carriesOf({ a, b, job, lanes, open }: Task): number[] {
  const direction = job === 'add' ? 1n : -1n;
  const outOf: number[] = [];
  for (const lane of lanes) {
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

export function computeLanes(task: Task, arithmetic: Arithmetic): ResultLane[] {
  const { a, b, lanes, sign, overflow, open } = task;
  const carryWord = carryWordOf(task);
  const carries = carryWord ? carriesOf(task) : [];
  const rows: RowName[] = task.job === 'shift' ? ['a'] : ['a', 'b'];
  return lanes.map((span, lane) => {
    const work = (rule: LaneRule) => computeLane(rule, span.bits, laneOf(a, span), laneOf(b, span));
    const takesCarry = open.includes(span.from) && carries.includes(span.from - 1);
    const rule: LaneRule = { arithmetic: takesCarry ? withCarryIn(arithmetic) : arithmetic, sign, overflow };
    const laneResult = work(rule);
    const alone = work({ arithmetic, sign, overflow });
    const leftmost = span.from + span.bits;
    const isStopped = carries.includes(leftmost - 1) && !open.includes(leftmost) && lane < lanes.length - 1;
    const sentences = [
      `Lane ${lane}: ${clauseOf(rule, span.bits, laneResult)}.`,
      takesCarry &&
        `The 1 is lane ${lane - 1}’s ${carryWord}, which got in; alone, this lane gives ${formatNumber(alone.kept)}.`,
      isStopped && `Its ${carryWord} stops at the boundary.`,
    ];
    const overflowed = laneResult.outcome === 'fits' ? undefined : laneResult.outcome;
    return {
      ...span,
      value: laneResult.kept,
      sign: resultSignOf(rule),
      text: arithmetic.isMask ? String(laneResult.kept !== 0n) : undefined,
      mark: laneResult.kept === alone.kept ? overflowed : 'corrupted',
      sentence: sentences.filter(Boolean).join(' '),
      sources: rows.map((row) => ({ row, lane })),
      line: numberLineOf(rule, span.bits, laneResult),
    };
  });
}
