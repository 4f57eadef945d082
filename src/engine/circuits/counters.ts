import { range } from '../bits/word.ts';
import type { Builder } from './builder.ts';
import { fullAdder, zeros } from './cells.ts';
import { type Bus, HIGH, LOW, type Net } from './circuit.ts';

/** Whether a carry may enter a column. */
export type CarryGate = (column: number) => Net;

export type Adder = (x: Net, y: Net, z: Net, column: number) => { sum: Net; carry: Net };

interface ReductionOptions {
  /** The most triples in one level. With 1, the tree is an array. */
  atOnce?: number;
  adderAt?: (level: number) => Adder;
}

/** Three rows become two with the same total, and no carry goes further than the next column. */
function countThree(
  c: Builder,
  [x, y, z]: Bus[],
  passes: CarryGate = () => HIGH,
  adder: Adder = (...bits) => fullAdder(c, ...bits),
): [sums: Bus, carries: Bus] {
  const cells = x.map((net, column) => adder(net, y[column], z[column], column));
  const carries = cells.map((_, column) =>
    column === 0 ? LOW : c.and(cells[column - 1].carry, passes(column)),
  );
  return [cells.map(({ sum }) => sum), carries];
}

/** Counts consecutive triples of rows, and passes on those left over, until two remain. Returns every level's rows. */
export function reduceRows(
  c: Builder,
  rows: Bus[],
  passes?: CarryGate,
  { atOnce = Infinity, adderAt }: ReductionOptions = {},
): Bus[][] {
  const levels = [rows];
  for (let left = rows; left.length > 2; levels.push(left)) {
    const before = left;
    const triples = Math.min(atOnce, Math.floor(before.length / 3));
    const counted = c.block(`Level ${levels.length}`, () =>
      range(triples).flatMap((triple) =>
        c.block(`Rows ${3 * triple} to ${3 * triple + 2}`, () =>
          countThree(c, before.slice(3 * triple), passes, adderAt?.(levels.length)),
        ),
      ),
    );
    left = [...counted, ...before.slice(3 * triples)];
  }
  return levels;
}

export function lastTwo(levels: Bus[][]): [Bus, Bus] {
  const [first, second = zeros(first.length)] = levels[levels.length - 1];
  return [first, second];
}
