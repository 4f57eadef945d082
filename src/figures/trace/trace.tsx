import { bitTarget } from '../../drawing/bitRow.ts';
import { TargetGrid } from '../../drawing/TargetGrid.tsx';
import type { OnTrace } from '../instruction/instruction.tsx';
import type { FigureKind } from '../kind.ts';
import type { TraceView } from './data.ts';
import { traceShapes, traceStrips } from './shapes.ts';

const LABEL = 'Where the bit came from';

export const traceKind: FigureKind<TraceView, OnTrace> = {
  draw(view, area) {
    const strips = traceStrips(view, area);
    return {
      still: () => traceShapes(view, strips, area.width),
      controls(onTrace) {
        const targets = view.rows.flatMap(({ name, cells, firstBit, at }, index) =>
          cells.map((cell, place) => ({
            ...bitTarget(strips[index], place, `${name} after step ${at.step}`, firstBit + place, cell),
            onClick: () => onTrace({ ...at, bit: firstBit + place }),
          })),
        );
        return <TargetGrid label="Bits: press one to trace it" targets={targets} />;
      },
    };
  },
  tables(view) {
    const rows = view.rows.map(({ name, caption, cells, firstBit }) => [
      name,
      caption,
      cells.flatMap(({ isTraced }, bit) => (isTraced ? firstBit + bit : [])).join(', '),
    ]);
    return [{ caption: LABEL, rows: [['Word', 'Made by', 'Bits on the way'], ...rows], monoFrom: 0 }];
  },
  label: () => LABEL,
  paper: ({ sentence, rows }) => ({
    title: sentence,
    width: Math.max(760, 260 + 14 * Math.max(...rows.map(({ cells }) => cells.length))),
    height: 60 + 64 * (rows.length + 1),
  }),
};
