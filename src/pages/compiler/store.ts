import { createClock } from '../../browser/clock.ts';
import { download } from '../../browser/download.ts';
import { createEditQueue } from '../../browser/editQueue.ts';
import { notify } from '../../browser/notices.ts';
import { createPageStore } from '../../browser/pageStore.ts';
import type { CompilerEdit, CompilerSetup } from '../../present/compiler/setup.ts';
import type { CompilerView } from '../../present/compiler/types.ts';
import { engineFor } from '../../worker/client.ts';
import { inTurns } from '../../worker/turns.ts';
import { compilerDocument, defaults } from './saved.ts';

const askEngine = engineFor('compiler');
export const clock = createClock();

/** These change how the code is written out, but not the code. */
const FORMATTING: string[] = ['name', 'title', 'language'];
const SUBJECTS = (Object.keys(defaults) as (keyof CompilerSetup)[]).filter(
  (field) => !FORMATTING.includes(field),
);

/** Looking at another view or candidate does not undo Stop. */
const searchIn = (setup: CompilerSetup): string =>
  JSON.stringify(
    SUBJECTS.filter((field) => field !== 'view' && field !== 'candidate').map((field) => setup[field]),
  );
let stoppedSearch = '';

function lastStepOf({ code, derivation }: CompilerView): number {
  if (derivation?.network) return derivation.network.steps.length - 1;
  return (code ?? derivation?.walkthrough)?.frames.length ?? 0;
}

const store = createPageStore({
  document: compilerDocument,
  clock,
  extra: { progress: 0, isStopped: false },
  compute: (setup) => askEngine('viewCompiler', setup),
  fits: (view, setup) => view[setup.view === 'candidates' ? 'code' : setup.view] !== undefined,
  standIn: async ({ view }) => (await askEngine('viewCompiler', { ...defaults, view })).value,
  subjects: SUBJECTS,
  onNewSubject(): void {
    clock.getState().rewind();
    if (searchIn(currentSetup()) !== stoppedSearch) useResults.setState({ isStopped: false });
  },
  onView(view): void {
    clock.getState().setLast(lastStepOf(view));
    if (view.code) useResults.setState({ progress: view.code.ranking?.progress ?? 1 });
    search();
  },
});

export const { useResults, useView, useSetup, useIsStale, useProblem, change } = store;
const { currentSetup, refresh, fail } = store;

let latestSearch = 0;

/** Searches on until the setup changes, the user stops it, or there is better code to show. */
function search(): void {
  const { view, isStale, answered: setup, progress, isStopped } = useResults.getState();
  const own = ++latestSearch;
  const shown = view?.code?.ranking?.summary;
  if (!shown || isStale || progress >= 1 || isStopped || setup !== currentSetup()) return;
  inTurns(
    () => askEngine('searchOn', setup),
    ({ progress, summary }) => {
      if (own !== latestSearch || setup !== currentSetup()) return false;
      // Better code comes with its own progress, so the bar never ends before the last code is up.
      if (summary === shown) useResults.setState({ progress });
      else refresh();
      return summary === shown;
    },
  ).catch(fail);
}

export function setStopped(isStopped: boolean): void {
  stoppedSearch = searchIn(currentSetup());
  useResults.setState({ isStopped });
  search();
}

export function downloadTiming(): void {
  askEngine('timingProgram', currentSetup())
    .then(({ fileName, source, command }) => {
      download(fileName, source);
      notify(`To check and time the candidates in C, run: ${command}`);
    })
    .catch(fail);
}

export const applyEdit = createEditQueue<CompilerSetup, CompilerEdit>(
  compilerDocument,
  (setup, edit) => askEngine('editCompiler', setup, edit),
  fail,
);
