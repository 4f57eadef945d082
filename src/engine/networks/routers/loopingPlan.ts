import { max } from 'd3-array';
import { range } from '../../bits/word.ts';
import type { Path, Request, Topology } from '../topology.ts';
import { type BrokenLinks, hasFaults, isIntact } from './faults.ts';
import { PassInUse } from './freePaths.ts';
import { endsOf } from './halves.ts';
import { OnePassSearch } from './onePass.ts';
import { Budget, FEW_REQUESTS, type Plan, passesOf } from './plan.ts';
import { countSources } from './requests.ts';
import { solveLooping } from './solveLooping.ts';

/** A step takes one request through one level. */
const STEPS_FOR_FEW = 100_000;
const TRIES_FOR_MANY = 8;
const MAX_STEPS = 4_000_000;
/** Past this many requests, the search does not try every way to share them among several passes. */
const MAX_SHARED_OUT = 64;

/** Keeps the paths of `before` that avoid the faults, and puts each other request in the first pass that has a free path. */
function firstFit(topology: Topology, requests: readonly Request[], broken: BrokenLinks, before?: Plan) {
  const inUse: PassInUse[] = [];
  const paths: (Path | undefined)[] = requests.map(() => undefined);
  const passOf: (number | undefined)[] = requests.map(() => undefined);
  const passAt = (pass: number) => {
    inUse[pass] ??= new PassInUse(topology, broken);
    return inUse[pass];
  };
  const place = (request: number, path: Path, pass: number) => {
    passAt(pass).add(path);
    paths[request] = path;
    passOf[request] = pass;
  };

  before?.passes.forEach((members, pass) => {
    for (const request of members) {
      const path = before.paths[request];
      if (path && isIntact(path, broken)) place(request, path, pass);
    }
  });
  const emptyPass = new PassInUse(topology, broken);
  for (const request of range(requests.length).filter((index) => !paths[index])) {
    const path = endsOf(topology, requests[request]);
    if (!emptyPass.complete(path)) continue;
    let pass = 0;
    while (!passAt(pass).complete(path)) pass++;
    place(request, path, pass);
  }
  return { paths, passes: passesOf(passOf) };
}

/**
 * Shares the requests among `count` passes, and leaves their paths in `search`. It goes back past any request that had no
 * part in a failure.
 */
function shareOut(
  search: OnePassSearch,
  members: number[],
  count: number,
  budget: Budget,
): number[][] | undefined {
  if (count === 1) return search.solve(members, budget) ? undefined : [members];
  const passes = range(count).map((): number[] => []);

  function place(next: number): Set<number> | undefined {
    if (next === members.length) return undefined;
    const request = members[next];
    const blamed = new Set<number>();
    for (const pass of passes) {
      pass.push(request);
      const culprits = search.solve(pass, budget);
      const failed = culprits ? new Set(culprits) : place(next + 1);
      if (!failed) return undefined;
      pass.pop();
      if (!failed.delete(request)) return failed;
      for (const culprit of failed) blamed.add(culprit);
      // Empty passes are all alike.
      if (pass.length === 0) break;
    }
    return blamed;
  }

  if (place(0)) return undefined;
  // Trials that failed have written over some paths.
  for (const pass of passes) search.solve(pass, new Budget(Infinity));
  return passes.filter((pass) => pass.length > 0);
}

function budgetFor({ stages }: Topology, requestCount: number): Budget {
  if (requestCount <= FEW_REQUESTS) return new Budget(STEPS_FOR_FEW);
  return new Budget(Math.min(MAX_STEPS, (TRIES_FOR_MANY * requestCount * stages.length) / 2));
}

/** For the Beneš family. `before` is the plan without faults, whose paths are kept where they can be. */
export function planByLooping(
  topology: Topology,
  requests: readonly Request[],
  broken: BrokenLinks,
  flips: readonly string[],
  before?: Plan,
): Plan {
  const all = range(requests.length);
  if (!hasFaults(broken) && countSources(requests, all) === requests.length) {
    return {
      paths: solveLooping(topology, requests, flips).paths,
      passes: passesOf(all.map(() => 0)),
      lowerBound: 1,
    };
  }
  let { paths, passes } = firstFit(topology, requests, broken, before);
  if (passes.length <= 1) return { paths, passes, lowerBound: 1 };

  const members = all.filter((request) => paths[request]);
  // In each pass, each source needs a link of its own at every boundary.
  const narrowest = topology.width - (max(broken, (links) => links.size) ?? 0);
  let lowerBound = Math.ceil(countSources(requests, members) / narrowest);
  const search = new OnePassSearch(topology, requests, broken, before?.paths ?? []);

  /** Returns whether the search came to an end. */
  function tryPasses(count: number): boolean {
    const budget = budgetFor(topology, members.length);
    const found = shareOut(search, members, count, budget);
    if (found) {
      passes = found;
      paths = paths.map((path, request) => path && [...search.paths[request]]);
    } else if (!budget.isSpent) lowerBound = count + 1;
    return found !== undefined || !budget.isSpent;
  }

  function mergeLastPasses(): boolean {
    const merged = passes
      .slice(-2)
      .flat()
      .sort((one, other) => one - other);
    if (search.solve(merged, budgetFor(topology, members.length))) return false;
    passes = [...passes.slice(0, -2), merged];
    for (const request of merged) paths[request] = [...search.paths[request]];
    return true;
  }

  if (lowerBound === 1) tryPasses(1);
  while (passes.length > Math.max(2, lowerBound)) {
    if (!mergeLastPasses()) break;
  }
  while (passes.length > Math.max(2, lowerBound) && members.length <= MAX_SHARED_OUT) {
    if (!tryPasses(passes.length - 1)) break;
  }
  return { paths, passes, lowerBound };
}
