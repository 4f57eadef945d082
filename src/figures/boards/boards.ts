import { dot, note, rectangle, sizeToFit, stroked, text } from '../../drawing/marks.ts';
import { greyPaint, originColours, type Paint, TOKEN_INK } from '../../drawing/paint.ts';
import { line, mix, type Point, type Shape } from '../../drawing/shapes.ts';
import { range } from '../../engine/bits/word.ts';
import type { Area, Moment } from '../data.ts';
import { type Drawing, type FigureKind, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { Board, BoardCell, BoardsPanel, CellAt } from './data.ts';

const LARGEST_CELL = 62;
const LEGEND_HEIGHT = 24;
const NAME_HEIGHT = 1.1;
const HANDLE_PAINT: Paint = '#ffd43b';

export type Cells = (BoardCell | undefined)[][];

/** Every board's cells once this many frames have happened. */
function cellsAfter({ boards, frames }: BoardsPanel, count: number): Cells {
  const cells = boards.map((board) => [...board.cells]);
  for (const { at, cell } of frames.slice(0, count).flatMap(({ changes }) => changes))
    cells[at[0]][at[1]] = cell;
  return cells;
}

function paintsOf({ hue, shade }: BoardCell): { fill: Paint; ink: Paint } {
  if (hue !== undefined) return { fill: originColours(hue).fill, ink: TOKEN_INK };
  if (shade === undefined) return { fill: 'panel', ink: 'ink' };
  return { fill: greyPaint(shade), ink: shade < 118 ? '#ffffff' : '#000000' };
}

function cellShapes(cell: BoardCell | undefined, { x, y }: Point, width: number, height: number): Shape[] {
  const { fill, ink } = cell ? paintsOf(cell) : ({ fill: 'sunken', ink: 'ink' } as const);
  const gap = Math.min(1, height / 28);
  const box = rectangle(
    x - width / 2 + gap,
    y - height / 2 + gap,
    x + width / 2 - gap,
    y + height / 2 - gap,
    { fill, radius: height / 9 },
  );
  if (!cell?.text) return [box];
  return [
    box,
    text(
      x,
      y,
      cell.text,
      sizeToFit(cell.text, width - 2, Math.min(18, Math.max(height * 0.62, Math.min(11, height * 0.85)))),
      {
        isDetail: true,
        fill: ink,
        isMono: true,
      },
    ),
  ];
}

function legendShapes({ legend = [] }: BoardsPanel, { left, top, width, height }: Area): Shape[] {
  const y = top + height - LEGEND_HEIGHT / 2;
  const pitch = Math.min(150, width / legend.length);
  return legend.flatMap(({ name, ...cell }, index) => [
    ...cellShapes(cell, { x: left + 9 + index * pitch, y }, 17, 17),
    note(left + 22 + index * pitch, y, name, 'start', Math.min(12, (pitch - 24) / (0.52 * name.length))),
  ]);
}

function fitted(boards: Board[], width: number, height: number) {
  const across = Math.max(...boards.map(({ left, columns, cellWidth = 1 }) => left + columns * cellWidth));
  const down = Math.max(...boards.map(({ top, rows }) => top + rows));
  const above = boards.some(({ name }) => name) ? NAME_HEIGHT : 0;
  return {
    boards,
    across,
    down,
    above,
    unit: Math.max(1, Math.min(LARGEST_CELL, width / across, height / (down + above))),
  };
}

function stoodUp(board: Board): Board {
  const [left, top] = board.upright ?? [board.left, board.top];
  return { ...board, left, top };
}

function drawBoards(panel: BoardsPanel, area: Area): Drawing {
  const { title, frames, wires = [], legend, dragged, slider } = panel;
  const room = area.height - TITLE_HEIGHT - (legend ? LEGEND_HEIGHT : 0);
  const [wide, tall] = [panel.boards, panel.boards.map(stoodUp)].map((own) => fitted(own, area.width, room));
  const { boards, across, down, above, unit } = tall.unit > wide.unit ? tall : wide;
  const origin = {
    x: area.left + (area.width - across * unit) / 2,
    y: area.top + TITLE_HEIGHT + (room - (down - above) * unit) / 2,
  };
  const pointAt = (x: number, y: number) => ({ x: origin.x + x * unit, y: origin.y + y * unit });
  const widthOf = (board: number) => (boards[board].cellWidth ?? 1) * unit;
  function centreOf([board, cell]: CellAt): Point {
    const { left, top, columns, cellWidth = 1 } = boards[board];
    return pointAt(left + ((cell % columns) + 0.5) * cellWidth, top + Math.floor(cell / columns) + 0.5);
  }
  const shapesAt = (at: CellAt, cell?: BoardCell, centre = centreOf(at)) =>
    cellShapes(cell, centre, widthOf(at[0]), unit);

  const size = Math.min(12.5, Math.max(unit * 0.8, 11));
  const backdrop = boards.flatMap(
    ({ name, left, top, columns, rows, cellWidth = 1, rowNames = [] }): Shape[] => {
      const [start, end] = [pointAt(left, top), pointAt(left + columns * cellWidth, top + rows)];
      return [
        rectangle(start.x - 1, start.y - 1, end.x + 1, end.y + 1, { fill: 'sunken', radius: 3 }),
        ...(name ? [note(start.x, start.y - size * 0.8, name, 'start', size)] : []),
        ...rowNames.map((own, row) => ({
          ...note(start.x - 5, start.y + (row + 0.5) * unit, own, 'end', size),
          size: Math.min(size, unit),
          isDetail: true,
        })),
      ];
    },
  );

  function wireShapes({ from, to, text: words, isDashed, hue }: (typeof wires)[number]): Shape[] {
    const [start, end] = [centreOf(from), centreOf(to)];
    // A wire between columns leaves by their sides.
    if (boards[from[0]].columns === 1)
      [start.x, end.x] = [start.x + widthOf(from[0]) / 2, end.x - widthOf(to[0]) / 2];
    const label = mix(start, end, boards[from[0]].columns === 1 ? 0.84 : 0.5);
    const wire = stroked(
      [line(start, end)],
      hue === undefined ? 'edge' : originColours(hue).wire,
      hue === undefined ? 1 : 2,
      { isDashed },
    );
    if (!words) return [wire];
    const half = 3.4 * words.length + 2;
    return [
      wire,
      rectangle(label.x - half, label.y - 6, label.x + half, label.y + 6, { fill: 'paper', radius: 3 }),
      text(label.x, label.y, words, 11, { isMono: true }),
    ];
  }

  /** The cells that change in this frame are drawn with whatever moves. */
  function settledShapes(frame: number): Shape[] {
    const changing = new Set(frames[frame]?.changes.map(({ at }) => String(at)));
    return cellsAfter(panel, frame).flatMap((cells, board) =>
      cells.flatMap((cell, index) =>
        cell && !changing.has(`${board},${index}`) ? shapesAt([board, index], cell) : [],
      ),
    );
  }

  const grip = dragged && pointAt(boards[0].left + dragged.x, boards[0].top + dragged.y);
  const knob =
    slider && pointAt(slider.left + (slider.sliding.now - slider.sliding.min) * slider.pitch, slider.top);
  return {
    still: ({ frame }) => [
      titleIn(area, title),
      ...wires.filter((wire) => (wire.frame ?? 0) <= frame).flatMap(wireShapes),
      ...backdrop,
      ...settledShapes(frame),
      ...legendShapes(panel, area),
    ],
    moving({ frame }, progress) {
      const { changes = [], ringed = [] } = frames[frame] ?? {};
      const isFlying = ({ from }: (typeof changes)[number]) => from !== undefined && progress < 1;
      const rings = ringed.map(
        (at): Shape => ({
          kind: 'box',
          centre: centreOf(at),
          width: widthOf(at[0]),
          height: unit,
          stroke: 'accent',
          strokeWidth: 2,
          radius: 2,
        }),
      );
      return [
        ...changes.flatMap((change) => shapesAt(change.at, isFlying(change) ? undefined : change.cell)),
        ...rings,
        ...changes
          .filter(isFlying)
          .flatMap(({ at, cell, from = at }) =>
            shapesAt(at, cell, mix(centreOf(from), centreOf(at), progress)),
          ),
        ...[grip, knob].flatMap((centre) => (centre ? dot(centre, 7, HANDLE_PAINT, TOKEN_INK) : [])),
      ];
    },
    dragged: grip && {
      centre: grip,
      corner: dragged,
      max: { x: boards[0].columns - 1, y: boards[0].rows - 1 },
      cornerAt: ({ x, y }) => ({
        x: (x - origin.x) / unit - boards[0].left,
        y: (y - origin.y) / unit - boards[0].top,
      }),
    },
    sliders: knob && [
      {
        sliding: slider.sliding,
        centre: knob,
        placeAt: (x) => slider.sliding.now + (x - knob.x) / (slider.pitch * unit),
      },
    ],
  };
}

function tableRows(panel: BoardsPanel, moment: Moment): string[][] {
  return [
    ['Row', 'Cells'],
    ...cellsAfter(panel, moment.frame + 1).flatMap((cells, board) => {
      const { name, columns, rows, rowNames } = panel.boards[board];
      const textAt = (at: number) => cells[at]?.text ?? cells[at]?.shade ?? '·';
      return range(rows).map((row) => [
        `${name} ${rowNames?.[row] ?? row}`,
        range(columns)
          .map((column) => textAt(row * columns + column))
          .join(' '),
      ]);
    }),
  ];
}

export const boardsKind: FigureKind<BoardsPanel> = {
  draw: drawBoards,
  tables: oneTable(tableRows),
};
