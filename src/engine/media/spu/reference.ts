import { range } from '../../bits/word.ts';
import { ALPHA, BETA, LIMIT, MAX_INDEX } from './thresholds.ts';

/** H.264's formulas, one pixel at a time. The SPU's programs are compared with these. */

const clip = (value: number, min: number, max: number) => Math.max(min, Math.min(max, value));
const within = (value: number, bound: number) => clip(value, -bound, bound);

/** A macroblock after the filter has passed along its middle upright edge. */
export function deblocked(pixels: Uint8Array, quantiser: number): number[] {
  const [alpha, beta, limit] = [ALPHA, BETA, LIMIT].map((table) => table[clip(quantiser, 0, MAX_INDEX)]);
  return range(16).flatMap((y) => {
    const row = [...pixels.subarray(16 * y, 16 * y + 16)];
    const [p2, p1, p0, q0, q1, q2] = row.slice(5);
    if (Math.abs(p0 - q0) >= alpha || Math.abs(p1 - p0) >= beta || Math.abs(q1 - q0) >= beta) return row;
    const [isFlatLeft, isFlatRight] = [Math.abs(p2 - p0) < beta, Math.abs(q2 - q0) < beta];
    const delta = within(
      (4 * (q0 - p0) + p1 - q1 + 4) >> 3,
      limit + Number(isFlatLeft) + Number(isFlatRight),
    );
    const outer = (near: number, far: number, isFlat: boolean) =>
      isFlat ? near + within((far + ((p0 + q0 + 1) >> 1) - 2 * near) >> 1, limit) : near;
    const inner = [clip(p0 + delta, 0, 255), clip(q0 - delta, 0, 255)];
    return row.toSpliced(6, 4, outer(p1, p2, isFlatLeft), ...inner, outer(q1, q2, isFlatRight));
  });
}

function fourPoints([x0, x1, x2, x3]: number[]): number[] {
  const [z0, z1, z2, z3] = [x0 + x2, x0 - x2, (x1 >> 1) - x3, x1 + (x3 >> 1)];
  return [z0 + z3, z1 + z2, z1 - z2, z0 - z3];
}

function eightPoints([x0, x1, x2, x3, x4, x5, x6, x7]: number[]): number[] {
  const even = fourPoints([x0, x2, x4, x6]);
  const [a1, a3] = [x5 - x3 - x7 - (x7 >> 1), x1 + x7 - x3 - (x3 >> 1)];
  const [a5, a7] = [x7 - x1 + x5 + (x5 >> 1), x3 + x5 + x1 + (x1 >> 1)];
  const odd = [a7 - (a1 >> 2), (a3 >> 2) - a5, a3 + (a5 >> 2), a1 + (a7 >> 2)];
  return [...even.map((value, at) => value + odd[at]), ...even.map((value, at) => value - odd[at]).reverse()];
}

/** The inverse transform of a block of 4 × 4 or 8 × 8, added to its prediction. */
export function reconstructed(coefficients: number[], prediction: number[]): number[] {
  const side = Math.sqrt(coefficients.length);
  const pass = side === 4 ? fourPoints : eightPoints;
  const rows = range(side).map((y) => pass(coefficients.slice(side * y)));
  const columns = range(side).map((x) => pass(rows.map((row) => row[x])));
  return prediction.map((pixel, at) =>
    clip(pixel + ((columns[at % side][Math.floor(at / side)] + 32) >> 6), 0, 255),
  );
}
