import { sum } from 'd3-array';
import { readInteger } from '../bits/literal.ts';
import { field, ones, toLanes } from '../bits/word.ts';
import { BitloomError } from '../errors.ts';
import { quoted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';
import { boundsOf, formatNumber } from './arithmetic.ts';
import type { Sign } from './meaning.ts';

/** Where a word's lanes lie, and how their values are read and changed. */

export function widthOf(lanes: readonly Span[]): number {
  return sum(lanes, ({ bits }) => bits);
}

export function isEven(lanes: readonly Span[]): boolean {
  return lanes.every(({ bits }) => bits === lanes[0].bits);
}

/** `boundaries` are the bits at which lanes start, but for bit 0. */
export function lanesBetween(boundaries: readonly number[], width: number): Span[] {
  const starts = [...new Set([0, ...boundaries])]
    .filter((bit) => bit < width)
    .sort((one, other) => one - other);
  return starts.map((from, lane) => ({ from, bits: (starts[lane + 1] ?? width) - from }));
}

export function evenLanes(width: number, laneBits: number): Span[] {
  return lanesBetween(
    Array.from({ length: Math.ceil(width / laneBits) }, (_, lane) => lane * laneBits),
    width,
  );
}

export function checkWordWidth(width: number): void {
  if (width > MAX_WORD_BITS)
    throw new BitloomError(`These lanes come to ${width} bits, past the limit of ${MAX_WORD_BITS}.`);
}

export function parseLayout(text: string): Span[] {
  const words = toPlainText(text)
    .split(/[\s,:+/-]+/)
    .filter(Boolean);
  const bad = words.find((word) => !/^0*[1-9]\d*$/.test(word));
  if (words.length === 0 || bad !== undefined) {
    const cause = bad === undefined ? 'There are no lanes here.' : `${quoted(bad)} is not a number of bits.`;
    throw new BitloomError(`${cause} Write each lane’s width, like 5-6-5.`);
  }
  const widths = words.map(Number).reverse();
  const width = sum(widths);
  checkWordWidth(width);
  return widths.map((bits, lane) => ({
    bits,
    from: sum(widths.slice(0, lane)),
  }));
}

export function formatLayout(lanes: readonly Span[]): string {
  return lanes
    .map(({ bits }) => bits)
    .reverse()
    .join('-');
}

export function laneOf(word: bigint, { from, bits }: Span): bigint {
  return field(word, from, bits);
}

export function withLane(word: bigint, { from, bits }: Span, value: bigint): bigint {
  return (word & ~(ones(bits) << BigInt(from))) | (BigInt.asUintN(bits, value) << BigInt(from));
}

/** Hex and binary give the lane's bits, whatever its sign. */
export function parseLaneValue(text: string, bits: number, sign: Sign): bigint {
  const plain = toPlainText(text).trim();
  const value = readInteger(plain);
  const [min, max] = boundsOf(bits, sign);
  const isBits = /^0[xb]/i.test(plain) && value !== undefined && value <= ones(bits);
  if (value !== undefined && (isBits || (value >= min && value <= max))) return value;
  const cause =
    value === undefined
      ? `${quoted(plain)} is not a whole number.`
      : `${formatNumber(value).slice(0, 40)} does not fit.`;
  const fitsAsBits = value !== undefined && value > max && value <= ones(bits);
  const advice = fitsAsBits ? ` The same bits are ${formatNumber(BigInt.asIntN(bits, value))}.` : '';
  throw new BitloomError(
    `${plain === '' ? '' : `${cause} `}This ${sign} ${bits}-bit lane holds ${formatNumber(min)} to ${max}.${advice}`,
  );
}

export interface Span {
  from: number;
  bits: number;
}

export const MAX_WORD_BITS = 256;

/** A word's lanes as unsigned numbers, the leftmost first. */
export function lanesFromLeft(word: bigint, width: number, laneBits: number): number[] {
  return toLanes(word, width, laneBits).map(Number).reverse();
}
