import { sweepIdiom } from '../programs/idiomSweep.ts';
import { packed, variant } from '../programs/listing.ts';
import { finished, runToEnd } from '../programs/run.ts';
import { SAD_END, sadStep } from '../programs/sad.ts';
import { type Bounds, IDIOMS, type IdiomId } from '../programs/saturation.ts';
import { TRANSPOSE_4 } from '../samples/max2.ts';
import { variantNamed, variantsOf } from '../samples/samples.ts';
import { arithmetic, type Check, figuresOf, misprinted, noted } from './papers.ts';
import { countNamed, countsOf, lanesIn, withIssue } from './running.ts';

const { figure, derived } = figuresOf('lee-max2-1996');
const first = (id: string) => variantsOf(`max2-${id}`)[0];
const answerOf = (id: string, name: string) => lanesIn(finished('max2', first(id)), name, 16, 'signed');
const BOUNDS: Bounds = { other: 0, low: -100, high: 100, bits: 8 };

function wrongInputs(id: IdiomId, bounds: Partial<Bounds>, isPrinted = false): string {
  const { wrong } = sweepIdiom(id, { ...BOUNDS, ...bounds }, isPrinted);
  return wrong.length === 0 ? 'none' : wrong.map(([from, to]) => `${from} to ${to}`).join(', ');
}

function transposedRows(): string {
  const rows = [1, 2, 3, 4].map((row) => [
    `R${row}`,
    packed(16, ...[0xa0, 0xb0, 0xc0, 0xd0].map((column) => column + row)),
  ]);
  const machine = finished('max2', variant('', TRANSPOSE_4, Object.fromEntries(rows)));
  return ['t1', 't4', 'r1', 'r4']
    .map((name) => lanesIn(machine, name, 16, 'hex').replaceAll('00', '').toLowerCase())
    .join('; ');
}

const TABLE_3: [string, () => { source: string; inputs: string }, string][] = [
  ['4 × 4 transpose', () => first('transpose-4'), '8, 4'],
  ['expand', () => variant('', ['MIXH,L R0,Ra,Rx', 'MIXH,R R0,Ra,Ry']), '2, 1'],
  ['replicate', () => first('replicate'), '2, 2'],
  ['max', () => first('max'), '2, 2'],
  ['min', () => first('min'), '3, 3'],
  ['a step of absolute differences', () => variant('', sadStep('Ra', 'Rb')), '4, 2'],
  ['absolute value', () => first('abs'), '3, 2'],
  ['tree add', () => first('tree-add'), '4, 4'],
  ['clip to n bits', () => first('clip-bits'), '2, 2'],
  ['clip to a maximum', () => first('clip-high'), '2, 2'],
  ['clip to a minimum', () => first('clip-low'), '2, 2'],
  ['clip to both bounds', () => first('clip-both'), '3, 3'],
];

/** The paper weighs an instruction by the scalar operations that it replaces. */
function operationsInACycle(line: string, weight: number): number {
  const lines = ['ldd 0(r1),r2', 'ldd 8(r1),r3', `${line},r4`, `${line},r5`];
  const { cycles } = finished('max2', variant('', lines));
  return (2 + 2 * weight) / cycles;
}

