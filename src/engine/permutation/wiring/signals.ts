import { range } from '../../bits/word.ts';
import { quoted } from '../../text/phrases.ts';
import { DONT_CARE, ZERO } from '../mapping.ts';
import { constantOf, type Values } from './arithmetic.ts';
import { closeOf, isOpening, type Lexeme, mistake, type Span, splitAt } from './lexemes.ts';
import { checkExpansion, checkSize } from './links.ts';
import type { Context } from './types.ts';

/** Expressions of Verilog, VHDL and datasheets that only select and join bits. */

/** One bit of a signal, by its index. A constant has no name, and its index is `ZERO` or `DONT_CARE`. */
export interface Bit {
  name: string;
  index: number;
  at: Span;
}

/** The indices of a signal's leftmost and rightmost bits. */
export type Bounds = [left: number, right: number];

export interface Scope {
  context: Context;
  declared: Map<string, Bounds>;
  parameters: Values;
  /** Filled in while reading: whether the ranges of each signal count up, down or both ways. */
  slopes: Map<string, Set<number>>;
}

const JOINS = [',', '&', '||', '@', '∥', '‖'];
const RANGE_MARKS = [':', 'downto', 'to', 'DOWNTO', 'TO', '..', '...', '…', '+:', '-:'];

function indicesIn(context: Context, at: Span, [left, right]: Bounds): number[] {
  checkExpansion(context, at, Math.abs(left - right) + 1);
  return range(Math.abs(left - right) + 1).map((step) => left + step * Math.sign(right - left));
}

/** `3`, `7:4`, `7 downto 4` or `4 +: 4`. */
export function boundsOf(scope: Scope, part: Lexeme[], at: Span, name = ''): Bounds {
  const isDashed = part.length === 3 && part[1].text === '-' && name === '';
  const mark = isDashed ? 1 : part.findIndex(({ text }) => RANGE_MARKS.includes(text));
  const sides = mark < 0 ? [part, part] : [part.slice(0, mark), part.slice(mark + 1)];
  const [first, second] = sides.map((side) =>
    constantOf(scope.context, side, part[mark] ?? at, scope.parameters),
  );
  const ends = { '+:': [first + second - 1, first], '-:': [first, first - second + 1] }[part[mark]?.text];
  const [left, right] = ends ?? [first, second];
  if (Math.min(left, right) < 0) throw mistake(scope.context, part[0], 'A bit’s index cannot be negative.');
  const [declaredLeft, declaredRight] = scope.declared.get(name) ?? [0, 0];
  return ends && declaredLeft < declaredRight ? [right, left] : [left, right];
}

/** The bits that the inside of `x[9|6:3]` selects. */
export function selected(scope: Scope, name: Span, inside: Lexeme[]): Bit[] {
  const bits: Bit[] = [];
  for (const part of splitAt(inside, '|', ',')) {
    const bounds = boundsOf(scope, part, name, name.text);
    const [low, high] = (scope.declared.get(name.text) ?? [0, Infinity]).toSorted(
      (one, other) => one - other,
    );
    const stray = bounds.find((index) => index < low || index > high);
    if (stray !== undefined)
      throw mistake(
        scope.context,
        part[0],
        `Bit ${stray} is out of range: ${quoted(name.text)} is declared with bits ${low} to ${high}.`,
      );
    if (bounds[0] !== bounds[1])
      scope.slopes.set(
        name.text,
        (scope.slopes.get(name.text) ?? new Set<number>()).add(Math.sign(bounds[1] - bounds[0])),
      );
    for (const index of indicesIn(scope.context, part[0], bounds))
      bits.push({ name: name.text, index, at: part[0] });
    checkSize(scope.context, part[0], bits.length);
  }
  return bits;
}

function constantBits({ context }: Scope, at: Span, digits: string, count: number): Bit[] {
  const isDontCare = /^[xz?-]+$/i.test(digits);
  if (!isDontCare && !/^0+$/.test(digits))
    throw mistake(context, at, 'This constant sets a bit to 1. A wiring can only move bits or clear them.');
  checkExpansion(context, at, count);
  return range(count).map(() => ({ name: '', index: isDontCare ? DONT_CARE : ZERO, at }));
}

const textOf = (lexemes: Lexeme[]) => lexemes.map(({ text }) => text).join('');

/** `4'b0`, `'0'`, `"000"` or `x"0"`, and how many lexemes it takes. */
function constantAt(scope: Scope, lexemes: Lexeme[], at: number): [Bit[], number] | undefined {
  const first = lexemes[at];
  const [, size, digits] = /^(\d+)'s?[bdho](.+)$/i.exec(first.text) ?? [];
  if (size) return [constantBits(scope, first, digits.replaceAll('_', ''), Number(size)), 1];
  if (/^[01]+$/.test(first.text)) return [constantBits(scope, first, first.text, first.text.length), 1];
  const start = /^[xb]$/i.test(first.text) ? at + 1 : at;
  const quote = lexemes[start]?.text;
  if (quote !== '"' && quote !== "'") return undefined;
  const inside = lexemes.slice(start + 1, start + 66);
  const length = inside.findIndex(({ text }) => text === quote);
  if (length < 1) return undefined;
  const quotedDigits = textOf(inside.slice(0, length));
  const count = quotedDigits.length * (/^x$/i.test(first.text) ? 4 : 1);
  return [constantBits(scope, first, quotedDigits, count), start - at + length + 2];
}

