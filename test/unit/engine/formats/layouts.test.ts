import { describe, expect, test } from 'vitest';
import { Rng } from '../../../../src/engine/bits/rng.ts';
import { arrayFormat, INT4_SOURCE, int4Stages, wordsNeeded } from '../../../../src/engine/formats/arrays.ts';
import { fewestWords } from '../../../../src/engine/formats/binPacking.ts';
import { chooseLayout } from '../../../../src/engine/formats/choosing.ts';
import { conversionOf, converted } from '../../../../src/engine/formats/convert.ts';
import { readRanges } from '../../../../src/engine/formats/ranges.ts';
import { parseFormat, run } from '../../../../src/engine/index.ts';
import { packFields } from '../../../../src/engine/subwords/format.ts';

describe('conversion', () => {
  const converter = (from, to, fill) => {
    const conversion = conversionOf(parseFormat(from), parseFormat(to), fill);
    return (word) => Number(converted(conversion, BigInt(word)));
  };

  test('RGB565 to RGBA8888 agrees with the usual formulas', () => {
    const [repeating, zeros] = ['repeat', 'zeros'].map((fill) =>
      converter('r:5 g:6 b:5', 'Red:8 Green:8 Blue:8 Alpha:8', fill),
    );
    const joined = (...bytes) => Buffer.from([...bytes, 255]).readUInt32BE();
    for (let pixel = 0; pixel < 65536; pixel += 85) {
      const [r, g, b] = [pixel >> 11, (pixel >> 5) & 63, pixel & 31];
      expect(repeating(pixel)).toBe(joined((r << 3) | (r >> 2), (g << 2) | (g >> 4), (b << 3) | (b >> 2)));
      expect(zeros(pixel)).toBe(joined(r * 8, g * 4, b * 8));
    }
  });

  test.each([
    ['x:8', 'x:3', 'repeat', 0xb7, 0b101],
    ['x:1', 'x:8', 'repeat', 1, 0xff],
    ['x:3', 'x:8', 'number', 5, 5],
    ['x:s4', 'x:s8 k:4=9', 'repeat', 0xd, 0xfd9],
    ['x:q2.2', 'x:q4.4', 'zeros', 0b1101, 0b1111_0100],
    ['x:bfloat16', 'x:float', 'repeat', 0x4049, 0x40490000],
    ['i[3:2] k:1 i[1:0]', 'k:1 i:4', 'number', 0b10_1_01, 0b1_1001],
  ])('%s to %s, by %s', (from, to, fill, word, expected) =>
    expect(converter(from, to, fill)(word)).toBe(expected),
  );

  test('what moving bits cannot do is refused', () => {
    expect(() => converter('x:half', 'x:float', 'zeros')).toThrow(/needs arithmetic/);
    expect(() => converter('x:4', 'y:4', 'zeros')).toThrow(/no name in common/);
  });
});

describe('arrays', () => {
  test.each([
    ['dense', 2, 0b0_011_001_110_101n],
    ['padded', 2, 0b00_011_001_00_110_101n],
    ['planes', 3, 0b0011_00001010_00001101n],
  ])('%s: 5, 6, 1 and 3 in three bits each, in bytes', (scheme, words, whole) => {
    const array = { scheme, count: 4, bits: 3, wordBits: 8, isSigned: false };
    expect([wordsNeeded(array), packFields(arrayFormat(array), [5n, 6n, 1n, 3n])]).toEqual([words, whole]);
  });

  test('the SWAR steps and their C both give each int4 as a signed byte', () => {
    for (const word of [0x01234567n, 0x89abcdefn, 0xf8f70f81n]) {
      const weights = [...word.toString(16).padStart(8, '0')]
        .reverse()
        .map((digit) => (Number.parseInt(digit, 16) << 28) >> 28);
      const expected = Buffer.from([0, 2, 4, 6, 1, 3, 5, 7].map((index) => weights[index])).readBigUInt64LE();
      expect((int4Stages(word, true).bytes << 32n) | int4Stages(word, false).bytes).toBe(expected);
      expect(run(INT4_SOURCE, { isa: 'c', arguments: [word] }).result).toBe(expected);
    }
  });
});

describe('choosing', () => {
  /** Tries every word for every field. */
  function fewestByTrial([first, ...rest], wordBits, used = []) {
    if (first === undefined) return used.length;
    const joined = used.flatMap((bits, word) =>
      bits + first <= wordBits ? [used.with(word, bits + first)] : [],
    );
    return Math.min(...[...joined, [...used, first]].map((next) => fewestByTrial(rest, wordBits, next)));
  }

  test('the search finds the fewest words', () => {
    const rng = new Rng(5);
    const cases = Array.from({ length: 120 }, () =>
      Array.from({ length: rng.between(1, 9) }, () => rng.between(5, 20)),
    );
    // First fit decreasing needs three words for this one.
    for (const widths of [[14, 13, 10, 9, 9, 9], ...cases]) {
      const { words, lowerBound } = fewestWords(widths, 32);
      expect([words.length, lowerBound]).toEqual(Array(2).fill(fewestByTrial(widths, 32)));
      expect(words.flat().sort()).toEqual(widths.map((_, index) => index));
      expect(words.every((word) => word.reduce((bits, field) => bits + widths[field], 0) <= 32)).toBe(true);
    }
  });

  const choose = (text, more) =>
    chooseLayout(readRanges(text), { wordBits: 32, mayBias: false, guardBits: 0, ...more });

  test.each([
    ['x 0..255', 8, 8],
    ['x: 1 to 256', 9, 8],
    ['x -128..127', 8, 8],
    ['x in [-40, 85]', 8, 7],
    ['x 2000-2063', 12, 6],
    ['x 0..5 step 0.01', 9, 9],
    ['x {a, b, c}', 2, 2],
    ['x 7..7', 3, 1],
  ])('%s needs %i bits, or %i from its least value', (text, ...widths) =>
    expect([false, true].map((mayBias) => choose(text, { mayBias }).best.fields[0].bits)).toEqual(widths),
  );

  test('guard bits take room', () =>
    expect([0, 1].map((guardBits) => choose('a 0..65535\nb 0..65535', { guardBits }).best.bits)).toEqual([
      32, 64,
    ]));

  test.each([
    ['a 0..1\nb 9..2', /empty/],
    ['a 0..1\na 0..1', /already/],
    ['a 0..1\nb 0..0.5', /step/],
    ['a 0..1\nb 0..9999999999', /34 bits, and a word has 32/],
  ])('%j is refused on its second line', (text, message) =>
    expect(() => choose(text)).toThrow(
      expect.objectContaining({ line: 2, message: expect.stringMatching(message) }),
    ),
  );
});
