import { type Instruction, instruction } from '../../assembler/dialect.ts';
import { register } from '../../assembler/fields.ts';
import { field, fromLanes, lg, range } from '../../bits/word.ts';
import { assign, type Operation } from '../../machine/operation.ts';
import { FIRST_LANES, LANE_NUMBERS, TWO_WORDS } from '../../semantics/examples.ts';
import { laneShift, lanewise, type Shift } from '../../semantics/lanewise.ts';
import { mix, rearranging } from '../../semantics/rearranging.ts';
import {
  type LaneType,
  multiplyAndAdd,
  resizing,
  signed,
  sumOfDifferences,
  unsigned,
} from '../../semantics/resizing.ts';
import {
  ADD,
  type Arithmetic,
  COMPARISONS,
  SUBTRACT,
  saturating,
  wrapping,
} from '../../subwords/arithmetic.ts';
import type { Sign } from '../../subwords/meaning.ts';
import { interleaving } from '../../subwords/picks.ts';

/** The 48 multimedia instructions of Oh, Lee and Park (2001). */

export const WIDTH = 64;
export const [rs1, rs2, rd] = [register('rs1'), register('rs2'), register('rd')];

/** Each group's bits of the `mop` field, and the block of the execute stage that does it. */
const GROUPS = {
  'add and subtract': { mop: '0101', block: 'Arithmetic' },
  compare: { mop: '0010', block: 'Arithmetic' },
  shift: { mop: '0111', block: 'Shifter' },
  conversion: { mop: '0011', block: 'Shifter' },
  rearrange: { mop: '1000', block: 'Rearranger' },
  multiply: { mop: '1001', block: 'Multiplier' },
  'pixel distance': { mop: '0011', block: 'Arithmetic' },
};
type Group = keyof typeof GROUPS;

interface Size {
  letter: string;
  bits: number;
  lane: string;
  /** Our choice: the paper's one example saturates a pixel at 255. */
  sign: Sign;
  code: string;
}

const BYTE: Size = { letter: 'b', bits: 8, lane: 'byte', sign: 'unsigned', code: '00' };
const HALFWORD: Size = { letter: 'h', bits: 16, lane: 'halfword', sign: 'signed', code: '01' };
const WORD: Size = { letter: 'w', bits: 32, lane: 'word', sign: 'signed', code: '11' };
const SIZES = [BYTE, HALFWORD, WORD];

interface Row extends Pick<Instruction, 'name' | 'summary' | 'note'> {
  operation: Operation;
  size?: Size;
  inputs?: string;
  block?: string;
  /** How many registers it reads: one, two, or two and rd. */
  reads?: 1 | 2 | 3;
}

function define(
  group: Group,
  { operation, size, inputs = LANE_NUMBERS, block = GROUPS[group].block, reads = 2, ...help }: Row,
): Instruction {
  const isUnary = reads === 1;
  const fields = isUnary ? [rs1, rd] : [rs1, rs2, rd];
  return instruction({
    ...help,
    unit: `${block} block`,
    encoding: [
      ['31:30 = 10', 2],
      ['24:19 = 110110', 6],
      [`mop[7:4] = ${GROUPS[group].mop}`, 4],
      ...(size ? [[`mop[1:0] = ${size.code}`, 2] as [string, number]] : []),
    ],
    fields,
    example: { fields: isUnary ? ['r1', 'r3'] : ['r1', 'r2', 'r3'], inputs },
    build: (registers) => assign(registers[registers.length - 1], operation, ...registers.slice(0, reads)),
  });
}

function adding(stem: string, does: string, arithmetic: Arithmetic): Row[] {
  return SIZES.flatMap((size) => [
    {
      name: stem + size.letter,
      summary: `${does} in each ${size.lane}, wrapping round.`,
      size,
      operation: lanewise(WIDTH, size.bits, wrapping(arithmetic, size.sign)),
    },
    {
      name: `${stem}s${size.letter}`,
      summary: `${does} in each ${size.lane}, with ${size.sign} saturation.`,
      note: 'Our choice: bytes are unsigned, and halfwords and words are signed.',
      size,
      operation: lanewise(WIDTH, size.bits, saturating(arithmetic, size.sign)),
    },
  ]);
}

