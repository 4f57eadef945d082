import { range } from '../bits/word.ts';
import { MAX_LETTERED_STEPS } from '../limits.ts';
import type { Work } from '../turns.ts';
import type { History } from './history.ts';
import type { Register } from './operation.ts';
import { CONSTANT, MIXED, Origins } from './origins.ts';

const MAX_CANDIDATES = 4;

/** A permutation that a program performs for every value of its data. Words are listed most significant first. */
export interface PerformedPermutation {
  from: Register[];
  to: Register[];
  gather: number[];
}

/** The registers that are read as data before they are written, and those written, the latest first. */
function usageOf(history: History): { read: Register[]; written: Register[] } {
  const read = new Set<Register>();
  const written = new Set<Register>();
  for (let step = 1; step <= history.totals.steps; step++) {
    const { executed } = history.record(step);
    for (const { sources, operation } of executed) {
      const data = sources.filter((_, index) => !operation.controls?.includes(index));
      for (const source of data) {
        if (source.kind === 'register' && source.fixed === undefined && !written.has(source))
          read.add(source);
      }
    }
    for (const { target, isSideEffect } of executed) {
      if (target.kind !== 'register' || isSideEffect) continue;
      written.delete(target);
      written.add(target);
    }
  }
  return { read: [...read], written: [...written].reverse() };
}

function byIndex(one: Register, other: Register): number {
  return one.index - other.index;
}

/** Takes the latest-written registers that between them hold every data bit once. */
function permutationIn(origins: Origins, written: Register[]): PerformedPermutation | undefined {
  const words = origins.words.flatMap(({ place, first }) =>
    place.kind === 'register' ? { register: place, first } : [],
  );
  if (origins.pathDependsOnData || words.length < origins.words.length) return undefined;
  const taken = new Set<number>();
  const untouched = words.map(({ register }) => register).filter((register) => !written.includes(register));
  const holdsData = (register: Register) =>
    origins.at(register, origins.steps).some((origin) => origin !== CONSTANT);
  const to = [...written, ...untouched].filter((register) => {
    const bits = origins.at(register, origins.steps);
    if (new Set(bits).size < bits.length || bits.some((origin) => origin < 0 || taken.has(origin)))
      return false;
    for (const origin of bits) taken.add(origin);
    return true;
  });
  // If the last word made from the data is not part of the answer, the program went on to do something else.
  const latest = written.find(holdsData);
  const computes = written.some((register) => origins.at(register, origins.steps).includes(MIXED));
  if (computes || taken.size < origins.count || !latest || !to.includes(latest)) return undefined;

  words.sort((one, other) => byIndex(one.register, other.register));
  const inputBits = words
    .toReversed()
    .flatMap(({ first, register }) => range(register.width).map((bit) => first + bit));
  const outputBits = to
    .sort(byIndex)
    .toReversed()
    .flatMap((register) => origins.at(register, origins.steps));
  return {
    from: words.map(({ register }) => register),
    to,
    gather: outputBits.map((origin) => inputBits.indexOf(origin)),
  };
}

/** The data is the registers that hold letters. With none, each register that is read is tried in turn. */
export function* findPermutation(
  history: History,
  lettered: Origins | undefined,
): Work<PerformedPermutation | undefined> {
  if (history.end !== 'halted' || history.totals.steps > MAX_LETTERED_STEPS) return undefined;
  const { read, written } = usageOf(history);
  if (lettered) return permutationIn(lettered, written);
  for (const register of read.slice(0, MAX_CANDIDATES)) {
    const found = permutationIn(yield* Origins.of(history, [register]), written);
    // Without letters to say what the data is, a mere copy is no news.
    if (found?.gather.some((source, output) => source !== output)) return found;
  }
  return undefined;
}
