import { sum } from 'd3-array';
import { BitloomError } from '../errors.ts';
import { type Format, type FormatField, MAX_FORMAT_BITS } from '../subwords/format.ts';
import { counted, quoted } from '../text/phrases.ts';
import { fewestWords, wordsInOrder } from './binPacking.ts';
import { type FieldRange, type SizedRange, sized } from './ranges.ts';

/** Finds widths and a layout for fields with ranges of values. */

export interface ChoiceOptions {
  wordBits: number;
  mayBias: boolean;
  /** Free bits above each field, which catch the carry of a SWAR addition. */
  guardBits: number;
}

export interface Choice {
  ranges: SizedRange[];
  /** Its fields are in the order of the ranges. */
  best: Format;
  /** The same widths, with the fields left in their order. */
  inOrder: Format;
  /** The indices of the fields in each word of `best`. */
  words: number[][];
  lowerBound: number;
}

export function chooseLayout(given: FieldRange[], { wordBits, mayBias, guardBits }: ChoiceOptions): Choice {
  const ranges = given.map((range) => sized(range, mayBias));
  const widths = ranges.map(({ name, bits, place }) => {
    if (bits + guardBits <= wordBits) return bits + guardBits;
    const needs = `${counted(bits, 'bit')}${guardBits > 0 ? ' and a guard bit' : ''}`;
    throw new BitloomError(
      `${quoted(name)} needs ${needs}, and a word has ${wordBits}. Choose a wider word, or narrow its range.`,
      place(),
    );
  });
  const tooLarge = () =>
    new BitloomError(
      `These fields need more than ${counted(MAX_FORMAT_BITS, 'bit')}, which is the limit of a format.`,
    );
  if (sum(widths) > MAX_FORMAT_BITS) throw tooLarge();

  function formatOf(words: number[][]): Format {
    const fields: FormatField[] = [];
    for (const [word, members] of words.entries()) {
      let offset = word * wordBits;
      for (const index of members) {
        const { name, bits, isSigned, type = { kind: 'integer' } } = ranges[index];
        fields[index] = { name, offset, bits, isSigned, type, pieces: [{ offset, bits, from: 0 }] };
        offset += widths[index];
      }
    }
    return {
      bits: words.length * wordBits,
      fields,
      byteOrder: 'little',
      numbering: 'lsb0',
      notation: 'list',
      notes: [],
    };
  }
  const { words, lowerBound } = fewestWords(widths, wordBits);
  if (words.length * wordBits > MAX_FORMAT_BITS) throw tooLarge();
  return {
    ranges,
    best: formatOf(words),
    inOrder: formatOf(wordsInOrder(widths, wordBits)),
    words,
    lowerBound,
  };
}
