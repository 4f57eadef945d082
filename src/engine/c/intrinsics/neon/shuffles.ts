import { half, joining, REINTERPRETING } from '../moves.ts';
import { byLane, EVERY_TYPE, type Row, UP_TO_32, words } from './rows.ts';

/** Moves of lanes, in registers and to and from memory. */

const BYTES = 's8 u8 p8';
const SHORT = `${UP_TO_32} f32 p8 p16`;
const COUNTS = [1, 2, 3, 4];
const struct = (type: string, count: number) => (count > 1 ? `${type}x${count}` : type);

const LANES: Row[] = [
  ...words('vdupQ_n vmovQ_n').map(
    (name): Row => [name, EVERY_TYPE, 'V(E)', ({ lanes }) => (lanes > 1 ? 'dup $0, $1g' : 'fmov $0, $1g')],
  ),
  ...words('vdupQ vdupS').flatMap((name) =>
    byLane([name, name === 'vdupQ' ? EVERY_TYPE : EVERY_TYPE.replace(' p64', ''), 'V(%)', 'dup']),
  ),
  ['vgetQ_lane', EVERY_TYPE, 'E(V, lane)', ({ family }) => (family === 'f' ? 'dup' : 'umov $0g, $1e[#2]')],
  ['vsetQ_lane', EVERY_TYPE, 'V(E, V, lane)', 'ins $0e[#3], $1g', 2],
  ...byLane(['vcopyQ', EVERY_TYPE, 'V(V, lane, %)', 'ins $0e[#2], $3e[#4]']),
  ['vget_low', EVERY_TYPE, 'D(Q)', half('low')],
  ['vget_high', EVERY_TYPE, 'D(Q)', half('high')],
  ['vcombine', EVERY_TYPE, 'Q(D, D)', joining('lowest')],
  ['vcreate', EVERY_TYPE, 'D(uint64_t)', REINTERPRETING],
];

const REINTERPRETATIONS = words(EVERY_TYPE).map((to): Row => {
  const others = words(EVERY_TYPE).filter((from) => from !== to);
  return [`vreinterpretQ_${to}`, others.join(' '), `${to[0]}V${to.slice(1)}(V)`, REINTERPRETING];
});

const PERMUTATIONS: Row[] = [
  ...words('zip uzp trn').flatMap((stem): Row[] => [
    ...[1, 2].flatMap((part): Row[] => [
      [`v${stem}${part}`, SHORT, 'V(V, V)', stem + part],
      [`v${stem}${part}q`, EVERY_TYPE, 'V(V, V)', stem + part],
    ]),
    [`v${stem}Q`, SHORT, 'Vx2(V, V)', `*${stem}1 $0, $1, $2; ${stem}2 $0_1, $1, $2`],
  ]),
  ['vextQ', EVERY_TYPE, 'V(V, V, lane)', ({ bits }) => `ext $0b, $1b, $2b, #3*${bits / 8}`],
  ['vrev16Q', BYTES, 'V(V)', 'rev16'],
  ['vrev32Q', `${BYTES} s16 u16 p16`, 'V(V)', 'rev32'],
  ['vrev64Q', SHORT, 'V(V)', 'rev64'],
];

/** The older look-ups have tables of 64-bit vectors, which are first joined in pairs, in v24 and v25. */
function shortLookUps(count: number): Row[] {
  function gathered(first: number): string {
    const copies = COUNTS.slice(0, count).map(
      (_, at) => `ins v${24 + (at >> 1)}.d[${at & 1}], v${first + at}.d[0]`,
    );
    return copies.join('; ');
  }
  const table = count > 2 ? '{v24.16b-v25.16b}' : '{v24.16b}';
  // With an odd count, the indices that fall in the table's empty half must also keep the old byte.
  const keeping =
    count % 2 === 0
      ? `tbx $0, ${table}, $3`
      : `*tbl v26.8b, ${table}, $3; movi v27.8b, ${8 * count}; cmhs v27.8b, $3, v27.8b; bif $0, v26.8b, v27.8b`;
  return words(BYTES).flatMap((type): Row[] => {
    const indices = type === 'p8' ? 'uD' : 'D';
    const lookUp = count === 1 ? 'tbl $0, {v4.16b}, $2' : `${gathered(4)}; tbl $0, ${table}, $2`;
    return [
      [`vtbl${count}`, type, `D(${struct('D', count)}, ${indices})`, lookUp],
      [`vtbx${count}`, type, `D(D, ${struct('D', count)}, ${indices})`, `${gathered(8)}; ${keeping}`],
    ];
  });
}

const LOOK_UPS = COUNTS.flatMap((count): Row[] => [
  [`vqtbl${count}Q`, BYTES, `V(${struct('Q', count)}, uV)`, 'tbl $0, $1l, $2'],
  [`vqtbx${count}Q`, BYTES, `V(V, ${struct('Q', count)}, uV)`, 'tbx $0, $2l, $3'],
  ...shortLookUps(count),
]);

function accesses(count: number): Row[] {
  const vectors = struct('V', count);
  // Vectors of one lane have nothing to interleave.
  const interleaved = (lanes: number) => (lanes > 1 ? count : 1);
  const inOrder: Row[] = [
    [`vld1Q_@_x${count}`, EVERY_TYPE, `${vectors}(const E *)`, 'ld1 $0l, $1p'],
    [`vst1Q_@_x${count}`, EVERY_TYPE, `void(E *, ${vectors})`, 'st1 $2l, $1p'],
  ];
  return [
    [`vld${count}Q`, EVERY_TYPE, `${vectors}(const E *)`, ({ lanes }) => `ld${interleaved(lanes)} $0l, $1p`],
    [`vst${count}Q`, EVERY_TYPE, `void(E *, ${vectors})`, ({ lanes }) => `st${interleaved(lanes)} $2l, $1p`],
    [`vld${count}Q_dup`, EVERY_TYPE, `${vectors}(const E *)`, `ld${count}r $0l, $1p`],
    [
      `vld${count}Q_lane`,
      EVERY_TYPE,
      `${vectors}(const E *, ${vectors}, lane)`,
      `ld${count} $0m[#3], $1p`,
      2,
    ],
    [`vst${count}Q_lane`, EVERY_TYPE, `void(E *, ${vectors}, lane)`, `st${count} $2m[#3], $1p`],
    ...(count > 1 ? inOrder : []),
  ];
}

export const SHUFFLE_ROWS = [
  ...LANES,
  ...REINTERPRETATIONS,
  ...PERMUTATIONS,
  ...LOOK_UPS,
  ...COUNTS.flatMap(accesses),
];
