import { createClock } from '../../browser/clock.ts';
import { createPageStore } from '../../browser/pageStore.ts';
import type { Outcome } from '../../engine/errors.ts';
import { DEFAULT_LANES, type LanesSetup } from '../../present/lanes/setup.ts';
import type { Study, WordView } from '../../present/lanes/types.ts';
import { engineFor } from '../../worker/client.ts';
import { lanesDocument } from './saved.ts';

export const askEngine = engineFor('lanes');
export const clock = createClock();

/** Each part stays while another is shown, so that going back to it is quick. The pictures have a store of their own. */
interface LanesView {
  word?: WordView;
  /** With the setup that it was made for, so that the two always agree. */
  study?: Study & { setup: LanesSetup };
}

/** The lines that the picture shows, if it shows any. */
export const formulaIn = ({ plain }: WordView, working: LanesSetup['working']) =>
  working === 'formula' ? plain?.lines : undefined;

async function compute(setup: LanesSetup): Promise<Outcome<LanesView> | undefined> {
  const { view } = useResults.getState();
  if (setup.view === 'pictures') return undefined;
  if (setup.view === 'word') {
    const { ok, value: word, problems } = await askEngine('wordView', setup);
    return { ok, value: { ...view, word }, problems };
  }
  const study = await (setup.view === 'triangle'
    ? askEngine('triangleStudy', setup.triangle)
    : askEngine('idiomStudy', setup));
  return { ok: true, value: { ...view, study: { ...study, setup } }, problems: [] };
}

export const { useResults, useView, useSetup, useIsStale, useProblem, currentSetup, change, fail } =
  createPageStore<LanesSetup, LanesView>({
    document: lanesDocument,
    clock,
    compute,
    fits: ({ word }) => word !== undefined,
    standIn: async () => ({ word: (await askEngine('wordView', DEFAULT_LANES)).value }),
    subjects: ['view', 'job', 'working', 'trick', 'kernel', 'machine', 'constant'],
    onView({ word, study }) {
      const { view, working } = currentSetup();
      const { setLast } = clock.getState();
      if (view === 'word' && word) setLast((formulaIn(word, working) ?? word.descriptions).length);
      else if (view === study?.setup.view) setLast(study.program.steps.length - 1);
    },
    keepsOvertaken: () => true,
  });
