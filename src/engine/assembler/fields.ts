import { rangeError, readInteger } from '../bits/literal.ts';
import { MEMORY_BYTES } from '../limits.ts';
import { type Address, type Label, type Literal, literal, type Register } from '../machine/operation.ts';
import type { Settings } from '../machine/program.ts';
import { eitherOf, listed, quoted } from '../text/phrases.ts';
import type { Cursor } from './cursor.ts';
import type { Field } from './dialect.ts';

export function startsNumber(cursor: Cursor): boolean {
  const text = cursor.peek()?.text ?? '';
  return /^[-#\d](?!>)/.test(text) || cursor.constants.has(text.toLowerCase());
}

/** Reads a line such as `pitch equ 720`, after which the name stands for the number. */
export function readSymbol(cursor: Cursor): boolean {
  if (cursor.peek(1)?.text.toLowerCase() !== 'equ') return false;
  const name = cursor.take('').text.toLowerCase();
  if (!/^[a-z_]/.test(name) || cursor.registers.find(name) || cursor.constants.has(name))
    cursor.refuse(`${quoted(name)} cannot be given this meaning: it already has one.`);
  cursor.skip('equ');
  cursor.constants.set(name, readNumber(cursor, 'its value'));
  if (cursor.peek()) cursor.refuse(`${quoted(cursor.take('').text)} is one word too many.`);
  return true;
}

function readNumber(cursor: Cursor, name: string): bigint {
  const isNegated = cursor.skip('-');
  const { text } = cursor.take(`The number ${name}`);
  const value = readInteger(text.replace(/^#/, '')) ?? cursor.constants.get(text.toLowerCase());
  if (value === undefined)
    cursor.refuse(`${quoted(text)} is not a number. Write ${name} like 12, -3, 0xFF or 0b1010.`);
  return isNegated ? -value : value;
}

export function readRegister(cursor: Cursor, name: string): Register {
  const isNumber = startsNumber(cursor);
  const { text } = cursor.take(`The register ${name}`);
  if (isNumber) cursor.refuse(`${name} must be a register, not the number ${quoted(text)}.`);
  const validationError = cursor.registers.validationError(text);
  if (validationError) cursor.refuse(validationError, true);
  return cursor.registers.named(text);
}

export function register(name: string): Field<Register> {
  return { name, read: (cursor) => readRegister(cursor, name) };
}

/** A register whose name matches `pattern`. `what` says which those are, such as "one of v0 to v7". */
export function registerLike(name: string, pattern: RegExp, what: string): Field<Register> {
  function read(cursor: Cursor): Register {
    const found = readRegister(cursor, name);
    return pattern.test(found.name) ? found : cursor.refuse(`${name} is ${what}, not ${found.name}.`, true);
  }
  return { name, read };
}

/** Refuses the register that an earlier field, at `index`, already holds. */
export function otherThan(index: number, field: Field<Register>): Field<Register> {
  function read(cursor: Cursor): Register {
    const found = field.read(cursor);
    if (found === cursor.values[index])
      cursor.refuse(`${found.name} cannot be both of these operands.`, true);
    return found;
  }
  return { ...field, read };
}

/** As many registers as the settings call for. */
export function registerList(name: string, count: (settings: Settings) => number): Field<Register[]> {
  return {
    name: `${name}1, ${name}2, ${name}3`,
    read: (cursor) =>
      Array.from({ length: count(cursor.settings) }, (_, index) =>
        readRegister(cursor, `${name}${index + 1}`),
      ),
  };
}

/** Registers that an instruction uses without naming them. A listing may still spell them out, all and in order. */
export function implied(names: (settings: Settings) => string[]): Field<Register[]> {
  function read(cursor: Cursor): Register[] {
    const expected = names(cursor.settings);
    if (cursor.skip(expected[0]) && !expected.slice(1).every((name) => cursor.skip(name))) {
      cursor.refuse(`These registers are always ${listed(expected)}.`, true);
    }
    return expected.map((name) => cursor.registers.named(name));
  }
  return { name: '', read };
}

/** A whole word, written signed or unsigned. */
export function word(name: string): Field<Literal> {
  function read(cursor: Cursor): Literal {
    const { width } = cursor.settings;
    const value = readNumber(cursor, name);
    const reason = rangeError(value, width);
    if (reason) cursor.refuse(`This number ${reason}.`, true);
    return literal(value, width);
  }
  return { name, read };
}

export function registerOrWord(name: string, ofRegister = register(name)): Field<Register | Literal> {
  return {
    name: `${name}|imm`,
    read: (cursor) => (startsNumber(cursor) ? word(name) : ofRegister).read(cursor),
  };
}

/** `max` may depend on the settings and on the fields before it. */
export function integer(name: string, min: number, max: (cursor: Cursor) => number): Field<number> {
  function read(cursor: Cursor): number {
    const value = readNumber(cursor, name);
    const limit = max(cursor);
    if (value < min || value > limit) cursor.refuse(`${name} runs from ${min} to ${limit} here.`, true);
    return Number(value);
  }
  return { name, read };
}

/** A two's-complement number of this many bits, extended to a whole word. */
export function signedImmediate(name: string, bits: number): Field<Literal> {
  const number = integer(name, -(2 ** (bits - 1)), () => 2 ** (bits - 1) - 1);
  return { name, read: (cursor) => literal(number.read(cursor), cursor.settings.width) };
}

/** How far each lane is shifted. */
export function laneCount(max: (cursor: Cursor) => number): Field<Literal> {
  const places = integer('n', 0, max);
  return {
    name: 'n',
    read: (cursor) => literal(places.read(cursor), 8),
    textFor: ({ amount }) => String(amount),
  };
}

export const belowWidth = (cursor: Cursor) => cursor.settings.width - 1;

/** A shift or rotation count: a register, or a number below the width. */
export function count(name: string): Field<Register | Literal> {
  function read(cursor: Cursor): Register | Literal {
    if (!startsNumber(cursor)) return readRegister(cursor, name);
    return literal(integer(name, 0, belowWidth).read(cursor), 8);
  }
  return { name, read };
}

export function oneOf<const Choice extends string | number>(
  name: string,
  choices: readonly Choice[],
): Field<Choice> {
  function read(cursor: Cursor): Choice {
    const { text } = cursor.take(`The ${name}`);
    const choice = choices.find((candidate) => String(candidate) === text.toLowerCase());
    if (choice !== undefined) return choice;
    return cursor.refuse(`The ${name} is ${eitherOf(choices)}, not ${quoted(text)}.`);
  }
  return { name, read, choices: choices.map(String) };
}

/** A run of hex digits, one for each of `length` things, each below `base`. */
export function digits(
  name: string,
  shape: (cursor: Cursor) => { length: number; base: number },
): Field<number[]> {
  function read(cursor: Cursor): number[] {
    const { length, base } = shape(cursor);
    const values = Array.from(cursor.take(`The pattern ${name}`).text, (digit) => Number.parseInt(digit, 16));
    if (values.length === length && values.every((value) => value < base)) return values;
    return cursor.refuse(`${name} is ${length} digits, each from 0 to ${(base - 1).toString(16)}.`, true);
  }
  return { name, read };
}

export function suffix<Value>(field: Field<Value>): Field<Value> {
  return { ...field, isSuffix: true };
}

/** A sub-opcode that may be left out. Only a comma or full stop before it tells it from a register. */
export function modifier<const Choice extends string | number>(
  choices: readonly Choice[],
  name = choices.join('|'),
): Field<Choice | undefined> {
  const read = (cursor: Cursor) =>
    cursor.peek()?.isJoined ? choices.find((choice) => cursor.skip(String(choice))) : undefined;
  return { name, read, isSuffix: true, isOptional: true, choices: ['', ...choices.map(String)] };
}

export function label(name: string): Field<Label> {
  function read(cursor: Cursor): Label {
    const token = cursor.take(`The ${name}`);
    const found = { name: token.text, packet: -1 };
    cursor.labels.push({ label: found, token });
    return found;
  }
  return { name, read };
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']' };

/** `8(r2)`, `[r2+8]`, `0x800(r2*8)` or a bare number. The instruction supplies the width. */
export function address(): Field<Omit<Address, 'width'>> {
  function read(cursor: Cursor): Omit<Address, 'width'> {
    const found: Omit<Address, 'width'> = { kind: 'memory', terms: [], offset: 0 };
    const addOffset = () => {
      found.offset += Number(readNumber(cursor, 'the offset'));
      if (Math.abs(found.offset) >= MEMORY_BYTES)
        cursor.refuse('This offset is past the limit of 16 MiB of memory.', true);
    };
    const hasOffset = startsNumber(cursor);
    if (hasOffset) addOffset();
    const opener = ['(', '['].find((bracket) => cursor.skip(bracket));
    if (!opener && hasOffset) return found;
    const base = startsNumber(cursor) ? undefined : readRegister(cursor, 'rb');
    const scale = cursor.skip('*') ? oneOf('scale', [1, 2, 4, 8, 16]).read(cursor) : 1;
    if (base) found.terms.push({ register: base, scale });
    if (cursor.skip('+') || startsNumber(cursor)) addOffset();
    if (opener && cursor.take(`The closing ${CLOSERS[opener]}`).text !== CLOSERS[opener]) {
      cursor.refuse(`An address looks like 8(r2) or [r2+8].`, true);
    }
    return found;
  }
  return { name: 'offset(rb)', read };
}

export function inBrackets<Value>(field: Field<Value>): Field<Value> {
  function read(cursor: Cursor): Value {
    const expect = (bracket: string) => {
      if (cursor.take(`The bracket round ${field.name}`).text !== bracket)
        cursor.refuse(`${field.name} stands in round brackets.`, true);
    };
    expect('(');
    const value = field.read(cursor);
    expect(')');
    return value;
  }
  return { ...field, read };
}

/** A register that is used but not written, chosen by the fields before it. */
export function unwritten(nameFrom: (values: unknown[]) => string): Field<Register> {
  return { name: '', read: (cursor) => cursor.registers.named(nameFrom(cursor.values)) };
}

/** Registers that an instruction always uses, and that a listing cannot name. */
export function using(...names: string[]): Field<Register[]> {
  return { name: '', read: (cursor) => names.map((name) => cursor.registers.named(name)) };
}
