import type { Outcome } from '../../engine/errors.ts';
import type { Display } from '../../engine/samples/sample.ts';
import type { Turn, WorkTurn } from '../../engine/turns.ts';
import type { BitName } from '../../figures/instruction/data.ts';
import { openingSession, openSession, type ViewRequest } from '../../present/stepper/session.ts';
import type { RunSetup } from '../../present/stepper/setup.ts';
import type { RunView } from '../../present/stepper/types.ts';
import { jobInTurns, startTurn } from '../turns.ts';

export { library, sampleView } from '../../present/stepper/library.ts';

const open = jobInTurns(openingSession);

export function viewRun(setup: RunSetup, request: ViewRequest): WorkTurn<Outcome<RunView>> {
  const opened = open(setup);
  if (!opened.isDone) return opened;
  const { ok, value, problems } = opened.value;
  return {
    isDone: true,
    value: ok ? { ok, value: value.view(request, startTurn()), problems } : { ok, problems },
  };
}

/** The last step of a short program, without disturbing the run that is open. */
export function viewExample(setup: RunSetup, display: Display) {
  return openSession(setup).value?.view({ ...display, step: setup.maxSteps, breakpoints: [] }, startTurn());
}

export function runOn(setup: RunSetup, from: number, lines: number[]): Turn<number> {
  const opened = open(setup);
  if (!opened.isDone) return { value: from, isDone: false };
  return opened.value.value?.runOn(from, lines, startTurn()) ?? { value: from, isDone: true };
}

export function traceBit(setup: RunSetup, bit: BitName, display: Display) {
  const opened = open(setup);
  if (!opened.isDone) return opened;
  return opened.value.value?.trace(bit, display, startTurn()) ?? { value: undefined, isDone: true };
}
