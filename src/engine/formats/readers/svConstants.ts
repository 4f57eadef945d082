import { fail } from '../../c/errors.ts';
import { quoted } from '../../text/phrases.ts';
import type { SvCursor, SvToken } from './svTokens.ts';

/** SystemVerilog's constant expressions, worked out on whole numbers of any size. */

export interface ConstantScope {
  cursor: SvCursor;
  /** Each reads a name or a type from the cursor. */
  readValue: () => bigint;
  readBitsOfType: () => number;
}

const MAX_BITS = 2048n;
const PREFIXES: Record<string, string> = { b: '0b', o: '0o', d: '', h: '0x' };

/** From the loosest to the tightest. An operator gives undefined where it has no value. */
const LEVELS: Record<string, (a: bigint, b: bigint) => bigint | boolean | undefined>[] = [
  { '||': (a, b) => Boolean(a || b) },
  { '&&': (a, b) => Boolean(a && b) },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': shiftLeft, '<<<': shiftLeft, '>>': shiftRight, '>>>': shiftRight },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => (b ? a / b : undefined), '%': (a, b) => (b ? a % b : undefined) },
  {
    '**': (a, b) =>
      b >= 0n && b * BigInt(a.toString(2).length - 1) <= MAX_BITS && b <= MAX_BITS ? a ** b : undefined,
  },
];

function shiftLeft(value: bigint, count: bigint) {
  return count >= 0n && count <= MAX_BITS ? value << count : undefined;
}

function shiftRight(value: bigint, count: bigint) {
  return count >= 0n ? value >> count : undefined;
}

function numberOf({ text, place }: SvToken): bigint {
  // `'1` is all ones, at any width.
  if (text.length === 2 && text.startsWith("'")) return -BigInt(text[1]);
  const [, size, sign, base = 'd', digits] = /^(?:(\d*)'(s?)(.))?(.*)$/.exec(
    text.replace(/[ _]/g, '').toLowerCase(),
  ) as string[];
  const isValid = { b: /^[01]+$/, o: /^[0-7]+$/, d: /^\d+$/, h: /^[\da-f]+$/ }[base]?.test(digits);
  if (!isValid || digits.length > MAX_BITS || Number(size) > MAX_BITS)
    fail(`${quoted(text)} is not a number of up to 2,048 bits, each 0 or 1.`, place);
  const value = BigInt(PREFIXES[base] + digits);
  return size ? (sign ? BigInt.asIntN : BigInt.asUintN)(Number(size), value) : value;
}

function bracketed<Value>({ cursor }: ConstantScope, read: () => Value): Value {
  cursor.expect('(');
  const value = read();
  cursor.expect(')');
  return value;
}

function readOperand(scope: ConstantScope): bigint {
  const { cursor } = scope;
  const inner = () => readConstant(scope);
  const sign = cursor.accept('-', '+', '~', '!');
  if (sign) {
    const value = cursor.nested(() => readOperand(scope));
    return { '-': -value, '~': ~value, '!': BigInt(!value) }[sign] ?? value;
  }
  if (cursor.peek().text === '(') return bracketed(scope, inner);
  if (cursor.accept('$bits')) return BigInt(bracketed(scope, scope.readBitsOfType));
  if (cursor.accept('$clog2')) {
    const value = bracketed(scope, inner);
    return value > 1n ? BigInt((value - 1n).toString(2).length) : 0n;
  }
  if (/^\d|^'./.test(cursor.peek().text)) return numberOf(cursor.take());
  return cursor.seesName ? scope.readValue() : cursor.unexpected('a number');
}

function readOperators(scope: ConstantScope, loosest: number): bigint {
  const { cursor } = scope;
  for (let value = readOperand(scope); ; ) {
    const { text, place } = cursor.peek();
    const level = LEVELS.findIndex((operators) => Object.hasOwn(operators, text));
    if (level < loosest) return value;
    cursor.take();
    const result = LEVELS[level][text](value, readOperators(scope, level + 1));
    if (result === undefined || BigInt.asIntN(Number(MAX_BITS), BigInt(result)) !== BigInt(result))
      fail(`This ${quoted(text)} gives no number of up to 2,048 bits.`, place);
    value = BigInt(result);
  }
}

export function readConstant(scope: ConstantScope): bigint {
  const { cursor } = scope;
  return cursor.nested(() => {
    const test = readOperators(scope, 0);
    if (!cursor.accept('?')) return test;
    const ifTrue = readConstant(scope);
    cursor.expect(':');
    const ifFalse = readConstant(scope);
    return test ? ifTrue : ifFalse;
  });
}
