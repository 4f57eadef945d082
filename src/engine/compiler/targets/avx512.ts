import { NATIVE_LANGUAGES } from '../options.ts';
import { ZEN_5 } from '../timing/core.ts';
import { instruction, type TargetSpec } from './target.ts';

/** Given one long list with repeats, GCC builds it on the stack, and the wide load then waits for the narrow stores. */
const FILLS: Record<number, string> = {
  1: '_mm512_set1_epi64($0)',
  2: '_mm512_broadcast_i32x4(_mm_set_epi64x($1, $0))',
  4: '_mm512_broadcast_i64x4(_mm256_set_epi64x($3, $2, $1, $0))',
  8: '_mm512_inserti64x4(_mm512_castsi256_si512(_mm256_set_epi64x($3, $2, $1, $0)), _mm256_set_epi64x($7, $6, $5, $4), 1)',
};

const FEATURES = ['avx512f', 'avx512bw', 'avx512vbmi', 'avx512bitalg', 'gfni'];

export const AVX512: TargetSpec = {
  id: 'avx512',
  languages: NATIVE_LANGUAGES,
  operations: [],
  registers: [],
  vector: {
    bits: 512,
    type: '__m512i',
    load: '_mm512_loadu_si512',
    store: '_mm512_storeu_si512',
    pointee: 'void',
    isSigned: true,
    instructions: {
      fill: { call: ({ others }) => FILLS[others.length + 1], steps: [['vpbroadcastq', 'toVector']] },
      and: instruction('_mm512_and_si512($0, $k)', 'vpandq', 'vectorLogic'),
      or: instruction('_mm512_or_si512($0, $1)', 'vporq', 'vectorLogic'),
      xor: instruction('_mm512_xor_si512($0, $1)', 'vpxorq', 'vectorLogic'),
      shl: instruction('_mm512_slli_epi64($0, $n)', 'vpsllq', 'vectorShift'),
      shr: instruction('_mm512_srli_epi64($0, $n)', 'vpsrlq', 'vectorShift'),
      shuffle: instruction('_mm512_shuffle_epi8($0, $k)', 'vpshufb', 'shuffle'),
      permute: instruction('_mm512_permutexvar_epi8($k, $0)', 'vpermb', 'permute'),
      affine: instruction('_mm512_gf2p8affine_epi64_epi8($0, $k, 0)', 'vgf2p8affineqb', 'affine'),
      transpose: instruction('_mm512_gf2p8affine_epi64_epi8($k, $0, 0)', 'vgf2p8affineqb', 'affine'),
      test: {
        call: '_mm512_test_epi8_mask($0, $k)',
        steps: [
          ['vptestmb', 'permute'],
          ['kmovq', 'fromVector'],
        ],
      },
      pickBits: {
        call: '_mm512_bitshuffle_epi64_mask($0, $k)',
        steps: [
          ['vpshufbitqmb', 'pickBits'],
          ['kmovq', 'fromVector'],
        ],
      },
    },
  },
  needs: {
    features: 'AVX-512 F, BW, VBMI and BITALG, and GFNI',
    header: 'immintrin.h',
    flags: FEATURES.map((feature) => `-m${feature}`).join(' '),
    module: 'x86_64',
    rustFeatures: FEATURES.join(','),
  },
  core: ZEN_5,
};
