import { field, fromBits, fromLanes, range } from '../../../bits/word.ts';
import type { Builder } from '../../../circuits/builder.ts';
import { gated } from '../../../circuits/cells.ts';
import { type Bus, LOW, type Net, type Reading } from '../../../circuits/circuit.ts';
import { operand } from '../../../lanes/arithmetic.ts';
import { choiceField } from '../../../sheets/fields.ts';
import { flag, total } from '../../lanewise.ts';
import { valuesIn } from '../../operands.ts';
import {
  CONFIGURATION,
  type Configuration,
  flexibleGrid,
  flexibleProduct,
  rippleSum,
} from '../../reconfigurable/flexible.ts';
import { Heap } from '../../reconfigurable/heap.ts';
import { type Factors, patchesOf } from '../../reconfigurable/matrices.ts';
import { MAX_LIST_LENGTH } from '../../setup.ts';
import { lanesOf } from '../../sizes.ts';
import type { Choices, Operand, Task, ToldBeat, Unit } from '../../unit.ts';
import { datapathSheet } from '../../view/sheets.ts';
import { blocksUnder, NIBBLE, parseAreas, randomAreas, SIDE, USUAL_AREAS } from './areas.ts';
import { fabricSheet, gateName } from './fabricSheet.ts';
import { factor, factorPorts, readingOf, signInputs, signsIn, wholeLane, withOwnSigns } from './signed.ts';

const BLOCKS = SIDE * SIDE;

export function tiledWith(blocks: number): string {
  const places = range(SIDE / blocks).map((place) => place * blocks);
  return places
    .flatMap((top) =>
      places.map((left) => `${left},${top} ${blocks}x${blocks} ss ${left + top - 7} ${5 - 2 * left - top}`),
    )
    .join('\n');
}