export const MAX2_CHECKS: Check[] = [
  ...TABLE_3.map(([name, program, printed]) =>
    figure(`Table 3, ${name}: instructions, cycles`, printed, () => countsOf('max2', program())),
  ),
  figure('4 × 4 transpose with four units: instructions, cycles', '8, 2', () =>
    countsOf('max2', withIssue(4, first('transpose-4'))),
  ),
  figure('8 × 8 transpose: instructions, cycles', '32, 16', () => countsOf('max2', first('transpose-8'))),
  figure('Table 4: t1, t4, R1 and R4', 'a1 a2 c1 c2; b3 b4 d3 d4; a1 a2 a3 a4; d1 d2 d3 d4', transposedRows),
  figure('4 × 4 transpose through memory: stores, loads', '16, 4', () => {
    const machine = finished('max2', variantNamed('max2-transpose-4', 'Through memory'));
    return `${countNamed(machine, 'st')}, ${countNamed(machine, 'ld')}`;
  }),
  figure(
    'Min of 260 60 260 60 and 60 260 −60 −260: the first two steps',
    '200 0 320 320; -200 0 -320 -320',
    () => {
      const history = runToEnd('max2', first('min'));
      return [1, 2].map((step) => lanesIn(history.at(step), 'rt', 16, 'signed')).join('; ');
    },
  ),
  misprinted(
    figure('The same min: the result', '60 60 -60 260', () => answerOf('min', 'rt')),
    '60 60 -60 -260',
    'The last lane has lost its sign.',
  ),
  derived('Max of the same words', '260 260 260 60', () => answerOf('max', 'rt')),
  derived('Figure 5a, corrected: instructions, cycles', '1401, 600', () =>
    countsOf('max2', variantNamed('max2-loop', 'Scalar')),
  ),
  derived('Figure 5b, corrected: instructions, cycles', '351, 150', () => countsOf('max2', first('loop'))),
  misprinted(
    figure(
      'Figure 5a: turns of the loop',
      '200',
      () => (finished('max2', variantNamed('max2-loop', 'Scalar, as printed')).instructions - 1) / 7,
    ),
    '1',
    'As printed, its addibt leaves after one turn. It must be addibf.',
  ),
  noted(
    derived('Absolute value of 5 −5 0 −32768, by the printed listing', '5 0 0 0', () =>
      lanesIn(finished('max2', variantNamed('max2-abs', 'As printed')), 'rx', 16, 'unsigned'),
    ),
    `The listing has a misprint. ${IDIOMS.abs.printed.why}`,
  ),
  derived('Absolute value, corrected: inputs that fail', 'none', () => wrongInputs('abs', {})),
  noted(
    derived(
      'Clip to at least −100 with the printed Rmin: inputs that fail',
      '-32768 to -101, 100 to 32767',
      () => wrongInputs('clip-low', {}, true),
    ),
    `The constant is a misprint. ${IDIOMS['clip-low'].printed.why}`,
  ),
  derived('Clip to at least −100, corrected: inputs that fail', 'none', () => wrongInputs('clip-low', {})),
  derived('Clip in three instructions: is it right when H − L is 32768, and 32767?', 'yes, no', () =>
    [16384, 16383]
      .map((high) => (wrongInputs('clip-both', { low: -16384, high }) === 'none' ? 'yes' : 'no'))
      .join(', '),
  ),
  arithmetic(
    figure('Rmax for a clip to 8 and to 12 bits', '32512, 28672', () =>
      [8, 12].map((bits) => IDIOMS['clip-bits'].constants({ ...BOUNDS, bits }).Rmax).join(', '),
    ),
  ),
  derived('Clip to 8 bits: inputs that fail', '-32768 to -32513', () => wrongInputs('clip-bits', {})),
  derived('Tree add of 1 2 3 4', '1 2 4 10', () => answerOf('tree-add', 'rt')),
  derived('havg of 1 2 65535 0 and 2 3 65535 1', '1 3 65535 1', () => {
    const inputs = { r1: packed(16, 1, 2, 65535, 0), r2: packed(16, 2, 3, 65535, 1) };
    return lanesIn(finished('max2', variant('', ['havg r1,r2,r3'], inputs)), 'r3', 16, 'unsigned');
  }),
  figure('Absolute differences at their peak: cycles a pixel', '0.5', () => {
    const ending = finished('max2', variant('', SAD_END)).cycles;
    // One more cycle goes on the first pair of loads.
    return (finished('max2', first('sad')).cycles - ending - 1) / 256;
  }),
  figure(
    'Table 5, operations a cycle with the paper’s weights: hadd, havg, hshladd, hadd,ss',
    '10, 18, 18, 42',
    () =>
      Object.entries({ 'hadd r6,r7': 4, 'havg r6,r7': 8, 'hshladd r6,1,r7': 8, 'hadd,ss r6,r7': 20 })
        .map(([line, weight]) => operationsInACycle(line, weight))
        .join(', '),
  ),
];
