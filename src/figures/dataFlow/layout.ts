import { group, max, sum } from 'd3-array';
import type { Strip } from '../../drawing/bitRow.ts';
import type { Viewport } from '../../drawing/data.ts';
import type { DataFlowView, FlowRow } from './data.ts';

const NOTE_HEIGHT = 40;
export const CAPTION_HEIGHT = 15;
const TALLEST_LINE = 125;
const ROW_GAP = 22;
const WIDEST_CELL = 110;
const SIDE_GUTTER = 250;
const FAR_MARGIN = 46;

export interface RowPlace {
  row: FlowRow;
  strip: Strip;
  /** The breadth that its caption may take. */
  room: number;
}

export interface FlowLayout {
  places: RowPlace[];
  /** With one word on each line, captions stand to the left, and otherwise above. */
  isColumn: boolean;
  bottom: number;
}

const bitsOf = ({ cells, cellBits }: FlowRow) => cells.length * cellBits;

export function layOutFlow({ rows }: DataFlowView, { width, height, zoom, scale }: Viewport): FlowLayout {
  const lines = [...group(rows, ({ line }) => line)]
    .sort(([one], [other]) => one - other)
    .map(([, own]) => own);
  const isColumn = lines.every(({ length }) => length === 1) && width >= 560;
  const left = isColumn ? SIDE_GUTTER : 12;
  const breadth = width - left - FAR_MARGIN;
  const linePitch = Math.min(TALLEST_LINE, (height - NOTE_HEIGHT) / lines.length);
  const cellHeight = Math.min(28, Math.max(linePitch * 0.34, Math.min(16, linePitch * 0.5)));
  const top = (height - NOTE_HEIGHT - linePitch * lines.length) / 2;

  // A bit is as wide in every row, so that a lane which stays in its place has a straight wire.
  const widest = max(rows, bitsOf) ?? 1;
  const slotBits = (row: FlowRow) => Math.max(bitsOf(row), widest / 2);
  const pitches = lines.map((own) => (breadth - ROW_GAP * (own.length - 1)) / sum(own, slotBits));
  const bitPitch = Math.min(...pitches, WIDEST_CELL / Math.min(...rows.map(({ cellBits }) => cellBits)));

  const places = new Map<FlowRow, RowPlace>();
  for (const [index, own] of lines.entries()) {
    const slots = own.map((row) => (own.length === 1 ? widest : slotBits(row)) * bitPitch);
    const gap = Math.min(3 * ROW_GAP, (breadth - sum(slots)) / Math.max(1, own.length - 1));
    let right = left + (breadth - sum(slots) - gap * (own.length - 1)) / 2;
    for (const [column, row] of own.entries()) {
      right += slots[column];
      const middle = top + (index + 0.5) * linePitch + (isColumn ? 0 : CAPTION_HEIGHT / 2);
      const strip = {
        right,
        middle,
        pitch: bitPitch * row.cellBits,
        height: cellHeight,
        magnification: zoom * scale,
      };
      places.set(row, {
        row,
        strip,
        room: isColumn ? right - slots[column] - 20 : own.length === 1 ? breadth : slots[column] + gap - 8,
      });
      right += gap;
    }
  }
  return {
    places: rows.map((row) => places.get(row) as RowPlace),
    isColumn,
    bottom: top + linePitch * lines.length,
  };
}
