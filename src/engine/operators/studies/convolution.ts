import { Dice } from '../../bits/dice.ts';
import { lg, range } from '../../bits/word.ts';
import { spelt } from '../../lanes/arithmetic.ts';
import type { BitRow, Field, Sheet } from '../../sheets/types.ts';
import { counted, withCommas } from '../../text/phrases.ts';
import { lanesOf } from '../sizes.ts';
import { SOFT_WIDTH } from '../soft/format.ts';
import { multiplied, type Packed, pack, summed, unpack } from '../soft/running.ts';
import type { Choices, Study, Task } from '../unit.ts';
import { SOFT } from '../units/soft.ts';
import { laneBoxes } from '../view/rows.ts';
import { bitsField, reachField, reachIn } from './multiplication.ts';

const [SIDE, CHANNELS, FILTER] = [6, 6, 3];
const OUTPUT_SIDE = SIDE - FILTER + 1;

export const seedField = ({ setup }: Choices): Field => ({
  kind: 'slider',
  name: 'seed',
  label: 'Seed',
  value: setup.seed,
  least: 1,
  most: 20,
});

/** One seeded filter on one seeded input. Each weight meets a word of the activations that different outputs need. */
export function convolve(task: Task) {
  const {
    size,
    setup: { bits, seed },
  } = task;
  const dice = new Dice(seed);
  const randomOf = (width: number) => dice.between(-(2 ** (width - 1)), 2 ** (width - 1) - 1);
  const input = range(CHANNELS * SIDE * SIDE).map(() => randomOf(size - 1));
  const weights = range(CHANNELS * FILTER * FILTER).map(() => randomOf(bits));
  const activations = weights.map((_, tap) => {
    const corner =
      Math.floor(tap / FILTER ** 2) * SIDE * SIDE +
      (Math.floor(tap / FILTER) % FILTER) * SIDE +
      (tap % FILTER);
    return range(OUTPUT_SIDE ** 2).map(
      (output) => input[corner + Math.floor(output / OUTPUT_SIDE) * SIDE + (output % OUTPUT_SIDE)],
    );
  });
  const tally = { arithmetic: 0, packing: 0 };
  const arrays = activations.map((values) => pack(values, size));
  const levels = summed(multiplied(arrays, weights, bits, reachIn(task), tally), tally);
  const wanted = range(OUTPUT_SIDE ** 2).map((output) =>
    weights.reduce(
      (sum, weight, tap) => sum + Math.floor((weight * activations[tap][output]) / 2 ** (bits - 1)),
      0,
    ),
  );
  return { arrays, weights, levels, wanted, tally };
}

function sheet(task: Task): Sheet {
  const { arrays, weights, levels, wanted, tally } = convolve(task);
  const isWhole = levels[levels.length - 1].length === 1;
  function firstWord(name: string, array: Packed, time: number, expected?: number[]): BitRow {
    const lanes = lanesOf(SOFT_WIDTH, array.size);
    const boxes = laneBoxes(lanes, unpack(array).map(BigInt), expected?.map(BigInt));
    return {
      name,
      frames: [
        { digits: '', lanes: boxes.map((box, lane) => ({ ...box, hue: lane / wanted.length, time })) },
      ],
    };
  }
  const rows = [
    firstWord('inputs', arrays[0], 0),
    ...levels.map(([first], level) =>
      firstWord(
        level === 0 ? `× ${spelt(weights[0])}` : `level ${level}`,
        first,
        level + 1,
        isWhole && level === levels.length - 1 ? wanted : undefined,
      ),
    ),
  ];
  const outputs = unpack(levels[levels.length - 1][0]);
  const agreement = outputs.every((value, output) => value === wanted[output]) ? 'equal' : 'do not equal';
  const sentences = [
    `A word holds the activations that ${SOFT_WIDTH / task.size} of the ${wanted.length} outputs multiply by the same weight. There are ${weights.length} weights.`,
    `Each weight multiplies its ${counted(arrays[0].words.length, 'word')}, by shifts and adds. That leaves ${weights.length} products for each output.`,
    ...levels.slice(1).map(([{ size }], index) => {
      const [before, after] = [levels[index], levels[index + 1]];
      const widening = size > before[0].size ? `The packer widens the lanes to ${size} bits. ` : '';
      return `${widening}Level ${index + 1} adds ${before.length} arrays into ${after.length}.`;
    }),
    isWhole
      ? `The ${wanted.length} outputs ${agreement} integer arithmetic. They took ${withCommas(tally.arithmetic)} cycles of the arithmetic unit, and ${withCommas(tally.packing)} of the packer.`
      : `Overflow: level ${levels.length} of ${lg(weights.length)} needs ${task.size + levels.length} bits, and the widest lanes have 24.`,
  ];
  const bars = levels.map((level, index) => {
    const words = level.length * level[0].words.length;
    return {
      name: index === 0 ? 'Products' : `Level ${index}`,
      value: words,
      text: `${words}, of ${level[0].size}-bit lanes`,
      isOurs: true,
    };
  });
  return {
    panels: [
      [{ kind: 'bits', title: 'The first word at each level', columns: SOFT_WIDTH, rows }],
      [
        {
          kind: 'bars',
          title: 'Words',
          frames: sentences.map((_, step) => bars.map((bar, index) => ({ ...bar, isOurs: index < step }))),
        },
      ],
    ],
    steps: sentences.map((sentence, time) => ({ sentence, frame: time, time })),
    hint: 'A 3 × 3 × 6 filter on a 6 × 6 × 6 input. A colour is one output.',
  };
}

export const CONVOLUTION: Study = {
  id: 'soft-convolution',
  title: 'A convolution',
  summary: 'Products are summed in a tree, and the lanes widen only as the sums grow.',
  format: SOFT,
  usualSize: 4,
  signs: ['signed'],
  examples: [{ title: 'Too wide to sum', edit: { size: 24 } }],
  moreFields: (choices) => [reachField(choices), bitsField(choices, 'Bits in a weight'), seedField(choices)],
  sheet,
};
