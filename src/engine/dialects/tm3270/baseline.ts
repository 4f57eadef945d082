import { ADD, AVERAGES, clipped, SUBTRACT, saturating, wrapping } from '../../lanes/arithmetic.ts';
import { interleaving, type Picker } from '../../lanes/picks.ts';
import { integer, label, word } from '../../machine/assembler/fields.ts';
import type { Instruction } from '../../machine/dialect.ts';
import { assign, literal, type Operation } from '../../machine/operation.ts';
import { DISPLACEMENT, unalignedAccess } from '../lanes/access.ts';
import { lanewise, wordShift } from '../lanes/lanewise.ts';
import { mix, rearranging } from '../lanes/rearranging.ts';
import { allLanes, type LaneType, resizing, signed, sumOfDifferences, unsigned } from '../lanes/resizing.ts';
import { jumpTo, LOAD_NUMBER, load, shiftPair, store, WORD, withValue } from '../wholeWord.ts';
import { computing, form, PIXELS, WIDTH } from './form.ts';
import { PIXELS_AND_TAPS, products } from './video.ts';

/** Operations of the older TriMedia processors. */

/** Clips each lane of source 0 to bounds that come from the whole of source 1. */
function clipping(laneBits: number, leastFor: (most: bigint) => bigint): Operation {
  return resizing({
    sources: [signed(laneBits), unsigned(WIDTH)],
    result: signed(laneBits),
    count: WIDTH / laneBits,
    from: (lane) => [
      [0, lane],
      [1, 0],
    ],
    exact: (value, most) => clipped(value, leastFor(most), most),
    write: (value, most) => `clip(${value}, ${leastFor(BigInt(most))}, ${most})`,
  });
}

function merging(name: string, what: string, pick: Picker): Instruction {
  const operation = rearranging(
    WIDTH,
    8,
    pick,
    (a, b) => `takes ${what.replace(/\ba\b/, a.name).replace(/\bb\b/, b.name)}`,
  );
  return computing(name, `Takes ${what}.`, 2, operation);
}

const DIFFERS: Operation = {
  compute: (a, b) => BigInt(a !== b),
  flow: 'whole',
  tell: (a, b) => `asks whether ${withValue(a)} differs from ${withValue(b)}`,
};

const filter = (sources: LaneType[]) =>
  resizing({
    sources,
    result: signed(WIDTH),
    count: 1,
    from: allLanes(2, WIDTH / sources[0].bits),
    ...products(),
  });

/** The whole kernels need these, though the paper does not list them. */
const UNLISTED = [
  computing('BITOR', WORD.or.summary, 2, WORD.or.at(WIDTH)),
  computing('INEQ', 'Gives 1 if a and b differ, and 0 otherwise.', 2, DIFFERS),
  computing(
    'ASL',
    'Shifts a left by b places. A count of 32 or more gives 0.',
    2,
    wordShift(WIDTH, { side: 'left', sign: 'unsigned' }),
  ),
  computing(
    'DUALUCLIPI',
    'Clips each signed half of a to 0 to b.',
    2,
    clipping(16, () => 0n),
  ),
  merging('MERGEMSB', 'the two high bytes of a and b, in turn', interleaving('high', 4, 1)),
  merging('MERGELSB', 'the two low bytes of a and b, in turn', interleaving('low', 4, 1)),
  merging('MERGEDUAL16LSB', 'the low byte of each half of a, and then of b', (lane) => [
    1 - (lane >> 1),
    2 * (lane & 1),
  ]),
  form({
    name: 'JMPI',
    summary: 'Goes to the label after this line. With IF in front, it is a branch. There are no delay slots.',
    modifier: [label('label'), 'done'],
    sources: 0,
    targets: 0,
    after: 'done:',
    build: (_, __, to) => jumpTo(to),
  }),
].map((own) => ({ ...own, note: 'The paper does not list it. It is modelled on the older TriMedia set.' }));

export const BASELINE = [
  form({
    name: 'IIMM',
    summary: 'Loads a number.',
    modifier: [word('n'), '0x2000'],
    sources: 0,
    build: (_, [target], value) => assign(target, LOAD_NUMBER, value),
  }),
  computing('IADD', WORD.add.summary, 2, WORD.add.at(WIDTH)),
  computing('ISUB', WORD.subtract.summary, 2, WORD.subtract.at(WIDTH)),
  form({
    name: 'IADDI',
    summary: 'Adds a number, wrapping round.',
    modifier: [word('n'), '32'],
    sources: 1,
    build: ([source], [target], value) => assign(target, WORD.add.at(WIDTH), source, value),
  }),
  form({
    name: 'ASRI',
    summary: 'Shifts right by n places. Copies of the sign come in.',
    modifier: [integer('n', 0, () => WIDTH - 1), '6'],
    sources: 1,
    build: ([source], [target], places) =>
      assign(target, wordShift(WIDTH, { side: 'right', sign: 'signed' }), source, literal(places, 8)),
  }),
  form({
    name: 'LD32D',
    summary: 'Loads the word at a + n, aligned or not.',
    modifier: [DISPLACEMENT, '4'],
    sources: 1,
    inputs: PIXELS,
    build: (bases, [target], offset) => assign(target, load('a word'), unalignedAccess(bases, offset, 4)),
  }),
  form({
    name: 'ST32D',
    summary: 'Stores b at a + n, aligned or not.',
    modifier: [DISPLACEMENT, '4'],
    sources: 2,
    targets: 0,
    inputs: 'r2 = 0x100\nr3 = abcd',
    build: ([base, data], _, offset) => assign(unalignedAccess([base], offset, 4), store('all'), data),
  }),
  computing(
    'UCLIPI',
    'Clips a signed a to 0 to b.',
    2,
    clipping(WIDTH, () => 0n),
  ),
  computing(
    'ICLIPI',
    'Clips a signed a to −b − 1 to b.',
    2,
    clipping(WIDTH, (most) => -most - 1n),
  ),
  computing('FUNSHIFT1', 'The last three bytes of a, and then the first of b.', 2, shiftPair(WIDTH, 24)),
  computing('PACK16MSB', 'The high half of a, and then that of b.', 2, mix(WIDTH, 16, 'left')),
  computing('PACK16LSB', 'The low half of a, and then that of b.', 2, mix(WIDTH, 16, 'right')),
  computing(
    'QUADAVG',
    'The averages of four pairs of unsigned bytes, rounded up.',
    2,
    lanewise(WIDTH, 8, wrapping(AVERAGES.up)),
  ),
  computing(
    'UME8UU',
    'The sum of the absolute differences of four pairs of unsigned bytes.',
    2,
    sumOfDifferences(WIDTH, false, 4),
  ),
  computing(
    'IFIR8UI',
    'The sum of four products of an unsigned byte of a and a signed byte of b.',
    2,
    filter(PIXELS_AND_TAPS.slice(2)),
  ),
  computing('IFIR16', 'The sum of two products of signed halves.', 2, filter([signed(16), signed(16)])),
  computing(
    'DSPIDUALADD',
    'Adds signed halves, with saturation.',
    2,
    lanewise(WIDTH, 16, saturating(ADD, 'signed')),
  ),
  computing(
    'DSPIDUALSUB',
    'Subtracts signed halves, with saturation.',
    2,
    lanewise(WIDTH, 16, saturating(SUBTRACT, 'signed')),
  ),
  ...UNLISTED,
];
