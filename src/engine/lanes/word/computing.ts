import { ones, range } from '../../bits/word.ts';
import {
  ADD,
  type Arithmetic,
  AVERAGES,
  boundsOf,
  COMPARISONS,
  clauseOf,
  DIFFERENCE,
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
  spelt,
  type Worked,
  workLane,
} from '../arithmetic.ts';
import { laneOf } from '../layout.ts';
import type { Job, Sign } from '../meaning.ts';
import type { LaneCell, LaneStory, NumberLine, Span } from '../types.ts';
import type { Task } from './task.ts';

/** One lane of a result. */
export interface Made extends Span, LaneStory, Pick<LaneCell, 'mark'> {
  value: bigint;
  sign: Sign;
  /** For a lane that is read as a word and not as a number. */
  text?: string;
}

const ARITHMETIC: Partial<Record<Job, (task: Task) => Arithmetic>> = {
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

export function numberLineOf(rule: LaneRule, bits: number, { a, b, exact, kept }: Worked): NumberLine {
  const { arithmetic, overflow, sign } = rule;
  const isBetween = arithmetic.fits && arithmetic.job !== 'shift' && arithmetic.job !== 'multiply';
  // A mask or a distance is no place on the operands' line, so the line shows the way from one to the other.
  const spans = arithmetic.isMask || arithmetic.job === 'difference';
  const [least, most] = boundsOf(bits, spans ? sign : resultSignOf(rule));
  return {
    least,
    most,
    start: a,
    exact: spans ? b : exact,
    kept: spans ? b : kept,
    overflow,
    other: isBetween ? b : undefined,
  };
}

export function computeLanes(task: Task, arithmetic: Arithmetic): Made[] {
  const { a, b, lanes, sign, overflow, open } = task;
  const carryWord = carryWordOf(task);
  const carries = carryWord ? carriesOf(task) : [];
  return lanes.map((span, lane) => {
    const work = (rule: LaneRule) => workLane(rule, span.bits, laneOf(a, span), laneOf(b, span));
    const takesCarry = open.includes(span.from) && carries.includes(span.from - 1);
    const rule: LaneRule = { arithmetic: takesCarry ? withCarryIn(arithmetic) : arithmetic, sign, overflow };
    const worked = work(rule);
    const alone = work({ arithmetic, sign, overflow });
    const leftmost = span.from + span.bits;
    const isStopped = carries.includes(leftmost - 1) && !open.includes(leftmost) && lane < lanes.length - 1;
    const sentences = [
      `Lane ${lane}: ${clauseOf(rule, span.bits, worked)}.`,
      takesCarry &&
        `The 1 is lane ${lane - 1}’s ${carryWord}, which got in; alone, this lane gives ${spelt(alone.kept)}.`,
      isStopped && `Its ${carryWord} stops at the boundary.`,
    ];
    const overflowed = worked.outcome === 'fits' ? undefined : worked.outcome;
    return {
      ...span,
      value: worked.kept,
      sign: resultSignOf(rule),
      text: arithmetic.isMask ? String(worked.kept !== 0n) : undefined,
      mark: worked.kept === alone.kept ? overflowed : 'corrupted',
      sentence: sentences.filter(Boolean).join(' '),
      sources:
        task.job === 'shift'
          ? [{ row: 'a', lane }]
          : [
              { row: 'a', lane },
              { row: 'b', lane },
            ],
      line: numberLineOf(rule, span.bits, worked),
    };
  });
}
