import type { BitRow, BitsPanel, LaneBox, Mark } from '../../engine/sheets/types.ts';
import { arrow, dot, down, hop, note, rectangle, sizeToFit, stroked, text } from '../figure/marks.ts';
import { originColours, type Paint, TOKEN_INK } from '../figure/paint.ts';
import { type Curve, leadingPart, type Shape } from '../figure/shapes.ts';
import {
  type Area,
  type Drawing,
  frameOf,
  isNewAt,
  type Moment,
  type Pressable,
  type Slider,
} from './drawing.ts';
import { padlock } from './padlock.ts';

const [CELL_HEIGHT, VALUE_HEIGHT, CARRY_HEIGHT, ROW_GAP, WIRE_ROOM, FOOT] = [26, 20, 34, 8, 110, 14];
const WIDEST_CELL = 44;
const SWITCHED_OFF: Paint = '#3a3a48';
const RINGS: Record<Mark, { stroke: Paint; strokeWidth: number }> = {
  wired: { stroke: 'accent', strokeWidth: 1.2 },
  decisive: { stroke: 'accent', strokeWidth: 3 },
  changed: { stroke: 'ink', strokeWidth: 2.5 },
};

const roomAbove = (row: BitRow) => (row.showsValues ? VALUE_HEIGHT : 0) + (row.isApart ? WIRE_ROOM : 0);
const DELAYS_HEIGHT = 64;
/** Bars are drawn to one scale up to this many gate delays, so that designs can be compared by eye. */
const USUAL_DELAY = 20;

function heightOf({ look, locks }: BitRow): number {
  if (look === 'carries') return CARRY_HEIGHT + (locks ? 18 : 0);
  return look === 'delays' ? DELAYS_HEIGHT : CELL_HEIGHT;
}

