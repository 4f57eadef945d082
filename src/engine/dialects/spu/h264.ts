import { sum } from 'd3-array';
import { range } from '../../bits/word.ts';

/** The inverse transforms of H.264, as graphs. The instructions, the generated code and the picture all read these. */

export interface Term {
  from: string;
  isNegative: boolean;
  shift: number;
}

export interface Sum {
  name: string;
  terms: Term[];
}

/** The inputs are x0, x1, …, and the last level holds the outputs in order. */
export type Graph = Sum[][];

function levelOf(equations: string): Sum[] {
  return equations.split(',').map((equation) => {
    const [name, sum] = equation.split('=');
    const terms = Array.from(sum.matchAll(/([+-]?) \(?(\w\d)(?: >> (\d))?/g), ([, sign, from, shift]) => ({
      from,
      isNegative: sign === '-',
      shift: Number(shift ?? 0),
    }));
    return { name: name.trim(), terms };
  });
}

export const EIGHT_POINTS: Graph = [
  `a0 = x0 + x4, a1 = x5 - x3 - x7 - (x7 >> 1), a2 = x0 - x4, a3 = x1 + x7 - x3 - (x3 >> 1),
   a4 = (x2 >> 1) - x6, a5 = x7 - x1 + x5 + (x5 >> 1), a6 = x2 + (x6 >> 1), a7 = x3 + x5 + x1 + (x1 >> 1)`,
  `b0 = a0 + a6, b1 = a1 + (a7 >> 2), b2 = a2 + a4, b3 = a3 + (a5 >> 2),
   b4 = a2 - a4, b5 = (a3 >> 2) - a5, b6 = a0 - a6, b7 = a7 - (a1 >> 2)`,
  'y0 = b0 + b7, y1 = b2 + b5, y2 = b4 + b3, y3 = b6 + b1, y4 = b6 - b1, y5 = b4 - b3, y6 = b2 - b5, y7 = b0 - b7',
].map(levelOf);

export const FOUR_POINTS: Graph = [
  'z0 = x0 + x2, z1 = x0 - x2, z2 = (x1 >> 1) - x3, z3 = x1 + (x3 >> 1)',
  'y0 = z0 + z3, y1 = z1 + z2, y2 = z1 - z2, y3 = z0 - z3',
].map(levelOf);

const wrapped = (value: number) => (value << 16) >> 16;

/** The values at each level, each wrapped to 16 bits. */
export function valuesThrough(graph: Graph, inputs: number[]): number[][] {
  const known = new Map(inputs.map((value, index) => [`x${index}`, value]));
  const termValue = ({ from, isNegative, shift }: Term) =>
    ((known.get(from) as number) >> shift) * (isNegative ? -1 : 1);
  return graph.map((level) =>
    level.map(({ name, terms }) => {
      known.set(name, wrapped(sum(terms, (term) => termValue(term))));
      return known.get(name) as number;
    }),
  );
}

export const outputsOf = (graph: Graph, inputs: number[]) => valuesThrough(graph, inputs).at(-1) as number[];

/** Rows, then columns, then six places down. */
export function inverseFourByFour(block: number[]): number[] {
  const rows = range(4).map((row) => outputsOf(FOUR_POINTS, block.slice(4 * row, 4 * row + 4)));
  const columns = range(4).map((column) =>
    outputsOf(
      FOUR_POINTS,
      rows.map((row) => row[column]),
    ),
  );
  return range(16).map((at) => columns[at % 4][at >> 2] >> 6);
}
