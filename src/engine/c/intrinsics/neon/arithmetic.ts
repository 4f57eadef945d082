import {
  FLOATS,
  FROM_16,
  INTEGERS,
  type Row,
  SIGNED,
  UNSIGNED,
  UP_TO_32,
  withScalars,
  words,
} from './rows.ts';

/** Sums, logic, comparisons, shifts and changes of element size. */

const BINARY = 'V(V, V)';
const TERNARY = 'V(V, V, V)';
const LONGS = 's64 u64';

const SUMS: Row[] = [
  ...words('add sub').flatMap((stem): Row[] => [
    ...withScalars(LONGS, [`v${stem}Q`, `${INTEGERS} ${FLOATS}`, BINARY, `^${stem}`]),
    ...withScalars(INTEGERS, [`vq${stem}Q`, INTEGERS, BINARY, `~q${stem}`]),
    [`vh${stem}Q`, UP_TO_32, BINARY, `~h${stem}`],
    [`v${stem}w`, UP_TO_32, 'Qw(Qw, D)', `~${stem}w`],
    [`v${stem}w_high`, UP_TO_32, 'Qw(Qw, Q)', `~${stem}w2`],
  ]),
  ...words('addl subl abdl').flatMap((stem): Row[] => [
    [`v${stem}`, UP_TO_32, 'Qw(D, D)', `~${stem}`],
    [`v${stem}_high`, UP_TO_32, 'Qw(Q, Q)', `~${stem}2`],
  ]),
  ...words('addhn subhn raddhn rsubhn').flatMap((stem): Row[] => [
    [`v${stem}`, FROM_16, 'Dn(Q, Q)', stem],
    [`v${stem}_high`, FROM_16, 'Qn(Dn, Q, Q)', `${stem}2=`],
  ]),
  ['vrhaddQ', UP_TO_32, BINARY, '~rhadd'],
  ...withScalars(SIGNED, ['vuqaddQ', SIGNED, 'V(V, uV)', 'suqadd=']),
  ...withScalars(UNSIGNED, ['vsqaddQ', UNSIGNED, 'V(V, sV)', 'usqadd=']),
  ...withScalars(FLOATS, ['vabdQ', `${UP_TO_32} ${FLOATS}`, BINARY, '~abd']),
  ['vabaQ', UP_TO_32, TERNARY, '~aba='],
  ['vabal', UP_TO_32, 'Qw(Qw, D, D)', '~abal='],
  ['vabal_high', UP_TO_32, 'Qw(Qw, Q, Q)', '~abal2='],
  ...words('abs neg').flatMap((stem) => [
    ...withScalars('s64', [`v${stem}Q`, `${SIGNED} ${FLOATS}`, 'V(V)', `^${stem}`]),
    ...withScalars(SIGNED, [`vq${stem}Q`, SIGNED, 'V(V)', `sq${stem}`]),
  ]),
];

/** Two lanes are reduced by the pairwise instruction. */
function reducing(stem: string, types: string): Row[] {
  const isFloat = types === FLOATS;
  const across: Row[3] = ({ lanes, bits }) => {
    if (lanes > 2) return isFloat && stem.includes('add') ? 'faddp $1, $1, $1; faddp $0, v4.2s' : `${stem}v`;
    return isFloat || bits === 64 ? `${stem}p` : `${stem}p v0.2s, $1, $1`;
  };
  const name = stem.replace(/[~^]/, '');
  const short = types.replace(/ ?.64/g, '');
  return [
    [`v${name}v`, short, 'E(V)', across],
    [`v${name}vq`, types, 'E(V)', across],
    [`vp${name}`, short, BINARY, `${stem}p`],
    [`vp${name}q`, types, BINARY, `${stem}p`],
  ];
}

const REDUCTIONS: Row[] = [
  ...reducing('^add', INTEGERS),
  ...reducing('^add', FLOATS),
  ...words('max min').flatMap((stem): Row[] => [
    [`v${stem}Q`, `${UP_TO_32} ${FLOATS}`, BINARY, `~${stem}`],
    [`v${stem}nmQ`, FLOATS, BINARY, `f${stem}nm`],
    ...reducing(`~${stem}`, UP_TO_32),
    ...reducing(`~${stem}`, FLOATS),
    ...reducing(`~${stem}nm`, FLOATS),
  ]),
  ...words('max min maxnm minnm').flatMap((stem): Row[] => [
    [`vp${stem}s`, 'f32', 'E(D)', `f${stem}p`],
    [`vp${stem}qd`, 'f64', 'E(Q)', `f${stem}p`],
  ]),
  ['vpadds', 'f32', 'E(D)', 'faddp'],
  ['vpaddd', `${LONGS} f64`, 'E(Q)', '^addp'],
  ['vaddlvQ', UP_TO_32, 'Ew(V)', ({ lanes }) => (lanes > 2 ? '~addlv' : '~addlp v0.1d, $1')],
  ['vpaddlQ', UP_TO_32, 'Vw(V)', ({ lanes }) => (lanes > 2 ? '~addlp' : '~addlp v0.1d, $1')],
  ['vpadalQ', UP_TO_32, 'Vw(Vw, V)', ({ lanes }) => (lanes > 2 ? '~adalp=' : '~adalp v0.1d, $2')],
];

