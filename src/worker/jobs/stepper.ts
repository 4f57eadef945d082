import type { Isa } from '../../engine/assembler/isa.ts';
import { memoizeLast } from '../../engine/cache.ts';
import { ISAS, loadIsa, withId } from '../../engine/dialects/catalogue.ts';
import type { Outcome } from '../../engine/errors.ts';
import { attempt } from '../../engine/errors.ts';
import type { Display } from '../../engine/samples/sample.ts';
import type { Turn, WorkTurn } from '../../engine/turns.ts';
import type { BitName } from '../../figures/instruction/data.ts';
import { dialectView, exampleOf } from '../../present/stepper/reference.ts';
import type { Session } from '../../present/stepper/session.ts';
import { openingSession, openSession, type ViewRequest } from '../../present/stepper/session.ts';
import type { RunSetup } from '../../present/stepper/setup.ts';
import { DEFAULT_RUN } from '../../present/stepper/setup.ts';
import type { RunView } from '../../present/stepper/types.ts';
import { jobInTurns, startTurn } from '../turns.ts';

export { library, sampleView } from '../../present/stepper/library.ts';

const openIn = memoizeLast((isa: Isa) => jobInTurns((setup: RunSetup) => openingSession(setup, isa)));

/** An instruction set's table is fetched when a job first names it. */
async function open(setup: RunSetup): Promise<WorkTurn<Outcome<Session>>> {
  const entry = attempt('source', () => withId(ISAS, setup.isa));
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
  const session = openSession(setup, await loadIsa(setup.isa)).value;
  return session?.view({ ...display, step: setup.maxSteps, breakpoints: [] }, startTurn());
}

/** An unknown name is reported by the run, and the first instruction set stands in for it. */
export async function viewDialect(id: string) {
  return dialectView(
    await (attempt('source', () => withId(ISAS, id)).value ?? withId(ISAS, DEFAULT_RUN.isa)).load(),
  );
}

export async function exampleOfForm(isa: string, key: string) {
  return exampleOf(await loadIsa(isa), key);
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
