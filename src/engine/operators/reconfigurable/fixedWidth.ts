import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { chosen, equals, gated, resized } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net, type Reading } from '../../circuits/circuit.ts';
import { rowsOf, type Term } from './heap.ts';
import { sumOf } from './matrices.ts';

/** The fixed-width multiplier of Venkateswara (2022), after Tu and Van (2009), for any n that 4 divides. */

/** The hues of MUL1, MUL2 and MUL3. */
export const MODULE_HUES = [0.6, 0.35, 0.1];

/** CM1 to CM4, and the steps of the design that can be left out. */
type Controls = Record<
  'isFixed' | 'isHalves' | 'isExact' | 'isQuarters' | 'keepsColumn' | 'compensates' | 'carriesOver',
  Net
>;

function decoder(c: Builder, op: Bus): Controls {
  const [isFixed, isHalves, isExact, isQuarters] = range(4).map((value) => equals(c, op, value));
  const keepsColumn = c.step('Extra column', 'keep one column below the result, for its carries');
  const compensates = c.step('Compensation', 'estimate the rest from the column below that', keepsColumn);
  const carriesOver = c.not(c.step('Carry cut', 'keep the two smallest products apart', isQuarters));
  return { isFixed, isHalves, isExact, isQuarters, keepsColumn, compensates, carriesOver };
}

function cellOf(c: Builder, x: Bus, y: Bus, i: number, j: number, { isHalves, isQuarters }: Controls): Term {
  const [n, h, t] = [x.length, x.length / 2, (3 * x.length) / 4];
  const isOnEdge = (edge: number) => (i === edge) !== (j === edge);
  const isUpper = i >= h && j >= h;
  const flips = isUpper
    ? i < t && j < t && isOnEdge(t - 1)
      ? isQuarters
      : LOW
    : isOnEdge(h - 1)
      ? isHalves
      : LOW;
  const inverted = c.xor(isOnEdge(n - 1) ? HIGH : LOW, flips);
  const plain = c.xor(c.and(x[i], y[j]), inverted);
  const hue = MODULE_HUES[isUpper ? 2 : Number(j >= h)];
  const isBetween = isUpper && i >= t !== j >= t;
  // Two of the cells between the small products become the lower one's constant ones.
  if (isBetween && i === t && (j === h || j === t - 1))
    return { net: c.or(plain, isQuarters), column: i + j, hue, inverted };
  const isCleared = isBetween ? isQuarters : i === h - 1 && j === h - 1 ? isHalves : LOW;
  return { net: c.and(plain, c.not(isCleared)), column: i + j, hue, inverted };
}

/** The three modules of one matrix. Each may be given operands of its own. */
export class Modules {
  readonly cells = new Map<string, Term>();
  readonly constants: Term[] = [];
  private readonly builder: Builder;
  private readonly controls: Controls;
  private readonly n: number;

  constructor(builder: Builder, n: number, controls: Controls) {
    this.builder = builder;
    this.controls = controls;
    this.n = n;
  }

  private termsOf(module: number, x: Bus, y: Bus): Term[] {
    const { builder: c, n, controls } = this;
    const owns = (i: number, j: number) => i + j >= n - 2 && (j < n / 2 ? 0 : i < n / 2 ? 1 : 2) === module;
    const enableFor = (column: number) =>
      [controls.compensates, controls.keepsColumn][column - n + 2] ?? HIGH;
    function enabledCell(i: number, j: number): Term {
      const term = cellOf(c, x, y, i, j, controls);
      return { ...term, net: c.and(term.net, enableFor(i + j)) };
    }
    return range(n).flatMap((j) =>
      c.block(`Row ${j}`, () =>
        range(n)
          .filter((i) => owns(i, j))
          .map((i) => {
            const term = c.block(`Bit ${i}`, () => enabledCell(i, j), { column: i });
            this.cells.set(`${i} ${j}`, term);
            return term;
          }),
      ),
    );
  }

  /** The cells of column n − 2 go in one column higher, with the estimate of what is not built. */
  private sum(
    module: number,
    terms: Term[],
    constants: [Net, number][],
    from: number,
    bits: number,
    passes?: (column: number) => Net,
  ): Bus {
    const more = constants.map(([net, column]) => ({ net, column, hue: MODULE_HUES[module] }));
    this.constants.push(...more);
    const placed = [...terms, ...more].map((term) => ({ ...term, column: Math.max(0, term.column - from) }));
    return sumOf(this.builder, rowsOf(placed, bits), passes);
  }

