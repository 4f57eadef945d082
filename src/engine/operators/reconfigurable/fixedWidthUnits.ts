import { Rng } from '../../bits/rng.ts';
import { field, range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { type Bus, HIGH, type Probe, withForced } from '../../circuits/circuit.ts';
import { meanToggles } from '../../circuits/measure.ts';
import { VECTORS } from '../../circuits/simulate.ts';
import { total } from '../lanewise.ts';
import { packed, valuesIn } from '../operands.ts';
import { lanesOf } from '../sizes.ts';
import type { DescribedVector, Task } from '../unit.ts';
import { circuitOf, type Unit } from '../unit.ts';
import { fixedWidthProduct } from './fixedWidth.ts';
import { fixedWidthPipeline } from './fixedWidthPipeline.ts';
import { readingOf, unsized, wholeLane } from './signed.ts';

export const MODES = ['CM1', 'CM2', 'CM3', 'CM4'];
const WIDTH = 8;
const LATENCY = 3;
const [LOW_HALF, HIGH_HALF] = lanesOf(WIDTH, 4);
const QUARTERS = lanesOf(WIDTH, 2).slice(2);
/** By mode. The two halves of CM2 are crossed. */
const LANES = [
  { a: wholeLane(WIDTH), b: wholeLane(WIDTH), y: wholeLane(WIDTH) },
  { a: [LOW_HALF, HIGH_HALF], b: [HIGH_HALF, LOW_HALF], y: [LOW_HALF, HIGH_HALF] },
  { a: [HIGH_HALF], b: [HIGH_HALF], y: wholeLane(WIDTH) },
  { a: QUARTERS, b: QUARTERS, y: [LOW_HALF, HIGH_HALF] },
];

/** The upper n bits of a signed product, from the true product less the cells that are not built, with their estimate. */
function estimated(x: bigint, y: bigint, n: number): bigint {
  const cell = (i: number, j: number) =>
    (field(BigInt.asUintN(n, x), i, 1) & field(BigInt.asUintN(n, y), j, 1)) ^
    BigInt((i === n - 1) !== (j === n - 1));
  const columns = range(n).map((column) => total(range(column + 1).map((i) => cell(i, column - i))));
  const lower = total(columns.map((ones, column) => ones << BigInt(column)));
  const [theta, extra] = columns.slice(-2);
  return ((x * y - lower) >> BigInt(n)) + (extra + theta + BigInt(theta === 0n)) / 2n;
}

function resultOf(a: bigint, b: bigint, mode: number): bigint {
  const lanes = LANES[mode];
  const seconds = valuesIn(b, lanes.b, true);
  return packed(
    valuesIn(a, lanes.a, true).map((first, lane) =>
      mode < 2 ? estimated(first, seconds[lane], lanes.a[0].bits) : first * seconds[lane],
    ),
    lanes.y,
  );
}

const readingFor = (name: 'a' | 'b' | 'y', op: Bus) =>
  readingOf((probe: Probe) => LANES[probe(op[0]) + 2 * probe(op[1])][name], HIGH);

function portsOf(c: Builder): [Bus, Bus, Bus] {
  const op = c.controls('op', 2);
  return [c.input('a', WIDTH, readingFor('a', op)), c.input('b', WIDTH, readingFor('b', op)), op];
}

/** The operands, then each with a half of zeros, then the next mode. */
function pipelineVectors({ a, b, op }: Task): DescribedVector[] {
  const mode = MODES.indexOf(op);
  const words = [
    { a, b, mode, description: 'the operands enter' },
    { a: a & 0x0fn, b, mode, description: 'a enters with its high half 0' },
    { a, b: b & 0xf0n, mode, description: 'b enters with its low half 0' },
    { a, b: b & 0x0fn, mode, description: 'b enters with its high half 0' },
    { a, b, mode: (mode + 1) % 4, description: `the operands enter for ${MODES[(mode + 1) % 4]}` },
  ];
  return range(words.length + LATENCY).map((cycle) => {
    const [word, due] = [words[cycle], words[cycle - LATENCY]];
    return {
      inputs: word ? { a: word.a, b: word.b, op: BigInt(word.mode) } : {},
      description: word?.description ?? 'no new operands enter',
      expected: due && { y: resultOf(due.a, due.b, due.mode) },
    };
  });
}

const COMMON = {
  ...unsized(WIDTH),
  signs: ['signed'],
  title: 'Fixed-width multiplier',
  summary:
    'A truncated multiplier: only the high half of the product is needed, so the low partial-product columns are not built. Their carries are estimated.',
  ops: ['8 × 8, top half', 'Two 4 × 4, tops', '4 × 4, exact', 'Two 2 × 2'].map((label, mode) => ({
    value: MODES[mode],
    label: `${MODES[mode]}: ${label}`,
  })),
  operands: [
    { name: 'a', defaultValue: '0xAA' },
    { name: 'b', defaultValue: '0x55' },
  ],
  ports:
    'op is 0 for the top half of 8 * 8, 1 for those of two 4 * 4, 2 for an exact 4 * 4, and 3 for two of 2 * 2. All are signed.',
  rate: ({ op }) => ({
    products: LANES[MODES.indexOf(op)].y.length,
    bits: LANES[MODES.indexOf(op)].a[0].bits,
  }),
} satisfies Partial<Unit>;

export const FIXED_WIDTH: Unit[] = [
  {
    ...COMMON,
    id: 'fixed-width-multiplier',
    variant: 'Truncation error',
    make(c) {
      const [a, b, op] = portsOf(c);
      c.output('y', fixedWidthProduct(c, a, b, op, readingFor('y', op)), readingFor('y', op));
    },
    testVectors: ({ a, b, op }) => [
      { inputs: { a, b, op: BigInt(MODES.indexOf(op)) }, expected: { y: resultOf(a, b, MODES.indexOf(op)) } },
    ],
  },
  {
    ...COMMON,
    id: 'fixed-width-pipeline',
    variant: 'Clock-gated pipeline',
    make(c) {
      const { y, reading } = fixedWidthPipeline(c, ...portsOf(c), (op) => readingFor('y', op));
      c.output('y', y, reading);
    },
    testVectors: pipelineVectors,
  },
];

const TOGGLE_CYCLES = 24;

/** In each mode, with gating and without, on the same seeded operands. */
export function togglesIn(unit: Unit): [gated: number, ungated: number][] {
  const circuit = circuitOf(unit);
  const ungated = withForced(circuit, new Map(circuit.named.map(({ net }) => [net, 0])));
  return MODES.map((_, mode) => {
    const rng = new Rng(1);
    const scripts = range(VECTORS).map(() =>
      range(TOGGLE_CYCLES).map(() => ({
        a: BigInt(rng.between(0, 255)),
        b: BigInt(rng.between(0, 255)),
        op: BigInt(mode),
      })),
    );
    return [meanToggles(circuit, scripts), meanToggles(ungated, scripts)];
  });
}
