import { numbered } from '../assembler/dialect.ts';

/** The median of nine, by the sorting network of Lee, Fiskiran, Shi and Yang (2002). */

/** Each puts the smaller value on its first wire. */
export const COMPARATORS = '12 45 78 01 34 67 12 45 78 03 58 47 36 14 25 47 42 64 42'
  .split(' ')
  .map((pair) => Array.from(pair, Number));
export const MEDIAN_WIRE = 4;
export const PIXELS = numbered('v', 9);

/** One instruction: it puts a comparator's smaller or larger value on one wire. */
export interface ComparatorOutput {
  line: string;
  comparator: number;
  wire: number;
  register: string;
}

/** Whether anything later, or the answer, reads a wire. */
function isNeeded(wire: number, after: number): boolean {
  const next = COMPARATORS.findIndex((wires, comparator) => comparator > after && wires.includes(wire));
  return next < 0 ? wire === MEDIAN_WIRE : COMPARATORS[next].some((output) => isNeeded(output, next));
}

/** Registers are renamed instead of moved. The last half's register holds the medians. */
export function medianNetwork(dropsUnused: boolean): ComparatorOutput[] {
  const names = [...PIXELS];
  let spare = 'v9';
  return COMPARATORS.flatMap(([low, high], comparator) => {
    const operands = `${names[low]},${names[high]}`;
    [names[low], spare] = [spare, names[low]];
    const halves = [low, high].map(
      (wire): ComparatorOutput => ({
        line: `${wire === low ? 'pmin' : 'pmax'}.1 ${names[wire]},${operands}`,
        comparator,
        wire,
        register: names[wire],
      }),
    );
    return halves.filter(({ wire }) => !dropsUnused || isNeeded(wire, comparator));
  });
}

export function medianRegister(halves: ComparatorOutput[]): string {
  return (halves.findLast(({ wire }) => wire === MEDIAN_WIRE) as ComparatorOutput).register;
}
