import { bitLength, rounded } from '../../subwords/ieee.ts';
import { quoted } from '../../text/phrases.ts';
import { fail, outsideSubset } from '../errors.ts';
import type { Token } from '../lexer.ts';
import { floatFormatOf } from '../operators.ts';
import type { Expression } from '../tree.ts';
import { DOUBLE, FLOAT, INT, integer, type Type } from '../types.ts';
import { constant } from '../typing.ts';

const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/;
const DECIMAL_FLOAT = /^(?=.*[.e])(\d*)\.?(\d*)(?:e([-+]?\d+))?([fl]?)$/;
const HEX_FLOAT = /^0x([\da-f]*)\.?([\da-f]*)p([-+]?\d+)([fl]?)$/;
const MAX_DIGITS = 400;

function partsOf({ text }: Token): { plain: string; digits?: string; suffix: string } {
  const plain = text.toLowerCase().replaceAll("'", '');
  const [, digits, suffix = ''] = (plain.length < MAX_DIGITS && INTEGER.exec(plain)) || [];
  return { plain, digits: digits?.replace(/^0(?=\d)/, '0o'), suffix };
}

export function integerIn(token: Token | undefined): bigint | undefined {
  const digits = token?.kind === 'number' && partsOf(token).digits;
  return digits ? BigInt(digits) : undefined;
}

/** Rounds once, from the exact value. */
function floatBits(type: Type, [, whole, fraction, power = '0']: string[], isHex: boolean): bigint {
  const format = floatFormatOf(type);
  const exponent = Math.max(-5000, Math.min(5000, Number(power))) - fraction.length * (isHex ? 4 : 1);
  const digits = BigInt(`${isHex ? '0x0' : ''}${whole}${fraction}`);
  if (isHex) return rounded(format, { significand: digits, exponent });
  const scale = 10n ** BigInt(Math.abs(exponent));
  if (exponent >= 0) return rounded(format, { significand: digits * scale, exponent: 0 });
  const extra = bitLength(scale) + 64;
  const scaled = digits << BigInt(extra);
  return rounded(format, { significand: (scaled / scale) | BigInt(scaled % scale !== 0n), exponent: -extra });
}

export function numberConstant(token: Token): Expression {
  const { place, text } = token;
  const { plain, digits, suffix } = partsOf(token);
  if (digits) {
    const value = BigInt(digits);
    if (value >> 64n) fail(`${quoted(text)} does not fit in 64 bits.`, place);
    const signs = suffix.includes('u') ? [false] : /^[1-9]/.test(digits) ? [true] : [true, false];
    const types = (suffix.includes('l') ? [64, 128] : [32, 64, 128]).flatMap((bits) =>
      signs.map((sign) => integer(bits, sign)),
    );
    return constant(
      value,
      types.find(({ bits, isSigned }) => value >> BigInt(bits - Number(isSigned)) === 0n) ?? INT,
      token,
    );
  }
  const isHex = plain.startsWith('0x');
  const parts = plain.length < MAX_DIGITS && (isHex ? HEX_FLOAT : DECIMAL_FLOAT).exec(plain);
  if (!parts) fail(`${quoted(text)} is not a number of C.`, place);
  if (parts[4] === 'l') outsideSubset('The type long double', place);
  const type = parts[4] === 'f' ? FLOAT : DOUBLE;
  return constant(floatBits(type, parts, isHex), type, token);
}

const ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

function utf8Of(character: string): number[] {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80) return [code];
  const tail = code < 0x800 ? [0] : code < 0x10000 ? [6, 0] : [12, 6, 0];
  const lead = ((0xff80 >> tail.length) & 0xff) | (code >> (6 * tail.length));
  return [lead, ...tail.map((shift) => 0x80 | ((code >> shift) & 0x3f))];
}

/** Of a string or a character, without a closing 0. */
export function bytesOf({ text, place }: Token): number[] {
  if (/^[LuU]['"]/.test(text)) outsideSubset('Wide text', place);
  const inner = text.replace(/^(?:u8)?.|.$/g, '').replace(/\\\r?\n/g, '');
  return [...inner.matchAll(/\\x([\da-fA-F]+)|\\([0-7]{1,3})|\\u([\da-fA-F]{4})|\\(.)|./gsu)].flatMap(
    ([all, hex, octal, unicode, escaped]) => {
      if (hex || octal) return [Number.parseInt(hex?.slice(-2) ?? octal, hex ? 16 : 8) & 0xff];
      if (unicode) return utf8Of(String.fromCharCode(Number.parseInt(unicode, 16)));
      return ESCAPES[escaped] ?? utf8Of(escaped ?? all);
    },
  );
}

export function characterConstant(token: Token): Expression {
  const bytes = bytesOf(token);
  return constant(
    bytes.length === 1 ? (bytes[0] << 24) >> 24 : bytes.reduce((all, byte) => (all << 8) | byte, 0),
    INT,
    token,
  );
}
