import {
  boundsOf,
  endingOf,
  fitInto,
  formatNumber,
  numberIn,
  type Side,
} from '../../../engine/subwords/arithmetic.ts';
import { evenLanes, isEven, laneOf } from '../../../engine/subwords/layout.ts';
import { interleaving, joining, mixing, type Picker } from '../../../engine/subwords/picks.ts';
import { OPERATION_FACTS } from '../operations.ts';
import type { ResultLane } from './computing.ts';
import type { Task } from './task.ts';

/** The jobs in which lanes change places. */

export function validationErrorOf({ job, lanes }: Task): string | undefined {
  const { name } = OPERATION_FACTS[job];
  if (!isEven(lanes))
    return `${name} moves whole lanes, so they must all be the same width. Choose a lane width.`;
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

export function moveLanes(task: Task): ResultLane[] {
  const { job, lanes, width, sign, overflow } = task;
  const pick = pickerOf(task);
  return (job === 'pack' ? evenLanes(width, lanes[0].bits / 2) : lanes).map((span, lane): ResultLane => {
    const [source, at] = pick(lane) as [number, number];
    const row = source === 0 ? 'a' : 'b';
    const value = numberIn(laneOf(task[row], lanes[at]), lanes[at].bits, sign);
    const fitted = fitInto(value, span.bits, sign, overflow);
    const [min, max] = boundsOf(span.bits, sign);
    return {
      ...span,
      value: fitted.kept,
      sign,
      mark: fitted.outcome === 'fits' ? undefined : fitted.outcome,
      sentence: `Lane ${lane} takes lane ${at} of ${row.toUpperCase()}: ${formatNumber(value)}${endingOf(fitted)}.`,
      sources: [{ row, lane: at }],
      line: job === 'pack' ? { min, max, start: 0n, exact: value, kept: fitted.kept, overflow } : undefined,
    };
  });
}
