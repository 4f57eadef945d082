import {
  BINARY,
  EVERY_SIZE,
  forFloats,
  forLanes,
  MMX,
  type OperationRow,
  type Row,
  row,
  SSE,
  UNARY,
  VEX,
  VEX_256,
  XMM_YMM,
} from './row.ts';
import {
  aligning,
  blendByMask,
  blending,
  listed,
  permuteAcross,
  permuteInHalves,
  shiftBytes,
  shuffleBytes,
  shuffleFloats,
  shuffleFours,
  shuffleHalves,
  shuffleWords,
  unpacking,
} from './shuffleOperations.ts';

const UNARY_IMMEDIATE = `${UNARY}, imm8`;
const BINARY_IMMEDIATE = `${BINARY}, imm8`;
const DOUBLED: Record<string, string> = { b: 'bw', w: 'wd', d: 'dq', q: 'qdq' };

const BY_HALF = (['low', 'high'] as const).flatMap((half) => {
  const summary = (lane: string) =>
    `Interleaves the ${half} ${lane}s of both sources, with nothing crossing between 128-bit halves.`;
  const operands = (width: number) => (width === 64 && half === 'low' ? 'V, (V), V/m32' : BINARY);
  return [
    ...forLanes('bwdq', (letter, bits, lane) =>
      row(
        `punpck${half[0]}${DOUBLED[letter]}`,
        summary(lane),
        bits < 64 ? EVERY_SIZE : XMM_YMM,
        operands,
        (width) => unpacking(width, bits, half),
      ),
    ),
    ...forFloats((letter, bits, float) =>
      row(`unpck${half[0]}p${letter}`, summary(float), XMM_YMM, BINARY, (width) =>
        unpacking(width, bits, half),
      ),
    ),
    row(
      `pshuf${half[0]}w`,
      `Shuffles the four ${half} words of each 128 bits, each named by two bits of the number.`,
      XMM_YMM,
      UNARY_IMMEDIATE,
      (width, immediate) => shuffleWords(width, half, immediate),
    ),
  ];
});

function fours(name: string, lane: string, bits: number, encodings: Row['encodings']): Row {
  const summary = `Shuffles each four ${lane}s, each named by two bits of the number.`;
  return row(name, summary, encodings, UNARY_IMMEDIATE, (width, immediate) =>
    shuffleFours(width, bits, immediate),
  );
}

function blend(name: string, lane: string, bits: number, encodings = XMM_YMM): Row {
  const summary = `Takes each ${lane} from the second source where its bit of the number is set, and otherwise from the first.`;
  return row(name, summary, encodings, BINARY_IMMEDIATE, (width, immediate) =>
    blending(width, bits, immediate),
  );
}

/** SSE's mask is always xmm0, which need not be written. */
function maskedBlends(name: string, lane: string, bits: number): OperationRow[] {
  const summary = `Takes each ${lane} from the second source where its top bit in the mask is set, and otherwise from the first.`;
  const operation = (width: number) => blendByMask(width, bits);
  return [
    row(name, summary, SSE, `${BINARY}, xmm0`, operation),
    row(name, summary, VEX, `${BINARY}, V`, operation),
  ];
}

export const SHUFFLE_ROWS: Row[] = [
  ...BY_HALF,
  row(
    'pshufb',
    'Each byte of the second source names a byte in the same 128 bits of the first, or gives 0 if its top bit is set.',
    EVERY_SIZE,
    BINARY,
    shuffleBytes,
  ),
  fours('pshufw', 'word', 16, MMX),
  fours('pshufd', 'doubleword', 32, XMM_YMM),
  fours('permq', 'quadword', 64, VEX_256),
  fours('permpd', 'double', 64, VEX_256),
  ...forFloats((letter, bits, float) => [
    row(
      `shufp${letter}`,
      `Fills the low half of each 128 bits with ${float}s of the first source, and the high half from the second, as the number says.`,
      XMM_YMM,
      BINARY_IMMEDIATE,
      (width, immediate) => shuffleFloats(width, bits, 2, immediate),
    ),
    row(
      `permilp${letter}`,
      `Shuffles the ${float}s in each 128 bits, as the number says.`,
      VEX,
      UNARY_IMMEDIATE,
      (width, immediate) => shuffleFloats(width, bits, 1, immediate),
    ),
    row(
      `permilp${letter}`,
      `Shuffles the ${float}s in each 128 bits, as the second source says.`,
      VEX,
      BINARY,
      (width) => permuteInHalves(width, bits),
    ),
    blend(`blendp${letter}`, float, bits),
    ...maskedBlends(`blendvp${letter}`, float, bits),
  ]),
  blend('pblendw', 'word', 16),
  blend('pblendd', 'doubleword', 32, VEX),
  ...maskedBlends('pblendvb', 'byte', 8),
  ...['permd', 'permps'].map((name) =>
    row(
      name,
      'Each 32-bit lane of the first source names any of the eight lanes of the second.',
      VEX_256,
      BINARY,
      permuteAcross,
    ),
  ),
  ...['perm2i128', 'perm2f128'].map((name) =>
    row(
      name,
      'Fills each half with any half of either source, or with zeros, as the number says.',
      VEX_256,
      BINARY_IMMEDIATE,
      shuffleHalves,
    ),
  ),
  row(
    'palignr',
    'Joins the sources, 128 bits at a time, and shifts them right by a number of bytes.',
    EVERY_SIZE,
    BINARY_IMMEDIATE,
    aligning,
  ),
  ...(['left', 'right'] as const).map((side) =>
    row(
      `ps${side[0]}ldq`,
      `Shifts each 128 bits ${side} by a number of bytes.`,
      XMM_YMM,
      'V, (V), imm8',
      (width, places) => shiftBytes(width, side, places),
    ),
  ),
  row('movsldup', 'Copies each even single over its odd neighbour.', XMM_YMM, UNARY, (width) =>
    listed(width, 32, (lane) => [0, lane & ~1]),
  ),
  row('movshdup', 'Copies each odd single over its even neighbour.', XMM_YMM, UNARY, (width) =>
    listed(width, 32, (lane) => [0, lane | 1]),
  ),
  row(
    'movddup',
    'Copies each even double over its odd neighbour.',
    XMM_YMM,
    (width) => (width === 128 ? 'V, V/m64' : UNARY),
    (width) => listed(width, 64, (lane) => [0, lane & ~1]),
  ),
];
