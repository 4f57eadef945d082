import { dot } from '../../drawing/marks.ts';
import type { Shape } from '../../drawing/shapes.ts';
import { binaryDigits, toBits } from '../../engine/bits/word.ts';
import type { Table } from '../../ui/controls/data.ts';
import type { Moment } from '../data.ts';
import type { FigureKind } from '../kind.ts';
import { bytesShapes, keyShapes, workRowShapes } from './blockShapes.ts';
import { boundariesOf } from './boundaries.ts';
import { Controls, type FormatEdits } from './Controls.tsx';
import type { FormatFigure, FormatStep } from './data.ts';
import { bandShape, tokenShapes } from './flights.ts';
import { type FormatLayout, layOutFormat } from './layout.ts';
import { type Scene, wordShapes } from './wordShapes.ts';

const stepOf = ({ steps }: FormatFigure, { step }: Moment): FormatStep =>
  steps[Math.min(step, steps.length - 1)];

function blockShapes(layout: FormatLayout, moment: Moment): Shape[] {
  const { field, rows = [], newFrom = rows.length } = stepOf(layout.figure, moment);
  const { step, isOver, pointed } = moment;
  const scene: Scene = { reached: isOver ? step : step - 1, focus: field, pointed };
  return layout.blocks.flatMap((placed) => {
    if (!placed) return [];
    const { block } = placed;
    if (block.kind === 'word') return wordShapes(layout, { ...placed, block }, scene);
    if (block.kind === 'bytes') return bytesShapes(layout, { ...placed, block }, scene);
    if (block.kind === 'key') return keyShapes(layout, { ...placed, block }, scene);
    return rows
      .slice(0, isOver ? undefined : newFrom)
      .flatMap((row, index) => workRowShapes(layout, placed, row, index));
  });
}

function tables(figure: FormatFigure, moment: Moment): Table[] {
  const { rows = [] } = stepOf(figure, moment);
  const work = figure.blocks.find((block) => block.kind === 'work');
  if (!work || rows.length === 0) return figure.tables;
  const lines = rows.map(({ label, value, note = '' }) => [
    label,
    binaryDigits(toBits(value, work.width)),
    note,
  ]);
  return [
    { caption: 'This step', rows: [['Operation', 'Bits', 'Value'], ...lines], monoFrom: 0 },
    ...figure.tables,
  ];
}

export const formatKind: FigureKind<FormatFigure, FormatEdits> = {
  draw(figure, area) {
    const layout = layOutFormat(figure, area);
    const boundaries = area.isPaper ? [] : boundariesOf(layout);
    const flightsAt = (moment: Moment) => stepOf(figure, moment).flights ?? [];
    return {
      still: (moment) => [
        ...flightsAt(moment).map((flight) => bandShape(layout, flight)),
        ...blockShapes(layout, moment),
        ...boundaries.map(({ at, radius }) => dot(at, radius, 'accent')),
      ],
      stillKey: ({ step, isOver }) => `${step} ${isOver}`,
      moving: (moment, progress) =>
        progress < 1 ? flightsAt(moment).flatMap((flight) => tokenShapes(layout, flight, progress)) : [],
      controls: (edits) =>
        figure.editable && <Controls layout={layout} boundaries={boundaries} edits={edits} />,
    };
  },
  tables,
  lastStep: ({ steps }) => steps.length - 1,
};
