import { PREDICATE_NAMES } from '../../dialects/x86-64/simd/predicates.ts';

const numbered = (prefix: string, names: string[]) =>
  names.map((name, value) => `${prefix}${name.toUpperCase()} ${value}`);

const TRANSPOSE = `_MM_TRANSPOSE4_PS(a, b, c, d) do {
  __m128 low_ab = _mm_unpacklo_ps(a, b), low_cd = _mm_unpacklo_ps(c, d);
  __m128 high_ab = _mm_unpackhi_ps(a, b), high_cd = _mm_unpackhi_ps(c, d);
  (a) = _mm_movelh_ps(low_ab, low_cd); (b) = _mm_movehl_ps(low_cd, low_ab);
  (c) = _mm_movelh_ps(high_ab, high_cd); (d) = _mm_movehl_ps(high_cd, high_ab);
} while (0)`;

/** The macros of x86's headers, each as it would follow `#define`. */
export const INTRINSIC_MACROS = [
  '_MM_SHUFFLE(d, c, b, a) ((d) << 6 | (c) << 4 | (b) << 2 | (a))',
  '_MM_SHUFFLE2(b, a) ((b) << 1 | (a))',
  TRANSPOSE.replace(/\s+/g, ' '),
  ...numbered('_CMP_', PREDICATE_NAMES),
  ...numbered('_MM_CMPINT_', ['eq', 'lt', 'le', 'false', 'ne', 'nlt', 'nle', 'true']),
  ...numbered('_MM_HINT_', ['nta', 't2', 't1', 't0']),
  ...numbered('_MM_FROUND_', ['to_nearest_int', 'to_neg_inf', 'to_pos_inf', 'to_zero', 'cur_direction']),
  ...numbered('_MM_FROUND_', ['nint', 'floor', 'ceil', 'trunc', 'rint']),
  '_MM_FROUND_RAISE_EXC 0',
  '_MM_FROUND_NO_EXC 8',
  '_MM_FROUND_NEARBYINT 12',
];
