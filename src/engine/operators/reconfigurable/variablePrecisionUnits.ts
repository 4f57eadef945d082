import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import type { Bus, Net, Probe } from '../../circuits/circuit.ts';
import type { Span } from '../../subwords/layout.ts';
import { packed } from '../operands.ts';
import { lanesOf } from '../sizes.ts';
import type { Choices, DescribedVector, Task, Unit } from '../unit.ts';
import { factor, productsIn, readingOf, signInputs, wholeLane, withOwnSigns } from './signed.ts';
import { twoNarrowMacros, twoWideMacros } from './twoMacros.ts';
import { fourMacros, type Operation, PRECISIONS } from './variablePrecision.ts';

const WIDTH = 32;
const LABELS = ['32 × 32', '32 × 16', 'Two 16 × 16', '8 × 8'];
export const precIn = ({ op }: Pick<Choices, 'op'>) => PRECISIONS.indexOf(op as (typeof PRECISIONS)[number]);

export interface Design {
  id: string;
  variant: string;
  /** How many products of bytes it makes at once. */
  bytes: 2 | 4;
  /** For each precision: the cycles until its result, and those for which it holds the inputs. */
  latencies: number[];
  cycles?: number[];
  make: (
    c: Builder,
    operation: Operation,
    readingFor: Parameters<typeof twoWideMacros>[2],
  ) => ReturnType<typeof twoWideMacros>;
}

function lanesAt({ bytes }: Design, prec: number): Record<'a' | 'b' | 'y', Span[]> {
  if (prec < 2) return { a: wholeLane(WIDTH), b: wholeLane(WIDTH >> prec), y: wholeLane(2 * WIDTH) };
  const count = prec === 2 ? 2 : bytes;
  const operand = range(count).map((lane) => ({ from: (lane * WIDTH) / count, bits: prec === 2 ? 16 : 8 }));
  return { a: operand, b: operand, y: lanesOf(2 * WIDTH, (2 * WIDTH) / count) };
}

export const productsPerCycle = (design: Design, prec: number) =>
  lanesAt(design, prec).y.length / (design.cycles?.[prec] ?? 1);

/** Where results cannot collide, the other precisions go first on the same operands, to show that each cycle may have its own. */
function testVectorsOf(design: Design, task: Task): DescribedVector[] {
  const { latencies, cycles } = design;
  const multiplexed = precIn(task);
  const isMixed = latencies[multiplexed] === 1 || cycles !== undefined;
  const order = isMixed ? [...range(4).filter((prec) => prec !== multiplexed), multiplexed] : [multiplexed];
  const testVectors: DescribedVector[] = [];
  const results = order.map((prec) => {
    const [{ a, b, y }, due] = [lanesAt(design, prec), testVectors.length + latencies[prec]];
    for (const turn of range(cycles?.[prec] ?? 1))
      testVectors.push({
        inputs: { a: task.a, b: task.b, prec: BigInt(prec), valid: 1n, ...signInputs(task) },
        description:
          turn > 0
            ? 'the operands are held, for their cross products'
            : `the operands enter as ${LABELS[prec].toLowerCase()}`,
      });
    return { due, y: packed(productsIn(task, a, b), y) };
  });
  for (const { due, y } of results) {
    while (testVectors.length <= due)
      testVectors.push(
        isMixed
          ? {
              inputs: { ...testVectors[testVectors.length - 1].inputs, valid: 0n },
              description: 'the last operands are held',
            }
          : { inputs: {}, description: 'no new operands enter' },
      );
    testVectors[due].expected = { y };
  }
  return testVectors;
}

export const DESIGNS: Design[] = [
  {
    id: 'perri-multiplier',
    variant: '32 × 9, with no registers',
    bytes: 4,
    latencies: [0, 0, 0, 0],
    make: (c, operation, reading) => fourMacros(c, operation, 'none', reading),
  },
  {
    id: 'perri-32x9',
    variant: '32 × 9',
    bytes: 4,
    latencies: [1, 1, 1, 1],
    make: (c, operation, reading) => fourMacros(c, operation, 'two stages', reading),
  },
  { id: 'perri-32x17', variant: '32 × 17', bytes: 2, latencies: [1, 1, 1, 1], make: twoWideMacros },
  {
    id: 'perri-16x17',
    variant: '16 × 17',
    bytes: 2,
    latencies: [2, 1, 1, 1],
    cycles: [2, 1, 1, 1],
    make: twoNarrowMacros,
  },
  {
    id: 'perri-32x9-deep',
    variant: '32 × 9, deeply pipelined',
    bytes: 4,
    latencies: [8, 8, 7, 6],
    make: (c, operation, reading) => fourMacros(c, operation, 'deep', reading),
  },
];

function unitOf(design: Design): Unit {
  const { id, variant, latencies } = design;
  const lanesOfPort = (name: 'a' | 'b' | 'y', prec: Bus) => (probe: Probe) =>
    lanesAt(design, probe(prec[0]) + 2 * probe(prec[1]))[name];
  return {
    id,
    variant,
    title: 'Variable-precision multiplier',
    summary:
      'The fixed multipliers of an FPGA, with sign extension and multiplexers around them, give one wide product or several narrow ones.',
    ...withOwnSigns(WIDTH),
    ops: PRECISIONS.map((value, prec) => ({
      value,
      label: prec < 3 ? LABELS[prec] : `${design.bytes === 4 ? 'Four' : 'Two'} ${LABELS[prec]}`,
    })),
    operands: (['a', 'b'] as const).map((name) =>
      factor(name, { a: '0x80FF7F02', b: '0xFF80C3FE' }[name], {
        lanes: (choices) => lanesAt(design, precIn(choices))[name],
      }),
    ),
    comparedWith: latencies[0] > 0 ? DESIGNS.slice(1).map((own) => own.id) : undefined,
    ports: `prec is 0 for 32 * 32, 1 for 32 * 16, 2 for two of 16 * 16, and 3 for bytes. Their results come after ${latencies.join(', ')} cycles.`,
    rate: (task) => ({
      products: productsPerCycle(design, precIn(task)),
      bits: lanesAt(design, precIn(task)).b[0].bits,
    }),
    make(c) {
      const [prec, sa, sb] = [c.controls('prec', 2), c.control('sa'), c.control('sb')];
      const [a, b] = [
        c.input('a', WIDTH, readingOf(lanesOfPort('a', prec), sa)),
        c.input('b', WIDTH, readingOf(lanesOfPort('b', prec), sb)),
      ];
      const { y, reading } = design.make(c, { a, b, sa, sb, prec }, (later: Bus, isSigned: Net) =>
        readingOf(lanesOfPort('y', later), isSigned),
      );
      c.output('y', y, reading);
    },
    testVectors: (task) => testVectorsOf(design, task),
  };
}

export const VARIABLE_PRECISION = DESIGNS.map(unitOf);
