import { Rng } from '../../bits/rng.ts';
import { field, ones, range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { type Bus, HIGH, LOW, type Probe, withForced } from '../../circuits/circuit.ts';
import { meanToggles } from '../../circuits/measure.ts';
import { VECTORS } from '../../circuits/simulate.ts';
import { total } from '../lanewise.ts';
import { packed, valuesIn } from '../operands.ts';
import { lanesOf } from '../sizes.ts';
import type { DescribedVector, Task } from '../unit.ts';
import { circuitOf, type Unit } from '../unit.ts';
import { fixedWidthProduct } from './fixedWidth.ts';
import { fixedWidthPipeline, singleModePipeline } from './fixedWidthPipeline.ts';
import { readingOf, unsized, wholeLane } from './signed.ts';

export const MODES = ['CM1', 'CM2', 'CM3', 'CM4'];
const WIDTH = 8;
const LATENCY = 3;
export const PIPELINE_WIDTHS = [8, 16, 24, 32];

/** The two halves of CM2 are crossed. */
function lanesAt(width: number, mode: number) {
  const [whole, [low, high], quarters] = [
    wholeLane(width),
    lanesOf(width, width / 2),
    lanesOf(width, width / 4).slice(2),
  ];
  return [
    { a: whole, b: whole, y: whole },
    { a: [low, high], b: [high, low], y: [low, high] },
    { a: [high], b: [high], y: whole },
    { a: quarters, b: quarters, y: [low, high] },
  ][mode];
}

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

function resultOf(a: bigint, b: bigint, mode: number, width: number): bigint {
  const lanes = lanesAt(width, mode);
  const seconds = valuesIn(b, lanes.b, true);
  return packed(
    valuesIn(a, lanes.a, true).map((first, lane) =>
      mode < 2 ? estimated(first, seconds[lane], lanes.a[0].bits) : first * seconds[lane],
    ),
    lanes.y,
  );
}

const readingFor = (name: 'a' | 'b' | 'y', op: Bus, width: number) =>
  readingOf((probe: Probe) => lanesAt(width, probe(op[0]) + 2 * probe(op[1]))[name], HIGH);

function portsOf(c: Builder, width: number, op = c.controls('op', 2)): [Bus, Bus, Bus] {
  return [
    c.input('a', width, readingFor('a', op, width)),
    c.input('b', width, readingFor('b', op, width)),
    op,
  ];
}

/** The operands, then each with a half of zeros, then the next of the unit's modes. */
function pipelineVectors({ a, b, op }: Task, width: number, modes = MODES.length): DescribedVector[] {
  const [mode, lowHalf] = [MODES.indexOf(op), ones(width / 2)];
  const next = (mode + 1) % modes;
  const words = [
    { a, b, mode, description: 'the operands enter' },
    { a: a & lowHalf, b, mode, description: 'a enters with its high half 0' },
    { a, b: b & ~lowHalf, mode, description: 'b enters with its low half 0' },
    { a, b: b & lowHalf, mode, description: 'b enters with its high half 0' },
    { a, b, mode: next, description: `the operands enter for ${MODES[next]}` },
  ];
  return range(words.length + LATENCY).map((cycle) => {
    const [word, due] = [words[cycle], words[cycle - LATENCY]];
    return {
      inputs: word ? { a: word.a, b: word.b, op: BigInt(word.mode) } : {},
      description: word?.description ?? 'no new operands enter',
      expected: due && { y: resultOf(due.a, due.b, due.mode, width) },
    };
  });
}

function common(width: number) {
  const [whole, half, quarter] = [1, 2, 4].map((parts) => `${width / parts} × ${width / parts}`);
  return {
    ...unsized(width),
    signs: ['signed'],
    title: 'Fixed-width multiplier',
    summary:
      'A truncated multiplier: only the high half of the product is needed, so the low partial-product columns are not built. Their carries are estimated.',
    ops: [`${whole}, top half`, `Two ${half}, tops`, `${half}, exact`, `Two ${quarter}`].map(
      (label, mode) => ({
        value: MODES[mode],
        label: `${MODES[mode]}: ${label}`,
      }),
    ),
    operands: [
      { name: 'a', defaultValue: `0x${'AA'.repeat(width / 8)}` },
      { name: 'b', defaultValue: `0x${'55'.repeat(width / 8)}` },
    ],
    ports: `op is 0 for the top half of ${whole}, 1 for those of two ${half}, 2 for an exact ${half}, and 3 for two of ${quarter}. All are signed.`,
    rate({ op }) {
      const { a, y } = lanesAt(width, MODES.indexOf(op));
      return { products: y.length, bits: a[0].bits };
    },
  } satisfies Partial<Unit>;
}

export const gatedPipelineId = (width: number) => `fixed-width-pipeline${width === WIDTH ? '' : `-${width}`}`;
export const singleModeId = (width: number) => `fixed-width-single-mode-${width}`;

function pipelines(width: number): Unit[] {
  const shared = { ...common(width), comparedWith: [gatedPipelineId(width), singleModeId(width)] };
  return [
    {
      ...shared,
      id: gatedPipelineId(width),
      variant: `Clock-gated pipeline, ${width} bits`,
      make(c) {
        const { y, reading } = fixedWidthPipeline(c, ...portsOf(c, width), (op) =>
          readingFor('y', op, width),
        );
        c.output('y', y, reading);
      },
      testVectors: (task) => pipelineVectors(task, width),
    },
    {
      ...shared,
      id: singleModeId(width),
      variant: `Pipeline with one mode, ${width} bits`,
      ops: shared.ops.slice(0, 1),
      ports: 'y is the top half of the signed product, after 3 cycles.',
      make(c) {
        const [a, b, op] = portsOf(c, width, [LOW, LOW]);
        const reading = readingFor('y', op, width);
        c.output('y', singleModePipeline(c, a, b, reading), reading);
      },
      testVectors: (task) => pipelineVectors(task, width, 1),
    },
  ];
}

export const FIXED_WIDTH: Unit[] = [
  {
    ...common(WIDTH),
    id: 'fixed-width-multiplier',
    variant: 'Truncation error',
    make(c) {
      const [a, b, op] = portsOf(c, WIDTH);
      const reading = readingFor('y', op, WIDTH);
      c.output('y', fixedWidthProduct(c, a, b, op, reading), reading);
    },
    testVectors({ a, b, op }) {
      const mode = MODES.indexOf(op);
      return [{ inputs: { a, b, op: BigInt(mode) }, expected: { y: resultOf(a, b, mode, WIDTH) } }];
    },
  },
  ...PIPELINE_WIDTHS.flatMap(pipelines),
];

const TOGGLE_CYCLES = 24;

/** In each mode, with gating and without, on the same seeded operands. */
export function togglesIn(unit: Unit): [gated: number, ungated: number][] {
  const circuit = circuitOf(unit);
  const ungated = withForced(circuit, new Map(circuit.named.map(({ net }) => [net, 0])));
  return MODES.map((_, mode) => {
    const rng = new Rng(1);
    const operand = () => BigInt(rng.between(0, 2 ** unit.format.width - 1));
    const scripts = range(VECTORS).map(() =>
      range(TOGGLE_CYCLES).map(() => ({
        a: operand(),
        b: operand(),
        op: BigInt(mode),
      })),
    );
    return [meanToggles(circuit, scripts), meanToggles(ungated, scripts)];
  });
}
