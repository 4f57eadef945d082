import { range } from '../bits/word.ts';
import { FLOAT_FORMATS, floatOf } from '../subwords/ieee.ts';
import type { Sign } from '../subwords/meaning.ts';

/** Typed values for the examples of today's instruction sets. Each `turn` gives other values, for the next operand. */

export interface Lanes {
  bits: number;
  count: number;
}

/** Bytes. Between the first two rows, some sums and differences overflow and some lanes are equal. */
const INTEGERS: Record<Sign, number[][]> = {
  unsigned: [
    [200, 5, 90, 42, 250, 17, 128, 100, 30, 255, 160, 0, 70, 180, 220, 64],
    [100, 12, 30, 42, 10, 3, 128, 99, 240, 1, 60, 7, 20, 75, 50, 200],
    [10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160],
  ],
  signed: [
    [100, -5, -90, 42, -128, 17, 60, -1, 30, 127, -20, 0, 70, -100, 8, 64],
    [50, 12, -70, 42, 10, -3, -80, 99, 40, 1, -20, 7, -9, 75, 50, 64],
    [10, 20, -30, 40, 50, -60, 70, 80, -90, 100, 110, -120, 1, 2, -3, 4],
  ],
};

/** Round factors that take a byte near the top of a wider lane's range. */
const SCALES: Record<number, bigint> = { 8: 1n, 16: 250n, 32: 16_000_000n, 64: 70_000_000_000_000_000n };

const FLOATS = [
  [1.5, -2.25, 100, 0.75, 3, -0.5, 6.5, 12],
  [2.5, 4, -0.5, 0.75, 8, 1.25, -3, 10],
  [10, 20, 30, 40, 50, 60, 70, 80],
];

const PATTERNS = ['123456789ABCDEF0', '00FF0F0F3333F00F', 'AAAAAAAA55555555'];
const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

export function typed(type: string, lanes: (string | number | bigint)[]): string {
  return `${type}: ${lanes.join(' ')}`;
}

/** The same elements in memory, as the value of the register that points at them. */
export const asArray = (value: string) => value.replace(':', '[]:');

/** Every second lane stays small, which is easier to read. */
export function integerLanes({ bits, count }: Lanes, sign: Sign, turn: number): string {
  const row = INTEGERS[sign][turn % 3];
  const lanes = range(count).map((lane) => BigInt(row[lane % 16]) * (lane % 2 === 0 ? SCALES[bits] : 1n));
  return typed(`${sign === 'signed' ? 'i' : 'u'}${bits}`, lanes);
}

/** Inputs have no type for floats of 16 bits, so those are given as their bits. */
export function floatValues({ bits, count }: Lanes, turn: number): string {
  const lanes = FLOATS[turn % 3].slice(0, count);
  if (bits > 16) return typed(`f${bits}`, lanes);
  return typed(
    'u16',
    lanes.map((lane) => `0x${floatOf(FLOAT_FORMATS[16], lane).toString(16)}`),
  );
}

/** Small letters and capitals take turns. When they run out, a letter has a number. */
export function letterLanes({ bits, count }: Lanes, turn: number): string {
  const alphabet = turn % 2 === 0 ? ALPHABET : ALPHABET.toUpperCase();
  const first = (turn >> 1) * count;
  const fits = first + count <= alphabet.length;
  const names = range(count).map((lane) => (fits ? alphabet[first + lane] : `${ALPHABET[16 + turn]}${lane}`));
  return typed(`u${bits}`, names);
}

/** `count` structures of `fields` elements: a0 b0 c0 a1 b1 c1, and so on. */
export function structureLanes({ bits, count }: Lanes, fields: number): string {
  if (fields === 1) return letterLanes({ bits, count }, 0);
  return typed(
    `u${bits}`,
    range(count * fields).map((index) => `${ALPHABET[index % fields]}${Math.floor(index / fields)}`),
  );
}

/** Places in a table of `length` elements, out of order. One lies past its end. */
export function indexLanes({ bits, count }: Lanes, length: number): string {
  return typed(
    `u${bits}`,
    range(count).map((lane) => (lane === 2 ? length + 4 : (7 * lane + 3) % length)),
  );
}

/** With `bothWays`, every third count is negative. */
export function shiftCounts({ bits, count }: Lanes, bothWays: boolean): string {
  const counts = range(count).map((lane) => ((lane % 7) + 1) * (bothWays && lane % 3 === 1 ? -1 : 1));
  return typed(`${bothWays ? 'i' : 'u'}${bits}`, counts);
}

/** For logic, and whatever else is best seen bit by bit. */
export function bitPattern(width: number, turn: number): string {
  return `0x${PATTERNS[turn % 3].repeat(2).slice(0, width / 4)}`;
}
