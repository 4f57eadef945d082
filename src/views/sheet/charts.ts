import { scaleLinear } from 'd3-scale';
import type { BarsPanel, GridCell, GridPanel, PlotPanel } from '../../engine/sheets/types.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import { across, dot, note, rectangle, sizeToFit, stroked, text, through } from '../figure/marks.ts';
import { originColours, type Paint, TOKEN_INK } from '../figure/paint.ts';
import type { Shape } from '../figure/shapes.ts';
import { type Area, type Drawing, frameOf, TITLE_HEIGHT, titleIn } from './drawing.ts';

const BAR_PITCH = 22;
const GRID_PITCH = 22;
const NARROWEST_COLUMN = 30;
/** Of the text face, on average, as a share of its size. */
const LETTER_WIDTH = 0.54;
const CURVE_PAINTS: Paint[] = ['accent', 'side-b', 'side-a', 'ink', 'danger', 'muted', 'accent'];

export const barsHeight = ({ frames }: BarsPanel) => TITLE_HEIGHT + BAR_PITCH * frames[0].length;
export const gridHeight = ({ frames }: GridPanel) => GRID_PITCH * (frames[0].length + 1);

export function drawBars(panel: BarsPanel, area: Area): Drawing {
  const { title, frames } = panel;
  const bars = frames.flat();
  const pitch = (area.height - TITLE_HEIGHT) / frames[0].length;
  const size = Math.min(13, pitch * 0.85);
  const roomFor = (texts: string[]) =>
    Math.max(...texts.map(({ length }) => length)) * size * LETTER_WIDTH + 10;
  const [names, values] = [roomFor(bars.map(({ name }) => name)), roomFor(bars.map((bar) => bar.text))];
  const length = scaleLinear(
    [0, panel.most ?? Math.max(...bars.map(({ value }) => value), Number.MIN_VALUE)],
    [0, Math.max(20, area.width - names - values)],
  );
  const yOf = (index: number) => area.top + TITLE_HEIGHT + (index + 0.5) * pitch;
  const start = area.left + names;
  return {
    still: (moment) => [
      titleIn(area, title),
      ...frameOf(frames, moment).flatMap(({ name, value, text: words, isOurs }, index) => [
        text(start - 8, yOf(index), name, size, { anchor: 'end', fill: isOurs ? 'ink' : 'muted' }),
        rectangle(start, yOf(index) - pitch * 0.3, start + length(value), yOf(index) + pitch * 0.3, {
          fill: isOurs ? 'accent' : 'edge',
          radius: 2,
        }),
        text(start + length(value) + 6, yOf(index), words, size, {
          anchor: 'start',
          isBold: value > 0,
          fill: value > 0 ? 'ink' : 'muted',
        }),
      ]),
    ],
    pressables: frames[0].flatMap(({ press }, index) =>
      press
        ? {
            centre: { x: area.left + area.width / 2, y: yOf(index) },
            width: area.width,
            height: pitch,
            press,
          }
        : [],
    ),
  };
}

