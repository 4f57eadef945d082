import type { CellView } from '../../drawing/data.ts';
import { hexDigits, range, toLanes } from '../../engine/bits/word.ts';
import type { Word, WordsAttempt } from '../../engine/exercises/types.ts';
import type { RegisterRow, RegistersFigure } from '../../figures/registers/data.ts';

const MAX_CELLS = 32;
const MAX_ROWS = 10;
/** The hex digits that fit across the picture, with room between the cells. */
const MAX_DIGITS = 64;

const isNumber = ({ isArray, elements, bits }: Word) =>
  !isArray && elements.length === 1 && bits > 1 && (typeof elements[0] === 'bigint' || elements[0] === '?');

/** A word too wide for a cell to each bit is cut into bytes, or into wider pieces. */
function cellBitsFor(words: Word[]): number {
  const widest = Math.max(1, ...words.filter(isNumber).map(({ bits }) => bits));
  return widest <= MAX_CELLS ? 1 : Math.max(8, widest / MAX_CELLS);
}

function cellsOfNumber({ bits, elements: [value] }: Word, cellBits: number): CellView[] {
  const count = Math.ceil(bits / cellBits);
  if (typeof value === 'string') return range(count).map(() => ({ text: value }));
  return toLanes(value, count * cellBits, cellBits).map((lane) => ({ text: hexDigits(lane, cellBits) }));
}

function rowOf(word: Word, cellBits: number): RegisterRow {
  const { name, role, bits, elements, isArray, wrong } = word;
  const look = role === 'given' ? 'solid' : 'outline';
  if (isNumber(word)) {
    const marked = wrong?.bit === undefined ? undefined : Math.floor(wrong.bit / cellBits);
    return { name, look, cells: cellsOfNumber(word, cellBits), marked };
  }
  const textOf = (element: bigint | string) =>
    typeof element === 'string' ? element : hexDigits(element, bits);
  if (!isArray) {
    const cells = elements.map((element, lane) => ({
      text: textOf(element),
      hue: role === 'given' ? lane / elements.length : undefined,
    }));
    return { name, look, cells, marked: wrong?.element };
  }
  // An array reads from the left. Of a long one, the part with the difference is shown.
  const room = Math.min(MAX_CELLS / 2, Math.floor(MAX_DIGITS / Math.ceil(bits / 4)));
  const first = room * Math.floor((wrong?.element ?? 0) / room);
  const shown = elements.slice(first, first + room);
  return {
    name: `${name}[${first}…${first + shown.length - 1}]`,
    look,
    cells: shown.map((element) => ({ text: textOf(element) })).reverse(),
    marked: wrong && first + shown.length - 1 - wrong.element,
  };
}

export function wordsFigure({ caption = '', words: all, wires = [] }: WordsAttempt): RegistersFigure {
  const words = all.slice(-MAX_ROWS);
  const cellBits = cellBitsFor(words);
  const rows = words.map((word) => rowOf(word, cellBits));
  const last = words[words.length - 1];
  const notes = [
    caption,
    (cellBits > 1 || words.some(({ isArray, bits }) => isArray && bits > 1)) && 'Numbers are in hex',
    words.length < all.length && `Only the last ${MAX_ROWS} of ${all.length} rows are shown`,
    words.some(({ isArray, elements }, row) => isArray && rows[row].cells.length < elements.length) &&
      'Long arrays are shown in part',
  ];
  const numberUnit = { 1: 'bit', 8: 'byte' }[cellBits] ?? 'lane';
  return {
    kind: 'registers',
    lines: [notes.filter(Boolean).join('. ')].filter(Boolean),
    unit: isNumber(last) ? numberUnit : 'lane',
    hasNoNumbers: last.isArray,
    rows,
    wires: wires.map(([from, to]) => ({
      source: 0,
      from: Math.floor(from / cellBits),
      result: 1,
      to: Math.floor(to / cellBits),
    })),
  };
}
