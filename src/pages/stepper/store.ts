import { shallow } from 'zustand/shallow';
import { createClock, stepAt } from '../../browser/clock.ts';
import { latestWins } from '../../browser/latestWins.ts';
import { createPageStore } from '../../browser/pageStore.ts';
import { hasFunctions } from '../../engine/dialects/conventions.ts';
import type { Outcome } from '../../engine/errors.ts';
import type { Display } from '../../engine/samples/sample.ts';
import { AUTOMATIC_LANES } from '../../engine/samples/sample.ts';
import type { Progress } from '../../engine/turns.ts';
import type { TraceView } from '../../figures/trace/data.ts';
import { DEFAULT_RUN, type RunSetup } from '../../present/stepper/setup.ts';
import type { Library, RunView, SampleView } from '../../present/stepper/types.ts';
import type { DialectView } from '../../ui/editor/data.ts';
import { engineFor } from '../../worker/client.ts';
import { resultOf } from '../../worker/turns.ts';
import { type StepperState, stepperDocument } from './saved.ts';

export const askEngine = engineFor('stepper');
export const clock = createClock();

interface Extra {
  library?: Library;
  /** The chosen instruction set, or the one before it while that loads. */
  dialect?: DialectView;
  /** Inputs that the page guessed, for as long as the user has not changed them. */
  exampleInputs?: string;
  sample?: SampleView;
  /** The step that a run in progress has reached. */
  running?: number;
  /** The step at which Run last stopped, until the transport moves. */
  stoppedAt?: number;
  /** Entries that a change of the program took out of the inputs, and why. They can be put back. */
  removedInputs?: { entries: string; why: string };
  trace?: TraceView | Progress;
  memoryAddress?: number;
}

let playedFrom: number | undefined;

/** The editor needs some run beside it, even while the first one is still being opened. */
async function showStandIn(state: StepperState): Promise<void> {
  const example = await standIn(state);
  useResults.setState(({ view }) => (view ? {} : { view: example, isStale: true }));
}

const standIn = (state: StepperState) => askEngine('viewExample', DEFAULT_RUN, displayOf(state));

async function compute(
  state: StepperState,
  goesOn: (progress: Progress) => boolean,
): Promise<Outcome<RunView> | undefined> {
  // A link that names a sample is about to get its text, and is no empty program.
  if (state.source === '' && state.sample !== '' && stepperDocument.getState().cause === 'open')
    return undefined;
  const { time, cue } = clock.getState();
  const request = {
    ...displayOf(state),
    // A link's or a slide's step may lie beyond what has run so far.
    step: Math.max(stepAt(time), cue?.from ?? 0),
    address: useResults.getState().memoryAddress,
    playedFrom,
    wantsDataFlow: state.view === 'flow',
    breakpoints: linesIn(state.breakpoints),
  };
  return resultOf(
    () => askEngine('viewRun', setupOf(state), request),
    (progress) => {
      if (!useResults.getState().view) showStandIn(state).catch(fail);
      return goesOn(progress);
    },
  );
}

function onView({ status, nextStop }: RunView): void {
  const { time, isPlaying, seek, setLast } = clock.getState();
  if (useResults.getState().isStale) {
    // A stale picture does not play.
    seek(time);
    return;
  }
  setLast(status.steps);
  if (isPlaying && nextStop !== undefined) clock.setState({ target: nextStop });
}

export const {
  useResults,
  useView,
  useSetup,
  useIsStale,
  useProblem,
  currentSetup,
  refresh,
  fail,
  setPaused,
} = createPageStore<StepperState, RunView, Extra, Progress>({
  document: stepperDocument,
  clock,
  compute,
  standIn,
  onNewSubject() {
    useResults.setState({ memoryAddress: undefined });
    clock.getState().rewind();
  },
  onView,
  keepsOvertaken: () => clock.getState().isPlaying,
});

/** A traced bit belongs to one run, so a change to the run lets go of it. */
export function change(changes: Partial<StepperState>, merge?: string): void {
  const { value, edit } = stepperDocument.getState();
  const isSameRun = shallow(setupOf(value), setupOf({ ...value, ...changes }));
  edit(isSameRun ? changes : { ...changes, traced: '' }, merge);
}

export const useDialect = () => useResults((results) => results.dialect) as DialectView;

export function setupOf({
  isa,
  source,
  inputs,
  maxSteps,
  entry,
  width,
  vlen,
  types,
}: StepperState): RunSetup {
  return { isa, source, inputs, maxSteps, entry, width, vlen, types };
}

function displayOf({
  isa,
  shownAs,
  lane,
  laneChoice,
}: Pick<StepperState, 'isa' | 'shownAs' | 'lane' | 'laneChoice'>): Display {
  const isAutomatic = lane === 8 && laneChoice === 'usual' && hasFunctions(isa);
  return { shownAs, lane: isAutomatic ? AUTOMATIC_LANES : lane };
}

export const useDisplay = () => displayOf(useSetup('isa', 'shownAs', 'lane', 'laneChoice'));

export function linesIn(breakpoints: string): number[] {
  return breakpoints.split(',').filter(Boolean).map(Number);
}

clock.subscribe((now, before) => {
  if (now.isPlaying !== before.isPlaying) playedFrom = now.isPlaying ? Math.floor(now.time) : undefined;
  if (now.time !== before.time && useResults.getState().stoppedAt !== undefined)
    useResults.setState({ stoppedAt: undefined });
  if (stepAt(now.time) !== stepAt(before.time) || (now.isPlaying && !before.isPlaying)) refresh();
});

stepperDocument.subscribe(({ value, cause }, { value: before }) => {
  if (cause !== 'edit') useResults.setState({ removedInputs: undefined });
  if (!shallow(setupOf(value), setupOf(before)))
    useResults.setState({ running: undefined, stoppedAt: undefined });
});

askEngine('library').then((library) => useResults.setState({ library }), fail);

const loadDialect = latestWins({
  ask: (isa: string) => askEngine('viewDialect', isa),
  onAnswer: (dialect) => useResults.setState({ dialect }),
  onFailure: fail,
});
loadDialect(currentSetup().isa);
stepperDocument.subscribe(
  ({ value }, { value: before }) => value.isa !== before.isa && loadDialect(value.isa),
);
