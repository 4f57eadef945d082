import { range } from '../../../engine/bits/word.ts';
import { hasClock, netNamed } from '../../../engine/circuits/circuit.ts';
import {
  CONTROL_TABLE,
  CONTROLS,
  PRECISIONS,
} from '../../../engine/operators/reconfigurable/variablePrecision.ts';
import {
  DESIGNS,
  type Design,
  precIn,
  productsPerCycle,
} from '../../../engine/operators/reconfigurable/variablePrecisionUnits.ts';
import type { Run } from '../../../engine/operators/run.ts';
import type { BarsPanel } from '../../../figures/bars/data.ts';
import type { BitRow } from '../../../figures/bits/data.ts';
import type { GridPanel } from '../../../figures/grid/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import { diagramOf } from '../diagram.ts';
import { bitsPanel, blocksFigure, cycleSteps } from '../figures.ts';
import { portRow, wordRow } from '../rows.ts';

function controlTable({ testVectors, circuit, probes }: Run): GridPanel {
  function cellAt(prec: number, column: number, cycle: number) {
    const entry = CONTROL_TABLE[prec][column];
    if (BigInt(prec) !== testVectors[cycle].inputs.prec || entry === 'X') return { text: entry };
    return {
      text: entry.length > 1 ? `${entry} ${probes[cycle](netNamed(circuit, CONTROLS[column]))}` : entry,
      hue: 0.75,
    };
  }
  const frames = testVectors.map((_, cycle) =>
    CONTROLS.map((name, column) => ({
      name,
      cells: PRECISIONS.map((_, prec) => cellAt(prec, column, cycle)),
    })),
  );
  return {
    kind: 'grid',
    title: 'Table I',
    headings: PRECISIONS.map((name) => name.replace('x', '×')),
    frames,
  };
}

/** Each byte of b with its ninth bit, which has a hue of its own. */
function extendedRow(run: Run): BitRow {
  const row = wordRow(run, run.circuit.rows[0]);
  const lanes = range(4).flatMap((byte) => [
    { from: 9 * byte, bits: 8, text: `for M${4 - byte}`, hue: 0.6 },
    { from: 9 * byte + 8, bits: 1, text: '', hue: 0.1 },
  ]);
  return {
    ...row,
    name: 'S9E(b)',
    showsValues: true,
    frames: row.frames.map(({ digits }) => ({ digits, lanes })),
  };
}

function rateBars(prec: number, ours: Design): BarsPanel {
  const bars = DESIGNS.slice(1, 4).map((design) => {
    const value = productsPerCycle(design, prec);
    return {
      name: design.variant,
      value,
      text: String(value),
      isOurs: design.variant.startsWith(ours.variant.split(',')[0]),
      action: { label: `Open ${design.variant}`, edit: { unit: design.id, forced: '', path: '' } },
    };
  });
  return { kind: 'bars', title: 'Products in a cycle', frames: [bars], max: 4 };
}

export function macrosFigure(run: Run): PanelFigure {
  const design = DESIGNS.find(({ id }) => id === run.unit.id) as Design;
  const hasTable = design.bytes === 4;
  const steps = hasClock(run.circuit) ? cycleSteps(run) : blocksFigure(run, '').steps;
  const rates = { ...rateBars(precIn(run.task), design), isExtra: true };
  return {
    panels: [
      [diagramOf(run, '', 'data'), ...(hasTable ? [{ ...controlTable(run), isExtra: true }] : [])],
      [...(hasTable ? [bitsPanel('The bytes of b', [extendedRow(run)])] : []), rates],
      [bitsPanel('The result', [portRow(run, 'y')])],
    ],
    shares: hasTable ? [0.72, 0.28] : undefined,
    steps,
    // A deep pipeline has drained by its last cycle, and opens with its first word still inside.
    opensAt: design.latencies[0] > 2 && !run.trace ? 0 : undefined,
    hint: `Parts that this precision does not use are dimmed.${hasTable ? ' A byte’s ninth bit, in orange, copies a sign only at the top of a lane.' : ''}`,
  };
}
