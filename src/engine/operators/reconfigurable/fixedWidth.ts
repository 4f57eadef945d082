import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { gated, muxBus, oneHot, resized } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net, type Reading } from '../../circuits/circuit.ts';
import type { CarryGate } from '../../circuits/counters.ts';
import { sumOf } from './matrices.ts';
import { levelOf, rowsOf, type Term } from './partialProducts.ts';

/** The fixed-width multiplier of Venkateswara (2022), after Tu and Van (2009), for any n that 4 divides. */

/** CM1 to CM4, and the steps of the design that can be left out. */
type Controls = Record<
  'isFixed' | 'isHalves' | 'isExact' | 'isQuarters' | 'keepsColumn' | 'compensates' | 'carriesOver',
  Net
>;

function decoder(c: Builder, op: Bus): Controls {
  const [isFixed, isHalves, isExact, isQuarters] = oneHot(c, op);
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
  // The modules MUL1, MUL2 and MUL3 are the groups 0, 1 and 2.
  const group = isUpper ? 2 : Number(j >= h);
  const isBetween = isUpper && i >= t !== j >= t;
  // Two of the cells between the small products become the lower one's constant ones.
  if (isBetween && i === t && (j === h || j === t - 1))
    return { net: c.or(plain, isQuarters), column: i + j, group, inverted };
  const isCleared = isBetween ? isQuarters : i === h - 1 && j === h - 1 ? isHalves : LOW;
  return { net: c.and(plain, c.not(isCleared)), column: i + j, group, inverted };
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

  /**
   * The cells of column n − 2 go in one column higher, with the estimate of what is not built. `constants` are the
   * three bits that the module adds beside its cells.
   */
  private sum(module: number, terms: Term[], constants: Bus, passes?: CarryGate): Bus {
    const { n } = this;
    const columns = module === 2 ? [1.5 * n, 1.75 * n, 2 * n - 1] : [n - 1, n, 1.5 * n - 1];
    const [from, bits] = module === 2 ? [n, n] : [n - 1, n / 2 + 2];
    const more = constants.map((net, index) => ({ net, column: columns[index], group: module }));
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
    const { builder: c, controls } = this;
    const terms = this.termsOf(0, x, y);
    const estimate = c.and(this.isEmpty(terms), c.or(controls.isHalves, isSecondEmpty));
    return this.sum(0, terms, [estimate, HIGH, controls.isHalves]);
  }

  second(x: Bus, y: Bus): { sum: Bus; isEmpty: Net } {
    const { builder: c, controls } = this;
    const terms = this.termsOf(1, x, y);
    const isEmpty = this.isEmpty(terms);
    const { isHalves } = controls;
    const constants = [c.and(isEmpty, isHalves), isHalves, isHalves];
    return { isEmpty, sum: this.sum(1, terms, constants) };
  }

  third(x: Bus, y: Bus): Bus {
    const { n, controls } = this;
    const terms = this.termsOf(2, x, y);
    const constants = [controls.isExact, controls.isQuarters, HIGH];
    return this.sum(2, terms, constants, (column) => (column === n / 2 ? controls.carriesOver : HIGH));
  }
}

function recordMatrix(c: Builder, n: number, { cells, constants }: Modules): void {
  const unbuilt = { net: c.named('Not built', LOW), column: 0 };
  const matrix = range(n).map((j) =>
    range(2 * n).map((column): Term | undefined =>
      column < j || column >= j + n ? undefined : (cells.get(`${column - j} ${j}`) ?? unbuilt),
    ),
  );
  const more = range(3).map((group) =>
    range(2 * n).map((column) => constants.find((term) => term.group === group && term.column === column)),
  );
  c.levels.push(levelOf('The matrix', [...matrix, ...more]));
}

export function joined(
  c: Builder,
  [first, second, third]: Bus[],
  halves: Bus,
  { isFixed, isHalves }: Pick<Controls, 'isFixed' | 'isHalves'>,
  reading?: Reading,
): Bus {
  const addends = [first, second].map((bus) => resized(bus, bus.length + 1));
  const both = c.unit('ADD1', undefined, () => sumOf(c, addends), { enable: isFixed });
  const total = c.unit('ADD2', undefined, () =>
    sumOf(c, [c.block('AND gates', () => gated(c, resized(both.slice(1), third.length), isFixed)), third]),
  );
  return c.unit('Output multiplexer', reading, () => muxBus(c, isHalves, total, halves));
}

export const halvesOf = (first: Bus, second: Bus) => [...second.slice(1, -1), ...first.slice(1, -1)];

export function fixedWidthProduct(c: Builder, x: Bus, y: Bus, op: Bus, reading?: Reading): Bus {
  const controls = c.controlBlock('Decoder', () => decoder(c, op));
  const modules = new Modules(c, x.length, controls);
  const second = c.block('MUL2', () => {
    const made = modules.second(x, y);
    return { ...made, sum: c.label('', made.sum) };
  });
  const first = c.unit('MUL1', undefined, () => modules.first(x, y, second.isEmpty));
  const third = c.unit('MUL3', undefined, () => modules.third(x, y));
  recordMatrix(c, x.length, modules);
  return joined(c, [first, second.sum, third], halvesOf(first, second.sum), controls, reading);
}
