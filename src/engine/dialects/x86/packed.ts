import { field, fromLanes, range } from '../../bits/word.ts';
import {
  ADD,
  type Arithmetic,
  AVERAGES,
  COMPARISONS,
  type LaneRule,
  MAX,
  MIN,
  MULTIPLY_HIGH,
  MULTIPLY_LOW,
  SUBTRACT,
  saturating,
  wrapping,
} from '../../lanes/arithmetic.ts';
import type { Tuning } from '../../lanes/meaning.ts';
import { interleaving } from '../../lanes/picks.ts';
import { type Instruction, instruction } from '../../machine/dialect.ts';
import { assign, type Operation } from '../../machine/operation.ts';
import { FIRST_LANES, SECOND_LANES } from '../lanes/examples.ts';
import { laneShift, lanewise, type Shift } from '../lanes/lanewise.ts';
import { permuteBy, rearranging } from '../lanes/rearranging.ts';
import { multiplyAndAdd, pack, sumOfDifferences } from '../lanes/resizing.ts';
import { depositField, extractField, WORD } from '../wholeWord.ts';
import { constant, destination, operand } from './operands.ts';

/** MMX, with what SSE and SSSE3 added on the mm registers. */

const WIDTH = 64;
const NUMBERS = `mm0 = ${FIRST_LANES}\nmm1 = ${SECOND_LANES}`;
const LETTERS = 'mm0 = abcdefgh\nmm1 = ABCDEFGH';
const LANES = { b: [8, 'byte'], w: [16, 'word'], d: [32, 'doubleword'], q: [64, 'quadword'] } as const;
type Letter = keyof typeof LANES;
const mm = destination('mm');

/** The destination is also the first source. */
function packed(
  name: string,
  summary: string,
  operation: Operation,
  inputs = NUMBERS,
  source = 'mm/m64',
): Instruction {
  return instruction({
    name,
    summary,
    fields: [mm, operand(source)],
    example: { fields: ['mm0', 'mm1'], inputs },
    build: ([target, other]) => assign(target, operation, target, other),
  });
}

/** `summary` has `%` where the name of the lane goes. */
function inLanes(stem: string, letters: Letter[], summary: string, rule: LaneRule): Instruction[] {
  return letters.map((letter) => {
    const [bits, lane] = LANES[letter];
    return packed(stem + letter, summary.replace('%', lane), lanewise(WIDTH, bits, rule));
  });
}

function adding(stem: string, does: string, arithmetic: Arithmetic): Instruction[] {
  return [
    ...inLanes(stem, ['b', 'w', 'd'], `${does} in each %, wrapping round.`, wrapping(arithmetic)),
    ...inLanes(
      `${stem}s`,
      ['b', 'w'],
      `${does} in each %, with signed saturation.`,
      saturating(arithmetic, 'signed'),
    ),
    ...inLanes(
      `${stem}us`,
      ['b', 'w'],
      `${does} in each %, with unsigned saturation.`,
      saturating(arithmetic, 'unsigned'),
    ),
  ];
}

function shifting(stem: string, letters: Letter[], how: string, shift: Shift): Instruction[] {
  return letters.map((letter) =>
    instruction({
      name: stem + letter,
      summary: `Shifts each ${LANES[letter][1]} ${how}. The whole source is the count, and a large one is not masked.`,
      fields: [mm, { ...operand('mm/m64/imm8'), tuned: ({ amount }) => String(amount) }],
      example: { fields: ['mm0', '4'], inputs: NUMBERS },
      build: ([target, count]) => assign(target, laneShift(WIDTH, LANES[letter][0], shift), target, count),
    }),
  );
}

const UNPACKING = (['low', 'high'] as const).flatMap((half) =>
  (['bw', 'wd', 'dq'] as const).map((sizes) => {
    const [bits, lane] = LANES[sizes[0] as Letter];
    const tell: Operation['tell'] = (a, b) =>
      `interleaves the ${lane}s in the ${half} halves of ${a.name} and ${b.name}`;
    return packed(
      `punpck${half[0]}${sizes}`,
      `Interleaves the ${lane}s in the ${half} halves of both operands. The destination gives lane 0.`,
      rearranging(WIDTH, bits, interleaving(half, WIDTH / bits, 0), tell, { job: 'unpack', way: half }),
      LETTERS,
      half === 'low' ? 'mm/m32' : 'mm/m64',
    );
  }),
);

function selectors({ picks }: Tuning, count: number, bits: number): bigint {
  return fromLanes(
    range(count).map((lane) => BigInt(picks[lane] ?? lane)),
    bits,
  );
}

const SHUFFLE_BYTES = permuteBy(
  WIDTH,
  8,
  (control) => (lane) =>
    field(control, 8 * lane + 7, 1) ? undefined : [0, Number(field(control, 8 * lane, 3))],
  { control: (tuning) => selectors(tuning, 8, 8) },
);

const imm8 = constant('imm8', 255);

