import { range } from '../../../engine/bits/word.ts';
import { blockNamed } from '../../../engine/circuits/circuit.ts';
import {
  HIGH_LANE,
  OPERAND_BITS,
  PRODUCT_BITS,
  productLanes,
} from '../../../engine/operators/reconfigurable/doubleMultiplier.ts';
import { sizeOf } from '../../../engine/operators/reconfigurable/doubleMultiplierUnits.ts';
import type { Run } from '../../../engine/operators/run.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import { dotsPanel } from '../dots.ts';
import { bitsPanel, datapathFigure, dotsFigure } from '../figures.ts';
import { portRow, wordRow } from '../rows.ts';

const LANE_HUES = [0, 0.5];

/** What lies outside the lanes' windows is dimmed, and the stages after their exit are left out. */
export function matrixFigure(run: Run): PanelFigure {
  const size = sizeOf(run.task);
  const panel = dotsPanel(run, LANE_HUES);
  const lanes = productLanes(size);
  const [probe] = run.probes;
  const labels = blockNamed(run.circuit, 'Booth rows').children.map(({ signals: [{ bits }] }, row) => {
    const [minus, two, one] = bits.map(probe);
    return `r${row} ${one + two === 0 ? '0' : `${minus ? '−' : '+'}${one + 2 * two}`}`;
  });
  const stages = panel.levels.slice(0, { 4: 2, 8: 3 }[size] ?? 4).map((level, stage) => {
    const rowsInLane = level.rows.length >> 1;
    const isInWindow = (row: number, column: number) => {
      const offset = column - (row < rowsInLane ? 0 : HIGH_LANE);
      return (
        row < 2 * rowsInLane &&
        offset >= 0 &&
        offset < lanes[0].bits &&
        (size === 8 || row % rowsInLane < 3 - stage)
      );
    };
    const windows = level.rows.map((cells, row) =>
      Array.from(cells, (_, column) => (isInWindow(row, column) ? '*' : ' ')).join(''),
    );
    return {
      ...level,
      labels: stage === 0 ? labels : undefined,
      marked: level.marked ?? (size === OPERAND_BITS ? undefined : windows),
    };
  });
  const exit = panel.levels[panel.levels.length - 1];
  const hues = exit.rows.map(() =>
    range(PRODUCT_BITS).map(
      (column) => LANE_HUES[lanes.findIndex(({ from, bits }) => column >= from && column < from + bits)],
    ),
  );
  const figure = dotsFigure(run, { ...panel, levels: [...stages, { ...exit, hues }] });
  return {
    ...figure,
    hint: 'Rows r0 to r9 have their Booth digits beside them. Bits that no lane uses are dimmed.',
  };
}

export function blockFigure(run: Run): PanelFigure {
  const figure = datapathFigure(run);
  const sums = run.circuit.rows.slice(0, 2).map((row) => ({ ...wordRow(run, row), showsValues: true }));
  return {
    ...figure,
    panels: [figure.panels[0], [bitsPanel('The packed sums, and the result', [...sums, portRow(run, 'y')])]],
    opensAt: run.trace ? undefined : run.circuit.rows.length > 2 ? 1 : 2,
    hint: 'Packed products are added as one word. Guard bits between the lanes hold their carries.',
  };
}
