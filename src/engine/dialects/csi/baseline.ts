import { type Field, type Instruction, instruction } from '../../assembler/dialect.ts';
import { integer, label, registerLike, registerOrWord, unwritten, word } from '../../assembler/fields.ts';
import { MEMORY_BYTES } from '../../limits.ts';
import {
  assign,
  literal,
  type Operation,
  type Register,
  sideEffect,
  together,
} from '../../machine/operation.ts';
import { basedAddress } from '../../semantics/access.ts';
import { sumOfDifferences } from '../../semantics/resizing.ts';
import {
  branchIf,
  bytesPhrase,
  carrying,
  LOAD_NUMBER,
  load,
  store,
  WORD,
  type WordOperation,
  withValue,
} from '../../semantics/wholeWord.ts';

/** The MIPS-like and VIS-like instructions of the paper's listings, and the moves to and from the streams' registers. */

export const WIDTH = 32;

const whole = (name: string) => registerLike(name, /^\$\d/, 'one of $0 to $31');
const wide = (name: string) => registerLike(name, /^\$f/, 'one of $f0 to $f31');
const STREAM_REGISTER = registerLike('X', /^(sgr|cru|crl)/, 'an SGR, a CRU or a CRL');
const ALIGNMENT = unwritten(() => 'align');
const NUMBERS = '$1 = 3\n$2 = 5';
const MEMORY = '$2 = 0x100\n[0x108] = 91 22 33 44 55 66 77 88';

const LESS: WordOperation = {
  summary: 'Gives 1 if s is less than t, signed, and 0 otherwise.',
  at: (width) => ({
    compute: (a, b) => BigInt(BigInt.asIntN(width, a) < BigInt.asIntN(width, b)),
    flow: 'whole',
    describe: (a, b) => `asks whether ${withValue(a)} is less than ${withValue(b)}`,
  }),
};

function binary(name: string, { summary, at }: WordOperation): Instruction {
  return instruction({
    name,
    summary,
    fields: [whole('d'), whole('s'), registerOrWord('t', whole('t'))],
    example: { fields: ['$3', '$1', '$2'], inputs: NUMBERS },
    build: ([target, a, b]) => assign(target, at(WIDTH), a, b),
  });
}

function loading(name: string, data: Field<Register>, bytes: number, isSigned = false): Instruction {
  return instruction({
    name,
    summary: `Loads ${bytesPhrase(bytes)}${bytes < 8 ? `, as ${isSigned ? 'a signed' : 'an unsigned'} number` : ''}.`,
    fields: [data, basedAddress(whole('s'), bytes)],
    example: { fields: [bytes === 8 ? '$f0' : '$1', '8($2)'], inputs: MEMORY },
    build: ([target, memory]) =>
      assign(target, load(bytesPhrase(bytes), isSigned ? 8 * bytes : undefined), memory),
  });
}

function storing(name: string, bytes: number): Instruction {
  return instruction({
    name,
    summary: `Stores ${bytesPhrase(bytes)}, from the low end of r.`,
    fields: [whole('r'), basedAddress(whole('s'), bytes)],
    example: { fields: ['$1', '8($2)'], inputs: `$1 = abcd\n${MEMORY}` },
    build: ([source, memory]) => assign(memory, store(bytesPhrase(bytes)), source),
  });
}

function branch(name: string, symbol: string, holds: (a: bigint, b: bigint) => boolean): Instruction {
  return instruction({
    name,
    summary: `Goes to the label if s ${symbol} t. There is no delay slot.`,
    fields: [whole('s'), whole('t'), label('L')],
    example: { fields: ['$1', '$2', '$L1'], inputs: NUMBERS, after: '$L1:' },
    build: ([a, b, to]) => branchIf(a, symbol, b, holds, to, true),
  });
}

const ALIGN_DATA: Operation = {
  compute: (first, second, offset) => ((first << 64n) | second) >> (64n - 8n * (offset & 7n)),
  flow: 'move',
  controls: [2],
  describe: (first, second, offset) =>
    `takes 8 bytes of ${first.name} and ${second.name}, from byte ${offset.value & 7n} on`,
};

