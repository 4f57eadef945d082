import { expect, test } from 'vitest';
import { allIntrinsics, intrinsicNamed } from '../../../../src/engine/c/intrinsics/intrinsics.ts';
import { isaById } from '../../../../src/engine/dialects/instructionSets.ts';
import { run } from '../../../../src/engine/programs/run.ts';

const resultOf = (source, ...values) => run(source, { isa: 'c', arguments: values }).result;

test('every intrinsic is linked to a real instruction, or says what it does without one', () => {
  const mnemonics = Object.fromEntries(
    ['x86-64', 'aarch64'].map((id) => [id, new Set(isaById(id).forms.map(({ name }) => name))]),
  );
  const unlinked = allIntrinsics().filter(({ instruction, summary }) =>
    instruction ? !mnemonics[instruction.isa].has(instruction.name) : !summary,
  );
  expect(unlinked.map(({ name }) => name)).toEqual([]);
});

test.each([
  ['_mm_add_epi8', 'paddb'],
  ['_mm256_add_epi8', 'vpaddb'],
  ['_mm_testz_si128', 'ptest'],
  ['vqaddq_u8', 'uqadd'],
  ['vshll_n_s8', 'sshll'],
])('%s is %s', (name, mnemonic) => {
  expect(intrinsicNamed(name).instruction.name).toBe(mnemonic);
});

test.each([
  [
    '_mm_extract_epi16(_mm_setzero_si128(), 8)',
    'Argument 2 of _mm_extract_epi16 must be from 0 to 7, and not 8.',
  ],
  ['vshr_n_u8(vdup_n_u8(1), 0)', 'Argument 2 of vshr_n_u8 must be from 1 to 8, and not 0.'],
  ['vget_lane_u8(vdup_n_u8(1), -1)', 'must be from 0 to 7, and not -1.'],
  ['_mm_i32gather_epi32((int *)0x1000, _mm_setzero_si128(), 3)', 'must be 1, 2, 4 or 8, and not 3.'],
  ['_mm_load_si128((__m128i *)0x1004)', 'multiple of 16'],
  ['vld1q_u8(0)', 'null'],
])('%s is refused at its place', (call, message) => {
  const error = expect.objectContaining({ line: 2, message: expect.stringContaining(message) });
  expect(() => resultOf(`void f(void) {\n${call}; }`)).toThrow(error);
});

test('as Intel defines the scalar comparisons, only "not equal" holds for a NaN', () => {
  const compared = (order) =>
    resultOf(`int f(void) { return _mm_comi${order}_ss(_mm_set_ss(NAN), _mm_set_ss(1)); }`);
  expect(['eq', 'lt', 'le', 'gt', 'ge', 'neq'].map(compared)).toEqual([0n, 0n, 0n, 0n, 0n, 1n]);
});

test('arguments may be literals, and a result may replace an argument', () => {
  const source = `int f(void) {
    int table[4] = { 10, 20, 30, 40 };
    __m128i v = _mm_setr_epi32(3, 2, 1, 0);
    v = _mm_i32gather_epi32(table, v, 4);
    v = _mm_slli_epi32(v, 1);
    return _mm_extract_epi32(v, 1) + _bextr_u32(0xABCD, 4, 8) + vgetq_lane_s32(vmulq_n_s32(vdupq_n_s32(-2), 3), 3);
  }`;
  expect(resultOf(source)).toBe(60n + 0xbcn - 6n);
});

test('the macros of the headers work', () => {
  const source = `int f(void) {
    __m128 a = _mm_setr_ps(0, 1, 2, 3), b = _mm_set1_ps(4), c = _mm_set1_ps(-5), d = _mm_set1_ps(6);
    _MM_TRANSPOSE4_PS(a, b, c, d);
    return _mm_movemask_ps(_mm_cmp_ps(d, _mm_set1_ps(2.5f), _CMP_GT_OQ));
  }`;
  expect(resultOf(source)).toBe(0b1011n);
});