function fabricBeats({ setup }: Task): ToldBeat[] {
  const blocks = blocksUnder(parseAreas(setup.words));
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

const ownSigns = withOwnSigns(SIDE * NIBBLE);

export const FABRIC: Unit = {
  id: 'haynes-fabric',
  title: 'Flexible array blocks',
  summary:
    'Sixteen blocks of 4 × 4 bits. Six bits in each join them into any set of rectangles, and each rectangle is a multiplier. A sign inverts the round cells, and adds the orange correction bits.',
  ...ownSigns,
  moreFields: (choices) => [
    ...ownSigns.moreFields(choices).map((own) => ({
      ...choiceField(own.name, 'New ones are signed', own.value, []),
      options: own.options,
    })),
    {
      kind: 'text',
      name: 'words',
      label: 'Multipliers',
      usual: USUAL_AREAS,
      limit: MAX_LIST_LENGTH,
      rows: 6,
      hint: 'A line for each: its corner, its size in blocks, u or s for a and for b, and the operands.',
    },
  ],
  text: { check: ({ setup }) => parseAreas(setup.words), random: randomAreas },
  examples: [
    { title: 'One of 16 × 16', edit: { words: '0,0 4x4 ss 0xB5C3 0xD36A' } },
    { title: 'Sixteen of 4 × 4', edit: { words: tiledWith(1) } },
    { title: 'The paper’s Figures 4 and 5', edit: { words: '0,0 2x2 uu 181 211\n2,0 2x3 ss -128 -2048' } },
    { title: 'A link that is cut at one end', edit: { forced: 'Cl of 1,0=0' } },
  ],
  ports:
    'Block 4 * row + column has a nibble of a and of b, six bits of configuration (Ma, Mb, Cl, Cr, Ct, Cb from bit 0), and a byte of y: up, then Q.',
  clause: () => 'the first block',
  rate({ setup }) {
    const areas = parseAreas(setup.words);
    return {
      products: areas.length,
      bits: NIBBLE * Math.min(...areas.flatMap(({ across, down }) => [across, down])),
    };
  },
  make(c) {
    const nibbles: Reading = () => ({ lanes: lanesOf(BLOCKS * NIBBLE, NIBBLE), isSigned: false });
    const [a, b] = ['a', 'b'].map((name) => c.input(name, BLOCKS * NIBBLE, nibbles));
    const wires = c.controls('configuration', BLOCKS * CONFIGURATION.length);
    const configurationAt = (index: number) =>
      Object.fromEntries(
        CONFIGURATION.map((name, bit) => [
          name,
          c.named(gateName(name, index), wires[CONFIGURATION.length * index + bit]),
        ]),
      ) as Configuration<Net>;
    const bits = c.block('Configuration', () => range(BLOCKS).map(configurationAt), { isControl: true });
    const blocks = patchesOf({ a: range(SIDE * NIBBLE), b: range(SIDE * NIBBLE) }, NIBBLE).map((patch) => {
      const index = patch.u + SIDE * patch.v;
      return {
        ...patch,
        a: a.slice(NIBBLE * index, NIBBLE * (index + 1)),
        b: b.slice(NIBBLE * index, NIBBLE * (index + 1)),
        bits: bits[index],
      };
    });
    const outputs = [...flexibleGrid(new Heap(c, 0), blocks).values()];
    c.output(
      'y',
      outputs.flatMap(({ up, sum }) => [...up, ...sum]),
      () => ({ lanes: lanesOf(2 * BLOCKS * NIBBLE, 2 * NIBBLE), isSigned: false }),
    );
  },
  beats: fabricBeats,
  picture: fabricSheet,
};

const [BYTE, SUM_BITS, TAPS, CYCLES] = [8, 16, 3, 6];
const inTime = (word: bigint, count: number, isSigned: boolean) =>
  valuesIn(word, lanesOf(count * BYTE, BYTE), isSigned).reverse();

/** `usual` is a word, so that it suits either sign. It is shown as its lanes. */
function listOf(name: 'a' | 'b', label: string, count: number, usual: string): Operand {
  const asLanes = (choices: Choices) => inTime(BigInt(usual), count, signsIn(choices)[name]).join(' ');
  return factor(name, asLanes, { label, width: count * BYTE, lanes: () => lanesOf(count * BYTE, BYTE) });
}

/** The two blocks on the left of an 8 × 8 have no use for their adders, so each adds a byte of `addend`. */
function multiplyAdd(c: Builder, factors: Factors, addend: Bus, reading: Reading): Bus {
  const product = c.unit('Four blocks', reading, () =>
    flexibleProduct(new Heap(c, SUM_BITS), factors, NIBBLE),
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
function clockedBeats(
  task: Task,
  cycles: { inputs: ToldBeat['inputs']; story: string; y: bigint }[],
): ToldBeat[] {
  return [...cycles, undefined].map((cycle, index) => ({
    inputs: { ...cycle?.inputs, ...signInputs(task), clear: flag(index === 0) },
    story: cycle?.story ?? 'the last sum is in its register',
    expected: index > 0 ? { y: BigInt.asUintN(SUM_BITS, cycles[index - 1].y) } : undefined,
  }));
}

const SPARE_ADDERS = {
  ...withOwnSigns(BYTE),
  title: 'Spare adders',
  summary:
    'Only a multiplier’s right-hand blocks use their adders. The others can accumulate, for a sum of products or a filter.',
  picture: (run) => ({ ...datapathSheet(run, []), opensAt: run.trace ? undefined : 2 }),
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
      c.feed(
        sum,
        multiplyAdd(
          c,
          factors,
          c.unit('Clear', reading, () => gated(c, sum, c.not(clears))),
          reading,
        ),
      );
      c.output('y', sum, reading);
    },
    beats(task) {
      const [firsts, seconds] = (['a', 'b'] as const).map((name) =>
        inTime(task[name], 3, signsIn(task)[name]),
      );
      const products = firsts.map((a, cycle) => a * seconds[cycle]);
      return clockedBeats(
        task,
        firsts.map((a, cycle) => ({
          inputs: { a, b: seconds[cycle] },
          story: `${operand(a)} × ${operand(seconds[cycle])} goes in`,
          y: total(products.slice(0, cycle + 1)),
        })),
      );
    },
  },
  {
    ...SPARE_ADDERS,
    id: 'haynes-filter',
    variant: 'A filter of three taps',
    operands: [
      listOf('a', 'a, a sample in each of six cycles', CYCLES, '0x0102FD040000'),
      listOf('b', 'b, the three taps', TAPS, '0x03FE05'),
    ],
    ports: 'The first tap is the top byte of taps.',
    make(c) {
      const [sa, sb, clears] = ['sa', 'sb', 'clear'].map((name) => c.control(name));
      const sample = c.input(
        'sample',
        BYTE,
        readingOf(() => wholeLane(BYTE), sa),
      );
      const taps = c.input(
        'taps',
        TAPS * BYTE,
        readingOf(() => lanesOf(TAPS * BYTE, BYTE), sb),
      );
      const reading = readingOf(() => wholeLane(SUM_BITS), sa, sb);
      const y = range(TAPS).reduce(
        (later: Bus, place) => {
          const factors = { a: sample, b: taps.slice(BYTE * place, BYTE * (place + 1)), sa, sb };
          const sum = c.unit(`Tap ${TAPS - 1 - place}`, reading, () =>
            multiplyAdd(
              c,
              factors,
              c.block('Clear', () => gated(c, later, c.not(clears))),
              reading,
            ),
          );
          return c.unit(`z${TAPS - 1 - place}`, reading, () => c.delayed(sum));
        },
        range(SUM_BITS).map(() => LOW),
      );
      c.output('y', y, reading);
    },
    beats(task) {
      const [samples, taps] = [
        inTime(task.a, CYCLES, signsIn(task).a),
        inTime(task.b, TAPS, signsIn(task).b),
      ];
      const outputAt = (cycle: number) =>
        total(taps.map((tap, delay) => tap * (samples[cycle - delay] ?? 0n)));
      return clockedBeats(
        task,
        samples.map((sample, cycle) => ({
          inputs: { sample, taps: task.b },
          story: `every tap multiplies ${operand(sample)}`,
          y: outputAt(cycle),
        })),
      );
    },
  },
];
