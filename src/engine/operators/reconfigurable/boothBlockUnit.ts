import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { muxBus, resized } from '../../circuits/cells.ts';
import { type Bus, HIGH, type Net, type Probe } from '../../circuits/circuit.ts';
import { packed } from '../operands.ts';
import type { Choices, Unit } from '../unit.ts';
import { type BoothBlock, boothGrid } from './boothBlock.ts';
import { BLOCK_BITS, type Factors } from './matrices.ts';
import { factor, productsIn, readingOf, signInputs, withOwnSigns } from './signed.ts';
import { byte } from './variablePrecision.ts';

const WIDTH = 4 * BLOCK_BITS;
/** By the input `joins`, whose bit 0 joins the blocks along a, and bit 1 along b. */
const SHAPES = [
  { value: '8x8', label: 'Four 8 × 8', count: 4, a: 8, b: 8 },
  { value: '16x8', label: 'Two 16 × 8', count: 2, a: 16, b: 8 },
  { value: '8x16', label: 'Two 8 × 16', count: 2, a: 8, b: 16 },
  { value: '16x16', label: 'One 16 × 16', count: 1, a: 16, b: 16 },
];
const joinsIn = ({ op }: Choices) => SHAPES.findIndex(({ value }) => value === op);

function lanesAt(joins: number, port: 'a' | 'b' | 'y') {
  const shape = SHAPES[joins];
  const bits = port === 'y' ? shape.a + shape.b : shape[port];
  return range(shape.count).map((lane) => ({ from: lane * bits, bits }));
}

/** The routing that an FPGA would do: each block gets its bytes and its place. */
function placed(c: Builder, { a, b, sa, sb }: Factors, [alongA, alongB]: Bus): BoothBlock[] {
  const grid = range(4).map((index) => ({ u: index % 2, v: index >> 1 }));
  const places = c.controlBlock('Configuration', () =>
    grid.map(({ u, v }) => {
      const bit = (name: string, isAtEdge: boolean, joins: Net) =>
        c.named(`${name} of ${u},${v}`, isAtEdge ? HIGH : c.not(joins));
      return {
        msEnd: bit('msEnd', u === 1, alongA),
        lsEnd: bit('lsEnd', u === 0, alongA),
        top: bit('top', v === 0, alongB),
        bottom: bit('bottom', v === 1, alongB),
      };
    }),
  );
  return c.block('Route the operands', () =>
    grid.map(({ u, v }, index) =>
      c.block(`For ${u},${v}`, () => ({
        u,
        v,
        sa,
        sb,
        ...places[index],
        a: c.block('a', () => muxBus(c, alongB, byte(a, index), byte(a, u))),
        b: c.block('b', () =>
          muxBus(c, alongA, muxBus(c, alongB, byte(b, index), byte(b, 2 * u + v)), byte(b, v)),
        ),
      })),
    ),
  );
}

function products(c: Builder, bytes: ReturnType<typeof boothGrid>, [alongA, alongB]: Bus): Bus {
  const [low, high] = [bytes.map((own) => own.low), bytes.map((own) => own.high)];
  const [apart, wideA, wideB, whole] = [
    range(4).flatMap((index) => [low[index], high[index]]),
    [0, 2].flatMap((first) => [low[first], high[first], high[first + 1]]),
    [0, 1].flatMap((first) => [low[first], low[first + 2], high[first + 2]]),
    [low[0], low[2], high[2], high[3]],
  ].map((parts) => resized(parts.flat(), 2 * WIDTH));
  return muxBus(c, alongB, muxBus(c, alongA, apart, wideA), muxBus(c, alongA, wideB, whole));
}

export const BOOTH_BLOCKS: Unit = {
  ...withOwnSigns(WIDTH),
  id: 'haynes-booth-blocks',
  title: 'Configurable Booth blocks',
  summary:
    'Four copies of one 8 × 8 block. Four configuration bits tell each block whether it is at the high or low end of a (msEnd, lsEnd), and at the top or bottom of the array.',
  ops: SHAPES.toReversed().map(({ value, label }) => ({ value, label })),
  operands: (['a', 'b'] as const).map((name) =>
    factor(name, { a: '0x807FB5C3', b: '0x8002D36A' }[name], {
      lanes: (choices) => lanesAt(joinsIn(choices), name),
    }),
  ),
  ports:
    'joins is 0 for four of 8 * 8, 1 for two of 16 * 8, 2 for two of 8 * 16, and 3 for one of 16 * 16. Lanes start at bit 0.',
  make(c) {
    const [joins, sa, sb] = [c.controls('joins', 2), c.control('sa'), c.control('sb')];
    const reading = (port: 'a' | 'b' | 'y', ...signs: Net[]) =>
      readingOf((probe: Probe) => lanesAt(probe(joins[0]) + 2 * probe(joins[1]), port), ...signs);
    const [a, b] = [c.input('a', WIDTH, reading('a', sa)), c.input('b', WIDTH, reading('b', sb))];
    const bytes = boothGrid(c, placed(c, { a, b, sa, sb }, joins));
    c.result('Route the products', reading('y', sa, sb), () => products(c, bytes, joins));
  },
  testVectors(task) {
    const joins = joinsIn(task);
    const y = packed(productsIn(task, lanesAt(joins, 'a'), lanesAt(joins, 'b')), lanesAt(joins, 'y'));
    return [{ inputs: { a: task.a, b: task.b, joins: BigInt(joins), ...signInputs(task) }, expected: { y } }];
  },
};
