import { ones } from '../bits/word.ts';
import type { Arithmetic } from '../subwords/arithmetic.ts';
import {
  aligned,
  computeFloat,
  exactText,
  FLOAT_ARITHMETIC,
  type FloatResult,
} from '../subwords/floatArithmetic.ts';
import { type Exact, exactOf, magnitudeOf } from '../subwords/ieee.ts';
import { floatIn, INTEGER, laneTitle } from '../subwords/lanes.ts';
import { laneOf } from '../subwords/layout.ts';
import { floatNumber, floatText, type SmallFloat } from '../subwords/smallFloats.ts';
import type { ResultLane } from './computing.ts';
import { LONGEST_SENTENCE } from './operations.ts';
import type { Neighbours } from './options.ts';
import type { Task } from './task.ts';

/** Arithmetic in a float lane, and its sentence. */

export function whyNoFloats({ job, way, lanes }: Task): string | undefined {
  if (!lanes.some(floatIn)) return undefined;
  if (job === 'shift')
    return 'A shift has no meaning for a float: it would mix the sign, the exponent and the fraction. Multiply by a power of 2, or choose integer lanes.';
  return job === 'multiply' && way === 'high'
    ? 'A product of floats is rounded to one float, so it has no high half. Choose the low half.'
    : undefined;
}

/** A few more than the type has, so that an exact answer can be told from its neighbours. */
const digitsFor = ({ fractionBits }: SmallFloat) => Math.ceil(fractionBits * Math.log10(2)) + 5;

/** A float is usually shown in the fewest digits that name it. This is its own value. */
function fullText(format: SmallFloat, float: bigint): string {
  const shown = floatText(format, float);
  if (!Number.isFinite(floatNumber(format, float))) return shown;
  const full = exactText(exactOf(format, float), digitsFor(format));
  const [one, other] = [shown, full].map((text) => Number(text.replaceAll('−', '-')));
  return one === other ? shown : full;
}

/** The floats on both sides of a finite answer. */
function neighboursOf(format: SmallFloat, { kept, outcome }: FloatResult, exact: Exact): Neighbours {
  const sign = kept & format.sign;
  const size = { ...exact, significand: sign ? -exact.significand : exact.significand };
  const magnitude = magnitudeOf(format, kept);
  const [wanted, got] = aligned(size, exactOf(format, magnitude));
  const inner = magnitude === format.infinity || wanted < got ? magnitude - 1n : magnitude;
  const step = exactOf(format, inner);
  const [value, start, exponent] = aligned(size, step);
  const thousandths = ((value - start) * 1000n) >> BigInt(step.exponent - exponent);
  const isTooLarge = outcome === 'overflow' || outcome === 'saturated';
  const share = isTooLarge ? 0.75 : Number(thousandths) / 1000;
  const [near, far] = [inner, inner + 1n].map((each) => fullText(format, sign | each));
  return {
    ends: sign ? [far, near] : [near, far],
    kept: (magnitude === inner) === (sign === 0n) ? 0 : 1,
    exact:
      outcome === 'exact'
        ? undefined
        : { text: exactText(exact, digitsFor(format)), share: sign ? 1 - share : share },
    isTooLarge,
    isTie: !isTooLarge && 2n * (value - start) === 1n << BigInt(step.exponent - exponent),
  };
}

function endingOf(format: SmallFloat, { kept, outcome }: FloatResult, neighbours?: Neighbours): string {
  const [shown, exact] = [floatText(format, kept), neighbours?.exact?.text];
  const largest = `${kept & format.sign ? 'lowest' : 'largest'} ${format.title}`;
  const limit = floatText(format, (kept & format.sign) | (format.infinity - 1n));
  const full = fullText(format, kept);
  const tie = neighbours?.isTie ? ' A tie goes to the even neighbour.' : '';
  return {
    exact: `= ${shown}.`,
    rounded: `= ${exact}, rounded to ${full === shown ? '' : `${full} and shown as `}${shown}.${tie}`,
    overflow: `= ${exact}, past the ${largest}, ${limit}. It overflows to ${shown}${format.hasInfinity ? '' : ', since this type has no infinity'}.`,
    saturated: `= ${exact}, saturated to the ${largest}, ${shown}.`,
    invalid: 'has no answer, so it gives NaN (not a number).',
    nan: '= NaN, since an operand is NaN (not a number).',
  }[outcome];
}

function storedValues(format: SmallFloat, operands: bigint[]): string {
  const clauses = [...new Set(operands)].flatMap((float) => {
    const [shown, full] = [floatText(format, float), fullText(format, float)];
    return shown === full ? [] : `${shown} is really ${full}`;
  });
  return clauses.length > 0
    ? ` Here ${clauses.join(', and ')}${clauses.at(-1)?.endsWith('…') ? '' : '.'}`
    : '';
}

const MARKS = {
  exact: undefined,
  rounded: 'rounded',
  overflow: 'overflowed',
  saturated: 'saturated',
  invalid: 'invalid',
  nan: undefined,
} as const;

export function computeFloatLane(
  task: Task,
  index: number,
  { write, isMask }: Arithmetic,
): Omit<ResultLane, 'sources'> {
  const { job, way, overflow } = task;
  const lane = task.lanes[index];
  const format = floatIn(lane) as SmallFloat;
  const operands: [bigint, bigint] = [laneOf(task.a, lane), laneOf(task.b, lane)];
  const [a, b] = operands.map((float) => floatText(format, float).replace(/^−.*/, '($&)'));
  const opening = `${laneTitle(lane, index)}: ${job === 'average' ? `(${a} + ${b}) / 2` : write(a, b, lane.bits)}`;
  if (isMask) {
    const [x, y] = operands.map((float) => floatNumber(format, float));
    const holds = way === 'eq' ? x === y : x > y;
    const reason =
      Number.isNaN(x) || Number.isNaN(y) ? ' A NaN is neither equal to anything nor greater.' : '';
    const sentence = `${opening} is ${holds ? 'true: all ones' : 'false: all zeros'}.${reason}`;
    return { ...lane, type: INTEGER, raw: holds ? ones(lane.bits) : 0n, text: String(holds), sentence };
  }
  const result = computeFloat(
    format,
    FLOAT_ARITHMETIC[job as keyof typeof FLOAT_ARITHMETIC],
    overflow,
    operands,
  );
  const neighbours = result.exact && neighboursOf(format, result, result.exact);
  const sentence = `${opening} ${endingOf(format, result, neighbours)}`;
  const stored = result.outcome === 'rounded' ? storedValues(format, operands) : '';
  return {
    ...lane,
    raw: result.kept,
    mark: MARKS[result.outcome],
    sentence: sentence.length + stored.length > LONGEST_SENTENCE ? sentence : sentence + stored,
    neighbours,
  };
}
