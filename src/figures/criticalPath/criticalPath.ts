import { max, sum, ticks } from 'd3-array';
import { down, note, rectangle, stroked, text, through } from '../../drawing/marks.ts';
import { CHARACTER_WIDTH, LETTER_WIDTH, READABLE_TEXT, type Shape } from '../../drawing/shapes.ts';
import type { Area } from '../data.ts';
import { type FigureKind, legible } from '../kind.ts';
import type { CriticalPathFigure, TimedInstruction, Timeline } from './data.ts';

const MARGIN = 18;
/** The zoom buttons stand on the right. */
const ZOOM_MARGIN = 44;
const AXIS_HEIGHT = 38;
const LINE_HEIGHT = 16;
const TALLEST_ROW = 28;
const WIDEST_CYCLE = 96;

/** The critical path has the top row. Each other instruction takes the first row below it that is free. */
function rowsOf({ instructions }: Timeline): number[] {
  const rows: number[] = [];
  const freeFrom: number[] = [];
  const byStart = [...instructions.entries()].sort(([, one], [, other]) => one.start - other.start);
  for (const [index, { start, end, isCritical }] of byStart) {
    const free = freeFrom.findIndex((cycle) => cycle <= start);
    rows[index] = isCritical ? 0 : 1 + (free < 0 ? freeFrom.length : free);
    if (!isCritical) freeFrom[rows[index] - 1] = end;
  }
  return rows;
}

interface Band {
  top: number;
  rowHeight: number;
  xOf: (cycle: number) => number;
}

function bandShapes({ instructions }: Timeline, rows: number[], { top, rowHeight, xOf }: Band): Shape[] {
  const gap = Math.min(5, (xOf(1) - xOf(0)) / 12);
  const yOf = (index: number) => top + (rows[index] + 0.5) * rowHeight;
  const wires = (isCritical: boolean) =>
    instructions.flatMap((reader, index) =>
      reader.reads
        .filter((read) => isCritical === (reader.isCritical && instructions[read].isCritical))
        .map((read) =>
          through([
            { x: xOf(instructions[read].end) - gap, y: yOf(read) },
            { x: xOf(reader.start) + gap, y: yOf(index) },
          ]),
        ),
    );
  function box({ name, start, end, isLimiting }: TimedInstruction, index: number): Shape[] {
    const [left, right, y, half] = [xOf(start) + gap, xOf(end) - gap, yOf(index), 0.42 * rowHeight];
    const size = Math.min(12, 2 * half - 1, (right - left) / (name.length * CHARACTER_WIDTH));
    const paint = isLimiting ? ({ fill: 'accent' } as const) : ({ fill: 'paper', stroke: 'edge' } as const);
    return [
      rectangle(left, y - half, right, y + half, { ...paint, radius: Math.min(3, half / 2) }),
      text((left + right) / 2, y, name, size, {
        fill: isLimiting ? 'paper' : 'ink',
        isMono: true,
        isDetail: true,
      }),
    ];
  }
  return [
    stroked(wires(false), 'edge', 1, { opacity: 0.55 }),
    stroked(wires(true), 'accent', 2.5),
    ...instructions.flatMap(box),
  ];
}

function shapesOf({ timelines, key }: CriticalPathFigure, { width, height }: Area): Shape[] {
  const cycles = max(timelines, ({ instructions }) => max(instructions, ({ end }) => end)) ?? 1;
  const pitch = Math.min(WIDEST_CYCLE, (width - MARGIN - ZOOM_MARGIN) / cycles);
  const xOf = (cycle: number) => MARGIN + cycle * pitch;
  const rows = timelines.map(rowsOf);
  const counts = rows.map((own) => 1 + (max(own) ?? 0));
  const widthOf = (words: string) => words.length * 12.5 * LETTER_WIDTH;
  const isStacked = timelines.some(({ title, note }) => widthOf(title + note) + 3 * MARGIN > width);
  const heading = (isStacked ? 2 : 1) * LINE_HEIGHT + 14;
  const rowHeight = Math.min(TALLEST_ROW, (height - AXIS_HEIGHT - heading * timelines.length) / sum(counts));
  const marks = ticks(0, cycles, Math.min(cycles, (cycles * pitch) / 45));

  let top = 0;
  const bands = timelines.flatMap((timeline, index) => {
    const y = top + 8 + LINE_HEIGHT / 2;
    const band = { top: top + heading, rowHeight, xOf };
    top = band.top + counts[index] * rowHeight;
    return [
      text(MARGIN, y, timeline.title, 12.5, { anchor: 'start', isBold: true }),
      isStacked
        ? note(MARGIN, y + LINE_HEIGHT, timeline.note, 'start')
        : note(width - MARGIN, y, timeline.note, 'end'),
      stroked(
        marks.map((cycle) => down(xOf(cycle), band.top, top)),
        'edge',
        1,
        { opacity: 0.22 },
      ),
      ...bandShapes(timeline, rows[index], band),
    ];
  });
  return [
    ...bands,
    ...marks.map((cycle) => note(xOf(cycle), top + 11, String(cycle), 'middle', READABLE_TEXT)),
    note(MARGIN, top + 28, `Cycles, estimated. ${key}`, 'start'),
  ];
}

export const criticalPathKind: FigureKind<CriticalPathFigure> = {
  draw: (figure, area) => ({ still: () => legible(shapesOf(figure, area), area.zoom * area.scale) }),
  tables: ({ timelines }) =>
    timelines.map(({ title, note, instructions }) => ({
      caption: `${title}: ${note}`,
      rows: [
        [
          'Number',
          'Instruction',
          'Reads',
          'Starts in cycle',
          'Ready in cycle',
          'On the critical path',
          'Limits the speed',
        ],
        ...instructions.map(({ name, reads, start, end, isCritical, isLimiting }, index) => [
          String(index + 1),
          name,
          reads.map((read) => read + 1).join(', ') || 'the input',
          String(start),
          String(end),
          isCritical ? 'yes' : 'no',
          isLimiting ? 'yes' : 'no',
        ]),
      ],
    })),
  paper: ({ title, timelines }) => ({ title, width: 1100, height: 60 + 190 * timelines.length }),
};
