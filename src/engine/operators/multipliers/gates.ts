import { range } from '../../bits/word.ts';
import { boothCell, boothDigit } from '../../circuits/booth.ts';
import type { Builder } from '../../circuits/builder.ts';
import { eachBit, zeros } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net } from '../../circuits/circuit.ts';
import { lastTwo, reduceRows } from '../../circuits/counters.ts';
import { add, carryGates } from '../adders/gates.ts';
import { DOUBLE, NARROW, type Sizes } from '../sizes.ts';

export type MultiplierDesign = 'shared' | 'dedicated' | 'booth';

interface Multiplication {
  a: Bus;
  b: Bus;
  isSigned: Net;
  /** For a multiply-accumulate: lanes of twice the size. */
  addend?: Bus;
  design?: MultiplierDesign;
}

interface PartialProducts {
  rows: Bus[];
  inverted?: Bus[];
}

/** `cellAt` is given the bit of a. */
function shiftedRow(c: Builder, width: number, row: number, cellAt: (bit: number) => Net): Bus {
  const cells = c.unit(`Row ${row}`, undefined, () => eachBit(c, width, cellAt));
  return [...zeros(row), ...cells, ...zeros(width - row)];
}

/** The places of bit `i` of a and bit `j` of b, if both are in the same lane. */
function cellOf(sizes: Sizes, size: number, i: number, j: number) {
  const [across, down] = [sizes.placeOf(i, size), sizes.placeOf(j, size)];
  return across && down && across.lane === down.lane
    ? { isInverted: across.isTop !== down.isTop }
    : undefined;
}

function sharedCells(c: Builder, sizes: Sizes, { a, b }: Multiplication): (i: number, j: number) => Net {
  const masked = c.block('Masks', () => {
    const isOn = c.step('Masks', 'clear the partial products that mix two lanes');
    const isOff = c.not(isOn);
    const enables = new Map<Net, Net>();
    return a.map((net, i) => {
      const copies = new Map<Net, Net>();
      const maskedFor = (j: number) => {
        const live = sizes.when((size) => cellOf(sizes, size, i, j) !== undefined);
        if (!enables.has(live)) enables.set(live, c.or(live, isOff));
        if (!copies.has(live)) copies.set(live, c.and(net, enables.get(live) as Net));
        return copies.get(live) as Net;
      };
      return c.block(`Bit ${i}`, () => range(b.length).map(maskedFor), { column: i });
    });
  });
  return (i, j) => c.and(masked[i][j], b[j]);
}

function dedicatedCells(c: Builder, sizes: Sizes, { a, b }: Multiplication): (i: number, j: number) => Net {
  const arrayFor = (size: number) =>
    b.map((net, j) =>
      c.block(`Row ${j}`, () =>
        eachBit(c, a.length, (i) => (cellOf(sizes, size, i, j) ? c.and(a[i], net) : LOW)),
      ),
    );
  const arrays = new Map(
    sizes.format.sizes.map((size) => [size, c.block(`Arrays for ${size} bits`, () => arrayFor(size))]),
  );
  return (i, j) => sizes.pick((size) => (arrays.get(size) as Bus[])[j][i]);
}

/** The method of Baugh and Wooley, in each lane's square. */
function andArray(c: Builder, sizes: Sizes, multiplication: Multiplication): PartialProducts {
  const { isSigned, design } = multiplication;
  const { width } = sizes.format;
  const cellAt = (design === 'dedicated' ? dedicatedCells : sharedCells)(c, sizes, multiplication);
  const { inverts, corrections } = c.controlBlock('Sign control', () => {
    const isInverting = c.step(
      'Inversions',
      'invert each partial-product bit that has one sign bit',
      isSigned,
    );
    const isCorrecting = c.step('Correction ones', 'add a 1 in the middle of each lane', isSigned);
    const known = new Map<Net, Net>();
    function invertsAt(i: number, j: number): Net {
      const atSizes = sizes.when((size) => cellOf(sizes, size, i, j)?.isInverted ?? false);
      if (!known.has(atSizes)) known.set(atSizes, c.and(atSizes, isInverting));
      return known.get(atSizes) as Net;
    }
    return {
      inverts: range(width).map((j) => range(width).map((i) => invertsAt(i, j))),
      corrections: range(2 * width).map((column) =>
        c.and(
          isCorrecting,
          sizes.whenAt(column, DOUBLE, ({ size, bit }) => bit === size),
        ),
      ),
    };
  });
  const rows = c.block('Partial products', () =>
    range(width).map((j) => shiftedRow(c, width, j, (i) => c.xor(cellAt(i, j), inverts[j][i]))),
  );
  return { rows: [...rows, corrections], inverted: inverts.map((row, j) => [...zeros(j), ...row]) };
}

