import { sum } from 'd3-array';
import { range } from '../../bits/word.ts';

/** The orthonormal 8 × 8 DCT in doubles, rounded as the MPEG-2 reference encoder rounds it. */

const BASIS = range(8).map((frequency) =>
  range(8).map(
    (place) =>
      Math.sqrt(frequency === 0 ? 0.125 : 0.25) * Math.cos((Math.PI / 8) * frequency * (place + 0.5)),
  ),
);

function transformed(block: number[], weight: (to: number, from: number) => number, max: number): number[] {
  const rows = range(64).map((at) =>
    sum(range(8), (from) => weight(at % 8, from) * block[at - (at % 8) + from]),
  );
  return range(64).map((at) => {
    const exact = sum(range(8), (from) => weight(at >> 3, from) * rows[8 * from + (at % 8)]);
    return Math.max(-max - 1, Math.min(max, Math.floor(exact + 0.499999)));
  });
}

export const forwardDct = (block: number[]) => transformed(block, (to, from) => BASIS[to][from], 32767);
export const inverseDct = (block: number[]) => transformed(block, (to, from) => BASIS[from][to], 255);
