import { range, sum } from 'd3-array';
import {
  type CellLook,
  cellCentre,
  endNumbers,
  nameLabel,
  type Strip,
  stripShapes,
} from '../../drawing/bitRow.ts';
import type { Viewport } from '../../drawing/data.ts';
import { across, arrow, down, hop, note, rectangle, stroked, text } from '../../drawing/marks.ts';
import { CHARACTER_WIDTH, READABLE_TEXT, type Shape } from '../../drawing/shapes.ts';
import type { SumRow, SumView } from './data.ts';
import { caption } from './labels.ts';
import { FAR_MARGIN, FOOT_HEIGHT, TITLE_HEIGHT } from './layout.ts';

/** Whole-word arithmetic as it is written by hand: rows of bits in columns, with the carries above. */

const WIDEST_BIT = 44;
const TALLEST_ROW = 32;
const NUMBERS_HEIGHT = 20;
const CARRIES_HEIGHT = 30;
const RULE_HEIGHT = 10;
const NOTE_HEIGHT = 22;
/** Rows any lower than this have no room for their digits. */
const LOWEST_LABELLED = 16;

export interface SumRowPlace {
  row: SumRow;
  strip: Strip;
  numbersY?: number;
}

export interface SumLayout {
  title: string;
  sum: SumView;
  width: number;
  gutter: number;
  titleY: number;
  factors: SumRowPlace[];
  addends: SumRowPlace[];
  result: SumRowPlace;
  carriesY: number;
  ruleY: number;
  bottom: number;
}

export function layOutSum(title: string, view: SumView, { width, height, zoom, scale }: Viewport): SumLayout {
  const rows = [...view.factors, ...view.addends, view.result];
  const longest = Math.max(...rows.map(({ name }) => name.length + 2));
  const gutter = width < 560 ? 64 : Math.min(230, Math.max(76, 26 + longest * 11.5 * CHARACTER_WIDTH));
  const columns = view.result.bits.length;
  const pitch = Math.min(WIDEST_BIT, (width - FAR_MARGIN - gutter) / columns);
  const right = (width - FAR_MARGIN + gutter + pitch * columns) / 2;

  const room =
    height - TITLE_HEIGHT - FOOT_HEIGHT - CARRIES_HEIGHT - RULE_HEIGHT - (view.note ? NOTE_HEIGHT : 0);
  const numbersEach = room / rows.length >= TALLEST_ROW + NUMBERS_HEIGHT - 8;
  const hasNumbers = (row: SumRow) => row.lanes !== undefined && (numbersEach || row.shift === undefined);
  const forBits = room - NUMBERS_HEIGHT * rows.filter(hasNumbers).length;
  // The partial products of a long multiplication give way first.
  const copies = rows.filter(({ shift }) => shift !== undefined).length;
  const plainPitch = Math.max(
    copies > 0 ? LOWEST_LABELLED + 2 : 4,
    Math.min(TALLEST_ROW, forBits / rows.length),
  );
  const copyPitch = Math.max(
    0.5,
    Math.min(plainPitch, (forBits - plainPitch * (rows.length - copies)) / Math.max(1, copies)),
  );
  const pitchOf = ({ shift }: SumRow) => (shift === undefined ? plainPitch : copyPitch);

  const titleY = TITLE_HEIGHT / 2 + Math.max(0, forBits - sum(rows, pitchOf)) / 2;
  let top = titleY + TITLE_HEIGHT / 2;
  function place(row: SumRow): SumRowPlace {
    const rowPitch = pitchOf(row);
    const strip = {
      right,
      pitch,
      middle: top + rowPitch / 2,
      height: rowPitch * 0.88,
      magnification: zoom * scale,
    };
    top += rowPitch + (hasNumbers(row) ? NUMBERS_HEIGHT : 0);
    return { row, strip, numbersY: hasNumbers(row) ? top - NUMBERS_HEIGHT / 2 - 1 : undefined };
  }
  const factors = view.factors.map(place);
  top += CARRIES_HEIGHT;
  const carriesY = top - 2;
  const addends = view.addends.map(place);
  const ruleY = top + RULE_HEIGHT / 2 - 1;
  top += RULE_HEIGHT;
  const result = place(view.result);
  return { title, sum: view, width, gutter, titleY, factors, addends, result, carriesY, ruleY, bottom: top };
}

