import { create } from 'zustand';
import type { Problem } from '../../engine/errors.ts';
import { DEFAULT_RUN, type Display, isSameRun, type RunSetup } from '../../engine/machine/setup.ts';
import type {
  BitName,
  DialectView,
  Library,
  RunView,
  SampleView,
  TraceView,
} from '../../engine/machine/view/types.ts';
import { createClock, stepAt } from '../../state/clock.ts';
import { useFields } from '../../state/document.ts';
import { engineFor } from '../../worker/client.ts';
import { latestWins } from '../../worker/latest.ts';
import { type StepperState, stepperDocument } from './saved.ts';

export const askEngine = engineFor('machine');

/** What the engine last said, and the few choices that are not worth saving. */
interface Results {
  library?: Library;
  /** The last good view. While there are `problems`, it is stale. */
  run?: RunView;
  problems: Problem[];
  sample?: SampleView;
  /** The step that a run in progress has reached. */
  running?: number;
  /** The bit that the user chose. Without one, the Trace view follows the current result. */
  tracedBit?: BitName;
  /** A number while the trace is still walking back: the step that it has reached. */
  trace?: TraceView | number;
  memoryAddress?: number;
  /** A fault of ours, not of the input, for the error boundary. */
  failure?: unknown;
}

export const useResults = create<Results>(() => ({ problems: [] }));
export const clock = createClock();
export const change = stepperDocument.getState().edit;
export const fail = (failure: unknown) => useResults.setState({ failure });
export const currentState = () => stepperDocument.getState().value;

export function useSetup<Field extends keyof StepperState>(...fields: Field[]): Pick<StepperState, Field> {
  return useFields(stepperDocument, fields);
}

/** An unknown name is reported as a problem, and the first dialect stands in for it. */
export function useDialect(): DialectView {
  const { isa } = useSetup('isa');
  const { dialects } = useResults((results) => results.library) as Library;
  return dialects.find(({ id }) => id === isa) ?? dialects[0];
}

export function setupOf({ isa, source, inputs, maxSteps }: StepperState): RunSetup {
  return { isa, source, inputs, maxSteps };
}

export function displayOf({ shownAs, lane }: Display): Display {
  return { shownAs, lane };
}

export function linesIn(breakpoints: string): number[] {
  return breakpoints.split(',').filter(Boolean).map(Number);
}

let playedFrom: number | undefined;

async function viewOrStandIn(): Promise<Pick<Results, 'run' | 'problems'>> {
  const state = currentState();
  const { run, memoryAddress: address } = useResults.getState();
  const step = stepAt(clock.getState().time);
  const request = { ...displayOf(state), step, address, playedFrom, breakpoints: linesIn(state.breakpoints) };
  // A link that names a sample is about to get its text, and is no empty program.
  if (state.source === '' && state.sample !== '' && stepperDocument.getState().cause === 'open')
    return { run, problems: [] };
  const { view, problems } = await askEngine('viewRun', setupOf(state), request);
  // A page that opens on a mistake has no last good picture to leave up.
  return { problems, run: view ?? run ?? (await askEngine('viewExample', DEFAULT_RUN, displayOf(state))) };
}

export const refresh = latestWins<void, Pick<Results, 'run' | 'problems'>>({
  ask: viewOrStandIn,
  onAnswer({ run, problems }) {
    useResults.setState({ run, problems });
    if (!run || problems.length > 0) {
      // A stale picture does not play.
      clock.getState().seek(clock.getState().time);
      return;
    }
    clock.getState().setLast(run.status.steps);
    if (clock.getState().isPlaying && run.nextStop !== undefined) clock.setState({ target: run.nextStop });
  },
  onFailure: fail,
  // Playing fast asks more often than the engine answers, and the picture must still move.
  keepsOvertaken: () => clock.getState().isPlaying,
});

clock.subscribe((now, before) => {
  if (now.isPlaying !== before.isPlaying) playedFrom = now.isPlaying ? Math.floor(now.time) : undefined;
  if (stepAt(now.time) !== stepAt(before.time) || (now.isPlaying && !before.isPlaying)) refresh();
});

stepperDocument.subscribe(({ value, cause }, previous) => {
  if (cause === 'open') clock.getState().rewind();
  if (cause === 'open') useResults.setState({ memoryAddress: undefined });
  if (!isSameRun(value, previous.value))
    useResults.setState({ running: undefined, tracedBit: undefined, failure: undefined });
  refresh();
});

askEngine('library').then((library) => useResults.setState({ library }), fail);
refresh();
