import { DONT_CARE, ZERO } from '../mapping.ts';
import { linesIn, numberOf, type Span, spansIn } from './lexemes.ts';
import type { Port } from './links.ts';
import { noInputValue } from './phrases.ts';
import type { Context } from './types.ts';

/** The rows and cells of a table from a spreadsheet, Markdown, LaTeX or plain text. */

export function trimmed({ text, offset }: Span): Span {
  const start = text.search(/[^\s"'*`]|$/);
  let end = text.length;
  while (end > start && /[\s"'*`]/.test(text[end - 1])) end--;
  return { text: text.slice(start, end), offset: offset + start };
}

/** The lines that are neither blank nor rules. */
export function rowsOf({ body }: Context): Span[] {
  return linesIn(body.content).filter(({ text }) => /[\p{L}\d]/u.test(text));
}

/** The mark between a row's cells, or a space. Plain text has lost its tabs, so they are looked for in the user's. */
export function separatorOf({ text }: Context, row: Span): string {
  const own = trimmed(row);
  if (text.slice(own.offset, own.offset + own.text.length).includes('\t') && !own.text.includes('|'))
    return '\t';
  return ['|', '&', ';', ','].find((mark) => row.text.includes(mark)) ?? ' ';
}

/** Empty cells are kept, except for those outside a frame of bars. */
export function cellsOf(context: Context, row: Span, separator: string): Span[] {
  if (separator === ' ')
    return spansIn(row, /\{[^{}]{0,400}\}|(?:\b(?:bit|pin|port) (?=\d))?[^\s,]+(?:, ?\d+)*/gi).map(trimmed);
  const marks = separator === '\t' ? context.text : context.body.content;
  const cells: Span[] = [];
  let [start, isEnclosed] = [0, false];
  for (let at = 0; at <= row.text.length; at++) {
    if (/["{}]/.test(row.text[at] ?? ''))
      isEnclosed = row.text[at] === '"' ? !isEnclosed : row.text[at] === '{';
    if (at < row.text.length && (isEnclosed || marks[row.offset + at] !== separator)) continue;
    cells.push(trimmed({ text: row.text.slice(start, at), offset: row.offset + start }));
    start = at + 1;
  }
  const isFramed = separator === '|' && cells[0].text === '' && cells[cells.length - 1].text === '';
  return isFramed ? cells.slice(1, -1) : cells;
}

const PORT = /^(?:[\p{L}_]{1,20}?[ _[(]?)??(0x[\da-f]+|0b[01]+|\d+)(?:\.0+)?[\])]?$/iu;

function portOf(span: Span): Port | undefined {
  const blank = /^-+$/.test(span.text) ? DONT_CARE : span.text === '-1' ? ZERO : noInputValue(span.text);
  if (blank !== undefined) return { ...span, value: blank };
  const digits = PORT.exec(span.text)?.[1];
  return digits === undefined ? undefined : { ...span, value: numberOf({ ...span, text: digits }) };
}

/** `5`, `P5`, `bit 5`, `z` or `{0, 5, 6}`. Undefined for anything else. */
export function portsIn(cell: Span): Port[] | undefined {
  const only = portOf(cell);
  if (only) return [only];
  const ports = spansIn(cell, /[^\s,{}]+/g)
    .filter(({ text }) => text !== 'and')
    .map(portOf);
  return ports.length > 0 && ports.every((port) => port !== undefined) ? ports : undefined;
}
