import { parseWord } from '../bits/literal.ts';
import { field, formatWord, fromBits, range } from '../bits/word.ts';
import { BitloomError } from '../errors.ts';
import { numberIn } from '../subwords/arithmetic.ts';
import type { Span } from '../subwords/layout.ts';
import { laneOf, parseLaneValue, withLane } from '../subwords/layout.ts';
import { counted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';

/** Words as users write them, and as lanes of numbers. */

export const signOf = (isSigned: boolean) => (isSigned ? 'signed' : 'unsigned');
export const hexOf = (word: bigint, width: number) => formatWord(word, width, 'hex');

export function valuesIn(word: bigint, lanes: readonly Span[], isSigned: boolean): bigint[] {
  return lanes.map((lane) => numberIn(laneOf(word, lane), lane.bits, signOf(isSigned)));
}

/** Each value is kept modulo its lane. */
export function packed(values: readonly (bigint | number)[], lanes: readonly Span[]): bigint {
  return lanes.reduce((word, lane, index) => withLane(word, lane, BigInt(values[index] ?? 0)), 0n);
}

/** One number is the whole word. Several are its lanes, from the left. */
export function parseOperand(text: string, width: number, lanes: readonly Span[], isSigned: boolean): bigint {
  const numbers = toPlainText(text)
    .split(/[\s,]+/)
    .filter(Boolean);
  if (numbers.length <= 1) return parseWord(text, width);
  if (numbers.length > lanes.length)
    throw new BitloomError(`There are ${numbers.length} numbers here, for ${counted(lanes.length, 'lane')}.`);
  return packed(
    numbers.reverse().map((number, lane) => parseLaneValue(number, lanes[lane].bits, signOf(isSigned))),
    lanes,
  );
}

export const isInDigits = (text: string) => /^[\s_]*[01T][01T\s_]*$/i.test(text);

/** Lowest first. */
export function digitsIn(bits: bigint, minus: bigint, width: number): number[] {
  return range(width).map((place) => Number(field(bits, place, 1)) * (field(minus, place, 1) ? -1 : 1));
}

export function planesOf(digits: readonly number[]): { bits: bigint; minus: bigint } {
  return { bits: fromBits(digits.map(Math.abs)), minus: fromBits(digits.map((digit) => Number(digit < 0))) };
}

export function formatDigits(digits: readonly number[]): string {
  return digits
    .map((digit) => 'T01'[digit + 1])
    .reverse()
    .join('');
}

export function parseDigits(text: string, width: number): { bits: bigint; minus: bigint } {
  const digits = Array.from(text.replace(/[\s_]/g, '').toUpperCase(), (digit) => 'T01'.indexOf(digit) - 1);
  if (digits.length > width)
    throw new BitloomError(`There are ${digits.length} digits here, and the word holds ${width}.`);
  return planesOf(digits.reverse());
}

export function valuesOfDigits(bits: bigint, minus: bigint, lanes: readonly Span[]): bigint[] {
  return lanes.map((lane) => laneOf(bits, lane) - 2n * laneOf(bits & minus, lane));
}
