import { NATIVE_LANGUAGES } from '../options.ts';
import { ZEN_3 } from '../timing/core.ts';
import { instruction, type TargetSpec } from './target.ts';

/** It leaves `pext` and `pdep` alone, since many processors with AVX2 are very slow at them. */
export const AVX2: TargetSpec = {
  id: 'avx2',
  languages: NATIVE_LANGUAGES,
  operations: [],
  registers: [],
  vector: {
    bits: 256,
    type: '__m256i',
    load: '_mm256_loadu_si256',
    store: '_mm256_storeu_si256',
    pointee: '__m256i',
    isSigned: true,
    instructions: {
      fill: {
        call: ({ others }) =>
          others.length === 0
            ? '_mm256_set1_epi64x($0)'
            : '_mm256_broadcastsi128_si256(_mm_set_epi64x($1, $0))',
        steps: [
          ['vmovq', 'toVector'],
          ['vpbroadcastq', 'permute'],
        ],
      },
      and: instruction('_mm256_and_si256($0, $k)', 'vpand', 'vectorLogic'),
      or: instruction('_mm256_or_si256($0, $1)', 'vpor', 'vectorLogic'),
      xor: instruction('_mm256_xor_si256($0, $1)', 'vpxor', 'vectorLogic'),
      shl: instruction('_mm256_slli_epi64($0, $n)', 'vpsllq', 'vectorShift'),
      shr: instruction('_mm256_srli_epi64($0, $n)', 'vpsrlq', 'vectorShift'),
      shuffle: instruction('_mm256_shuffle_epi8($0, $k)', 'vpshufb', 'shuffle'),
      lookup: instruction('_mm256_shuffle_epi8($k, $0)', 'vpshufb', 'shuffle'),
      zipLow: instruction('_mm256_unpacklo_epi$n($0, $1)', 'vpunpckl', 'shuffle'),
      zipHigh: instruction('_mm256_unpackhi_epi$n($0, $1)', 'vpunpckh', 'shuffle'),
      equal: instruction('_mm256_cmpeq_epi8($0, $k)', 'vpcmpeqb', 'vectorLogic'),
      signs: instruction('_mm256_movemask_epi8($0)', 'vpmovmskb', 'fromVector'),
    },
  },
  limit: { bits: 128, reason: 'its byte shuffle reaches only 128 bits' },
  needs: { features: 'AVX2', header: 'immintrin.h', flags: '-mavx2', module: 'x86_64', rustFeatures: 'avx2' },
  core: ZEN_3,
};
