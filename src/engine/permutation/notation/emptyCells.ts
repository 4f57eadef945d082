import { notWorkedOut } from './expressions.ts';
import type { Row } from './rows.ts';
import { endOf, errorAtOffset, isCell, linesOf, notANumber, type Source, type Token } from './tokens.ts';

/** A permutation's own check would catch a lost entry. A mapping has none, so whatever may be one is refused. */

const ADVICE = 'Write z for a zero or x for don’t-care';
const MARK_NAMES: Record<string, string> = {
  ',': 'comma',
  ';': 'semicolon',
  '|': 'bar',
  '&': '&',
  '/': 'slash',
  '\t': 'tab',
};
const MARKS = /[,;|&/]/g;
/** What people write in a cell that has no number. None of these leaves a token. */
const PLACEHOLDER = /(?<=^|[\s,;|&[({])(?:-+|\.|\*|""|'')(?=$|[\s,;|&\])}])/g;

interface Stretch {
  start: number;
  end: number;
}

function missing(source: Source, mark: number, side: 'before' | 'after') {
  const name = MARK_NAMES[source.text[mark] === '\t' ? '\t' : source.content[mark]];
  return errorAtOffset(
    source,
    mark,
    `An entry is missing ${side} this ${name}. ${ADVICE}, or remove the ${name}.`,
  );
}

function offsetsOf(pattern: RegExp, text: string, { start, end }: Stretch): number[] {
  return Array.from(text.slice(start, end).matchAll(pattern), ({ index }) => start + index);
}

function gapsBetween(entries: Token[]): Stretch[] {
  return entries.slice(1).map((entry, index) => ({ start: endOf(entries[index]), end: entry.offset }));
}

function checkNoPlaceholder(source: Source, { start, end }: Stretch): void {
  const [offset] = offsetsOf(PLACEHOLDER, source.content, { start, end });
  if (offset !== undefined) throw errorAtOffset(source, offset, `This mark is not an entry. ${ADVICE}.`);
}

