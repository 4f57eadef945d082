import { type Field, type Instruction, instruction } from '../assembler/dialect.ts';
import {
  address,
  belowWidth,
  count,
  integer,
  label,
  register,
  registerOrWord,
  word,
} from '../assembler/fields.ts';
import { fromLanes, rotateLeft, toLanes } from '../bits/word.ts';
import { assign, COPY, type FormattedOperand, moving } from '../machine/operation.ts';
import { jump, withoutOperands } from '../semantics/control.ts';
import { wordShift } from '../semantics/lanewise.ts';
import {
  branchIf,
  bytesPhrase,
  depositField,
  extractField,
  HALT,
  LOAD_NUMBER,
  load,
  NOT,
  store,
  WORD,
  type WordOperation,
} from '../semantics/wholeWord.ts';

/** The ordinary instructions that the papers take for granted. They are written here with the destination first. */

const [rd, rs] = [register('rd'), register('rs')];
export const NUMBERS = 'r1 = 0x0123456789ABCDEF\nr2 = 0x00FF00FF0F0F3355';
export const LETTERS = 'r1 = abcdefgh';

function binary(name: string, { summary, at }: WordOperation): Instruction {
  return instruction({
    name,
    summary,
    fields: [rd, rs, registerOrWord('rt')],
    example: { fields: ['r3', 'r1', 'r2'], inputs: NUMBERS },
    build: ([target, a, b], { width }) => assign(target, at(width), a, b),
  });
}

function shift(
  name: string,
  verb: string,
  side: string,
  move: (value: bigint, places: number, width: number) => bigint,
) {
  const fill =
    verb === 'shifts'
      ? 'Zeros come in, and a count of the width or more gives 0'
      : 'The count is taken modulo the width';
  return instruction({
    name,
    summary: `${verb[0].toUpperCase()}${verb.slice(1)} rs ${side} by a number or a register. ${fill}.`,
    fields: [rd, rs, count('n')],
    example: { fields: ['r3', 'r1', '16'], inputs: LETTERS },
    build([target, source, places], { width }) {
      const limit = BigInt(width);
      const placesOf = (value: bigint) =>
        Number(verb === 'shifts' ? (value < limit ? value : limit) : value % limit);
      const compute = (value: bigint, by: bigint) => move(value, placesOf(by), width);
      const describe = (data: FormattedOperand, by: FormattedOperand) =>
        `${verb} ${data.name} ${side} by ${by.value}`;
      return assign(target, { compute, describe, flow: 'move', controls: [1] }, source, places);
    },
  });
}

const position = integer('pos', 0, belowWidth);
const length: Field<number> = integer(
  'len',
  1,
  (cursor) => cursor.settings.width - Number(cursor.values.at(-1)),
);

const SIZES = [undefined, 1, 2, 4, 8];
const SIZE_LETTERS: Record<number, string> = { 1: 'b', 2: 'h', 4: 'w', 8: 'd' };

function access(verb: 'ld' | 'st', bytes: number | undefined): Instruction {
  const what = bytes === undefined ? 'a whole word' : bytesPhrase(bytes);
  const isLoad = verb === 'ld';
  return instruction({
    name: bytes ? `${verb}.${bytes}` : verb,
    aliases: [bytes ? verb + SIZE_LETTERS[bytes] : isLoad ? 'load' : 'store'],
    summary: isLoad
      ? `Loads ${what}, with zeros above. The address may be scaled, as in 0x800(r1*8).`
      : `Stores ${what}, from the low end of rs.`,
    widths: bytes ? [8, 16, 32, 64, 128].filter((width) => width >= 8 * bytes) : undefined,
    fields: [isLoad ? rd : rs, address()],
    example: {
      fields: ['r1', '8(r2)'],
      inputs: `r1 = abcdefgh\nr2 = 0x100\n[0x108] = 11 22 33 44 55 66 77 88`,
    },
    build([data, where], { width }) {
      const memory = { ...where, width: bytes ? 8 * bytes : width };
      return isLoad ? assign(data, load(what), memory) : assign(memory, store(what), data);
    },
  });
}

