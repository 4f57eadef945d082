import type { ListingScope } from '../../../assembler/listing/instructionSet.ts';
import { range } from '../../../bits/word.ts';
import { type Action, assign, COPY, moving, together } from '../../../machine/operation.ts';
import {
  type Encoding,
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
  VEX_128,
  VEX_256,
  XMM,
  XMM_YMM,
} from './row.ts';
import { broadcasting, extracting, inserting, insertSingle, listed, signMask } from './shuffleOperations.ts';

const STORE = 'M, V';

function wholeMoves(names: string[], summary: string, forms: string[], isAligned: boolean): Row[] {
  return names.flatMap((name) =>
    forms.map((operands) => ({ ...row(name, summary, XMM_YMM, operands, () => COPY), isAligned })),
  );
}

function lowMoves(name: string, bits: number, encodings: Encoding[], forms: string[]): Row[] {
  const operation = moving(
    (value) => BigInt.asUintN(bits, value),
    ({ name }) => `copies the low ${bits} bits of ${name}`,
  );
  const summary = `Copies the low ${bits} bits, and clears the rest of a destination register.`;
  return forms.map((operands) => row(name, summary, encodings, operands, () => operation));
}

function halfMoves(name: string, half: 'low' | 'high'): Row[] {
  const lane = half === 'low' ? 0 : 1;
  return [
    row(name, `Loads the ${half} 64 bits, and keeps the others.`, XMM, 'V, (V), m64', (width) =>
      inserting(width, 64, lane),
    ),
    row(name, `Stores the ${half} 64 bits.`, XMM, 'm64, V', (width) => extracting(width, 64, lane)),
  ];
}

function extract(
  name: string,
  lane: string,
  bits: number,
  encodings: Encoding[],
  target: string,
): OperationRow {
  return row(name, `Takes the ${lane} that the number names.`, encodings, `${target}, V, imm8`, (width, at) =>
    extracting(width, bits, at),
  );
}

function insert(
  name: string,
  lane: string,
  bits: number,
  encodings: Encoding[],
  source: string,
): OperationRow {
  return row(
    name,
    `Replaces the ${lane} that the number names.`,
    encodings,
    `V, (V), ${source}, imm8`,
    (width, at) => inserting(width, bits, at),
  );
}

function broadcast(name: string, lane: string, bits: number, encodings: Encoding[]): Row {
  const source = bits === 128 ? 'm128' : `xmm/m${bits}`;
  return row(name, `Copies one ${lane} to every lane.`, encodings, `V, ${source}`, (width) =>
    broadcasting(width, bits),
  );
}

function signMasks(name: string, lane: string, bits: number, encodings: Encoding[]): Row[] {
  return ['r32, V', 'r64, V'].map((operands) =>
    row(name, `Gathers the top bit of each ${lane}.`, encodings, operands, (width) => signMask(width, bits)),
  );
}

function clearingAbove(kept: number, { register, findRegister }: ListingScope): Action {
  const operation = moving(
    (value) => BigInt.asUintN(kept, value),
    ({ name }) => (kept === 0 ? `clears ${name}` : `clears ${name} above its low 128 bits`),
  );
  const registers = range(16).map((number) => findRegister(`zmm${number}`) ?? register(`ymm${number}`));
  return together(...registers.map((ymm) => assign(ymm, operation, ymm)));
}

const MMX_XMM = [...MMX, ...XMM];
const INSERT_SINGLE = 'Replaces one single and clears any others, as the number says.';

export const MOVE_ROWS: Row[] = [
  ...wholeMoves(
    ['movdqa', 'movaps', 'movapd'],
    'Copies a vector, which in memory must be aligned.',
    [UNARY, STORE],
    true,
  ),
  ...wholeMoves(['movdqu', 'movups', 'movupd'], 'Copies a vector, at any address.', [UNARY, STORE], false),
  ...wholeMoves(['lddqu'], 'Loads a vector from any address.', ['V, M'], false),
  ...wholeMoves(['movntdqa'], 'Loads an aligned vector, with a hint not to cache it.', ['V, M'], true),
  ...wholeMoves(
    ['movntdq', 'movntps', 'movntpd'],
    'Stores an aligned vector, with a hint not to cache it.',
    [STORE],
    true,
  ),
  row('movntq', 'Stores a vector, with a hint not to cache it.', MMX, STORE, () => COPY),
  ...lowMoves('movd', 32, MMX_XMM, ['V, r32/m32', 'r32/m32, V']),
  // Older compilers print movd for these.
  ...lowMoves('movd', 64, MMX_XMM, ['V, r64', 'r64, V']),
  ...lowMoves('movq', 64, MMX_XMM, ['V, V/m64', 'V, r64', 'r64/m64, V']),
  ...lowMoves('movq2dq', 64, SSE, ['xmm, mm']),
  ...lowMoves('movdq2q', 64, SSE, ['mm, xmm']),
  ...forFloats((letter, bits, float) => [
    row(`movs${letter}`, `Copies the lowest ${float}, and keeps the others.`, XMM, 'V, (V), V', (width) =>
      inserting(width, bits, 0),
    ),
    ...lowMoves(`movs${letter}`, bits, XMM, [`V, m${bits}`, `m${bits}, V`]),
    ...halfMoves(`movlp${letter}`, 'low'),
    ...halfMoves(`movhp${letter}`, 'high'),
    ...signMasks(`movmskp${letter}`, float, bits, XMM_YMM),
    broadcast(`broadcasts${letter}`, float, bits, bits === 32 ? VEX : VEX_256),
  ]),
  row('movlhps', 'Copies the low half of the last source to the high half.', XMM, 'V, (V), V', (width) =>
    inserting(width, 64, 1),
  ),
  row('movhlps', 'Copies the high half of the last source to the low half.', XMM, 'V, (V), V', (width) =>
    listed(width, 64, (lane) => [1 - lane, 1]),
  ),
  ...signMasks('pmovmskb', 'byte', 8, EVERY_SIZE),
  ...forLanes('bwdq', (letter, bits, lane) => {
    const general = `r${Math.max(32, bits)}/m${bits}`;
    return [
      broadcast(`pbroadcast${letter}`, lane, bits, VEX),
      extract(`pextr${letter}`, lane, bits, XMM, general),
      insert(`pinsr${letter}`, lane, bits, bits === 16 ? MMX_XMM : XMM, general),
      ...(bits < 32 ? [extract(`pextr${letter}`, lane, bits, XMM, 'r64')] : []),
    ];
  }),
  extract('pextrw', 'word', 16, MMX, 'r32'),
  extract('extractps', 'single', 32, XMM, 'r32/m32'),
  row('insertps', INSERT_SINGLE, XMM, 'V, (V), V, imm8', insertSingle),
  row('insertps', INSERT_SINGLE, XMM, 'V, (V), m32, imm8', (width, immediate) =>
    insertSingle(width, immediate & 63),
  ),
  ...['i128', 'f128'].flatMap((suffix) => [
    broadcast(`broadcast${suffix}`, '128-bit value', 128, VEX_256),
    extract(`extract${suffix}`, 'half', 128, VEX_256, 'xmm/m128'),
    insert(`insert${suffix}`, 'half', 128, VEX_256, 'xmm/m128'),
  ]),
  {
    name: 'zeroupper',
    summary: 'Clears the upper half of every ymm register.',
    encodings: VEX_128,
    operands: '',
    action: (_, __, scope) => clearingAbove(128, scope),
  },
  {
    name: 'zeroall',
    summary: 'Clears every ymm register.',
    encodings: VEX_256,
    operands: '',
    action: (_, __, scope) => clearingAbove(0, scope),
  },
];
