import { across, note, stroked, text } from '../../drawing/marks.ts';
import { originColours, type Paint } from '../../drawing/paint.ts';
import { faded, type Point, type Shape } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import type { Drawing } from '../kind.ts';
import { type FigureKind, fromLeft, oneTable } from '../kind.ts';
import type { DotsPanel } from './data.ts';

type Level = DotsPanel['levels'][number];

/** As wide as the names beside the rows of bits above and below, so that the columns line up. */
const GUTTER = 44;
/** A level has slid together by this point of its step, and the next takes its place. */
const MERGED_AT = 0.75;
const LEGEND: [kinds: RegExp, cell: string, words: string][] = [
  [/1/, '1', '1'],
  [/0/, '0', '0'],
  [/T/, 'T', '−1'],
  [/[oi]/, 'i', 'inverted'],
  [/C/, 'C', 'correction bit'],
  [/\./, '.', 'not in use'],
];

interface Batch {
  cell: string;
  paint: Paint;
  isDimmed: boolean;
  cells: { row: number; x: number }[];
}

/** Thousands of cells are a few paths. A square is a short, thick line. */
export function cellShapes(
  cell: string,
  paint: Paint,
  centres: Point[],
  width: number,
  height: number,
): Shape[] {
  const radius = Math.min(width, height) * 0.42;
  const squares = (share: number) =>
    stroked(
      centres.map(({ x, y }) => across(y, x - (width * share) / 2, x + (width * share) / 2)),
      paint,
      height * share,
    );
  if (cell === 'o') return [{ kind: 'dots', centres, radius: radius * 0.85, stroke: paint, strokeWidth: 1 }];
  if (cell === 'i') return [{ kind: 'dots', centres, radius, fill: paint }];
  if (cell === 'C') return [{ kind: 'dots', centres, radius: radius * 1.25, fill: 'ink' }];
  if (cell === '.') return [{ ...squares(0.25), stroke: 'ghost' }];
  if (cell === 'T') return [{ ...squares(0.84), stroke: 'ink' }];
  return [{ ...squares(0.84), opacity: cell === '1' ? 1 : 0.22 }];
}

function drawDots({ columns, laneBits, levels }: DotsPanel, area: Area): Drawing {
  const cellWidth = (area.width - GUTTER) / columns;
  const bottom = area.top + area.height;
  const pitchOf = ({ rows }: Level) => Math.min(cellWidth * 1.3, area.height / rows.length);
  const yOf = (level: Level, row: number) => bottom - (level.rows.length - row - 0.5) * pitchOf(level);
  const laneCount = Math.floor(columns / laneBits);

  const batches = new Map<Level, Batch[]>();
  function batchesOf(level: Level): Batch[] {
    const known = batches.get(level);
    if (known) return known;
    const byLook = new Map<string, Batch>();
    for (const [row, cells] of level.rows.entries()) {
      for (const [column, cell] of [...cells].entries()) {
        if (cell === ' ') continue;
        const lane = Math.floor(column / laneBits);
        const paint = originColours(
          level.hues ? level.hues[row][column] : lane < laneCount ? lane / laneCount : undefined,
        ).wire;
        const isDimmed = level.marked?.[row][column] === ' ';
        const key = `${cell}${paint}${isDimmed}`;
        if (!byLook.has(key)) byLook.set(key, { cell, paint, isDimmed, cells: [] });
        byLook.get(key)?.cells.push({ row, x: area.left + area.width - (column + 0.5) * cellWidth });
      }
    }
    batches.set(level, [...byLook.values()]);
    return batchesOf(level);
  }
  function shapesOf(level: Level, placeOf = (row: number) => yOf(level, row), withOff = true): Shape[] {
    return batchesOf(level).flatMap(({ cell, paint, isDimmed, cells }) => {
      if (cell === '.' && !withOff) return [];
      const shapes = cellShapes(
        cell,
        paint,
        cells.map(({ row, x }) => ({ x, y: placeOf(row) })),
        cellWidth,
        pitchOf(level),
      );
      return faded(shapes, isDimmed && cell !== '.' ? 0.25 : 1);
    });
  }
  const settled = new Map<Level, Shape[]>();
  function atRest(level: Level): Shape[] {
    if (!settled.has(level)) settled.set(level, shapesOf(level));
    return settled.get(level) as Shape[];
  }

  const everyCell = levels[0].rows.join('');
  const legend = LEGEND.filter(([kinds]) => kinds.test(everyCell)).flatMap(([, cell, words], index) => {
    const y = area.top + 30 + 17 * index;
    return [
      ...cellShapes(cell, originColours(0).wire, [{ x: area.left + 6, y }], 11, 11),
      note(area.left + 18, y, words, 'start', 11.5),
    ];
  });
  const levelAt = (frame: number) => levels[frame] ?? levels[0];
  return {
    still({ frame }) {
      const level = levelAt(frame);
      const { name, rows, labels = [] } = level;
      const endOf = (row: number) => area.left + area.width - rows[row].trimEnd().length * cellWidth;
      return [
        text(
          area.left,
          area.top + 10,
          `${name}: ${rows.length} ${rows.length === 1 ? 'row' : 'rows'}`,
          12.5,
          { anchor: 'start', isBold: true },
        ),
        ...legend,
        ...labels.map((label, row) =>
          text(endOf(row) - 5, yOf(level, row), label, Math.min(12, pitchOf(level)), {
            anchor: 'end',
            isMono: true,
          }),
        ),
      ];
    },
    moving({ frame }, progress) {
      if (frame === 0 || progress >= MERGED_AT) return atRest(levelAt(frame));
      const [from, to] = [levels[frame - 1], levels[frame]];
      const goal = (row: number) =>
        to ? yOf(to, Math.floor(((row + 0.5) * to.rows.length) / from.rows.length)) : bottom;
      return shapesOf(
        from,
        (row) => yOf(from, row) + ((goal(row) - yOf(from, row)) * progress) / MERGED_AT,
        false,
      );
    },
  };
}

function tableRows(panel: DotsPanel, moment: Moment): string[][] {
  const { name, rows } = panel.levels[moment.frame] ?? panel.levels[0];
  return [
    [name, 'Cells: o and i are inverted, C is a correction bit, and a dot is off'],
    ...rows.map((cells, row) => [String(row), fromLeft(cells).replaceAll(' ', '.')]),
  ];
}

export const dotsKind: FigureKind<DotsPanel> = {
  draw: drawDots,
  tables: oneTable(tableRows),
};
