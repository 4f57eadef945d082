import { type CellLook, stripShapes } from '../../drawing/bitRow.ts';
import { across, note, rectangle, sizeToFit, stroked, text } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { CHARACTER_WIDTH, faded, type Shape } from '../../drawing/shapes.ts';
import { hexDigits, range, toBits } from '../../engine/bits/word.ts';
import type { BytesBlock, KeyBlock, WorkRow } from './data.ts';
import { wrapped } from './labels.ts';
import {
  ADDRESS_HEIGHT,
  byteOf,
  type FormatLayout,
  KEY_ROW_HEIGHT,
  type Placed,
  stripAt,
  workRowOf,
} from './layout.ts';
import { boxIn, captionOf, type Scene } from './wordShapes.ts';

/** The blocks other than words: bytes in memory, rows of arithmetic, and the key to the fields. */

export const coloursOf = ({ figure }: FormatLayout, field?: number) =>
  originColours(field === undefined ? undefined : figure.fields[field].hue);

/** A byte takes the colours of the fields that it holds. */
export function bytesShapes(
  layout: FormatLayout,
  placed: Placed<BytesBlock>,
  { reached, pointed }: Scene,
): Shape[] {
  const { caption, bytes, start, shownAt = 0 } = placed.block;
  const cells = bytes.flatMap(({ value, runs }, index) => {
    const box = byteOf(placed, index);
    if (shownAt > reached) return [boxIn(box, { stroke: 'ghost' })];
    const edge = (bit: number) => box.left + box.width * (1 - bit / 8);
    const stripes = runs.map(({ offset, bits, field }) =>
      rectangle(edge(offset + bits), box.top, edge(offset), box.top + box.height, {
        fill: field === undefined || (pointed ?? field) !== field ? '#ececf0' : coloursOf(layout, field).fill,
      }),
    );
    const size = sizeToFit('00', box.width - 3, Math.max(11, box.height * 0.5));
    const digits = text(
      box.left + box.width / 2,
      box.top + box.height / 2,
      hexDigits(BigInt(value), 8),
      size,
      { fill: TOKEN_INK, isMono: true, isBold: true },
    );
    return [...stripes, boxIn(box, { stroke: 'edge' }), digits];
  });
  const every = placed.pitch >= 8 * `+${start + placed.columns}`.length ? 1 : 4;
  const addresses = range(placed.columns)
    .filter((column) => column % every === 0)
    .map((column) =>
      note(placed.left + (column + 0.5) * placed.pitch, placed.top - 8, `+${start + column}`, 'middle', 11),
    );
  const rowNames = range(placed.rows > 1 && !layout.isNarrow ? placed.rows : 0).map((row) =>
    note(
      placed.left - 6,
      placed.top + (row + 0.45) * placed.rowHeight,
      `+${start + row * placed.columns}`,
      'end',
      11,
    ),
  );
  return [...captionOf(placed, caption, ADDRESS_HEIGHT), ...addresses, ...rowNames, ...cells];
}

export function workRowShapes(layout: FormatLayout, work: Placed, row: WorkRow, index: number): Shape[] {
  const { left, top, height } = workRowOf(work, index, layout.isNarrow);
  const middle = top + height / 2;
  const strip = stripAt(work.right, middle, work.pitch, height, layout.magnification);
  const fieldAt = (bit: number) =>
    row.runs.find(({ offset, bits }) => bit >= offset && bit < offset + bits)?.field;
  const cells = Array.from(toBits(row.value, work.columns), (digit, bit) => {
    const field = fieldAt(bit);
    return { text: String(digit), hue: field === undefined ? undefined : layout.figure.fields[field].hue };
  });
  const lookOf = (bit: number): CellLook => {
    if (row.isMask) return 'mask';
    return fieldAt(bit) === undefined ? 'quiet' : cells[bit].hue === undefined ? 'signal' : 'solid';
  };
  const fitted = (words: string, room: number) =>
    wrapped(words, Math.floor(room / (11 * CHARACTER_WIDTH)), 2);
  const lines = (words: string, x: number, room: number, anchor: 'start' | 'end') => {
    const parts = fitted(words, room);
    const size = parts.length > 1 ? 11 : Math.max(11, sizeToFit(words, room, 15));
    return parts.map((part, line) =>
      text(x, middle + 12 * (line - (parts.length - 1) / 2), part, size, {
        anchor,
        isMono: true,
        isBold: anchor === 'end',
        fill: anchor === 'end' ? 'ink' : 'muted',
      }),
    );
  };
  const labels = layout.isNarrow
    ? [
        text(left, top - 7, fitted(row.label, 220)[0], 11, { anchor: 'start', isMono: true, isBold: true }),
        note(work.right, top - 7, fitted(row.note ?? '', 130)[0] ?? '', 'end', 11),
      ]
    : [...lines(row.label, left - 8, 120, 'end'), ...lines(row.note ?? '', work.right + 8, 84, 'start')];
  return [...stripShapes(strip, cells, lookOf), ...labels];
}

export function keyShapes(
  layout: FormatLayout,
  { block, left, right, top }: Placed<KeyBlock>,
  { pointed }: Scene,
): Shape[] {
  const size = 12.5;
  const lengths = block.rows[0].map(
    (_, column) => Math.min(46, Math.max(...block.rows.map((row) => row[column].length))) + 3,
  );
  const unit = Math.min(
    size * CHARACTER_WIDTH * 1.5,
    (right - left - 22) / lengths.reduce((all, length) => all + length),
  );
  return block.rows.flatMap((row, index) => {
    const y = top + (index + 0.5) * KEY_ROW_HEIGHT;
    let x = left + 22;
    const cells = row.map((cell, column) => {
      const [start, room] = [x, lengths[column] * unit];
      x += room;
      const [words = ''] = wrapped(cell, Math.floor(room / (size * CHARACTER_WIDTH)) - 1, 1);
      return index === 0
        ? note(start, y, cell, 'start')
        : text(start, y, words, size, { anchor: 'start', isMono: true, isBold: column === 0 });
    });
    if (index === 0) return [...cells, stroked([across(y + KEY_ROW_HEIGHT / 2 - 1, left, right)], 'ghost')];
    const { fill, wire } = coloursOf(layout, index - 1);
    const chip = rectangle(left + 1, y - 6, left + 13, y + 6, {
      fill,
      stroke: wire,
      radius: 3,
      bit: index - 1,
    });
    return faded([chip, ...cells], (pointed ?? index - 1) === index - 1 ? 1 : 0.35);
  });
}
