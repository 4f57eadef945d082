import { createClock } from '../../browser/clock.ts';
import { createPageStore } from '../../browser/pageStore.ts';
import { followingFigure } from '../../figures/panels/following.ts';
import { DEFAULT_OPERATORS, type Edit, type OperatorsSetup } from '../../present/operators/setup.ts';
import type { CatalogueEntryView, Gallery } from '../../present/operators/types.ts';
import { engineFor } from '../../worker/client.ts';
import { operatorsDocument } from './saved.ts';

export const askEngine = engineFor('operators');
export const clock = createClock();

export const { useResults, useView, useSetup, currentSetup, change, fail } = createPageStore<
  OperatorsSetup,
  CatalogueEntryView,
  { gallery: Gallery }
>({
  ...followingFigure(clock),
  document: operatorsDocument,
  extra: { gallery: { cards: [], studies: [] } },
  compute: async (setup) => (setup.unit === '' ? undefined : askEngine('catalogueEntryView', setup)),
  fits: ({ id }, { unit }) => id === unit,
  async standIn({ unit }) {
    const { value } = await askEngine('catalogueEntryView', { ...DEFAULT_OPERATORS, unit });
    // A unit that does not exist has no figure of its own.
    return value && { ...value, figure: value.figure ?? (await askEngine('defaultFigure', value.id)) };
  },
  subjects: ['unit', 'view'],
  onNewSubject() {
    // After the gallery, the last unit must not show before the next.
    if (currentSetup().unit === '') useResults.setState({ view: undefined, partial: undefined });
  },
});

/** What was there stays in the drafts, and Undo leads back to it. */
export function openUnit(unit: string, edit?: Edit): void {
  operatorsDocument.getState().open({ ...DEFAULT_OPERATORS, unit, ...edit });
}

askEngine('gallery').then((gallery) => useResults.setState({ gallery }), fail);

/** A unit's id means nothing to an audience. */
export const caption = () => useResults.getState().view?.design.title;