/** The rows of one lane, each as wide as its product, and then the ones that complete their negations. */
function boothLane(c: Builder, a: Bus, b: Bus): Bus[] {
  const size = a.length;
  const extended = (bit: number) => (bit < 0 ? LOW : a[Math.min(bit, size - 1)]);
  const completions = zeros(2 * size);
  const rows = range(size / 2).map((digit) =>
    c.unit(`Row ${digit}`, undefined, () => {
      const recoded = boothDigit(c, [b[2 * digit - 1] ?? LOW, b[2 * digit], b[2 * digit + 1]]);
      completions[2 * digit] = recoded.completes;
      const cells = eachBit(c, size + 1, (bit) => boothCell(c, recoded, extended(bit), extended(bit - 1)));
      return range(2 * size).map((column) =>
        column < 2 * digit ? LOW : cells[Math.min(column - 2 * digit, size)],
      );
    }),
  );
  return [...rows, completions];
}

function boothArray(c: Builder, sizes: Sizes, { a, b }: Multiplication): PartialProducts {
  const { width } = sizes.format;
  const lanesAt = (size: number) =>
    range(Math.floor(width / size)).map((lane) => {
      const [first, second] = [a, b].map((bus) => bus.slice(lane * size, (lane + 1) * size));
      return c.block(`Lane ${lane}`, () => boothLane(c, first, second));
    });
  const blocks = new Map(
    sizes.format.sizes.map((size) => [size, c.block(`Booth rows for ${size} bits`, () => lanesAt(size))]),
  );
  const rowOf = (row: number) =>
    sizes.layOut(DOUBLE, ({ size, lane, bit }) => {
      const rows = (blocks.get(size) as Bus[][])[lane];
      const digit = row - (lane * size) / 2;
      if (row === width / 2) return rows[size / 2][bit];
      return digit >= 0 && digit < size / 2 ? rows[digit][bit] : LOW;
    });
  return {
    rows: c.block('Partial products', () =>
      range(width / 2 + 1).map((row) => c.unit(`Row ${row}`, undefined, () => rowOf(row))),
    ),
  };
}

/** Lane k of the product is twice as wide as lane k of an operand. The levels of adding are recorded. */
export function multiplyLanes(c: Builder, sizes: Sizes, multiplication: Multiplication): Bus {
  const { isSigned, addend, design } = multiplication;
  const isBooth = design === 'booth';
  const { rows, inverted } = (isBooth ? boothArray : andArray)(c, sizes, multiplication);
  if (addend)
    rows.push(c.unit('Addend', sizes.reading(DOUBLE, isSigned), () => sizes.withoutSpare(addend, DOUBLE)));

  // The cells of a plain product never add up to more than their lane holds, so it needs no gates.
  const gatesFor = () => {
    const leaks = c.not(c.step('Carry kill', 'stop each carry at the end of its lane'));
    return carryGates(sizes, DOUBLE).map((gate) => c.or(gate, leaks));
  };
  const passes = addend || isBooth ? c.controlBlock('Carry gates', gatesFor) : rows[0].map(() => HIGH);
  const levels = c.block('Counter tree', () => {
    const made = reduceRows(c, rows, (column) => passes[column]);
    for (const [index, row] of lastTwo(made).entries()) c.label(['sums', 'carries'][index], row);
    return made;
  });
  c.recordLevels(levels, { name: 'Partial products', inverted });
  const [a, b] = lastTwo(levels);
  const sum = c.unit(
    'Final adder',
    sizes.reading(DOUBLE, isBooth ? HIGH : LOW),
    () => add(c, { a, b, start: LOW, passes }).sum,
  );
  if (isBooth) return sum;
  return c.unit('Invert the top bits', sizes.reading(DOUBLE, isSigned), () => {
    const isInverting = c.step('Top inversion', 'invert the top bit of each product', isSigned);
    return eachBit(c, sum.length, (bit) => c.xor(sum[bit], c.and(isInverting, sizes.isTop(bit, DOUBLE))));
  });
}

/** The low or the high half of each product, in lanes of the operands' size. */
export function halfOf(c: Builder, sizes: Sizes, products: Bus, isHigh: Net): Bus {
  const low = c.block('Low halves', () => sizes.moved(products, DOUBLE, NARROW));
  const high = c.block('High halves', () => sizes.moved(products, DOUBLE, NARROW, NARROW));
  return c.block('Mux H', () => eachBit(c, low.length, (bit) => c.mux(isHigh, low[bit], high[bit])));
}
