import { create } from 'zustand';
import type { Outcome, Problem } from '../../engine/errors.ts';
import type { NetworkEdit } from '../../engine/networks/edits.ts';
import { DEFAULT_SETUP } from '../../engine/networks/setup.ts';
import type { NetworkTrace } from '../../engine/networks/trace/types.ts';
import { createClock } from '../../state/clock.ts';
import { useFields } from '../../state/document.ts';
import { createEditQueue } from '../../state/editQueue.ts';
import { engineFor } from '../../worker/client.ts';
import { latestWins } from '../../worker/latest.ts';
import { type NetworksState, networksDocument } from './saved.ts';

const askEngine = engineFor('networks');

/** What the engine last said about the document. */
interface Results {
  /** The last good trace. While there is a `problem`, it is stale. */
  trace?: NetworkTrace;
  problem?: Problem;
  /** A fault of ours, not of the input, for the error boundary. */
  failure?: unknown;
}

export const useResults = create<Results>(() => ({}));
export const clock = createClock();
export const change = networksDocument.getState().edit;

/** The caller is redrawn only when one of the fields that it names changes. */
export function useSetup<Field extends keyof NetworksState>(...fields: Field[]): Pick<NetworksState, Field> {
  return useFields(networksDocument, fields);
}

export function useProblem(field: keyof NetworksState): Problem | undefined {
  return useResults(({ problem }) => (problem?.field === field ? problem : undefined));
}

function unwrap(outcome: Outcome<NetworkTrace>): Results {
  return outcome.ok ? { trace: outcome.value, problem: undefined } : { problem: outcome.problem };
}

/** Where there is no last good picture of this kind to leave up, the first example stands in. */
async function traceOrStandIn(setup: NetworksState): Promise<Results> {
  const results = unwrap(await askEngine('traceNetwork', setup));
  const last = useResults.getState().trace;
  const isOfThisMode = last !== undefined && (last.facts === undefined) === (setup.mode === 'mask');
  if (results.trace || isOfThisMode) return results;
  const standIn = await askEngine('traceNetwork', { ...DEFAULT_SETUP, mode: setup.mode });
  return { ...unwrap(standIn), ...results };
}

const requestTrace = latestWins({
  ask: traceOrStandIn,
  onAnswer(results) {
    const before = useResults.getState().trace;
    // The same network with other switches keeps its place, so that an edit can be watched where it happens.
    if (results.trace && before?.title !== results.trace.title) clock.getState().rewind();
    if (results.trace) clock.getState().setLast(results.trace.steps.length - 1);
    useResults.setState(results);
  },
  onFailure: (failure) => useResults.setState({ failure }),
});

requestTrace(networksDocument.getState().value);
networksDocument.subscribe(({ value, cause }, previous) => {
  if (cause === 'open' || value.mode !== previous.value.mode) clock.getState().rewind();
  if (useResults.getState().failure) useResults.setState({ failure: undefined });
  requestTrace(value);
});

export const applyEdit = createEditQueue<NetworksState, NetworkEdit>(
  networksDocument,
  (setup, edit) => askEngine('editNetwork', setup, edit),
  (failure) => useResults.setState({ failure }),
);
