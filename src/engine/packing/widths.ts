import { cumsum, sum } from 'd3-array';
import { range } from '../bits/word.ts';
export const FULL_WIDTH = 64;

/** The bits that a value needs, without its sign. */
export function widthOf(value: bigint): number {
  const magnitude = value < 0n ? ~value : value;
  if (magnitude <= 0xffffffffn) return Math.max(1, 32 - Math.clz32(Number(magnitude)));
  return 64 - Math.clz32(Number(magnitude >> 32n));
}

/** The cumulative distribution of `counts`, in percent, for each width from 1. */
export function cumulative(counts: ArrayLike<number>, max = FULL_WIDTH): [number, number][] {
  const atMost = cumsum(range(max), (index) => counts[index + 1] ?? 0);
  const total = sum(Array.from(counts));
  return Array.from(atMost, (count, index) => [index + 1, total > 0 ? (100 * count) / total : 0]);
}
