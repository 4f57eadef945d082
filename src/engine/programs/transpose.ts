import { lg, range } from '../bits/word.ts';
import type { Side } from '../subwords/arithmetic.ts';

/** How a dialect writes a mix of lanes of this many bits. */
export type Mix = (side: Side, bits: number, a: string, b: string, target: string) => string;

export const MIXES = {
  max2: (side, bits, a, b, target) =>
    `MIX${bits === 16 ? 'H' : 'W'},${side[0].toUpperCase()} ${a},${b},${target}`,
  plx: (side, bits, a, b, target) => `mix.${bits / 8}.${side} ${target},${a},${b}`,
  oh: (side, bits, a, b, target) => `mmix${side[0]}${'bhw'[lg(bits / 8)]} ${a},${b},${target}`,
} satisfies Record<string, Mix>;

export interface TransposeOptions {
  mix: Mix;
  elementBits: number;
  /** As it is after a little-endian load. */
  firstIsRightmost?: boolean;
}

/** A square with one row to a register. Round k mixes the rows that are 2^k apart, in lanes of 2^k elements. */
export function transposeSquare(
  rows: string[],
  results: string[],
  { mix, elementBits, firstIsRightmost }: TransposeOptions,
): string[] {
  const rounds = lg(rows.length);
  const namesAfter = (round: number) => {
    if (round < 0) return rows;
    return round === rounds - 1 ? results : rows.map((_, row) => `${'tu'[round % 2]}${row + 1}`);
  };
  return range(rounds).flatMap((round) => {
    const [from, to, distance] = [namesAfter(round - 1), namesAfter(round), 2 ** round];
    return range(rows.length).map((row) => {
      const [upper, lower] = [from[row & ~distance], from[row | distance]];
      const isUpper = (row & distance) === 0;
      const bits = elementBits * distance;
      return firstIsRightmost
        ? mix(isUpper ? 'right' : 'left', bits, lower, upper, to[row])
        : mix(isUpper ? 'left' : 'right', bits, upper, lower, to[row]);
    });
  });
}

/** The registers of a matrix whose rows take several words each: `a0`, `a1`, … row by row. */
export function matrixOf(prefix: string, size: number, across: number): string[][] {
  return range(size).map((row) => range(across).map((word) => `${prefix}${row * across + word}`));
}

/** Transposes each square, and lets those off the diagonal change places. */
export function transposeMatrix(from: string[][], to: string[][], how: TransposeOptions): string[] {
  const across = from[0].length;
  const side = from.length / across;
  const square = (matrix: string[][], down: number, right: number) =>
    range(side).map((row) => matrix[down * side + row][right]);
  return range(across).flatMap((down) =>
    range(across).flatMap((right) =>
      transposeSquare(square(from, down, right), square(to, right, down), how),
    ),
  );
}

/** Inputs that name each element by its row's letter and its column. */
export function letteredInputs(matrix: string[][]): string[] {
  const lanes = matrix.length / matrix[0].length;
  return matrix.flatMap((words, row) =>
    words.map(
      (name, word) =>
        `${name} = ${range(lanes)
          .map((lane) => `${'abcdefgh'[row]}${word * lanes + lane + 1}`)
          .join(' ')}`,
    ),
  );
}
