import { memoizeLast } from '../../engine/cache.ts';
import { withId } from '../../engine/dialects/catalogue.ts';
import type { Outcome } from '../../engine/errors.ts';
import { attempt, attemptWork } from '../../engine/errors.ts';
import { LANGUAGES, type Language, loadLanguage } from '../../engine/programs/languages.ts';
import type { Display } from '../../engine/samples/sample.ts';
import type { Turn, WorkTurn } from '../../engine/turns.ts';
import type { BitName } from '../../figures/instruction/data.ts';
import { explaining } from '../../present/stepper/meaning.ts';
import { openingSession, openSession } from '../../present/stepper/opening.ts';
import { dialectView, exampleOf } from '../../present/stepper/reference.ts';
import type { Session, ViewRequest } from '../../present/stepper/session.ts';
import type { RunSetup } from '../../present/stepper/setup.ts';
import { DEFAULT_RUN } from '../../present/stepper/setup.ts';
import type { RunView } from '../../present/stepper/types.ts';
import { jobInTurns, startTurn } from '../turns.ts';

export { library, sampleView } from '../../present/stepper/library.ts';

const openIn = memoizeLast((isa: Language) => jobInTurns((setup: RunSetup) => openingSession(setup, isa)));

/** An instruction set's table is fetched when a job first names it. */
async function open(setup: RunSetup): Promise<WorkTurn<Outcome<Session>>> {
  const entry = attempt('source', () => withId(LANGUAGES, setup.isa));
  return entry.ok
    ? openIn(await entry.value.load())(setup)
    : { isDone: true, value: { ok: false, problems: entry.problems } };
}

export async function viewRun(setup: RunSetup, request: ViewRequest): Promise<WorkTurn<Outcome<RunView>>> {
  const opened = await open(setup);
  if (!opened.isDone) return opened;
  const { ok, value, problems } = opened.value;
  return {
    isDone: true,
    value: ok ? { ok, value: value.view(request, startTurn()), problems } : { ok, problems },
  };
}

/** The last step of a short program, without disturbing the run that is open. */
export async function viewExample(setup: RunSetup, display: Display) {
  const session = openSession(setup, await loadLanguage(setup.isa)).value;
  return session?.view({ ...display, step: setup.maxSteps, breakpoints: [] }, startTurn());
}

/** An unknown name is reported by the run, and the first instruction set stands in for it. */
export async function viewDialect(id: string) {
  return dialectView(
    await (attempt('source', () => withId(LANGUAGES, id)).value ?? withId(LANGUAGES, DEFAULT_RUN.isa)).load(),
  );
}

export async function exampleOfForm(isa: string, key: string) {
  return exampleOf(await loadLanguage(isa), key);
}

export async function exampleArguments(setup: RunSetup): Promise<WorkTurn<string | undefined>> {
  const opened = await open(setup);
  return opened.isDone ? { isDone: true, value: opened.value.value?.exampleArguments() } : opened;
}

export async function runOn(setup: RunSetup, from: number, lines: number[]): Promise<Turn<number>> {
  const opened = await open(setup);
  if (!opened.isDone) return { value: from, isDone: false };
  return opened.value.value?.runOn(from, lines, startTurn()) ?? { value: from, isDone: true };
}

export async function traceBit(setup: RunSetup, bit: BitName, display: Display) {
  const opened = await open(setup);
  if (!opened.isDone) return opened;
  return opened.value.value?.trace(bit, display, startTurn()) ?? { value: undefined, isDone: true };
}

const explainIn = memoizeLast((language: Language) =>
  jobInTurns(({ setup, other }: { setup: RunSetup; other: string }) =>
    attemptWork('source', explaining(setup, language, other)),
  ),
);

/** What a function of C does, and whether `other` does the same. */
export async function explain(setup: RunSetup, other: string) {
  return explainIn(await loadLanguage('c'))({ setup, other });
}
