import type { Field, Instruction } from '../../assembler/dialect.ts';
import { belowWidth, integer, laneCount, modifier } from '../../assembler/fields.ts';
import { field, fromLanes } from '../../bits/word.ts';
import { assign, type Source } from '../../machine/operation.ts';
import { FIRST_LANES, TWO_WORDS } from '../../semantics/examples.ts';
import { laneShift, type Shift, wordShift } from '../../semantics/lanewise.ts';
import { FROM_THE_LEFT, mix, PATTERN_OF_FOUR, permuteBy, permuteFours } from '../../semantics/rearranging.ts';
import { shiftPair } from '../../semantics/wholeWord.ts';
import { digitsFromLeft } from '../../subwords/picks.ts';
import { LETTERS } from '../scalar.ts';
import { dotted, ra, rb, rd, side, size } from './fields.ts';

/** The shift and permute unit. */

function inLanes(
  name: string,
  count: Field<Source>,
  example: string,
  help: Pick<Instruction, 'note' | 'aliases'>,
) {
  return dotted({
    name,
    summary: `Shifts each lane by ${count.name}. A right shift brings in copies of the sign, or zeros with u.`,
    ...help,
    fields: [size(), side, modifier(['u']), rd, ra, count],
    example: { fields: ['2', 'right', '', 'R3', 'R1', example], inputs: `r1 = ${FIRST_LANES}\nr2 = 4` },
    build: ([bits, way, letter, target, source, places], { width }) =>
      assign(
        target,
        laneShift(width, bits, { side: way, sign: letter ? 'unsigned' : 'signed' }),
        source,
        places,
      ),
  });
}

function wholeWord(name: string, summary: string, shift: Shift) {
  return dotted({
    name,
    summary,
    fields: [rd, ra, laneCount(belowWidth)],
    example: { fields: ['R3', 'R1', '16'], inputs: LETTERS },
    build: ([target, source, places], { width }) => assign(target, wordShift(width, shift), source, places),
  });
}

export const SHIFT_INSTRUCTIONS = [
  inLanes(
    'pshifti',
    laneCount((cursor) => Number(cursor.values[0]) - 1),
    '4',
    { aliases: ['pshiffti', 'pshiftdi'] },
  ),
  inLanes('pshift', rb, 'R2', {
    note: 'Our choice: the whole of Rb is the count, so a large one leaves only the bits that come in.',
  }),
  wholeWord('slli', 'Shifts the whole word left.', { side: 'left', sign: 'unsigned' }),
  wholeWord('srli', 'Shifts the whole word right, bringing in zeros.', { side: 'right', sign: 'unsigned' }),
  wholeWord('srai', 'Shifts the whole word right, bringing in copies of its sign.', {
    side: 'right',
    sign: 'signed',
  }),
  dotted({
    name: 'shrp',
    summary:
      'Joins Ra and Rb, shifts the pair right by n, and keeps the low word. With one register twice, it rotates.',
    fields: [rd, ra, rb, integer('n', 0, belowWidth)],
    example: { fields: ['R3', 'R1', 'R2', '16'], inputs: TWO_WORDS },
    build: ([target, high, low, places], { width }) => assign(target, shiftPair(width, places), high, low),
  }),
  dotted({
    name: 'mix',
    summary: 'Takes the left or the right lane of each pair, from Ra and Rb in turn.',
    fields: [size(2), side, rd, ra, rb],
    example: { fields: ['1', 'left', 'R3', 'R1', 'R2'], inputs: TWO_WORDS },
    build: ([bits, way, target, a, b], { width }) => assign(target, mix(width, bits, way), a, b),
  }),
  dotted({
    name: 'permute',
    summary:
      'In each group of four lanes, each digit names the lane that comes next, counting from the left.',
    note: 'Our choice: the paper leaves open which permutations it offers, so this is the permset of Lee (2000).',
    fields: [size(4), PATTERN_OF_FOUR, rd, ra],
    example: { fields: ['1', '1032', 'R3', 'R1'], inputs: LETTERS },
    build: ([bits, order, target, source], { width }) =>
      assign(target, permuteFours(width, bits, order), source),
  }),
  dotted({
    name: 'permutev',
    summary:
      'Each lane of Rb names the lane of Ra to put in its place, counting from the left, modulo the number of lanes.',
    fields: [size(2, [1, 2]), rd, ra, rb],
    example: { fields: ['1', 'R3', 'R1', 'R2'], inputs: `${LETTERS}\nr2 = 0x0007_0106_0205_0304` },
    build([bits, target, source, control], { width }) {
      const count = width / bits;
      const operation = permuteBy(
        width,
        bits,
        (choices) => (lane) => [0, count - 1 - (Number(field(choices, lane * bits, bits)) % count)],
        {
          caveat: FROM_THE_LEFT,
          control: ({ picks }) => fromLanes(digitsFromLeft(picks, count).reverse().map(BigInt), bits),
        },
      );
      return assign(target, operation, source, control);
    },
  }),
];