function branch(
  name: string,
  symbol: string,
  holds: (a: bigint, b: bigint) => boolean,
  isSigned = false,
): Instruction {
  const signedness = /^b(eq|ne)/.test(name) ? '' : `, as ${isSigned ? 'signed' : 'unsigned'} numbers`;
  return instruction({
    name,
    summary: `Goes to the label if rs ${symbol} rt${signedness}.`,
    fields: [rs, registerOrWord('rt'), label('label')],
    example: { fields: ['r1', 'r2', 'done'], inputs: 'r1 = 3\nr2 = 5', after: 'done:' },
    build: ([a, b, to]) => branchIf(a, symbol, b, holds, to, isSigned),
  });
}

export const SCALAR: readonly Instruction[] = [
  instruction({
    name: 'li',
    summary: 'Loads a number as wide as a register.',
    fields: [rd, word('imm')],
    example: { fields: ['r1', '0xFF00_0000_0000_00FF'], inputs: '' },
    build: ([target, value]) => assign(target, LOAD_NUMBER, value),
  }),
  instruction({
    name: 'mov',
    summary: 'Copies a register or a number.',
    fields: [rd, registerOrWord('rs')],
    example: { fields: ['r3', 'r1'], inputs: LETTERS },
    build: ([target, source]) => assign(target, COPY, source),
  }),
  binary('and', WORD.and),
  binary('or', WORD.or),
  binary('xor', WORD.xor),
  instruction({
    name: 'not',
    summary: 'Flips every bit.',
    fields: [rd, rs],
    example: { fields: ['r3', 'r1'], inputs: NUMBERS },
    build: ([target, source]) => assign(target, NOT, source),
  }),
  binary('add', WORD.add),
  binary('sub', WORD.subtract),
  binary('sltu', WORD.below),
  binary('mullo', WORD.multiply),
  instruction({
    name: 'bswap',
    summary: 'Reverses the order of the bytes.',
    fields: [rd, rs],
    example: { fields: ['r3', 'r1'], inputs: LETTERS },
    build([target, source], { width }) {
      const compute = (value: bigint) => fromLanes(toLanes(value, width, 8).reverse(), 8);
      const operation = moving(compute, ({ name }) => `reverses the bytes of ${name}`);
      return assign(target, operation, source);
    },
  }),
  shift('shl', 'shifts', 'left', (value, places) => value << BigInt(places)),
  shift('shr', 'shifts', 'right', (value, places) => value >> BigInt(places)),
  instruction({
    name: 'sar',
    summary: 'Shifts rs right by a number or a register. Copies of its sign come in.',
    fields: [rd, rs, count('n')],
    example: { fields: ['r3', 'r1', '16'], inputs: 'r1 = -1000000' },
    build: ([target, source, places], { width }) =>
      assign(target, wordShift(width, { side: 'right', sign: 'signed' }), source, places),
  }),
  shift('rotl', 'rotates', 'left', rotateLeft),
  shift('rotr', 'rotates', 'right', (value, places, width) => rotateLeft(value, width - places, width)),
  instruction({
    name: 'extr',
    summary: 'Takes the len bits of rs from bit pos upward, to the low end of rd, with zeros above.',
    note: 'Our choice: pos is the field’s lowest bit, counted from the right.',
    fields: [rd, rs, position, length],
    example: { fields: ['r3', 'r1', '24', '16'], inputs: LETTERS },
    build: ([target, source, from, bits]) => assign(target, extractField(from, bits), source),
  }),
  instruction({
    name: 'dep',
    summary: 'Puts the low len bits of rs into rd from bit pos upward.',
    note: 'Our choice: the other bits of rd stay as they were.',
    fields: [rd, rs, position, length],
    example: { fields: ['r3', 'r1', '24', '16'], inputs: `${LETTERS}\nr3 = ABCDEFGH` },
    build: ([target, source, from, bits]) => assign(target, depositField(from, bits), source, target),
  }),
  ...SIZES.map((bytes) => access('ld', bytes)),
  ...SIZES.map((bytes) => access('st', bytes)),
  branch('beq', '=', (a, b) => a === b),
  branch('bne', '≠', (a, b) => a !== b),
  branch('blt', '<', (a, b) => a < b, true),
  branch('bge', '≥', (a, b) => a >= b, true),
  branch('bltu', '<', (a, b) => a < b),
  branch('bgeu', '≥', (a, b) => a >= b),
  jump({ name: 'jmp', aliases: ['j', 'br', 'jump'] }),
  withoutOperands({ name: 'halt', summary: 'Ends the run, as stepping past the last line does.' }, HALT),
  withoutOperands({ name: 'nop', summary: 'Does nothing, but takes an issue slot.' }),
];
