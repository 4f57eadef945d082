import { integerOf } from '../subwords/fieldValues.ts';
import { widenedFloat } from '../subwords/floatArithmetic.ts';
import { floatIn, INTEGER, type Lane, laneAt, laneText } from '../subwords/lanes.ts';
import { isEven, laneOf, MAX_WORD_BITS, type Span } from '../subwords/layout.ts';
import { FLOATS, type FloatId } from '../subwords/smallFloats.ts';
import { counted } from '../text/phrases.ts';
import type { ResultLane } from './computing.ts';
import { OPERATION_FACTS } from './operations.ts';
import type { Task } from './task.ts';

/** The jobs in which lanes keep their values and gain bits. */

const FLOAT_OF_WIDTH: Record<number, FloatId | undefined> = { 16: 'half', 32: 'float', 64: 'double' };

/** Widening doubles half of the lanes. Unpacking gives them all the smallest usual width that holds each. */
function planOf({ job, way, lanes }: Task): { first: number; count: number; bits: number } {
  const widest = Math.max(...lanes.map(({ bits }) => bits));
  if (job === 'expand')
    return { first: 0, count: lanes.length, bits: Math.max(8, 2 ** Math.ceil(Math.log2(widest))) };
  const count = lanes.length / 2;
  return { first: way === 'high' ? count : 0, count, bits: 2 * widest };
}

export function whyNoWidening(task: Task): string | undefined {
  const { job, lanes } = task;
  const { count, bits } = planOf(task);
  if (job === 'widen' && (!isEven(lanes) || lanes.length % 2 !== 0))
    return `Widen doubles half of the lanes, so it needs an even number of equal ones. Choose a lane width, or “${OPERATION_FACTS.expand.name}”.`;
  if (lanes.some(floatIn) && !FLOAT_OF_WIDTH[bits] && bits > 8)
    return `These floats would need ${bits} bits, and the widest here is a double, of 64.`;
  return count * bits > MAX_WORD_BITS
    ? `${counted(count, 'lane')} of ${bits} bits would come to ${count * bits}, past the limit of ${MAX_WORD_BITS}. Choose a narrower word.`
    : undefined;
}

function widened(source: Lane, raw: bigint, span: Span): Omit<ResultLane, 'sources'> {
  const added = span.bits - source.bits;
  if (added === 0) return { ...laneAt(span, source), raw, sentence: 'It has this width already.' };
  const format = floatIn(source);
  if (format) {
    const float = FLOAT_OF_WIDTH[span.bits] as FloatId;
    return {
      ...laneAt(span, { ...source, type: { kind: 'float', float } }),
      raw: widenedFloat(format, FLOATS[float], raw),
      sentence: `It is converted from ${format.title} to ${FLOATS[float].title}, which holds it exactly.`,
    };
  }
  const value = integerOf(source, raw);
  // An enum's negative members would have other bits.
  const type = source.type.kind === 'enum' && value < 0n ? INTEGER : source.type;
  return {
    ...laneAt(span, { ...source, type }),
    raw: BigInt.asUintN(span.bits, value),
    extended: source.bits,
    sentence: source.isSigned
      ? `Sign extension copies its sign bit, ${Number(value < 0n)}, into ${counted(added, 'new bit')}.`
      : `Zero extension puts 0 in ${counted(added, 'new bit')}.`,
  };
}

export function widenLanes(task: Task): ResultLane[] {
  const { first, count, bits } = planOf(task);
  return task.lanes.slice(first, first + count).map((source, index) => {
    const raw = laneOf(task.a, source);
    const lane = widened(source, raw, { from: index * bits, bits });
    const taking = `Lane ${index} takes ${source.name || `lane ${first + index}`} of A: ${laneText(source, raw)}.`;
    return { ...lane, sentence: `${taking} ${lane.sentence}`, sources: [{ row: 'a', lane: first + index }] };
  });
}
