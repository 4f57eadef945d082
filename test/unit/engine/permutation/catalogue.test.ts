import { expect, test } from 'vitest';
import { shuffled } from '../../../../src/engine/bits/rng.ts';
import { CIPHER_TABLES, PATTERNS, patternGather } from '../../../../src/engine/permutation/catalogue.ts';
import { entriesToGather } from '../../../../src/engine/permutation/convention.ts';
import { expandSubwords } from '../../../../src/engine/permutation/permutation.ts';
import known from '../../../fixtures/known-permutations.json';
import { count } from '../../../support/reference.ts';

function cipher(id) {
  const { entries, convention, subwordBits } = CIPHER_TABLES.find((table) => table.id === id);
  return expandSubwords(entriesToGather(entries, convention), subwordBits);
}

function pattern(id, size) {
  return patternGather(
    PATTERNS.find((candidate) => candidate.id === id),
    size,
  );
}

test.each([
  ['des-ip', 'des-ip'],
  ['des-fp', 'des-fp'],
  ['des-p', 'des-p'],
  ['present', 'present-player'],
  ['gift-64', 'gift-64'],
  ['gift-128', 'gift-128'],
  ['serpent-ip', 'serpent-ip'],
  ['piccolo', 'piccolo-rp'],
])('the table %s is the published one', (id, name) => {
  expect(cipher(id)).toEqual(known[name].gather);
});

test('Serpent’s final permutation undoes its initial one', () => {
  expect(cipher('serpent-fp').map((source) => known['serpent-ip'].gather[source])).toEqual(count(128));
});

test.each([
  ['reverse', known['reverse-32'].gather],
  ['byte-swap', known['byteswap-64'].gather],
  ['shuffle', known['shuffle-32'].gather],
  ['unshuffle', known['unshuffle-64'].gather],
  ['transpose', known['transpose-8x8'].gather],
  ['rotate-left', [3, 0, 1, 2]],
  ['rotate-right', [1, 2, 3, 0]],
  ['rotate-half', [2, 3, 0, 1]],
  ['transpose-blocks', [0, 2, 1, 3, 4, 6, 5, 7]],
  ['bit-reversal', [0, 4, 2, 6, 1, 5, 3, 7]],
  ['morton', [0, 1, 4, 5, 2, 3, 6, 7, 8, 9, 12, 13, 10, 11, 14, 15]],
])('the pattern %s', (id, gather) => {
  expect(pattern(id, gather.length)).toEqual(gather);
});

test('every pattern is a permutation at every size that it claims', () => {
  for (const { id, smallest } of PATTERNS) {
    for (let size = smallest; size <= 256; size *= 2) {
      expect(pattern(id, size).sort((a, b) => a - b)).toEqual(count(size));
    }
  }
});

test('a shuffle depends on its seed alone, and reaches every permutation', () => {
  expect(shuffled(64, 7)).toEqual(shuffled(64, 7));
  expect(new Set(count(400).map((seed) => String(shuffled(4, seed)))).size).toBe(24);
});
