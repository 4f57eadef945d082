import { blockNamed, portNamed } from '../../../engine/circuits/circuit.ts';
import type { Run } from '../../../engine/operators/run.ts';
import { lanesOf } from '../../../engine/operators/sizes.ts';
import { SOFT_WIDTH } from '../../../engine/operators/softSimd/format.ts';
import {
  destinationOf,
  NARROW_BITS,
  schedule,
  WIDE_BITS,
} from '../../../engine/operators/softSimd/pipelineUnit.ts';
import { formatNumber } from '../../../engine/subwords/arithmetic.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import { cycleSteps } from '../figures.ts';
import { wordRow } from '../rows.ts';

export function timelineFigure(run: Run): PanelFigure {
  const cycles = schedule(run.task);
  const lastNarrow = cycles.findLastIndex(({ au }) => au?.size === NARROW_BITS);
  const sizeIn = (cycle: number) => (cycle > lastNarrow ? WIDE_BITS : NARROW_BITS);
  const register = (name: string) => blockNamed(run.circuit, name).signals[0].bits;
  const port = (name: string) => portNamed(run.circuit, name).bits;
  const row = (name: string, bits: number[], sizeAt: (cycle: number) => number) =>
    wordRow(
      run,
      { name, bits },
      (cycle) => ({ lanes: lanesOf(SOFT_WIDTH, sizeAt(cycle)), isSigned: true }),
      'values',
    );
  const rows = [
    row('memory', port('memory'), sizeIn),
    ...['R1', 'R2', 'R3'].map((name) => row(name, register(name), () => NARROW_BITS)),
    row('R4', register('R4'), sizeIn),
    row('result', port('y'), sizeIn),
  ];
  const cellsOf = (part: 'auText' | 'dpuText', hue: number) =>
    cycles.map((cycle) => (cycle[part] ? { text: cycle[part], hue } : undefined));
  const timeline = [
    { name: 'Arithmetic', cells: cellsOf('auText', 0.6) },
    { name: 'into', cells: cycles.map((cycle) => ({ text: destinationOf(cycle) })) },
    { name: 'Packer', cells: cellsOf('dpuText', 0.15) },
  ];
  return {
    panels: [
      [
        {
          kind: 'grid',
          title: 'Cycle',
          headings: cycles.map((_, cycle) => String(cycle + 1)),
          frames: [timeline],
          isTimeline: true,
        },
      ],
      [{ kind: 'bits', title: 'The registers at the start of the cycle', columns: SOFT_WIDTH, rows }],
    ],
    steps: cycleSteps(run),
    opensAt: lastNarrow + 1,
    hint: `Sum = ResA + B × ${formatNumber(Number(run.task.op))}/128, for 24 values. The packer widens the products from 4 bits to 6.`,
  };
}
