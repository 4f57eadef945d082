import { range } from '../../bits/word.ts';

/** The orthonormal 8 × 8 DCT in doubles, rounded as the MPEG-2 reference encoder rounds it. */

const BASIS = range(8).map((frequency) =>
  range(8).map(
    (place) =>
      Math.sqrt(frequency === 0 ? 0.125 : 0.25) * Math.cos((Math.PI / 8) * frequency * (place + 0.5)),
  ),
);

function transformed(block: number[], weight: (to: number, from: number) => number, most: number): number[] {
  const sum = (term: (from: number) => number) => range(8).reduce((total, from) => total + term(from), 0);
  const rows = range(64).map((at) => sum((from) => weight(at % 8, from) * block[at - (at % 8) + from]));
  return range(64).map((at) => {
    const exact = sum((from) => weight(at >> 3, from) * rows[8 * from + (at % 8)]);
    return Math.max(-most - 1, Math.min(most, Math.floor(exact + 0.499999)));
  });
}

export const forwardDct = (block: number[]) => transformed(block, (to, from) => BASIS[to][from], 32767);
export const inverseDct = (block: number[]) => transformed(block, (to, from) => BASIS[from][to], 255);
