import { extent, sum } from 'd3-array';
import { range } from '../../bits/word.ts';
import type { Circuit } from '../../circuits/circuit.ts';
import { Simulation, VECTORS } from '../../circuits/simulate.ts';

/** How far the fixed-width multiplier is from the true product, for every pair of bytes. */

export const VALUES = 256;
export const MIN_OPERAND = -128;
const top = (byte: number, bits: number) => (byte << 24) >> (32 - bits);

/** In each mode, the error of the leftmost product, in units of that product's own last bit. */
const ERRORS: ((x: number, y: number, result: number) => number)[] = [
  (x, y, result) => 256 * top(result, 8) - x * y,
  (x, y, result) => 16 * top(result, 4) - top(x, 4) * top(y << 4, 4),
  (x, y, result) => top(result, 8) - top(x, 4) * top(y, 4),
  (x, y, result) => top(result, 4) - top(x, 2) * top(y, 2),
];

/** Row by row, with a across and b down. */
export function errorMap(circuit: Circuit, mode: number): Int16Array {
  const [errors, simulation, op] = [new Int16Array(VALUES * VALUES), new Simulation(circuit), BigInt(mode)];
  const words = range(VALUES).map((place) => BigInt(place + MIN_OPERAND));
  for (let first = 0; first < errors.length; first += VECTORS) {
    const [column, row] = [first % VALUES, Math.floor(first / VALUES)];
    simulation.apply(words.slice(column, column + VECTORS).map((a) => ({ a, b: words[row], op })));
    for (let vector = 0; vector < VECTORS; vector++)
      errors[first + vector] = ERRORS[mode](
        column + vector + MIN_OPERAND,
        row + MIN_OPERAND,
        Number(simulation.read(circuit.outputs[0].bits, vector)),
      );
  }
  return errors;
}

export function statisticsOf(errors: Int16Array) {
  const [min = 0, max = 0] = extent(errors);
  const [absolute, squares] = [sum(errors, Math.abs), sum(errors, (error) => error * error)];
  return { min, max, sum: sum(errors), absolute, squares };
}
