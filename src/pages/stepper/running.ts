import { stepAt } from '../../browser/clock.ts';
import { inTurns } from '../../worker/turns.ts';
import { askEngine, change, clock, currentSetup, fail, linesIn, setupOf, useResults } from './store.ts';

let latestRun = 0;

export function goTo(step: number): void {
  const { last, setLast, seek } = clock.getState();
  setLast(Math.max(last, step));
  seek(step);
}

async function runInTurns(lines: number[]): Promise<void> {
  const run = ++latestRun;
  const setup = setupOf(currentSetup());
  let step = stepAt(clock.getState().time);
  const { view, stoppedAt } = useResults.getState();
  const isAtEnd = step === clock.getState().last && view?.status.end !== 'open';
  // From the end, Run starts again. A run that starts can stop before its first line, but only once.
  if (isAtEnd || (step === 0 && stoppedAt !== 0)) step = -1;
  goTo(Math.max(0, step));
  useResults.setState({ running: Math.max(0, step) });
  await inTurns(
    () => askEngine('runOn', setup, step, lines),
    (reached, isDone) => {
      if (run !== latestRun || useResults.getState().running === undefined) return false;
      step = reached;
      useResults.setState({ running: step });
      if (!isDone) return true;
      stop();
      useResults.setState({ stoppedAt: step });
      return true;
    },
  );
}

export function stop(): void {
  const { running } = useResults.getState();
  useResults.setState({ running: undefined });
  if (running !== undefined) goTo(running);
}

/** Runs to the next breakpoint, or to `line` if that comes first. */
export function runTo(line?: number): void {
  const breakpoints = linesIn(currentSetup().breakpoints);
  runInTurns(line === undefined ? breakpoints : [...breakpoints, line]).catch(fail);
}

export function toggleBreakpoint(line: number): void {
  const lines = linesIn(currentSetup().breakpoints);
  const toggled = lines.includes(line) ? lines.filter((other) => other !== line) : [...lines, line];
  change({ breakpoints: toggled.join(',') });
}
