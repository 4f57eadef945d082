import { binary, binaryWithByte, type Row, reversed, unary } from './rows.ts';

/** Arithmetic on vectors of integers, and the operations on general registers. */

const LANES: Row[] = [
  binary('mxy', '{add,sub}_epi{8,16,32,64}', 'vp%1{2:b,w,d,q}'),
  binary('mxy', '{add,sub}s_ep{i,u}{8,16}', 'vp%1{2:s,us}{3:b,w}'),
  binary('mxy', 'h{add,sub}{_epi16,_epi32,s_epi16}', 'vph%1{2:w,d,sw}'),
  binary('mxy', 'mul{lo_epi16,hi_epi16,hi_epu16,hrs_epi16}', 'vpmul{lw,hw,huw,hrsw}'),
  binary('xy', 'mul{lo_epi32,_epi32,_epu32}', 'vpmul{ld,dq,udq}'),
  binary('m', 'mul_su32', 'vpmuludq'),
  binary('mxy', '{madd,maddubs}_epi16', 'vpmadd{wd,ubsw}'),
  binary('mxy', 'cmp{eq,gt}_epi{8,16,32}', 'vpcmp%1{2:b,w,d}'),
  binary('xy', 'cmp{eq,gt}_epi64', 'vpcmp%1q'),
  reversed('x', 'cmplt_epi{8,16,32}', 'vpcmpgt{b,w,d}'),
  binary('xy', '{min,max}_ep{i,u}{8,16,32}', 'vp%1{2:s,u}{3:b,w,d}'),
  binary('m', '{min,max}_ep{i16,u8}', 'vp%1{2:sw,ub}'),
  binary('mxy', 'avg_epu{8,16}', 'vpavg{b,w}'),
  binary('mxy', 'sign_epi{8,16,32}', 'vpsign{b,w,d}'),
  unary('mxy', 'abs_epi{8,16,32}', 'vpabs{b,w,d}'),
  binary('mxy', 'sad_epu8', 'vpsadbw'),
  binaryWithByte('xy', 'mpsadbw_epu8', 'vmpsadbw'),
  unary('x', 'minpos_epu16', 'vphminposuw'),
  binary('mxy', '{and,andnot,or,xor}_si#', 'vp{and,andn,or,xor}'),
  binary('mxy', 'packs_epi{16,32}', 'vpackss{wb,dw}'),
  binary('xy', 'packus_epi{16,32}', 'vpackus{wb,dw}'),
  binary('m', 'packs_pu16', 'vpackuswb'),
  [
    'xy',
    'cvtep{i,u}{8_epi16,8_epi32,8_epi64,16_epi32,16_epi64,32_epi64}',
    'I(i)',
    'vpmov{s,z}x{bw,bd,bq,wd,wq,dq} V0, X1',
  ],
];

/** The count of `slli` need not be a constant, so it takes the form whose count is in a register. */
const SHIFTS: Row[] = [
  ['mxy', '{sll,srl}i_epi{16,32,64}', 'I(I, int)', 'vp%1{2:w,d,q} V0, V1, X2'],
  ['mxy', 'srai_epi{16,32}', 'I(I, int)', 'vpsra{w,d} V0, V1, X2'],
  ['xy', '{sll,srl}_epi{16,32,64}', 'I(I, i)', 'vp%1{2:w,d,q} V0, V1, X2'],
  ['xy', 'sra_epi{16,32}', 'I(I, i)', 'vpsra{w,d} V0, V1, X2'],
  binary('m', '{sll,srl}_epi{16,32,64}', 'vp%1{2:w,d,q}'),
  binary('m', 'sra_epi{16,32}', 'vpsra{w,d}'),
  binary('xy', '{sll,srl}v_epi{32,64}', 'vp%1v{2:d,q}'),
  binary('xy', 'srav_epi32', 'vpsravd'),
];

const TESTS: Row[] = [
  ['xy', 'test{z,c,nzc}_{si#,ps,pd}', 'int(T, T)', '*{2:vptest,vtestps,vtestpd} V1, V2; set{1:z,c,a} B0'],
  ['x', 'test_{all_zeros,mix_ones_zeros}', 'int(I, I)', '*vptest V1, V2; set{z,a} B0'],
  ['x', 'test_all_ones', 'int(I)', 'vpcmpeqd V6, V6, V6; *vptest V1, V6; setc B0'],
];

function inGeneralRegisters(bits: number, type: string, letter: string): Row[] {
  const rows: Row[] = [
    ['-', `{_,__}{blsi,blsr,blsmsk,tzcnt}_u${bits}`, 'U(U)', '%2 R0, R1'],
    ['-', `{_lzcnt_u,__lzcnt}${bits}`, 'U(U)', 'lzcnt R0, R1'],
    [
      '-',
      `{_pdep,_pext,_bzhi,_andn,__andn,__bextr}_u${bits}`,
      'U(U, U)',
      '{pdep,pext,bzhi,andn,andn,bextr} R0, R1, R2',
    ],
    [
      '-',
      `_bextr_u${bits}`,
      'U(U, unsigned, unsigned)',
      'vpunpcklbw X6, X2, X3; vmovd D6, X6; bextr R0, R1, R6',
    ],
    [
      '-',
      `_mulx_u${bits}`,
      'U(U, U, U *)',
      `mov ${bits === 32 ? 'edx' : 'rdx'}, R1; *mulx R6, R0, R2; mov [Q3], R6`,
    ],
    ['-', `_mm_popcnt_u${bits}`, `${bits === 32 ? 'int' : 'long long'}(U)`, 'popcnt R0, R1'],
  ];
  return rows.map(([sizes, name, signature, body]) => [
    sizes,
    name,
    signature.replaceAll('U', type),
    String(body).replaceAll('R', letter),
  ]);
}

const SCALARS: Row[] = [
  ...inGeneralRegisters(32, 'unsigned', 'D'),
  ...inGeneralRegisters(64, 'unsigned long long', 'Q'),
  ['-', '{_tzcnt_u,__tzcnt_u,__lzcnt}16', 'unsigned short(unsigned short)', '{tzcnt,tzcnt,lzcnt} W0, W1'],
  ['-', '_popcnt{32,64}', 'int({int,long long})', 'popcnt {D,Q}0, {1:D,Q}1'],
  ['-', '_bswap{,64}', '{int,long long}({1:int,long long})', 'bswap {D,Q}0'],
  ['x', 'crc32_u{8,16,32}', 'unsigned(unsigned, unsigned {char,short,int})', 'crc32 D0, {B,W,D}2'],
  ['x', 'crc32_u64', 'unsigned long long(unsigned long long, unsigned long long)', 'crc32 Q0, Q2'],
];

export const INTEGER_ROWS = [...LANES, ...SHIFTS, ...TESTS, ...SCALARS];
