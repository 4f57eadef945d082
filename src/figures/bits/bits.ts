import { sum } from 'd3-array';
import { type CellLook, cellCentre, cellShapes, type Strip } from '../../drawing/bitRow.ts';
import type { CellView } from '../../drawing/data.ts';
import { arrow, dot, down, hop, note, rectangle, sizeToFit, stroked, text } from '../../drawing/marks.ts';
import { originColours, type Paint, TOKEN_INK } from '../../drawing/paint.ts';
import { type Box, type Curve, leadingPart, type Shape } from '../../drawing/shapes.ts';
import type { Area, Mark, Moment } from '../data.ts';
import {
  type ActionTarget,
  type Drawing,
  type FigureKind,
  frameOf,
  fromLeft,
  isNewAt,
  oneTable,
  type Slider,
} from '../kind.ts';
import type { BitRow, BitsPanel, LaneBox } from './data.ts';
import { padlock } from './padlock.ts';

const [CELL_HEIGHT, VALUE_HEIGHT, CARRY_HEIGHT, ROW_GAP, WIRE_ROOM, FOOT] = [26, 20, 34, 8, 110, 14];
const WIDEST_CELL = 44;

const RINGS: Record<Mark, { stroke: Paint; strokeWidth: number }> = {
  wired: { stroke: 'accent', strokeWidth: 1.2 },
  decisive: { stroke: 'accent', strokeWidth: 3 },
  changed: { stroke: 'ink', strokeWidth: 2.5 },
};

const OUTSIDE_LANES = { stroke: 'ghost', isDashed: true } as const;

const roomAbove = (row: BitRow) => (row.showsValues ? VALUE_HEIGHT : 0) + (row.isApart ? WIRE_ROOM : 0);
const DELAYS_HEIGHT = 64;
/** Bars are drawn to one scale up to this many gate delays, so that designs can be compared by eye. */
const DEFAULT_DELAY = 20;

function heightOf({ look, locks }: BitRow): number {
  if (look === 'carries') return CARRY_HEIGHT + (locks ? 18 : 0);
  return look === 'delays' ? DELAYS_HEIGHT : CELL_HEIGHT;
}

function bitsHeight({ rows }: BitsPanel): number {
  return FOOT + sum(rows, (row) => roomAbove(row) + heightOf(row) + ROW_GAP);
}

interface Line {
  row: BitRow;
  top: number;
  bottom: number;
  /** The left edge of a bit's cell. Bit 0 is on the right. */
  x: (bit: number) => number;
  cell: number;
  scale: number;
}

const laneAt = (lanes: LaneBox[], bit: number) =>
  lanes.find(({ from, bits }) => bit >= from && bit < from + bits);
const middleOf = ({ x, cell }: Line, bit: number) => x(bit) + cell / 2;

function valueLabels(line: Line, moment: Moment): Shape[] {
  const { row, x, cell, top, scale } = line;
  return frameOf(row.frames, moment).lanes.flatMap(({ from, bits, text: value, expected }) => {
    if (row.times?.slice(from, from + bits).some((time) => time > moment.time)) return [];
    const words = expected === undefined ? value : `${value}, not ${expected}`;
    const style = { isMono: true, isBold: true, fill: expected === undefined ? 'ink' : 'danger' } as const;
    return text(
      x(from + bits - 1) + (bits * cell) / 2,
      top - (VALUE_HEIGHT * scale) / 2,
      words,
      sizeToFit(words, bits * cell - 3, 13 * Math.min(1.2, scale)),
      style,
    );
  });
}

function laneBoxes({ row, x, cell, top, bottom }: Line, moment: Moment): Shape[] {
  return frameOf(row.frames, moment).lanes.flatMap(({ from, bits, text: value, hue, expected, time = 0 }) => {
    const [left, right] = [x(from + bits - 1) + 1, x(from) + cell - 1];
    if (time > moment.time) return rectangle(left, top, right, bottom, { stroke: 'ghost', radius: 4 });
    const { fill, wire } = originColours(hue);
    const words = expected === undefined ? value : `${value}, not ${expected}`;
    return [
      rectangle(left, top, right, bottom, {
        fill,
        stroke: expected === undefined ? wire : 'danger',
        strokeWidth: expected === undefined ? 1 : 3,
        radius: 4,
      }),
      text(
        (left + right) / 2,
        (top + bottom) / 2,
        words,
        sizeToFit(words, right - left - 3, Math.min(15, (bottom - top) * 0.7)),
        { fill: TOKEN_INK, isMono: true, isBold: true },
      ),
    ];
  });
}