  private isEmpty(terms: Term[]): Net {
    const { builder: c, n, controls } = this;
    return c.block('Zero test', () =>
      c.and(
        controls.compensates,
        c.not(c.any(terms.filter(({ column }) => column === n - 2).map(({ net }) => net))),
      ),
    );
  }

  first(x: Bus, y: Bus, isSecondEmpty: Net): Bus {
    const {
      builder: c,
      n,
      controls: { isHalves },
    } = this;
    const terms = this.termsOf(0, x, y);
    const estimate = c.and(this.isEmpty(terms), c.or(isHalves, isSecondEmpty));
    return this.sum(
      0,
      terms,
      [
        [estimate, n - 1],
        [HIGH, n],
        [isHalves, 1.5 * n - 1],
      ],
      n - 1,
      n / 2 + 2,
    );
  }

  second(x: Bus, y: Bus): { sum: Bus; isEmpty: Net } {
    const {
      builder: c,
      n,
      controls: { isHalves },
    } = this;
    const terms = this.termsOf(1, x, y);
    const isEmpty = this.isEmpty(terms);
    return {
      isEmpty,
      sum: this.sum(
        1,
        terms,
        [
          [c.and(isEmpty, isHalves), n - 1],
          [isHalves, n],
          [isHalves, 1.5 * n - 1],
        ],
        n - 1,
        n / 2 + 2,
      ),
    };
  }

  third(x: Bus, y: Bus): Bus {
    const {
      n,
      controls: { isExact, isQuarters, carriesOver },
    } = this;
    return this.sum(
      2,
      this.termsOf(2, x, y),
      [
        [isExact, 1.5 * n],
        [isQuarters, 1.75 * n],
        [HIGH, 2 * n - 1],
      ],
      n,
      n,
      (column) => (column === n / 2 ? carriesOver : HIGH),
    );
  }
}

function showMatrix(c: Builder, n: number, { cells, constants }: Modules): void {
  const unbuilt = { net: c.named('Not built', LOW), column: 0 };
  const matrix = range(n).map((j) =>
    range(2 * n).map((column): Term | undefined =>
      column < j || column >= j + n ? undefined : (cells.get(`${column - j} ${j}`) ?? unbuilt),
    ),
  );
  const more = MODULE_HUES.map((hue) =>
    range(2 * n).map((column) => constants.find((term) => term.hue === hue && term.column === column)),
  );
  const rows = [...matrix, ...more];
  c.levels.push({
    name: 'The matrix',
    rows: rows.map((row) => ({ bits: row.map((term) => term?.net ?? LOW) })),
    inverted: rows.map((row) => row.map((term) => term?.inverted ?? LOW)),
    hues: rows.map((row) => row.map((term) => term?.hue)),
  });
}

export function joined(
  c: Builder,
  [first, second, third]: Bus[],
  halves: Bus,
  { isFixed, isHalves }: Pick<Controls, 'isFixed' | 'isHalves'>,
  reading?: Reading,
): Bus {
  const both = c.unit(
    'ADD1',
    undefined,
    () =>
      sumOf(
        c,
        [first, second].map((bus) => resized(bus, bus.length + 1)),
      ),
    { enable: isFixed },
  );
  const total = c.unit('ADD2', undefined, () =>
    sumOf(c, [c.block('AND gates', () => gated(c, resized(both.slice(1), third.length), isFixed)), third]),
  );
  return c.unit('Output multiplexer', reading, () => chosen(c, isHalves, total, halves));
}

export const halvesOf = (first: Bus, second: Bus) => [...second.slice(1, -1), ...first.slice(1, -1)];

export function fixedWidthProduct(c: Builder, x: Bus, y: Bus, op: Bus, reading?: Reading): Bus {
  const controls = c.block('Decoder', () => decoder(c, op), { isControl: true });
  const modules = new Modules(c, x.length, controls);
  const second = c.block('MUL2', () => {
    const made = modules.second(x, y);
    return { ...made, sum: c.label('', made.sum) };
  });
  const first = c.unit('MUL1', undefined, () => modules.first(x, y, second.isEmpty));
  const third = c.unit('MUL3', undefined, () => modules.third(x, y));
  showMatrix(c, x.length, modules);
  return joined(c, [first, second.sum, third], halvesOf(first, second.sum), controls, reading);
}
