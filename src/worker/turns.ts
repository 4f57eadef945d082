import { resumable } from '../engine/cache.ts';
import type { IsTimeUp, Turn, Work, WorkTurn } from '../engine/turns.ts';

/** Long work comes back after this long, so that the page can show progress and Stop answers at once. */
const TURN_MS = 25;
/** Work that ends within this many turns shows no progress, and is finished even if it has been overtaken. */
const QUIET_TURNS = 12;

/** Starts a turn, and returns the test for its end. */
export function startTurn(): IsTimeUp {
  const end = performance.now() + TURN_MS;
  return () => performance.now() > end;
}

/** For plain data. A text of a megabyte is compared where it lies, with no copy. */
function isSame(one: unknown, other: unknown): boolean {
  if (!(one instanceof Object && other instanceof Object)) return one === other;
  const names = new Set([...Object.keys(one), ...Object.keys(other)]);
  return [...names].every((name) => isSame(Reflect.get(one, name), Reflect.get(other, name)));
}

/** Makes a job of long work. Each call does one turn, and a call with the same setup goes on from the last. */
export function jobInTurns<Setup, Value, Report>(
  start: (setup: Setup) => Work<Value, Report>,
): (setup: Setup) => WorkTurn<Value, Report> {
  let last: { setup: Setup; resume: () => IteratorResult<Report, Value> } | undefined;
  return (setup) => {
    // Each call brings a new copy of the setup.
    if (!last || !isSame(last.setup, setup)) last = { setup, resume: resumable(start(setup)) };
    const isTimeUp = startTurn();
    for (;;) {
      const { value, done } = last.resume();
      if (done) return { value, isDone: true };
      if (isTimeUp()) return { value, isDone: false };
    }
  };
}

/** For the page's thread. It asks for turns until the work is done, or until `onTurn` returns false. */
export async function inTurns<Value>(
  ask: () => Promise<Turn<Value>>,
  onTurn: (value: Value, isDone: boolean) => boolean,
): Promise<void> {
  let turn: Turn<Value>;
  do turn = await ask();
  while (onTurn(turn.value, turn.isDone) && !turn.isDone);
}

/** For the page's thread: the result of a job in turns, or nothing if `goesOn` says no first. */
export async function resultOf<Value, Report>(
  ask: () => Promise<WorkTurn<Value, Report>>,
  goesOn: (report: Report) => boolean = () => true,
): Promise<Value | undefined> {
  for (let turns = 1; ; turns++) {
    const turn = await ask();
    if (turn.isDone) return turn.value;
    if (turns >= QUIET_TURNS && !goesOn(turn.value)) return undefined;
  }
}
