import opening from 'virtual:opening-view';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { beforeFirstIdle, during } from '../../browser/activity.ts';
import { createClock } from '../../browser/clock.ts';
import { createEditQueue } from '../../browser/editQueue.ts';
import { createPageStore } from '../../browser/pageStore.ts';
import type { Outcome } from '../../engine/errors.ts';
import { MAX_DRAWN_BITS } from '../../engine/limits.ts';
import { canHaveWidth, fittingWidth } from '../../engine/networks/options.ts';
import type { NetworkEdit } from '../../present/networks/edits.ts';
import { DEFAULT_SETUP, FOR_NEW_NETWORK, modesOf, specOf } from '../../present/networks/setup.ts';
import type { NetworkView } from '../../present/networks/types.ts';
import { engineFor } from '../../worker/client.ts';
import { type NetworksState, networksDocument, savedNetworks } from './saved.ts';

export const askEngine = engineFor('networks');
export const clock = createClock();

async function compute(setup: NetworksState): Promise<Outcome<NetworkView>> {
  if (!opening || useResults.getState().view || !shallow<object>(setup, savedNetworks.defaults))
    return askEngine('viewNetwork', setup);
  // The worker starts once the picture is up, so that it is ready for the first edit.
  beforeFirstIdle(() => void askEngine('viewNetwork', setup).catch(fail));
  return during('working', Promise.resolve(opening));
}

const store = createPageStore({
  document: networksDocument,
  clock,
  compute,
  fits: ({ facts }, { mode }) => (facts === undefined) === (mode === 'mask'),
  standIn: async ({ mode }) => (await askEngine('viewNetwork', { ...DEFAULT_SETUP, mode })).value,
  subjects: ['mode', 'pass'],
  onView({ trace, subject }, before) {
    // The same network with other switches keeps its place, so that an edit can be watched where it happens.
    if (before?.subject !== subject) clock.getState().rewind();
    clock.getState().setLast(trace.steps.length - 1);
  },
});

export const { useResults, useView, useSetup, useIsStale, useProblem, currentSetup, change } = store;
export const { fail } = store;

export const applyEdit = createEditQueue<NetworksState, NetworkEdit>(
  networksDocument,
  (setup, edit) => askEngine('editNetwork', setup, edit),
  fail,
);

/** What the next click in the picture does. It is not saved. */
export const usePointer = create<{ marksFaults: boolean; picked?: number }>(() => ({ marksFaults: false }));

networksDocument.subscribe(({ value, cause }, { value: before }) => {
  if (cause === 'open' || value.mode !== before.mode) usePointer.setState({ marksFaults: false });
  const dropsPick = (['perm', 'mode', 'drawing', 'network'] as const).some(
    (field) => value[field] !== before[field],
  );
  if (cause === 'open' || dropsPick) usePointer.setState({ picked: undefined });
});

/** Another network starts afresh, at the nearest size that it can have. */
export function chooseNetwork(changes: Partial<NetworksState>): void {
  const setup = { ...currentSetup(), ...changes };
  // A few requests fix no size, and a crossbar would shrink to fit them.
  const { facts } = useResults.getState().view ?? {};
  const ports =
    setup.ports ||
    (facts && !facts.isWhole && canHaveWidth(specOf(setup, facts.spec.width - 1)) ? facts.spec.width : 0);
  const fitted = ports && fittingWidth(specOf(setup, ports));
  const keepsMode =
    modesOf(setup).includes(setup.mode) && (setup.mode !== 'build' || setup.network === 'benes-merged');
  change({
    ...changes,
    ...FOR_NEW_NETWORK,
    middles: setup.network === 'clos' ? setup.middles : '',
    ports: fitted <= MAX_DRAWN_BITS ? fitted : 0,
    mode: keepsMode ? setup.mode : 'play',
  });
}