function bitCells({ row, x, cell, top, bottom }: Line, moment: Moment): Shape[] {
  const { digits, lanes } = frameOf(row.frames, moment);
  const strip: Strip = {
    right: x(-1),
    middle: (top + bottom) / 2,
    pitch: cell,
    height: bottom - top,
    // A figure of panels leaves out its small labels itself, as it is zoomed.
    magnification: Infinity,
    box: { width: cell - 2 * Math.min(1.2, cell / 12), radius: Math.min(4, cell / 5), strokeWidth: 1 },
    fontSize: Math.min(15, cell * 1.15, (bottom - top) * 0.66),
  };
  return [...digits].flatMap((digit, bit) => {
    const draw = (view: CellView, look: CellLook, outline?: Partial<Box>) =>
      cellShapes(strip, cellCentre(strip, bit), view, look, outline);
    if (row.look === 'guards')
      return digit === '0' ? draw({ text: 'G' }, 'guard') : draw({ text: '' }, 'quiet');
    if (digit === '-') return draw({ text: '' }, 'off');
    if ((row.times?.[bit] ?? 0) > moment.time) return draw({ text: '' }, 'pending');
    const lane = laneAt(lanes, bit);
    const mark = row.marks?.[bit];
    const outline = lane ? undefined : OUTSIDE_LANES;
    return draw({ text: digit, hue: lane?.hue }, 'signal', mark ? RINGS[mark] : outline);
  });
}

/** The carries that are 1, each as a hop from the bit below. */
function carryHops(line: Line, moment: Moment, isCurrent: (time: number) => boolean): Curve[] {
  const { row, top, cell, scale } = line;
  const y = top + CARRY_HEIGHT * scale * 0.7;
  return [...frameOf(row.frames, moment).digits].flatMap((digit, bit) =>
    digit === '1' && isCurrent(row.times?.[bit] ?? 0)
      ? hop(
          { x: middleOf(line, bit) + cell * 0.85, y },
          { x: middleOf(line, bit), y },
          Math.min(cell * 0.6, 12 * scale),
        )
      : [],
  );
}

function lockPlace({ x, cell, bottom, scale }: Line, at: number) {
  return { centre: { x: x(at) + cell, y: bottom - 11 * scale }, radius: Math.min(11 * scale, cell * 0.9) };
}

function carryShapes(line: Line, moment: Moment): Shape[] {
  const { row, x, cell, top, bottom } = line;
  const ends = frameOf(row.frames, moment)
    .lanes.slice(1)
    .map(({ from }) => down(x(from) + cell, top, bottom));
  const hops = carryHops(line, moment, (time) => time <= moment.time && !isNewAt(moment, time));
  const locks = (row.locks ?? []).flatMap(({ at, isOpen, isForced }) => {
    const { centre, radius } = lockPlace(line, at);
    return padlock(centre, radius, isOpen, isForced ? 'danger' : isOpen ? 'edge' : 'ink');
  });
  return [
    stroked(ends, 'edge', 1.5),
    stroked(
      hops.flatMap((curve) => arrow(curve, Math.min(6, cell / 3))),
      'accent',
      2,
    ),
    ...locks,
  ];
}

/** A bar hangs under each bit of the result, and grows until that bit is known. */
function delayBars(line: Line, moment: Moment): Shape[] {
  const {
    row: { times = [] },
    cell,
    top,
    bottom,
  } = line;
  const longest = Math.max(...times);
  const endFor = (time: number) =>
    top + ((bottom - top - 14) * Math.min(time, moment.time)) / Math.max(DEFAULT_DELAY, longest);
  const bars = times.map((time, bit) => down(middleOf(line, bit), top, endFor(time)));
  const label =
    moment.time >= longest
      ? [note(middleOf(line, times.indexOf(longest)), endFor(longest) + 9, String(longest))]
      : [];
  return [stroked(bars, 'edge', cell * 0.6, { opacity: 0.55 }), ...label];
}

function slidersOf({ row: { handles = [] }, x, cell, bottom }: Line): Slider[] {
  return handles.map((sliding) => ({
    sliding,
    centre: { x: x(sliding.now - 1), y: bottom + 2 },
    placeAt: (at) => (x(-1) - at) / cell,
  }));
}

/** The room for the rows' names. */
export function gutterFor(names: string[], { width }: Area): number {
  const longest = Math.max(...names.map(({ length }) => length));
  return Math.min(width * 0.2, Math.max(44, 7.6 * longest + 12));
}

