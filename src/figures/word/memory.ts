import { note, rectangle, sizeToFit, text } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import type { Shape } from '../../drawing/shapes.ts';
import { field, hexDigits, range } from '../../engine/bits/word.ts';
import type { WordRow } from './data.ts';
import type { WordLayout } from './layout.ts';
import { ROW_NAMES } from './rows.ts';

const NAME_ROOM = 84;
const WIDEST_BYTE = 64;

/** A word's bytes at rising addresses, in both orders. A byte takes the colours of the lanes that it holds. */
export function memoryShapes({ memory }: WordLayout, { name, width, value, cells }: WordRow): Shape[] {
  const { top, rowHeight } = memory;
  const count = Math.ceil(width / 8);
  const left = memory.left + NAME_ROOM;
  const pitch = Math.min(WIDEST_BYTE, (memory.right - left) / count);

  function byteShapes(byte: number, address: number, y: number): Shape[] {
    const [right, breadth] = [left + (address + 1) * pitch - 2, pitch - 4];
    const edge = (bit: number) => right - (breadth * Math.max(0, Math.min(8, bit - 8 * byte))) / 8;
    const [upper, lower] = [y - rowHeight / 2 + 3, y + rowHeight / 2 - 3];
    const parts = cells.filter(({ from, bits }) => edge(from) !== edge(from + bits));
    return [
      rectangle(right - breadth, upper, right, lower, { fill: originColours(undefined).fill }),
      ...parts.map(({ from, bits, hue }) =>
        rectangle(edge(from + bits), upper, edge(from), lower, { fill: originColours(hue).fill }),
      ),
      rectangle(right - breadth, upper, right, lower, { stroke: 'edge' }),
      text(
        right - breadth / 2,
        y,
        hexDigits(field(value, 8 * byte, 8), 8),
        sizeToFit('00', breadth - 4, 14),
        { fill: TOKEN_INK, isMono: true, isBold: true },
      ),
    ];
  }

  const orders = ['Little-endian', 'Big-endian'].flatMap((order, row) => {
    const y = top + (1.45 + row) * rowHeight;
    return [
      note(left - 6, y, order, 'end'),
      ...range(count).flatMap((address) => byteShapes(row === 0 ? address : count - 1 - address, address, y)),
    ];
  });
  return [
    text(memory.left, top, `${name === 'result' ? 'The result' : ROW_NAMES[name]} in memory, in hex`, 13, {
      anchor: 'start',
      isBold: true,
    }),
    note(left - 6, top + 0.68 * rowHeight, 'Address', 'end', 11),
    ...range(count)
      .filter((address) => pitch > 28 || address % 4 === 0)
      .map((address) =>
        note(left + (address + 0.5) * pitch, top + 0.68 * rowHeight, `+${address}`, 'middle', 11),
      ),
    ...orders,
  ];
}
