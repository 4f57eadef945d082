import type { Instruction } from '../../assembler/dialect.ts';
import { integer, label, word } from '../../assembler/fields.ts';
import { assign, literal, type Operation } from '../../machine/operation.ts';
import { DISPLACEMENT, unalignedAccess } from '../../semantics/access.ts';
import { lanewise, wordShift } from '../../semantics/lanewise.ts';
import { mix, rearranging } from '../../semantics/rearranging.ts';
import {
  allLanes,
  type LaneType,
  resizing,
  signed,
  sumOfDifferences,
  unsigned,
} from '../../semantics/resizing.ts';
import { jumpTo, LOAD_NUMBER, load, shiftPair, store, WORD, withValue } from '../../semantics/wholeWord.ts';
import { ADD, AVERAGES, clipped, SUBTRACT, saturating, wrapping } from '../../subwords/arithmetic.ts';
import { interleaving, type Picker } from '../../subwords/picks.ts';
import { binary, form, PIXELS, WIDTH } from './form.ts';
import { PIXELS_AND_TAPS, products } from './video.ts';

/** Operations of the older TriMedia processors. */

/** Clips each lane of source 0 to bounds that come from the whole of source 1. */
function clipping(laneBits: number, isSigned: boolean): Operation {
  const minFor = (max: bigint) => (isSigned ? -max - 1n : 0n);
  return resizing({
    sources: [signed(laneBits), unsigned(WIDTH)],
    result: signed(laneBits),
    count: WIDTH / laneBits,
    from: (lane) => [
      [0, lane],
      [1, 0],
    ],
    exact: (value, max) => clipped(value, minFor(max), max),
    write: (value, max) => `clip(${value}, ${minFor(BigInt(max))}, ${max})`,
  });
}

function merging(name: string, what: string, pick: Picker): Instruction {
  const operation = rearranging(
    WIDTH,
    8,
    pick,
    (a, b) => `takes ${what.replace(/\ba\b/, a.name).replace(/\bb\b/, b.name)}`,
  );
  return binary(name, `Takes ${what}.`, operation);
}

const DIFFERS: Operation = {
  compute: (a, b) => BigInt(a !== b),
  flow: 'whole',
  describe: (a, b) => `asks whether ${withValue(a)} differs from ${withValue(b)}`,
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
  binary('BITOR', WORD.or.summary, WORD.or.at(WIDTH)),
  binary('INEQ', 'Gives 1 if a and b differ, and 0 otherwise.', DIFFERS),
  binary(
    'ASL',
    'Shifts a left by b places. A count of 32 or more gives 0.',
    wordShift(WIDTH, { side: 'left', sign: 'unsigned' }),
  ),
  binary('DUALUCLIPI', 'Clips each signed half of a to 0 to b.', clipping(16, false)),
  merging('MERGEMSB', 'the two high bytes of a and b, in turn', interleaving('high', 4, 1)),
  merging('MERGELSB', 'the two low bytes of a and b, in turn', interleaving('low', 4, 1)),
  merging('MERGEDUAL16LSB', 'the low byte of each half of a, and then of b', (lane) => [
    1 - (lane >> 1),
    2 * (lane & 1),
  ]),
  form({
    name: 'NOP',
    summary: 'Does nothing. It fills a long word in which every operation is still waiting.',
    sources: 0,
    targets: 0,
    build: () => ({ assignments: [] }),
  }),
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
  binary('IADD', WORD.add.summary, WORD.add.at(WIDTH)),
  binary('ISUB', WORD.subtract.summary, WORD.subtract.at(WIDTH)),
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
  binary('UCLIPI', 'Clips a signed a to 0 to b.', clipping(WIDTH, false)),
  binary('ICLIPI', 'Clips a signed a to −b − 1 to b.', clipping(WIDTH, true)),
  binary('FUNSHIFT1', 'The last three bytes of a, and then the first of b.', shiftPair(WIDTH, 24)),
  binary('PACK16MSB', 'The high half of a, and then that of b.', mix(WIDTH, 16, 'left')),
  binary('PACK16LSB', 'The low half of a, and then that of b.', mix(WIDTH, 16, 'right')),
  binary(
    'QUADAVG',
    'The averages of four pairs of unsigned bytes, rounded up.',
    lanewise(WIDTH, 8, wrapping(AVERAGES.up)),
  ),
  binary(
    'UME8UU',
    'The sum of the absolute differences of four pairs of unsigned bytes.',
    sumOfDifferences(WIDTH, false, 4),
  ),
  binary(
    'IFIR8UI',
    'The sum of four products of an unsigned byte of a and a signed byte of b.',
    filter(PIXELS_AND_TAPS.slice(2)),
  ),
  binary('IFIR16', 'The sum of two products of signed halves.', filter([signed(16), signed(16)])),
  binary(
    'DSPIDUALADD',
    'Adds signed halves, with saturation.',
    lanewise(WIDTH, 16, saturating(ADD, 'signed')),
  ),
  binary(
    'DSPIDUALSUB',
    'Subtracts signed halves, with saturation.',
    lanewise(WIDTH, 16, saturating(SUBTRACT, 'signed')),
  ),
  ...UNLISTED,
];
