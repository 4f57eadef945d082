import { mean, sum } from 'd3-array';
import { hexDigits, range } from '../bits/word.ts';
import { formatDigits, packed, valuesIn } from '../operators/operands.ts';
import { lanesOf } from '../operators/sizes.ts';
import { CONVOLUTION, convolve } from '../operators/softSimd/convolution.ts';
import { MAX_MULTIPLIER_BITS, meanCycles, planFor, recode, totalCycles } from '../operators/softSimd/csd.ts';
import { maskFor, SOFT_WIDTH } from '../operators/softSimd/format.ts';
import { multiplyWords } from '../operators/softSimd/packedArrays.ts';
import { DOUBLING_MODES, NEIGHBOURING_MODES, startsOf } from '../operators/softSimd/packer.ts';
import { taskFor } from '../operators/task.ts';
import { resultHex, running } from './operating.ts';
import { arithmetic, type Check, check, derived, fitted } from './papers.ts';

const figure = (label: string, printed: string, compute: () => string | number) =>
  check('yu-soft-simd', label, printed, compute);
const MAX_SHIFTS = [3, 7, MAX_MULTIPLIER_BITS];
const average = (values: number[]) => mean(values) as number;

/** By least squares, over multipliers of 2 to 16 bits. */
function slopeOf(reach: number): number {
  const widths = range(MAX_MULTIPLIER_BITS - 1).map((index) => index + 2);
  const offsets = widths.map((bits) => bits - average(widths));
  return (
    average(widths.map((bits, index) => offsets[index] * meanCycles(bits, reach))) /
    average(offsets.map((offset) => offset ** 2))
  );
}

function runningResults(): string {
  const lanes = lanesOf(16, 8);
  const [results] = multiplyWords([{ word: packed([53, -37], lanes), multiplier: 115 }], 8, 8, 3);
  return results.map((word) => valuesIn(word, lanes, true).join(' ')).join('; ');
}

/** The paper's Tables III, VI and VII, a value for each network: Soft SIMD's, then Hard SIMD's. */
const REDUCTIONS = [70.4, 45.25, 68.01, 87.88, 61.44, 66.12];
const PER_LAYER = [1, 1, 1, 1, 1, 1];
const ENERGY = [
  [
    [1.38, 1.53, 2.14, 3.73, 1.4, 2.18],
    [2.24, 2.48, 3.48, 6.06, 2.27, 3.53],
  ],
  [PER_LAYER, [1.7, 2.22, 1.84, 2.96, 1.72, 2.04]],
];
const TIME = [
  [
    [1.45, 1.64, 2.45, 4.28, 1.46, 2.37],
    [0.82, 0.93, 1.39, 2.44, 0.83, 1.35],
  ],
  [PER_LAYER, [0.63, 0.81, 0.73, 1.17, 0.64, 0.78]],
];
const changesIn = (table: number[][][]) =>
  table
    .map(([soft, hard]) =>
      Math.abs(100 * average(soft.map((value, index) => value / hard[index])) - 100).toFixed(1),
    )
    .join(', ');

const SMALL = { size: 3, a: '0x3F1', b: '0xC71' };
const smallSum = (changes: object) => resultHex('soft-adder', { ...SMALL, ...changes }).replace(/^0+/, '');

export const SOFT_CHECKS: Check[] = [
  figure('Figure 3: 31 in signed digits', '10000T', () => formatDigits(recode(31, 6))),
  figure('Mean cycles that a shifter of 3 takes over one of 7, at 8 and 16 bits', '0.38, 1.09', () =>
    [8, 16].map((bits) => (meanCycles(bits, 3) - meanCycles(bits, 7)).toFixed(2)).join(', '),
  ),
  figure(
    'Modes of the built packer, and of the larger one',
    '19, 29',
    () => `${NEIGHBOURING_MODES.length}, ${DOUBLING_MODES.length}`,
  ),
  figure('Figure 7: starting lanes from 12 bits to 16', '4', () => startsOf({ from: 12, to: 16 }).length),
  fitted(
    figure('Table II: cycles', '9', () => running('soft-pipeline').testVectors.length),
    'The table does not give its multiplier. We chose one that takes its three cycles.',
  ),
  figure('Figure 10: outputs, and the products, additions and levels in each', '16, 54, 53, 6', () => {
    const { levels, expected } = convolve(taskFor(CONVOLUTION));
    const additions = sum(levels.slice(0, -1), (level) => level.length >> 1);
    return [expected.length, levels[0].length, additions, levels.length - 1].join(', ');
  }),
  arithmetic(
    figure('The mean of Table III’s reductions, in percent', '66.52', () => average(REDUCTIONS).toFixed(2)),
  ),
  arithmetic(
    figure(
      'From Table VI: percent less energy than Hard SIMD, with uniform and per-layer widths',
      '38.4, 50.1',
      () => changesIn(ENERGY),
    ),
  ),
  arithmetic(figure('From Table VII: percent more time', '76.1, 31.5', () => changesIn(TIME))),
  ...[
    figure('Masks for 3, 4, 6 and 8 bits', '6DB6DB6DB6DB, 777777777777, 7DF7DF7DF7DF, 7F7F7F7F7F7F', () =>
      [3, 4, 6, 8].map((size) => hexDigits(maskFor(size), SOFT_WIDTH)).join(', '),
    ),
    figure(
      '3F1 and C71 in lanes of 3: their sum, their difference, and their sum with no mask',
      'E22, 780, 1062',
      () => [{}, { op: 'sub' }, { forced: 'Mask=0' }].map(smallSum).join(', '),
    ),
    figure('53 and −37 times 115/128, after each cycle', '39 -28; -44 30; 47 -34', runningResults),
    figure(
      'Cycles for 0, 1, 64, 85, 127 and −128, with shifters of 3 and 7',
      '0 0, 3 1, 1 1, 4 4, 3 1, 1 1',
      () =>
        [0, 1, 64, 85, 127, -128]
          .map((multiplier) => [3, 7].map((reach) => planFor(multiplier, 8, reach).length).join(' '))
          .join(', '),
    ),
    figure(
      'Cycles for all multipliers of 8 and of 16 bits, with shifters of 3, 7 and any',
      '723 627 627, 409267 337811 334963',
      () => [8, 16].map((bits) => MAX_SHIFTS.map((reach) => totalCycles(bits, reach)).join(' ')).join(', '),
    ),
    figure('Cycles for each further bit, with those shifters', '0.409, 0.325, 0.322', () =>
      MAX_SHIFTS.map((reach) => slopeOf(reach).toFixed(3)).join(', '),
    ),
    figure(
      '8007FF123FFF and 456ABC001F00, from 12 bits to 16 at lanes 0 and 3, and to 8 at lanes 0 and 2',
      '07FF0123FFFF, 0001FF00F800, 00F0807F12FF, 45AB00F0807F',
      () =>
        [
          [16, 0],
          [16, 3],
          [8, 0],
          [8, 2],
        ]
          .map(([to, start]) => resultHex('soft-packer', { to, start }))
          .join(', '),
    ),
    figure('The same to 6 bits, on the larger packer', '46A03C81F13F', () =>
      resultHex('soft-packer-29', { to: 6 }),
    ),
    figure('Lane sizes at each level of a convolution from 4 bits', '6, 6, 8, 8, 12, 12', () =>
      convolve(taskFor(CONVOLUTION))
        .levels.slice(1)
        .map(([{ size }]) => size)
        .join(', '),
    ),
  ].map(derived),
];
