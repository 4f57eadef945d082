import { arithmeticOf, computeLanes, type ResultLane } from './computing.ts';
import { whyNoFloats } from './floats.ts';
import { moveLanes, whyNoMove } from './moving.ts';
import type { Task } from './task.ts';
import { whyNoWidening, widenLanes } from './widening.ts';

/** The result's lanes, or the reason why the job cannot be done. */
export function resultOf(task: Task): ResultLane[] | string {
  const arithmetic = arithmeticOf(task);
  if (arithmetic) return whyNoFloats(task) ?? computeLanes(task, arithmetic);
  if (task.job === 'widen' || task.job === 'expand') return whyNoWidening(task) ?? widenLanes(task);
  return whyNoMove(task) ?? moveLanes(task);
}
