import { groups, sum } from 'd3-array';
import { ones, onesIn, range } from '../../bits/word.ts';
import { type NetworkSpec, TOPOLOGIES } from '../options.ts';
import type { SwitchPlace, Topology } from '../topology.ts';
import { type BrokenLinks, brokenLinks } from './faults.ts';
import { reachedBySorting } from './ranks.ts';

export interface CutOffPairs {
  count: number;
  /** No source of a group can reach any of its destinations. A source is in at most one group. */
  groups: { sources: number[]; destinations: number[] }[];
}

/** For each boundary and link, a bit for each destination to which it has a path. */
export function reachedFromLinks({ width, links, stages }: Topology, broken: BrokenLinks): bigint[][] {
  const reached = links.map((count) => new Array<bigint>(count).fill(0n));
  reached[stages.length] = range(width).map((link) => 1n << BigInt(link));
  for (let stage = stages.length - 1; stage >= 0; stage--) {
    const [before, after] = [reached[stage], reached[stage + 1]];
    for (const { inputs, outputs, isWire } of stages[stage].switches) {
      if (broken[stage + 1].has(outputs[0])) continue;
      const all = outputs.reduce((union, link) => union | after[link], 0n);
      for (const [rank, link] of inputs.entries()) before[link] = isWire ? after[outputs[rank]] : all;
    }
  }
  return reached;
}

/** Of all pairs of a source and a destination, those that the faults leave no way between. */
export function cutOffPairs(
  topology: Topology,
  spec: NetworkSpec,
  faults: readonly SwitchPlace[],
): CutOffPairs {
  const { width } = topology;
  const broken = brokenLinks(topology, faults);
  if (faults.length === 0) return { count: 0, groups: [] };
  const isSorter = TOPOLOGIES[spec.network].router === 'sorting';
  const reached = isSorter ? reachedBySorting(width, broken) : reachedFromLinks(topology, broken)[0];
  const lost = groups(range(width), (source) => ones(width) & ~reached[source])
    .filter(([destinations]) => destinations !== 0n)
    .map(([destinations, sources]) => ({ sources, destinations: onesIn(destinations) }));
  return {
    count: sum(lost, ({ sources, destinations }) => sources.length * destinations.length),
    groups: lost,
  };
}
