import { createClock } from '../../browser/clock.ts';
import type { DocumentStore } from '../../browser/document.ts';
import { createPageStore } from '../../browser/pageStore.ts';
import type { Outcome, Problem } from '../../engine/errors.ts';
import type { WorkTurn } from '../../engine/turns.ts';
import { followingFigure } from '../../figures/panels/following.ts';
import type { TopicView } from '../../present/topics/types.ts';
import { resultOf } from '../../worker/turns.ts';

/** The store of a page whose views are topics. `field` holds the name of the topic that is shown. */
export function createTopicStore<Setup extends object>(
  { document, defaults }: { document: DocumentStore<Setup>; defaults: Setup },
  askTurn: (setup: Setup) => Promise<WorkTurn<Outcome<TopicView>, TopicView>>,
  field: keyof Setup,
  otherSubjects: (keyof Setup)[] = [],
) {
  const clock = createClock();
  const store = createPageStore<Setup, TopicView, object, TopicView>({
    ...followingFigure(clock),
    document,
    compute: (setup, goesOn) => resultOf(() => askTurn(setup), goesOn),
    fits: ({ subject }, setup) => subject === setup[field],
    standIn: async (setup) => (await resultOf(() => askTurn({ ...defaults, [field]: setup[field] })))?.value,
    subjects: [field, ...otherSubjects],
  });
  return { ...store, clock };
}

export type ShownTopic = TopicView & { problems: Problem[]; isStale: boolean; isPaused?: boolean };

/** The form is always the current one. The figure is the last good one, and there is none during long work. */
export function useTopic<Setup extends object>(
  store: ReturnType<typeof createTopicStore<Setup>>,
): ShownTopic | undefined {
  const view = store.useView();
  const { partial, problems, isStale, unfinished, isPaused } = store.useResults();
  if (unfinished) return { ...unfinished, problems: [], isStale: false, isPaused };
  const form = partial ?? view;
  return form && { ...form, figure: view?.figure, problems, isStale };
}
