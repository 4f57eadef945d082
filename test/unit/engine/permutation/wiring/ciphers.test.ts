import { expect, test } from 'vitest';
import { readWiring } from '../../../../../src/engine/index.ts';

/** Permutations as the specifications of ciphers print them. */

test('dots stand for the names between their ends, and a left arrow assigns', () => {
  // From the left, the new word is s0 s2 s4 s6 s1 s3 s5 s7, and s0 is bit 7.
  const gather = [0, 2, 4, 6, 1, 3, 5, 7];
  expect(readWiring('(s0, s1, ..., s7) ← (s0, s2, …, s6, s1, s3, s5, s7)').gather).toEqual(gather);
  expect(readWiring('a, b, ..., h -> a, c, e, g, b, d, f, h').gather).toEqual(gather);
  expect(readWiring('x7 x5 ... x1 x6 x4 ... x0').gather).toEqual(gather);
});

test.each([
  '(x0, x1, …, x7) -> (x1, x2, …)',
  '0->1\n1->2\n...\n7->0',
  'in out\n0 1\n1 2\n⋮ ⋮\n7 0',
  'p(0)=1, p(1)=2, ..., p(7)=0',
  'out[0] = in[3];\n...\nout[3] = in[0];',
  '0 -> 1, 1 -> 2, etc.',
])('entries that are left out of %j are not passed over', (text) => {
  expect(() => readWiring(text)).toThrow(/Write them/);
});

test.each([
  'h 0 1 2 3\nπ[h] 1 2 3 0',
  'h 0 1 2 3\nπ[h] 1 2 3 0\nπ−1[h] 3 0 1 2',
  'i 0 1 2 3\nP(i) 1 2 3 0\nP^-1(i) 3 0 1 2',
])('the function in %j gives destinations', (text) => expect(readWiring(text).gather).toEqual([3, 0, 1, 2]));

test('a row of positions is not taken for one of several tables', () => {
  const { gather, others } = readWiring('i 0 1 2 3\nP[i] 1 2 3 0\nQ[i] 3 0 1 2');
  expect([gather, ...others.map((other) => other.gather)]).toEqual([
    [1, 2, 3, 0],
    [3, 0, 1, 2],
  ]);
});