const leftOf = ({ strip, row }: SumRowPlace) => strip.right - strip.pitch * row.bits.length;

/** The first `columns` of a row. Where digits are too small to read, a 1 is dark. */
function bitShapes({ row, strip }: SumRowPlace, columns = row.bits.length): Shape[] {
  const hasDigits =
    strip.height * strip.magnification >= LOWEST_LABELLED * 0.86 && strip.pitch * strip.magnification >= 8.5;
  const first = Math.max(
    0,
    row.bits.findIndex(({ text: digit }) => digit !== ''),
  );
  const cells = row.bits.slice(
    first,
    Math.min(columns, row.bits.findLastIndex(({ text: digit }) => digit !== '') + 1),
  );
  const lookOf = (cell: number): CellLook =>
    hasDigits || cells[cell].hue !== undefined ? 'solid' : 'control';
  const shifted = { ...strip, right: strip.right - first * strip.pitch };
  return stripShapes(shifted, cells, lookOf).filter(({ kind }) => hasDigits || kind !== 'label');
}

function numberShapes({ row: { lanes = [] }, strip, numbersY }: SumRowPlace, laneBits: number): Shape[] {
  const lane = { ...strip, pitch: strip.pitch * laneBits };
  const size = Math.min(
    13,
    (lane.pitch * 0.92) / (Math.max(...lanes.map(({ length }) => length)) * CHARACTER_WIDTH),
  );
  if (numbersY === undefined || size * strip.magnification < READABLE_TEXT) return [];
  return lanes.map((number, index) =>
    text(cellCentre(lane, index).x, numbersY, number, size, { fill: 'accent', isMono: true, isBold: true }),
  );
}

function nameShapes(place: SumRowPlace, gutter: number): Shape[] {
  const { row, strip } = place;
  if (strip.height < READABLE_TEXT) return [];
  const label = nameLabel(
    `${row.sign} ${row.name}`.trim(),
    { x: leftOf(place) - 8, y: strip.middle },
    gutter - 22,
  );
  return [{ ...label, size: Math.min(label.size, Math.max(READABLE_TEXT, strip.height * 0.7)) }];
}

function laneShapes({ sum: { laneBits }, factors, result, carriesY, bottom }: SumLayout): Shape[] {
  const { right, pitch } = result.strip;
  const count = result.row.bits.length / laneBits;
  if (count === 1 || laneBits === 1) return [];
  const top = factors[0]
    ? factors[0].strip.middle - factors[0].strip.height / 2 - 4
    : carriesY - CARRIES_HEIGHT + 8;
  const xOf = (lane: number) => right - lane * laneBits * pitch;
  return [
    ...range(0, count, 2).map((lane) =>
      rectangle(xOf(lane + 1), top, xOf(lane), bottom, { fill: 'accent', opacity: 0.08 }),
    ),
    stroked(
      range(count + 1).map((lane) => down(xOf(lane), top, bottom)),
      'ghost',
    ),
  ];
}

