import { range } from '../../bits/word.ts';
import { inEveryLane, scalarInput } from '../../dialects/spu/quadword.ts';
import { memoryEntry } from '../../machine/memoryEntry.ts';
import type { Variant } from '../../programs/listing.ts';
import { clipByMasks, FIRST_CONSTANT, FIRST_SCRATCH, loadWord, SpuCode, transpose } from './code.ts';
import { ALPHA, BETA, LIMIT, MAX_INDEX } from './thresholds.ts';

/** H.264's luma filter on the upright edge in the middle of a macroblock, at a boundary strength of 3. */

export const MACROBLOCK = 0x100;
const [SIDE, EDGE] = [16, 8];
const TABLES = [ALPHA, BETA, LIMIT].map((values, index) => ({ values, address: 0x400 + 0x100 * index }));

/** The transposed rows outlive a round of scratch registers, so values are numbered first and get registers later. */
class FilterCode extends SpuCode {
  readonly isExtended: boolean;
  private values = 0;

  constructor(isExtended: boolean) {
    super(isExtended ? ['butterfly'] : []);
    this.isExtended = isExtended;
  }

  fresh(): string {
    return `%${this.values++}`;
  }

  override make(name: string, ...sources: (string | number)[]): string {
    return this.put(name, this.fresh(), ...sources);
  }

  allocateRegisters(): void {
    const namesIn = (line: string) => line.match(/%\d+/g) ?? [];
    const lastUses = new Map(
      this.lines.flatMap((line, index) => namesIn(line).map((name) => [name, index] as const)),
    );
    const free = range(FIRST_CONSTANT - FIRST_SCRATCH).map((index) => `$${FIRST_SCRATCH + index}`);
    const registers = new Map<string, string>();
    for (const [index, line] of this.lines.entries()) {
      const names = new Set(namesIn(line));
      for (const name of names) if (!registers.has(name)) registers.set(name, free.shift() as string);
      this.lines[index] = line.replace(/%\d+/g, (name) => registers.get(name) as string);
      for (const name of names) if (lastUses.get(name) === index) free.push(registers.get(name) as string);
    }
  }
}

/** In place. */
function clipped(code: FilterCode, value: string, min: string, max: string, lane: 'hw' | 'w' = 'hw'): string {
  if (code.isExtended) code.put(`clip${lane}`, value, min, max);
  else clipByMasks(code, lane === 'hw' ? 'h' : '', value, min, max);
  return value;
}

/** α, β and the limit, each in every halfword. The quantiser's index is in $5. */
function thresholds(code: FilterCode): string[] {
  const [min, max] = [0, MAX_INDEX].map((bound) => code.constant(inEveryLane(bound, 32)));
  const index = clipped(code, '$5', min, max, 'w');
  const spread = code.pattern(new Array(8).fill(1), 2);
  return TABLES.map(({ address }) => {
    const word = loadWord(code, code.isExtended, code.fresh(), address, index);
    return code.make('shufb', word, word, spread);
  });
}

/** For eight rows at once. It takes three pixels on each side of the edge, and gives the inner four. */
function filtered(
  code: FilterCode,
  [p2, p1, p0, q0, q1, q2]: string[],
  [alpha, beta, limit]: string[],
): string[] {
  const [zero, white] = [0, 255].map((value) => code.constant(inEveryLane(value, 16)));
  const add = (a: string, b: string) => code.make('ah', a, b);
  const subtract = (a: string, b: string) => code.make('sfh', b, a);
  const both = (a: string, b: string) => code.make('and', a, b);
  const shifted = (value: string, places: number) => code.make('rotmahi', value, -places);
  const isNear = (a: string, b: string, bound: string) =>
    both(code.make('cgth', bound, subtract(a, b)), code.make('cgth', bound, subtract(b, a)));
  const within = (value: string, bound: string) => clipped(code, value, subtract(zero, bound), bound);

  const isFiltered = both(isNear(p0, q0, alpha), both(isNear(p1, p0, beta), isNear(q1, q0, beta)));
  const [isFlatLeft, isFlatRight] = [isNear(p2, p0, beta), isNear(q2, q0, beta)];
  // A mask of all ones is −1, so each flat side adds 1 to the limit.
  const innerLimit = subtract(subtract(limit, isFlatLeft), isFlatRight);
  const step = subtract(q0, p0);
  const twice = add(step, step);
  const change = shifted(code.make('ahi', add(add(twice, twice), subtract(p1, q1)), 4), 3);
  const delta = both(within(change, innerLimit), isFiltered);
  const middle = shifted(code.make('ahi', add(p0, q0), 1), 1);
  function outer(near: string, far: string, isFlat: string): string {
    const move = within(shifted(subtract(add(far, middle), add(near, near)), 1), limit);
    return add(near, both(move, both(isFlat, isFiltered)));
  }
  return [
    outer(p1, p2, isFlatLeft),
    clipped(code, add(p0, delta), zero, white),
    clipped(code, subtract(q0, delta), zero, white),
    outer(q1, q2, isFlatRight),
  ];
}

/** `pixels` is the macroblock, row by row. It is filtered where it lies. */
export function deblockingEdge(pixels: Uint8Array, index: number, isExtended: boolean): Variant {
  const code = new FilterCode(isExtended);
  const placeOf = (row: number) => `${MACROBLOCK + SIDE * row}($0)`;
  code.stage('Load and transpose');
  const columns = transpose(
    code,
    range(SIDE).map((row) => code.make('lqd', placeOf(row))),
  );
  code.stage('Thresholds');
  const bounds = thresholds(code);
  code.stage('Filter');
  const halves = [0, SIDE / 2].map((first) => {
    // Lane 16 is a byte of the second source, which is 0.
    const widening = code.pattern(
      range(SIDE / 2).flatMap((row) => [SIDE, first + row]),
      1,
    );
    const widened = columns
      .slice(EDGE - 3, EDGE + 3)
      .map((column) => code.make('shufb', column, code.constant(0n), widening));
    return filtered(code, widened, bounds);
  });
  const narrowing = code.pattern(
    range(SIDE).map((row) => 2 * row + 1),
    1,
  );
  const changed = halves[0].map((upper, column) => code.make('shufb', upper, halves[1][column], narrowing));
  code.stage('Transpose and store');
  const rows = transpose(code, columns.toSpliced(EDGE - 2, changed.length, ...changed));
  for (const [row, register] of rows.entries()) code.put('stqd', register, placeOf(row));
  code.allocateRegisters();
  return code.finish(
    isExtended ? 'Extended' : 'Plain SPU',
    scalarInput('$5', index),
    memoryEntry({ address: MACROBLOCK, bytes: pixels }),
    ...TABLES.map(({ values, address }) =>
      memoryEntry({ address, bytes: Uint8Array.from(values.flatMap((value) => [0, 0, 0, value])) }),
    ),
  );
}
