import { sum } from 'd3-array';
import { range } from '../bits/word.ts';
import { CONSTANTS, type ConstantId, timesConstant } from '../programs/dct.ts';
import { packed, variant } from '../programs/listing.ts';
import { medianNetwork, medianRegister, PIXELS } from '../programs/median.ts';
import { finished, run } from '../programs/run.ts';
import { variantNamed, variantsOf } from '../samples/samples.ts';
import { type Check, figuresOf, fitted, noted } from './papers.ts';
import { countNamed, countsOf, lanesIn, type Program, withIssue } from './running.ts';

const { figure, derived } = figuresOf('lee-plx-2002');
const IDS = Object.keys(CONSTANTS) as ConstantId[];
const ran = (id: string, name: string) => finished('plx', variantNamed(`plx-${id}`, name));

function times(id: ConstantId, ...lanes: number[]): string {
  return lanesIn(
    finished('plx', variant('', timesConstant(id), { R1: packed(16, ...lanes) })),
    'r2',
    16,
    'signed',
  );
}

/** In 256ths. */
const fractionOf = (id: ConstantId) => Number(times(id, 256).split(' ')[3]);

function leftmostLanes(program: Program, laneBits: number, sign: 'signed' | 'unsigned'): string {
  const machine = finished('plx', program);
  return range(8)
    .map((at) => lanesIn(machine, `y${at}`, laneBits, sign).split(' ')[0])
    .join(' ');
}

/** A network that sorts every input of zeros and ones sorts every input. */
function rightMedians(): number {
  const halves = medianNetwork(false);
  const source = ['.width 128', ...halves.map(({ line }) => line)].join('\n');
  const batches = range(32).flatMap((batch) => {
    const inputs = range(16).map((lane) => 16 * batch + lane);
    const registers = Object.fromEntries(
      PIXELS.map((name, wire) => [name, packed(8, ...inputs.map((input) => (input >> wire) & 1))]),
    );
    const medians = run(source, { isa: 'plx', registers }).registers[medianRegister(halves)];
    return inputs.filter((input, lane) => {
      const isOne = range(9).filter((wire) => (input >> wire) & 1).length >= 5;
      return ((medians >> BigInt(8 * (15 - lane))) & 0xffn) === BigInt(isOne);
    });
  });
  return batches.length;
}

function extraLatencies(line: string): string {
  return [4, 2, 1].map((count) => run(`.core mul${count}\n${line}`, { isa: 'plx' }).cycles - 3).join(', ');
}

export const PLX_CHECKS: Check[] = [
  figure('c1 and c2, in binary', '0.10110101, 0.1000101', () =>
    IDS.slice(0, 2)
      .map((id) => (fractionOf(id) / 256).toString(2))
      .join(', '),
  ),
  derived('c1 to c4, in 256ths', '181, 138, 334, 98', () => IDS.map(fractionOf).join(', ')),
  fitted(
    figure(
      'Instructions for a DCT constant, on average',
      '3.5',
      () => sum(variantsOf('plx-constants'), (program) => finished('plx', program).instructions) / IDS.length,
    ),
    'The paper lists two of the four sequences. We wrote the other two to have this mean.',
  ),
  derived('c1 × 256 1000 −1000 32767', '181 706 -708 16510', () => times('c1', 256, 1000, -1000, 32767)),
  derived('c2 × the same', '138 539 -540 17406', () => times('c2', 256, 1000, -1000, 32767)),
  derived('DCT of 100 −50 30 80 −120 7 64 −1', '110 107 220 -41 8 375 58 -37', () =>
    leftmostLanes(variantsOf('plx-dct')[0], 16, 'signed'),
  ),
  derived('Instructions in a DCT of eight points, and of 8 × 8 at 64 and 128 bits', '47, 220, 118', () =>
    [ran('dct', 'AAN'), ran('dct-block', '64 bits'), ran('dct-block', '128 bits')]
      .map(({ instructions }) => instructions)
      .join(', '),
  ),
  figure('8 × 8 transpose of halfwords: instructions and cycles, two-way; four-way', '32, 16; 32, 8', () =>
    [2, 4]
      .map((issue) => countsOf('plx', withIssue(issue, variantNamed('plx-transpose', 'Halfwords, 64 bits'))))
      .join('; '),
  ),
  figure(
    '8 × 8 transpose of bytes: instructions',
    '24',
    () => ran('transpose', 'Bytes, 64 bits').instructions,
  ),
  derived('Padding 0 10 0 0 21 0 0 0', '10 10 15 15 21 21 21 21', () =>
    leftmostLanes(variantNamed('plx-padding', 'One pass'), 8, 'unsigned'),
  ),
  derived('Instructions in a pass of padding', '82', () => ran('padding', 'One pass').instructions),
  derived('Inputs of zeros and ones whose median is right', '512', rightMedians),
  noted(
    derived('Appendix, median filter: pmin and pmax instructions', '15, 15', () =>
      ['pmin', 'pmax'].map((name) => countNamed(ran('median', 'Without unused results'), name)).join(', '),
    ),
    'Each has 27.78% of the instructions, and the table’s smallest share, 1.85%, is one instruction.',
  ),
  derived('Clip test: instructions fetched at most', '55', () => ran('clip-test', 'Inside').instructions),
  figure('Extra latency of pmultiply with 4, 2 and 1 multipliers', '0, 0, 1', () =>
    extraLatencies('pmultiply.even r3,r1,r2'),
  ),
  figure('Extra latency of pmulshr with 4, 2 and 1 multipliers', '0, 1, 3', () =>
    extraLatencies('pmulshr.16 r3,r1,r2'),
  ),
];
