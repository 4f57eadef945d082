import { field, range } from '../../bits/word.ts';
import type { Values } from '../../circuits/simulate.ts';
import { formatNumber } from '../../subwords/arithmetic.ts';
import { listed } from '../../text/phrases.ts';
import { packed, valuesIn } from '../operands.ts';
import { lanesOf } from '../sizes.ts';
import type { DescribedVector, Task, Unit } from '../unit.ts';
import { planFor } from './csd.ts';
import { SOFT_WIDTH } from './format.ts';
import { controlsFor, type Microinstruction, PIPELINE_MAX_SHIFT, softPipeline } from './pipeline.ts';
import { guardedOperand } from './units.ts';

/** Table II of Yu et al.: Sum = ResA + B × m, on 24 values that grow from 4 bits to 6. */

export const [NARROW_BITS, WIDE_BITS] = [4, 6];
const [COUNT, MULTIPLIER_BITS] = [24, 8];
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
  const plan = planFor(multiplier, MULTIPLIER_BITS, PIPELINE_MAX_SHIFT);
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

export function schedule({ a, b, op }: Task): Cycle[] {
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

export const destinationOf = ({ au }: Cycle) => (au?.to ?? '').replace(/^r/, 'R');

function testVectorOf(cycle: Cycle): DescribedVector {
  const clauses = [
    `the arithmetic unit writes ${cycle.auText} to ${destinationOf(cycle)}`,
    ...(cycle.dpuText ? [`the packer writes ${cycle.dpuText} to R4`] : []),
  ];
  return { inputs: controlsFor(cycle), expected: cycle.expected, description: listed(clauses) };
}

export const SOFT_PIPELINE: Unit = {
  id: 'soft-pipeline',
  title: 'Two-stage pipeline',
  variant: 'The paper’s Table II',
  summary:
    'The packer resizes the lanes of one word while the arithmetic unit computes the next. R1 to R4 are registers, and ResA is the sum so far.',
  format: { width: SOFT_WIDTH, sizes: [] },
  signs: ['signed'],
  ops: MULTIPLIERS.map((multiplier) => ({
    value: String(multiplier),
    label: `× ${formatNumber(multiplier)}/128`,
  })),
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
  testVectors: (task) => schedule(task).map(testVectorOf),
};
