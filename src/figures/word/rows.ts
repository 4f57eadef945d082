import { sort, sum } from 'd3-array';
import { cellShapes, type Strip, stripShapes } from '../../drawing/bitRow.ts';
import { note, sizeToFit, text } from '../../drawing/marks.ts';
import type { Point, Shape } from '../../drawing/shapes.ts';
import { field, toBits } from '../../engine/bits/word.ts';
import type { LaneCell, WordRow } from './data.ts';
import { middleOf, type WordLayout } from './layout.ts';

export const ROW_NAMES = { a: 'A', b: 'B', result: 'Result' };

export function valueShapes(strip: Strip, cell: LaneCell, centre: Point): Shape[] {
  return cellShapes({ ...strip, pitch: strip.pitch * cell.bits }, centre, cell, 'solid');
}

/** A bit that the value needs is filled with its lane's colour, and a wasted one is dashed and empty. */
function bitShapes(strip: Strip, value: bigint, cell: LaneCell): Shape[] {
  const digits = Array.from(toBits(field(value, cell.from, cell.bits), cell.bits), (bit) => ({
    text: String(bit),
    hue: cell.hue,
  }));
  const fontSize = Math.min(strip.height * 0.62, strip.pitch * 1.15);
  const partFrom = (bit: number) => ({
    ...strip,
    right: strip.right - (cell.from + bit) * strip.pitch,
    fontSize,
  });
  const shapes = [
    ...stripShapes(partFrom(0), digits.slice(0, cell.used), () => 'solid'),
    ...stripShapes(partFrom(cell.used), digits.slice(cell.used), () => 'unused'),
  ];
  return sort(shapes, ({ kind }) => kind === 'label');
}

export function rowShapes(layout: WordLayout, { name, value, cells }: WordRow): Shape[] {
  const { values, bits } = layout.rows[name];
  const { isNarrow, left, view } = layout;
  const used = sum(cells, (cell) => cell.used);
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
