import { blockNamed, portNamed } from '../../../engine/circuits/circuit.ts';
import type { Run } from '../../../engine/operators/run.ts';
import { lanesOf } from '../../../engine/operators/sizes.ts';
import { SOFT_WIDTH } from '../../../engine/operators/softSimd/format.ts';
import type { Microinstruction } from '../../../engine/operators/softSimd/pipeline.ts';
import {
  destinationOf,
  NARROW_BITS,
  schedule,
  WIDE_BITS,
} from '../../../engine/operators/softSimd/pipelineUnit.ts';
import { programOf } from '../../../engine/operators/softSimd/programmedPipeline.ts';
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

/** The lane size that a cycle writes a register with, if it does. */
function sizeWritten({ au, dpu, holds }: Microinstruction, register: string): number | undefined {
  if (dpu?.target === register) return dpu.to;
  return au?.to === register || (holds && register === 'r1') ? au?.size : undefined;
}

/** For the user's own program. A register is read in the lanes that it was last written with. */
export function programFigure(run: Run): PanelFigure {
  const cycles = programOf(run.task);
  const firstSize = cycles.find(({ au }) => au)?.au?.size ?? SOFT_WIDTH;
  const row = (name: string, bits: number[], sizeAt: (cycle: number) => number | undefined) =>
    wordRow(
      run,
      { name, bits },
      (cycle) => ({ lanes: lanesOf(SOFT_WIDTH, sizeAt(cycle) ?? firstSize), isSigned: true }),
      'values',
    );
  const port = (name: string) => portNamed(run.circuit, name).bits;
  const registers = ['R1', 'R2', 'R3', 'R4'].map((name) =>
    row(name, blockNamed(run.circuit, name).signals[0].bits, (cycle) =>
      cycles
        .slice(0, cycle)
        .map((own) => sizeWritten(own, name.toLowerCase()))
        .findLast(Boolean),
    ),
  );
  const rows = [
    row('memory', port('memory'), (cycle) => cycles[cycle].au?.size),
    ...registers,
    row('result', port('y'), (cycle) => cycles[cycle].au?.size),
    row('packer', port('repacked'), (cycle) => cycles[cycle].dpu?.to),
  ];
  return {
    panels: [
      [
        {
          kind: 'bits',
          title: 'The registers at the start of the cycle, and the two results',
          columns: SOFT_WIDTH,
          rows,
        },
      ],
    ],
    steps: cycleSteps(run),
    hint: 'Edit the program in the panel, and step through its cycles.',
  };
}
