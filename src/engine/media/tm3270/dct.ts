import { range } from '../../bits/word.ts';
import type { LongWords, Value } from './code.ts';
import { butterfly, exchange, mix, scale } from './steps.ts';

/** Chen's DCT on two lanes at once, and the same graph run backwards. */

const cosine = (sixteenths: number) => Math.cos((sixteenths * Math.PI) / 16);
const [, C1, C2, C3, C4, C5, C6, C7] = range(8).map((sixteenths) => Math.round(8192 * cosine(sixteenths)));
const ROOT_HALF = Math.round(16384 * cosine(4));

export type Pass = (code: LongWords, values: Value[]) => Value[];

export const forwardPass: Pass = (code, x) => {
  const [[s0, d0], [s1, d1], [s2, d2], [s3, d3]] = range(4).map((index) =>
    butterfly(code, x[index], x[7 - index]),
  );
  const [[e0, e3], [e1, e2]] = [butterfly(code, s0, s3), butterfly(code, s1, s2)];
  const [t2, t1] = butterfly(code, d1, d2).map((value) => scale(code, value, ROOT_HALF));
  const [[u0, u1], [u3, u2]] = [butterfly(code, d3, t1), butterfly(code, d0, t2)];
  const [y0, y4] = butterfly(code, e0, e1).map((value) => scale(code, value, C4));
  return [
    y0,
    mix(code, u3, C1, u0, C7),
    mix(code, e3, C2, e2, C6),
    mix(code, u2, C3, u1, -C5),
    y4,
    mix(code, u2, C5, u1, C3),
    mix(code, e3, C6, e2, -C2),
    mix(code, u3, C7, u0, -C1),
  ];
};

export const inversePass: Pass = (code, y) => {
  const [e0, e1] = butterfly(code, scale(code, y[0], C4), scale(code, y[4], C4));
  const [s0, s3] = butterfly(code, e0, mix(code, y[2], C2, y[6], C6));
  const [s1, s2] = butterfly(code, e1, mix(code, y[2], C6, y[6], -C2));
  const [d3, t1] = butterfly(code, mix(code, y[1], C7, y[7], -C1), mix(code, y[3], -C5, y[5], C3));
  const [d0, t2] = butterfly(code, mix(code, y[1], C1, y[7], C7), mix(code, y[3], C3, y[5], C5));
  const [d1, d2] = butterfly(code, t2, t1).map((value) => scale(code, value, ROOT_HALF));
  const pairs = [
    butterfly(code, s0, d0),
    butterfly(code, s1, d1),
    butterfly(code, s2, d2),
    butterfly(code, s3, d3),
  ];
  return [...pairs.map(([sum]) => sum), ...pairs.map(([, difference]) => difference).reverse()];
};

/** A block is eight rows of four words. A word holds two columns, so columns go two at a time as they stand. */
function downColumns(code: LongWords, pass: Pass, block: Value[][]): Value[][] {
  const columns = range(4).map((word) =>
    pass(
      code,
      block.map((row) => row[word]),
    ),
  );
  return range(8).map((row) => columns.map((column) => column[row]));
}

/** Two rows are first turned so that each has a lane, and are turned back afterwards. */
function alongRows(code: LongWords, pass: Pass, [upper, lower]: Value[][]): Value[][] {
  const results = pass(
    code,
    range(4).flatMap((word) => exchange(code, upper[word], lower[word])),
  );
  const words = range(4).map((word) => exchange(code, results[2 * word], results[2 * word + 1]));
  return [0, 1].map((row) => words.map((pair) => pair[row]));
}

export function transformBlock(code: LongWords, pass: Pass, block: Value[][]): Value[][] {
  const rows = range(4).flatMap((pair) => alongRows(code, pass, block.slice(2 * pair)));
  return downColumns(code, pass, rows);
}