const COMPARING = (['gt', 'le', 'ne', 'eq'] as const).flatMap((relation) =>
  SIZES.map(
    (size): Row => ({
      name: `mcmp${relation}${size.letter}`,
      summary: `Fills each ${size.sign} ${size.lane} with ones where ${COMPARISONS[relation].write('rs1', 'rs2', size.bits)}, and with zeros where not.`,
      size,
      operation: lanewise(WIDTH, size.bits, wrapping(COMPARISONS[relation], size.sign)),
    }),
  ),
);

function shifting(stem: string, how: string, shift: Shift): Row[] {
  return [HALFWORD, WORD].map((size) => ({
    name: stem + size.letter,
    summary: `Shifts each ${size.lane} ${how}. The count is the low ${lg(size.bits)} bits of rs2.`,
    size,
    inputs: `r1 = ${FIRST_LANES}\nr2 = 4`,
    operation: laneShift(WIDTH, size.bits, { ...shift, countBits: lg(size.bits) }),
  }));
}

/** A window of each lane, which starts at bit `lowest` and slides down as rs2 grows. */
function packing(from: Size, to: Size, lowest: number): Row {
  const windows = (value: bigint, count: bigint) =>
    range(WIDTH / from.bits).map((lane) =>
      field(field(value, lane * from.bits, from.bits) << (count & 15n), lowest, to.bits),
    );
  const bits = `bits ${lowest} to ${lowest + to.bits - 1}`;
  const fits = from.bits === 2 * to.bits && lowest <= 15;
  return {
    name: `mpack${from.letter}${to.letter}`,
    summary: `Shifts each ${from.lane} left by the low 4 bits of rs2, and packs ${bits} of each at the right of rd.`,
    note: 'Our choice: it only selects bits, and does not clamp as VIS does. The rest of rd is cleared.',
    inputs: 'r1 = 0x1234_00FF_7FFF_8010\nr2 = 4',
    operation: {
      compute: (value, count) => fromLanes(windows(value, count), to.bits),
      flow: 'move',
      controls: [1],
      describe: (data, count) =>
        `shifts each ${from.lane} of ${data.name} left by ${count.value & 15n}, and packs ${bits} of each`,
      meaning: fits
        ? {
            job: 'pack',
            laneBits: from.bits,
            overflow: 'wrap',
            caveat: 'It packs one word only, through a window that rs2 slides.',
            control: () => BigInt(lowest),
          }
        : undefined,
    },
  };
}

const CONVERTING: Row[] = [
  packing(HALFWORD, BYTE, 7),
  packing(WORD, BYTE, 23),
  packing(WORD, HALFWORD, 16),
  {
    name: 'mexpand',
    summary: 'Widens each byte in the low half of rs1 to a halfword, shifted left by 4.',
    reads: 1,
    inputs: 'r1 = abcdefgh',
    operation: {
      compute: (value) =>
        fromLanes(
          range(4).map((lane) => field(value, 8 * lane, 8) << 4n),
          16,
        ),
      flow: 'move',
      describe: ({ name }) => `widens the low four bytes of ${name} to halfwords, with four bits of fraction`,
    },
  },
  {
    name: 'mmerge',
    summary: 'Interleaves the bytes in the low halves of rs1 and rs2.',
    note: 'Our choice: rs1 gives the leftmost byte, as in VIS.',
    block: 'Rearranger',
    inputs: TWO_WORDS,
    operation: rearranging(
      WIDTH,
      8,
      interleaving('low', 8, 1),
      (a, b) => `interleaves the low four bytes of ${a.name} and ${b.name}`,
      {
        job: 'unpack',
        way: 'low',
        caveat: 'Its first operand gives the left lane of each pair.',
      },
    ),
  },
];

