import { create } from 'zustand';
import type { Outcome, Problem } from '../engine/errors.ts';
import type { Clock } from './clock.ts';
import { type DocumentStore, useFields } from './document.ts';
import { latestWins } from './latestWins.ts';

/** What the engine last said about a page's document. */
export interface Results<Setup, View, Report> {
  /** The last good view. While `isStale`, it is of an earlier setup, or of an example. */
  view?: View;
  isStale: boolean;
  /** While `isStale`: as much of the current view as could be made, such as its form. */
  partial?: View;
  problems: Problem[];
  /** The setup that these results are for. */
  answered?: Setup;
  /** The latest report of long work that is under way, or was stopped. Meanwhile `view` is of an earlier setup. */
  unfinished?: Report;
  isPaused?: boolean;
  /** A fault of ours, not of the input, for the error boundary. */
  failure?: unknown;
}

export interface PageSource<Setup, View, Extra, Report> {
  document: DocumentStore<Setup>;
  clock: Clock;
  /** The page's own state that is not worth saving. */
  extra?: Extra;
  /**
   * Returns nothing while the setup has nothing to show. Long work gives its progress to `goesOn` between turns, and
   * returns nothing if that says no.
   */
  compute: (setup: Setup, goesOn: (report: Report) => boolean) => Promise<Outcome<View> | undefined>;
  /** Whether an earlier view may stay up while this setup has a mistake. By default any may. */
  fits?: (view: View, setup: Setup) => boolean;
  /** Is shown for a mistake when no earlier view fits, as when a page opens on one. */
  standIn?: (setup: Setup) => Promise<View | undefined>;
  /** A change in one of these, like opening something, brings steps that have nothing to do with the old ones. */
  subjects?: (keyof Setup)[];
  /** By default it rewinds the clock. */
  onNewSubject?: () => void;
  /** Fits the clock to a view, once that is in the store. */
  onView: (view: View, before: View | undefined, isNewSubject: boolean) => void;
  /** For a drag or a fast clock, which ask more often than the engine answers. */
  keepsOvertaken?: () => boolean;
}

/** Keeps a page's view in step with its document. */
export function createPageStore<Setup extends object, View, Extra extends object = object, Report = never>(
  source: PageSource<Setup, View, Extra, Report>,
) {
  const { document, clock, compute, standIn, onView, keepsOvertaken } = source;
  const { fits = () => true, subjects = [], onNewSubject = clock.getState().rewind } = source;
  type Answer = Results<Setup, View, Report>;
  const useResults = create<Answer & Extra>(() => ({
    ...(source.extra as Extra),
    isStale: false,
    problems: [],
  }));
  const update = (changes: Partial<Answer>) => useResults.setState(changes as Partial<Answer & Extra>);
  const currentSetup = () => document.getState().value;
  const fail = (failure: unknown) => update({ failure });
  let isNewSubject = true;

  async function ask(): Promise<Answer | undefined> {
    const answered = currentSetup();
    if (useResults.getState().isPaused) update({ isPaused: false });
    const outcome = await compute(answered, (unfinished) => {
      update({ unfinished });
      return answered === currentSetup() && !useResults.getState().isPaused;
    });
    if (!outcome) return undefined;
    const { ok, value, problems } = outcome;
    if (ok) return { view: value, isStale: false, partial: undefined, problems, answered };
    const last = useResults.getState().view;
    const view = last && fits(last, answered) ? last : await standIn?.(answered);
    return { view, isStale: true, partial: value, problems, answered };
  }

  function onAnswer(answer?: Answer): void {
    if (!answer) return;
    const before = useResults.getState().view;
    update({ ...answer, unfinished: undefined });
    if (answer.view) onView(answer.view, before, isNewSubject);
    if (answer.answered === currentSetup()) isNewSubject = false;
  }

  const refresh = latestWins<void, Answer | undefined>({ ask, onAnswer, onFailure: fail, keepsOvertaken });

  document.subscribe(({ value, cause }, { value: before }) => {
    if (cause === 'open' || subjects.some((field) => value[field] !== before[field])) {
      isNewSubject = true;
      onNewSubject();
    }
    if (useResults.getState().failure) update({ failure: undefined });
    refresh();
  });
  // The page's module has yet to finish loading, and `compute` may use what it exports.
  queueMicrotask(refresh);

  return {
    useResults,
    currentSetup,
    change: document.getState().edit,
    refresh,
    fail,
    /** Stop and Go on, for long work. */
    setPaused(isPaused: boolean): void {
      update({ isPaused });
      if (!isPaused) refresh();
    },
    /** For the page's top component: a failure goes from here to the error boundary. */
    useView(): View | undefined {
      const failure = useResults((results) => results.failure);
      const view = useResults((results) => results.view);
      if (failure) throw failure;
      return view;
    },
    /** The caller is redrawn only when one of the fields that it names changes. */
    useSetup: <Field extends keyof Setup>(...fields: Field[]) => useFields(document, fields),
    useIsStale: () => useResults(({ isStale }) => isStale),
    useProblem: (field: string) =>
      useResults(({ problems }) => problems.find((problem) => problem.field === field)),
  };
}
