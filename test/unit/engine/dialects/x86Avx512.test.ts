import { expect, test } from 'vitest';
import { run } from '../../../../src/engine/index.ts';

/** The operations are compared with outside references through their intrinsics. These are the parts that only a listing has. */

const lanes = (...values) =>
  values.reduce((word, value, lane) => word | (BigInt(value) << BigInt(64 * lane)), 0n);
const START = {
  zmm0: lanes(9, 9, 9, 9, 9, 9, 9, 9),
  zmm1: lanes(1, 2, 3, 4, 5, 6, 7, 8),
  k1: 0b0101n,
  rsi: 0x1000n,
};
const after = (source) =>
  run(source, {
    isa: 'x86-64',
    registers: START,
    memory: [{ address: 0x1000, bytes: [0x10, 0, 0, 0, 0, 0, 0, 0] }],
  });

test.each([
  ['vporq zmm0{k1}, zmm1, QWORD PTR [rsi]{1to8}', lanes(0x11, 9, 0x13, 9, 9, 9, 9, 9)],
  ['vporq zmm0{k1}{z}, zmm1, QWORD BCST [rsi]\n.intel_syntax noprefix', lanes(0x11, 0, 0x13)],
  ['vporq (%rsi){1to4}, %ymm1, %ymm0 {%k1}', lanes(0x11, 9, 0x13, 9)],
  ['vpcompressq %zmm1, %zmm0{%k1}', lanes(1, 3, 9, 9, 9, 9, 9, 9)],
  ['vpexpandq zmm0 {k1} {z}, zmm1', lanes(1, 0, 2)],
  ['vmovdqa ymm0, ymm1\nknotw k2, k1', lanes(1, 2, 3, 4)],
  ['movdqa xmm0, xmm1\nknotw k2, k1', lanes(1, 2, 9, 9, 9, 9, 9, 9)],
  ['vmovdqa64 zmm31, zmm1\nvzeroupper\nvpaddq zmm0, zmm0, zmm31', lanes(10, 11, 3, 4, 5, 6, 7, 8)],
])('%j', (source, expected) => {
  expect(after(source).registers.zmm0).toBe(expected);
});

test.each([
  ['vporq zmm0{k0}, zmm1, zmm1', /k0 cannot be a write mask/],
  ['vporq zmm0{z}, zmm1, zmm1', /needs a write mask/],
  ['vporq zmm0, zmm1, [rsi]{1to4}', /its broadcast is \{1to8\}/],
  ['vmovdqu8 [rsi]{k1}{z}, zmm1', /needs a vector register/],
  ['vaddps zmm0, zmm1, zmm1', /real instruction \(AVX-512/],
])('%j is refused', (source, message) => {
  expect(() => after(source)).toThrow(message);
});

test('a listing that names no register of AVX-512 has none', () => {
  expect(run('vpxor ymm0, ymm0, ymm0', { isa: 'x86-64' }).registers).not.toHaveProperty('zmm0');
});
