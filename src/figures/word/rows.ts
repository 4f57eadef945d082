import { sum } from 'd3-array';
import { cellShapes, type Strip } from '../../drawing/bitRow.ts';
import { arrow, hop, note, rectangle, sizeToFit, stroked, text } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { type Point, READABLE_TEXT, type Shape } from '../../drawing/shapes.ts';
import { segmentsOf } from '../../engine/subwords/format.ts';
import { floatIn } from '../../engine/subwords/lanes.ts';
import type { Span } from '../../engine/subwords/layout.ts';
import { isReadable, laneBits, paddingBits, spanBox } from './bits.ts';
import type { LaneCell, WordRow } from './data.ts';
import { edgeOf, middleOf, type WordLayout } from './layout.ts';

export const ROW_NAMES = { a: 'A', b: 'B', result: 'Result' };

/** A text, and then shorter ones that say that they are not the whole of it. */
function shortenings(words: string): string[] {
  if (words === 'true' || words === 'false') return [words, words[0].toUpperCase()];
  const value = Number(words.replaceAll('−', '-'));
  if (!Number.isFinite(value))
    return [words, ...[8, 5, 3, 1, 0].map((length) => `${words.slice(0, length)}…`)];
  const near = [5, 4, 3, 2, 1].flatMap((digits) => [
    String(Number(value.toPrecision(digits))),
    value.toExponential(digits - 1),
  ]);
  return [words, ...near.map((each) => `≈${each.replace('e+', 'e').replaceAll('-', '−')}`), '…'];
}

export function valueShapes(strip: Strip, cell: LaneCell, centre: Point): Shape[] {
  const { fill, wire } = originColours(cell.hue);
  const pitch = strip.pitch * cell.bits;
  const [box] = cellShapes({ ...strip, pitch }, centre, { text: '' }, 'solid', { fill, stroke: wire });
  const room = Math.max(pitch * 0.92, pitch - 10) - (pitch > 40 ? 4 : 0);
  const fits = (words: string) => isReadable(words, room, strip.magnification);
  const words = fits(cell.text) ? cell.text : shortenings(cell.text).find(fits);
  if (!words) return [box];
  // Short numbers in much larger type would look more important than their neighbours.
  const size = sizeToFit(words, room, Math.max(READABLE_TEXT, Math.min(strip.height * 0.58, pitch * 0.27)));
  return [box, text(centre.x, centre.y, words, size, { fill: TOKEN_INK, isMono: true, isBold: true })];
}

export function paddingOf({ width, cells }: WordRow): Span[] {
  return segmentsOf({ bits: width, fields: cells })
    .filter(({ field }) => field === undefined)
    .map(({ offset, bits }) => ({ from: offset, bits }));
}

function markShapes(layout: WordLayout, cell: LaneCell): Shape[] {
  if (!cell.mark) return [];
  const isMild = cell.mark === 'rounded';
  const fits = sizeToFit(cell.mark, cell.bits * layout.pitch, 13);
  const [words, size] = fits < READABLE_TEXT ? [isMild ? '≈' : '!', 13] : [cell.mark, fits];
  const style = { fill: isMild ? 'muted' : 'danger', isBold: true } as const;
  return [text(middleOf(layout, cell), layout.rows.result.bottom + 9, words, size, style)];
}

/** An arrow from the sign bit over its copies. */
function extensionShapes(layout: WordLayout, { from, bits, extended, isSigned }: LaneCell): Shape[] {
  if (!extended || !isSigned) return [];
  const [start, end] = [extended, bits].map((bit) => ({
    x: edgeOf(layout, from + bit - 0.5),
    y: layout.rows.result.top - 1,
  }));
  const length = start.x - end.x;
  return [
    stroked(arrow(hop(start, end, Math.min(13, 4 + length / 6)), Math.min(6, length / 3)), 'accent', 2),
  ];
}

function swatchShapes({ rows, right, isNarrow }: WordLayout, { name, colour }: WordRow): Shape[] {
  const { top, bottom } = rows[name];
  const [gap, size] = isNarrow ? [4, 18] : [12, 44];
  const style = { fill: colour, stroke: 'edge', radius: 6 } as const;
  return colour ? [rectangle(right + gap, top + 2, right + gap + size, bottom - 2, style)] : [];
}

export function rowShapes(layout: WordLayout, row: WordRow): Shape[] {
  const { name, value, cells, width } = row;
  const { values, bits } = layout.rows[name];
  const { isNarrow, left } = layout;
  const used = sum(cells, (cell) => cell.used);
  const title = isNarrow && name === 'result' ? '=' : ROW_NAMES[name];
  const usage = width < 100 ? `${used} of ${width} used` : `${used} bits used`;
  return [
    text(left - 12, values.middle, title, 17, { anchor: 'end', isBold: true }),
    ...(isNarrow || cells.every(floatIn) ? [] : [note(left - 12, bits.middle, usage, 'end', 11)]),
    ...paddingOf(row).flatMap((span): Shape[] => [
      { ...spanBox(values, span, 1), fill: 'sunken', radius: 4 },
      ...paddingBits(bits, value, span),
    ]),
    ...cells.flatMap((cell) => [
      ...valueShapes(values, cell, { x: middleOf(layout, cell), y: values.middle }),
      ...laneBits(bits, value, cell),
      ...markShapes(layout, cell),
      ...extensionShapes(layout, cell),
    ]),
    ...swatchShapes(layout, row),
  ];
}
