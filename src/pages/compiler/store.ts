import { create } from 'zustand';
import type { CompilerEdit, CompilerSetup } from '../../engine/compiler/setup.ts';
import type { CompilerView } from '../../engine/compiler/view/types.ts';
import type { Problem } from '../../engine/errors.ts';
import { createClock } from '../../state/clock.ts';
import { useFields } from '../../state/document.ts';
import { createEditQueue } from '../../state/editQueue.ts';
import { engineFor } from '../../worker/client.ts';
import { latestWins } from '../../worker/latest.ts';
import { compilerDocument, defaults } from './saved.ts';

const askEngine = engineFor('compiler');

interface Results {
  /** The last good view. While there is a `problem`, it is stale. */
  view?: CompilerView;
  problem?: Problem;
  /** The setup that the engine last answered for. */
  answered?: CompilerSetup;
  progress: number;
  isStopped: boolean;
  /** A fault of ours, not of the input, for the error boundary. */
  failure?: unknown;
}

export const useResults = create<Results>(() => ({ progress: 0, isStopped: false }));
export const clock = createClock();
export const change = compilerDocument.getState().edit;

const currentSetup = () => compilerDocument.getState().value;
const onFailure = (failure: unknown) => useResults.setState({ failure });

export function useSetup<Field extends keyof CompilerSetup>(...fields: Field[]) {
  return useFields(compilerDocument, fields);
}

export function useIsStale(): boolean {
  return useResults(({ problem }) => problem !== undefined);
}

/** Where there is no last good view of this kind to leave up, the first example stands in. */
async function viewOrStandIn(setup: CompilerSetup): Promise<Pick<Results, 'view' | 'problem' | 'answered'>> {
  const outcome = await askEngine('viewCompiler', setup);
  if (outcome.ok) return { view: outcome.value, problem: undefined, answered: setup };
  const failed = { problem: outcome.problem, answered: setup };
  if (useResults.getState().view?.[setup.view]) return failed;
  const standIn = await askEngine('viewCompiler', { ...defaults, view: setup.view });
  return { ...failed, view: standIn.ok ? standIn.value : undefined };
}

function lastStepOf({ code, derivation }: CompilerView): number {
  if (derivation?.network) return derivation.network.steps.length - 1;
  return (code ?? derivation?.walkthrough)?.frames.length ?? 0;
}

const requestView = latestWins({
  ask: viewOrStandIn,
  onAnswer(results) {
    const { view } = results;
    if (view) clock.getState().setLast(lastStepOf(view));
    useResults.setState(view?.code ? { ...results, progress: view.code.progress } : results);
    searchOn();
  },
  onFailure,
});

const requestTurn = latestWins({
  ask: async (setup: CompilerSetup) => ({ setup, ...(await askEngine('searchOn', setup)) }),
  onAnswer({ setup, progress, operations }) {
    const { view, isStopped } = useResults.getState();
    if (setup !== currentSetup() || isStopped) return;
    // Shorter code comes with its own progress, so the bar never ends before the last code is up.
    if (operations !== view?.code?.operations) return requestView(setup);
    useResults.setState({ progress });
    searchOn();
  },
  onFailure,
});

/** The search runs in turns that are asked for one by one, so stopping is just not asking again. */
function searchOn(): void {
  const { view, problem, answered, progress, isStopped } = useResults.getState();
  if (view?.code && !problem && progress < 1 && !isStopped && answered === currentSetup())
    requestTurn(answered);
}

export function setStopped(isStopped: boolean): void {
  useResults.setState({ isStopped });
  searchOn();
}

/** These change how the code is written out, but not the code. */
const WORDING: string[] = ['name', 'title', 'language'];

requestView(currentSetup());
compilerDocument.subscribe(({ value }, previous) => {
  const fields = Object.keys(value) as (keyof CompilerSetup)[];
  if (fields.some((field) => value[field] !== previous.value[field] && !WORDING.includes(field))) {
    clock.getState().rewind();
    useResults.setState({ isStopped: false, failure: undefined });
  }
  requestView(value);
});

export const applyEdit = createEditQueue<CompilerSetup, CompilerEdit>(
  compilerDocument,
  (setup, edit) => askEngine('editCompiler', setup, edit),
  onFailure,
);
