import { half, joining, REINTERPRETING, REPEATING, WIDENING, ZEROS } from '../moves.ts';
import { binary, binaryWithByte, type Row, unary, unaryWithByte } from './rows.ts';

/** The intrinsics of AVX-512 and GFNI that move bits and bytes. `<K2>` in a template is a write mask. */

/** The template with its arguments `by` places later, and the one before them as its write mask. */
function underMask(template: string, by: number, suffix = ''): string {
  const moved = template.replace(
    /([VXYKDQ#])([1-5])\b/g,
    (_, letter, number) => letter + (Number(number) + by),
  );
  return moved.replace(/0,/, `0<K${by}>${suffix},`);
}

/** The forms `mask_`, which keeps the other lanes of its first argument, and `maskz_`, which clears them. */
function masked([sizes, name, signature, body]: Row): Row[] {
  const [, result, parameters] = /^(.*?)\((.*)\)$/.exec(signature) as string[];
  if (result === 'K') return [[sizes, `mask_${name}`, `K(K, ${parameters})`, underMask(body as string, 1)]];
  return [
    [sizes, `mask_${name}`, `${result}(${result}, K, ${parameters})`, underMask(body as string, 2)],
    [sizes, `maskz_${name}`, `${result}(K, ${parameters})`, underMask(body as string, 1, '<z>')],
  ];
}

/** AVX2 has these already, so only their widest form and their masked forms are new. */
const WIDENED: Row[] = [
  binary('xyz', 'unpack{lo,hi}_epi{8,16,32,64}', 'vpunpck{l,h}{bw,wd,dq,qdq}'),
  binary('xyz', 'shuffle_epi8', 'vpshufb'),
  unaryWithByte('xyz', 'shuffle{_epi32,lo_epi16,hi_epi16}', 'vpshuf{d,lw,hw}'),
  binaryWithByte('xyz', 'alignr_epi8', 'vpalignr'),
  binary('xyz', '{add,sub}_epi{8,16,32,64}', 'vp%1{2:b,w,d,q}'),
  ['xyz', '{sll,srl}i_epi{16,32,64}', 'I(I, unsigned)', 'vp%1{2:w,d,q} V0, V1, X2'],
  ['xyz', 'srai_epi{16,32}', 'I(I, unsigned)', 'vpsra{w,d} V0, V1, X2'],
  ['xyz', '{sll,srl}_epi{16,32,64}', 'I(I, i)', 'vp%1{2:w,d,q} V0, V1, X2'],
  ['xyz', 'sra_epi{16,32}', 'I(I, i)', 'vpsra{w,d} V0, V1, X2'],
  binary('xyz', '{sll,srl}v_epi{32,64}', 'vp%1v{2:d,q}'),
  binary('xyz', 'srav_epi32', 'vpsravd'),
  ['xyz', 'broadcast{b_epi8,w_epi16,d_epi32,q_epi64}', 'I(i)', 'vpbroadcast{b,w,d,q} V0, X1'],
];

const NEW: Row[] = [
  binary('xyz', '{and,andnot,or,xor}_epi{32,64}', 'vp{and,andn,or,xor}{d,q}'),
  binary('xyz', '{sll,srl,sra}v_epi16', 'vp%1vw'),
  binary('xyz', 'srav_epi64', 'vpsravq'),
  ['xyz', 'sra{,i}_epi64', 'I(I, {i,unsigned})', 'vpsraq V0, V1, X2'],
  unaryWithByte('xyz', '{rol,ror}_epi{32,64}', 'vp%1{2:d,q}'),
  binary('xyz', '{rol,ror}v_epi{32,64}', 'vp%1v{2:d,q}'),
  binaryWithByte('xyz', '{shld,shrd}i_epi{16,32,64}', 'vp%1{2:w,d,q}'),
  binaryWithByte('xyz', 'alignr_epi{32,64}', 'valign{d,q}'),
  binary('xyz', 'permutexvar_epi{8,16}', 'vperm{b,w}'),
  binary('yz', 'permutexvar_epi{32,64}', 'vperm{d,q}'),
  unaryWithByte('yz', 'permutex_epi64', 'vpermq'),
  ['y', 'shuffle_i{32x4,64x2}', 'I(I, I, 0..3)', 'vshufi%1 V0, V1, V2, #3'],
  binaryWithByte('z', 'shuffle_i{32x4,64x2}', 'vshufi%1'),
  ['y', 'extracti{32x4_epi32,64x2_epi64}', 'i(I, 0..1)', 'vextracti{32x4,64x2} X0, V1, #2'],
  ['z', 'extracti{32x4_epi32,64x2_epi64}', 'i(I, 0..3)', 'vextracti{32x4,64x2} X0, V1, #2'],
  ['z', 'extracti{32x8_epi32,64x4_epi64}', '__m256i(I, 0..1)', 'vextracti{32x8,64x4} Y0, V1, #2'],
  ['z', 'inserti{32x4,64x2}', 'I(I, i, 0..3)', 'vinserti%1 V0, V1, X2, #3'],
  ['z', 'inserti{32x8,64x4}', 'I(I, __m256i, 0..1)', 'vinserti%1 V0, V1, Y2, #3'],
  binary('xyz', 'multishift_epi64_epi8', 'vpmultishiftqb'),
  unary('xyz', 'popcnt_epi{8,16,32,64}', 'vpopcnt{b,w,d,q}'),
  binaryWithByte('xyz', 'gf2p8affine{,inv}_epi64_epi8', 'vgf2p8affine%1qb'),
  binary('xyz', 'gf2p8mul_epi8', 'vgf2p8mulb'),
  ['xyz', '{test,testn}_epi{8,16,32,64}_mask', 'K(I, I)', 'vp%1m{2:b,w,d,q} K0, V1, V2'],
  ['xyz', 'cmp_ep{i,u}{8,16,32,64}_mask', 'K(I, I, 0..7)', 'vpcmp{,u}{b,w,d,q} K0, V1, V2, #3'],
  [
    'xyz',
    'cmp{eq,lt,le,neq,ge,gt}_ep{i,u}{8,16,32,64}_mask',
    'K(I, I)',
    'vpcmp{eq,lt,le,neq,nlt,nle}{,u}{b,w,d,q} K0, V1, V2',
  ],
  ['xyz', 'bitshuffle_epi64_mask', 'K(I, I)', 'vpshufbitqmb K0, V1, V2'],
];

/** Their masks do not stand in the usual place, or they exist only with a mask. */
const OWN_MASKS: Row[] = [
  ...masked(unary('xyz', 'mov_epi{8,16,32,64}', 'vmovdqu%1')),
  ...masked(unary('xyz', '{compress,expand}_epi{8,16,32,64}', 'vp%1{2:b,w,d,q}')),
  ...masked(['xyz', 'set1_epi{8,16,32}', 'I({char,short,int})', 'vpbroadcast{b,w,d} V0, D1']),
  ...masked(['xyz', 'set1_epi64', 'I(long long)', 'vpbroadcastq V0, Q1']),
  ...masked(['xyz', 'loadu_epi{8,16,32,64}', 'I(const void *)', 'vmovdqu%1 V0, [Q1]']),
  ['xyz', 'mask_storeu_epi{8,16,32,64}', 'void(void *, K, I)', 'vmovdqu%1 [Q1]<K2>, V3'],
  ['xyz', 'mask_compressstoreu_epi{8,16,32,64}', 'void(void *, K, I)', 'vpcompress{b,w,d,q} [Q1]<K2>, V3'],
  ['xyz', 'mask_blend_epi{8,16,32,64}', 'I(K, I, I)', 'vpblendm{b,w,d,q} V0<K1>, V2, V3'],
  ['xyz', 'ternarylogic_epi{32,64}', 'I(I, I, I, 0..255)', 'vpternlog{d,q} V0, V2, V3, #4'],
  ['xyz', 'mask_ternarylogic_epi{32,64}', 'I(I, K, I, I, 0..255)', 'vpternlog{d,q} V0<K2>, V3, V4, #5'],
  [
    'xyz',
    'maskz_ternarylogic_epi{32,64}',
    'I(K, I, I, I, 0..255)',
    'vmovdqa64 V0, V2; vpternlog{d,q} V0<K1><z>, V3, V4, #5',
  ],
  ['xyz', 'permutex2var_epi{8,16,32,64}', 'I(I, I, I)', 'vpermt2{b,w,d,q} V0, V2, V3'],
  ['xyz', 'mask_permutex2var_epi{8,16,32,64}', 'I(I, K, I, I)', 'vpermt2{b,w,d,q} V0<K2>, V3, V4'],
  [
    'xyz',
    'mask2_permutex2var_epi{8,16,32,64}',
    'I(I, I, K, I)',
    'vmovdqa64 V0, V2; vpermi2{b,w,d,q} V0<K3>, V1, V4',
  ],
  [
    'xyz',
    'maskz_permutex2var_epi{8,16,32,64}',
    'I(K, I, I, I)',
    'vmovdqa64 V0, V2; vpermt2{b,w,d,q} V0<K1><z>, V3, V4',
  ],
  ['xyz', '{shld,shrd}v_epi{16,32,64}', 'I(I, I, I)', 'vp%1v{2:w,d,q} V0, V2, V3'],
];

const UNMASKED: Row[] = [
  binary('z', '{and,andnot,or,xor}_si512', 'vp{and,andn,or,xor}d'),
  unaryWithByte('z', 'b{sll,srl}i_epi128', 'vp%1dq'),
  ['z', 'load{,u}_si512', 'I(const void *)', 'vmovdq{a,u}32 V0, [Q1]'],
  ['z', 'store{,u}_si512', 'void(void *, I)', 'vmovdq{a,u}32 [Q1], V2'],
  ['xyz', 'loadu_epi{8,16,32,64}', 'I(const void *)', 'vmovdqu%1 V0, [Q1]'],
  ['xyz', 'storeu_epi{8,16,32,64}', 'void(void *, I)', 'vmovdqu%1 [Q1], V2'],
  ['xyz', 'movm_epi{8,16,32,64}', 'I(K)', 'vpmovm2{b,w,d,q} V0, K1'],
  ['xyz', 'movepi{8,16,32,64}_mask', 'K(I)', 'vpmov{b,w,d,q}2m K0, V1'],
  ['z', 'cvtep{i,u}{8_epi16,16_epi32,32_epi64}', 'I(__m256i)', 'vpmov{s,z}x{bw,wd,dq} V0, Y1'],
  ['z', 'cvtep{i,u}{8_epi32,8_epi64,16_epi64}', 'I(i)', 'vpmov{s,z}x{bd,bq,wq} V0, X1'],
  ['z', 'cvtepi{16_epi8,32_epi16,64_epi32}', '__m256i(I)', 'vpmov{wb,dw,qd} Y0, V1'],
  ['xy', 'cvtepi{16_epi8,32_epi16,64_epi32}', 'i(I)', 'vpmov{wb,dw,qd} X0, V1'],
  ['xyz', 'cvtepi{32_epi8,64_epi8,64_epi16}', 'i(I)', 'vpmov{db,qb,qw} X0, V1'],
];

const ELEMENTS = Object.entries({ 8: 'char', 16: 'short', 32: 'int', 64: 'long long' });

const WITHOUT_INSTRUCTION: Row[] = [
  ...ELEMENTS.flatMap(([bits, type]): Row[] => {
    const signature = `I(${Array(512 / Number(bits))
      .fill(type)
      .join(', ')})`;
    const rows: Row[] = [
      ['z', `set1_epi${bits}`, `I(${type})`, REPEATING],
      ['z', `set_epi${bits}`, signature, joining('highest')],
    ];
    return Number(bits) < 32 ? rows : [...rows, ['z', `setr_epi${bits}`, signature, joining('lowest')]];
  }),
  ['z', 'setzero_si512', 'I()', ZEROS],
  ['yz', 'broadcast_i{32x4,64x2}', 'I(i)', REPEATING],
  ['z', 'broadcast_i{32x8,64x4}', 'I(__m256i)', REPEATING],
  ['z', 'castsi512_si{128,256}', '__m%1i(I)', half('low')],
  ['z', '{cast,zext}si{128,256}_si512', 'I(__m%2i)', WIDENING],
];

const ON_MASKS = Object.entries({ 8: 'b', 16: 'w', 32: 'd', 64: 'q' }).flatMap(([bits, letter]): Row[] => {
  const [mask, number] = [`__mmask${bits}`, bits === '64' ? 64 : 32];
  return [
    ['-', `_k{and,andn,or,xor,xnor}_mask${bits}`, `${mask}(${mask}, ${mask})`, `k%1${letter} K0, K1, K2`],
    ['-', `_knot_mask${bits}`, `${mask}(${mask})`, `knot${letter} K0, K1`],
    ['-', `_kshift{l,r}i_mask${bits}`, `${mask}(${mask}, 0..255)`, `kshift%1${letter} K0, K1, #2`],
    ['-', `_cvtmask${bits}_u${number}`, `uint${number}_t(${mask})`, REINTERPRETING],
    ['-', `_cvtu${number}_mask${bits}`, `${mask}(uint${number}_t)`, REINTERPRETING],
  ];
});

export const AVX512_ROWS: Row[] = [
  ...WIDENED.flatMap((row): Row[] => [['z', row[1], row[2], row[3]], ...masked(row)]),
  ...NEW.flatMap((row) => [row, ...masked(row)]),
  ...OWN_MASKS,
  ...UNMASKED,
  ...WITHOUT_INSTRUCTION,
  ...ON_MASKS,
];
