import type { Form, ListingScope, Operand } from '../../assembler/listing/instructionSet.ts';
import { checkedRange, form } from '../../assembler/listing/instructionSet.ts';
import { ones } from '../../bits/word.ts';
import type { Source } from '../../machine/operation.ts';
import { assign, COPY, literal, moving } from '../../machine/operation.ts';
import type { WordOperation } from '../../semantics/wholeWord.ts';
import { LOAD_NUMBER, NOT, WORD } from '../../semantics/wholeWord.ts';
import { OTHER_ARITHMETIC } from '../../semantics/wordArithmetic.ts';
import { COUNTS, extending, OF_ONE_WORD, SHIFTS, SINGLE_BITS } from '../../semantics/wordBits.ts';
import { IMM12, immediate, RD, RS1, RS2, SYMBOL } from './operands.ts';
import {
  COMPARISONS,
  DIVISIONS,
  lookingUp,
  onLowWord,
  packing,
  shiftingAndAdding,
  WITH_COMPLEMENT,
  ZIPS,
} from './operations.ts';

/** I, M, Zba, Zbb, Zbs, Zbkb and Zbkx on general registers, with their pseudo-instructions. */

const ONLY_64 = [64];
const SHIFT_AMOUNT = immediate('shamt', 0, (width) => width - 1);
const WORD_SHIFT_AMOUNT = immediate('shamt5', 0, 31);

function onRegisters(name: string, { summary, at }: WordOperation, widths?: number[]): Form {
  return form({
    name,
    summary,
    widths,
    operands: [RD, RS1, RS2],
    build: ([rd, a, b]) => assign(rd, at(rd.width), a, b),
  });
}

function onImmediate(
  name: string,
  { summary, at }: WordOperation,
  number: Operand<bigint>,
  widths?: number[],
): Form {
  return form({
    name,
    summary,
    widths,
    operands: [RD, RS1, number],
    build: ([rd, a, b]) => assign(rd, at(rd.width), a, literal(b, rd.width)),
  });
}

function onOne(name: string, { summary, at }: WordOperation, widths?: number[]): Form {
  return form({
    name,
    summary,
    widths,
    operands: [RD, RS1],
    build: ([rd, a]) => assign(rd, at(rd.width), a),
  });
}

/** The assembler also takes a number under the name of the register form. */
function withImmediate(
  name: string,
  immediateName: string,
  operation: WordOperation,
  number: Operand<bigint>,
  widths?: number[],
): Form[] {
  return [
    onRegisters(name, operation, widths),
    ...[name, immediateName].map((each) => onImmediate(each, operation, number, widths)),
  ];
}

/** A pseudo-instruction that fixes one source. */
function withConstant(
  name: string,
  summary: string,
  { at }: WordOperation,
  sources: (a: Source, number: (value: number) => Source) => Source[],
  widths?: number[],
): Form {
  return form({
    name,
    summary,
    widths,
    operands: [RD, RS1],
    build: ([rd, a]) => assign(rd, at(rd.width), ...sources(a, (value) => literal(value, rd.width))),
  });
}

function loading(
  name: string,
  summary: string,
  number: Operand<bigint>,
  loaded: (written: bigint, scope: ListingScope) => bigint = (written) => written,
): Form {
  return form({
    name,
    summary,
    operands: [RD, number],
    build: ([rd, written], scope) => assign(rd, LOAD_NUMBER, literal(loaded(written, scope), rd.width)),
  });
}

const UPPER = immediate('imm20', 0, 0xf_ffff);
const shiftedUp = (upper: bigint) => BigInt.asIntN(32, upper << 12n);
const WHOLE_WORD: Operand<bigint> = {
  name: 'imm',
  read(text, scope) {
    const { width } = scope.settings;
    return checkedRange(SYMBOL.read(text, scope), -(1n << BigInt(width - 1)), ones(width));
  },
};

const { slt, sltu } = COMPARISONS;
const { rol, ...shiftsByNumber } = SHIFTS;
const { add, subtract, multiply, and, or, xor } = WORD;
const SHIFT_LOW_WORD: WordOperation = {
  summary: 'Shifts the low 32 bits left, with zeros above them.',
  at: () =>
    moving(
      (value, count) => (value & ones(32)) << count,
      (value, count) => `shifts the low 32 bits of ${value.name} left by ${count.value}`,
      [1],
    ),
};

