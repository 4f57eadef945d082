import { byLane, FLOATS, type Row, withScalars, words } from './rows.ts';

/** Products, and the rest of the arithmetic on floats. */

const SIGNED_MIDDLE = 's16 s32';
const MIDDLE = `${SIGNED_MIDDLE} u16 u32`;

/** The forms whose last factor is a lane or a number. */
function byElement(row: Row): Row[] {
  const [name, types, signature, body] = row;
  return [...byLane(row), [`${name}_n`, types, signature.replace('%', 'E'), body]];
}

/** `bytes` are the types that have only the form with two whole vectors. */
function products(row: Row, last: string, bytes?: string): Row[] {
  const [name, types, signature, body] = row;
  return [[name, bytes ? `${bytes} ${types}` : types, signature.replace('%', last), body], ...byElement(row)];
}

function scalarProducts(row: Row): Row[] {
  const [name, types, signature, body] = row;
  return [[name, types, signature.replace('%', 'V'), body], ...byLane(row)];
}

function longProducts(stem: string, types: string, bytes?: string): Row[] {
  const [sum, tie] = stem.endsWith('mull') ? ['', ''] : ['Qw, ', '='];
  return [
    ...products([`v${stem}`, types, `Qw(${sum}D, %)`, `~${stem}${tie}`], 'D', bytes),
    ...products([`v${stem}_high`, types, `Qw(${sum}Q, %)`, `~${stem}2${tie}`], 'Q', bytes),
    ...(bytes ? [] : scalarProducts([`v${stem}S`, types, `Qw(${sum}D, %)`, `~${stem}${tie}`])),
  ];
}

/** On floats, `vmla` rounds the product before it adds. */
function unfused(stem: string, sum: string): Row[] {
  const by = (factor: string) => `*fmul $6, $2, ${factor}; ${sum} $0, $1, $6`;
  return [
    [`v${stem}Q`, FLOATS, 'V(V, V, V)', by('$3')],
    [`v${stem}Q_n`, 'f32', 'V(V, V, E)', by('$3e[0]')],
    ...byLane([`v${stem}Q`, 'f32', 'V(V, V, %)', by('$3e[#4]')]),
  ];
}

function fused(stem: string, vector: string, scalar: string): Row[] {
  return [
    [
      `v${stem}Q`,
      FLOATS,
      'V(V, V, V)',
      ({ lanes }) => (lanes > 1 ? `${vector}=` : `${scalar} $0, $2, $3, $1`),
    ],
    ...byElement([`v${stem}Q`, FLOATS, 'V(V, V, %)', `${vector}=`]),
    ...byLane([`v${stem}S`, FLOATS, 'V(V, V, %)', `${vector}=`]),
  ];
}

function dotProducts(stem: string, types: string, first: string, second: string): Row[] {
  const mnemonic = stem === 'dot' ? '~dot' : stem;
  const withLane = (suffix: string, vector: string, last: number): Row => [
    `v${stem}Q_${suffix}`,
    types,
    `V(V, ${first}V8, ${second}${vector}8, 0..${last})`,
    `${mnemonic} $0, $2, v12.4b[#4]`,
  ];
  const whole: Row[] =
    stem === 'sudot' ? [] : [[`v${stem}Q`, types, `V(V, ${first}V8, ${second}V8)`, `${mnemonic}=`]];
  return [...whole, withLane('lane', 'D', 1), withLane('laneq', 'Q', 3)];
}

