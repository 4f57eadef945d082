import { sum } from 'd3-array';
import type { Mapping } from '../../permutation/mapping.ts';
import { blocksFor, vectorCodeFor } from '../vector/candidates.ts';
import { type Candidate, Ranking } from './ranking.ts';
import { type SearchOptions, shapeOf } from './request.ts';
import { type Found, searchWord } from './searchWord.ts';
import { type Split, splitsOf } from './splits.ts';
import { byTables } from './tables.ts';

/** The best candidate so far. */
export interface SearchResult extends Candidate {
  /** The best of each method, the best of all first. */
  candidates: Candidate[];
  /** From 0 to 1. */
  progress: number;
}

/**
 * Yields ever better code for a mapping, the first at once, and its progress in between. Every result is proved
 * before it is given. The same request always yields the same results.
 */
export function* searchCode(mapping: Mapping, options: SearchOptions): Generator<SearchResult> {
  const shape = shapeOf(mapping, options);
  const ranking = new Ranking(shape, options.tables ?? false);
  const splits = splitsOf(shape);
  const allTasks = sum(splits, (split) => split.tasks.length);

  function report(progress: number): SearchResult {
    const candidates = ranking.candidates();
    return { ...candidates[0], candidates, progress };
  }
  const offered = new WeakSet<Found>();
  /** `found` has the plans of each task. Where there is one task, each of its methods gives a candidate. */
  function consider({ method, join }: Split, found: Found[][]): void {
    if (method) {
      ranking.offer(method, join(found.map(([best]) => best)));
      return;
    }
    for (const plan of found[0].filter((plan) => !offered.has(plan))) {
      offered.add(plan);
      ranking.offer(plan.method, join([plan]));
    }
  }

  const running = splits.map((split) => {
    const searches = split.tasks.map((task) => searchWord(task, split.effort));
    const found = searches.map((search): Found[] => search.next().value.found);
    consider(split, found);
    return { split, searches, found };
  });
  if (options.tables) ranking.offer('tables', byTables(shape));
  yield report(0);

  for (const { method, code, items } of [
    ...vectorCodeFor(shape),
    ...(options.hasArrays ? blocksFor(shape) : []),
  ]) {
    ranking.offer(method, code, items);
    yield report(0);
  }

  let tasksDone = 0;
  for (const { split, searches, found } of running) {
    for (const [index, search] of searches.entries()) {
      for (const turn of search) {
        const isBetter = turn.found !== found[index];
        found[index] = turn.found;
        if (isBetter && searches.length === 1) consider(split, found);
        yield report((tasksDone + turn.progress) / allTasks);
      }
      tasksDone++;
    }
    consider(split, found);
  }
  yield report(1);
}
