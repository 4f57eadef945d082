import type { LanePlace } from '../../../semantics/gathering.ts';

/** Most 256-bit instructions do the work of the 128-bit one twice, and nothing crosses the middle. */

/** How many lanes work together. */
export const lanesInHalf = (width: number, laneBits: number) => Math.min(width, 128) / laneBits;

export const eachHalf = (width: number) =>
  width > 128 ? `, in each 128-bit ${width > 256 ? 'quarter' : 'half'}` : '';

/** Element `index` of two sources that are joined half by half, with the first on the right. */
export function joinedByHalves(index: number, inHalf: number): LanePlace {
  const half = Math.floor(index / (2 * inHalf));
  return [Math.floor(index / inHalf) % 2, half * inHalf + (index % inHalf)];
}

/** The two lanes that a horizontal operation combines. */
export function neighbours(width: number, laneBits: number): (lane: number) => LanePlace[] {
  const inHalf = lanesInHalf(width, laneBits);
  return (lane) => [joinedByHalves(2 * lane, inHalf), joinedByHalves(2 * lane + 1, inHalf)];
}
