import { ones } from '../../../bits/word.ts';
import { laneShift, lanewise, type Shift } from '../../../semantics/lanewise.ts';
import { WORD } from '../../../semantics/wholeWord.ts';
import {
  ADD,
  type Arithmetic,
  AVERAGES,
  COMPARISONS,
  type LaneRule,
  MAX,
  MIN,
  MULTIPLY_HIGH,
  MULTIPLY_LOW,
  SUBTRACT,
  saturating,
  wrapping,
} from '../../../subwords/arithmetic.ts';
import { SIGNS, type Sign } from '../../../subwords/meaning.ts';
import {
  absolute,
  crc32,
  differencesOfEights,
  evenProducts,
  extending,
  horizontal,
  LEAST_WORD,
  packing,
  pairedProducts,
  ROUNDED_PRODUCT,
  shiftByLanes,
  slidingDifferences,
  WITH_SIGN_OF,
} from './integerOperations.ts';
import {
  BINARY,
  EVERY_SIZE,
  forLanes,
  LANE_NAMES,
  type OperationRow,
  type Row,
  row,
  SSE,
  UNARY,
  VEX,
  widening,
  XMM,
  XMM_YMM,
} from './row.ts';

/** These have no form on the mm registers. */
const WITHOUT_MMX = /^(p(min|max)(sb|sd|uw|ud)|pcmp..q|pmulld|pmuldq|packusdw|.*p[sd])$/;

/** Compilers make constants in these ways. */
function withItself(name: string): OperationRow['withItself'] {
  if (/^(p?xor|psub|pcmpgt)/.test(name)) return 'zeros';
  return name.startsWith('pcmpeq') ? 'ones' : undefined;
}

function binary(name: string, summary: string, operation: OperationRow['operation']): Row {
  const encodings = WITHOUT_MMX.test(name) ? XMM_YMM : EVERY_SIZE;
  return { ...row(name, summary, encodings, BINARY, operation), withItself: withItself(name) };
}

/** `summary` has `%` where the name of the lane goes. */
function inLanes(stem: string, letters: string, summary: string, rule: LaneRule): Row[] {
  return forLanes(letters, (letter, bits, lane) =>
    binary(stem + letter, summary.replace('%', lane), (width) => lanewise(width, bits, rule)),
  );
}

function adding(stem: string, does: string, arithmetic: Arithmetic): Row[] {
  const inPairs = (suffix: string, letters: string, ending: string, rule: LaneRule) =>
    forLanes(letters, (letter, bits, lane) =>
      binary(
        `ph${stem}${suffix}${letter}`,
        `${does} neighbouring ${lane}s of each source, ${ending}.`,
        (width) => horizontal(width, bits, rule),
      ),
    );
  return [
    ...inLanes(`p${stem}`, 'bwdq', `${does} %s, wrapping round.`, wrapping(arithmetic)),
    ...inLanes(`p${stem}s`, 'bw', `${does} %s, with signed saturation.`, saturating(arithmetic, 'signed')),
    ...inLanes(
      `p${stem}us`,
      'bw',
      `${does} %s, with unsigned saturation.`,
      saturating(arithmetic, 'unsigned'),
    ),
    ...inPairs('', 'wd', 'wrapping round', wrapping(arithmetic)),
    ...inPairs('s', 'w', 'with signed saturation', saturating(arithmetic, 'signed')),
  ];
}

function shifts(stem: string, letters: string, how: string, shift: Shift): Row[] {
  return forLanes(letters, (letter, bits, lane) => {
    const operation = (width: number) => ({
      ...laneShift(width, bits, { ...shift, countBits: 64 }),
      controlBits: () => ones(64),
    });
    const byOneCount = (operands: Row['operands']) =>
      row(
        stem + letter,
        `Shifts each ${lane} ${how}, by one count that is not masked.`,
        EVERY_SIZE,
        operands,
        operation,
      );
    const byLanes = row(
      `${stem}v${letter}`,
      `Shifts each ${lane} ${how}, by its own count.`,
      VEX,
      BINARY,
      (width) => shiftByLanes(width, bits, shift),
    );
    return [
      { ...byOneCount('V, (V), imm8'), readsImmediate: true },
      byOneCount((width) => (width === 64 ? BINARY : 'V, (V), xmm/m128')),
      ...(bits > 16 ? [byLanes] : []),
    ];
  });
}

function narrowing(name: string, bits: number, sign: Sign): Row {
  const summary = `Narrows the signed ${LANE_NAMES[bits]}s of both sources to ${sign} ${LANE_NAMES[bits / 2]}s, with saturation.`;
  return binary(name, summary, (width) => packing(width, bits, sign));
}

function extensions(stem: string, sign: Sign): Row[] {
  return forLanes('bwd', (first, from, narrow) =>
    forLanes('wdq'.slice('bwd'.indexOf(first)), (second, to, wide) =>
      row(
        stem + first + second,
        `Widens the low ${sign} ${narrow}s to ${wide}s.`,
        XMM_YMM,
        widening(to / from),
        (width) => extending(width, from, to, sign),
      ),
    ),
  );
}

