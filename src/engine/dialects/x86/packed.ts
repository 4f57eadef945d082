import { type Instruction, instruction } from '../../assembler/dialect.ts';
import { field, fromLanes, range } from '../../bits/word.ts';
import { assign, moving, type Operation } from '../../machine/operation.ts';
import { FIRST_LANES, SECOND_LANES } from '../../semantics/examples.ts';
import { laneShift, lanewise, type Shift } from '../../semantics/lanewise.ts';
import { permuteBy, rearranging } from '../../semantics/rearranging.ts';
import { multiplyAndAdd, pack, sumOfDifferences } from '../../semantics/resizing.ts';
import { depositField, extractField, WORD } from '../../semantics/wholeWord.ts';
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
} from '../../subwords/arithmetic.ts';
import type { LaneParameters, Sign } from '../../subwords/meaning.ts';
import { interleaving } from '../../subwords/picks.ts';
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
function inLanes(stem: string, letters: string, summary: string, rule: LaneRule): Instruction[] {
  return Array.from(letters, (letter) => {
    const [bits, lane] = LANES[letter as Letter];
    return packed(stem + letter, summary.replace('%', lane), lanewise(WIDTH, bits, rule));
  });
}

function adding(stem: string, does: string, arithmetic: Arithmetic): Instruction[] {
  const clamping = (suffix: string, sign: Sign) =>
    inLanes(stem + suffix, 'bw', `${does} in each %, with ${sign} saturation.`, saturating(arithmetic, sign));
  const wrapped = inLanes(stem, 'bwd', `${does} in each %, wrapping round.`, wrapping(arithmetic));
  return [...wrapped, ...clamping('s', 'signed'), ...clamping('us', 'unsigned')];
}

function shifting(stem: string, letters: Letter[], how: string, shift: Shift): Instruction[] {
  return letters.map((letter) =>
    instruction({
      name: stem + letter,
      summary: `Shifts each ${LANES[letter][1]} ${how}. The whole source is the count, and a large one is not masked.`,
      fields: [mm, { ...operand('mm/m64/imm8'), textFor: ({ amount }) => String(amount) }],
      example: { fields: ['mm0', '4'], inputs: NUMBERS },
      build: ([target, count]) => assign(target, laneShift(WIDTH, LANES[letter][0], shift), target, count),
    }),
  );
}

function narrowing(name: string, from: Letter, to: Letter, sign: Sign): Instruction {
  const summary = `Narrows signed ${LANES[from][1]}s to ${sign} ${LANES[to][1]}s, with saturation. The destination’s fill the low half.`;
  return packed(name, summary, pack(WIDTH, LANES[from][0], sign));
}

const UNPACKING = (['low', 'high'] as const).flatMap((half) =>
  (['bw', 'wd', 'dq'] as const).map((sizes) => {
    const [bits, lane] = LANES[sizes[0] as Letter];
    const describe: Operation['describe'] = (a, b) =>
      `interleaves the ${lane}s in the ${half} halves of ${a.name} and ${b.name}`;
    return packed(
      `punpck${half[0]}${sizes}`,
      `Interleaves the ${lane}s in the ${half} halves of both operands. The destination gives lane 0.`,
      rearranging(WIDTH, bits, interleaving(half, WIDTH / bits, 0), describe, { job: 'unpack', way: half }),
      LETTERS,
      half === 'low' ? 'mm/m32' : 'mm/m64',
    );
  }),
);

function selectors({ picks }: LaneParameters, count: number, bits: number): bigint {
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
  { control: (parameters) => selectors(parameters, 8, 8) },
);

const imm8 = constant('imm8', 255);

export const PACKED_INSTRUCTIONS: Instruction[] = [
  ...adding('padd', 'Adds', ADD),
  ...adding('psub', 'Subtracts the source', SUBTRACT),
  ...inLanes(
    'pmull',
    'w',
    'Multiplies words, and keeps the low 16 bits of each product.',
    wrapping(MULTIPLY_LOW, 'signed'),
  ),
  ...inLanes(
    'pmulh',
    'w',
    'Multiplies signed words, and keeps the high 16 bits of each product.',
    wrapping(MULTIPLY_HIGH, 'signed'),
  ),
  ...inLanes(
    'pmulhu',
    'w',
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
    'bwd',
    'Fills each % with ones where the operands are equal, and with zeros where not.',
    wrapping(COMPARISONS.eq),
  ),
  ...inLanes(
    'pcmpgt',
    'bwd',
    'Fills each signed % with ones where the destination is greater, and with zeros where not.',
    wrapping(COMPARISONS.gt, 'signed'),
  ),
  ...Object.entries({ pand: WORD.and, pandn: WORD.notAnd, por: WORD.or, pxor: WORD.xor }).map(
    ([name, { summary, at }]) => packed(name, summary, at(WIDTH)),
  ),
  ...shifting('psll', ['w', 'd', 'q'], 'left', { side: 'left', sign: 'unsigned' }),
  ...shifting('psrl', ['w', 'd', 'q'], 'right, bringing in zeros', { side: 'right', sign: 'unsigned' }),
  ...shifting('psra', ['w', 'd'], 'right, bringing in copies of its sign', { side: 'right', sign: 'signed' }),
  narrowing('packsswb', 'w', 'b', 'signed'),
  narrowing('packssdw', 'd', 'w', 'signed'),
  narrowing('packuswb', 'w', 'b', 'unsigned'),
  ...UNPACKING,
  ...inLanes('pavg', 'bw', 'Averages unsigned %s, rounding up.', wrapping(AVERAGES.up)),
  ...inLanes('pmaxu', 'b', 'Keeps the larger of each pair of unsigned bytes.', wrapping(MAX)),
  ...inLanes('pminu', 'b', 'Keeps the smaller of each pair of unsigned bytes.', wrapping(MIN)),
  ...inLanes('pmaxs', 'w', 'Keeps the larger of each pair of signed words.', wrapping(MAX, 'signed')),
  ...inLanes('pmins', 'w', 'Keeps the smaller of each pair of signed words.', wrapping(MIN, 'signed')),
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
      { ...imm8, textFor: (parameters) => `0x${selectors(parameters, 4, 2).toString(16).toUpperCase()}` },
    ],
    example: { fields: ['mm0', 'mm1', '0x1B'], inputs: 'mm1 = dcba' },
    build([target, source, order]) {
      const picks = range(4).map((lane) => (order >> (2 * lane)) & 3);
      const describe: Operation['describe'] = ({ name }) =>
        `takes words ${picks.toReversed().join(' ')} of ${name}, counted from the right`;
      return assign(
        target,
        rearranging(WIDTH, 16, (lane) => [0, picks[lane]], describe, { job: 'permute' }),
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
      const operation = moving(compute, ({ name }) => `gathers the top bit of each byte of ${name}`);
      return assign(target, operation, source);
    },
  }),
];
