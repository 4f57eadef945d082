import { type CellLook, cellShapes, type Strip } from '../../drawing/bitRow.ts';
import { note, stroked, text } from '../../drawing/marks.ts';
import { originColours } from '../../drawing/paint.ts';
import { line, mix, type Point, type Shape } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import type { Drawing, FigureKind } from '../kind.ts';
import { FOLLOWS_PROGRAM } from '../listing/steps.ts';
import type { TileView, TransposeFigure } from './data.ts';

const TITLES = ['Before', 'After the halfword mixes', 'Transposed'];

/** A 4 × 4 tile whose cells travel through two rounds of mixes, a cycle at a step. */
function drawTranspose({ grids, mixes }: TileView, { width, height, zoom, scale }: Area): Drawing {
  const isUpright = width < height;
  const pitch = isUpright ? Math.min(width / 8, height / 15.5) : Math.min(width / 18, height / 7);
  const strip: Strip = { right: 0, middle: 0, pitch, height: pitch - 4, magnification: zoom * scale };
  function centreOf(grid: number, row: number, column: number): Point {
    const [x, y] = [(column - 1.5) * pitch, (row - 1.5) * pitch];
    const along = (grid - 1) * (isUpright ? 5.1 : 5.8) * pitch;
    return isUpright
      ? { x: width * 0.36 + x, y: height / 2 + 10 + along + y }
      : { x: width / 2 + along + x, y: height * 0.36 + y };
  }
  const hueOf = (name: string) => (Number(name[1]) - 1) / 4;
  const cell = (name: string, at: Point, look: CellLook) =>
    cellShapes(strip, at, look === 'quiet' ? { text: '' } : { text: name, hue: hueOf(name) }, look);

  function tripsIn(cycle: number): { name: string; from: Point; to: Point }[] {
    return mixes
      .filter((one) => one.cycle === cycle)
      .flatMap(({ grid, row }) =>
        grids[grid][row].cells.map((name, column) => {
          const sourceRow = grids[grid - 1].findIndex(({ cells }) => cells.includes(name));
          return {
            name,
            from: centreOf(grid - 1, sourceRow, grids[grid - 1][sourceRow].cells.indexOf(name)),
            to: centreOf(grid, row, column),
          };
        }),
      );
  }

  function still({ step }: Moment): Shape[] {
    const tiles = grids.flatMap((rows, grid) => [
      text(centreOf(grid, 0, 1.5).x, centreOf(grid, -0.5, 0).y - 11, TITLES[grid], isUpright ? 12 : 14, {
        isBold: true,
      }),
      ...rows.flatMap(({ name, cells }, row) => {
        const isMade = (mixes.find((one) => one.grid === grid && one.row === row)?.cycle ?? -1) < step;
        const { x, y } = centreOf(grid, row, -0.5);
        return [
          text(x - 5, y, name, 13, { anchor: 'end', isMono: true, isBold: true }),
          ...cells.flatMap((own, column) =>
            cell(own, centreOf(grid, row, column), isMade ? 'solid' : 'quiet'),
          ),
        ];
      }),
    ]);
    const listing = mixes.flatMap(({ text: words, grid, row, cycle }) => {
      const { x, y } = isUpright
        ? centreOf(grid, row, 3.7)
        : { x: centreOf(grid, 0, -0.5).x, y: centreOf(grid, 3.9, 0).y + 8 + 25 * row };
      const style = {
        anchor: 'start',
        isMono: true,
        isBold: cycle === step,
        fill: cycle === step ? 'accent' : 'ink',
      } as const;
      return isUpright
        ? [text(x, y - 6, words, 11, style), note(x, y + 7, `cycle ${cycle}`, 'start', 10)]
        : [note(x, y, `cycle ${cycle}`, 'start', 13), text(x + 58, y, words, 15, style)];
    });
    const paths = tripsIn(step).map(({ name, from, to }) =>
      stroked([line(from, to)], originColours(hueOf(name)).wire, 1.6, { opacity: 0.6 }),
    );
    return [...paths, ...tiles, ...listing];
  }
  return {
    still,
    moving: ({ step }, progress) =>
      tripsIn(step).flatMap(({ name, from, to }) => cell(name, mix(from, to, progress), 'solid')),
  };
}

export const transposeKind: FigureKind<TransposeFigure> = { ...FOLLOWS_PROGRAM, draw: drawTranspose };
