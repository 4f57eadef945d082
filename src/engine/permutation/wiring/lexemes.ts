import { BitloomError, placeIn } from '../../errors.ts';
import { counted } from '../../text/phrases.ts';

/** A piece of the text, with its place. */
export interface Span {
  text: string;
  offset: number;
}

/** Unlike the tokens of a list, lexemes keep every mark, since arrows, formulas and code need them. */
export interface Lexeme extends Span {
  kind: 'number' | 'word' | 'mark' | 'newline';
}

export function mistake(source: { text: string }, at: Span, message: string): BitloomError {
  return new BitloomError(message, placeIn(source.text, at.offset, at.text.length));
}

const NUMBER = String.raw`\d*'s?[bdho][\da-fxz?_]+|0x[\da-f_]+[ul]{0,3}|0b[01_]+|\$[\da-f]+\b|\d+(?:u?l{1,2}\b|u\b)?`;
const WORD = String.raw`[\p{L}_][\p{L}\d_]*`;
const MARK = String.raw`<-{1,4}>|<=>|[-=~]{1,4}>|<-{1,4}|<=|>=|:=|<<|>>|\.{2,3}|[-+]:|\*\*|\|\||\S`;
const LEXEME = new RegExp(`(${NUMBER})|(${WORD})|(\n)|${MARK}`, 'giu');

/** Generous room for names, punctuation and prose, so that only hopeless text is refused unread. */
const MAX_LEXEMES_FOR_A_BIT = 120;
const MAX_NESTING = 32;

function kindOf([, number, word, newline]: RegExpExecArray): Lexeme['kind'] {
  if (number) return 'number';
  if (word) return 'word';
  return newline ? 'newline' : 'mark';
}

export function lex(content: string, maxBits: number, start = 0): Lexeme[] {
  const lexemes: Lexeme[] = [];
  for (const match of content.matchAll(LEXEME)) {
    lexemes.push({ kind: kindOf(match), text: match[0], offset: start + match.index });
    if (lexemes.length > MAX_LEXEMES_FOR_A_BIT * maxBits)
      throw new BitloomError(`The text holds far more entries than the limit of ${counted(maxBits, 'bit')}.`);
  }
  return lexemes;
}

const RADIXES: Record<string, number> = { b: 2, o: 8, d: 10, h: 16, x: 16, $: 16 };

/** Leading zeros are decimal, never octal. */
export function numberOf({ text }: Span): number {
  if (/^\d+$/.test(text)) return Number(text);
  const [, base = 'd', digits = ''] =
    /^(?:(?:\d*'s?(?=[bdho])|0(?=[xb])|(?=\$))(.))?([\da-f_]+)[ul]*$/.exec(text.toLowerCase()) ?? [];
  return Number.parseInt(digits.replaceAll('_', ''), RADIXES[base]);
}

export const isOpening = ({ text }: Span) => text === '(' || text === '[' || text === '{';
export const isClosing = ({ text }: Span) => text === ')' || text === ']' || text === '}';

export function checkNesting(source: { text: string }, lexemes: readonly Lexeme[]): void {
  let depth = 0;
  for (const lexeme of lexemes) {
    if (isClosing(lexeme)) depth = Math.max(0, depth - 1);
    if (isOpening(lexeme) && ++depth > MAX_NESTING)
      throw mistake(source, lexeme, `Brackets are nested past the limit of ${MAX_NESTING} levels.`);
  }
}

/** The index of the bracket that closes the one at `open`, or −1. */
export function closeOf(lexemes: readonly Lexeme[], open: number): number {
  let depth = 0;
  for (let index = open; index < lexemes.length; index++) {
    if (isOpening(lexemes[index])) depth++;
    if (isClosing(lexemes[index]) && --depth === 0) return index;
  }
  return -1;
}

/** Splits at the separators that stand outside all brackets. */
export function splitAt(lexemes: readonly Lexeme[], ...separators: string[]): Lexeme[][] {
  const parts: Lexeme[][] = [[]];
  let depth = 0;
  for (const lexeme of lexemes) {
    if (isOpening(lexeme)) depth++;
    if (isClosing(lexeme)) depth = Math.max(0, depth - 1);
    if (depth === 0 && separators.includes(lexeme.text)) parts.push([]);
    else parts[parts.length - 1].push(lexeme);
  }
  return parts;
}

export function inOneLine(lexemes: readonly Lexeme[]): Lexeme[] {
  return lexemes.filter(({ kind }) => kind !== 'newline');
}

/** The user's text from the first of these spans to the last. */
export function spanOf(source: { text: string }, spans: readonly Span[]): Span {
  const [{ offset }, last] = [spans[0], spans[spans.length - 1]];
  return { text: source.text.slice(offset, last.offset + last.text.length), offset };
}

/** The matches of a global pattern in a span. */
export function spansIn({ text, offset }: Span, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), (match) => ({ text: match[0], offset: offset + match.index }));
}

/** The lines that are not blank. */
export function linesIn(content: string): Span[] {
  return spansIn({ text: content, offset: 0 }, /.+/g).filter(({ text }) => text.trim() !== '');
}
