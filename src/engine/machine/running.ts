import { BitloomError } from '../errors.ts';
import { withCommas } from '../text/phrases.ts';
import { isReportDue, type Progress, type Work } from '../turns.ts';
import type { Machine } from './machine.ts';
export function neverEnds({ program, next }: Machine, limit: number): BitloomError {
  return new BitloomError(
    `The program is still running after ${withCommas(limit)} instructions, which is the limit here. Does this loop ever end?`,
    program.packets[next].statements[0].place,
  );
}

export const runProgress = ({ steps }: Machine): Progress => ({
  task: 'Running the program',
  done: steps,
  unit: 'instruction',
});

/** Runs a user's program for at most `limit` steps. `take` makes each step, and so can look before and after it. */
export function* runToHalt(
  machine: Machine,
  limit: number,
  take = (running: Machine) => running.step(),
): Work<Machine> {
  while (!machine.isHalted) {
    if (machine.steps >= limit) throw neverEnds(machine, limit);
    if (isReportDue(machine.steps)) yield runProgress(machine);
    take(machine);
  }
  return machine;
}
