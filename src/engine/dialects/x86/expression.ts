import type { Cursor } from '../../assembler/cursor.ts';
import { readInteger } from '../../bits/literal.ts';
import type { Term } from '../../machine/operation.ts';
import { didYouMean } from '../../text/nearest.ts';
import { quoted } from '../../text/phrases.ts';

/** A constant plus multiples of registers, which is all that an operand can be. */
export interface Sum {
  constant: bigint;
  terms: Term[];
}

const MAX_NESTING = 32;
const LARGEST = 1n << 64n;

/** A constant may hide any other register, such as `r8` or `df`, since a program of MMX's time could not know of it. */
const RESERVED = /^(?:x?mm[0-7]|[er]?(?:[a-d]x|[sd]i|[sb]p)|[a-d][lh]|[czso]f)$/;

function scaled({ constant, terms }: Sum, by: bigint): Sum {
  return {
    constant: constant * by,
    terms: terms.map(({ register, scale }) => ({ register, scale: scale * Number(by) })),
  };
}

function checked(cursor: Cursor, sum: Sum): Sum {
  if (sum.constant > LARGEST || sum.constant < -LARGEST)
    cursor.refuse('This number does not fit in 64 bits.', true);
  if (sum.terms.length > 2) cursor.refuse('An address has at most two registers.', true);
  return sum;
}

function readFactor(cursor: Cursor, depth: number): Sum {
  const { text } = cursor.take('A number or a register');
  if (depth > MAX_NESTING)
    cursor.refuse(`This is past the limit of ${MAX_NESTING} nested brackets and signs.`, true);
  if (text === '-' || text === '+') return scaled(readFactor(cursor, depth + 1), text === '-' ? -1n : 1n);
  if (text === '(') {
    const inner = readSum(cursor, depth + 1);
    if (cursor.take('The closing )').text !== ')') cursor.refuse('A closing ) should be here.', true);
    return inner;
  }
  const constant = readInteger(text) ?? cursor.constants.get(text.toLowerCase());
  if (constant !== undefined) return checked(cursor, { constant, terms: [] });
  const register = cursor.registers.find(text);
  if (register) return { constant: 0n, terms: [{ register, scale: 1 }] };
  const { all, parts } = cursor.registers;
  const names = [...[...all, ...parts].map(({ name }) => name), ...cursor.constants.keys()];
  return cursor.refuse(
    `${quoted(text)} is not a register, a number or a constant.${didYouMean(text, names)}`,
    true,
  );
}

function readProduct(cursor: Cursor, depth: number): Sum {
  let product = readFactor(cursor, depth);
  for (;;) {
    const operator = ['*', '/'].find((symbol) => cursor.skip(symbol));
    if (!operator) return product;
    const factor = readFactor(cursor, depth);
    if (operator === '/') {
      if (product.terms.length + factor.terms.length > 0) cursor.refuse('Only numbers can be divided.', true);
      if (factor.constant === 0n) cursor.refuse('This divides by 0.', true);
      product = { constant: product.constant / factor.constant, terms: [] };
    } else {
      if (product.terms.length > 0 && factor.terms.length > 0)
        cursor.refuse('A register can only be multiplied by a number.', true);
      product = checked(
        cursor,
        factor.terms.length > 0 ? scaled(factor, product.constant) : scaled(product, factor.constant),
      );
    }
  }
}

export function readSum(cursor: Cursor, depth = 0): Sum {
  let sum = readProduct(cursor, depth);
  // After a comma, a sign starts the next operand.
  while (['+', '-'].includes(cursor.peek()?.text ?? '') && !cursor.peek()?.isJoined) {
    const sign = cursor.take('').text === '-' ? -1n : 1n;
    const { constant, terms } = scaled(readProduct(cursor, depth), sign);
    sum = checked(cursor, { constant: sum.constant + constant, terms: [...sum.terms, ...terms] });
  }
  return sum;
}

/** `NAME equ 6400`, and the lines that only a linker needs. */
export function readDeclaration(cursor: Cursor): boolean {
  if (cursor.peek(1)?.text !== ':' && (cursor.skip('section') || cursor.skip('global'))) return true;
  if (cursor.peek(1)?.text.toLowerCase() !== 'equ') return false;
  const name = cursor.take('').text.toLowerCase();
  if (!/^[a-z_$]/.test(name) || RESERVED.test(name)) cursor.refuse(`${quoted(name)} cannot name a constant.`);
  if (cursor.constants.has(name)) cursor.refuse(`${quoted(name)} is defined more than once.`);
  cursor.skip('equ');
  const { constant, terms } = readSum(cursor);
  if (terms.length > 0) cursor.refuse('A constant cannot hold a register.');
  if (cursor.peek()) cursor.refuse(`${quoted(cursor.take('').text)} should not follow a constant.`);
  cursor.constants.set(name, constant);
  return true;
}
