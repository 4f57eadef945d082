import { quoted } from '../../text/phrases.ts';
import { bytesOfLiteral } from '../../text/stringLiteral.ts';
import { Misfit } from './instructionSet.ts';

/** Expressions as the GNU assembler reads them. Its `|`, `&` and `^` bind more tightly than `+`, unlike C's. */

const MAX_DEPTH = 64;
const MAX_SHIFT = 128n;
const TOKEN = /\s*("[^"]+"|'(?:[^'\\]|\\[^']+|\\')'|[\w.$]+|<<|>>|\S)/gy;

function divisor(value: bigint): bigint {
  if (value === 0n) throw new Misfit('This divides by 0.');
  return value;
}

function places(count: bigint): bigint {
  if (count < 0n || count > MAX_SHIFT) throw new Misfit(`A shift is by 0 to ${MAX_SHIFT} places.`);
  return count;
}

/** From the loosest. */
const LEVELS: Record<string, (a: bigint, b: bigint) => bigint>[] = [
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '|': (a, b) => a | b, '&': (a, b) => a & b, '^': (a, b) => a ^ b },
  {
    '*': (a, b) => a * b,
    '/': (a, b) => a / divisor(b),
    '%': (a, b) => a % divisor(b),
    '<<': (a, b) => a << places(b),
    '>>': (a, b) => (a < 0n ? BigInt.asUintN(64, a) : a) >> places(b),
  },
];

const [SUMS, BITWISE, { '<<': shiftLeft, '>>': shiftRight, ...PRODUCTS }] = LEVELS;
const LEVELS_OF_C: typeof LEVELS = [
  ...[...'|^&'].map((symbol) => ({ [symbol]: BITWISE[symbol] })),
  { '<<': shiftLeft, '>>': shiftRight },
  SUMS,
  PRODUCTS,
];

/** Wide enough for `.octa`. It keeps a long product from growing without end. */
const bounded = (value: bigint) => BigInt.asIntN(130, value);

function numberIn(token: string): bigint | undefined {
  if (/^0[0-7]+$/.test(token)) return BigInt(`0o${token}`);
  if (/^(?:0|[1-9]\d{0,39}|0x[\da-f]{1,32}|0b[01]{1,128})$/i.test(token)) return BigInt(token);
  if (/^'./.test(token)) return BigInt(bytesOfLiteral(token)[0]);
  if (/^\d/.test(token) && !/^\d+[bf]$/.test(token))
    throw new Misfit(`${quoted(token)} is not a whole number.`);
  return undefined;
}

/** Throws a `Misfit` for text that is no expression. */
export function evaluate(
  text: string,
  valueOfSymbol: (name: string) => bigint,
  hasPrecedenceOfC = false,
): bigint {
  if (/^-?[1-9]\d{0,18}$/.test(text)) return BigInt(text);
  const tokens = Array.from(text.matchAll(TOKEN), ([, token]) => token);
  const levels = hasPrecedenceOfC ? LEVELS_OF_C : LEVELS;
  let next = 0;

  function primary(depth: number): bigint {
    if (depth > MAX_DEPTH) throw new Misfit(`This is nested past the limit of ${MAX_DEPTH} levels.`);
    const token = tokens[next++];
    if (token === '-') return -primary(depth + 1);
    if (token === '~') return ~primary(depth + 1);
    if (token === '+') return primary(depth + 1);
    if (token === '(') {
      const value = level(0, depth + 1);
      if (tokens[next++] !== ')') throw new Misfit('A ) is missing.');
      return value;
    }
    if (token === undefined) throw new Misfit('A number or a symbol is missing.');
    if (!/^(?:[\w.$]|["'].)/.test(token)) throw new Misfit(`${quoted(token)} is not a number or a symbol.`);
    return numberIn(token) ?? valueOfSymbol(token);
  }

  function level(index: number, depth: number): bigint {
    if (index === levels.length) return primary(depth);
    let value = level(index + 1, depth);
    while (Object.hasOwn(levels[index], tokens[next]))
      value = bounded(levels[index][tokens[next++]](value, level(index + 1, depth)));
    return value;
  }

  const value = level(0, 0);
  if (next < tokens.length) throw new Misfit(`${quoted(tokens[next])} was not expected here.`);
  return value;
}
