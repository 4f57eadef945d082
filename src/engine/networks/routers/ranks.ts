import { lg, range } from '../../bits/word.ts';
import { isAscending } from '../topologies/bitonic.ts';
import type { Path, Request } from '../topology.ts';
import type { BrokenLinks } from './faults.ts';

/**
 * The way of one message through a bitonic sorter, without sorting the rest. After the merge of level j, its block of 2^j
 * links is sorted, so its link follows from its rank: the number of smaller keys in that block. Inside a merge, each
 * comparator sends it to the half that holds that link.
 */

function linkOfRank(source: number, level: number, rank: number): number {
  const size = 1 << level;
  return (source & -size) + (isAscending(source, size) ? rank : size - 1 - rank);
}

/** The link after the comparators of `distance`, where the high bits are already those of `to`. */
function linkInMerge(from: number, to: number, distance: number): number {
  return (to & -distance) | (from & (distance - 1));
}

/** The first link of the block that is merged with the source's block at `level`. */
function otherBlock(source: number, level: number): number {
  const size = 1 << (level - 1);
  return (source & -size) ^ size;
}

/** `keys` has a different key for each source. */
export function pathBySorting(keys: readonly number[], source: number): Path {
  const path = [source];
  let rank = 0;
  for (let level = 1; level <= lg(keys.length); level++) {
    const [start, half] = [otherBlock(source, level), 1 << (level - 1)];
    for (let other = start; other < start + half; other++) rank += Number(keys[other] < keys[source]);
    const [from, to] = [path[path.length - 1], linkOfRank(source, level, rank)];
    for (let distance = half; distance > 0; distance >>= 1) path.push(linkInMerge(from, to, distance));
  }
  return path;
}

/** The ranks that a message of `rank` can have after the merge of `level`, by ways that avoid the faults. */
function nextRanks(source: number, level: number, rank: number, broken: BrokenLinks): number[] {
  const half = 1 << (level - 1);
  const from = linkOfRank(source, level - 1, rank);
  const firstBoundary = (level * (level - 1)) / 2 + 1;
  const faultySteps = range(level).filter((step) => broken[firstBoundary + step].size > 0);
  const isOpen = (to: number) =>
    faultySteps.every((step) => !broken[firstBoundary + step].has(linkInMerge(from, to, half >> step)));
  return range(half + 1)
    .map((smaller) => rank + smaller)
    .filter((next) => isOpen(linkOfRank(source, level, next)));
}

/** Keys for all sources that lead one request round the faults, if there are any such keys. */
export function keysAvoiding(
  width: number,
  [source, destination]: Request,
  broken: BrokenLinks,
): number[] | undefined {
  if (broken[broken.length - 1].has(destination)) return undefined;
  const levels = lg(width);
  const tried = range(levels + 1).map(() => new Set<number>());

  function ranksFrom(level: number, rank: number): number[] | undefined {
    const missing = destination - rank;
    if (missing < 0 || missing > width - (1 << level) || tried[level].has(rank)) return undefined;
    if (level === levels) return [rank];
    tried[level].add(rank);
    for (const next of nextRanks(source, level + 1, rank, broken)) {
      const rest = ranksFrom(level + 1, next);
      if (rest) return [rank, ...rest];
    }
    return undefined;
  }

  const ranks = ranksFrom(0, 0);
  if (!ranks) return undefined;
  const keys = new Array<number>(width).fill(destination);
  let [smaller, larger] = [0, destination + 1];
  for (let level = 1; level <= levels; level++) {
    for (const offset of range(1 << (level - 1))) {
      keys[otherBlock(source, level) + offset] =
        offset < ranks[level] - ranks[level - 1] ? smaller++ : larger++;
    }
  }
  return keys;
}

/** For each source, a bit for each destination that some choice of the other keys leads it to. */
export function reachedBySorting(width: number, broken: BrokenLinks): bigint[] {
  let reached = range(width).map((link) => 1n << BigInt(link));
  for (let level = lg(width); level > 0; level--) {
    const after = reached;
    const half = 1 << (level - 1);
    reached = range(width).map((link) => {
      const rank = linkOfRank(link, level - 1, link % half) % half;
      return nextRanks(link, level, rank, broken).reduce(
        (all, next) => all | after[linkOfRank(link, level, next)],
        0n,
      );
    });
  }
  return reached;
}
