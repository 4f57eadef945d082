import { fromLanes, range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { asNumber } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net, type Probe } from '../../circuits/circuit.ts';
import { counted } from '../../text/phrases.ts';
import { flag, total } from '../lanewise.ts';
import { packed, valuesIn } from '../operands.ts';
import { lanesOf } from '../sizes.ts';
import type { Choices, DescribedVector, Task, Unit } from '../unit.ts';
import {
  ACCUMULATOR_BITS,
  doubleMultiplier,
  halfBlock,
  OPERAND_BITS,
  operandLanes,
  productLanes,
  sizeIn,
} from './doubleMultiplier.ts';
import type { Factors } from './matrices.ts';
import { factor, productsIn, readingOf, signInputs, signsIn, withOwnSigns } from './signed.ts';

const OPS = [
  { value: '8', label: 'Two 8 × 8' },
  { value: '4', label: 'Two 4 × 4' },
  { value: '18', label: '18 × 18' },
];
const PORTS =
  'mode is 0 for 18 bits, 1 for two lanes of 8 and 2 for two of 4. Lanes start at bits 0 and 10, with zeros between; a lane of 4 in b is extended to 6 bits.';
export const sizeOf = ({ op }: Choices) => Number(op);
const controlsOf = (task: Task) => ({ mode: { 8: 1n, 4: 2n }[sizeOf(task)] ?? 0n, ...signInputs(task) });

/** One multiplier's operand, from its lanes' values. */
export function wordFor(name: 'a' | 'b', size: number, values: bigint[]): bigint {
  return packed(
    values,
    operandLanes(size).map((lane) => (name === 'b' && size === 4 ? { ...lane, bits: 6 } : lane)),
  );
}

/** The ports a and b, with an operand for each multiplier. */
function factorInputs(c: Builder, multipliers: number, mode: Bus, sa: Net, sb: Net): Factors {
  const lanes = (probe: Probe) =>
    range(multipliers).flatMap((index) =>
      operandLanes(sizeIn(mode, probe)).map(({ from, bits }) => ({
        from: from + index * OPERAND_BITS,
        bits,
      })),
    );
  const input = (name: string, sign: Net) =>
    c.input(name, multipliers * OPERAND_BITS, readingOf(lanes, sign));
  return { a: input('a', sa), b: input('b', sb), sa, sb };
}

const DEFAULT_LANES: Record<string, Record<'a' | 'b', string>> = {
  8: { a: '0x2007F', b: '0x3FCC3' },
  4: { a: '0x02007', b: '0x03C0B' },
  18: { a: '0x20001', b: '0x3FFFF' },
};

export const DOUBLE_MULTIPLIER: Unit = {
  id: 'wang-multiplier',
  title: 'Dual Booth multiplier',
  summary:
    'The ten Booth rows of an 18 × 18 multiplier are shared between two multiplicands. Two narrow products leave the adder tree before the stage that would mix them.',
  ...withOwnSigns(OPERAND_BITS),
  ops: OPS,
  operands: (['a', 'b'] as const).map((name) =>
    factor(name, ({ op }) => DEFAULT_LANES[op][name], { lanes: (choices) => operandLanes(sizeOf(choices)) }),
  ),
  ports: `${PORTS} Each product has twice its lane’s bits and one more, at an end of y. The bit above the low one has no meaning.`,
  make(c) {
    const [mode, sa, sb] = [c.controls('mode', 2), c.control('sa'), c.control('sb')];
    const reading = readingOf((probe) => productLanes(sizeIn(mode, probe)), sa, sb);
    c.output('y', doubleMultiplier(c, factorInputs(c, 1, mode, sa, sb), mode, true), reading);
  },
  testVectors(task) {
    const size = sizeOf(task);
    const [a, b] = (['a', 'b'] as const).map((name) =>
      wordFor(name, size, valuesIn(task[name], operandLanes(size), signsIn(task)[name])),
    );
    const lanes = productLanes(size);
    const ignored = size === OPERAND_BITS ? undefined : { y: 1n << BigInt(lanes[0].bits) };
    return [
      {
        inputs: { a, b, ...controlsOf(task) },
        expected: { y: packed(productsIn(task, operandLanes(size)), lanes) },
        ignored,
      },
    ];
  },
};

const VECTOR_BITS = 256;
const vectorLanes = (choices: Choices) =>
  lanesOf(VECTOR_BITS, sizeOf(choices)).slice(0, sizeOf(choices) === OPERAND_BITS ? 8 : 32);

