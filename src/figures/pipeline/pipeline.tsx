import { arrow, note, rectangle, sizeToFit, stroked, text } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { line, type Shape } from '../../drawing/shapes.ts';
import { range } from '../../engine/bits/word.ts';
import type { Area, Moment } from '../data.ts';
import type { Drawing, FigureKind } from '../kind.ts';
import { CycleChart } from './CycleChart.tsx';
import type { Issue, PipelineFigure } from './data.ts';

/** The cycle in which each stage starts. One that lasts longer than a cycle is held by a stall. */
function startsOf(rows: Issue[], stages: number, executes: number): number[][] {
  return rows.map(({ arrives, issues }, row) => {
    const before = rows[row - 1];
    const fetched = before && arrives === before.issues + 1 ? before.arrives + 1 : arrives;
    return range(stages).map((stage) =>
      stage === 0 ? fetched : stage + (stage < executes ? arrives : issues),
    );
  });
}

/** Instructions down and cycles across, with an arrow for each forwarded operand and a bubble for each stall. */
function drawPipeline({ chart: { rows, core } }: PipelineFigure, { width, height }: Area): Drawing<unknown> {
  const { stages = [], executes = 0 } = core.pipeline ?? {};
  const starts = startsOf(rows, stages.length, executes);
  const first = starts[0][0];
  const cycles = (starts.at(-1)?.at(-1) ?? first) - first + 1;
  const gutter = Math.min(190, width * 0.3);
  const pitch = Math.min(64, (width - gutter - 44) / cycles);
  const rowHeight = Math.min(46, (height - 76) / rows.length);
  const [xOf, yOf] = [
    (cycle: number) => gutter + (cycle - first + 0.5) * pitch,
    (row: number) => 66 + (row + 0.5) * rowHeight,
  ];
  const [halfWidth, halfHeight] = [pitch * 0.36, rowHeight * 0.36];
  const size = Math.min(14, pitch * 0.6);

  function rowShapes(row: number, isCurrent: boolean): Shape[] {
    const y = yOf(row);
    const boxes = starts[row].flatMap((cycle, stage) => {
      const { fill, wire } = originColours(stage / stages.length);
      const held = range((starts[row][stage + 1] ?? cycle + 1) - cycle - 1).map(
        (wait): Shape => ({
          kind: 'dots',
          centres: [{ x: xOf(cycle + 1 + wait), y }],
          radius: Math.min(halfWidth, halfHeight),
          stroke: 'danger',
          strokeWidth: 1.6,
          isDashed: true,
        }),
      );
      return [
        rectangle(xOf(cycle) - halfWidth, y - halfHeight, xOf(cycle) + halfWidth, y + halfHeight, {
          fill,
          stroke: wire,
          radius: 4,
        }),
        text(xOf(cycle), y, stages[stage][0], size, { fill: TOKEN_INK, isBold: true }),
        ...held,
      ];
    });
    const [name] = rows[row].texts;
    const band = isCurrent
      ? [
          rectangle(4, y - rowHeight / 2, xOf(first + cycles - 0.5), y + rowHeight / 2, {
            fill: 'sunken',
            radius: 5,
          }),
        ]
      : [];
    return [
      ...band,
      text(12, y, name, sizeToFit(name, gutter - 18, 13), {
        anchor: 'start',
        isMono: true,
        isBold: isCurrent,
      }),
      ...boxes,
    ];
  }

  function forwardsInto(row: number, isCurrent: boolean): Shape[] {
    const cycle = starts[row][executes];
    const arrows = (rows[row].forwards ?? []).flatMap(({ step }) => {
      const from = { x: xOf(cycle - 1) + halfWidth - 2, y: yOf(step - rows[0].step) };
      return arrow(line(from, { x: xOf(cycle) - halfWidth + 2, y: yOf(row) - halfHeight / 2 }));
    });
    return [stroked(arrows, isCurrent ? 'accent' : 'ink', isCurrent ? 2.6 : 1.5)];
  }

  const legend = [stages.join(', '), 'An arrow is a forwarded operand, and a dashed ring is a bubble.'];
  const still = ({ step }: Moment) => [
    ...legend.map((words, at) =>
      note(12, 12 + 16 * at, words, 'start', sizeToFit(words, (width - 20) * 1.15, 12)),
    ),
    ...range(cycles).flatMap((at) =>
      pitch > 18 || at % 2 === 0 ? note(xOf(first + at), 54, String(first + at).slice(-2), 'middle', 11) : [],
    ),
    ...rows.flatMap((issue, row) => rowShapes(row, issue.step === step)),
    ...rows.flatMap((issue, row) => forwardsInto(row, issue.step === step)),
  ];
  return { still };
}

export const pipelineKind: FigureKind<PipelineFigure, (step: number) => void> = {
  draw: drawPipeline,
  tables({ chart }) {
    const rows = chart.rows.map(({ texts, issues, stall = '' }) => [texts.join('; '), String(issues), stall]);
    return [{ caption: 'Cycle chart', rows: [['Instruction', 'Issues in cycle', 'Waits for'], ...rows] }];
  },
  tableView: ({ chart }, { step }, onSeek = () => {}) => (
    <CycleChart chart={chart} step={step} onSeek={onSeek} />
  ),
  label: () => 'The pipeline, cycle by cycle',
  lastStep: () => Infinity,
};
