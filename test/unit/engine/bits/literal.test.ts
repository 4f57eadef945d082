import { expect, test } from 'vitest';
import { parseMask, parseWord } from '../../../../src/engine/bits/literal.ts';
import { formatWord } from '../../../../src/engine/bits/word.ts';

test.each(['180', '0xB4', '0Xb4u', '0b1011_0100', 'B4', ' 0x b 4 ', '-76', '−76', '１８０'])(
  '%j is 180',
  (text) => {
    expect(parseWord(text, 8)).toBe(180n);
  },
);

test('digits with no prefix are in the chosen base, and in a mask are binary or else hex', () => {
  expect(['binary', 'hex', 'unsigned'].map((base) => parseWord('10', 8, base))).toEqual([2n, 16n, 10n]);
  expect([parseMask('101', 8), parseMask('80', 8), parseMask('0x11', 8)]).toEqual([5n, 128n, 17n]);
});

test.each([
  ['256', /does not fit in 8 bits, which hold −128 to 255/],
  ['-129', /does not fit/],
  ['0xZZ', /“0xZZ” is not a number/],
  ['0b12', /“0b12” is not a number/],
  ['', /no number/],
  ['1'.repeat(1001), /at most 1,000/],
])('bad number %# is refused', (text, message) => {
  expect(() => parseWord(text, 8)).toThrow(message);
});

test('a word is shown in each base', () => {
  const shown = ['binary', 'hex', 'unsigned', 'signed'].map((base) => formatWord(180n, 8, base));
  expect(shown).toEqual(['0b10110100', '0xB4', '180', '-76']);
});
