import { BitloomError, type Place, placeIn } from '../../errors.ts';
import { counted } from '../../text/phrases.ts';
import { toPlainText } from '../../text/plain.ts';

/** Finds an ASCII diagram in a text, and cuts it into rows and cells, without yet asking what they mean. */

/** A line of the diagram, from its left edge on. */
export interface Line {
  text: string;
  /** Of that edge, in the user's text. */
  offset: number;
}

export interface Cell {
  /** The columns of its two edges. */
  left: number;
  right: number;
  /** Its text on each line. */
  lines: string[];
  /** Whether it has a broken edge or none, which is how a variable length is drawn. */
  isOpen: boolean;
  place: () => Place;
}

export interface Row {
  cells: Cell[];
  /** The rule above it, which may have gaps. */
  rule: string;
}

export interface Grid {
  rows: Row[];
  /** The numbers above the diagram, if any. */
  ruler: number[];
  /** The column of the middle of each. */
  rulerColumns: number[];
  rules: string[];
  /** The user's lines below the diagram. */
  below: string[];
  place: () => Place;
}

export const FULL_RULE = /\+[-=][-=+]*\+/;
const MAX_LINES = 1000;
const EDGE = /[|+:~/\\.!]/;

export const plainDiagram = (text: string) =>
  toPlainText(text.replace(/[─━═]/g, '-').replace(/[┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬╭╮╰╯]/g, '+'));

const isRule = (text: string) => text.startsWith('+') || /\+[-=][-=+]/.test(text);

/** At least 8 numbers that count up or down, in full or by their last digits. */
export function isBitRuler(numbers: number[], least = 8): boolean {
  const stepsBy = (step: number) =>
    numbers.slice(1).every((number, index) => (number - numbers[index] - step) % 10 === 0);
  return numbers.length >= least && (stepsBy(1) || stepsBy(-1));
}

function numbersIn(line: string): number[] {
  const bare = line.replace(/^[\s*#;/>]*(?:bits?:?)?/i, '');
  return /^[\d\s|]*$/.test(bare) ? (bare.match(/\d+/g) ?? []).map(Number) : [];
}

function cellsOf(lines: Line[], width: number, source: string): Cell[] {
  const edgesOf = ({ text }: Line) =>
    Array.from(text.slice(0, width + 1).matchAll(/[|!](?<!\[[\d:|]{1,40})/g), ({ index }) => index).filter(
      (column) => column > 0,
    );
  const edges = lines.map(edgesOf).reduce((most, own) => (own.length > most.length ? own : most));
  for (const line of lines) {
    const stray = edgesOf(line).find((column) => !edges.includes(column));
    // A right edge that is a little too far out is common, and harmless.
    if (stray !== undefined && stray !== width)
      throw new BitloomError(
        'This edge is not in line with the one above or below it.',
        placeIn(source, line.offset + stray, 1),
      );
  }
  const end = edges.at(-1) ?? 0;
  const rest = lines.map(({ text }) => text.slice(end + 1).trim());
  const isUnclosed = end < width && (end === 0 || rest.some((text) => text !== ''));
  const isBroken = lines.some(({ text }) => !/^[|!]/.test(text));
  return [...edges, ...(isUnclosed ? [width] : [])].map((right, index, all) => {
    const left = all[index - 1] ?? 0;
    const isLast = index === all.length - 1;
    const hasBrokenEnd = lines.some(({ text }) => /[:~/\\.]/.test(text[right] ?? ''));
    const isOverlong = lines.some(({ text }) => /^ ?\|/.test(text.slice(width + 1)));
    return {
      ...{ left, right },
      lines: lines.map(({ text }) => text.slice(left + 1, right).trim()),
      isOpen: (isLast && (hasBrokenEnd || (isUnclosed && !isOverlong))) || (index === 0 && isBroken),
      place: () => placeIn(source, lines[0].offset + left, right - left + 1),
    };
  });
}

export function gridOf(source: string): Grid {
  const plain = plainDiagram(source);
  const all = Array.from(plain.matchAll(/^.*$/gm), ({ 0: text, index }) => ({
    text: text.trimEnd(),
    offset: index,
  })).filter(({ text }) => text !== '');
  const first = all.findIndex(({ text }) => FULL_RULE.test(text));
  const column = all[first].text.search(FULL_RULE);
  // A diagram may stand in a comment, and a line may have lost its indent.
  const margin = all[first].text.slice(0, column).includes('//') ? /^ *\/\/[/!]? */ : /^[ *#;>]*/;
  const lines: Line[] = [];
  // The top rule may have been left out of the copy.
  let top = first;
  while (top > 0 && all[top - 1].text[column] === '|' && numbersIn(all[top - 1].text).length === 0) top--;
  let at = top;
  for (; at < all.length; at++) {
    const { text, offset } = all[at];
    const indent = margin.exec(text)?.[0].length ?? 0;
    const left = EDGE.test(text[indent] ?? '') ? indent : column;
    const line = { text: text.slice(left), offset: offset + left };
    if (!EDGE.test(line.text[0] ?? '') || /^\W*\*\/$/.test(text)) break;
    const isClosed = (own = '') => /^\+[-=+]+$/.test(own);
    if (isClosed(line.text) && isClosed(lines.at(-1)?.text)) break;
    lines.push(line);
  }
  const rules = lines.map(({ text }) => text).filter(isRule);
  const width =
    rules.reduce((widest, rule) => Math.max(widest, /^[-=+ ]*\+/.exec(rule)?.[0].length ?? 0), 0) - 1;
  const place = () => placeIn(source, all[first].offset + column, Math.max(1, width));
  if (width < 2 || width > 400)
    throw new BitloomError('A row of a diagram is from 3 to 400 characters wide.', place());
  if (lines.length > MAX_LINES)
    throw new BitloomError(`This diagram is past the limit of ${counted(MAX_LINES, 'line')}.`, place());
  const above = all[top - 1]?.text ?? '';
  let ruler = numbersIn(above);
  const rulerColumns = Array.from(
    above.matchAll(/\d+/g),
    ({ 0: digits, index }) => index + (digits.length - 1) / 2 - column,
  );
  const rows: Row[] = [];
  let [pending, rule]: [Line[], string] = [[], ''];
  for (const line of [...lines, { text: '+', offset: 0 }]) {
    if (isBitRuler(numbersIn(line.text))) ruler = numbersIn(line.text);
    else if (!isRule(line.text)) pending.push(line);
    else {
      if (pending.length > 0) rows.push({ cells: cellsOf(pending, width, source), rule });
      [pending, rule] = [[], line.text];
    }
  }
  return {
    rows,
    ruler,
    rulerColumns,
    rules,
    place,
    below: all.slice(at).map(({ text, offset }) => source.slice(offset, offset + text.length)),
  };
}
