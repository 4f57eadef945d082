import { groups } from 'd3-array';
import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import { NONE, type Path, type Request, type Topology } from '../topology.ts';
import { type BrokenLinks, isIntact } from './faults.ts';
import { Budget, type Plan, passesOf } from './plan.ts';
import { keysAvoiding, pathBySorting } from './ranks.ts';

/** A step compares two keys. */
const STEPS = 1_000_000;
const MAX_SHUFFLES = 64;

/** The keys of one pass, and the paths of the requests that they bring past the faults. */
interface Sorted {
  keys: number[];
  paths: Map<number, Path>;
}

/** Each source that sends has its destination as its key. The idle ones take the keys that are left, as they come in `order`. */
function keysFor(sent: Request[], order: number[]): number[] {
  const keys = new Array<number>(order.length).fill(NONE);
  const isTaken = new Uint8Array(order.length);
  for (const [source, destination] of sent) {
    keys[source] = destination;
    isTaken[destination] = 1;
  }
  let next = 0;
  for (let source = 0; source < keys.length; source++) {
    if (keys[source] !== NONE) continue;
    while (isTaken[order[next]]) next++;
    keys[source] = order[next++];
  }
  return keys;
}

/** A faulty comparator loses the messages that enter it. Other keys at the idle sources may lead a message round it. */
export function planBySorting({ width }: Topology, requests: readonly Request[], broken: BrokenLinks): Plan {
  const budget = new Budget(STEPS);
  const rng = new Rng(1);
  const ascending = range(width);
  const cutOff = new Set<number>();

  function sortWith(keys: number[], members: number[]): Sorted {
    const paths = new Map<number, Path>();
    for (const request of members) {
      const [source, destination] = requests[request];
      const path = keys[source] === destination ? pathBySorting(keys, source) : undefined;
      if (path && isIntact(path, broken)) paths.set(request, path);
    }
    return { keys, paths };
  }

  function bestPass(candidates: number[]): Sorted {
    const keysOf = (members: number[], order: number[]) =>
      keysFor(
        members.map((request) => requests[request]),
        order,
      );
    let best = sortWith(keysOf(candidates, ascending), candidates);
    for (const request of candidates.filter((index) => !best.paths.has(index))) {
      const keys = keysAvoiding(width, requests[request], broken);
      if (!keys) cutOff.add(request);
      else if (best.paths.size === 0) best = sortWith(keys, candidates);
    }
    const members = candidates.filter((request) => !cutOff.has(request));
    const hasChoice = width - members.length > 1;
    for (let tries = 0; hasChoice && tries < MAX_SHUFFLES && best.paths.size < members.length; tries++) {
      if (!budget.spend(width * (members.length + 50))) break;
      const other = sortWith(keysOf(members, rng.permutation(width)), members);
      // A part of the requests is not worth moving the paths for.
      if (other.paths.size === members.length) best = other;
    }
    return best;
  }

  const paths: (Path | undefined)[] = requests.map(() => undefined);
  const passOf: (number | undefined)[] = requests.map(() => undefined);
  let keys: number[] | undefined;
  // A comparator cannot broadcast, so each source sends one message in a pass: the one at the top of its stack.
  let stacks = groups(range(requests.length), (request) => requests[request][0]).map(([, own]) =>
    own.reverse(),
  );
  const topOf = (stack: number[]) => stack[stack.length - 1];
  for (let pass = 0; stacks.length > 0; pass++) {
    const sorted = bestPass(stacks.map(topOf));
    for (const [request, path] of sorted.paths) {
      paths[request] = path;
      passOf[request] = pass;
      keys = sorted.keys;
    }
    for (const stack of stacks) if (paths[topOf(stack)] || cutOff.has(topOf(stack))) stack.pop();
    stacks = stacks.filter((stack) => stack.length > 0);
  }

  const passes = passesOf(passOf);
  const sent = new Int32Array(width);
  for (const request of passes.flat()) sent[requests[request][0]]++;
  const mostSent = sent.reduce((most, count) => Math.max(most, count));
  // With at most one idle source the keys are fixed, so the first pass was the only one possible.
  const hadNoChoice = mostSent === 1 && requests.length >= width - 1 && cutOff.size === 0;
  const lowerBound = hadNoChoice ? Math.min(2, passes.length) : mostSent;
  return { paths, passes, lowerBound, keys: passes.length === 1 ? keys : undefined };
}
