import { memoizeLast } from '../../engine/cache.ts';
import { flowOf } from '../../engine/machine/dataFlow.ts';
import type { History } from '../../engine/machine/history.ts';
import type { Input } from '../../engine/machine/inputs.ts';
import { LaneFormats } from '../../engine/machine/laneFormats.ts';

/** Lanes, masks and the data flow figure are worked out for so many steps at a time, with a margin on each side. */
const STEPS = 512;
const MARGIN = 96;

export const windowNumberOf = (step: number) => Math.floor(Math.max(0, step - 1) / STEPS);

/** What is known of a stretch of a run. Each part is worked out when it is first asked for. */
export function runWindow(history: History, inputs: readonly Input[], number: number) {
  const flow = memoizeLast(() =>
    flowOf(history, Math.max(0, number * STEPS - MARGIN), (number + 1) * STEPS + MARGIN),
  );
  const formats = memoizeLast(() => new LaneFormats(flow(), inputs, history.machine.program.source));
  const steps = (): [first: number, last: number] => [
    number * STEPS + 1,
    Math.min((number + 1) * STEPS, flow().end),
  ];
  return { flow, formats, steps };
}