/** Less than 0 is a copy of the top bit. */
const SIGN_BIT: WordOperation = { ...slt, at: (width) => ({ ...slt.at(width), flow: 'move' }) };

export const ARITHMETIC_FORMS: Form[] = [
  ...Object.entries({ add, and, or, xor, slt }).flatMap(([name, operation]) =>
    withImmediate(name, `${name}i`, operation, IMM12),
  ),
  ...withImmediate('sltu', 'sltiu', sltu, IMM12),
  ...withImmediate('addw', 'addiw', onLowWord(add), IMM12, ONLY_64),
  ...Object.entries({ ...shiftsByNumber, ...SINGLE_BITS }).flatMap(([name, operation]) =>
    withImmediate(name, `${name}i`, operation, SHIFT_AMOUNT),
  ),
  ...Object.entries(shiftsByNumber).flatMap(([name, operation]) =>
    withImmediate(`${name}w`, `${name}iw`, onLowWord(operation), WORD_SHIFT_AMOUNT, ONLY_64),
  ),
  ...Object.entries({
    sub: subtract,
    mul: multiply,
    ...DIVISIONS,
    rol,
    pack: packing((width) => width / 2),
  }).flatMap(([name, operation]) => [
    onRegisters(name, operation),
    onRegisters(`${name}w`, onLowWord(operation), ONLY_64),
  ]),
  ...Object.entries({
    ...OTHER_ARITHMETIC,
    ...WITH_COMPLEMENT,
    packh: packing(() => 8),
    xperm4: lookingUp(4),
    xperm8: lookingUp(8),
  }).map(([name, operation]) => onRegisters(name, operation)),
  ...[1, 2, 3].flatMap((places) => [
    onRegisters(`sh${places}add`, shiftingAndAdding(places)),
    onRegisters(`sh${places}add.uw`, shiftingAndAdding(places, 32), ONLY_64),
  ]),
  onRegisters('add.uw', shiftingAndAdding(0, 32), ONLY_64),
  onImmediate('slli.uw', SHIFT_LOW_WORD, SHIFT_AMOUNT, ONLY_64),
  ...Object.entries(COUNTS).flatMap(([name, operation]) => [
    onOne(name, operation),
    onOne(`${name}w`, onLowWord(operation, 1), ONLY_64),
  ]),
  ...Object.entries(OF_ONE_WORD).map(([name, operation]) => onOne(name, operation)),
  ...Object.entries(ZIPS).map(([name, operation]) => onOne(name, operation, [32])),
  onOne('sext.w', extending(32, 'signed'), ONLY_64),
  onOne('zext.w', extending(32, 'unsigned'), ONLY_64),
  onOne('mv', { summary: 'Copies a register.', at: () => COPY }),
  onOne('not', { summary: 'Flips every bit.', at: () => NOT }),
  withConstant('neg', 'Takes a register from 0.', subtract, (a, number) => [number(0), a]),
  withConstant(
    'negw',
    'Takes the low 32 bits from 0, and extends the sign.',
    onLowWord(subtract),
    (a, number) => [number(0), a],
    ONLY_64,
  ),
  withConstant('seqz', 'Gives 1 if a register is 0.', sltu, (a, number) => [a, number(1)]),
  withConstant('snez', 'Gives 1 if a register is not 0.', sltu, (a, number) => [number(0), a]),
  withConstant('sltz', 'Gives 1 if a register is negative.', SIGN_BIT, (a, number) => [a, number(0)]),
  withConstant('sgtz', 'Gives 1 if a register is positive.', slt, (a, number) => [number(0), a]),
  ...Object.entries({ sgt: slt, sgtu: sltu }).map(([name, { at }]) =>
    form({
      name,
      summary: 'Gives 1 if the first is greater than the second, and 0 if not.',
      operands: [RD, RS1, RS2],
      build: ([rd, a, b]) => assign(rd, at(rd.width), b, a),
    }),
  ),
  loading('li', 'Loads any number.', WHOLE_WORD),
  ...['la', 'lla', 'lga'].map((name) => loading(name, 'Loads the address of a symbol.', SYMBOL)),
  loading('lui', 'Loads a number into bits 12 to 31, and extends its sign.', UPPER, shiftedUp),
  loading(
    'auipc',
    'Adds a number, shifted left by 12, to this instruction’s address.',
    UPPER,
    (upper, { address }) => shiftedUp(upper) + BigInt(address),
  ),
];
