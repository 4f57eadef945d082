import { half, joining, REINTERPRETING, REPEATING, WIDENING, ZEROS } from '../moves.ts';
import { binary, binaryWithByte, type Row, unary, unaryWithByte } from './rows.ts';

/** Moves of lanes within and between registers. */

const SHUFFLES: Row[] = [
  binary('mxy', 'unpack{lo,hi}_epi{8,16,32}', 'vpunpck{l,h}{bw,wd,dq}'),
  binary('xy', 'unpack{lo,hi}_epi64', 'vpunpck{l,h}qdq'),
  binary('xy', 'unpack{lo,hi}_{ps,pd}', 'vunpck{l,h}%2'),
  binary('mxy', 'shuffle_epi8', 'vpshufb'),
  unaryWithByte('xy', 'shuffle{_epi32,lo_epi16,hi_epi16}', 'vpshuf{d,lw,hw}'),
  ['x', 'shuffle_pi16', '__m64(__m64, 0..255)', 'pshufw M0, M1, #2'],
  binaryWithByte('xy', 'shuffle_{ps,pd}', 'vshuf%1'),
  binaryWithByte('mxy', 'alignr_epi8', 'vpalignr'),
  unaryWithByte('xy', '{sll,srl}i_si#', 'vp%1dq'),
  unaryWithByte('x', 'b{sll,srl}i_si128', 'vp%1dq'),
  unaryWithByte('y', 'b{sll,srl}i_epi128', 'vp%1dq'),
  [
    'x',
    'blend_{epi16,epi32,ps,pd}',
    'T(T, T, 0..{255,15,15,3})',
    'v{pblendw,pblendd,blendps,blendpd} V0, V1, V2, #3',
  ],
  [
    'y',
    'blend_{epi16,epi32,ps,pd}',
    'T(T, T, 0..{255,255,255,15})',
    'v{pblendw,pblendd,blendps,blendpd} V0, V1, V2, #3',
  ],
  ['xy', 'blendv_{epi8,ps,pd}', 'T(T, T, T)', 'v{pblendvb,blendvps,blendvpd} V0, V1, V2, V3'],
  unaryWithByte('xy', 'permute_ps', 'vpermilps'),
  ['x', 'permute_pd', 'T(T, 0..3)', 'vpermilpd V0, V1, #2'],
  ['y', 'permute_pd', 'T(T, 0..15)', 'vpermilpd V0, V1, #2'],
  ['xy', 'permutevar_{ps,pd}', 'T(T, I)', 'vpermil%1 V0, V1, V2'],
  unaryWithByte('y', 'permute4x64_{epi64,pd}', 'vperm{q,pd}'),
  ['y', 'permutevar8x32_{epi32,ps}', 'T(T, I)', 'vperm{d,ps} V0, V2, V1'],
  binaryWithByte('y', 'permute2{x128_si256,f128_si256,f128_ps,f128_pd}', 'vperm2{i,f,f,f}128'),
  unary('xy', 'move{ldup_ps,hdup_ps,dup_pd}', 'vmov{sl,sh,d}dup'),
  binary('x', 'move{_ss,_sd,hl_ps,lh_ps}', 'vmov{ss,sd,hlps,lhps}'),
  unary('x', 'move_epi64', 'vmovq'),
  [
    'xy',
    'broadcast{b_epi8,w_epi16,d_epi32,q_epi64,ss_ps}',
    'T(t)',
    'v{pbroadcastb,pbroadcastw,pbroadcastd,pbroadcastq,broadcastss} V0, X1',
  ],
  unary('x', 'broadcastsd_pd', 'vmovddup'),
  ['y', 'broadcastsd_pd', 'D(d)', 'vbroadcastsd V0, X1'],
  ['y', 'broadcastsi128_si256', 'I(i)', REPEATING],
  ['mxy', 'movemask_epi8', 'int(I)', 'vpmovmskb D0, V1'],
  ['xy', 'movemask_{ps,pd}', 'int(T)', 'vmovmsk%1 D0, V1'],
];

