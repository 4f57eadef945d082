import { lg, onesIn, range } from '../../bits/word.ts';

/**
 * A bit is the exclusive OR of a set of input bits, held as a mask, so 0n is a constant zero. Where a carry or an OR
 * could make it anything else, it is unknown.
 */
export type SymbolicBit = bigint | undefined;
export type SymbolicWord = SymbolicBit[];

export function xor(one: SymbolicBit, other: SymbolicBit): SymbolicBit {
  return one === undefined || other === undefined ? undefined : one ^ other;
}

export function or(one: SymbolicBit, other: SymbolicBit): SymbolicBit {
  if (one === 0n || one === other) return other;
  return other === 0n ? one : undefined;
}

/** Cut, or filled up with zeros. */
export function resized(bits: SymbolicWord, width: number): SymbolicWord {
  return range(width).map((position) => (position < bits.length ? bits[position] : 0n));
}

/**
 * An entry of a table. It is known only if the index cannot pass the end, and the table is linear: each entry is the
 * exclusive OR of the entries for its index's single bits. Every entry is checked.
 */
export function lookUp(table: readonly bigint[], index: SymbolicWord, width: number): SymbolicWord {
  const indexBits = lg(table.length);
  const isInside = table.length === 2 ** indexBits && index.slice(indexBits).every((bit) => bit === 0n);
  const isLinear =
    table.every((entry, at) => entry === (table[at & -at] ^ table[at & (at - 1)])) && !table[0];
  if (!isInside || !isLinear) return new Array(width).fill(undefined);
  const entry: SymbolicWord = new Array(width).fill(0n);
  for (const bit of range(indexBits))
    for (const position of onesIn(table[2 ** bit])) entry[position] = xor(entry[position], index[bit]);
  return entry;
}
