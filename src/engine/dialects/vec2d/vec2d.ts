import { type Dialect, instruction, numbered } from '../../assembler/dialect.ts';
import { label, readSymbol, registerLike, registerOrWord } from '../../assembler/fields.ts';
import { assign, COPY, literal } from '../../machine/operation.ts';
import { basedAddress } from '../../semantics/access.ts';
import { branchIf, load, store, WORD } from '../../semantics/wholeWord.ts';
import { ACCESSES } from './accesses.ts';
import { VECTOR_ARITHMETIC } from './arithmetic.ts';
import { lengthIn, MAX_WORDS, scalar, VECTOR_BITS, WIDTH } from './registers.ts';

const movable = (name: string) => registerLike(name, /^(r\d|vl|ys|vb)/, 'an r, a vb, vl or ys');
const BYTE = basedAddress(scalar('ra'), 1);
const BYTE_EXAMPLE = { fields: ['r1', '8(r2)'], inputs: 'r1 = abcd\nr2 = 0x100\n[0x108] = 11 22' };

const SCALARS = [
  instruction({
    name: 'mov',
    summary: 'Copies a register or a number. Here alone, the target comes first.',
    fields: [movable('d'), registerOrWord('s', movable('s'))],
    example: { fields: ['vb1', '0x100'], inputs: '' },
    build([target, source]) {
      const setsLength = {
        ...COPY,
        compute: (value: bigint) => BigInt(lengthIn(value)),
        flow: 'whole',
      } as const;
      return assign(target, target.name === 'vl' ? setsLength : COPY, source);
    },
  }),
  ...Object.entries({ add: WORD.add, sub: WORD.subtract }).map(([name, { summary, at }]) =>
    instruction({
      name,
      summary,
      fields: [scalar('a'), registerOrWord('b', scalar('b')), scalar('d')],
      example: { fields: ['r1', 'r2', 'r3'], inputs: 'r1 = 720\nr2 = 16' },
      build: ([a, b, target]) => assign(target, at(WIDTH), a, b),
    }),
  ),
  instruction({
    name: 'ld',
    summary: 'Loads one byte, with zeros above.',
    fields: [scalar('r'), BYTE],
    example: BYTE_EXAMPLE,
    build: ([target, byte]) => assign(target, load('a byte'), byte),
  }),
  instruction({
    name: 'st',
    summary: 'Stores the low byte.',
    fields: [scalar('r'), BYTE],
    example: BYTE_EXAMPLE,
    build: ([source, byte]) => assign(byte, store('the low byte'), source),
  }),
  instruction({
    name: 'jnz',
    summary: 'Goes to the label if r is not 0.',
    fields: [scalar('r'), label('label')],
    example: { fields: ['r1', 'done'], inputs: 'r1 = 3', after: 'done:' },
    build: ([count, to]) => branchIf(count, '≠', literal(0, WIDTH), (a, b) => a !== b, to),
  }),
];

export const VEC2D: Dialect = {
  id: 'vec2d',
  name: 'Two-dimensional vectors',
  summary:
    'Vectors of eight words, each of subwords, loaded from a sub-matrix at once. The target comes last, and word 0 is on the left.',
  widths: [WIDTH],
  cores: [
    {
      id: 'vector',
      name: 'One word a cycle',
      summary: 'A vector instruction takes a cycle for each word, and nothing overlaps it.',
      issue: 1,
      issues: [1],
      isBlocking: true,
    },
  ],
  byteOrder: 'big',
  syntax: { comment: /!|\/\//, terminator: ';' },
  hasOnlyItsRegisters: true,
  readDeclaration: readSymbol,
  registerFiles: () => [
    { names: numbered('r', 32), width: WIDTH },
    { names: numbered('v', 8), width: VECTOR_BITS },
    { names: numbered('vb', 8), width: WIDTH },
    { names: ['vl'], width: WIDTH, startsAt: BigInt(MAX_WORDS) },
    { names: ['ys'], width: WIDTH },
  ],
  instructions: [...ACCESSES, ...VECTOR_ARITHMETIC, ...SCALARS],
  quoted: [
    {
      title: 'Simulated MPEG-2',
      source: 'El-Mahdy and Watson (2001)',
      rows: [
        ['Program', 'Most misses removed', 'Speed-up', 'From the instructions', 'From the cache'],
        ['Encoder', '75%', '1.79', '59%', '18%'],
        ['Decoder', '88%', '1.84', '50%', '25%'],
      ],
    },
    {
      title: 'Against other instruction sets, at 32 bits',
      source: 'El-Mahdy and Watson (2001)',
      rows: [
        ['Compared with', 'The 2-D vectors'],
        ['Subwords alone', 'Twice the speed-up, on average'],
        ['Like MOM', '25% faster'],
      ],
    },
  ],
};
