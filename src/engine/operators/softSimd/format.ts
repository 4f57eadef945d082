import { fromBits, range } from '../../bits/word.ts';
import type { Span } from '../../subwords/layout.ts';
import { lanesBetween } from '../../subwords/layout.ts';

export const SOFT_WIDTH = 48;
/** The arithmetic unit takes any mask. Only the packer is tied to these. */
export const SOFT_SIZES = [3, 4, 6, 8, 12, 16, 24] as const;

export function maskFor(size: number, width = SOFT_WIDTH): bigint {
  return fromBits(range(width).map((bit) => Number(bit % size !== size - 1)));
}

/** A lane ends at each 0 of the mask, and at the end of the word. */
export function lanesUnder(mask: ArrayLike<number>): Span[] {
  return lanesBetween(
    range(mask.length).filter((bit) => mask[bit - 1] === 0),
    mask.length,
  );
}
