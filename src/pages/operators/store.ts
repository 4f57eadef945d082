import { create } from 'zustand';
import { DEFAULT_OPERATORS, type Edit, type OperatorsSetup } from '../../engine/operators/setup.ts';
import type { Card, ExhibitView } from '../../engine/operators/view/types.ts';
import type { Sheet } from '../../engine/sheets/types.ts';
import { createClock } from '../../state/clock.ts';
import { followSheet } from '../../views/sheet/sheetClock.ts';
import { engineFor } from '../../worker/client.ts';
import { latestWins } from '../../worker/latest.ts';
import { operatorsDocument } from './saved.ts';

export const askEngine = engineFor('operators');

interface Results {
  cards: Card[];
  view?: ExhibitView;
  /** The last good picture. While `view` has none of its own, this one is stale. */
  sheet?: Sheet;
  /** A fault of ours, not of the input, for the error boundary. */
  failure?: unknown;
}

export const useResults = create<Results>(() => ({ cards: [] }));
export const clock = createClock();
export const change = operatorsDocument.getState().edit;
export const currentSetup = () => operatorsDocument.getState().value;
export const fail = (failure: unknown) => useResults.setState({ failure });

/** What was there stays in the drafts, and Undo leads back to it. */
export function openUnit(unit: string, edit?: Edit): void {
  operatorsDocument.getState().open({ ...DEFAULT_OPERATORS, unit, ...edit });
}

let isNewSubject = true;

async function resultsFor(setup: OperatorsSetup) {
  const view = await askEngine('exhibitView', setup);
  const { view: before, sheet: last } = useResults.getState();
  // A unit that opens on a mistake has no last good picture to leave up.
  return {
    view,
    sheet: view.sheet ?? (before?.id === view.id ? last : await askEngine('usualSheet', view.id)),
    setup,
  };
}

const request = latestWins({
  ask: resultsFor,
  onAnswer({ view, sheet, setup }) {
    followSheet(clock, sheet, isNewSubject, useResults.getState().sheet);
    if (setup === currentSetup()) isNewSubject = false;
    useResults.setState({ view, sheet });
  },
  onFailure: fail,
  // A drag asks more often than the engine answers, and the picture must still follow it.
  keepsOvertaken: () => true,
});

function refresh(setup: OperatorsSetup): void {
  if (setup.unit !== '') request(setup);
}

askEngine('cards').then((cards) => useResults.setState({ cards }), fail);
refresh(currentSetup());
operatorsDocument.subscribe(({ value, cause }, { value: before }) => {
  if (cause === 'open' || value.unit !== before.unit || value.view !== before.view) isNewSubject = true;
  if (value.unit === '') useResults.setState({ view: undefined, sheet: undefined });
  useResults.setState({ failure: undefined });
  refresh(value);
});
