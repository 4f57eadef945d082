import { field, range } from '../../engine/bits/word.ts';
import type { LaneCell, WordRow } from '../../engine/lanes/types.ts';
import { note, sizeToFit, text } from '../figure/marks.ts';
import { originColours, TOKEN_INK } from '../figure/paint.ts';
import { type Point, type Shape, SMALLEST_LEGIBLE_TEXT } from '../figure/shapes.ts';
import { cellBox, cellCentre, cellShapes, type Strip } from '../machine/strip.ts';
import { middleOf, type WordLayout } from './wordLayout.ts';

export const ROW_NAMES = { a: 'A', b: 'B', result: 'Result' };

export function valueShapes(strip: Strip, cell: LaneCell, centre: Point): Shape[] {
  return cellShapes({ ...strip, pitch: strip.pitch * cell.bits }, centre, cell, 'solid');
}

/** A bit that the value needs is filled with its lane's colour, and a wasted one is dashed and empty. */
function bitShapes(strip: Strip, value: bigint, cell: LaneCell): Shape[] {
  const { fill, wire } = originColours(cell.hue);
  const boxes = range(cell.bits).map((offset): Shape => {
    const box = cellBox(strip, cellCentre(strip, cell.from + offset));
    return offset < cell.used
      ? { ...box, fill, stroke: wire }
      : { ...box, fill: 'paper', stroke: 'edge', isDashed: true };
  });
  const size = Math.min(strip.height * 0.62, strip.pitch * 1.15);
  if (size * strip.magnification < SMALLEST_LEGIBLE_TEXT) return boxes;
  const digits = (from: number, count: number, isUsed: boolean) => {
    const { x, y } = cellCentre(strip, from + count - 1);
    const written = field(value, from, count).toString(2).padStart(count, '0');
    return count === 0
      ? []
      : [
          text(x, y, written, size, {
            isMono: true,
            pitch: strip.pitch,
            isBold: isUsed,
            fill: isUsed ? TOKEN_INK : 'muted',
          }),
        ];
  };
  return [
    ...boxes,
    ...digits(cell.from, cell.used, true),
    ...digits(cell.from + cell.used, cell.bits - cell.used, false),
  ];
}

export function rowShapes(layout: WordLayout, { name, value, cells }: WordRow): Shape[] {
  const { values, bits } = layout.rows[name];
  const { isNarrow, left, view } = layout;
  const used = cells.reduce((sum, cell) => sum + cell.used, 0);
  const title = isNarrow && name === 'result' ? '=' : ROW_NAMES[name];
  const marks = cells.flatMap((cell) => {
    const size = sizeToFit(cell.mark ?? '', cell.bits * layout.pitch, 13);
    const words = size < 9 ? '!' : cell.mark;
    return cell.mark && words
      ? text(middleOf(layout, cell), layout.rows.result.bottom + 9, words, size < 9 ? 13 : size, {
          fill: 'danger',
          isBold: true,
        })
      : [];
  });
  return [
    text(left - 12, values.middle, title, 17, { anchor: 'end', isBold: true }),
    ...(isNarrow ? [] : [note(left - 12, bits.middle, `${used} of ${view.width} used`, 'end', 11)]),
    ...cells.flatMap((cell) => [
      ...valueShapes(values, cell, { x: middleOf(layout, cell), y: values.middle }),
      ...bitShapes(bits, value, cell),
    ]),
    ...marks,
  ];
}
