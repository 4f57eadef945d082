import { createClock } from '../../browser/clock.ts';
import { createPageStore } from '../../browser/pageStore.ts';
import type { Progress } from '../../engine/turns.ts';
import { DEFAULT_FORMATS, type FormatsSetup } from '../../present/formats/setup.ts';
import type { FormatsView } from '../../present/formats/types.ts';
import { engineFor } from '../../worker/client.ts';
import { resultOf } from '../../worker/turns.ts';
import { formatsDocument } from './saved.ts';

export const askEngine = engineFor('formats');
export const clock = createClock();

function compute(setup: FormatsSetup, goesOn?: (progress: Progress) => boolean) {
  return setup.view === 'code'
    ? resultOf(() => askEngine('codeTurn', setup), goesOn)
    : askEngine('formatsView', setup);
}

export const { useResults, useView, useSetup, useIsStale, useProblem, currentSetup, change, fail } =
  createPageStore<FormatsSetup, FormatsView, object, Progress>({
    document: formatsDocument,
    clock,
    compute,
    fits: (last, { view }) => last.view === view,
    standIn: async ({ view }) => (await compute({ ...DEFAULT_FORMATS, view }))?.value,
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
