import { createClock } from '../../browser/clock.ts';
import { createPageStore } from '../../browser/pageStore.ts';
import { DEFAULT_FORMATS, type FormatsSetup } from '../../present/formats/setup.ts';
import type { FormatsView } from '../../present/formats/types.ts';
import { engineFor } from '../../worker/client.ts';
import { formatsDocument } from './saved.ts';

export const askEngine = engineFor('formats');
export const clock = createClock();

export const { useResults, useView, useSetup, useIsStale, useProblem, currentSetup, change, fail } =
  createPageStore<FormatsSetup, FormatsView>({
    document: formatsDocument,
    clock,
    compute: (setup) => askEngine('formatsView', setup),
    fits: (last, { view }) => last.view === view,
    standIn: async ({ view }) => (await askEngine('formatsView', { ...DEFAULT_FORMATS, view })).value,
    subjects: ['view', 'scheme'],
    onView({ figure, opensAt = 0 }, before, isNewSubject) {
      const { time, setLast, rest } = clock.getState();
      // An edit keeps the finished picture in view, though the number of steps may change.
      const wasAtRest = before?.opensAt !== undefined && time === before.opensAt;
      setLast((figure?.steps.length ?? 1) - 1);
      clock.setState({ opensAt });
      if (isNewSubject || wasAtRest) rest(opensAt);
    },
    keepsOvertaken: () => true,
  });
