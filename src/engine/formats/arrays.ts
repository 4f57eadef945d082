import { range } from '../bits/word.ts';
import type { Format, FormatField, Piece } from '../subwords/format.ts';
import type { Scheme } from './options.ts';

/** An array of narrow values, packed into words from bit 0 of word 0. */

export interface PackedArray {
  scheme: Scheme;
  count: number;
  /** Of each value. It is at most `wordBits`. */
  bits: number;
  wordBits: number;
  isSigned: boolean;
}

export function wordsNeeded({ scheme, count, bits, wordBits }: PackedArray): number {
  if (scheme === 'dense') return Math.ceil((count * bits) / wordBits);
  if (scheme === 'padded') return Math.ceil(count / Math.floor(wordBits / bits));
  return bits * Math.ceil(count / wordBits);
}

export const wastedBits = (array: PackedArray) =>
  wordsNeeded(array) * array.wordBits - array.count * array.bits;

function piecesOf({ scheme, bits, wordBits }: PackedArray, index: number): Piece[] {
  if (scheme === 'dense') return [{ offset: index * bits, bits, from: 0 }];
  if (scheme === 'padded') {
    const perWord = Math.floor(wordBits / bits);
    return [{ offset: Math.floor(index / perWord) * wordBits + (index % perWord) * bits, bits, from: 0 }];
  }
  const firstWord = bits * Math.floor(index / wordBits);
  return range(bits).map((from) => ({
    offset: (firstWord + from) * wordBits + (index % wordBits),
    bits: 1,
    from,
  }));
}

/** The array as one format, with a field for each value. */
export function arrayFormat(array: PackedArray): Format {
  const fields = range(array.count).map((index): FormatField => {
    const pieces = piecesOf(array, index);
    const { bits, isSigned } = array;
    return { name: `v${index}`, offset: pieces[0].offset, bits, isSigned, type: { kind: 'integer' }, pieces };
  });
  const bits = wordsNeeded(array) * array.wordBits;
  return { bits, fields, byteOrder: 'little', numbering: 'lsb0', notation: 'list', notes: [] };
}

const LOW_NIBBLES = 0x0f0f0f0fn;
const NIBBLE_SIGNS = 0x08080808n;
/** 8 × 0x1E = 0xF0, so this turns a nibble's sign bit into the upper half of its byte, with no carry. */
const SIGN_SPREADER = 0x1en;

/** Every other int4 of a word, as four signed bytes. These are the values of `INT4_SOURCE`, line by line. */
export function int4Stages(word: bigint, isOdd: boolean) {
  const shifted = isOdd ? word >> 4n : word;
  const nibbles = shifted & LOW_NIBBLES;
  const signs = nibbles & NIBBLE_SIGNS;
  const spread = signs * SIGN_SPREADER;
  return { shifted, nibbles, signs, spread, bytes: nibbles | spread };
}

export const INT4_SOURCE = `// Four int4 values, each in the low half
// of a byte, become four signed bytes.
uint32_t widen(uint32_t word) {
  uint32_t nibbles = word & 0x0F0F0F0F;
  uint32_t signs = nibbles & 0x08080808;
  return nibbles | signs * 0x1E;
}

// The even values come in the low half
// of the result, and the odd ones above.
uint64_t unpack_int4(uint32_t word) {
  uint64_t even = widen(word);
  uint64_t odd = widen(word >> 4);
  return odd << 32 | even;
}
`;
