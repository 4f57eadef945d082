import { ones, range } from '../../bits/word.ts';
import { spelt } from '../../lanes/arithmetic.ts';
import { integer, registerOrWord, unwritten } from '../../machine/assembler/fields.ts';
import { type Instruction, instruction } from '../../machine/dialect.ts';
import {
  type Action,
  aside,
  assign,
  literal,
  type Operation,
  type Register,
  scattered,
  together,
} from '../../machine/operation.ts';
import { counted } from '../../text/phrases.ts';
import { WORD } from '../wholeWord.ts';
import { bitsPast, LENGTH, lengthIn, MOST_WORDS, scalar, vector, WIDTH } from './registers.ts';

/** The loads and stores that walk a sub-matrix. */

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

export interface Walk {
  mode: Mode;
  base: number;
  xm: number;
  stride: number;
  words: number;
}

function wordAddresses({ mode, base, xm, stride, words }: Walk): number[] {
  return range(words).map((word) => {
    const [run, within] = [Math.floor(word / xm), word % xm];
    const distance = mode === 'transposed' ? within * stride + 4 * run : run * stride + 4 * within;
    const address = (base + distance) >>> 0;
    return mode === 'unaligned' ? address : address - (address % 4);
  });
}

const advanceOf = ({ mode, xm, stride, words }: Walk) =>
  Math.floor(words / xm) * (mode === 'transposed' ? 4 : stride);
const cyclesOf = ({ mode, xm, words }: Walk) => words + (mode === 'unaligned' ? Math.ceil(words / xm) : 0);

function shapeOf({ mode, xm, stride, words }: Walk): string {
  const run = mode === 'transposed' ? 'down a column' : 'to a row';
  return `${counted(words, 'word')}, ${xm} ${run}, with rows ${spelt(stride)} bytes apart`;
}

function moving(isLoad: boolean, data: Register, walk: Walk): Action {
  const memory = scattered(wordAddresses(walk).flatMap((address) => range(4).map((byte) => address + byte)));
  const past = bitsPast(walk.words);
  if (!isLoad) {
    const tell = () => `stores ${shapeOf(walk)}`;
    return assign(memory, { compute: (words) => words >> BigInt(past), flow: 'move', tell }, data);
  }
  const loading: Operation = {
    compute: (words, old = 0n) => (words << BigInt(past)) | (old & ones(past)),
    flow: 'move',
    tell: () => `loads ${shapeOf(walk)}`,
  };
  return assign(data, loading, memory, ...(past > 0 ? [data] : []));
}

const BASE = unwritten(([data]) => (data as Register).name.replace('v', 'vb'));
const COUNTING = range(96).map((byte) => byte.toString(16).padStart(2, '0'));

function access(isLoad: boolean, mode: Mode): Instruction {
  const { suffix, summary } = MODES[mode];
  return instruction({
    name: (isLoad ? 'vld' : 'vst') + suffix,
    summary: `${isLoad ? 'Loads' : 'Stores'} vl words at the vector’s own base: ${summary}`,
    note: 'The paper leaves the base unnamed. Here vi has vbi, which moves on past each whole row or column.',
    latency: MOST_WORDS,
    isAccess: true,
    fields: [
      vector('vi'),
      integer('Xm', 1, () => MOST_WORDS),
      registerOrWord('Ystride', scalar('Ystride')),
      BASE,
      LENGTH,
    ],
    example: {
      before: 'mov vl, 6; mov vb1, 0x101',
      fields: ['v1', '2', '16', '', ''],
      inputs: `v1 = abcdefgh\n[0x100] = ${COUNTING.join('')}`,
    },
    build([data, xm, stride, base, vl]) {
      function actionFor(
        start: bigint,
        length: bigint,
        apart = stride.kind === 'literal' ? stride.value : 0n,
      ): Action {
        const walk = {
          mode,
          xm,
          base: Number(start),
          stride: Number(BigInt.asIntN(WIDTH, apart)),
          words: lengthIn(length),
        };
        const advance = advanceOf(walk);
        const stepping = { ...WORD.add.at(WIDTH), tell: () => `moves ${base.name} on by ${spelt(advance)}` };
        const stepped = aside(assign(base, stepping, base, literal(advance, WIDTH)));
        return { ...together(moving(isLoad, data, walk), stepped), latency: cyclesOf(walk) };
      }
      const by = [base, vl, ...(stride.kind === 'register' ? [stride] : [])];
      return { ...actionFor(0n, BigInt(MOST_WORDS)), shaping: { by, actionFor } };
    },
  });
}

export const ACCESSES = [true, false].flatMap((isLoad) =>
  (Object.keys(MODES) as Mode[]).map((mode) => access(isLoad, mode)),
);