export const PACKED_INSTRUCTIONS: Instruction[] = [
  ...adding('padd', 'Adds', ADD),
  ...adding('psub', 'Subtracts the source', SUBTRACT),
  ...inLanes(
    'pmull',
    ['w'],
    'Multiplies words, and keeps the low 16 bits of each product.',
    wrapping(MULTIPLY_LOW, 'signed'),
  ),
  ...inLanes(
    'pmulh',
    ['w'],
    'Multiplies signed words, and keeps the high 16 bits of each product.',
    wrapping(MULTIPLY_HIGH, 'signed'),
  ),
  ...inLanes(
    'pmulhu',
    ['w'],
    'Multiplies unsigned words, and keeps the high 16 bits of each product.',
    wrapping(MULTIPLY_HIGH),
  ),
  packed(
    'pmaddwd',
    'Multiplies signed words, and adds each pair of products into a doubleword.',
    multiplyAndAdd(WIDTH),
  ),
  ...inLanes(
    'pcmpeq',
    ['b', 'w', 'd'],
    'Fills each % with ones where the operands are equal, and with zeros where not.',
    wrapping(COMPARISONS.eq),
  ),
  ...inLanes(
    'pcmpgt',
    ['b', 'w', 'd'],
    'Fills each signed % with ones where the destination is greater, and with zeros where not.',
    wrapping(COMPARISONS.gt, 'signed'),
  ),
  ...Object.entries({ pand: WORD.and, pandn: WORD.notAnd, por: WORD.or, pxor: WORD.xor }).map(
    ([name, { summary, at }]) => packed(name, summary, at(WIDTH)),
  ),
  ...shifting('psll', ['w', 'd', 'q'], 'left', { side: 'left', sign: 'unsigned' }),
  ...shifting('psrl', ['w', 'd', 'q'], 'right, bringing in zeros', { side: 'right', sign: 'unsigned' }),
  ...shifting('psra', ['w', 'd'], 'right, bringing in copies of its sign', { side: 'right', sign: 'signed' }),
  packed(
    'packsswb',
    'Narrows signed words to signed bytes, with saturation. The destination’s fill the low half.',
    pack(WIDTH, 16, 'signed'),
  ),
  packed(
    'packssdw',
    'Narrows signed doublewords to signed words, with saturation. The destination’s fill the low half.',
    pack(WIDTH, 32, 'signed'),
  ),
  packed(
    'packuswb',
    'Narrows signed words to unsigned bytes, with saturation. The destination’s fill the low half.',
    pack(WIDTH, 16, 'unsigned'),
  ),
  ...UNPACKING,
  ...inLanes('pavg', ['b', 'w'], 'Averages unsigned %s, rounding up.', wrapping(AVERAGES.up)),
  ...inLanes('pmaxu', ['b'], 'Keeps the larger of each pair of unsigned bytes.', wrapping(MAX)),
  ...inLanes('pminu', ['b'], 'Keeps the smaller of each pair of unsigned bytes.', wrapping(MIN)),
  ...inLanes('pmaxs', ['w'], 'Keeps the larger of each pair of signed words.', wrapping(MAX, 'signed')),
  ...inLanes('pmins', ['w'], 'Keeps the smaller of each pair of signed words.', wrapping(MIN, 'signed')),
  packed(
    'psadbw',
    'Sums the absolute differences of the eight pairs of bytes into the low word.',
    sumOfDifferences(16, false),
  ),
  packed(
    'pshufb',
    'Each byte of the source names the byte of the destination to put in its place, or gives 0 if its top bit is set.',
    SHUFFLE_BYTES,
    'mm0 = hgfedcba\nmm1 = 0x8000_0701_0602_0503',
  ),
  instruction({
    name: 'pshufw',
    summary: 'Each two bits of the number name a word of the source, from the right. 0x1B reverses them.',
    fields: [
      mm,
      operand('mm/m64'),
      { ...imm8, tuned: (tuning) => `0x${selectors(tuning, 4, 2).toString(16).toUpperCase()}` },
    ],
    example: { fields: ['mm0', 'mm1', '0x1B'], inputs: 'mm1 = dcba' },
    build([target, source, order]) {
      const picks = range(4).map((lane) => (order >> (2 * lane)) & 3);
      const tell: Operation['tell'] = ({ name }) =>
        `takes words ${picks.toReversed().join(' ')} of ${name}, counted from the right`;
      return assign(
        target,
        rearranging(WIDTH, 16, (lane) => [0, picks[lane]], tell, { job: 'permute' }),
        source,
      );
    },
  }),
  instruction({
    name: 'pextrw',
    summary: 'Takes the word that the low two bits of the number name, with zeros above.',
    fields: [destination('r32'), operand('mm'), imm8],
    example: { fields: ['eax', 'mm0', '2'], inputs: LETTERS },
    build: ([target, source, word]) => assign(target, extractField(16 * (word & 3), 16), source),
  }),
  instruction({
    name: 'pinsrw',
    summary: 'Replaces the word that the low two bits of the number name.',
    fields: [mm, operand('r32/m16'), imm8],
    example: { fields: ['mm0', 'eax', '2'], inputs: 'mm0 = abcdefgh\neax = WXYZ' },
    build: ([target, source, word]) => assign(target, depositField(16 * (word & 3), 16), source, target),
  }),
  instruction({
    name: 'pmovmskb',
    summary: 'Gathers the top bit of each byte.',
    fields: [destination('r32'), operand('mm')],
    example: { fields: ['eax', 'mm0'], inputs: NUMBERS },
    build([target, source]) {
      const compute = (value: bigint) =>
        fromLanes(
          range(8).map((lane) => field(value, 8 * lane + 7, 1)),
          1,
        );
      return assign(
        target,
        { compute, flow: 'move', tell: ({ name }) => `gathers the top bit of each byte of ${name}` },
        source,
      );
    },
  }),
];
