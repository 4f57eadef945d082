/** The engine has no clock, so its caller says when a turn is over. */
export type IsTimeUp = () => boolean;

/** Long work is done in turns. Each gives what has been reached so far. */
export interface Turn<Value> {
  value: Value;
  isDone: boolean;
}

/** How far one part of some long work has got. */
export interface Progress {
  /** Such as "Running the program". */
  task: string;
  done: number;
  /** What is counted, such as "instruction". */
  unit: string;
  /** Absent when it is not known beforehand. */
  total?: number;
}

/** Long work, written as a generator. It yields every few milliseconds, and its caller may pause or drop it there. */
export type Work<Value, Report = Progress> = Generator<Report, Value, void>;

/** One turn of such work: its result, or else its latest report. */
export type WorkTurn<Value, Report = Progress> =
  { isDone: true; value: Value } | { isDone: false; value: Report };

const ITEMS_BETWEEN_REPORTS = 1024;

/** For a loop over cheap items: whether it should yield before this one. */
export const isReportDue = (count: number) => count > 0 && count % ITEMS_BETWEEN_REPORTS === 0;

/** For work that is known to be short. */
export function toEnd<Value>(work: Work<Value, unknown>): Value {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** Like `map`, where each item is long work. */
export function* mapWork<Item, Value>(
  items: readonly Item[],
  workFor: (item: Item, index: number) => Work<Value>,
): Work<Value[]> {
  const values: Value[] = [];
  for (const [index, item] of items.entries()) values.push(yield* workFor(item, index));
  return values;
}

/** The same work, with its reports rewritten. */
export function* reporting<Value, Report>(
  work: Work<Value>,
  rewrite: (progress: Progress) => Report,
): Work<Value, Report> {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
    yield rewrite(next.value);
  }
}

/** Tells apart work that is done several times over. */
export const asTask = <Value>(task: string, work: Work<Value>) =>
  reporting(work, (progress) => ({ ...progress, task }));
