import { ones, range } from '../bits/word.ts';
import { build } from '../circuits/builder.ts';
import { runAll } from '../circuits/simulate.ts';
import { CSI } from '../dialects/csi/csi.ts';
import { offsetOf } from '../dialects/csi/stream.ts';
import { FRAMES, frameEntry, PITCH, sadListings } from '../media/csi/kernels.ts';
import { sadUnit } from '../operators/differences/carrySaveSad.ts';
import { finished } from '../programs/run.ts';
import { arithmetic, type Check, differing, figuresOf, misprinted } from './papers.ts';
import { lanesIn } from './running.ts';

const { figure, derived } = figuresOf('vassiliadis-2000');
const listing = (index: number) => sadListings()[index][0];

/** With the second block brighter everywhere, each pixel takes the longer way. */
function scalarSteps(second: number): number {
  const frames = [1, second].map((pixel, index) => frameEntry(FRAMES[index], PITCH, 16, () => pixel));
  return finished('csi', { ...listing(2), inputs: [listing(2).inputs, ...frames].join('\n') }).instructions;
}

function unitOf(pairs: number) {
  const circuit = build((c) => sadUnit(c, pairs));
  const white = ones(8 * pairs);
  const results = runAll(circuit, [[{ a: white, b: 0n }], [{ a: white, b: white }]]);
  return {
    rows: circuit.levels.map(({ rows }) => rows.length),
    sums: results.map(([{ y }]) => y).join(', '),
  };
}

const TABLE_6 = CSI.quoted[0].rows.slice(1).map((row) => row.slice(1).map(Number));
const gain = (column: number, places: number) => (TABLE_6[0][column] / TABLE_6[4][column]).toFixed(places);

export const CSI_CHECKS: Check[] = [
  derived(
    'Figure 5: where the elements lie, with s1 = 3, s2 = 2 and w1 = 4, in rows of 16',
    '0 3 6 9 32 35 38 41 64 67 70 73',
    () =>
      range(12)
        .map((index) => offsetOf({ across: 3, down: 2, perRow: 4, rowLength: 16 }, 'bytes', index))
        .join(' '),
  ),
  derived(
    'The sum and the instructions of the streamed, VIS-like and scalar listings, on two ramps',
    '7310 in 6, 7310 in 309, 7310 in 1608',
    () =>
      sadListings()
        .map(([program, answer]) => {
          const machine = finished('csi', program);
          return `${lanesIn(machine, answer, 32, 'unsigned')} in ${machine.instructions}`;
        })
        .join(', '),
  ),
  figure('Instructions in the VIS-like loop', '304', () => finished('csi', listing(1)).instructions - 5),
  misprinted(
    figure('Instructions that Figure 2 takes', '1664', () => `${scalarSteps(0)} to ${scalarSteps(2)}`),
    '1392 to 1648',
    'A row has 7 instructions of control, not 8, and only a negative difference is negated.',
  ),
  derived('Cycles of s-SAD on 256 elements, with reads of 1, 2, 4 and 8 cycles', '49, 50, 68, 136', () =>
    [1, 2, 4, 8]
      .map(
        (read) =>
          finished('csi', { ...listing(0), source: `.read ${read}\n${listing(0).source}` }).cycles - 5,
      )
      .join(', '),
  ),
  figure('Levels of counters in the SAD unit', '8', () => unitOf(16).rows.length - 1),
  derived('Its rows at each level', '33 22 15 10 7 5 4 3 2', () => unitOf(16).rows.join(' ')),
  derived('Its gates on white against black, and on equal blocks', '4080, 0', () => unitOf(16).sums),
  derived('The same unit for 256 pairs: its rows, and those two sums', '513, 65280, 0', () => {
    const { rows, sums } = unitOf(256);
    return `${rows[0]}, ${sums}`;
  }),
  arithmetic(
    figure(
      'Table 6: the gain in cycles, and in instructions',
      '3.1, 3.0',
      () => `${gain(0, 1)}, ${gain(1, 1)}`,
    ),
  ),
  differing(
    arithmetic(
      figure('Its cycles for each instruction', '0.7015, 0.6570, 0.6646, 0.6768, 0.6864', () =>
        TABLE_6.map(([cycles, instructions]) => (cycles / instructions).toFixed(4)).join(', '),
      ),
    ),
    '0.7015, 0.6570, 0.6646, 0.6767, 0.6864',
    'The table’s counts are rounded, which moves the last digit of the fourth row.',
  ),
];
