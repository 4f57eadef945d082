import { range } from '../../bits/word.ts';
import type { VectorNode } from '../code/ir.ts';
import { NATIVE_LANGUAGES } from '../options.ts';
import { ZEN_5 } from '../timing/core.ts';
import { instruction, type TargetSpec } from './target.ts';

function fill({ others }: VectorNode): string {
  if (others.length === 0) return '_mm512_set1_epi64($0)';
  const lanes = range(8).map((lane) => `$${lane % (others.length + 1)}`);
  return `_mm512_set_epi64(${lanes.reverse().join(', ')})`;
}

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
      fill: { call: fill, steps: [['vpbroadcastq', 'toVector']] },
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