const PRODUCTS: Row[] = [
  ...products(['vmulQ', `${MIDDLE} ${FLOATS}`, 'V(V, %)', '^mul'], 'V', 's8 u8'),
  ...byLane(['vmulS', FLOATS, 'V(V, %)', 'fmul']),
  ...words('vmulxQ vmulxS').flatMap((name) => scalarProducts([name, FLOATS, 'V(V, %)', 'fmulx'])),
  ...words('mla mls').flatMap((stem) =>
    products([`v${stem}Q`, MIDDLE, 'V(V, V, %)', `${stem}=`], 'V', 's8 u8'),
  ),
  ...words('mull mlal mlsl').flatMap((stem) => longProducts(stem, MIDDLE, 's8 u8')),
  ...words('qdmull qdmlal qdmlsl').flatMap((stem) => longProducts(stem, SIGNED_MIDDLE)),
  ...words('qdmulh qrdmulh').flatMap((stem) => [
    ...products([`v${stem}Q`, SIGNED_MIDDLE, 'V(V, %)', `s${stem}`], 'V'),
    ...scalarProducts([`v${stem}S`, SIGNED_MIDDLE, 'V(V, %)', `s${stem}`]),
  ]),
  ...words('qrdmlah qrdmlsh').flatMap((stem) =>
    [...'QS'].flatMap((size) =>
      scalarProducts([`v${stem}${size}`, SIGNED_MIDDLE, 'V(V, V, %)', `s${stem}=`]),
    ),
  ),
  ['vmulQ', 'p8', 'V(V, V)', 'pmul'],
  ['vmull', 'p8', 'Qw(D, D)', 'pmull'],
  ['vmull_high', 'p8', 'Qw(Q, Q)', 'pmull2'],
  ['vmull', 'p64', 'poly128_t(E, E)', 'pmull v0.1q, v4.1d, v8.1d'],
  ['vmull_high', 'p64', 'poly128_t(Q, Q)', 'pmull2 v0.1q, $1, $2'],
  ...unfused('mla', 'fadd'),
  ...unfused('mls', 'fsub'),
  ...fused('fma', 'fmla', 'fmadd'),
  ...fused('fms', 'fmls', 'fmsub'),
  ...dotProducts('dot', 's32 u32', '', ''),
  ...dotProducts('usdot', 's32', 'u', 's'),
  ...dotProducts('sudot', 's32', 's', 'u'),
];

const FLOAT_ARITHMETIC: Row[] = [
  ['vdivQ', FLOATS, 'V(V, V)', 'fdiv'],
  ['vsqrtQ', FLOATS, 'V(V)', 'fsqrt'],
  ...words('recp rsqrt').flatMap((stem): Row[] => [
    ...withScalars(FLOATS, [`v${stem}eQ`, FLOATS, 'V(V)', `f${stem}e`]),
    ...withScalars(FLOATS, [`v${stem}sQ`, FLOATS, 'V(V, V)', `f${stem}s`]),
    [`v${stem}eQ`, 'u32', 'V(V)', `u${stem}e`],
  ]),
  ['vrecpxS', FLOATS, 'V(V)', 'frecpx'],
  ...['', ...'naimpx'].map((way): Row => [`vrnd${way}Q`, FLOATS, 'V(V)', `frint${way || 'z'}`]),
  ['vrndnS', 'f32', 'V(V)', 'frintn'],
];

function conversions(family: string, bits: number): Row[] {
  const [float, integer] = [`f${bits}`, family + bits];
  const rows: Row[] = [
    ...['', ...'namp'].map(
      (way): Row => [`vcvt${way}Q_${integer}`, float, `${family}V(V)`, `fcvt${way || 'z'}${family}`],
    ),
    [`vcvtQ_n_${integer}`, float, `${family}V(V, right)`, `fcvtz${family}`],
    [`vcvtQ_${float}`, integer, 'fV(V)', '~cvtf'],
    [`vcvtQ_n_${float}`, integer, 'fV(V, right)', '~cvtf'],
  ];
  return rows.flatMap((row) => withScalars(row[1], row));
}

const CONVERSIONS: Row[] = [
  ...[...'su'].flatMap((family) => [32, 64].flatMap((bits) => conversions(family, bits))),
  ['vcvt_f64', 'f32', 'Qw(D)', 'fcvtl'],
  ['vcvt_high_f64', 'f32', 'Qw(Q)', 'fcvtl2'],
  ...['', 'x'].flatMap((way): Row[] => [
    [`vcvt${way}_f32`, 'f64', 'Dn(Q)', `fcvt${way}n`],
    [`vcvt${way}_high_f32`, 'f64', 'Qn(Dn, Q)', `fcvt${way}n2=`],
  ]),
  ['vcvtxS_f32', 'f64', 'Dn(Q)', 'fcvtxn'],
];

export const MULTIPLY_ROWS = [...PRODUCTS, ...FLOAT_ARITHMETIC, ...CONVERSIONS];
