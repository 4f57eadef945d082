import { ones } from '../../../engine/bits/word.ts';
import type { Task } from '../../../engine/lanes/task.ts';
import type { Lane } from '../../../engine/subwords/lanes.ts';
import { withLane } from '../../../engine/subwords/layout.ts';

/** The constants of the SWAR formulas. */

export interface Mask {
  value: bigint;
  /** The bits that it marks. */
  marks: string;
}

const topBit = ({ bits }: Lane) => 1n << BigInt(bits - 1);
export const widthsOf = (lanes: Lane[]) => [...new Set(lanes.map(({ bits }) => bits))];

export function masksOf({ lanes, width, way, amount }: Task): Record<string, Mask> {
  const mask = (marks: string, bitsOf: (lane: Lane, index: number) => bigint): Mask => ({
    value: lanes.reduce((word, lane, index) => withLane(word, lane, bitsOf(lane, index)), 0n),
    marks,
  });
  const places = BigInt(amount);
  const all = mask('every bit that is in a lane', () => -1n);
  const tops = widthsOf(lanes).map((bits) => [
    `TOP${bits}`,
    mask(`the top bit of each ${bits}-bit lane`, (lane) => (lane.bits === bits ? topBit(lane) : 0n)),
  ]);
  return {
    LANES: all,
    GUARD: { value: all.value ^ ones(width), marks: 'the padding, which serves as guard bits' },
    TOP: mask('the top bit of each lane', topBit),
    REST: mask('all but the top bit of each lane', (lane) => ~topBit(lane)),
    SIGNS: mask('the top bit of each signed lane', (lane) => (lane.isSigned ? topBit(lane) : 0n)),
    UNSIGNED: mask('every bit of the unsigned lanes', (lane) => (lane.isSigned ? 0n : -1n)),
    LOW: mask('the lowest bit of each lane', () => 1n),
    UPPER: mask('all but the lowest bit of each lane', () => ~1n),
    KEEP: mask('the bits that come from their own lane after the shift', ({ bits }) =>
      way === 'left' ? ones(bits) << places : ones(bits) >> places,
    ),
    HALF: mask(`the ${way} lane of each pair`, (_, index) =>
      index % 2 === Number(way === 'left') ? -1n : 0n,
    ),
    ...Object.fromEntries(tops),
  };
}
