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
import type { GridPanel } from '../../../figures/grid/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import { diagramOf } from '../diagram.ts';
import { bitsPanel, blocksFigure, cycleSteps } from '../figures.ts';
import { portRow } from '../rows.ts';
import { keyPanel } from '../symbols.ts';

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
    title: 'Controls',
    headings: PRECISIONS.map((name) => name.replace('x', '×')),
    frames,
  };
}

function rateBars(prec: number, ours: Design): BarsPanel {
  const bars = DESIGNS.slice(1, 4).map((design) => {
    const value = productsPerCycle(design, prec);
    return {
      name: design.variant,
      value,
      text: String(value),
      isOurs: design === ours,
      action: { label: `Open ${design.variant}`, edit: { unit: design.id, forced: '', path: '' } },
    };
  });
  return { kind: 'bars', title: 'Products per cycle', frames: [bars], max: 4 };
}

const KEY = keyPanel({
  'SA, SB': '1 if a, b is signed. X: either value',
  'sa 16, sa 8': 'sign-extend the lanes of a',
  'sb1 to sb4': 'sign-extend a byte of b',
  'SAM12, 34': 'M1 and M2, M3 and M4 take a as signed',
  'able1, 2': 'enable M1 and M2, M3 and M4',
  's1 to s6': 'select inputs of the multiplexers',
});

export function macrosFigure(run: Run): PanelFigure {
  const design = DESIGNS.find(({ id }) => id === run.unit.id) as Design;
  const hasTable = design.bytes === 4;
  const isClocked = hasClock(run.circuit);
  return {
    panels: [[diagramOf(run, '', 'data')], [bitsPanel('The result', [portRow(run, 'y')])]],
    sidePanels: hasTable
      ? [{ ...controlTable(run), isExtra: true }, KEY]
      : [rateBars(precIn(run.task), design)],
    steps: isClocked ? cycleSteps(run) : blocksFigure(run, '').steps,
    // A deep pipeline has drained by its last cycle, and opens with its first word still inside.
    opensAt: design.latencies[0] > 2 && !run.trace ? 0 : undefined,
    hint: 'Choose an operation to see which parts it uses. Click a part to open it.',
  };
}
