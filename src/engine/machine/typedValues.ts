import { parseWord, readInteger } from '../bits/literal.ts';
import { fromLanes, range } from '../bits/word.ts';
import { BitloomError } from '../errors.ts';
import { MAX_ARRAY_BYTES, MAX_LETTERS } from '../limits.ts';
import type { Sign } from '../subwords/meaning.ts';
import { counted, eitherOf, quoted, withCommas } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';
import { bytesOfLiteral } from '../text/stringLiteral.ts';

/**
 * Values with a type, as a C function takes them. `f32: 1.5 2` gives lanes, from lane 0. `u8[]: 1 2 3` is an array, and
 * `u8[64]: 1 2 3` one whose other elements are 0. `"text"` is an array of characters that ends with a 0.
 */

/** How the lanes of a word, or the elements of an array, are read. A mask's lanes are all ones or all zeros. */
export interface LaneFormat {
  bits: number;
  kind: Sign | 'float' | 'text' | 'mask' | 'bits';
}

export const ELEMENT_TYPES = ['u8', 'i8', 'u16', 'i16', 'u32', 'i32', 'u64', 'i64', 'f32', 'f64'] as const;

const KINDS: Record<string, LaneFormat['kind']> = { u: 'unsigned', i: 'signed', f: 'float' };

const formatOfType = (type: string): LaneFormat => ({
  bits: Number(type.slice(1)),
  kind: KINDS[type[0]],
});

/** Such as `u8`. Undefined for lanes that are not numbers. */
export function typeOfFormat({ bits, kind }: LaneFormat): string | undefined {
  const letter = Object.keys(KINDS).find((candidate) => KINDS[candidate] === kind);
  return letter && letter + bits;
}

export const TYPED = /^\s*(\w+)\s*(?:\[\s*(\d*)\s*\])?\s*:(.*)$/s;

export interface TypedValue {
  format: LaneFormat;
  elements: bigint[];
  /** The names of the first elements, where they were given as letters. */
  letters?: string[];
  isArray: boolean;
}

export function isLaneName(name: string): boolean {
  return /^[a-z]\w{0,7}$/i.test(name);
}

/** A letter needs some value to compute with: its character codes, repeated to fill the lane. */
export function valueOfName(name: string, laneBits: number): bigint {
  const bytes = range(Math.ceil(laneBits / 8)).map((index) =>
    name.charCodeAt(name.length - 1 - (index % name.length)),
  );
  return fromLanes(bytes.map(BigInt), 8);
}

/** As C writes one, such as 'a' or '\n'. */
export const CHARACTER = /^'(?:[ -&(-[\]-~]|\\.)'$/;

const SPECIAL_FLOAT = /^[-+]?(?:nan|inf|infinity|∞)$/i;

function floatIn(word: string, bits: number): bigint {
  if (/^0x[\da-f_]+$/i.test(word)) return parseWord(word, bits);
  const isSpecial = SPECIAL_FLOAT.test(word);
  if (!isSpecial && !/^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?f?$/i.test(word))
    throw new BitloomError(`${quoted(word)} is not a float. Write it like 1.5, -2e3 or inf.`);
  const value = Number(word.replace(/inf(?:inity)?|∞/i, 'Infinity').replace(/f$/i, ''));
  if (!isSpecial && !Number.isFinite(bits === 32 ? Math.fround(value) : value))
    throw new BitloomError(`${quoted(word)} is too large for a float of ${bits} bits.`);
  const view = new DataView(new ArrayBuffer(8));
  view[bits === 32 ? 'setFloat32' : 'setFloat64'](0, value, true);
  return view.getBigUint64(0, true);
}

function elementIn(word: string, { bits, kind }: LaneFormat): bigint {
  if (kind === 'float') return floatIn(word, bits);
  if (CHARACTER.test(word)) return BigInt(bytesOfLiteral(word)[0]);
  if (readInteger(word) !== undefined) return parseWord(word, bits);
  const hint = Number.isFinite(Number(word))
    ? 'For floats, choose the type f32 or f64.'
    : 'A hex number starts with 0x.';
  throw new BitloomError(`${quoted(word)} is not a whole number. ${hint}`);
}

function checkLength(count: number, { bits }: LaneFormat): void {
  if ((count * bits) / 8 > MAX_ARRAY_BYTES)
    throw new BitloomError(`This array is past the limit of ${withCommas(MAX_ARRAY_BYTES)} bytes.`);
}

/** `0..7` stands for the eight numbers. */
function numbersIn(words: string[], format: LaneFormat): bigint[] {
  const elements: bigint[] = [];
  for (const word of words) {
    const [, first, last] = /^(-?\d{1,15})\.\.(-?\d{1,15})$/.exec(word) ?? [];
    const distance = first ? Number(last) - Number(first) : 0;
    checkLength(elements.length + Math.abs(distance) + 1, format);
    for (const step of range(Math.abs(distance) + 1))
      elements.push(elementIn(first ? String(Number(first) + Math.sign(distance) * step) : word, format));
  }
  return elements;
}

function lettersIn(words: string[]): string[] {
  const letters = words.length > 1 ? words : [...words[0]];
  const bad = letters.find((name) => !isLaneName(name));
  if (bad !== undefined)
    throw new BitloomError(`${quoted(bad)} is not a letter. Give only letters, or only numbers.`);
  if (letters.length > MAX_LETTERS)
    throw new BitloomError(`This is past the limit of ${MAX_LETTERS} letters.`);
  if (new Set(letters).size < letters.length)
    throw new BitloomError(
      'A letter is repeated, but each element needs its own. Text stands between two " marks.',
    );
  return letters;
}

function textIn(literal: string): TypedValue {
  if (!/^"(?:[^"\\]|\\.)*"$/.test(literal)) throw new BitloomError('Text stands between two " marks.');
  const format: LaneFormat = { bits: 8, kind: 'text' };
  const bytes = [...bytesOfLiteral(literal), 0];
  checkLength(bytes.length, format);
  return { format, elements: bytes.map(BigInt), isArray: true };
}

/** Undefined for a value that states no type. */
export function parseTyped(text: string): TypedValue | undefined {
  if (text.trim().startsWith('"')) return textIn(text.trim());
  const [, written, length, list] = TYPED.exec(toPlainText(text)) ?? [];
  if (written === undefined) return undefined;
  const type = ELEMENT_TYPES.find((candidate) => candidate === written.toLowerCase());
  if (!type)
    throw new BitloomError(`${quoted(written)} is not a type. The types are ${eitherOf(ELEMENT_TYPES)}.`);

  const format = formatOfType(type);
  // A list may be pasted from C or Python, with its commas and brackets.
  const words = list.match(/'(?:[^'\\]|\\.)'|[^\s,{}[\]]+/g) ?? [];
  const letters =
    /^[a-z]/i.test(words[0] ?? '') && !SPECIAL_FLOAT.test(words[0] ?? '') ? lettersIn(words) : undefined;
  const given = letters?.map((name) => valueOfName(name, format.bits)) ?? numbersIn(words, format);
  const count = length ? Number(length) : given.length;
  checkLength(count, format);
  if (count < given.length)
    throw new BitloomError(
      `This array has room for ${counted(count, 'element')}, and ${given.length} are given.`,
    );
  return {
    format,
    letters,
    elements: range(count).map((index) => given[index] ?? 0n),
    isArray: length !== undefined,
  };
}
