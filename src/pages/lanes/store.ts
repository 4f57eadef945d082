import { create } from 'zustand';
import type { Problem } from '../../engine/errors.ts';
import { DEFAULT_LANES, type LanesSetup } from '../../engine/lanes/setup.ts';
import type { Study, WordView } from '../../engine/lanes/types.ts';
import { createClock } from '../../state/clock.ts';
import { useFields } from '../../state/document.ts';
import { engineFor } from '../../worker/client.ts';
import { latestWins } from '../../worker/latest.ts';
import { lanesDocument } from './saved.ts';

export const askEngine = engineFor('lanes');

interface Results {
  /** The last good view. While there is a `problem`, it is stale. */
  word?: WordView;
  problem?: Problem;
  /** The result lane that is pointed at. */
  pointed?: number;
  /** With the setup that it was made for, so that the two always agree. */
  study?: Study & { setup: LanesSetup };
  /** A fault of ours, not of the input, for the error boundary. */
  failure?: unknown;
}

export const useResults = create<Results>(() => ({}));
export const clock = createClock();
export const change = lanesDocument.getState().edit;
export const currentSetup = () => lanesDocument.getState().value;
export const fail = (failure: unknown) => useResults.setState({ failure });

export function useSetup<Field extends keyof LanesSetup>(...fields: Field[]) {
  return useFields(lanesDocument, fields);
}

async function wordOrStandIn(setup: LanesSetup): Promise<Results> {
  const outcome = await askEngine('wordView', setup);
  if (outcome.ok) return { word: outcome.value, problem: undefined };
  // A page that opens on a mistake has no last good picture to leave up.
  const { word = (await wordOrStandIn(DEFAULT_LANES)).word } = useResults.getState();
  return { word, problem: outcome.problem };
}

async function resultsFor(setup: LanesSetup): Promise<Results> {
  if (setup.view === 'word') return wordOrStandIn(setup);
  const study = await (setup.view === 'triangle'
    ? askEngine('triangleStudy', setup.triangle)
    : askEngine('trickStudy', setup));
  return { study: { ...study, setup } };
}

const request = latestWins({
  ask: resultsFor,
  onAnswer(results) {
    const { word, study } = results;
    if (currentSetup().view !== 'pictures')
      clock.getState().setLast(study ? study.walk.steps.length - 1 : (word?.stories.length ?? 0));
    useResults.setState(results);
  },
  onFailure: fail,
  // A drag asks more often than the engine answers, and the picture must still follow it.
  keepsOvertaken: () => true,
});

function refresh(setup: LanesSetup): void {
  if (setup.view !== 'pictures') request(setup);
}

/** A change to one of these brings up another subject, whose steps are not the old one's. */
const SUBJECT: (keyof LanesSetup)[] = ['view', 'job', 'trick', 'kernel', 'machine', 'constant'];

refresh(currentSetup());
lanesDocument.subscribe(({ value, cause }, previous) => {
  if (cause === 'open' || SUBJECT.some((field) => value[field] !== previous.value[field])) {
    clock.getState().rewind();
    useResults.setState({ pointed: undefined, failure: undefined });
  }
  refresh(value);
});
