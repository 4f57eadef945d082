import { field, range } from '../../bits/word.ts';
import type { Values } from '../../circuits/simulate.ts';
import { spelt } from '../../lanes/arithmetic.ts';
import type { Sheet } from '../../sheets/types.ts';
import { listed } from '../../text/phrases.ts';
import { packed, valuesIn } from '../operands.ts';
import { lanesOf } from '../sizes.ts';
import { planFor } from '../soft/csd.ts';
import { SOFT_WIDTH } from '../soft/format.ts';
import { controlsFor, type Microinstruction, PIPELINE_REACH, softPipeline } from '../soft/pipeline.ts';
import type { Task, ToldBeat, Unit } from '../unit.ts';
import { wordRow } from '../view/rows.ts';
import type { Run } from '../view/run.ts';
import { cycleSteps } from '../view/sheets.ts';
import { guardedOperand } from './soft.ts';

/** Table II of Yu et al.: Sum = ResA + B × m, on 24 values that grow from 4 bits to 6. */

const [COUNT, NARROW_BITS, WIDE_BITS, MULTIPLIER_BITS] = [24, 4, 6, 8];
const [NARROW_LANES, WIDE_LANES] = [NARROW_BITS, WIDE_BITS].map((bits) => lanesOf(SOFT_WIDTH, bits));
const allLanes = (bits: number) => lanesOf(COUNT * bits, bits);
/** The first has three non-zero digits, so that each multiplication takes the table's three cycles. */
const MULTIPLIERS = [104, 96, 115, -112, -93];

interface Cycle extends Microinstruction {
  auText?: string;
  dpuText?: string;
  expected?: Values;
}

function multiplication(multiplier: number, word: bigint, name: string, target: 'r2' | 'r3'): Cycle[] {
  const plan = planFor(multiplier, MULTIPLIER_BITS, PIPELINE_REACH);
  const size = NARROW_BITS;
  const load: Cycle = {
    memory: word,
    holds: true,
    au: { size, a: 'zero', b: 'memory', sub: plan[0].first === -1, to: 'r4' },
    auText: name,
  };
  return [
    load,
    ...plan.map(({ shift, digit }, index): Cycle => {
      const to = index === plan.length - 1 ? target : 'r4';
      return {
        au: { size, a: 'r4', shift, b: 'r1', sub: digit < 0, to },
        auText: `R4>>${shift}${digit < 0 ? '−' : '+'}R1`,
      };
    }),
  ];
}

function schedule({ a, b, op }: Task): Cycle[] {
  const products = valuesIn(b, allLanes(NARROW_BITS), true).map(
    (value) => (value * BigInt(op)) >> BigInt(MULTIPLIER_BITS - 1),
  );
  const sums = valuesIn(a, allLanes(WIDE_BITS), true).map((value, index) => value + products[index]);
  const wordOf = (bits: bigint, index: number) => field(bits, index * SOFT_WIDTH, SOFT_WIDTH);
  const cycles = [
    ...multiplication(Number(op), wordOf(b, 0), 'B[11:0]', 'r2'),
    ...multiplication(Number(op), wordOf(b, 1), 'B[23:12]', 'r3'),
  ];
  const firstPack = cycles.length - 1;
  for (const word of range(COUNT / WIDE_LANES.length)) {
    const first = word * WIDE_LANES.length;
    const span = `[${first + WIDE_LANES.length - 1}:${first}]`;
    const dpu = {
      from: NARROW_BITS,
      to: WIDE_BITS,
      start: first % NARROW_LANES.length,
      swaps: first >= NARROW_LANES.length,
      target: 'r4',
    } as const;
    Object.assign(cycles[firstPack + word], { dpu, dpuText: `ResB${span}` });
    cycles.push({
      memory: wordOf(a, word),
      au: { size: WIDE_BITS, a: 'memory', b: 'r4', to: 'memory' },
      auText: `Sum${span}`,
      expected: { y: packed(sums.slice(first), WIDE_LANES) },
    });
  }
  return cycles;
}

const destinationOf = ({ au }: Cycle) => (au?.to ?? '').replace(/^r/, 'R');

function beatOf(cycle: Cycle): ToldBeat {
  const clauses = [
    `the arithmetic unit puts ${cycle.auText} in ${destinationOf(cycle)}`,
    ...(cycle.dpuText ? [`the packer puts ${cycle.dpuText} in R4`] : []),
  ];
  return { inputs: controlsFor(cycle), expected: cycle.expected, story: listed(clauses) };
}

function timelineSheet(run: Run): Sheet {
  const cycles = schedule(run.task);
  const lastNarrow = cycles.findLastIndex(({ au }) => au?.size === NARROW_BITS);
  const sizeIn = (cycle: number) => (cycle > lastNarrow ? WIDE_BITS : NARROW_BITS);
  const register = (name: string) =>
    run.circuit.top.children.find((block) => block.name === name)?.signals[0].bits ?? [];
  const port = (name: string) =>
    [...run.circuit.inputs, ...run.circuit.outputs].find((own) => own.name === name)?.bits ?? [];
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
    hint: `Sum = ResA + B × ${spelt(Number(run.task.op))}/128, for 24 values. The packer widens the products from 4 bits to 6.`,
  };
}

export const SOFT_PIPELINE: Unit = {
  id: 'soft-pipeline',
  title: 'Two-stage pipeline',
  summary: 'The packer works on one word while the arithmetic unit goes on to the next.',
  format: { width: SOFT_WIDTH, sizes: [] },
  signs: ['signed'],
  ops: MULTIPLIERS.map((multiplier) => ({ value: String(multiplier), label: `× ${spelt(multiplier)}/128` })),
  operands: [
    guardedOperand('a', {
      label: 'ResA: 24 values of 6 bits',
      width: COUNT * WIDE_BITS,
      lanes: () => allLanes(WIDE_BITS),
    }),
    guardedOperand('b', {
      label: 'B: 24 values of 4 bits',
      width: COUNT * NARROW_BITS,
      lanes: () => allLanes(NARROW_BITS),
      needsGuards: true,
    }),
  ],
  make: softPipeline,
  beats: (task) => schedule(task).map(beatOf),
  picture: timelineSheet,
};
