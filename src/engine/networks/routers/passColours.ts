import { max, sum } from 'd3-array';
import { range } from '../../bits/word.ts';
import { colourGraph, type Graph } from './graphColouring.ts';
import { Budget, passesOf } from './plan.ts';

export interface ColouringTask {
  /** The source of each request. */
  sources: readonly number[];
  /** Requests that want one thing. Two in a group need different colours, unless they have the same source. */
  groups: readonly number[][];
  /** 1 where a colour is a pass. In a Clos network, each middle switch of each pass is a colour. */
  coloursPerPass: number;
  /** The passes that are already known to be needed. */
  lowerBound: number;
}

const STEPS_PER_REQUEST = 6000;
const MAX_STEPS = 50_000_000;
/** Past this many pairs, the conflict graph is not written out, and only the greedy method is used. */
const MAX_PAIRS = 8_000_000;
const GREEDY_ROUNDS = 12;

function groupsOfRequests({ sources, groups }: ColouringTask): number[][] {
  const groupsOf = sources.map((): number[] => []);
  groups.forEach((requests, group) => {
    for (const request of requests) groupsOf[request].push(group);
  });
  return groupsOf;
}

/** Gives each request in turn the first colour that it can have. */
function colourGreedily({ sources, groups }: ColouringTask, groupsOf: number[][], order: number[]): number[] {
  const holders = groups.map((): number[] => []);
  const colours = sources.map(() => 0);
  for (const request of order) {
    const source = sources[request];
    let colour = 0;
    while (groupsOf[request].some((group) => (holders[group][colour] ?? source) !== source)) colour++;
    for (const group of groupsOf[request]) holders[group][colour] = source;
    colours[request] = colour;
  }
  return colours;
}

function conflictGraph({ sources, groups }: ColouringTask, groupsOf: number[][]): Graph {
  const lastSeenBy = new Int32Array(sources.length).fill(-1);
  return groupsOf.map((own, request) => {
    const neighbours: number[] = [];
    for (const group of own) {
      for (const other of groups[group]) {
        if (sources[other] !== sources[request] && lastSeenBy[other] !== request) neighbours.push(other);
        lastSeenBy[other] = request;
      }
    }
    return neighbours;
  });
}

/** Colours the requests in as few passes as it can, and raises the lower bound if it proves that there are no fewer. */
export function colourRequests(task: ColouringTask): { colours: number[]; lowerBound: number } {
  const { sources, groups, coloursPerPass, lowerBound } = task;
  const groupsOf = groupsOfRequests(task);
  let colours = colourGreedily(task, groupsOf, range(sources.length));
  const countPasses = () => Math.floor((max(colours) ?? 0) / coloursPerPass) + 1;

  // Taking the requests a colour at a time never needs more colours, and often needs fewer (Culberson, 1992).
  for (let round = 0; round < GREEDY_ROUNDS && countPasses() > lowerBound; round++) {
    const classes = passesOf(colours).reverse();
    if (round % 3 === 2) classes.sort((one, other) => other.length - one.length);
    colours = colourGreedily(task, groupsOf, classes.flat());
  }
  if (countPasses() <= lowerBound || sum(groups, ({ length }) => length ** 2) > MAX_PAIRS)
    return { colours, lowerBound };

  const graph = conflictGraph(task, groupsOf);
  const budget = new Budget(Math.min(MAX_STEPS, STEPS_PER_REQUEST * sources.length));
  while (countPasses() > lowerBound) {
    const fewer = colourGraph(graph, (countPasses() - 1) * coloursPerPass, budget);
    if (fewer === 'impossible') return { colours, lowerBound: countPasses() };
    if (fewer === 'unknown') break;
    colours = fewer;
  }
  return { colours, lowerBound };
}
