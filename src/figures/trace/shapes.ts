import { cellCentre, endNumbers, nameLabel, type Strip, sCurve, stripShapes } from '../../drawing/bitRow.ts';
import type { Viewport } from '../../drawing/data.ts';
import { CHARACTER_WIDTH, type Shape } from '../../drawing/shapes.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { TraceRow, TraceView } from './data.ts';

const WIDEST_BIT = 60;
const NARROWEST_DIGIT = 8.4;
const MAX_NARROW_WIRES = 16;
const LONGEST_CAPTION = 34;
const TALLEST_ROW = 104;

function margins(width: number) {
  return width < 560 ? { left: 44, right: 40 } : { left: 244, right: 42 };
}

/** A strip for each row. Results that are left out take the room of one more. */
export function traceStrips({ rows, gap }: TraceView, { width, height, zoom, scale }: Viewport): Strip[] {
  const { left, right } = margins(width);
  const maxBits = Math.max(...rows.map((row) => row.cells.length));
  const pitch = Math.min(WIDEST_BIT, (width - left - right) / maxBits);
  const slots = rows.length + (gap ? 1 : 0);
  const rowPitch = Math.min(TALLEST_ROW, (height - 30) / slots);
  const top = (height - 14 - rowPitch * slots) / 2;
  return rows.map((_, index) => ({
    right: (left + width - right + pitch * maxBits) / 2,
    middle: top + (index + (gap && index >= gap.before ? 1 : 0) + 0.5) * rowPitch,
    pitch,
    height: Math.min(maxBits <= 16 ? 32 : 20, rowPitch * 0.48),
    magnification: zoom * scale,
  }));
}

/** Where bits are too narrow for their digits, a vector shows its lanes, and under them the bits on the way. */
function rowShapes({ cells, lanes }: TraceRow, strip: Strip): Shape[] {
  const lookOf = (bit: number) => (cells[bit].isTraced ? 'traced' : 'quiet');
  if (strip.pitch * strip.magnification >= NARROWEST_DIGIT) return stripShapes(strip, cells, lookOf);
  const blank = cells.map(() => ({ text: '' }));
  if (!lanes) return stripShapes(strip, blank, lookOf);
  const laneBits = cells.length / lanes.length;
  const isOnTheWay = (lane: number) =>
    cells.slice(lane * laneBits, (lane + 1) * laneBits).some(({ isTraced }) => isTraced);
  const ticks = { ...strip, middle: strip.middle + strip.height / 2 + 3, height: 5 };
  return [
    ...stripShapes({ ...strip, pitch: strip.pitch * laneBits }, lanes, (lane) =>
      isOnTheWay(lane) ? 'traced' : 'quiet',
    ),
    ...stripShapes(ticks, blank, lookOf),
  ];
}

export function traceShapes({ rows, wires, gap }: TraceView, strips: Strip[], width: number): Shape[] {
  const { left } = margins(width);
  const edge = strips[0].right - strips[0].pitch * Math.max(...rows.map((row) => row.cells.length)) - 10;
  // Many wires among bits that are too narrow to tell apart are drawn as one between their lanes.
  const isCrowded = (row: number) =>
    wires.filter(({ source, result }) => source === row || result === row).length > MAX_NARROW_WIRES;
  const crowded = rows.map(
    ({ lanes }, row) =>
      lanes && strips[row].pitch * strips[row].magnification < NARROWEST_DIGIT && isCrowded(row),
  );
  function endAt(row: number, bit: number) {
    const laneBits = crowded[row] ? rows[row].cells.length / (rows[row].lanes?.length ?? 1) : 1;
    return cellCentre({ ...strips[row], pitch: strips[row].pitch * laneBits }, Math.floor(bit / laneBits));
  }
  const all = wires.map(({ source, from, result, to }) => sCurve(endAt(source, from), endAt(result, to)));
  const curves = [...new Map(all.map((curve) => [JSON.stringify(curve), curve])).values()];
  const labels = rows.flatMap(({ name, caption: whole }, index): Shape[] => {
    const caption = whole.length > LONGEST_CAPTION ? `${whole.slice(0, LONGEST_CAPTION - 1)}…` : whole;
    const { middle } = strips[index];
    if (left < 100) return [nameLabel(name, { x: edge + 4, y: middle }, left - 8)];
    const size = Math.min(11.5, (left - 16) / (caption.length * CHARACTER_WIDTH));
    return [
      nameLabel(name, { x: edge, y: middle - 7 }, left - 16),
      {
        kind: 'label',
        at: { x: edge, y: middle + 8 },
        text: caption,
        size,
        fill: 'muted',
        anchor: 'end',
        isMono: true,
      },
    ];
  });

  const last = rows[rows.length - 1];
  const notes: Shape[] = [];
  if (gap) {
    const rowPitch = strips[gap.before + 1].middle - strips[gap.before].middle;
    const at = { x: (edge + strips[0].right) / 2, y: strips[gap.before].middle - rowPitch };
    notes.push(
      { kind: 'box', centre: at, width: left < 100 ? 300 : 460, height: 20, radius: 4, fill: 'paper' },
      {
        kind: 'label',
        at,
        text: `… ${counted(gap.hops, 'earlier instruction')}: press a lit bit to go on from there …`,
        size: left < 100 ? 9 : 13,
        fill: 'muted',
      },
    );
  }
  return [
    {
      kind: 'lines',
      curves,
      stroke: 'accent',
      strokeWidth: curves.length > 2 * rows.length ? 1 : 2.6,
      opacity: curves.length > 8 * MAX_NARROW_WIRES ? 0.4 : undefined,
    },
    ...rows.flatMap((row, index) => rowShapes(row, strips[index])),
    ...labels,
    ...notes,
    ...endNumbers(
      { ...strips[strips.length - 1], middle: strips[strips.length - 1].middle + (last.lanes ? 6 : 0) },
      last.cells.length,
      'bit',
      last.firstBit,
    ),
  ];
}
