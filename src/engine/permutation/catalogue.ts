import { isPowerOfTwo, lg, range } from '../bits/word.ts';
import { type Convention, entriesToGather } from './convention.ts';
import { type Gather, isSame } from './permutation.ts';

/** A pattern that exists at every power of two. */
export interface Pattern {
  id: string;
  name: string;
  /** Below this size the pattern moves nothing, or is not itself. */
  smallest: number;
  /** It names a number of bits, so it makes no sense on subwords. */
  isOnBits?: boolean;
  source: (output: number, count: number) => number;
}

/** A cipher's table, with its entries in the convention of its own specification. */
export interface CipherTable {
  id: string;
  name: string;
  convention: Convention;
  entries: readonly number[];
  subwordBits: number;
}

/** Rotates the bits of a position's number: shuffles and transposes are all of this kind. */
function rotateIndexRight(position: number, count: number, places: number): number {
  const low = position % 2 ** places;
  return (position >> places) + low * (count >> places);
}

function reverseIndex(position: number, count: number): number {
  return range(lg(count)).reduce((reversed, bit) => 2 * reversed + ((position >> bit) & 1), 0);
}

/** The row-major cell that is `position` steps along the Z curve. A matrix is square or twice as wide as high. */
function mortonCell(position: number, count: number): number {
  const columnBits = Math.ceil(lg(count) / 2);
  let cell = 0;
  for (let bit = 0; bit < lg(count); bit++) {
    const target = (bit >> 1) + (bit % 2 === 0 ? 0 : columnBits);
    cell |= ((position >> bit) & 1) << target;
  }
  return cell;
}

export const PATTERNS: readonly Pattern[] = [
  { id: 'identity', name: 'Identity', smallest: 2, source: (output) => output },
  { id: 'reverse', name: 'Reversal', smallest: 2, source: (output, count) => count - 1 - output },
  {
    id: 'byte-swap',
    name: 'Byte swap',
    smallest: 16,
    isOnBits: true,
    source: (output, count) => output ^ (count - 8),
  },
  {
    id: 'rotate-left',
    name: 'Rotate left by 1',
    smallest: 2,
    source: (output, count) => (output + count - 1) % count,
  },
  {
    id: 'rotate-right',
    name: 'Rotate right by 1',
    smallest: 2,
    source: (output, count) => (output + 1) % count,
  },
  {
    id: 'rotate-half',
    name: 'Rotate by half',
    smallest: 2,
    source: (output, count) => (output + count / 2) % count,
  },
  {
    id: 'shuffle',
    name: 'Perfect shuffle',
    smallest: 4,
    source: (output, count) => rotateIndexRight(output, count, 1),
  },
  {
    id: 'unshuffle',
    name: 'Perfect unshuffle',
    smallest: 4,
    source: (output, count) => rotateIndexRight(output, count, lg(count) - 1),
  },
  {
    id: 'transpose',
    name: 'Matrix transpose',
    smallest: 16,
    source: (output, count) => rotateIndexRight(output, count, lg(count) >> 1),
  },
  {
    id: 'transpose-blocks',
    name: 'Transpose each 2 × 2 block',
    smallest: 4,
    source: (output) => (output & ~3) + rotateIndexRight(output & 3, 4, 1),
  },
  { id: 'morton', name: 'Morton order of a matrix', smallest: 16, source: mortonCell },
  { id: 'bit-reversal', name: 'FFT index reversal', smallest: 4, source: reverseIndex },
];

export function patternGather(pattern: Pattern, count: number): number[] {
  return range(count).map((output) => pattern.source(output, count));
}

const DES_STYLE: Convention = { direction: 'gather', order: 'msb', origin: 1 };
const GATHER_FROM_LEFT: Convention = { direction: 'gather', order: 'msb', origin: 0 };
const SCATTER_FROM_RIGHT: Convention = { direction: 'scatter', order: 'lsb', origin: 0 };

/** In both of DES's outer tables, every row is the first row moved by a constant. */
function rowsFrom(firstRow: number[], offsets: number[]): number[] {
  return offsets.flatMap((offset) => firstRow.map((entry) => entry + offset));
}

const DES_INITIAL = rowsFrom([58, 50, 42, 34, 26, 18, 10, 2], [0, 2, 4, 6, -1, 1, 3, 5]);
const DES_FINAL = rowsFrom([40, 8, 48, 16, 56, 24, 64, 32], [0, -1, -2, -3, -4, -5, -6, -7]);
const DES_ROUND = [
  16, 7, 20, 21, 29, 12, 28, 17, 1, 15, 23, 26, 5, 18, 31, 10, 2, 8, 24, 14, 32, 27, 3, 9, 19, 13, 30, 6, 22,
  11, 4, 25,
];

/** Deals positions out `stride` apart, as PRESENT and Serpent do; the last stays put. */
function strided(count: number, stride: number): number[] {
  return range(count).map((position) =>
    position === count - 1 ? position : (position * stride) % (count - 1),
  );
}

/** PermBits of Banik et al. (2017). */
function gift(count: number): number[] {
  return range(count).map((position) => {
    const bitInNibble = position % 4;
    const nibbleInGroup = (position >> 2) % 4;
    const quarter = (3 * nibbleInGroup + bitInNibble) % 4;
    return 4 * (position >> 4) + (count / 4) * quarter + bitInNibble;
  });
}

function table(id: string, name: string, convention: Convention, entries: number[], subwordBits = 1) {
  return { id, name, convention, entries, subwordBits };
}

export const CIPHER_TABLES: readonly CipherTable[] = [
  table('des-ip', 'DES initial permutation', DES_STYLE, DES_INITIAL),
  table('des-fp', 'DES final permutation', DES_STYLE, DES_FINAL),
  table('des-p', 'DES round permutation P', DES_STYLE, DES_ROUND),
  table('present', 'PRESENT pLayer', SCATTER_FROM_RIGHT, strided(64, 16)),
  table('gift-64', 'GIFT-64 PermBits', SCATTER_FROM_RIGHT, gift(64)),
  table('gift-128', 'GIFT-128 PermBits', SCATTER_FROM_RIGHT, gift(128)),
  table('serpent-ip', 'Serpent initial permutation', GATHER_FROM_LEFT, strided(128, 32)),
  table('serpent-fp', 'Serpent final permutation', GATHER_FROM_LEFT, strided(128, 4)),
  table('piccolo', 'Piccolo round permutation', GATHER_FROM_LEFT, [2, 7, 4, 1, 6, 3, 0, 5], 8),
];

export function cipherGather(id: string): number[] {
  const { entries, convention } = CIPHER_TABLES.find((cipher) => cipher.id === id) as CipherTable;
  return entriesToGather(entries, convention);
}

/** The catalogue's name for a permutation, if it has one. */
export function nameOf(gather: Gather): string | undefined {
  const cipher = CIPHER_TABLES.find(({ id }) => isSame(cipherGather(id), gather));
  const fitting = PATTERNS.filter(
    (pattern) => isPowerOfTwo(gather.length) && gather.length >= pattern.smallest,
  );
  return (cipher ?? fitting.find((pattern) => isSame(patternGather(pattern, gather.length), gather)))?.name;
}

/** The tables whose entries these are. Code often counts a table from 0 where its standard counts from 1. */
export function cipherTablesListing(fromZero: readonly number[]): CipherTable[] {
  return CIPHER_TABLES.filter(({ entries, convention }) =>
    isSame(
      entries.map((entry) => entry - convention.origin),
      fromZero,
    ),
  );
}