export function bitsHeight({ rows }: BitsPanel): number {
  return rows.reduce((sum, row) => sum + roomAbove(row) + heightOf(row) + ROW_GAP, FOOT);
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
  return frameOf(row.frames, moment).lanes.flatMap(({ from, bits, text: value, wanted }) => {
    if (row.times?.slice(from, from + bits).some((time) => time > moment.time)) return [];
    const words = wanted === undefined ? value : `${value}, not ${wanted}`;
    const style = { isMono: true, isBold: true, fill: wanted === undefined ? 'ink' : 'danger' } as const;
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
  return frameOf(row.frames, moment).lanes.flatMap(({ from, bits, text: value, hue, wanted, time = 0 }) => {
    const [left, right] = [x(from + bits - 1) + 1, x(from) + cell - 1];
    if (time > moment.time) return rectangle(left, top, right, bottom, { stroke: 'ghost', radius: 4 });
    const { fill, wire } = originColours(hue);
    const words = wanted === undefined ? value : `${value}, not ${wanted}`;
    return [
      rectangle(left, top, right, bottom, {
        fill,
        stroke: wanted === undefined ? wire : 'danger',
        strokeWidth: wanted === undefined ? 1 : 3,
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

function bitCells(line: Line, moment: Moment): Shape[] {
  const { row, x, cell, top, bottom } = line;
  const { digits, lanes } = frameOf(row.frames, moment);
  const gap = Math.min(1.2, cell / 12);
  const size = Math.min(15, cell * 0.95, (bottom - top) * 0.66);
  return [...digits].flatMap((digit, bit) => {
    const box = (style: Parameters<typeof rectangle>[4]) =>
      rectangle(x(bit) + gap, top, x(bit) + cell - gap, bottom, { radius: Math.min(4, cell / 5), ...style });
    const label = (words: string, fill: Paint) =>
      text(middleOf(line, bit), (top + bottom) / 2, words, size, {
        fill,
        isMono: true,
        isBold: digit !== '0',
      });
    if (row.look === 'guards')
      return digit === '0'
        ? [box({ fill: 'ink' }), label('G', 'paper')]
        : box({ fill: 'panel', stroke: 'ghost' });
    if (digit === '-') return box({ fill: SWITCHED_OFF });
    if ((row.times?.[bit] ?? 0) > moment.time) return box({ stroke: 'ghost' });
    const lane = laneAt(lanes, bit);
    const { fill, wire } = originColours(lane?.hue);
    const mark = row.marks?.[bit];
    const outline = mark ? RINGS[mark] : { stroke: lane ? wire : 'ghost', isDashed: !lane };
    if (digit === 'T') return [box({ ...outline, fill: wire }), label(digit, 'paper')];
    return [
      box({ ...outline, fill: digit === '1' ? fill : 'paper' }),
      label(digit, digit === '1' ? TOKEN_INK : 'muted'),
    ];
  });
}

/** The carries that are 1, each as a hop from the bit below. */
function carryHops(line: Line, moment: Moment, isWanted: (time: number) => boolean): Curve[] {
  const { row, top, cell, scale } = line;
  const y = top + CARRY_HEIGHT * scale * 0.7;
  return [...frameOf(row.frames, moment).digits].flatMap((digit, bit) =>
    digit === '1' && isWanted(row.times?.[bit] ?? 0)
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
    top + ((bottom - top - 14) * Math.min(time, moment.time)) / Math.max(USUAL_DELAY, longest);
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

export function drawBits(panel: BitsPanel, area: Area): Drawing {
  const { rows, columns, wires = [] } = panel;
  const scale = area.height / bitsHeight(panel);
  const longest = Math.max(...rows.map(({ name }) => name.length));
  const gutter = Math.min(area.width * 0.2, Math.max(44, 7.6 * longest + 12));
  const cell = Math.min(WIDEST_CELL, (area.width - gutter) / columns);
  const right = area.left + gutter + cell * columns;
  const x = (bit: number) => right - (bit + 1) * cell;
  let y = area.top;
  const lines = rows.map((row): Line => {
    const top = y + roomAbove(row) * scale;
    y = top + (heightOf(row) + ROW_GAP) * scale;
    return { row, top, bottom: top + heightOf(row) * scale, x, cell, scale };
  });

  function wireShapes(isWanted: (time: number) => boolean, share: number): Shape[] {
    return wires.flatMap(({ from, to, hue, time = 0 }) => {
      const [source, target] = [lines[from[0]], lines[to[0]]];
      const above = (own: Line) => own.top - (own.row.showsValues ? VALUE_HEIGHT * scale : 0);
      const [start, end] = from[0] < to[0] ? [source.bottom, above(target)] : [above(source), target.bottom];
      const curve = {
        from: { x: middleOf(source, from[1]), y: start },
        segments: [{ to: { x: middleOf(target, to[1]), y: end } }],
      };
      return isWanted(time) ? stroked([leadingPart(curve, share)], originColours(hue).wire, 1.5) : [];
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
  const pressables = lines.flatMap((line): Pressable[] => {
    const { row, top, bottom } = line;
    const bits = (row.presses ?? []).flatMap((press, bit) =>
      press
        ? {
            centre: { x: middleOf(line, bit), y: (top + bottom) / 2 },
            width: cell,
            height: bottom - top,
            press,
          }
        : [],
    );
    const locks = (row.locks ?? []).map(({ at, press }) => ({
      centre: lockPlace(line, at).centre,
      width: 2 * lockPlace(line, at).radius,
      height: 2 * lockPlace(line, at).radius,
      press,
    }));
    return [...bits, ...locks];
  });
  return {
    still: (moment) => [
      ...wireShapes((time) => time <= moment.time && !isNewAt(moment, time), 1),
      ...lines.flatMap((line) => rowShapes(line, moment)),
      note(right, y + 2, 'bit 0', 'end', 10.5),
      note(x(columns - 1), y + 2, `bit ${columns - 1}`, 'start', 10.5),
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
    pressables,
    sliders: lines.flatMap(slidersOf),
  };
}
