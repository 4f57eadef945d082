import { range } from '../../bits/word.ts';
import { type BoothDigit, boothCell, boothDigit } from '../../circuits/booth.ts';
import type { Builder } from '../../circuits/builder.ts';
import { extended, zeros } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net } from '../../circuits/circuit.ts';
import { type CarryGate, lastTwo, reduceRows } from '../../circuits/counters.ts';
import { add } from '../adders/gates.ts';
import type { Term } from './partialProducts.ts';

/** The bits whose sum is a product, for operands that each have their own sign. */

export interface Factors {
  a: Bus;
  b: Bus;
  /** 1 for a signed one. */
  sa: Net;
  sb: Net;
}

export interface RowTerm extends Term {
  row: number;
}

/** The part of a matrix that belongs to block `u` of a and block `v` of b. */
export interface Tile {
  u: number;
  v: number;
  across: number;
  down: number;
  group?: number;
}

export const BLOCK_BITS = 8;
export const blockName = ({ u, v }: Pick<Tile, 'u' | 'v'>) => `Block ${u},${v}`;

/** In the order in which blocks pass their bits on: along a, and up b. */
export function tilesOf({ a, b }: Pick<Factors, 'a' | 'b'>, bits = BLOCK_BITS): Tile[] {
  const [p, q] = [a.length / bits, b.length / bits];
  return range(p).flatMap((u) =>
    range(q)
      .toReversed()
      .map((v) => ({ u, v, across: bits, down: bits, group: u + p * v })),
  );
}

export const wholeOf = ({ a, b }: Factors): Tile => ({ u: 0, v: 0, across: a.length, down: b.length });

/** A sign bit inverts the other operand's bit. Two of them make an OR. */
export function signedCell(c: Builder, a: Net, b: Net, isSignOfA: Net, isSignOfB: Net): Net {
  return c.xor(c.and(c.xor(a, isSignOfB), c.xor(b, isSignOfA)), c.and(isSignOfA, isSignOfB));
}

export function signsOf(c: Builder, { a, b, sa, sb }: Factors): [ofA: Net, ofB: Net, ofEither: Net] {
  const [ofA, ofB] = [c.and(sa, a[a.length - 1]), c.and(sb, b[b.length - 1])];
  return [ofA, ofB, c.or(ofA, ofB)];
}

export function baughWooleyTerms(
  c: Builder,
  factors: Factors,
  { u, v, across, down, group }: Tile,
): RowTerm[] {
  const { a, b, sa, sb } = factors;
  const [n, m] = [a.length, b.length];
  const cellAt = (i: number, j: number): RowTerm => {
    const [isSignOfA, isSignOfB] = [i === n - 1 ? sa : LOW, j === m - 1 ? sb : LOW];
    const net = c.block(`Bit ${i}`, () => signedCell(c, a[i], b[j], isSignOfA, isSignOfB), { column: i });
    return { net, column: i + j, row: j, group, inverted: c.or(isSignOfA, isSignOfB) };
  };
  const cells = range(down).flatMap((row) =>
    c.block(`Row ${v * down + row}`, () =>
      range(across).map((bit) => cellAt(u * across + bit, v * down + row)),
    ),
  );
  const [endsA, endsB] = [(u + 1) * across === n, (v + 1) * down === m];
  const [ofA, ofB, ofEither] = c.block('Corrections', () => signsOf(c, factors));
  const corrections = [
    { net: endsA && v === 0 ? ofA : LOW, column: n - 1, row: m },
    { net: endsB && u === 0 ? ofB : LOW, column: m - 1, row: m + 1 },
    { net: endsA && endsB ? ofEither : LOW, column: n + m - 1, row: m },
  ];
  return [...cells, ...corrections.filter(({ net }) => net !== LOW)];
}

interface Recoded {
  digits: BoothDigit[];
  /** a, with two more bits. */
  multiplicand: Bus;
  /** 1 where an unsigned b has its top bit set, which the digits take for a sign. One more row of a makes up for that. */
  needsExtraRow: Net;
}

export function recoded(c: Builder, { a, b, sa, sb }: Factors): Recoded {
  return c.block('Booth decoders', () => ({
    digits: range(b.length / 2).map((row) =>
      boothDigit(c, [b[2 * row - 1] ?? LOW, b[2 * row], b[2 * row + 1]]),
    ),
    multiplicand: extended(c, a, a.length + 2, sa),
    needsExtraRow: c.and(c.not(sb), b[b.length - 1]),
  }));
}

export function rowCell(c: Builder, { digits, multiplicand }: Recoded, row: number, bit: number): Net {
  return c.block(
    `Booth cell ${bit}`,
    () => boothCell(c, digits[row], multiplicand[bit], multiplicand[bit - 1] ?? LOW),
    { column: bit },
  );
}

/** No row's sign is extended: its top bit is inverted, and constant ones make up the difference. */
export function boothTerms(
  c: Builder,
  { a, b }: Factors,
  booth: Recoded,
  { u, v, across, down, group }: Tile,
): RowTerm[] {
  const [n, m] = [a.length, b.length];
  const [endsA, endsB] = [(u + 1) * across === n, (v + 1) * down === m];
  const bits = range(across).map((bit) => u * across + bit);
  function rowTerms(row: number): RowTerm[] {
    const at = (net: Net, bit: number, more?: Partial<RowTerm>) => ({
      net,
      column: 2 * row + bit,
      row,
      group,
      ...more,
    });
    const cells = bits.map((bit) => at(rowCell(c, booth, row, bit), bit));
    const top = endsA
      ? [
          at(rowCell(c, booth, row, n), n),
          at(c.not(rowCell(c, booth, row, n + 1)), n + 1, { inverted: HIGH }),
          at(HIGH, n + 2),
        ]
      : [];
    return [...cells, ...top, ...(u === 0 ? [at(booth.digits[row].completes, 0, { row: row + 1 })] : [])];
  }
  const rows = range(down / 2).map((row) => (v * down) / 2 + row);
  const terms = [
    ...rows.flatMap((row) => c.block(`Row ${row}`, () => rowTerms(row))),
    ...(endsB
      ? c.block('Extra row', () =>
          bits.map((bit) => ({
            net: c.and(a[bit], booth.needsExtraRow),
            column: m + bit,
            row: m / 2,
            group,
          })),
        )
      : []),
    ...(endsA && v === 0 ? [{ net: HIGH, column: n + 1, row: m / 2 + 1 }] : []),
  ];
  return terms.filter(({ column }) => column < n + m);
}

/** Each term in its own row. */
export function byRow(terms: readonly RowTerm[], width: number): Bus[] {
  const rows = range(Math.max(...terms.map(({ row }) => row)) + 1).map(() => zeros(width));
  for (const { net, row, column } of terms) if (column < width) rows[row][column] = net;
  return rows;
}

/** Modulo the rows' width. */
export function sumOf(c: Builder, rows: Bus[], passes: CarryGate = () => HIGH): Bus {
  const [a, b] = lastTwo(reduceRows(c, rows, passes));
  return c.block(
    'Adder',
    () => add(c, { a, b, start: LOW, passes: a.map((_, column) => passes(column)) }).sum,
  );
}