function defaultVector(name: 'a' | 'b', choices: Choices): string {
  const lanes = vectorLanes(choices);
  const values = lanes.map((_, lane) => (name === 'a' ? 40503 * lane - 77 : 113 - 9973 * lane));
  return valuesIn(packed(values, lanes), lanes, signsIn(choices)[name]).join(' ');
}

/** A dot product, with as many terms in each cycle as the multipliers take. */
function dotProductVectors(task: Task, multipliers: number, latency: number): DescribedVector[] {
  const [size, lanes] = [sizeOf(task), vectorLanes(task)];
  const inEach = operandLanes(size).length;
  const terms = multipliers * inEach;
  const [cycles, products] = [lanes.length / terms, productsIn(task, lanes).reverse()];
  function wordsOf(name: 'a' | 'b', cycle: number): bigint {
    const values = valuesIn(task[name], lanes, signsIn(task)[name])
      .reverse()
      .slice(cycle * terms);
    return fromLanes(
      range(multipliers).map((index) =>
        wordFor(name, size, values.slice(index * inEach, (index + 1) * inEach)),
      ),
      OPERAND_BITS,
    );
  }
  return range(cycles + latency).map((cycle) => ({
    inputs: { a: wordsOf('a', cycle), b: wordsOf('b', cycle), clear: flag(cycle === 0), ...controlsOf(task) },
    description: cycle < cycles ? `${counted(terms, 'pair')} of ${size} bits enter` : 'the pipeline drains',
    expected:
      cycle >= latency
        ? { y: BigInt.asUintN(ACCUMULATOR_BITS, total(products.slice(0, (cycle - latency + 1) * terms))) }
        : undefined,
  }));
}

function blockPorts(c: Builder, multipliers: number, mode = c.controls('mode', 2)) {
  const [sa, sb, clears] = ['sa', 'sb', 'clear'].map((name) => c.control(name));
  return { ...factorInputs(c, multipliers, mode, sa, sb), mode, clears };
}

const TOTAL = asNumber(ACCUMULATOR_BITS, HIGH);

function block(id: string, variant: string, multipliers: number, latency: number, make: Unit['make']): Unit {
  return {
    id,
    variant,
    title: 'DSP block',
    summary:
      'Half of this DSP block is four dual Booth multipliers, two adders and an accumulator. At 8 or 4 bits, the whole block does 16 multiply-accumulates per cycle.',
    ...withOwnSigns(OPERAND_BITS),
    ops: OPS,
    operands: (['a', 'b'] as const).map((name) =>
      factor(name, (choices) => defaultVector(name, choices), {
        width: VECTOR_BITS,
        lanes: vectorLanes,
        label: `The vector ${name}`,
      }),
    ),
    ports: `a and b hold ${multipliers} operands of 18 bits. ${PORTS} y is the sum since clear, ${latency} cycles later.`,
    rate: (task) => ({ products: multipliers * operandLanes(sizeOf(task)).length, bits: sizeOf(task) }),
    make,
    testVectors: (task) => dotProductVectors(task, multipliers, latency),
  };
}

export const DSP_BLOCKS: Unit[] = [
  block('wang-half-block', 'Half a block', 4, 2, (c) => c.output('y', halfBlock(c, blockPorts(c, 4)), TOTAL)),
  block('wang-block', 'A whole block, with its optional registers', 8, 4, (c) => {
    const ports = blockPorts(c, 8);
    const half = (index: number) => {
      const [a, b] = [ports.a, ports.b].map((bus) =>
        bus.slice(4 * index * OPERAND_BITS, 4 * (index + 1) * OPERAND_BITS),
      );
      return { ...ports, a, b, isRegistered: true };
    };
    const chain = c.unit('First half', TOTAL, () => halfBlock(c, half(0)));
    const sum = c.unit('Second half', TOTAL, () => halfBlock(c, { ...half(1), chain }));
    c.result('Output register', TOTAL, () => c.delayed(sum));
  }),
];

/** The baseline. With its mode tied to 0, none of the gates for the double modes are built. */
export const PLAIN_DSP_BLOCK: Unit = {
  ...block('wang-plain-half-block', 'Half a plain block, the baseline', 4, 2, (c) =>
    c.output('y', halfBlock(c, blockPorts(c, 4, [LOW, LOW])), TOTAL),
  ),
  summary:
    'Half of a plain DSP block is four multipliers of 18 × 18, two adders and an accumulator. A narrow product takes a whole multiplier.',
  ops: OPS.filter(({ value }) => Number(value) === OPERAND_BITS),
  ports: 'a and b hold 4 operands of 18 bits. y is the sum since clear, 2 cycles later.',
};
