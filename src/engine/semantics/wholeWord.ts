import { field, ones } from '../bits/word.ts';
import {
  type Action,
  assign,
  type Branch,
  COPY,
  type Flow,
  type FormattedOperand,
  literal,
  moving,
  type Operation,
  type Register,
  type Source,
  sideEffect,
} from '../machine/operation.ts';
import { formatNumber } from '../subwords/arithmetic.ts';
import { counted } from '../text/phrases.ts';

/** The ordinary operations that every dialect has, each under its own names. */

export function withValue({ name, shown }: FormattedOperand): string {
  return name === shown ? name : `${name} (${shown})`;
}

export interface WordOperation {
  summary: string;
  at: (width: number) => Operation;
}

function binary(
  summary: string,
  flow: (width: number) => Flow,
  compute: (a: bigint, b: bigint) => bigint,
  describe: (a: string, b: string) => string,
): WordOperation {
  return {
    summary,
    at: (width) => ({ compute, flow: flow(width), describe: (a, b) => describe(withValue(a), withValue(b)) }),
  };
}

const bitwise = (): Flow => 'bitwise';
export const carrying = (width: number): Flow => ({ laneBits: width, carries: true });

export const WORD = {
  and: binary(
    'Bitwise AND.',
    bitwise,
    (a, b) => a & b,
    (a, b) => `keeps the bits of ${a} where ${b} has a 1`,
  ),
  or: binary(
    'Bitwise OR.',
    bitwise,
    (a, b) => a | b,
    (a, b) => `joins the ones of ${a} and ${b}`,
  ),
  xor: binary(
    'Bitwise exclusive OR.',
    bitwise,
    (a, b) => a ^ b,
    (a, b) => `flips the bits of ${a} where ${b} has a 1`,
  ),
  andNot: binary(
    'Bitwise AND with the complement of the second source.',
    bitwise,
    (a, b) => a & ~b,
    (a, b) => `keeps the bits of ${a} where ${b} has a 0`,
  ),
  notAnd: binary(
    'Bitwise AND of the complement of the destination with the source.',
    bitwise,
    (a, b) => ~a & b,
    (a, b) => `keeps the bits of ${b} where ${a} has a 0`,
  ),
  add: binary(
    'Adds, wrapping round.',
    carrying,
    (a, b) => a + b,
    (a, b) => `adds ${a} and ${b}`,
  ),
  subtract: binary(
    'Subtracts the second source from the first, wrapping round.',
    carrying,
    (a, b) => a - b,
    (a, b) => `takes ${b} from ${a}`,
  ),
  multiply: binary(
    'Multiplies, keeping the low half.',
    carrying,
    (a, b) => a * b,
    (a, b) => `multiplies ${a} by ${b}`,
  ),
  below: binary(
    'Gives 1 if rs is below rt, unsigned, and 0 otherwise. After an addition, that is its carry.',
    () => 'whole',
    (a, b) => (a < b ? 1n : 0n),
    (a, b) => `asks whether ${a} is below ${b}`,
  ),
};

export const NOT: Operation = {
  compute: (value) => ~value,
  flow: 'bitwise',
  describe: (data) => `flips every bit of ${withValue(data)}`,
};

export const LOAD_NUMBER: Operation = { ...COPY, describe: () => 'loads a number' };

export function bytesPhrase(bytes: number): string {
  return counted(bytes, 'byte');
}

export function load(what: string, signBits?: number): Operation {
  const compute = signBits ? (value: bigint) => BigInt.asIntN(signBits, value) : COPY.compute;
  return moving(compute, ({ name }) => `loads ${what} from ${name}`);
}

export function store(what: string): Operation {
  return { ...COPY, describe: ({ name }) => `stores ${what} of ${name}` };
}

function bitRange(from: number, bits: number): string {
  return bits === 1 ? `bit ${from}` : `bits ${from} to ${from + bits - 1}`;
}

export function extractField(from: number, bits: number, isSigned = false): Operation {
  return {
    compute: (value) => (isSigned ? BigInt.asIntN(bits, field(value, from, bits)) : field(value, from, bits)),
    flow: 'move',
    describe: ({ name }) => `takes ${bitRange(from, bits)} of ${name}`,
  };
}

/** Source 1 gives the other bits. Without one, they are 0. */
export function depositField(from: number, bits: number): Operation {
  const hole = ones(bits) << BigInt(from);
  return {
    compute: (value, old = 0n) => (old & ~hole) | ((value << BigInt(from)) & hole),
    flow: 'move',
    describe: (data, old) =>
      `puts the low end of ${data.name} into ${bitRange(from, bits)} of ${old?.name ?? 'a word of zeros'}`,
  };
}

export function shiftPair(bits: number, places: number): Operation {
  const [up, down] = [BigInt(bits - places), BigInt(places)];
  return {
    compute: (high, low) => ((high << up) | ((low & ones(bits)) >> down)) & ones(bits),
    flow: 'move',
    describe: (high, low) =>
      `joins ${high.name} to ${low.name}, and takes ${bits} bits from bit ${places} upward`,
  };
}

export function jumpTo(to: Branch['to']): Action {
  return { assignments: [], branch: { sources: [], isTaken: () => true, describe: () => '', to } };
}

export function branchIf(
  a: Source,
  symbol: string,
  b: Source,
  holds: (a: bigint, b: bigint) => boolean,
  to: Branch['to'],
  isSigned = false,
): Action {
  const number = (value: bigint) => (isSigned ? BigInt.asIntN(a.width, value) : value);
  const say = ({ name, value }: FormattedOperand, place: Source) =>
    place.kind === 'literal' ? String(number(value)) : `${name} (${number(value)})`;
  const isTaken = (first: bigint, second: bigint) => holds(number(first), number(second));
  const describe = (first: FormattedOperand, second: FormattedOperand) =>
    `${say(first, a)} ${symbol} ${say(second, b)}`;
  return { assignments: [], branch: { sources: [a, b], isTaken, describe, to } };
}

export const HALT = jumpTo({ name: 'the end', packet: Number.MAX_SAFE_INTEGER });

/** The side effect that sets a pointer or a counter to `from` plus a number. */
export function stepPointer(
  pointer: Register,
  by: bigint | number,
  description?: string,
  from = pointer,
): Action {
  const describe = () => description ?? `moves ${pointer.name} on by ${formatNumber(by)}`;
  return sideEffect(
    assign(pointer, { ...WORD.add.at(pointer.width), describe }, from, literal(by, pointer.width)),
  );
}
