import { create } from 'zustand';
import type { Sheet, SheetView } from '../engine/sheets/types.ts';
import { createClock } from '../state/clock.ts';
import type { createDocument } from '../state/document.ts';
import { followSheet } from '../views/sheet/sheetClock.ts';
import { latestWins } from '../worker/latest.ts';

interface Results {
  view?: SheetView;
  /** The last good picture. While `view` has none of its own, this one is stale. */
  sheet?: Sheet;
  /** A fault of ours, not of the input, for the error boundary. */
  failure?: unknown;
}

interface SheetSource<Setup extends object> {
  document: ReturnType<typeof createDocument<Setup>>;
  viewOf: (setup: Setup) => Promise<SheetView>;
  /** The same subject with no mistake, for a page that opens on one. */
  mended: (setup: Setup) => Setup;
  /** A change in one of these starts the picture afresh. */
  subjects: (keyof Setup)[];
}

/** Keeps a page's sheet in step with its document. */
export function createSheetStore<Setup extends object>({
  document,
  viewOf,
  mended,
  subjects,
}: SheetSource<Setup>) {
  const useResults = create<Results>(() => ({}));
  const clock = createClock();
  let isNewSubject = true;
  const request = latestWins({
    async ask(setup: Setup) {
      const view = await viewOf(setup);
      const { view: before, sheet: last } = useResults.getState();
      return {
        view,
        setup,
        sheet: view.sheet ?? (before?.subject === view.subject ? last : (await viewOf(mended(setup))).sheet),
      };
    },
    onAnswer({ view, sheet, setup }) {
      followSheet(clock, sheet, isNewSubject, useResults.getState().sheet);
      if (setup === document.getState().value) isNewSubject = false;
      useResults.setState({ view, sheet, failure: undefined });
    },
    onFailure: (failure) => useResults.setState({ failure }),
    // A drag asks more often than the engine answers, and the picture must still follow it.
    keepsOvertaken: () => true,
  });
  request(document.getState().value);
  document.subscribe(({ value, cause }, { value: before }) => {
    if (cause === 'open' || subjects.some((name) => value[name] !== before[name])) isNewSubject = true;
    request(value);
  });
  return { useResults, clock };
}
