import { attempt, BitloomError, type Outcome, type Problem } from '../engine/errors.ts';
import type { Work } from '../engine/turns.ts';
import type { LanesSetup } from './lanes/setup.ts';
import type { OperatorsSetup } from './operators/setup.ts';
import type { PackingSetup } from './packing/setup.ts';
import type { RunSetup } from './stepper/setup.ts';

/** Whether a page could draw a lesson's picture. Each page's code is loaded only if a picture needs it. */

/** Inputs are read before anything long is run, so work that goes on past this many reports has no mistake in them. */
const MOST_REPORTS = 20;

function problemsAtStart(work: Work<Outcome<unknown>, unknown>): Problem[] {
  for (let reports = 0; reports < MOST_REPORTS; reports++) {
    const next = work.next();
    if (next.done) return failuresOf(next.value);
  }
  return [];
}

const failuresOf = ({ ok, problems }: Outcome<unknown>) => (ok ? [] : problems);

/** Each takes the whole state of its page, which the reader of links has checked. */
const CHECKS: Record<string, (state: never) => Promise<Problem[]>> = {
  networks: async (state) => failuresOf((await import('./networks/view.ts')).viewNetwork(state)),
  async compiler(state) {
    const { readInput } = await import('./compiler/input.ts');
    return failuresOf(attempt('perm', () => readInput(state)));
  },
  async stepper(state: RunSetup) {
    const { loadLanguage } = await import('../engine/programs/languages.ts');
    const { openingSession } = await import('./stepper/opening.ts');
    // A link that names a sample has no text of its own.
    return state.source === '' ? [] : problemsAtStart(openingSession(state, await loadLanguage(state.isa)));
  },
  async lanes(state: LanesSetup) {
    return state.view === 'word' ? failuresOf((await import('./lanes/word/view.ts')).wordView(state)) : [];
  },
  formats: async (state) => failuresOf((await import('./formats/view.ts')).formatsView(state)),
  async operators(state: OperatorsSetup) {
    return state.unit === ''
      ? []
      : failuresOf((await import('./operators/view.ts')).catalogueEntryView(state));
  },
  async packing(state: PackingSetup) {
    await (await import('../engine/programs/languages.ts')).loadLanguage(state.isa);
    return problemsAtStart((await import('./packing/view.ts')).packingView(state));
  },
  media: async (state) => problemsAtStart((await import('./media/view.ts')).mediaView(state)),
  vectoriser: async (state) => problemsAtStart((await import('./vectoriser/view.ts')).vectoriserView(state)),
};

const ANSWERS_KEPT = 200;
const answers = new Map<string, Problem | undefined>();

/** An editor asks about every picture after each edit, so the answers are kept. */
export async function problemInState(state: object, page: string): Promise<Problem | undefined> {
  const key = page + JSON.stringify(state);
  if (answers.size > ANSWERS_KEPT) answers.clear();
  if (!answers.has(key)) answers.set(key, await firstProblem(page, state));
  return answers.get(key);
}

async function firstProblem(page: string, state: object): Promise<Problem | undefined> {
  try {
    return (await CHECKS[page]?.(state as never))?.[0];
  } catch (error) {
    // Such as the name of an instruction set that does not exist.
    if (error instanceof BitloomError) return { field: 'link', message: error.message };
    throw error;
  }
}
