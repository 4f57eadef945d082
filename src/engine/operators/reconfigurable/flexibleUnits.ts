import { field, fromBits, fromLanes, range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { asNumber, gated, zeros } from '../../circuits/cells.ts';
import { type Bus, LOW, type Net, type Reading } from '../../circuits/circuit.ts';
import { operand } from '../../subwords/arithmetic.ts';
import { flag, total } from '../lanewise.ts';
import { valuesIn } from '../operands.ts';
import { lanesOf } from '../sizes.ts';
import type { Choices, DescribedVector, Operand, Task, Unit } from '../unit.ts';
import { blocksUnder, gateName, NIBBLE, parseAreas, randomAreas, SIDE } from './areas.ts';
import { CONFIGURATION, type Configuration, flexibleGrid, flexibleProduct, rippleSum } from './flexible.ts';
import { type Factors, tilesOf } from './matrices.ts';
import { PartialProducts } from './partialProducts.ts';
import { factor, factorPorts, readingOf, signInputs, signsIn, wholeLane, withOwnSigns } from './signed.ts';

const BLOCKS = SIDE * SIDE;

function fabricVectors({ settings }: Task): DescribedVector[] {
  const blocks = blocksUnder(parseAreas(settings.words));
  const nibble = (value: bigint, place: number) =>
    field(BigInt.asUintN(2 * SIDE * NIBBLE, value), NIBBLE * place, NIBBLE);
  const outputs = blocks.flatMap(({ area, u, v, bits: { Cr, Ct } }) => {
    const product = area ? area.a * area.b : 0n;
    return [Ct ? 0n : nibble(product, u), Cr ? 0n : nibble(product, (area?.across ?? 1) + v)];
  });
  const inputs = {
    a: fromLanes(
      blocks.map(({ area, u }) => nibble(area?.a ?? 0n, u)),
      NIBBLE,
    ),
    b: fromLanes(
      blocks.map(({ area, v }) => nibble(area?.b ?? 0n, v)),
      NIBBLE,
    ),
    configuration: fromBits(blocks.flatMap(({ bits }) => CONFIGURATION.map((name) => Number(bits[name])))),
  };
  return [{ inputs, expected: { y: fromLanes(outputs, NIBBLE) } }];
}

export const FABRIC: Unit = {
  id: 'haynes-fabric',
  title: 'Flexible array blocks',
  summary:
    'Sixteen multiplier blocks of 4 × 4 bits, for an FPGA. Six configuration bits in each block join them into rectangles, and each rectangle is one multiplier.',
  ...withOwnSigns(SIDE * NIBBLE),
  text: { check: ({ settings }) => parseAreas(settings.words), random: randomAreas },
  ports:
    'Block 4 * row + column has a nibble of a and of b, six bits of configuration (Ma, Mb, Cl, Cr, Ct, Cb from bit 0), and a byte of y: up, then Q.',
  clause: () => 'the first block',
  rate({ settings }) {
    const areas = parseAreas(settings.words);
    return {
      products: areas.length,
      bits: NIBBLE * Math.min(...areas.flatMap(({ across, down }) => [across, down])),
    };
  },
  make(c) {
    const nibbles: Reading = () => ({ lanes: lanesOf(BLOCKS * NIBBLE, NIBBLE), isSigned: false });
    const [a, b] = c.operands(BLOCKS * NIBBLE, nibbles);
    const wires = c.controls('configuration', BLOCKS * CONFIGURATION.length);
    const configurationAt = (index: number) =>
      Object.fromEntries(
        CONFIGURATION.map((name, bit) => [
          name,
          c.named(gateName(name, index), wires[CONFIGURATION.length * index + bit]),
        ]),
      ) as Configuration<Net>;
    const bits = c.controlBlock('Configuration', () => range(BLOCKS).map(configurationAt));
    const blocks = tilesOf({ a: range(SIDE * NIBBLE), b: range(SIDE * NIBBLE) }, NIBBLE).map((tile) => {
      const index = tile.u + SIDE * tile.v;
      return {
        ...tile,
        a: a.slice(NIBBLE * index, NIBBLE * (index + 1)),
        b: b.slice(NIBBLE * index, NIBBLE * (index + 1)),
        bits: bits[index],
      };
    });
    const y = [...flexibleGrid(new PartialProducts(c, 0), blocks).values()].flatMap(({ up, sum }) => [
      ...up,
      ...sum,
    ]);
    c.output(
      'y',
      y,
      readingOf(() => lanesOf(2 * BLOCKS * NIBBLE, 2 * NIBBLE)),
    );
  },
  testVectors: fabricVectors,
};

const [BYTE, SUM_BITS, TAPS, CYCLES] = [8, 16, 3, 6];
const inCycleOrder = (word: bigint, count: number, isSigned: boolean) =>
  valuesIn(word, lanesOf(count * BYTE, BYTE), isSigned).reverse();

/** `defaultValue` is a word, so that it suits either sign. It is shown as its lanes. */
function listOf(name: 'a' | 'b', label: string, count: number, defaultValue: string): Operand {
  const asLanes = (choices: Choices) =>
    inCycleOrder(BigInt(defaultValue), count, signsIn(choices)[name]).join(' ');
  return factor(name, asLanes, { label, width: count * BYTE, lanes: () => lanesOf(count * BYTE, BYTE) });
}

/** The two blocks on the left of an 8 × 8 have no use for their adders, so each adds a byte of `addend`. */
function multiplyAdd(c: Builder, factors: Factors, addend: Bus, reading: Reading): Bus {
  const product = c.unit('Four blocks', reading, () =>
    flexibleProduct(new PartialProducts(c, SUM_BITS), factors, NIBBLE),
  );
  let carry = LOW;
  return range(2).flatMap((v) =>
    c.unit(`Spare adder 0,${v}`, undefined, () => {
      const made = rippleSum(c, product.slice(BYTE * v, BYTE * (v + 1)), addend.slice(BYTE * v), carry);
      ({ carry } = made);
      return made.sum;
    }),
  );
}

/** Each result comes in the cycle after its operands. */
function clockedVectors(
  task: Task,
  cycles: { inputs: DescribedVector['inputs']; description: string; y: bigint }[],
): DescribedVector[] {
  return [...cycles, undefined].map((cycle, index) => ({
    inputs: { ...cycle?.inputs, ...signInputs(task), clear: flag(index === 0) },
    description: cycle?.description ?? 'the last sum is in its register',
    expected: index > 0 ? { y: BigInt.asUintN(SUM_BITS, cycles[index - 1].y) } : undefined,
  }));
}

const SPARE_ADDERS = {
  ...withOwnSigns(BYTE),
  title: 'Accumulation in unused adders',
  summary:
    'Only the right-hand blocks of a multiplier use their adders. The other adders can accumulate, for a multiply-accumulate unit or an FIR filter.',
} satisfies Partial<Unit>;

export const ACCUMULATORS: Unit[] = [
  {
    ...SPARE_ADDERS,
    id: 'haynes-mac',
    variant: 'Multiply-accumulate',
    operands: [listOf('a', 'a, in each of three cycles', 3, '0x648007'), listOf('b', 'b', 3, '0xFD8009')],
    make(c) {
      const [factors, clears] = [factorPorts(c, BYTE), c.control('clear')];
      const reading = readingOf(() => wholeLane(SUM_BITS), factors.sa, factors.sb);
      const sum = c.unit('Sum', reading, () => c.register(SUM_BITS));
      const kept = c.unit('Clear', reading, () => gated(c, sum, c.not(clears)));
      c.feed(sum, multiplyAdd(c, factors, kept, reading));
      c.output('y', sum, reading);
    },
    testVectors(task) {
      const [firsts, seconds] = (['a', 'b'] as const).map((name) =>
        inCycleOrder(task[name], 3, signsIn(task)[name]),
      );
      const products = firsts.map((a, cycle) => a * seconds[cycle]);
      return clockedVectors(
        task,
        firsts.map((a, cycle) => ({
          inputs: { a, b: seconds[cycle] },
          description: `${operand(a)} × ${operand(seconds[cycle])} enters`,
          y: total(products.slice(0, cycle + 1)),
        })),
      );
    },
  },
  {
    ...SPARE_ADDERS,
    id: 'haynes-filter',
    variant: 'FIR filter with three taps',
    operands: [
      listOf('a', 'a, a sample in each of six cycles', CYCLES, '0x0102FD040000'),
      listOf('b', 'b, the three taps', TAPS, '0x03FE05'),
    ],
    ports: 'The first tap is the top byte of taps.',
    make(c) {
      const [sa, sb, clears] = ['sa', 'sb', 'clear'].map((name) => c.control(name));
      const sample = c.input('sample', BYTE, asNumber(BYTE, sa));
      const bytes = readingOf(() => lanesOf(TAPS * BYTE, BYTE), sb);
      const taps = c.input('taps', TAPS * BYTE, bytes);
      const reading = readingOf(() => wholeLane(SUM_BITS), sa, sb);
      let y = zeros(SUM_BITS);
      for (const place of range(TAPS)) {
        const factors = { a: sample, b: taps.slice(BYTE * place, BYTE * (place + 1)), sa, sb };
        const sum = c.unit(`Tap ${TAPS - 1 - place}`, reading, () => {
          const kept = c.block('Clear', () => gated(c, y, c.not(clears)));
          return multiplyAdd(c, factors, kept, reading);
        });
        y = c.unit(`z${TAPS - 1 - place}`, reading, () => c.delayed(sum));
      }
      c.output('y', y, reading);
    },
    testVectors(task) {
      const [samples, taps] = [
        inCycleOrder(task.a, CYCLES, signsIn(task).a),
        inCycleOrder(task.b, TAPS, signsIn(task).b),
      ];
      const outputAt = (cycle: number) =>
        total(taps.map((tap, delay) => tap * (samples[cycle - delay] ?? 0n)));
      return clockedVectors(
        task,
        samples.map((sample, cycle) => ({
          inputs: { sample, taps: task.b },
          description: `every tap multiplies ${operand(sample)}`,
          y: outputAt(cycle),
        })),
      );
    },
  },
];
