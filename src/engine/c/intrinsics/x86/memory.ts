import type { Row } from './rows.ts';

const LOADS: Row[] = [
  ['xy', '{load,loadu,lddqu}_si#', 'I(const I *)', 'v{movdqa,movdqu,lddqu} V0, [Q1]'],
  ['xy', 'stream_load_si#', 'I(I *)', 'vmovntdqa V0, [Q1]'],
  ['xy', 'load{,u}_{ps,pd}', 'T(const E *)', 'vmov{a,u}%2 V0, [Q1]'],
  ['x', 'load_{ss,sd}', 'T(const E *)', 'vmov%1 V0, [Q1]'],
  [
    'x',
    'load{1_ps,_ps1,1_pd,_pd1,dup_pd}',
    'T(const E *)',
    'v{broadcastss,broadcastss,movddup,movddup,movddup} V0, [Q1]',
  ],
  ['x', 'loadr_{ps,pd}', 'T(const E *)', '*vmova%1 V6, [Q1]; vpermil%1 V0, V6, {27,1}'],
  ['x', 'load{l,h}_pd', 'D(D, const double *)', 'vmov%1pd V0, V1, [Q2]'],
  ['x', 'load{l,h}_pi', 'F(F, const __m64 *)', 'vmov%1ps V0, V1, [Q2]'],
  ['x', 'loadl_epi64', 'I(const I *)', 'vmovq V0, [Q1]'],
  ['x', 'loadu_si{32,64}', 'I(const void *)', 'vmov{d,q} V0, [Q1]'],
  ['x', 'loadu_si16', 'I(const void *)', 'vpinsrw V0, V6, WORD PTR [Q1], 0'],
  [
    'y',
    'loadu2_m128{,d,i}',
    '{F,D,I}(const {1:float,double,i} *, const {1:float,double,i} *)',
    'vmovdqu X6, [Q2]; vinsertf128 V0, V6, [Q1], 1',
  ],
  ['xy', 'broadcast_ss', 'F(const float *)', 'vbroadcastss V0, [Q1]'],
  ['y', 'broadcast_sd', 'D(const double *)', 'vbroadcastsd V0, [Q1]'],
  ['y', 'broadcast_{ps,pd}', 'T(const t *)', 'vbroadcastf128 V0, [Q1]'],
  [
    'xy',
    'maskload_{epi32,epi64,ps,pd}',
    'T(const {int,long long,float,double} *, I)',
    'v{pmaskmovd,pmaskmovq,maskmovps,maskmovpd} V0, V2, [Q1]',
  ],
];

const STORES: Row[] = [
  ['xy', '{store,storeu,stream}_si#', 'void(I *, I)', 'vmov{dqa,dqu,ntdq} [Q1], V2'],
  ['xy', '{store,storeu,stream}_{ps,pd}', 'void(E *, T)', 'vmov{a,u,nt}%2 [Q1], V2'],
  ['x', 'store_{ss,sd}', 'void(E *, T)', 'vmov%1 [Q1], V2'],
  ['x', 'store{1_ps,_ps1,r_ps}', 'void(E *, T)', 'vpermilps V6, V2, {0,0,27}; vmovaps [Q1], V6'],
  ['x', 'store{1_pd,_pd1,r_pd}', 'void(E *, T)', 'vpermilpd V6, V2, {0,0,1}; vmovapd [Q1], V6'],
  ['x', 'store{l,h}_pd', 'void(double *, D)', 'vmov%1pd [Q1], V2'],
  ['x', 'store{l,h}_pi', 'void(__m64 *, F)', 'vmov%1ps [Q1], V2'],
  ['x', 'storel_epi64', 'void(I *, I)', 'vmovq [Q1], V2'],
  ['x', 'storeu_si{32,64}', 'void(void *, I)', 'vmov{d,q} [Q1], V2'],
  ['x', 'storeu_si16', 'void(void *, I)', 'vpextrw WORD PTR [Q1], V2, 0'],
  [
    'y',
    'storeu2_m128{,d,i}',
    'void({float,double,i} *, {1:float,double,i} *, {1:F,D,I})',
    'vextractf128 [Q2], V3, 0; vextractf128 [Q1], V3, 1',
  ],
  ['x', 'stream_si{32,64}', 'void({int,long long} *, {1:int,long long})', 'movnti [Q1], {D,Q}2'],
  ['x', 'stream_pi', 'void(__m64 *, __m64)', 'movntq [Q1], M2'],
  [
    'xy',
    'maskstore_{epi32,epi64,ps,pd}',
    'void({int,long long,float,double} *, I, T)',
    'v{pmaskmovd,pmaskmovq,maskmovps,maskmovpd} [Q1], V2, V3',
  ],
  ['x', 'maskmoveu_si128', 'void(I, I, char *)', 'mov rdi, Q3; vmaskmovdqu V1, V2'],
  ['x', 'maskmove_si64', 'void(__m64, __m64, char *)', 'mov rdi, Q3; maskmovq M1, M2'],
];

const GATHERED: [suffix: string, element: string, bits: number, mnemonic: string][] = [
  ['epi32', 'int', 32, 'vpgather_d'],
  ['epi64', 'long long', 64, 'vpgather_q'],
  ['ps', 'float', 32, 'vgather_ps'],
  ['pd', 'double', 64, 'vgather_pd'],
];

/** Of the data and the indices, whichever has the narrower lanes fits in 128 bits. */
const GATHERS = GATHERED.flatMap(([suffix, element, bits, pattern]) =>
  [32, 64].flatMap((indexBits): Row[] => {
    const [data, vector] = bits < indexBits ? ['t', 'X'] : ['T', 'V'];
    const [indices, index] = indexBits < bits ? ['i', 'X'] : ['I', 'V'];
    const name = `i${indexBits}gather_${suffix}`;
    const gather = `${pattern.replace('_', indexBits === 32 ? 'd' : 'q')} ${vector}0`;
    const start = `vpxor V0, V0, V0; vpcmpeqd ${vector}6, ${vector}6, ${vector}6`;
    return [
      [
        'xy',
        name,
        `${data}(const ${element} *, ${indices}, 1|2|4|8)`,
        `${start}; ${gather}, [Q1+${index}2*#3], ${vector}6`,
      ],
      [
        'xy',
        `mask_${name}`,
        `${data}(${data}, const ${element} *, ${indices}, ${data}, 1|2|4|8)`,
        `${gather}, [Q2+${index}3*#5], ${vector}4`,
      ],
    ];
  }),
);

const HINTS: Row[] = [
  ['x', '{lfence,sfence,mfence,empty,pause}', 'void()', '{lfence,sfence,mfence,emms,pause}'],
  ['x', 'prefetch', 'void(const void *, 0..7)', 'prefetcht0 [Q1]'],
  ['x', 'clflush', 'void(const void *)', 'clflush [Q1]'],
  ['y', 'zero{upper,all}', 'void()', 'vzero%1'],
];

export const MEMORY_ROWS = [...LOADS, ...STORES, ...GATHERS, ...HINTS];
