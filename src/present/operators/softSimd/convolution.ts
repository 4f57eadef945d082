import { lg } from '../../../engine/bits/word.ts';
import { lanesOf } from '../../../engine/operators/sizes.ts';
import { convolve } from '../../../engine/operators/softSimd/convolution.ts';
import { SOFT_WIDTH } from '../../../engine/operators/softSimd/format.ts';
import { type Packed, unpack } from '../../../engine/operators/softSimd/packedArrays.ts';
import type { Task } from '../../../engine/operators/unit.ts';
import { formatNumber } from '../../../engine/subwords/arithmetic.ts';
import { counted, withCommas } from '../../../engine/text/phrases.ts';
import type { BitRow } from '../../../figures/bits/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import { frameSteps } from '../figures.ts';
import { laneBoxes } from '../rows.ts';

export function convolutionFigure(task: Task): PanelFigure {
  const { arrays, weights, levels, expected, cycleCounts } = convolve(task);
  const isWhole = levels[levels.length - 1].length === 1;
  function firstWord(name: string, array: Packed, time: number, compared?: number[]): BitRow {
    const lanes = lanesOf(SOFT_WIDTH, array.size);
    const boxes = laneBoxes(lanes, unpack(array).map(BigInt), compared?.map(BigInt));
    return {
      name,
      frames: [
        { digits: '', lanes: boxes.map((box, lane) => ({ ...box, hue: lane / expected.length, time })) },
      ],
    };
  }
  const rows = [
    firstWord('inputs', arrays[0], 0),
    ...levels.map(([first], level) =>
      firstWord(
        level === 0 ? `× ${formatNumber(weights[0])}` : `level ${level}`,
        first,
        level + 1,
        isWhole && level === levels.length - 1 ? expected : undefined,
      ),
    ),
  ];
  const outputs = unpack(levels[levels.length - 1][0]);
  const agreement = outputs.every((value, output) => value === expected[output]) ? 'correct' : 'incorrect';
  const sentences = [
    `A word holds the activations that ${SOFT_WIDTH / task.size} of the ${expected.length} outputs multiply by the same weight. There are ${weights.length} weights.`,
    `Each weight multiplies its ${counted(arrays[0].words.length, 'word')}, by shifts and adds. That leaves ${weights.length} products for each output.`,
    ...levels.slice(1).map(([{ size }], index) => {
      const [before, after] = [levels[index], levels[index + 1]];
      const widening = size > before[0].size ? `The packer widens the lanes to ${size} bits. ` : '';
      return `${widening}Level ${index + 1} adds ${before.length} arrays into ${after.length}.`;
    }),
    isWhole
      ? `The ${expected.length} outputs are ${agreement}. They took ${withCommas(cycleCounts.arithmetic)} cycles of the arithmetic unit, and ${withCommas(cycleCounts.packing)} of the packer.`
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
    steps: frameSteps(sentences),
    hint: 'A 3 × 3 × 6 filter on a 6 × 6 × 6 input. A colour is one output.',
  };
}
