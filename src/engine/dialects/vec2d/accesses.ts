import { type Instruction, instruction } from '../../assembler/dialect.ts';
import { integer, registerOrWord, unwritten } from '../../assembler/fields.ts';
import { ones, range } from '../../bits/word.ts';
import { hexBytes } from '../../machine/memoryEntry.ts';
import {
  type Action,
  assign,
  type Operation,
  type Register,
  scattered,
  together,
} from '../../machine/operation.ts';
import { stepPointer } from '../../semantics/wholeWord.ts';
import { formatNumber } from '../../subwords/arithmetic.ts';
import { counted } from '../../text/phrases.ts';
import { bitsPast, LENGTH, lengthIn, MAX_WORDS, scalar, vector, WIDTH } from './registers.ts';

/** The loads and stores of a sub-matrix. */

export const MODES = {
  rows: {
    suffix: '',
    summary:
      'Xm words to a row, with rows Ystride bytes apart. The low two bits of each address are cleared.',
  },
  transposed: {
    suffix: 't',
    summary: 'Xm words down a column, and then the next column. The bytes inside a word keep their order.',
  },
  unaligned: { suffix: 'u', summary: 'Xm words to a row, from any byte. Each row costs a cycle more.' },
};
export type Mode = keyof typeof MODES;

export interface AccessPattern {
  mode: Mode;
  base: number;
  xm: number;
  stride: number;
  words: number;
}

function wordAddresses({ mode, base, xm, stride, words }: AccessPattern): number[] {
  return range(words).map((word) => {
    const [run, within] = [Math.floor(word / xm), word % xm];
    const distance = mode === 'transposed' ? within * stride + 4 * run : run * stride + 4 * within;
    const address = (base + distance) >>> 0;
    return mode === 'unaligned' ? address : address - (address % 4);
  });
}

const advanceOf = ({ mode, xm, stride, words }: AccessPattern) =>
  Math.floor(words / xm) * (mode === 'transposed' ? 4 : stride);
const cyclesOf = ({ mode, xm, words }: AccessPattern) =>
  words + (mode === 'unaligned' ? Math.ceil(words / xm) : 0);

function shapeOf({ mode, xm, stride, words }: AccessPattern): string {
  const run = mode === 'transposed' ? 'down a column' : 'to a row';
  return `${counted(words, 'word')}, ${xm} ${run}, with rows ${formatNumber(stride)} bytes apart`;
}

function transfer(isLoad: boolean, data: Register, pattern: AccessPattern): Action {
  const memory = scattered(
    wordAddresses(pattern).flatMap((address) => range(4).map((byte) => address + byte)),
  );
  const past = bitsPast(pattern.words);
  if (!isLoad) {
    const describe = () => `stores ${shapeOf(pattern)}`;
    return assign(memory, { compute: (words) => words >> BigInt(past), flow: 'move', describe }, data);
  }
  const loading: Operation = {
    compute: (words, old = 0n) => (words << BigInt(past)) | (old & ones(past)),
    flow: 'move',
    describe: () => `loads ${shapeOf(pattern)}`,
  };
  return assign(data, loading, memory, ...(past > 0 ? [data] : []));
}

const BASE = unwritten(([data]) => (data as Register).name.replace('v', 'vb'));

function access(isLoad: boolean, mode: Mode): Instruction {
  const { suffix, summary } = MODES[mode];
  return instruction({
    name: (isLoad ? 'vld' : 'vst') + suffix,
    summary: `${isLoad ? 'Loads' : 'Stores'} vl words at the vector’s own base: ${summary}`,
    note: 'The paper leaves the base unnamed. Here vi has vbi, which moves on past each whole row or column.',
    latency: MAX_WORDS,
    isAccess: true,
    fields: [
      vector('vi'),
      integer('Xm', 1, () => MAX_WORDS),
      registerOrWord('Ystride', scalar('Ystride')),
      BASE,
      LENGTH,
    ],
    example: {
      before: 'mov vl, 6; mov vb1, 0x101',
      fields: ['v1', '2', '16', '', ''],
      inputs: `v1 = abcdefgh\n[0x100] = ${hexBytes(range(96))}`,
    },
    build([data, xm, stride, base, vl]) {
      function actionFor(
        start: bigint,
        length: bigint,
        apart = stride.kind === 'literal' ? stride.value : 0n,
      ): Action {
        const pattern = {
          mode,
          xm,
          base: Number(start),
          stride: Number(BigInt.asIntN(WIDTH, apart)),
          words: lengthIn(length),
        };
        const stepped = stepPointer(base, advanceOf(pattern));
        return { ...together(transfer(isLoad, data, pattern), stepped), latency: cyclesOf(pattern) };
      }
      const by = [base, vl, ...(stride.kind === 'register' ? [stride] : [])];
      return { ...actionFor(0n, BigInt(MAX_WORDS)), dynamic: { by, actionFor } };
    },
  });
}

export const ACCESSES = [true, false].flatMap((isLoad) =>
  (Object.keys(MODES) as Mode[]).map((mode) => access(isLoad, mode)),
);
