import { readInteger } from '../bits/literal.ts';
import { hexDigits, ones } from '../bits/word.ts';
import { BitloomError } from '../errors.ts';
import { listed, quoted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';
import { boundsOf, formatNumber } from './arithmetic.ts';
import type { FormatField } from './format.ts';
import { magnitudeOf } from './ieee.ts';
import type { SmallFloat } from './smallFloats.ts';
import {
  FLOATS,
  floatNumber,
  floatText,
  nanOf,
  nearestFloat,
  type Ratio,
  readDecimal,
} from './smallFloats.ts';

/** Between the bits of a field and the text of its value. */

const MAX_VALUE_LENGTH = 1100;

/** Past this many bits, a whole number is easier to read in hex. */
const WIDEST_DECIMAL = 32;

export const integerOf = ({ bits, isSigned }: FormatField, raw: bigint) =>
  isSigned ? BigInt.asIntN(bits, raw) : raw;

/** A binary fraction always has an exact decimal. */
function fixedText(integer: bigint, fractionBits: number): string {
  const size = integer < 0n ? -integer : integer;
  const digits = String(size * 5n ** BigInt(fractionBits)).padStart(fractionBits + 1, '0');
  const point = digits.length - fractionBits;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${integer < 0n ? '−' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
}

/** `parseValue` reads this text back as the same bits, except that all NaNs look alike. */
export function valueText(field: FormatField, raw: bigint): string {
  const { type, bits, isSigned } = field;
  if (type.kind === 'float') return floatText(FLOATS[type.float], raw);
  if (type.kind === 'fixed') return fixedText(integerOf(field, raw), type.fractionBits);
  const member = type.kind === 'enum' && type.members.find(({ value }) => value === raw);
  if (member) return member.name;
  const isHex = !isSigned && raw > 9n && (type.kind === 'constant' || bits >= WIDEST_DECIMAL);
  return isHex ? `0x${hexDigits(raw, bits)}` : formatNumber(integerOf(field, raw));
}

export function fieldNumber(field: FormatField, raw: bigint): number {
  const { type } = field;
  if (type.kind === 'float') return floatNumber(FLOATS[type.float], raw);
  return Number(integerOf(field, raw)) / 2 ** (type.kind === 'fixed' ? type.fractionBits : 0);
}

/** Such as "signed" or "Q4.4 fixed point". */
export function typeText({ type, bits, isSigned }: FormatField): string {
  if (type.kind === 'float') return FLOATS[type.float].title;
  if (type.kind === 'fixed')
    return `${isSigned ? '' : 'U'}Q${bits - type.fractionBits}.${type.fractionBits} fixed point`;
  if (type.kind === 'integer') return isSigned ? 'signed' : 'unsigned';
  return type.kind;
}

/** The smallest step between two of its integers, which is more than 1 where low bits are not stored. */
const strideOf = ({ pieces }: FormatField) => 1n << BigInt(pieces[0].from);

export function integerBounds(field: FormatField): [bigint, bigint] {
  const [min, max] = boundsOf(field.bits, field.isSigned ? 'signed' : 'unsigned');
  return [min, max + 1n - strideOf(field)];
}

/** Such as "0 to 31". */
export function rangeText(field: FormatField): string {
  const { type, bits, isSigned } = field;
  if (type.kind === 'constant') return `only ${valueText(field, type.value)}`;
  if (type.kind === 'float') {
    const largest = floatText(FLOATS[type.float], FLOATS[type.float].infinity - 1n);
    return `−${largest} to ${largest}`;
  }
  const fractionBits = type.kind === 'fixed' ? type.fractionBits : 0;
  const [min, max] = integerBounds(field).map((bound) => fixedText(bound, fractionBits));
  const isLong = bits > 64 && fractionBits === 0;
  const powers = isSigned ? `−2^${bits - 1} to 2^${bits - 1} − 1` : `0 to 2^${bits} − 1`;
  const step = fixedText(strideOf(field), fractionBits);
  const numbers = `${isLong ? powers : `${min} to ${max}`}${step === '1' ? '' : ` in steps of ${step}`}`;
  return type.kind === 'enum'
    ? `${numbers}, with the names ${listed(type.members.map(({ name }) => name))}`
    : numbers;
}

/** Ties go to even. */
function nearestInteger({ numerator, denominator }: Ratio): bigint {
  if (numerator < 0n) return -nearestInteger({ numerator: -numerator, denominator });
  const [floor, twiceRest] = [numerator / denominator, 2n * (numerator % denominator)];
  return floor + BigInt(twiceRest > denominator || (twiceRest === denominator && floor % 2n === 1n));
}

type Reading = bigint | 'is not a number' | 'is not a whole number' | 'does not fit';

function readFloat(format: SmallFloat, text: string): Reading {
  const sign = text.startsWith('-') ? format.sign : 0n;
  if (/^[-+]?nan$/i.test(text)) return sign | nanOf(format);
  if (/^[-+]?(?:inf|infinity|∞)$/i.test(text))
    return format.hasInfinity ? sign | format.infinity : 'does not fit';
  const ratio = readDecimal(text);
  if (!ratio) return 'is not a number';
  const float = nearestFloat(format, ratio);
  return magnitudeOf(format, float) === format.infinity ? 'does not fit' : sign | float;
}

function read(field: FormatField, text: string): Reading {
  const { type, bits } = field;
  const stride = strideOf(field);
  // Hex and binary give the field's bits, whatever its type.
  if (/^(?:0x[\da-f]+|0b[01]+)$/i.test(text))
    return BigInt(text) <= ones(bits) && BigInt(text) % stride === 0n ? BigInt(text) : 'does not fit';
  if (type.kind === 'float') return readFloat(FLOATS[type.float], text);
  let integer = readInteger(text);
  if (type.kind === 'fixed') {
    const ratio = readDecimal(text);
    if (!ratio) return 'is not a number';
    const numerator = ratio.numerator << BigInt(type.fractionBits);
    integer = stride * nearestInteger({ numerator, denominator: ratio.denominator * stride });
  }
  if (integer === undefined) return 'is not a whole number';
  const [min, max] = integerBounds(field);
  return integer < min || integer > max || integer % stride !== 0n
    ? 'does not fit'
    : BigInt.asUintN(bits, integer);
}

/** The field's bits for a typed value. A fraction is rounded to the nearest that the field can hold. */
export function parseValue(field: FormatField, typed: string): bigint {
  const { type, name } = field;
  const member = type.kind === 'enum' && type.members.find((each) => each.name === typed.trim());
  if (member) return member.value;
  if (typed.length > MAX_VALUE_LENGTH) throw new BitloomError('This value is too long to be a number.');
  const text = toPlainText(typed).trim();
  const raw = read(field, text.replace(/(?<=[\da-f])[_'](?=[\da-f])/gi, ''));
  if (typeof raw === 'bigint' && (type.kind !== 'constant' || raw === type.value)) return raw;
  const cause = text === '' ? '' : `${quoted(text)} ${typeof raw === 'bigint' ? 'does not fit' : raw}. `;
  throw new BitloomError(`${cause}${quoted(name)} holds ${rangeText(field)}.`);
}