const LOGIC: Row[] = [
  ...words('and orr eor bic orn').map(
    (stem): Row => [`v${stem}Q`, INTEGERS, BINARY, `${stem} $0b, $1b, $2b`],
  ),
  ['vaddQ', 'p8 p16 p64', BINARY, 'eor $0b, $1b, $2b'],
  ['vmvnQ', `${UP_TO_32} p8`, 'V(V)', 'mvn $0b, $1b'],
  ['vbslQ', `${INTEGERS} ${FLOATS} p8 p16 p64`, 'V(uV, V, V)', 'bsl $0b, $2b, $3b'],
  ['vcntQ', 's8 u8 p8', 'V(V)', 'cnt'],
  ['vrbitQ', 's8 u8 p8', 'V(V)', 'rbit'],
  ['vclzQ', UP_TO_32, 'V(V)', 'clz'],
  ['vclsQ', UP_TO_32, 'sV(V)', 'cls'],
];

const ORDERS = [
  ['ge', 'le', 'cmhs'],
  ['gt', 'lt', 'cmhi'],
];

const COMPARISONS: Row[] = [
  ...withScalars(`${LONGS} ${FLOATS}`, ['vceqQ', `${INTEGERS} ${FLOATS} p8 p64`, 'uV(V, V)', '^cmeq']),
  ...withScalars(`${LONGS} ${FLOATS}`, [
    'vceqzQ',
    `${INTEGERS} ${FLOATS} p8 p64`,
    'uV(V)',
    '^cmeq $0, $1, 0',
  ]),
  ...withScalars(LONGS, ['vtstQ', `${INTEGERS} p8 p16 p64`, 'uV(V, V)', 'cmtst']),
  ...words('ge gt le lt').flatMap((order) =>
    withScalars(`s64 ${FLOATS}`, [`vc${order}zQ`, `${SIGNED} ${FLOATS}`, 'uV(V)', `^cm${order} $0, $1, 0`]),
  ),
  ...ORDERS.flatMap(([order, opposite, unsigned]) =>
    [
      [order, '$0, $1, $2'],
      [opposite, '$0, $2, $1'],
    ].flatMap(([name, operands]) => [
      ...withScalars(`s64 ${FLOATS}`, [
        `vc${name}Q`,
        `${SIGNED} ${FLOATS}`,
        'uV(V, V)',
        `^cm${order} ${operands}`,
      ]),
      ...withScalars('u64', [`vc${name}Q`, UNSIGNED, 'uV(V, V)', `${unsigned} ${operands}`]),
      ...withScalars(FLOATS, [`vca${name}Q`, FLOATS, 'uV(V, V)', `fac${order} ${operands}`]),
    ]),
  ),
];

const SHIFTS: Row[] = [
  ...words('shl rshl').flatMap((stem) => [
    ...withScalars(LONGS, [`v${stem}Q`, INTEGERS, 'V(V, sV)', `~${stem}`]),
    ...withScalars(INTEGERS, [`vq${stem}Q`, INTEGERS, 'V(V, sV)', `~q${stem}`]),
  ]),
  ...withScalars(LONGS, ['vshlQ_n', INTEGERS, 'V(V, left)', 'shl']),
  ...withScalars(INTEGERS, ['vqshlQ_n', INTEGERS, 'V(V, left)', '~qshl']),
  ...withScalars(SIGNED, ['vqshluQ_n', SIGNED, 'uV(V, left)', 'sqshlu']),
  ...words('shr rshr').flatMap((stem) =>
    withScalars(LONGS, [`v${stem}Q_n`, INTEGERS, 'V(V, right)', `~${stem}`]),
  ),
  ...words('sra rsra').flatMap((stem) =>
    withScalars(LONGS, [`v${stem}Q_n`, INTEGERS, 'V(V, V, right)', `~${stem}=`]),
  ),
  ...withScalars(LONGS, ['vsliQ_n', `${INTEGERS} p8 p16 p64`, 'V(V, V, left)', 'sli=']),
  ...withScalars(LONGS, ['vsriQ_n', `${INTEGERS} p8 p16 p64`, 'V(V, V, right)', 'sri=']),
  ['vshll_n', UP_TO_32, 'Qw(D, widening)', ({ bits }, [, places]) => (places === bits ? 'shll' : '~shll')],
  [
    'vshll_high_n',
    UP_TO_32,
    'Qw(Q, widening)',
    ({ bits }, [, places]) => (places === bits ? 'shll2' : '~shll2'),
  ],
  ['vmovl', UP_TO_32, 'Qw(D)', '~xtl'],
  ['vmovl_high', UP_TO_32, 'Qw(Q)', '~xtl2'],
];

/** Only those that saturate have scalar forms. */
function narrowing(stem: string, mnemonic: string): Row[] {
  const [types, family] = stem.endsWith('un') ? ['s16 s32 s64', 'u'] : [FROM_16, ''];
  const [suffix, count] = stem.includes('shr') ? ['_n', ', right'] : ['', ''];
  const names = stem.startsWith('q') ? [stem, `${stem}S`] : [stem];
  return [
    ...names.map((name): Row => [`v${name}${suffix}`, types, `${family}Dn(Q${count})`, mnemonic]),
    [`v${stem}_high${suffix}`, types, `${family}Qn(${family}Dn, Q${count})`, `${mnemonic}2=`],
  ];
}

const NARROWINGS = [
  ...narrowing('movn', 'xtn'),
  ...narrowing('qmovn', '~qxtn'),
  ...narrowing('qmovun', 'sqxtun'),
  ...words('shrn rshrn').flatMap((stem) => narrowing(stem, stem)),
  ...words('qshrn qrshrn qshrun qrshrun').flatMap((stem) => narrowing(stem, `~${stem}`)),
];

export const ARITHMETIC_ROWS = [...SUMS, ...REDUCTIONS, ...LOGIC, ...COMPARISONS, ...SHIFTS, ...NARROWINGS];
