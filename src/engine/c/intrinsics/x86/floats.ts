import { binary, binaryWithByte, type Row, reversed, unary } from './rows.ts';

const ARITHMETIC: Row[] = [
  binary('xy', '{add,sub,mul,div,min,max,addsub,hadd,hsub,and,or,xor}_{ps,pd}', 'v%1%2'),
  binary('x', '{add,sub,mul,div,min,max}_{ss,sd}', 'v%1%2'),
  binary('xy', 'andnot_{ps,pd}', 'vandn%1'),
  unary('xy', '{sqrt_ps,sqrt_pd,rcp_ps,rsqrt_ps}', 'v{sqrtps,sqrtpd,rcpps,rsqrtps}'),
  ['x', '{sqrt,rcp,rsqrt}_ss', 'T(T)', 'v%1ss V0, V1, V1'],
  binary('x', 'sqrt_sd', 'vsqrtsd'),
  binaryWithByte('xy', 'dp_ps', 'vdpps'),
  binaryWithByte('x', 'dp_pd', 'vdppd'),
  ['xy', 'round_{ps,pd}', 'T(T, 0..15)', 'vround%1 V0, V1, #2'],
  ['x', 'round_{ss,sd}', 'T(T, T, 0..15)', 'vround%1 V0, V1, V2, #3'],
  ['xy', '{floor,ceil}_{ps,pd}', 'T(T)', 'vround%2 V0, V1, {1,2}'],
  ['x', '{floor,ceil}_{ss,sd}', 'T(T, T)', 'vround%2 V0, V1, V2, {1,2}'],
  ['xy', 'f{madd,msub,nmadd,nmsub,maddsub,msubadd}_{ps,pd}', 'T(T, T, T)', 'vf%1132%2 V0, V3, V2'],
  ['x', 'f{madd,msub,nmadd,nmsub}_{ss,sd}', 'T(T, T, T)', 'vf%1132%2 V0, V3, V2'],
];

const COMPARISONS: Row[] = [
  binary('x', 'cmp{eq,lt,le,neq,nlt,nle,ord,unord}_{ps,pd,ss,sd}', 'vcmp%1%2'),
  reversed('x', 'cmp{gt,ge,ngt,nge}_{ps,pd}', 'vcmp{lt,le,nlt,nle}%2'),
  binary('x', 'cmp{gt,ge,ngt,nge}_{ss,sd}', 'vcmp%1%2'),
  ['xy', 'cmp_{ps,pd}', 'T(T, T, 0..31)', 'vcmp%1 V0, V1, V2, #3'],
  ['x', 'cmp_{ss,sd}', 'T(T, T, 0..31)', 'vcmp%1 V0, V1, V2, #3'],
  // As Intel defines them, only "not equal" holds for a NaN.
  ['x', '{comi,ucomi}{gt,ge}_{ss,sd}', 'int(T, T)', '*v{com,ucom}i%3 V1, V2; set{a,ae} B0'],
  ['x', '{comi,ucomi}{lt,le}_{ss,sd}', 'int(T, T)', '*v{com,ucom}i%3 V2, V1; set{a,ae} B0'],
  [
    'x',
    '{comi,ucomi}{eq,neq}_{ss,sd}',
    'int(T, T)',
    '*v{com,ucom}i%3 V1, V2; set{e,ne} B0; set{2:np,p} B6; {2:and,or} B0, B6',
  ],
];

const CONVERSIONS: Row[] = [
  ['xy', 'cvt{,t}ps_epi32', 'I(F)', 'vcvt%1ps2dq V0, V1'],
  ['xy', 'cvt{,t}pd_epi32', 'i(D)', 'vcvt%1pd2dq X0, V1'],
  ['xy', 'cvtepi32_ps', 'F(I)', 'vcvtdq2ps V0, V1'],
  ['xy', 'cvtepi32_pd', 'D(i)', 'vcvtdq2pd V0, X1'],
  ['xy', 'cvtps_pd', 'D(f)', 'vcvtps2pd V0, X1'],
  ['xy', 'cvtpd_ps', 'f(D)', 'vcvtpd2ps X0, V1'],
  ['x', 'cvt{ss_sd,sd_ss}', 'T(T, {F,D})', 'vcvt{ss2sd,sd2ss} V0, V1, V2'],
  ['x', 'cvt{,t}{ss,sd}_si{32,64,64x}', '{3:int,long long,long long}({2:F,D})', 'vcvt%1%22si {3:D,Q,Q}0, V1'],
  ['x', 'cvtsi{32,64,64x}_{ss,sd}', 'T(T, {int,long long,long long})', 'vcvtsi2%2 V0, V1, {D,Q,Q}2'],
  ['x', 'cvt{,t}_ss2si', 'int(F)', 'vcvt%1ss2si D0, V1'],
  ['x', 'cvt_si2ss', 'F(F, int)', 'vcvtsi2ss V0, V1, D2'],
  ['x', 'cvt{,t}{ps_pi32,pd_pi32,_ps2pi}', '__m64({2:F,D,F})', 'cvt%1{2:ps,pd,ps}2pi M0, V1'],
  ['x', 'cvt{pi32_ps,_pi2ps}', 'F(F, __m64)', 'cvtpi2ps V0, M2'],
  ['x', 'cvtpi32_pd', 'D(__m64)', 'cvtpi2pd V0, M1'],
];

export const FLOAT_ROWS = [...ARITHMETIC, ...COMPARISONS, ...CONVERSIONS];