/** The carries into the first `columns`. One that enters another lane is a warning, and one of 2 or more has its number. */
function carryShapes(
  { sum: { carries, laneBits }, result: { strip }, carriesY }: SumLayout,
  columns: number,
): Shape[] {
  const entered = range(1, Math.min(carries.length, columns + 1)).filter((column) => carries[column] !== 0);
  const crosses = (column: number) =>
    laneBits > 1 && laneBits < carries.length - 1 && column % laneBits === 0;
  const at = (column: number, lean: number) => ({
    x: cellCentre(strip, column).x + lean * strip.pitch,
    y: carriesY,
  });
  const hops = (chosen: number[]) =>
    chosen.flatMap((column) =>
      arrow(
        hop(at(column - 1, -0.12), at(column, 0.12), Math.min(10, strip.pitch * 0.7)),
        Math.min(5, strip.pitch * 0.35),
      ),
    );
  const counted = entered.filter(
    (column) =>
      Math.abs(carries[column]) > 1 && String(Math.abs(carries[column])).length * 7.5 <= strip.pitch,
  );
  return [
    stroked(hops(entered.filter((column) => !crosses(column))), 'side-a', 1.5),
    stroked(hops(entered.filter(crosses)), 'danger', 2.6),
    ...counted.map((column) =>
      text(at(column, 0.5).x, carriesY - 19, String(Math.abs(carries[column])), READABLE_TEXT, {
        fill: 'side-a',
        isMono: true,
      }),
    ),
  ];
}

function resultShapes(layout: SumLayout, columns: number): Shape[] {
  const isWhole = columns >= layout.result.row.bits.length;
  return [
    ...carryShapes(layout, columns),
    ...bitShapes(layout.result, columns),
    ...(isWhole ? numberShapes(layout.result, layout.sum.laneBits) : []),
  ];
}

export function stillSumShapes(layout: SumLayout, hasArrived: boolean): Shape[] {
  const { sum: view, width, gutter, factors, addends, result, bottom } = layout;
  const columns = result.row.bits.length;
  const given = [...factors, ...addends.filter(({ row }) => hasArrived || row.shift === undefined)];
  const word = view.carries.some((carry) => carry < 0) ? 'borrows' : 'carries';
  const unnamed = addends.filter(({ strip }) => strip.height < READABLE_TEXT);
  const middleOf = (places: SumRowPlace[]) => sum(places, ({ strip }) => strip.middle) / places.length;
  return [
    caption(width, layout.titleY, layout.title, 17, true),
    ...laneShapes(layout),
    ...given.flatMap((place) => [...bitShapes(place), ...numberShapes(place, view.laneBits)]),
    ...[...factors, ...addends, result].flatMap((place) => nameShapes(place, gutter)),
    ...(unnamed.length > 0
      ? [note(leftOf(result) - 8, middleOf(unnamed), `${unnamed.length} copies`, 'end')]
      : []),
    note(
      leftOf(result) - 16,
      layout.carriesY - 8,
      view.carries.some(Boolean) || !hasArrived ? word : 'no carry',
      'end',
    ),
    stroked([across(layout.ruleY, leftOf(result) - 4, result.strip.right + 4)], 'ink', 1.5),
    ...(hasArrived
      ? resultShapes(layout, columns)
      : stripShapes(
          result.strip,
          range(columns).map(() => ({ text: '' })),
          () => 'quiet',
        )),
    ...endNumbers({ ...result.strip, middle: bottom, height: 0 }, columns),
    ...(view.note
      ? [{ ...caption(width, bottom + FOOT_HEIGHT + 6, view.note, 13, false), fill: 'muted' } as const]
      : []),
  ];
}

/** A product's copies slide to their places first. Then the columns are added from the right. */
export function movingSumShapes(layout: SumLayout, progress: number): Shape[] {
  if (progress >= 1) return [];
  const copies = layout.addends.filter(({ row }) => row.shift !== undefined);
  const sliding = copies.length > 0 ? 0.5 : 0;
  const slid = Math.min(1, progress / 0.5);
  const moved = copies.flatMap(({ row, strip }) => {
    const behind = (1 - slid) * (row.shift ?? 0) * strip.pitch;
    const middle = layout.factors[0].strip.middle * (1 - slid) + strip.middle * slid;
    return progress === 0 ? [] : bitShapes({ row, strip: { ...strip, middle, right: strip.right + behind } });
  });
  const added = Math.max(0, (progress - sliding) / (1 - sliding));
  return [...moved, ...resultShapes(layout, Math.floor(added * layout.result.row.bits.length))];
}
