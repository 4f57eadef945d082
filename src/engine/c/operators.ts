import { ones } from '../bits/word.ts';
import { X86_NANS } from '../dialects/x86-64/simd/floatOperations.ts';
import { BitloomError } from '../errors.ts';
import type { FormattedOperand, Operation } from '../machine/operation.ts';
import { carrying, NOT, WORD, withValue } from '../semantics/wholeWord.ts';
import { SHIFTS } from '../semantics/wordBits.ts';
import { formatNumber } from '../subwords/arithmetic.ts';
import { FLOAT_FORMATS, numberOf, onFloats, showFloat } from '../subwords/ieee.ts';
import type { Operator } from './tree.ts';
import { isSigned, numberAs, type Type, valueTypeName, widthOf } from './types.ts';

/** What each operator of C computes for a type, and when that is undefined. */

export const floatFormatOf = (type: Type) => FLOAT_FORMATS[widthOf(type)];

/** Some bits as the number that they stand for. */
export function shownAs(type: Type, bits: bigint): string {
  return type.kind === 'float' ? showFloat(floatFormatOf(type), bits) : formatNumber(numberAs(type, bits));
}

export function withNumber(type: Type, { name, value }: FormattedOperand): string {
  return /^\d+$|^0x[\dA-F]+$/.test(name) ? shownAs(type, value) : `${name} (${shownAs(type, value)})`;
}

export function truthOf(type: Type): (bits: bigint) => boolean {
  const magnitude = ones(widthOf(type) - 1);
  return type.kind === 'float' ? (bits) => (bits & magnitude) !== 0n : (bits) => bits !== 0n;
}

export function overflowCheck(
  type: Type,
  exact: (a: bigint, b: bigint) => bigint,
  write: (a: string, b: string) => string,
): Operator['check'] {
  if (!isSigned(type)) return undefined;
  const width = widthOf(type);
  return (a, b = 0n) => {
    const result = exact(BigInt.asIntN(width, a), BigInt.asIntN(width, b));
    if (BigInt.asIntN(width, result) === result) return undefined;
    const sum = write(shownAs(type, a), shownAs(type, b));
    return `Signed overflow: ${sum} is ${formatNumber(result)}, which does not fit in ${valueTypeName(type)}.`;
  };
}

const BITWISE = { '&': ['AND', WORD.and], '|': ['OR', WORD.or], '^': ['XOR', WORD.xor] } as const;
const SUMS = {
  '+': ['addition', WORD.add],
  '-': ['subtraction', WORD.subtract],
  '*': ['multiplication', WORD.multiply],
} as const;

const ON_FLOATS: Record<string, [string, (a: number, b: number) => number]> = {
  '+': ['addition', (a, b) => a + b],
  '-': ['subtraction', (a, b) => a - b],
  '*': ['multiplication', (a, b) => a * b],
  '/': ['division', (a, b) => a / b],
};

function onFloatsOf(symbol: string, type: Type): Operator {
  const [name, work] = ON_FLOATS[symbol];
  const operation: Operation = {
    compute: onFloats(floatFormatOf(type), X86_NANS, work),
    flow: 'whole',
    describe: (a, b) => `works out ${withNumber(type, a)} ${symbol} ${withNumber(type, b)}`,
  };
  return { name, summary: 'Gives the nearest float to the exact result.', operation };
}

function division(isRemainder: boolean, type: Type): Operator {
  const operation: Operation = {
    compute(a, b) {
      if (b === 0n) throw new BitloomError(`This divides ${shownAs(type, a)} by zero.`);
      return isRemainder ? numberAs(type, a) % numberAs(type, b) : numberAs(type, a) / numberAs(type, b);
    },
    flow: 'whole',
    describe: (a, b) =>
      `divides ${withNumber(type, a)} by ${withNumber(type, b)}${isRemainder ? ', and keeps the remainder' : ''}`,
  };
  return {
    name: isRemainder ? 'remainder' : 'division',
    summary: 'Divides, rounding toward zero. A remainder has the sign of the first number.',
    operation,
    check: overflowCheck(
      type,
      (a, b) => (b === 0n ? 0n : a / b),
      (a, b) => `${a} / ${b}`,
    ),
  };
}

/** One of + − * / % & | ^, on two values of a type. */
export function arithmetic(symbol: string, type: Type): Operator {
  if (type.kind === 'float') return onFloatsOf(symbol, type);
  if (symbol === '/' || symbol === '%') return division(symbol === '%', type);
  const [name, { summary, at }] = BITWISE[symbol as '&'] ?? SUMS[symbol as '+'];
  const operation = at(widthOf(type));
  const check =
    symbol in SUMS ? overflowCheck(type, operation.compute, (a, b) => `${a} ${symbol} ${b}`) : undefined;
  return { name, summary, operation, check };
}