export const BASELINE = [
  instruction({
    name: 'LD',
    summary: 'Puts the number itself into a stream’s register.',
    fields: [STREAM_REGISTER, word('n')],
    example: { fields: ['CRU1', '16'], inputs: '' },
    build: ([target, value]) => assign(target, LOAD_NUMBER, value),
  }),
  instruction({
    name: 'ST',
    summary: 'Stores a stream’s register, as 4 bytes.',
    note: 'The paper has no way to read a result. This one is ours.',
    fields: [STREAM_REGISTER, integer('address', 0, () => MEMORY_BYTES - 4)],
    example: { fields: ['SGR3', '0x40'], inputs: 'sgr3 = abcd' },
    build: ([source, offset]) =>
      assign({ kind: 'memory', terms: [], offset, width: WIDTH }, store('4 bytes'), source),
  }),
  instruction({
    name: 'alignaddr',
    summary: 'Rounds an address down to a multiple of 8, and keeps the rest in the register align.',
    fields: [whole('d'), basedAddress(whole('s'), 1), ALIGNMENT],
    example: { fields: ['$3', '0($4)', ''], inputs: '$4 = 0x1003' },
    build([target, { terms, offset }, alignment]) {
      const masked = (mask: bigint, describe: Operation['describe']): Operation => ({
        compute: (base) => (base + BigInt(offset)) & mask,
        flow: carrying(WIDTH),
        describe,
      });
      const { register } = terms[0];
      return together(
        assign(
          target,
          masked(~7n, (base) => `rounds ${withValue(base)} + ${offset} down to a multiple of 8`),
          register,
        ),
        sideEffect(assign(alignment, { ...masked(7n, () => 'keeps the rest'), flow: 'whole' }, register)),
      );
    },
  }),
  instruction({
    name: 'aligndata',
    summary: 'Takes 8 bytes of fa followed by fb, starting at the byte that align names.',
    fields: [wide('fd'), wide('fa'), wide('fb'), ALIGNMENT],
    example: { fields: ['$f4', '$f0', '$f2', ''], inputs: '$f0 = abcdefgh\n$f2 = ABCDEFGH\nalign = 3' },
    build: ([target, ...sources]) => assign(target, ALIGN_DATA, ...sources),
  }),
  instruction({
    name: 'v-sad',
    summary: 'Adds the absolute differences of eight pairs of unsigned bytes to d.',
    fields: [whole('d'), wide('fa'), wide('fb')],
    example: {
      fields: ['$2', '$f0', '$f2'],
      inputs: '$f0 = 0x7530_8AD0_C864_0005\n$f2 = 0x2710_D8F0_6432_FFF6',
    },
    build: ([sum, a, b]) => assign(sum, sumOfDifferences(WIDTH, true), a, b, sum),
  }),
  binary('add', WORD.add),
  binary('addu', WORD.add),
  binary('subu', WORD.subtract),
  binary('slt', LESS),
  instruction({
    name: 'la',
    summary: 'Loads an address, or any number.',
    fields: [whole('d'), word('n')],
    example: { fields: ['$4', '0x1001'], inputs: '' },
    build: ([target, value]) => assign(target, LOAD_NUMBER, value),
  }),
  loading('lbu', whole('r'), 1),
  loading('lh', whole('r'), 2, true),
  loading('l.d', wide('f'), 8),
  storing('sb', 1),
  storing('sh', 2),
  storing('sw', 4),
  branch('beq', '=', (a, b) => a === b),
  branch('bne', '≠', (a, b) => a !== b),
  instruction({
    name: 'bgez',
    summary: 'Goes to the label if s is not negative. There is no delay slot.',
    fields: [whole('s'), label('L')],
    example: { fields: ['$1', '$L1'], inputs: NUMBERS, after: '$L1:' },
    build: ([value, to]) => branchIf(value, '≥', literal(0, WIDTH), (a, b) => a >= b, to, true),
  }),
];
