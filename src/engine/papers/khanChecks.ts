import { sum } from 'd3-array';
import { hexDigits, lg, ones, range } from '../bits/word.ts';
import { runAll } from '../circuits/simulate.ts';
import { POWERS_OF_TWO, utilisation } from '../operators/adders/utilisation.ts';
import { unitNamed } from '../operators/catalogue.ts';
import {
  cyclesFor,
  errorSurfaceOf,
  memoryOf,
  positionsIn,
  SEARCHES,
  searchOf,
} from '../operators/motionEstimation/search.ts';
import { MOTION, sceneOf } from '../operators/motionEstimation/unit.ts';
import { packed } from '../operators/operands.ts';
import { LATENCY } from '../operators/pipelines/gates.ts';
import type { Settings } from '../operators/settings.ts';
import { DOUBLE, lanesOf, MULTIMEDIA, PIXELS } from '../operators/sizes.ts';
import { taskFor } from '../operators/task.ts';
import { circuitOf } from '../operators/unit.ts';
import { resultHex, resultLanes, running } from './operating.ts';
import { arithmetic, type Check, check, derived, differing, fitted, misprinted } from './papers.ts';

const figure = (label: string, printed: string, compute: () => string | number) =>
  check('khan-2010', label, printed, compute);
const atEachSize = (valueAt: (size: number) => string | number, sizes = PIXELS.sizes) =>
  sizes.map(valueAt).join(', ');

const VECTORS = { a: '0x807FFF05C8', b: '0x8081020364' };
const vectorsOn = (id: string, changes: Partial<Settings>) =>
  atEachSize((size) => resultHex(id, { ...VECTORS, ...changes, size }), MULTIMEDIA.sizes);
const byOpcode = (op: string, size = 8) => ({ op, size, words: `${VECTORS.a} ${VECTORS.b}` });

function controlWord(id: string, size: number): string {
  const { circuit, probes } = running(id, { size });
  return circuit.named
    .map(({ net }) => probes[0](net))
    .reverse()
    .join('');
}

/** The cycle in which the gates first hold the SAD of 256 pixels that each differ by 1. */
function cyclesFor256(size: number): number {
  const [unit, lanes] = [unitNamed('khan-sad'), lanesOf(PIXELS.width, size)];
  const words = range(Math.ceil(256 / lanes.length)).map((word) => {
    const a = packed(
      lanes.map((_, lane) => Number(word * lanes.length + lane < 256)),
      lanes,
    );
    return { op: '', size, a, b: 0n, clears: false };
  });
  const testVectors = unit.testVectors({ ...taskFor(unit, { size }), words });
  return (
    runAll(circuitOf(unit), [testVectors.map(({ inputs }) => inputs)])[0].findIndex(({ y }) => y === 256n) + 1
  );
}

const sceneWith = (changes: Partial<Settings>) => sceneOf(taskFor(MOTION, changes));
const blockWords = (changes: Partial<Settings>) => memoryOf(sceneWith(changes))([0, 0]);

const fullSearch = (area: number, block: number) =>
  atEachSize((size) => {
    const words = blockWords({ area, block, size });
    return positionsIn(sceneWith({ area, block })) ** 2 * cyclesFor(size, words, words).length;
  });

function searches(x: number, y: number) {
  const scene = sceneWith({ x, y });
  const { sads } = errorSurfaceOf(circuitOf(MOTION), scene);
  return SEARCHES.map((search) => searchOf(search, sads, positionsIn(scene)));
}
const vectorOf = (corner: number[]) => `(${corner.map((place) => place - 16)})`;
const analysis = (x: number, y: number) =>
  searches(x, y)
    .map(({ trials, best }) => `${vectorOf(best.corner)} SAD ${best.sad} in ${trials.length}`)
    .join('; ');

/** The product as it would be if each lane's top bit had a 1 added, and were not inverted. */
function withOneAdded(): string {
  const lanes = lanesOf(MULTIMEDIA.width, 8, DOUBLE);
  const uninverted = BigInt(
    `0x${resultHex('khan-multiplier', { ...VECTORS, sign: 'signed', forced: 'Top inversion=0' })}`,
  );
  const topBits = packed(new Array(lanes.length).fill(0x8000), lanes);
  return hexDigits((uninverted + topBits) & ones(80), 80);
}