/** `{<<8{x}}` reverses the order of the bytes of x. */
function streamed(bits: Bit[], slice: number): Bit[] {
  return range(Math.ceil(bits.length / slice)).flatMap((turn) =>
    bits.slice(Math.max(0, bits.length - (turn + 1) * slice), bits.length - turn * slice),
  );
}

/** VHDL's `(3 downto 0 => x(7))` repeats a bit, and `(1 => x(0), 0 => x(1))` places each. */
function aggregate(scope: Scope, inside: Lexeme[]): Bit[] {
  const placed = splitAt(inside, ',').flatMap((part) => {
    const [choice, value = []] = splitAt(part, '=>');
    const bits = bitsOf(scope, value);
    const indices = selected(scope, { text: ' ', offset: inside[0].offset }, choice);
    if (bits.length !== 1 && bits.length !== indices.length)
      throw mistake(scope.context, choice[0], 'The two sides of this => have different widths.');
    return indices.map(({ index }, at) => ({ index, bit: bits[at] ?? bits[0] }));
  });
  placed.sort((one, other) => other.index - one.index);
  if (placed.some(({ index }, at) => index !== placed[0].index - at))
    throw mistake(scope.context, inside[0], 'This aggregate repeats an index or leaves one out.');
  return placed.map(({ bit }) => bit);
}

function bracketed(scope: Scope, open: Lexeme, inside: Lexeme[]): Bit[] {
  if (open.text === '(' && splitAt(inside, '=>').length > 1) return aggregate(scope, inside);
  const brace = inside.findIndex(({ text }) => text === '{');
  const head = inside.slice(0, Math.max(0, brace));
  const hasCount = open.text === '{' && brace > 0 && splitAt(head, ',').length === 1;
  if (!hasCount || closeOf(inside, brace) !== inside.length - 1) return bitsOf(scope, inside);
  const bits = bitsOf(scope, inside.slice(brace));
  const countIn = (lexemes: Lexeme[]) => constantOf(scope.context, lexemes, open, scope.parameters);
  if (head[0].text === '>>') return bits;
  if (head[0].text === '<<') {
    const slice = head.length === 1 ? 1 : head[1].text === 'byte' ? 8 : countIn(head.slice(1));
    return streamed(bits, Math.max(1, slice));
  }
  const count = countIn(head);
  checkExpansion(scope.context, head[0], count * Math.max(1, bits.length));
  return range(count).flatMap(() => bits);
}

function termAt(scope: Scope, lexemes: Lexeme[], at: number): [Bit[], number] {
  const constant = constantAt(scope, lexemes, at);
  if (constant) return constant;
  const first = lexemes[at];
  const open = first.kind === 'word' ? at + 1 : at;
  if (lexemes[open] && isOpening(lexemes[open]) && (open === at || lexemes[open].text !== '{')) {
    const close = closeOf(lexemes, open);
    if (close < 0)
      throw mistake(
        scope.context,
        lexemes[open],
        `This ${quoted(lexemes[open].text)} is never closed. Is the text cut off?`,
      );
    const inside = lexemes.slice(open + 1, close);
    // Chisel's Cat starts at the top. Amaranth's, which selects with square brackets, starts at bit 0.
    const isCat = first.text === 'Cat' && !inside.some(({ text }) => text === '[');
    const isCast = isCat || /^(?:std_u?logic_vector|unsigned)$/i.test(first.text);
    return [
      open === at || isCast ? bracketed(scope, lexemes[open], inside) : selected(scope, first, inside),
      close + 1 - at,
    ];
  }
  const bounds = scope.declared.get(first.text);
  if (bounds)
    return [
      indicesIn(scope.context, first, bounds).map((index) => ({ name: first.text, index, at: first })),
      1,
    ];
  const fault =
    first.kind === 'word' && !/^(?:not|and|or|xor|when)$/i.test(first.text)
      ? `has no known width. Declare it, or write its range, as in ${first.text.slice(0, 20)}[7:0]`
      : 'does more than move bits. Only selections, concatenations and zeros are read';
  throw mistake(scope.context, first, `${quoted(first.text)} ${fault}.`);
}

/** The bits of an expression, the leftmost first. */
export function bitsOf(scope: Scope, lexemes: Lexeme[]): Bit[] {
  const bits: Bit[] = [];
  for (let at = 0; at < lexemes.length; ) {
    const [own, length] = termAt(scope, lexemes, at);
    for (const bit of own) bits.push(bit);
    checkSize(scope.context, lexemes[at], bits.length);
    at += length;
    // After a Verilog selection, & is a gate.
    const isGate = lexemes[at]?.text === '&' && lexemes[at - 1].text === ']';
    if (isGate || !JOINS.includes(lexemes[at]?.text)) continue;
    if (++at === lexemes.length)
      throw mistake(scope.context, lexemes[at - 1], 'Nothing follows this. Is the text cut off?');
  }
  return bits;
}

export function checkOneInput(context: Context, bits: Bit[]): void {
  const named = bits.filter(({ name }) => name !== '');
  const other = named.find(({ name }) => name !== named[0].name);
  if (!other) return;
  const names = `${quoted(named[0].name)} and ${quoted(other.name)}`;
  throw mistake(
    context,
    other.at,
    `A wiring has one input, but this takes bits from ${names}. Number them as one word.`,
  );
}
