import { expect, test } from 'vitest';
import { readWiring } from '../../../../../src/engine/index.ts';
import { count } from '../../../../support/reference.ts';
import { expectRefusal, requestsIn, written } from '../../../../support/wirings.ts';

const table = (size, rule) => written(count(size).map((port) => [port, rule(port)]));
const shuffle = (i) => ((i << 1) | (i >> 2)) & 7;
const reversal = (i) => [0, 4, 2, 6, 1, 5, 3, 7][i];

test.each([
  ['i -> i + 3 mod 8', 8, (i) => (i + 3) % 8],
  ['i → i − 1 (mod 8)', 8, (i) => (i + 7) % 8],
  ['(3i+1) mod 16', 16, (i) => (3 * i + 1) % 16],
  ['π(x) = (5·x + 2) mod 8.', 8, (i) => (5 * i + 2) % 8],
  [String.raw`$\pi(i) = 3i + 1 \pmod{16}$`, 16, (i) => (3 * i + 1) % 16],
  ['d = (s + 5) % 8', 8, (i) => (i + 5) % 8],
  ['D = S xor 3', 8, (i) => i ^ 3],
  ['j = (i + 1) mod 4', 4, (i) => (i + 1) % 4],
  ['i xor 5', 8, (i) => i ^ 5],
  ['x → x XOR 101', 8, (i) => i ^ 5],
  ['x ⊕ 0b1001', 16, (i) => i ^ 9],
  ['i => i ^ 5', 8, (i) => i ^ 5],
  ['lambda i: (i * 3) % 8', 8, (i) => (3 * i) % 8],
  ['i -> 15 - i', 16, (i) => 15 - i],
  ['i -> N - 1 - i, N = 4', 4, (i) => 3 - i],
  ['N = 16\ni -> (i + N/2) mod N', 16, (i) => (i + 8) % 16],
  ['i -> (i + 1) mod 2^4', 16, (i) => (i + 1) % 16],
  ['i -> 2i mod (N-1)', 8, shuffle],
  ['i -> ((i << 1) | (i >> 2)) & 7', 8, shuffle],
  ['i -> (2i + floor(i/4)) mod 8', 8, shuffle],
  ['i -> 2*(i % 4) + i // 4', 8, shuffle],
  ['i -> 4(i mod 4) + ⌊i/4⌋, 0 ≤ i < 16', 16, (i) => 4 * (i % 4) + (i >> 2)],
  ['f(i) = 3i mod 8 for i = 0, 1, ..., 7', 8, (i) => (3 * i) % 8],
  ['P(i) = 16i mod 63, P(63) = 63', 64, (i) => (i === 63 ? 63 : (16 * i) % 63)],
  ['i -> i³ mod 11', 11, (i) => i ** 3 % 11],
  ['i -> i^3 mod 11', 11, (i) => i ** 3 % 11],
  ['Each processor i sends to processor (i + 2) mod 8', 8, (i) => (i + 2) % 8],
  ['input i goes to output 7 - i', 8, (i) => 7 - i],
  ['out[i] = in[(i + 1) % 8];', 8, (i) => (i + 7) % 8],
  ['for (int i = 0; i < 4; i++) y[(i + 1) % 4] = x[i];', 4, (i) => (i + 1) % 4],
  ['for i in 0 to 15 loop q(i) <= d(15 - i); end loop;', 16, (i) => 15 - i],
  ["a2 a1 a0 -> a2 a1 a0'", 8, (i) => i ^ 1],
  ['x2x1x0 -> ~x2 x1 !x0', 8, (i) => i ^ 5],
  ['a2 a1 a0 → a2 ā1 a0', 8, (i) => i ^ 2],
  ['b₂b₁b₀ → b₂b₁b̄₀', 8, (i) => i ^ 1],
  [String.raw`a_2 a_1 a_0 \to \bar{a}_0 a_1 \overline{a_2}`, 8, (i) => reversal(i) ^ 5],
  ["abc -> bca'", 8, (i) => shuffle(i) ^ 1],
  ['σ(x2, x1, x0) = (x1, x0, x2)', 8, shuffle],
  ['shuffle(a2a1a0) = a1a0a2', 8, shuffle],
  ['d2 d1 d0 = s1 s0 s2', 8, shuffle],
  ['a_{n-1} a_{n-2} ... a_0 -> a_{n-2} ... a_0 a_{n-1}', 8, shuffle],
  ['a_{n-1} … a_1 a_0 → a_0 a_1 … a_{n-1}', 8, reversal],
])('%j', (text, size, rule) => {
  for (const direction of ['gather', 'scatter'])
    expect(requestsIn(text, { direction })).toEqual([table(size, rule)]);
});

test('a formula with no modulus takes the width', () => {
  expect(requestsIn('i xor 5', { width: 32 })).toEqual([table(32, (i) => i ^ 5)]);
  expect(readWiring('i xor 5').isSized).toBe(false);
  expect(readWiring('(i + 1) mod 8').isSized).toBe(true);
});

test('a table that a formula fills follows the switch', () => {
  for (const text of ['P[i] = (i + 1) % 4', 'p = [(i + 1) % 4 for i in range(4)]']) {
    expect(readWiring(text).gather).toEqual([1, 2, 3, 0]);
    expect(readWiring(text, { direction: 'scatter' }).gather).toEqual([3, 0, 1, 2]);
  }
});

test('numbered names are an address or a word', () => {
  expect(requestsIn('a2 a1 a0 -> a1 a0 a2')).toEqual([table(8, shuffle), '0>1 1>2 2>0']);
});

test.each([
  ['i -> i + 1', /For i = 7 the formula gives 8.*add mod 8/, 1, 6],
  ['i -> 2i mod 8', /Destination 0 has two sources, 0 and 4/, 1, 6],
  ['i -> (i + k) mod 8', /needs a number or i, not “k”/, 1, 11],
  ['i -> (i + 1 mod 8', /closing bracket/, 1, 17],
  ['i -> i / 0', /no exact whole result/, 1, 6],
  ['i -> (i + 1) mod 1000000', /up to 65,536 ports/, 1, 6],
  ['i -> process.exit(i) + 1', /needs a number/, 1, 6],
  ["a2 a1 a0 -> a1 a0'", /3 digits before, and 2 after/, 1, 13],
  ["a2 a1 a0 -> a3 a1 a0'", /“a3” is not a digit/, 1, 13],
  ['x = (x >> 4) + (x << 1);', /no copy of an input bit/, 1, 8],
])('%j is refused at its place', (...refusal) => expectRefusal(...refusal));

test.each([
  ['x = (x >> 4) | (x << 4);', [4, 5, 6, 7, 0, 1, 2, 3], /are uint8_t/],
  ['return ((v & 0x55) << 1) | ((v & 0xAA) >> 1);', [1, 0, 3, 2, 5, 4, 7, 6], /only moves bits, which/],
])('%j is read by running it', (text, gather, reading) =>
  expect(readWiring(text)).toMatchObject({ gather, reading: expect.stringMatching(reading) }),
);