export function drawPlot({ title, across: axis, curves, marked, isStepped }: PlotPanel, area: Area): Drawing {
  const points = curves.flatMap((curve) => curve.points);
  const [left, bottom] = [area.left + 46, area.top + area.height - 32];
  const right = area.left + area.width - (curves.length > 1 ? 70 : 12);
  const x = scaleLinear([points[0][0], Math.max(...points.map(([value]) => value))], [left, right]);
  const y = scaleLinear(
    [Math.min(0, ...points.map(([, value]) => value)), Math.max(...points.map(([, value]) => value))],
    [bottom, area.top + TITLE_HEIGHT + 6],
  ).nice();
  const at = ([across, up]: [number, number]) => ({ x: x(across), y: y(up) });
  const levels = area.height < 160 ? 2 : 4;
  const frame: Shape[] = [
    titleIn(area, title),
    stroked(
      y.ticks(levels).map((tick) => across(y(tick), left, right)),
      'ghost',
      1,
    ),
    ...y.ticks(levels).map((tick) => note(left - 6, y(tick), withCommas(tick), 'end', 11)),
    ...x
      .ticks(Math.min(8, (right - left) / 45))
      .filter(Number.isInteger)
      .map((tick) => note(x(tick), bottom + 10, String(tick), 'middle', 11)),
    note((left + right) / 2, bottom + 25, axis, 'middle', 11),
  ];
  // Names stand in the order of their curves' ends, but never on top of one another.
  const ends = curves.map((curve) => at(curve.points[curve.points.length - 1]).y);
  const nameHeight = (index: number) =>
    ends[index] + 13 * ends.filter((end, other) => other < index && Math.abs(end - ends[index]) < 13).length;
  return {
    still(moment) {
      const shown = curves.map((curve) => curve.points.slice(0, isStepped ? moment.frame + 1 : undefined));
      const point = isStepped ? shown[0].at(-1) : marked;
      return [
        ...frame,
        ...curves.flatMap(({ name }, index) => [
          stroked([through(shown[index].map(at))], CURVE_PAINTS[index], 2, {
            isDashed: index === 2 || index > 4,
          }),
          ...(shown[index].length === 1 ? [dot(at(shown[index][0]), 5, CURVE_PAINTS[index])] : []),
          text(right + 6, nameHeight(index), name, 11.5, {
            anchor: 'start',
            fill: CURVE_PAINTS[index],
            isBold: true,
          }),
        ]),
        ...(point ? [dot(at(point), 5.5, 'ink')] : []),
      ];
    },
  };
}

export function drawGrid({ title, headings, frames, isTimeline }: GridPanel, area: Area): Drawing {
  const pitch = Math.min(30, area.height / (frames[0].length + 1));
  const size = Math.min(12, pitch * 0.62);
  const names =
    Math.max(title.length, ...frames.flat().map(({ name }) => name.length)) * size * LETTER_WIDTH + 14;
  const count = isTimeline
    ? Math.min(Math.floor((area.width - names) / NARROWEST_COLUMN), headings.length)
    : headings.length;
  const cell = Math.min(120, (area.width - names) / count);
  const yOf = (row: number) => area.top + (row + 1.5) * pitch;
  return {
    still(moment) {
      const first = Math.max(0, Math.min(headings.length - count, moment.frame - (count >> 1)));
      const leftOf = (column: number) => area.left + names + column * cell;
      const rows = frameOf(frames, moment);
      const now = leftOf(moment.frame - first);
      const cellShapes = ({ text: words, hue, isDashed }: GridCell, row: number, column: number): Shape[] => [
        rectangle(
          leftOf(column) + 2,
          yOf(row) - pitch * 0.42,
          leftOf(column + 1) - 2,
          yOf(row) + pitch * 0.42,
          {
            fill: hue === undefined ? 'sunken' : originColours(hue).fill,
            radius: 4,
            ...(isDashed && { stroke: 'edge', isDashed }),
          },
        ),
        text(leftOf(column + 0.5), yOf(row), words, sizeToFit(words, cell - 8, size), {
          isMono: true,
          fill: hue === undefined ? 'ink' : TOKEN_INK,
        }),
      ];
      return [
        text(area.left + names - 8, yOf(-1), title, size, { anchor: 'end', isBold: true }),
        ...headings
          .slice(first, first + count)
          .map((heading, column) => note(leftOf(column + 0.5), yOf(-1), heading, 'middle', size)),
        ...rows.flatMap(({ name, cells }, row) => [
          note(area.left + names - 8, yOf(row), name, 'end', size),
          ...cells
            .slice(first, first + count)
            .flatMap((own, column) => (own ? cellShapes(own, row, column) : [])),
        ]),
        ...(isTimeline
          ? [
              rectangle(now, area.top + 1, now + cell, yOf(rows.length - 0.5), {
                stroke: 'accent',
                strokeWidth: 2,
                radius: 5,
              }),
            ]
          : []),
      ];
    },
  };
}