function drawBits(panel: BitsPanel, area: Area): Drawing {
  const { rows, columns, wires = [] } = panel;
  const scale = area.height / bitsHeight(panel);
  const gutter = gutterFor(
    rows.map(({ name }) => name),
    area,
  );
  const cell = Math.min(WIDEST_CELL, (area.width - gutter) / columns);
  const right = area.left + gutter + cell * columns;
  const x = (bit: number) => right - (bit + 1) * cell;
  let y = area.top;
  const lines = rows.map((row): Line => {
    const top = y + roomAbove(row) * scale;
    y = top + (heightOf(row) + ROW_GAP) * scale;
    return { row, top, bottom: top + heightOf(row) * scale, x, cell, scale };
  });

  function wireShapes(isCurrent: (time: number) => boolean, share: number): Shape[] {
    return wires.flatMap(({ from, to, hue, time = 0 }) => {
      const [source, target] = [lines[from[0]], lines[to[0]]];
      const above = (own: Line) => own.top - (own.row.showsValues ? VALUE_HEIGHT * scale : 0);
      const [start, end] = from[0] < to[0] ? [source.bottom, above(target)] : [above(source), target.bottom];
      const curve = {
        from: { x: middleOf(source, from[1]), y: start },
        segments: [{ to: { x: middleOf(target, to[1]), y: end } }],
      };
      return isCurrent(time) ? stroked([leadingPart(curve, share)], originColours(hue).wire, 1.5) : [];
    });
  }
  function rowShapes(line: Line, moment: Moment): Shape[] {
    const { row, top, bottom } = line;
    const name = text(
      area.left + gutter - 8,
      (top + bottom) / 2,
      row.name,
      sizeToFit(row.name, (gutter - 8) * 1.15, 13),
      { anchor: 'end', isBold: row.showsValues, fill: row.showsValues ? 'ink' : 'muted' },
    );
    if (row.look === 'delays') return [name, ...delayBars(line, moment)];
    if (row.look === 'carries') return [name, ...carryShapes(line, moment)];
    const body = frameOf(row.frames, moment).digits === '' ? laneBoxes(line, moment) : bitCells(line, moment);
    const grips = slidersOf(line).flatMap(({ centre }) => [
      stroked([down(centre.x, top - 4, bottom)], 'ink', 3),
      dot(centre, 7, 'ink'),
    ]);
    return [name, ...body, ...(row.showsValues ? valueLabels(line, moment) : []), ...grips];
  }
  const actionTargets = lines.flatMap((line): ActionTarget[] => {
    const { row, top, bottom } = line;
    const bits = (row.actions ?? []).flatMap((action, bit) =>
      action
        ? {
            centre: { x: middleOf(line, bit), y: (top + bottom) / 2 },
            width: cell,
            height: bottom - top,
            action,
          }
        : [],
    );
    const locks = (row.locks ?? []).map(({ at, action }) => ({
      centre: lockPlace(line, at).centre,
      width: 2 * lockPlace(line, at).radius,
      height: 2 * lockPlace(line, at).radius,
      action,
    }));
    return [...bits, ...locks];
  });
  return {
    still: (moment) => [
      ...wireShapes((time) => time <= moment.time && !isNewAt(moment, time), 1),
      ...lines.flatMap((line) => rowShapes(line, moment)),
      note(right, y + 2, 'bit 0', 'end', 11),
      note(x(columns - 1), y + 2, `bit ${columns - 1}`, 'start', 11),
    ],
    moving(moment, progress) {
      const isNew = (time: number) => isNewAt(moment, time);
      const hops = lines
        .filter(({ row }) => row.look === 'carries')
        .flatMap((line) => carryHops(line, moment, isNew));
      return [
        ...wireShapes(isNew, progress),
        stroked(
          hops.flatMap((curve) => arrow(leadingPart(curve, Math.max(0.05, progress)), Math.min(6, cell / 3))),
          'accent',
          2,
        ),
      ];
    },
    actionTargets,
    sliders: lines.flatMap(slidersOf),
  };
}

function tableRows(panel: BitsPanel, moment: Moment): string[][] {
  return [
    ['Row', 'Bits', 'Lanes, from the left'],
    ...panel.rows.map(({ name, look, frames, times = [] }) => {
      if (look === 'delays') return ['Gate delays', times.toReversed().join(' '), ''];
      const { digits, lanes } = frameOf(frames, moment);
      const values = lanes.map(({ text, expected }) =>
        expected === undefined ? text : `${text} (should be ${expected})`,
      );
      return [name, fromLeft(digits), look ? '' : values.reverse().join(', ')];
    }),
  ];
}

export const bitsKind: FigureKind<BitsPanel> = {
  draw: drawBits,
  tables: oneTable(tableRows),
  height: bitsHeight,
};