const LOGIC = Object.entries({
  and: WORD.and,
  andn: { ...WORD.notAnd, summary: 'Bitwise AND of the complement of the first source with the second.' },
  or: WORD.or,
  xor: WORD.xor,
}).flatMap(([stem, { summary, at }]) =>
  [`p${stem}`, `${stem}ps`, `${stem}pd`].map((name) => binary(name, summary, at)),
);

const CHECKSUMS = [
  [32, 32],
  [32, 16],
  [32, 8],
  [64, 64],
  [64, 8],
].map(
  ([target, bits]): Row => ({
    ...row(
      'crc32',
      'Takes the source into a running CRC-32C checksum.',
      SSE,
      `r${target}, r${bits}/m${bits}`,
      () => crc32(bits),
    ),
    readsTarget: true,
    needsSize: true,
  }),
);

export const INTEGER_ROWS: Row[] = [
  ...adding('add', 'Adds', ADD),
  ...adding('sub', 'Subtracts', SUBTRACT),
  ...inLanes(
    'pmull',
    'wd',
    'Multiplies %s, and keeps the low half of each product.',
    wrapping(MULTIPLY_LOW, 'signed'),
  ),
  ...inLanes(
    'pmulh',
    'w',
    'Multiplies signed words, and keeps the high half of each product.',
    wrapping(MULTIPLY_HIGH, 'signed'),
  ),
  ...inLanes(
    'pmulhu',
    'w',
    'Multiplies unsigned words, and keeps the high half of each product.',
    wrapping(MULTIPLY_HIGH),
  ),
  ...inLanes(
    'pmulhrs',
    'w',
    'Multiplies signed words that have 15 fraction bits, with rounding.',
    wrapping(ROUNDED_PRODUCT, 'signed'),
  ),
  binary('pmuludq', 'Multiplies the even unsigned doublewords into quadwords.', (width) =>
    evenProducts(width, 'unsigned'),
  ),
  binary('pmuldq', 'Multiplies the even signed doublewords into quadwords.', (width) =>
    evenProducts(width, 'signed'),
  ),
  binary('pmaddwd', 'Multiplies signed words, and adds each pair of products into a doubleword.', (width) =>
    pairedProducts(width, 16),
  ),
  binary(
    'pmaddubsw',
    'Multiplies unsigned bytes by signed bytes, and adds each pair of products into a word, with saturation.',
    (width) => pairedProducts(width, 8),
  ),
  ...inLanes(
    'pcmpeq',
    'bwdq',
    'Fills each % with ones where the sources are equal, and with zeros where not.',
    wrapping(COMPARISONS.eq),
  ),
  ...inLanes(
    'pcmpgt',
    'bwdq',
    'Fills each signed % with ones where the first source is greater, and with zeros where not.',
    wrapping(COMPARISONS.gt, 'signed'),
  ),
  ...SIGNS.flatMap((sign) => [
    ...inLanes(`pmax${sign[0]}`, 'bwd', `Keeps the larger of each pair of ${sign} %s.`, wrapping(MAX, sign)),
    ...inLanes(`pmin${sign[0]}`, 'bwd', `Keeps the smaller of each pair of ${sign} %s.`, wrapping(MIN, sign)),
  ]),
  ...inLanes('pavg', 'bw', 'Averages unsigned %s, rounding up.', wrapping(AVERAGES.up)),
  ...inLanes(
    'psign',
    'bwd',
    'Negates, clears or keeps each %, as that of the second source is negative, zero or positive.',
    wrapping(WITH_SIGN_OF, 'signed'),
  ),
  ...forLanes('bwd', (letter, bits, lane) =>
    row(`pabs${letter}`, `Takes the absolute value of each signed ${lane}.`, EVERY_SIZE, UNARY, (width) =>
      absolute(width, bits),
    ),
  ),
  binary(
    'psadbw',
    'Sums the absolute differences of the eight pairs of bytes in each quadword.',
    differencesOfEights,
  ),
  row(
    'mpsadbw',
    'Sums the absolute differences between four bytes of the second source and each of eight overlapping groups of the first.',
    XMM_YMM,
    `${BINARY}, imm8`,
    slidingDifferences,
  ),
  row(
    'phminposuw',
    'Puts the smallest unsigned word in word 0, and its position in word 1.',
    XMM,
    UNARY,
    () => LEAST_WORD,
  ),
  ...LOGIC,
  ...shifts('psll', 'wdq', 'left', { side: 'left', sign: 'unsigned' }),
  ...shifts('psrl', 'wdq', 'right, bringing in zeros', { side: 'right', sign: 'unsigned' }),
  ...shifts('psra', 'wd', 'right, bringing in copies of its sign', { side: 'right', sign: 'signed' }),
  narrowing('packsswb', 16, 'signed'),
  narrowing('packssdw', 32, 'signed'),
  narrowing('packuswb', 16, 'unsigned'),
  narrowing('packusdw', 32, 'unsigned'),
  ...extensions('pmovsx', 'signed'),
  ...extensions('pmovzx', 'unsigned'),
  ...CHECKSUMS,
];
