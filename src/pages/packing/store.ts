import { create } from 'zustand';
import type { PackingSetup } from '../../engine/packing/setup.ts';
import type { PackingView } from '../../engine/packing/view/types.ts';
import type { Sheet } from '../../engine/sheets/types.ts';
import { createClock } from '../../state/clock.ts';
import { followSheet } from '../../views/sheet/sheetClock.ts';
import { engineFor } from '../../worker/client.ts';
import { latestWins } from '../../worker/latest.ts';
import { packingDocument } from './saved.ts';

const askEngine = engineFor('packing');

interface Results {
  view?: PackingView;
  /** The last good picture. While `view` has none of its own, this one is stale. */
  sheet?: Sheet;
  /** A fault of ours, not of the input, for the error boundary. */
  failure?: unknown;
}

export const useResults = create<Results>(() => ({}));
export const clock = createClock();
export const change = packingDocument.getState().edit;
export const currentSetup = () => packingDocument.getState().value;

let isNewSubject = true;

const request = latestWins({
  async ask(setup: PackingSetup) {
    const view = await askEngine('packingView', setup);
    const { view: before, sheet: last } = useResults.getState();
    return {
      view,
      setup,
      sheet: view.sheet ?? (before?.panel === view.panel ? last : await askEngine('usualSheet', view.panel)),
    };
  },
  onAnswer({ view, sheet, setup }) {
    followSheet(clock, sheet, isNewSubject, useResults.getState().sheet);
    if (setup === currentSetup()) isNewSubject = false;
    useResults.setState({ view, sheet, failure: undefined });
  },
  onFailure: (failure) => useResults.setState({ failure }),
  // A drag asks more often than the engine answers, and the picture must still follow it.
  keepsOvertaken: () => true,
});

request(currentSetup());
packingDocument.subscribe(({ value, cause }, { value: before }) => {
  if (cause === 'open' || value.panel !== before.panel || value.method !== before.method) isNewSubject = true;
  request(value);
});