const MIXING = (['left', 'right'] as const).flatMap((side) =>
  SIZES.map(
    (size): Row => ({
      name: `mmix${side[0]}${size.letter}`,
      summary: `Takes the ${side} ${size.lane} of each pair, from rs1 and rs2 in turn.`,
      size,
      inputs: TWO_WORDS,
      operation: mix(WIDTH, size.bits, side),
    }),
  ),
);

/** The byte of rs1 that a result lane takes. */
interface Multiplicand {
  byte: LaneType;
  byteOf: (lane: number) => number;
}

/** A byte of rs1 times a signed halfword of rs2, moved left by `shift`, or right if that is negative. */
function multiplying(
  name: string,
  summary: string,
  { byte, byteOf }: Multiplicand,
  shift: number,
  resultBits: number,
): Row {
  const moved = shift === 0 ? '' : ` ${shift > 0 ? '<<' : '>>'} ${Math.abs(shift)}`;
  return {
    name,
    summary,
    note: 'Our choice: it does not round, though VIS does.',
    operation: resizing({
      sources: [byte, signed(16)],
      result: signed(resultBits),
      count: WIDTH / resultBits,
      from: (lane) => [
        [0, byteOf(lane)],
        [1, lane],
      ],
      exact: (a, b) => (a * b) << BigInt(shift),
      write: (a, b) => (moved ? `(${a} × ${b})${moved}` : `${a} × ${b}`),
    }),
  };
}

const HIGH_BYTE: Multiplicand = { byte: signed(8), byteOf: (lane) => 2 * lane + 1 };
const LOW_BYTE: Multiplicand = { byte: unsigned(8), byteOf: (lane) => 2 * lane };

const MULTIPLYING: Row[] = [
  multiplying(
    'mmulbh',
    'Multiplies the four low bytes of rs1 by the halfwords of rs2, and keeps the upper 16 of each 24 bits.',
    { byte: unsigned(8), byteOf: (lane) => lane },
    -8,
    16,
  ),
  multiplying(
    'mmulbhu',
    'Multiplies each halfword’s signed high byte by the halfword of rs2, and keeps the upper 16 of 24 bits.',
    HIGH_BYTE,
    -8,
    16,
  ),
  multiplying(
    'mmulbhl',
    'Multiplies each halfword’s unsigned low byte by the halfword of rs2, and keeps the upper 16 of 32 bits.',
    LOW_BYTE,
    -16,
    16,
  ),
  multiplying(
    'mmuldbhu',
    'For the two low halfwords: the signed high byte times the halfword of rs2, shifted left by 8, as a word.',
    HIGH_BYTE,
    8,
    32,
  ),
  multiplying(
    'mmuldbhl',
    'For the two low halfwords: the unsigned low byte times the halfword of rs2, as a word.',
    LOW_BYTE,
    0,
    32,
  ),
  {
    name: 'mmuladdh',
    summary: 'Multiplies the halfwords, and adds each pair of products into a word.',
    note: 'Our choice: signed, as in MMX.',
    operation: multiplyAndAdd(WIDTH),
  },
];

const ROWS: Record<Group, Row[]> = {
  'add and subtract': [...adding('madd', 'Adds', ADD), ...adding('msub', 'Takes rs2 from rs1', SUBTRACT)],
  compare: COMPARING,
  shift: [
    ...shifting('msll', 'left', { side: 'left', sign: 'unsigned' }),
    ...shifting('msrl', 'right, bringing in zeros', { side: 'right', sign: 'unsigned' }),
    ...shifting('msra', 'right, bringing in copies of its sign', { side: 'right', sign: 'signed' }),
  ],
  conversion: CONVERTING,
  rearrange: MIXING,
  multiply: MULTIPLYING,
  'pixel distance': [
    {
      name: 'mpdist',
      summary: 'Adds the absolute differences of eight pairs of bytes to rd.',
      reads: 3,
      operation: sumOfDifferences(WIDTH, true),
    },
  ],
};

export const MEDIA_GROUPS = Object.entries(ROWS).map(([group, rows]) =>
  rows.map((row) => define(group as Group, row)),
);
