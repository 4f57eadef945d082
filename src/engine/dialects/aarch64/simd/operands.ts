import type { ListingScope } from '../../../assembler/listing/instructionSet.ts';
import { checkedRange, Misfit } from '../../../assembler/listing/instructionSet.ts';
import { ones, range, toLanes } from '../../../bits/word.ts';
import type { Register } from '../../../machine/operation.ts';
import { eitherOf, quoted } from '../../../text/phrases.ts';
import { conditionNamed } from '../conditions.ts';
import { general, generalOrStack, numberIn } from '../operands.ts';
import type { Argument } from './family.ts';
import { BITS_OF_LETTER } from './shapes.ts';
/** How each type of operand is written. */

export interface OperandKind {
  /** The types that are written in this way. */
  types: RegExp;
  /** As the manual writes it. `role` is d, n, m or a. */
  name: (role: string) => string;
  read: (text: string, scope: ListingScope) => Argument;
  /** For an operand whose type does not choose the shape: throws a `Misfit` if it does not suit the shape's type. */
  check?: (operand: Argument, type: string) => void;
  isOptional?: boolean;
}

const REGISTER_NUMBER = String.raw`([12]?\d|3[01])`;
const VECTOR = new RegExp(`^v${REGISTER_NUMBER}\\.(8b|16b|[48]h|[24]s|[12]d|1q)$`);
const SCALAR_REGISTER = new RegExp(`^([bhsd])${REGISTER_NUMBER}$`);
/** Older versions of gcc name the whole arrangement, as in `v1.4s[0]`. */
const LANE = new RegExp(`^v${REGISTER_NUMBER}\\.(?:(4b)|\\d*([bhsd]))\\s*\\[(.+)\\]$`);
const LIST_MEMBER = new RegExp(`^v${REGISTER_NUMBER}\\.(8b|16b|[48]h|[24]s|[12]d|[bhsd])$`);

function matched(pattern: RegExp, text: string, wanted: string): string[] {
  const found = pattern.exec(text.toLowerCase());
  if (!found) throw new Misfit(`${quoted(text)} is not ${wanted}.`);
  return found;
}

const bitsIn = (type: string) => Number(type.slice(0, -1) || 1) * BITS_OF_LETTER[type.slice(-1)];

/** A vector of 64 bits is the register's `d` part, so that writing it clears the upper half. */
function vectorRegister(number: number | string, type: string, scope: ListingScope): Register {
  return scope.register(`${bitsIn(type) === 64 ? 'd' : 'v'}${number}`);
}

function laneNumber(text: string, type: string, scope: ListingScope): number {
  return Number(checkedRange(numberIn(text.trim(), scope), 0, 128 / bitsIn(type) - 1));
}

function readVector(text: string, scope: ListingScope): Argument {
  const [, number, type] = matched(VECTOR, text, 'a vector with its lanes, such as v0.4s');
  return { type, registers: [vectorRegister(number, type, scope)] };
}

function readScalar(text: string, scope: ListingScope): Argument {
  const [name, type] = matched(SCALAR_REGISTER, text, 'a scalar register, such as s0 or d0');
  return { type, registers: [scope.register(name)] };
}

function readLane(text: string, scope: ListingScope): Argument {
  const [, number, group, letter, lane] = matched(LANE, text, 'a lane of a vector, such as v0.s[1]');
  const type = group ?? letter;
  return {
    type: `${type}[]`,
    registers: [scope.register(`v${number}`)],
    number: laneNumber(lane, type, scope),
  };
}

function readGeneral(text: string, scope: ListingScope): Argument {
  const type = /^w/i.test(text) ? 'w' : 'x';
  return { type, registers: [general(type === 'w' ? 32 : 64, '').read(text, scope)] };
}

/** gcc writes `{v0.4s - v2.4s}`, and clang `{ v0.4s, v1.4s, v2.4s }`. After v31 comes v0. */
function readMembers(inside: string): { numbers: number[]; type: string } {
  const runs = inside
    .split(',')
    .map((run) => run.split('-').map((end) => matched(LIST_MEMBER, end.trim(), 'a vector, such as v0.4s')));
  const numbers = runs.flatMap((ends) => {
    const [first, last] = [ends[0], ends[ends.length - 1]].map(([, number]) => Number(number));
    return range(((last - first) & 31) + 1).map((step) => (first + step) & 31);
  });
  const [, , type] = runs[0][0];
  if (runs.flat().some((member) => member[2] !== type))
    throw new Misfit('The registers of a list must all have the same lanes.');
  if (numbers.length > 4 || numbers.some((number, index) => number !== ((numbers[0] + index) & 31)))
    throw new Misfit('A list holds one to four registers, whose numbers follow one another.');
  return { numbers, type };
}

function readList(text: string, scope: ListingScope): Argument {
  const [, inside] = matched(/^\{(.*)\}$/, text, 'a list of vectors, such as {v0.4s, v1.4s}');
  const { numbers, type } = readMembers(inside);
  const registers = numbers.map((number) => vectorRegister(number, type, scope));
  return { type: `{${numbers.length} ${type}}`, registers };
}

function readLaneList(text: string, scope: ListingScope): Argument {
  const wanted = 'a lane of a list of vectors, such as {v0.s, v1.s}[1]';
  const [, inside, lane] = matched(/^\{(.*)\}\s*\[(.+)\]$/, text, wanted);
  const { numbers, type } = readMembers(inside);
  return {
    type: `{${numbers.length} ${type}}[]`,
    registers: numbers.map((number) => scope.register(`v${number}`)),
    number: laneNumber(lane, type, scope),
  };
}