export function shift(isLeft: boolean, type: Type, countType: Type): Operator {
  const { summary, at } = isLeft ? SHIFTS.sll : isSigned(type) ? SHIFTS.sra : SHIFTS.srl;
  const width = BigInt(widthOf(type));
  const mayOverflow = isLeft && isSigned(type);
  function check(value: bigint, countBits: bigint): string | undefined {
    const count = numberAs(countType, countBits);
    if (count >= 0n && count < width && !(mayOverflow && value >> (width - 1n - count) !== 0n))
      return undefined;
    const [written, name] = [
      `${shownAs(type, value)} ${isLeft ? '<<' : '>>'} ${formatNumber(count)}`,
      valueTypeName(type),
    ];
    if (count < 0n) return `${written} shifts by a negative count.`;
    if (count >= width) return `${written} shifts by the width or more: ${name} has ${width} bits.`;
    if (numberAs(type, value) < 0n) return `${written} shifts a negative number left.`;
    return `Signed overflow: ${written} is ${formatNumber(value << count)}, which does not fit in ${name}.`;
  }
  return { name: isLeft ? 'left shift' : 'right shift', summary, operation: at(widthOf(type)), check };
}

type Comparable = bigint | number;

export const COMPARISONS: Record<string, [string, (a: Comparable, b: Comparable) => boolean]> = {
  '==': ['equals', (a, b) => a === b],
  '!=': ['differs from', (a, b) => a !== b],
  '<': ['is less than', (a, b) => a < b],
  '>': ['is greater than', (a, b) => a > b],
  '<=': ['is at most', (a, b) => a <= b],
  '>=': ['is at least', (a, b) => a >= b],
};

export function comparison(symbol: string, type: Type): Operator {
  const [phrase, holds] = COMPARISONS[symbol];
  const number = (bits: bigint) =>
    type.kind === 'float' ? numberOf(floatFormatOf(type), bits) : numberAs(type, bits);
  const operation: Operation = {
    compute: (a, b) => (holds(number(a), number(b)) ? 1n : 0n),
    flow: 'whole',
    describe: (a, b) => `asks whether ${withNumber(type, a)} ${phrase} ${withNumber(type, b)}`,
  };
  return { name: 'comparison', summary: 'Gives 1 if the comparison holds, and 0 if not.', operation };
}

export function zeroTest(type: Type, isForZero: boolean): Operator {
  const isTrue = truthOf(type);
  const operation: Operation = {
    compute: (value) => (isTrue(value) === isForZero ? 0n : 1n),
    flow: 'whole',
    describe: (value) => `asks whether ${withNumber(type, value)} is ${isForZero ? '0' : 'other than 0'}`,
  };
  return isForZero
    ? { name: 'logical NOT', summary: 'Gives 1 for 0, and 0 for any other value.', operation }
    : { name: 'conversion', summary: 'Gives 0 for 0, and 1 for any other value.', operation };
}

export const COMPLEMENT: Operator = { name: 'NOT', summary: 'Flips every bit.', operation: NOT };

export function negation(type: Type): Operator {
  const describe: Operation['describe'] = (value) => `negates ${withNumber(type, value)}`;
  if (type.kind === 'float') {
    const { sign } = floatFormatOf(type);
    const operation: Operation = { compute: (value) => value ^ sign, flow: 'bitwise', describe };
    return { name: 'negation', summary: 'Flips the sign bit.', operation };
  }
  return {
    name: 'negation',
    summary: 'Subtracts from 0, which is to flip every bit and add 1.',
    operation: { compute: (value) => -value, flow: carrying(widthOf(type)), describe },
    check: overflowCheck(
      type,
      (a) => -a,
      (a) => `−(${a})`,
    ),
  };
}

/** A pointer and a number of elements, each of `size` bytes. */
export function pointerStep(isBack: boolean, size: number, countType: Type): Operator {
  const scale = BigInt(isBack ? -size : size);
  const operation: Operation = {
    compute: (pointer, count) => pointer + scale * numberAs(countType, count),
    flow: 'whole',
    describe: (pointer, count) =>
      `moves ${withValue(pointer)} ${isBack ? 'back' : 'on'} by ${withNumber(countType, count)}${size === 1 ? '' : ` times ${size} bytes`}`,
  };
  return {
    name: isBack ? 'subtraction' : 'addition',
    summary: 'Moves a pointer by whole elements.',
    operation,
  };
}

export function pointerDifference(size: number): Operator {
  const operation: Operation = {
    compute: (a, b) => BigInt.asIntN(64, a - b) / BigInt(size || 1),
    flow: 'whole',
    describe: (a, b) => `counts the elements from ${withValue(b)} to ${withValue(a)}`,
  };
  return { name: 'subtraction', summary: 'Counts the elements between two pointers.', operation };
}