const SINGLE_LANES: Row[] = [
  [
    'x',
    'extract_{epi8,epi16,epi32,epi64,ps}',
    '{int,int,int,long long,int}(T, 0..{1:15,7,3,1,3})',
    'v{pextrb D,pextrw D,pextrd D,pextrq Q,extractps D}0, V1, #2',
  ],
  [
    'x',
    'insert_epi{8,16,32,64}',
    'I(I, {int,int,int,long long}, 0..{1:15,7,3,1})',
    'vpinsr{b,w,d,q} V0, V1, {1:D,D,D,Q}2, #3',
  ],
  [
    'y',
    'extract_epi{8,16,32,64}',
    '{int,int,int,long long}(I, 0..{1:31,15,7,3})',
    'vextracti128 X6, V1, #2*%1/128; vpextr{b D,w D,d D,q Q}0, X6, #2&{1:15,7,3,1}',
  ],
  [
    'y',
    'insert_epi{8,16,32,64}',
    'I(I, {int,int,int,long long}, 0..{1:31,15,7,3})',
    'vextracti128 X6, V1, #3*%1/128; *vpinsr{b,w,d,q} X6, X6, {1:D,D,D,Q}2, #3&{1:15,7,3,1}; vinserti128 V0, V1, X6, #3*%1/128',
  ],
  ['x', 'extract_pi16', 'int(__m64, 0..3)', 'pextrw D0, M1, #2'],
  ['x', 'insert_pi16', '__m64(__m64, int, 0..3)', 'pinsrw M0, D2, #3'],
  binaryWithByte('x', 'insert_ps', 'vinsertps'),
  ['y', 'extract{i128_si256,f128_si256,f128_ps,f128_pd}', 't(T, 0..1)', 'vextract{i,f,f,f}128 X0, V1, #2'],
  [
    'y',
    'insert{i128_si256,f128_si256,f128_ps,f128_pd}',
    'T(T, t, 0..1)',
    'vinsert{i,f,f,f}128 V0, V1, X2, #3',
  ],
  ['mxy', 'cvtsi#_si32', 'int(I)', 'vmovd D0, X1'],
  ['mx', 'cvtsi32_si#', 'I(int)', 'vmovd V0, D1'],
  ['x', 'cvtsi128_si64{,x}', 'long long(I)', 'vmovq Q0, V1'],
  ['x', 'cvtsi64{,x}_si128', 'I(long long)', 'vmovq V0, Q1'],
  ['x', 'cvt{m64_si64,si64_m64}', '{long long,__m64}({1:__m64,long long})', 'movq {Q,M}0, {1:M,Q}1'],
  ['xy', 'cvt{ss_f32,sd_f64}', '{float,double}({1:F,D})', 'vmov{d D,q Q}0, X1'],
  ['x', 'movepi64_pi64', '__m64(I)', 'movdq2q M0, V1'],
  ['x', 'movpi64_epi64', 'I(__m64)', 'movq2dq V0, M1'],
];

const ELEMENTS: [sizes: string, suffix: string, type: string, bits: number][] = [
  ['mxy', 'epi8', 'char', 8],
  ['mxy', 'epi16', 'short', 16],
  ['mxy', 'epi32', 'int', 32],
  ['x', 'epi64', '__m64', 64],
  ['xy', 'epi64x', 'long long', 64],
  ['xy', 'ps', 'float', 32],
  ['xy', 'pd', 'double', 64],
];

const SETS = ELEMENTS.flatMap(([sizes, suffix, type, bits]) =>
  [...sizes].flatMap((size): Row[] => {
    const signature = `T(${Array((64 << 'mxy'.indexOf(size)) / bits)
      .fill(type)
      .join(', ')})`;
    const rows: Row[] = [
      [size, `set1_${suffix}`, `T(${type})`, REPEATING],
      [size, `set_${suffix}`, signature, joining('highest')],
    ];
    // The headers have no _mm_setr_epi64x.
    if (size !== 'x' || suffix !== 'epi64x')
      rows.push([size, `setr_${suffix}`, signature, joining('lowest')]);
    return rows;
  }),
);

const WITHOUT_INSTRUCTION: Row[] = [
  ...SETS,
  ['x', 'set_{ps1,pd1}', 'T(E)', REPEATING],
  ['x', 'set_{ss,sd}', 'T(E)', WIDENING],
  ['y', 'set_m128{,d,i}', '{F,D,I}({1:f,d,i}, {1:f,d,i})', joining('highest')],
  ['y', 'setr_m128{,d,i}', '{F,D,I}({1:f,d,i}, {1:f,d,i})', joining('lowest')],
  ['xy', '{setzero,undefined}_{si#,ps,pd}', 'T()', ZEROS],
  ['m', 'setzero_si64', 'T()', ZEROS],
  ['xy', 'cast{ps_pd,ps_si#,pd_ps,pd_si#,si#_ps,si#_pd}', 'T({F,F,D,D,I,I})', REINTERPRETING],
  ['y', 'cast{ps256_ps,pd256_pd,si256_si}128', '{f,d,i}({1:F,D,I})', half('low')],
  ['y', '{cast,zext}{ps128_ps,pd128_pd,si128_si}256', '{2:F,D,I}({2:f,d,i})', WIDENING],
];

export const SHUFFLE_ROWS = [...SHUFFLES, ...SINGLE_LANES, ...WITHOUT_INSTRUCTION];