function readBase(text: string, scope: ListingScope): Argument {
  const [, base] = matched(/^\[\s*(\w+)\s*\]$/, text, 'a register in brackets, such as [x0]');
  return { type: '[x]', registers: [generalOrStack(64, 'n').read(base, scope)] };
}

function readInteger(text: string, scope: ListingScope): bigint {
  if (/^v\d+\./i.test(text)) throw new Misfit(`${quoted(text)} is a register, and a number is needed.`);
  return numberIn(text, scope);
}

const numeric = (number: number | bigint): Argument => ({ type: '#', registers: [], number: Number(number) });

function readStep(text: string, scope: ListingScope): Argument {
  if (text === '') return { type: '', registers: [] };
  if (!scope.findRegister(text)) return numeric(readInteger(text, scope));
  const register = general(64, 'm').read(text, scope);
  if (register.fixed !== undefined) throw new Misfit('The zero register cannot stand here.');
  return { type: 'x', registers: [register] };
}

function checkStep({ number }: Argument, type: string): void {
  if (number !== undefined && number !== Number(type))
    throw new Misfit(
      `The address can only move on by the ${Number(type)} bytes transferred, or by a register.`,
    );
}

function readZero(text: string): Argument {
  matched(/^#?\s*(0x0+|0+(\.0*)?(e[+-]?0+)?)$/, text, 'zero');
  return { type: '#0', registers: [], constant: 0n };
}

function readFloat(text: string): Argument {
  const [, digits] = matched(/^#?\s*([+-]?\d+(\.\d*)?(e[+-]?\d+)?)$/, text, 'a float, such as 1.5');
  return numeric(Number(digits));
}

function checkFloat({ number = 0 }: Argument): void {
  const sixteenths = range(8).map((power) => Math.abs(number) * 2 ** power);
  if (Object.is(number, 0) || sixteenths.some((n) => Number.isInteger(n) && n >= 16 && n <= 31)) return;
  throw new Misfit(
    `${number} does not fit in the instruction, which holds ±n / 16 × 2^e, for n from 16 to 31 and e from −3 to 4.`,
  );
}

/** gcc prints a byte whose top bit is set as a negative number of 64 bits. */
function readByte(text: string, scope: ListingScope): Argument {
  const value = checkedRange(BigInt.asIntN(64, readInteger(text, scope)), -128, 255);
  return { type: '#', registers: [], constant: BigInt.asUintN(8, value) };
}

function readByteMask(text: string, scope: ListingScope): Argument {
  const constant = BigInt.asUintN(64, checkedRange(readInteger(text, scope), ~ones(63), ones(64)));
  if (toLanes(constant, 64, 8).some((byte) => byte !== 0n && byte !== 0xffn))
    throw new Misfit('Each byte of this number must be 0x00 or 0xFF.');
  return { type: '#', registers: [], constant };
}

function readShift(text: string, scope: ListingScope): Argument {
  const [, type, amount] = matched(/^([lm]sl)\b\s*(.+)$/, text || 'lsl 0', 'a shift, such as lsl 8');
  return { ...numeric(readInteger(amount, scope)), type };
}

/** The type lists the shifts, as in `lsl 0|lsl 8`. */
function checkShift(shift: Argument, type: string): void {
  const choices = type.split('|');
  if (!choices.includes(`${shift.type} ${shift.number}`))
    throw new Misfit(`For these lanes, the shift is ${eitherOf(choices)}.`);
}

function checkRange({ number = 0 }: Argument, type: string): void {
  const [min, max] = type.slice(1).split('..').map(Number);
  checkedRange(BigInt(number), min, max);
}

function readCount(text: string, scope: ListingScope): Argument {
  return numeric(BigInt.asIntN(64, checkedRange(readInteger(text, scope), ~ones(63), ones(64))));
}

function readCondition(text: string, scope: ListingScope): Argument {
  return { type: 'cond', registers: [], condition: conditionNamed(text, scope) };
}

const anyValue = () => undefined;

const KINDS: OperandKind[] = [
  { types: /^\d+[bhsdq]$/, name: (role) => `V${role}.T`, read: readVector },
  { types: /^[bhsd]$/, name: (role) => `(B|H|S|D)${role}`, read: readScalar },
  { types: /^\w+\[\]$/, name: (role) => `V${role}.T[lane]`, read: readLane },
  { types: /^[wx]$/, name: (role) => `(W|X)${role}`, read: readGeneral },
  { types: /^\{.*\}$/, name: () => '{Vt.T, …}', read: readList },
  { types: /^\{.*\}\[\]$/, name: () => '{Vt.T, …}[lane]', read: readLaneList },
  { types: /^\[x\]$/, name: () => '[Xn|SP]', read: readBase, check: anyValue },
  { types: /^\+\d+$/, name: () => '#bytes|Xm', read: readStep, check: checkStep, isOptional: true },
  { types: /^#\d+\.\./, name: () => '#n', read: readCount, check: checkRange },
  { types: /^#0(\.0)?$/, name: () => '#0', read: readZero, check: anyValue },
  { types: /^#float$/, name: () => '#float', read: readFloat, check: checkFloat },
  { types: /^#byte$/, name: () => '#byte', read: readByte, check: anyValue },
  { types: /^#mask$/, name: () => '#mask', read: readByteMask, check: anyValue },
  { types: /^lsl/, name: () => 'lsl #n', read: readShift, check: checkShift, isOptional: true },
  { types: /^cond$/, name: () => 'cond', read: readCondition, check: anyValue },
];

export function kindOf(type: string): OperandKind {
  return KINDS.find(({ types }) => types.test(type)) as OperandKind;
}
