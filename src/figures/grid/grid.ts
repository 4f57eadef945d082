import { note, rectangle, sizeToFit, text } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import type { Shape } from '../../drawing/shapes.ts';
import { LETTER_WIDTH } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, oneTable } from '../kind.ts';
import type { GridCell, GridPanel } from './data.ts';

const GRID_PITCH = 22;
const NARROWEST_COLUMN = 30;
const gridHeight = ({ frames }: GridPanel) => GRID_PITCH * (frames[0].length + 1);

function drawGrid({ title, headings, frames, isTimeline }: GridPanel, area: Area): Drawing {
  const pitch = Math.min(30, area.height / (frames[0].length + 1));
  const longestName = Math.max(title.length, ...frames.flat().map(({ name }) => name.length));
  // On a phone the type shrinks, so that the headings do not run into each other.
  const letters = isTimeline ? 0 : headings.length * Math.max(...headings.map(({ length }) => length));
  const size = Math.min(12, pitch * 0.62, (area.width - 14) / ((longestName + letters) * LETTER_WIDTH));
  const names = longestName * size * LETTER_WIDTH + 14;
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
    actionTargets: frames[0].flatMap(({ action }, row) => {
      const width = names + count * cell;
      return action
        ? { centre: { x: area.left + width / 2, y: yOf(row) }, width, height: pitch, action }
        : [];
    }),
  };
}

function tableRows(panel: GridPanel, moment: Moment): string[][] {
  return [
    [panel.title, ...panel.headings],
    ...frameOf(panel.frames, moment).map(({ name, cells }) => [
      name,
      ...cells.map((cell) => cell?.text ?? ''),
    ]),
  ];
}

export const gridKind: FigureKind<GridPanel> = {
  draw: drawGrid,
  tables: oneTable(tableRows),
  height: gridHeight,
};
