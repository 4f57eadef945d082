import { BitloomError } from '../errors.ts';
import { counted, quoted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';
import type { Base } from './word.ts';

const MAX_LITERAL_LENGTH = 1000;

function withoutGrouping(text: string): string {
  if (text.length > MAX_LITERAL_LENGTH) {
    throw new BitloomError(`A number may have at most ${counted(MAX_LITERAL_LENGTH, 'character')}.`);
  }
  return toPlainText(text).replace(/[\s_']/g, '');
}

/** A decimal, `0x` or `0b` number, perhaps negative or grouped. Undefined for any other text. */
export function readInteger(text: string): bigint | undefined {
  if (text.length > MAX_LITERAL_LENGTH) return undefined;
  const match = /^([-+]?)(0x[\da-f]+|0b[01]+|\d+)(?:u?l{1,2}|u|n)?$/i.exec(text.replaceAll('_', ''));
  if (!match) return undefined;
  return match[1] === '-' ? -BigInt(match[2]) : BigInt(match[2]);
}

/** Why a number is not a word of this width, whether signed or unsigned. Undefined if it is one. */
export function rangeError(value: bigint, width: number): string | undefined {
  const span = 1n << BigInt(width);
  if (value < span && value >= -span / 2n) return undefined;
  const bounds = width <= 32 ? `−${span / 2n} to ${span - 1n}` : `−2^${width - 1} to 2^${width} − 1`;
  return `does not fit in ${width} bits, which hold ${bounds}`;
}

/** Digits with no prefix are in `base`, or failing that in hex, as test vectors are often printed. */
function readInBase(text: string, base: Base): bigint {
  const compact = withoutGrouping(text);
  // Digits after "0b" are binary, or a slip in it.
  const isBareHex = /^(?!0b\d+$)[\da-f]+$/i.test(compact);
  if (base === 'binary' && /^[01]+$/.test(compact)) return BigInt(`0b${compact}`);
  const isDecimal = (base === 'signed' || base === 'unsigned') && /^\d+$/.test(compact);
  const value = isBareHex && !isDecimal ? BigInt(`0x${compact}`) : readInteger(compact);
  if (value !== undefined) return value;
  const cause = compact === '' ? 'There is no number here' : `${quoted(text.trim())} is not a number`;
  throw new BitloomError(`${cause}. Write it like 0xB4 or 0b10110100.`);
}

/** Reads a number as a word. A negative one is taken in two's complement. */
export function parseWord(text: string, width: number, base: Base = 'unsigned'): bigint {
  const value = readInBase(text, base);
  const reason = rangeError(value, width);
  if (!reason) return BigInt.asUintN(width, value);
  const hint = base !== 'binary' && /^[01\s_]+$/.test(text) ? ' A binary number starts with 0b.' : '';
  throw new BitloomError(`${quoted(text.trim())} ${reason}.${hint}`);
}

/** Bare 0s and 1s are binary, as masks are printed, and other bare digits are hex. */
export function parseMask(text: string, width: number): bigint {
  const value = readInBase(text, 'binary');
  if (!rangeError(value, width)) return BigInt.asUintN(width, value);
  throw new BitloomError(
    `This mask has ${value.toString(2).length} bits, and the width is ${width}. Choose a larger width.`,
  );
}
