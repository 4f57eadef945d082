import { range } from '../bits/word.ts';
import { MIXES, matrixOf, transposeMatrix } from './transpose.ts';

/** The 8-point DCT of Arai, Agui and Nakajima, with the shift-and-add constants of Lee, Fiskiran, Shi and Yang (2002). */

/** The four steps that it is made of, as a machine writes them. */
export interface DctMachine {
  add: (target: string, a: string, b: string) => string[];
  subtract: (target: string, a: string, b: string) => string[];
  shift: (target: string, a: string, places: number) => string[];
  shiftAdd: (target: string, a: string, places: number, b: string) => string[];
}

export const ON_PLX: DctMachine = {
  add: (target, a, b) => [`padd.2 ${target},${a},${b}`],
  subtract: (target, a, b) => [`psubtract.2 ${target},${a},${b}`],
  shift: (target, a, places) => [`pshifti.2.right ${target},${a},${places}`],
  shiftAdd: (target, a, places, b) => [`pshiftadd.${places}.right ${target},${a},${b}`],
};

export const ON_PLAIN: DctMachine = {
  add: (target, a, b) => [`add ${target}, ${a}, ${b}`],
  subtract: (target, a, b) => [`sub ${target}, ${a}, ${b}`],
  shift: (target, a, places) => [`sar ${target}, ${a}, ${places}`],
  shiftAdd: (target, a, places, b) => [`sar part, ${a}, ${places}`, `add ${target}, part, ${b}`],
};

interface Constant {
  value: number;
  formula: string;
  /** Leaves `x` times the constant in `y`, and may use `spare`. */
  times: (on: DctMachine, y: string, x: string, spare: string) => string[][];
}

const cosine = (sixteenths: number) => Math.cos((sixteenths * Math.PI) / 16);

export const CONSTANTS = {
  c1: {
    value: cosine(4),
    formula: 'cos(π/4)',
    times: ({ shift, shiftAdd }, y, x, spare) => [
      shiftAdd(y, x, 2, x),
      shiftAdd(y, y, 3, y),
      shift(spare, x, 8),
      shiftAdd(y, y, 1, spare),
    ],
  },
  c2: {
    value: cosine(2) - cosine(6),
    formula: 'cos(π/8) − cos(3π/8)',
    times: ({ shift, shiftAdd }, y, x) => [shiftAdd(y, x, 2, x), shift(y, y, 5), shiftAdd(y, x, 1, y)],
  },
  c3: {
    value: cosine(2) + cosine(6),
    formula: 'cos(π/8) + cos(3π/8)',
    times: ({ shiftAdd }, y, x) => [
      shiftAdd(y, x, 1, x),
      shiftAdd(y, y, 1, x),
      shiftAdd(y, y, 3, x),
      shiftAdd(y, y, 2, x),
    ],
  },
  c4: {
    value: cosine(6),
    formula: 'cos(3π/8)',
    times: ({ shift, shiftAdd }, y, x, spare) => [
      shiftAdd(y, x, 1, x),
      shift(spare, x, 7),
      shiftAdd(y, y, 2, spare),
    ],
  },
} satisfies Record<string, Constant>;

export type ConstantId = keyof typeof CONSTANTS;

/** R2 = c × R1, as the paper lists it. */
export function timesConstant(id: ConstantId): string[] {
  return CONSTANTS[id].times(ON_PLX, 'R2', 'R1', 'R3').flat();
}

/** One transform in each lane, from the registers `x` to the registers `y`, which may be the same. */
export function dctPass(on: DctMachine, x: string[], y: string[]): string[] {
  const butterfly = (sum: string, difference: string, a: string, b: string) => [
    on.add(sum, a, b),
    on.subtract(difference, a, b),
  ];
  const times = (id: ConstantId, target: string, source: string) =>
    CONSTANTS[id].times(on, target, source, 'tmp');
  const even = [
    ...butterfly('e', 'f', 's0', 's3'),
    ...butterfly('g', 'h', 's1', 's2'),
    ...butterfly(y[0], y[4], 'e', 'g'),
    on.add('w', 'h', 'f'),
    ...times('c1', 'z', 'w'),
    ...butterfly(y[2], y[6], 'f', 'z'),
  ];
  const odd = [
    on.add('a', 'd3', 'd2'),
    on.add('b', 'd2', 'd1'),
    on.add('c', 'd1', 'd0'),
    on.subtract('w', 'a', 'c'),
    ...times('c4', 'v', 'w'),
    ...times('c2', 'm', 'a'),
    on.add('m', 'm', 'v'),
    ...times('c3', 'n', 'c'),
    on.add('n', 'n', 'v'),
    ...times('c1', 'z', 'b'),
    ...butterfly('j', 'k', 'd0', 'z'),
    ...butterfly(y[5], y[3], 'k', 'm'),
    ...butterfly(y[1], y[7], 'j', 'n'),
  ];
  const folds = range(4).flatMap((at) => butterfly(`s${at}`, `d${at}`, x[at], x[7 - at]));
  return [...folds, ...even, ...odd].flat();
}

/** An 8 × 8 block on PLX: down the columns, a transpose, and down again. The coefficients come out transposed. */
export function dctBlock(
  width: number,
  firstIsRightmost: boolean,
): { lines: string[]; samples: string[][]; coefficients: string[][] } {
  const across = 128 / width;
  const [samples, coefficients] = ['x', 'y'].map((prefix) => matrixOf(prefix, 8, across));
  const passes = (matrix: string[][]) =>
    range(across).flatMap((word) => {
      const column = matrix.map((row) => row[word]);
      return dctPass(ON_PLX, column, column);
    });
  const turning = transposeMatrix(samples, coefficients, {
    mix: MIXES.plx,
    elementBits: 16,
    firstIsRightmost,
  });
  return { samples, coefficients, lines: [...passes(samples), ...turning, ...passes(coefficients)] };
}
