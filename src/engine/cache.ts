import type { Work } from './turns.ts';

/** Keeps the last answer, for a caller that asks the same many times running, as a drag does. */
export function memoizeLast<Args extends unknown[], Value>(
  work: (...args: Args) => Value,
): (...args: Args) => Value {
  let last: { args: Args; value: Value } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, index) => arg === args[index])) last = { args, value: work(...args) };
    return last.value;
  };
}

/** A generator gives its result or its error only once. The function returned here goes on giving it. */
export function resumable<Value, Report>(work: Work<Value, Report>): () => IteratorResult<Report, Value> {
  let end: IteratorReturnResult<Value> | undefined;
  let failure: { error: unknown } | undefined;
  return () => {
    if (failure) throw failure.error;
    try {
      const next = end ?? work.next();
      if (next.done) end = next;
      return next;
    } catch (error) {
      failure = { error };
      throw error;
    }
  };
}

/** As `memoizeLast`, for long work. If one caller drops it half done, the next goes on from there. */
export function memoizeLastWork<Args extends unknown[], Value, Report>(
  start: (...args: Args) => Work<Value, Report>,
): (...args: Args) => Work<Value, Report> {
  const shared = memoizeLast((...args: Args) => resumable(start(...args)));
  return function* (...args) {
    const resume = shared(...args);
    for (;;) {
      const next = resume();
      if (next.done) return next.value;
      yield next.value;
    }
  };
}
