import { type Dialect, type Field, instruction, numbered } from '../../assembler/dialect.ts';
import { digits, oneOf, register, suffix } from '../../assembler/fields.ts';
import { destinationLast } from '../../assembler/forms.ts';
import { range } from '../../bits/word.ts';
import { assign, type Operation } from '../../machine/operation.ts';
import { FROM_THE_LEFT, rearranging } from '../../semantics/rearranging.ts';
import type { Side } from '../../subwords/arithmetic.ts';
import type { LaneMeaning } from '../../subwords/meaning.ts';
import { digitsFromLeft, type Picker } from '../../subwords/picks.ts';
import { SCALAR } from '../scalar.ts';

/** The alphabet of Lee (2000). Subwords are numbered from the left. */

const WIDTH = 64;
const size = suffix(oneOf('size', [1, 2, 4, 8, 16, 32]));
const INPUTS = 'r1 = abcdefgh\nr2 = ABCDEFGH';

/** For a result subword: which source it comes from, and which subword of that. */
type Pick = (subword: number) => [source: number, subword: number];

function fromLeft(
  bits: number,
  pick: Pick,
  describe: Operation['describe'],
  meaning?: Omit<LaneMeaning, 'laneBits'>,
): Operation {
  const last = WIDTH / bits - 1;
  const picker: Picker = (lane) => {
    const [source, subword] = pick(last - lane);
    return subword > last ? undefined : [source, last - subword];
  };
  return rearranging(WIDTH, bits, picker, describe, meaning);
}

function ofTwo(name: string, does: string, pick: Pick, mixes?: Side) {
  return instruction({
    name,
    summary: `${does[0].toUpperCase()}${does.slice(1).replace('%1', 'ra').replace('%2', 'rb')}.`,
    fields: [size, register('ra'), register('rb'), register('rd')],
    example: { fields: ['8', 'R1', 'R2', 'R3'], inputs: INPUTS },
    build: ([bits, ra, rb, rd]) =>
      assign(
        rd,
        fromLeft(
          bits,
          pick,
          (a, b) =>
            does.replace('subword', `${bits}-bit subword`).replace('%1', a.name).replace('%2', b.name),
          mixes && { job: 'mix', way: mixes },
        ),
        ra,
        rb,
      ),
  });
}

/** One digit names a subword, so there can be 16 at most. */
const patternSize = suffix(oneOf('size', [4, 8, 16, 32]));

function pattern(length: (earlier: number[]) => number): Field<number[]> {
  return suffix(
    digits('pattern', ({ values }) => ({
      length: length(values as number[]),
      base: length(values as number[]),
    })),
  );
}

const wholePattern: Field<number[]> = {
  ...pattern(([bits]) => WIDTH / bits),
  textFor: ({ picks }, laneBits) =>
    digitsFromLeft(picks, WIDTH / laneBits)
      .map((digit) => digit.toString(16))
      .join(''),
};

export const MIX2D: Dialect = {
  id: 'mix2d',
  name: '2-D subword alphabet',
  summary:
    'mix, check, exchange and permset, for blocks of pixels. The destination comes last, and subword 0 is on the left.',
  widths: [WIDTH],
  cores: [
    {
      id: 'in-order',
      name: 'In order',
      issue: 1,
      summary: 'Instructions issue in order, as many a cycle as .issue allows.',
    },
  ],
  byteOrder: 'big',
  registerFiles: () => [{ names: numbered('r', 64), width: WIDTH }],
  instructions: [
    ofTwo(
      'mixL',
      'takes the left subword of each pair, from %1 and %2 in turn',
      (at) => [at & 1, at & ~1],
      'left',
    ),
    ofTwo(
      'mixR',
      'takes the right subword of each pair, from %1 and %2 in turn',
      (at) => [at & 1, at | 1],
      'right',
    ),
    ofTwo('check', 'takes subwords from %1 and %2 in turn, each staying in its column', (at) => [at & 1, at]),
    ofTwo('excheck', 'takes subwords from %1 and %2 in turn, then swaps each pair', (at) => [
      1 - (at & 1),
      at ^ 1,
    ]),
    instruction({
      name: 'exchange',
      summary: 'Swaps the subwords of each pair.',
      fields: [size, register('ra'), register('rd')],
      example: { fields: ['8', 'R1', 'R3'], inputs: INPUTS },
      build: ([bits, ra, rd]) =>
        assign(
          rd,
          fromLeft(
            bits,
            (at) => [0, at ^ 1],
            ({ name }) => `swaps each pair of ${bits}-bit subwords of ${name}`,
          ),
          ra,
        ),
    }),
    instruction({
      name: 'permute',
      summary:
        'Each digit names the subword of ra that comes next, counting from the left. A digit may repeat.',
      note: 'Our choice: 4-bit subwords take sixteen hex digits. For smaller ones, use permset.',
      fields: [patternSize, wholePattern, register('ra'), register('rd')],
      example: { fields: ['8', '05276341', 'R1', 'R3'], inputs: INPUTS },
      build: ([bits, order, ra, rd]) =>
        assign(
          rd,
          fromLeft(
            bits,
            (at) => [0, order[at]],
            ({ name }) => `takes subwords ${order.join(' ')} of ${name}, counted from the left`,
            { job: 'permute', caveat: FROM_THE_LEFT },
          ),
          ra,
        ),
    }),
    instruction({
      name: 'permset',
      summary:
        'Repeats one pattern on each set of m subwords. A last set that is too short is padded with zeros.',
      fields: [
        size,
        suffix(
          oneOf(
            'm',
            range(15).map((index) => index + 2),
          ),
        ),
        pattern(([, count]) => count),
        register('ra'),
        register('rd'),
      ],
      example: { fields: ['8', '4', '1032', 'R1', 'R3'], inputs: INPUTS },
      build([bits, count, order, ra, rd]) {
        const pick: Pick = (at) => [0, at - (at % count) + order[at % count]];
        return assign(
          rd,
          fromLeft(
            bits,
            pick,
            ({ name }) => `takes subwords ${order.join(' ')} from each set of ${count} in ${name}`,
          ),
          ra,
        );
      },
    }),
    ...SCALAR.map(destinationLast),
  ],
  quoted: [],
};