/** Code may end a list with a comma, and may break its lines anywhere. `inside` are the tokens between its brackets. */
export function checkArrayIsFull(source: Source, inside: Token[]): void {
  const [start, end] = [inside[0].offset, endOf(inside[inside.length - 1])];
  const offsets = (pattern: RegExp) => offsetsOf(pattern, source.content, { start, end });
  checkNoPlaceholder(source, { start, end });
  const [empty] = offsets(/[,;](?<=(?:^|[,;[({])\s*.)/g);
  if (empty !== undefined) throw missing(source, empty, 'before');
  // Rust writes four sevens as [7; 4], and Verilog as {4{7}}.
  const isRepeat = inside.length === 2 && offsets(/;/g).length === 1;
  const hasCommas = inside.some(({ kind }) => kind === 'comma');
  const [operator] = offsets(isRepeat ? /;/g : hasCommas ? /[/|&]|(?<=\d)[{(]/g : /(?<=\d)[{(]/g);
  if (operator !== undefined) throw notWorkedOut(source, operator);
}

/** The separators at the two ends of a row, beyond its frame and the one after its label. */
interface Ends {
  leading: number[];
  trailing: number[];
  entries: number;
}

function lineAround({ content }: Source, { label, numbers }: Row): Stretch {
  const lastLabel = label.findLast(({ kind }) => kind !== 'comma');
  const end = content.indexOf('\n', numbers[numbers.length - 1].offset);
  return {
    start: lastLabel ? endOf(lastLabel) : content.lastIndexOf('\n', numbers[0].offset) + 1,
    end: end < 0 ? content.length : end,
  };
}

/** Tabs separate cells only where nothing else does. Otherwise they line up the text. */
function isTabbed({ text, content }: Source, gaps: Stretch[]): boolean {
  const hasOnlyTabs = (gap: Stretch) =>
    offsetsOf(/\t/g, text, gap).length > 0 && offsetsOf(MARKS, content, gap).length === 0;
  return gaps.length > 0 && gaps.every(hasOnlyTabs);
}

function checkedRow(source: Source, row: Row, usesTabs: boolean): Ends {
  const { label, numbers } = row;
  const marksIn = (stretch: Stretch) =>
    usesTabs ? offsetsOf(/\t/g, source.text, stretch) : offsetsOf(MARKS, source.content, stretch);
  const line = lineAround(source, row);
  for (const gap of gapsBetween(numbers)) {
    const marks = marksIn(gap);
    if (marks.length > 1) throw missing(source, marks[1], 'before');
  }
  const first = { start: line.start, end: numbers[0].offset };
  const last = { start: endOf(numbers[numbers.length - 1]), end: line.end };
  // A dash or a star in front may be a bullet, and a full stop behind ends the sentence.
  const isSentence = /^ ?\.\s*$/.test(source.content.slice(last.start, last.end));
  checkNoPlaceholder(source, { start: first.end, end: isSentence ? last.start : last.end });

  const [leading, trailing] = [first, last].map(marksIn);
  const isBar = (mark?: number) => mark !== undefined && source.content[mark] === '|';
  const isFramed = isBar(leading[0]) && isBar(trailing.at(-1));
  const endsStatement =
    source.content[trailing[0]] === ';' &&
    trailing.length === 1 &&
    !source.content.slice(first.end, last.start).includes(';');
  const hasComment = usesTabs && source.text.slice(last.start, last.end).trim() !== '';
  return {
    leading: leading.slice(isFramed || label.length > 0 ? 1 : 0),
    trailing: trailing.slice(
      isFramed ? 1 : 0,
      (endsStatement && numbers.length > 1) || hasComment ? 0 : undefined,
    ),
    entries: numbers.length,
  };
}

/** Columns that are empty in every one of several rows are a spreadsheet's margin. */
function checkEnds(source: Source, rows: Ends[]): void {
  const marginOf = (end: 'leading' | 'trailing') =>
    rows.length > 1 ? Math.min(...rows.map((row) => row[end].length)) : 0;
  const [left, right] = [marginOf('leading'), marginOf('trailing')];
  for (const [index, { leading, trailing, entries }] of rows.entries()) {
    if (leading.length > left) throw missing(source, leading[left], 'before');
    if (trailing.length === right) continue;
    // A long list may have a comma at each line break. A table's row has as many cells as a full one.
    const fillsARow = rows.some((other) => other.trailing.length === right && other.entries === entries + 1);
    const isLineBreak = trailing.length === 1 && index < rows.length - 1 && !fillsARow;
    if (!isLineBreak) throw missing(source, trailing[right], 'after');
  }
}

/** In a single column, an empty cell is an empty line. Text that is double-spaced throughout has none. */
function checkColumn(source: Source, entries: Token[]): void {
  const emptyLines = gapsBetween(entries).map((gap) =>
    offsetsOf(/\n(?=[ \t,;"|–—-]*\r?\n)/g, source.text, gap),
  );
  const usual = Math.min(...emptyLines.map(({ length }) => length));
  const extra = emptyLines.find(({ length }) => length > usual);
  if (extra)
    throw errorAtOffset(
      source,
      extra[0] + 1,
      `This line of the column is empty. ${ADVICE}, or remove the line.`,
    );
}

/** `NaN,7` is a row with a slip in it, although `Table 7` is a title. */
function checkNoRowSkipped(source: Source, rows: Row[]): void {
  const read = new Set(rows.flatMap(({ numbers }) => numbers));
  for (const line of linesOf(source.tokens)) {
    const [word, number, more] = line.filter(isCell);
    if (more || word?.kind !== 'word' || number?.kind !== 'number' || read.has(number)) continue;
    if (/[,;|&\t]/.test(source.text.slice(endOf(word), number.offset))) throw notANumber(source, word);
  }
}

/** Returns whether the table has an empty last column, which the user should hear about. */
export function checkTableIsFull(source: Source, rows: Row[]): boolean {
  checkNoRowSkipped(source, rows);
  const usesTabs = isTabbed(
    source,
    rows.flatMap(({ numbers }) => gapsBetween(numbers)),
  );
  const ends = rows.map((row) => checkedRow(source, row, usesTabs));
  checkEnds(source, ends);
  if (rows.every(({ numbers }) => numbers.length === 1))
    checkColumn(
      source,
      rows.map(({ numbers }) => numbers[0]),
    );
  return ends.every(({ trailing }) => trailing.length > 0);
}