function bitsForSummedProducts(size: number): number {
  const max = `0x${ones(PIXELS.width).toString(16)}`;
  return lg(Number(resultLanes('khan-sum-of-products', { size, words: `${max} ${max}` })[0]) + 1);
}

const FIGURE_1_7 = { a: '95 30 115 10', b: '35 191 50 47' };
const MAC = { ...VECTORS, c: '0x00010002FFFFFFF10000' };

export const KHAN_CHECKS: Check[] = [
  arithmetic(
    figure(
      'Table 1.3: percent of 32 bits that pixels of 8, 10, 12, 16 and 32 bits fill',
      '100, 62.5, 75, 100, 100',
      () => atEachSize((pixel) => utilisation(POWERS_OF_TWO, pixel), [8, 10, 12, 16, 32]),
    ),
  ),
  arithmetic(
    figure('The same for 40 bits', '100, 100, 90, 80, 80', () =>
      atEachSize((pixel) => utilisation(MULTIMEDIA, pixel), [8, 10, 12, 16, 32]),
    ),
  ),
  arithmetic(
    figure(
      'Mean percent filled at 8, 10 and 12 bits, in words of 16, 32, 40 and 64',
      '79, 90, 97, 96',
      () => {
        const sizes = [8, 10, 12];
        return atEachSize(
          (width) => Math.round(sum(sizes, (pixel) => utilisation({ width, sizes }, pixel)) / sizes.length),
          [16, 32, 40, 64],
        );
      },
    ),
  ),
  figure(
    'Figure 1.7: four absolute differences, and their sum',
    '60 161 65 37; 323',
    () =>
      `${resultLanes('khan-difference-3', FIGURE_1_7).slice(1).join(' ')}; ${resultLanes('khan-sad', { words: `${FIGURE_1_7.a} | ${FIGURE_1_7.b}` })}`,
  ),
  figure('Table 2.1: carry gates at 4, 8 and 16 bits', '000, 101, 111', () =>
    atEachSize((size) => controlWord('khan-adder-16', size), [4, 8, 16]),
  ),
  figure(
    'Table 2.3: carry gates at 8, 10, 12 and 16 bits',
    '101010110, 110101101, 011011011, 101110111',
    () => atEachSize((size) => controlWord('khan-adder', size)),
  ),
  misprinted(
    figure('Table 2.3: carry gates at 40 bits', '011111111', () => controlWord('khan-adder', 40)),
    '111111111',
    'With Ctrl8 at 0, no carry would reach bit 36.',
  ),
  figure('Cycles for the SAD of 256 pixels, at each size', '55, 67, 89, 131', () => atEachSize(cyclesFor256)),
  differing(
    figure('Percent of 259 cycles that those save', '80, 74, 65, 49', () =>
      atEachSize((size) => (100 - (100 * cyclesFor256(size)) / (256 + LATENCY)).toFixed(1)),
    ),
    '78.8, 74.1, 65.6, 49.4',
    'The thesis gives round figures.',
  ),
  misprinted(
    figure('Bits for a word’s summed products, at 8, 10 and 12 bits', '17, 21, 25', () =>
      atEachSize(bitsForSummedProducts, [8, 10, 12]),
    ),
    '19, 22, 26',
    'One more bit is enough for only two lanes.',
  ),
  arithmetic(
    figure('Table 4.2: percent of a DSP’s words saved on a 16 × 16 SAD', '0, 50, 25, 0', () =>
      atEachSize((size) => 100 - (100 * blockWords({ size }).length) / (size === 8 ? 64 : 128)),
    ),
  ),
  differing(
    fitted(
      figure('Table 6.1: cycles to search 48 × 48 for 16 × 16', '77320, 77320, 112168, 147016', () =>
        fullSearch(48, 16),
      ),
      'The 7 cycles of overhead for each candidate were worked out from this table.',
    ),
    '77319, 77319, 112167, 147015',
    'Our model gives one cycle fewer here, and matches the table’s other rows.',
  ),
  fitted(
    figure('The same in 32 × 32', '20519, 20519, 29767, 39015', () => fullSearch(32, 16)),
    'The 7 cycles of overhead for each candidate were worked out from this table.',
  ),
  fitted(
    figure('The same for 8 × 8 in 16 × 16', '1863, 1863, 2511, 3159', () => fullSearch(16, 8)),
    'The 7 cycles of overhead for each candidate were worked out from this table.',
  ),
  ...[
    figure(
      '807FFF05C8 + 8081020364, at 8, 10, 12, 16 and 40 bits',
      '000001082C, 00C0F1052C, 010001092C, 000101092C, 010101092C',
      () => vectorsOn('khan-adder', {}),
    ),
    figure('Their difference', '00FEFD0264, FFFEFD0664, 0FFEFD0264, 00FEFD0264, FFFEFD0264', () =>
      vectorsOn('khan-adder-select', { op: 'sub' }),
    ),
    figure(
      'Their unsigned product',
      '40003FFF01FE000F4E20, 4060203FF01E08060A20, 00003FFF01FE00139A20, 000040807EFE00139A20, 4080C1051999D03F9A20',
      () => vectorsOn('khan-multiplier', {}),
    ),
    figure(
      'Their signed product',
      '4000C0FFFFFE000FEA20, 3FA02FFFF0FE080EEA20, 00003FFFFFFE00139A20, 0000C0817EFE00139A20, 3F7FBFFBED99D03F9A20',
      () => vectorsOn('khan-multiplier', { sign: 'signed' }),
    ),
    figure('Their SAD', '357, 2253, 4662, 871', () =>
      atEachSize((size) => resultLanes('khan-operator', byOpcode('SAD.U', size)).join()),
    ),
    figure('Their 45-bit sum at 8 bits, unsigned and signed', '10080404112C, 10000004102C', () =>
      (['unsigned', 'signed'] as const)
        .map((sign) => resultHex('khan-adder-lossless', { ...VECTORS, sign }))
        .join(', '),
    ),
    figure('ABSD.U, MULL.S and MULH.S', '0002FD0264, 00FFFE0F20, 40C0FF00EA', () =>
      ['ABSD.U', 'MULL.S', 'MULH.S'].map((op) => resultHex('khan-operator', byOpcode(op))).join(', '),
    ),
    figure(
      'DOT.S, DOT.U, SUM.S, SUM.U, DIFF.S, SAD.S and SABS.S',
      '-5332, 53292, -203, 1077, 97, 415, 309',
      () =>
        ['DOT.S', 'DOT.U', 'SUM.S', 'SUM.U', 'DIFF.S', 'SAD.S', 'SABS.S']
          .map((op) => resultLanes('khan-operator', byOpcode(op)))
          .join(', '),
    ),
    figure(
      'Their product plus 00010002FFFFFFF10000, unsigned and signed',
      '4001400101FD00004E20, 4001C101FFFD0000EA20',
      () =>
        (['unsigned', 'signed'] as const).map((sign) => resultHex('khan-mac', { ...MAC, sign })).join(', '),
    ),
    figure('The unsigned one, with no carry kill', '4001400201FE00004E20', () =>
      resultHex('khan-mac', { ...MAC, forced: 'Carry kill=0' }),
    ),
    figure(
      'The signed product, with a 1 added in place of the last inversion',
      '4000C0FFFFFF000FEA20',
      withOneAdded,
    ),
    figure(
      'Full, three-step and diamond search for the block at (21, 13) of a bowl',
      '(5,-3) SAD 0 in 1089; (5,-3) SAD 0 in 25; (5,-3) SAD 0 in 31',
      () => analysis(21, 13),
    ),
    figure('The diamond’s path', '(0,0) (0,-2) (1,-3) (3,-3) (5,-3)', () =>
      searches(21, 13)[2].moves.map(vectorOf).join(' '),
    ),
    figure(
      'The searches for the block at (27, 13)',
      '(11,-3) SAD 0 in 1089; (7,-5) SAD 3192 in 25; (11,-3) SAD 0 in 52',
      () => analysis(27, 13),
    ),
  ].map(derived),
];
