import { boundsOf, endingOf, fitInto, formatNumber, numberIn, type Side } from '../subwords/arithmetic.ts';
import { floatIn, hasPadding, laneAt, laneText, signOfLane } from '../subwords/lanes.ts';
import { evenLanes, isEven, laneOf } from '../subwords/layout.ts';
import { interleaving, joining, mixing, type Picker } from '../subwords/picks.ts';
import { type ResultLane, WIDEST_NUMBER_LINE } from './computing.ts';
import { OPERATION_FACTS } from './operations.ts';
import type { Task } from './task.ts';

/** The jobs in which lanes change places. */

export function whyNoMove(task: Task): string | undefined {
  const { job, lanes } = task;
  const { name } = OPERATION_FACTS[job];
  if (!isEven(lanes))
    return `${name} moves whole lanes, so they must all be the same width. Choose a lane width, or “${OPERATION_FACTS.expand.name}”.`;
  if (job === 'pack' && lanes.some(floatIn))
    return 'Pack keeps the low half of an integer, which has no meaning for a float. Choose integer lanes.';
  if (job === 'pack' && hasPadding(task))
    return 'Pack fills the whole word, so the format must have no padding.';
  if (job === 'pack')
    return lanes[0].bits % 2 === 0
      ? undefined
      : 'Pack halves each lane, so a lane needs an even number of bits.';
  return job === 'permute' || lanes.length % 2 === 0
    ? undefined
    : `${name} works on pairs of lanes, so there must be an even number.`;
}

function pickerOf({ job, way, lanes, picks }: Task): Picker {
  if (job === 'pack') return joining(lanes.length);
  if (job === 'unpack') return interleaving(way as 'low' | 'high', lanes.length, 0);
  return job === 'mix' ? mixing(way as Side) : (lane) => [0, picks[lane]];
}

/** A lane that moves keeps its type. One that is packed becomes a plain integer. */
export function moveLanes(task: Task): ResultLane[] {
  const { job, lanes, width, overflow } = task;
  const pick = pickerOf(task);
  return (job === 'pack' ? evenLanes(width, lanes[0].bits / 2) : lanes).map((span, index): ResultLane => {
    const [word, at] = pick(index) as [number, number];
    const row = word === 0 ? 'a' : 'b';
    const [source, sources] = [lanes[at], [{ row, lane: at } as const]];
    const raw = laneOf(task[row], source);
    const taking = `Lane ${index} takes ${source.name || `lane ${at}`} of ${row.toUpperCase()}`;
    if (job !== 'pack')
      return { ...laneAt(span, source), raw, sources, sentence: `${taking}: ${laneText(source, raw)}.` };

    const sign = signOfLane(source);
    const value = numberIn(raw, source.bits, sign);
    const fitted = fitInto(value, span.bits, sign, overflow);
    const [min, max] = boundsOf(span.bits, sign);
    const line = { min, max, start: 0n, exact: value, kept: fitted.kept, overflow };
    return {
      ...laneAt(span, { isSigned: source.isSigned }),
      raw: BigInt.asUintN(span.bits, fitted.kept),
      mark: fitted.outcome === 'fits' ? undefined : fitted.outcome,
      sentence: `${taking}: ${formatNumber(value)}${endingOf(fitted)}.`,
      sources,
      line: source.bits > WIDEST_NUMBER_LINE ? undefined : line,
    };
  });
}
