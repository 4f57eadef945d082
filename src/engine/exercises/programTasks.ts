import type { Rng } from '../bits/rng.ts';
import { fromBits, ones, range } from '../bits/word.ts';
import { invert } from '../permutation/permutation.ts';
import { findTileProgram } from '../programs/tile.ts';
import { writeBits } from './bitAnswers.ts';
import type { Level } from './ids.ts';
import { letters } from './letters.ts';

/** A rearrangement to be written as a program. Its words are read as one, with the last register lowest. */
export interface ProgramTask {
  isa: string;
  width: number;
  inputs: string[];
  outputs: string[];
  /** The bits in each of the units that move. */
  unit: number;
  /** For each output unit, its input unit. */
  gather: number[];
  /** The name of each input unit. */
  names: string[];
  budget: number;
  question: string;
  example: string;
  hints: string[];
  solution: string[];
}

const BYTE = { isa: 'perm', width: 8, inputs: ['r1'], outputs: ['r1'], unit: 1, names: [...'abcdefgh'] };
const binary = (mask: bigint) => `0b${writeBits(mask, 8, 8)}`;
const turning = (gather: number[]) =>
  `Turn the 8 bits ${letters(range(8))} in r1 into ${letters(gather)}, in r1`;

function swappingFields(rng: Rng): ProgramTask {
  const length = rng.between(1, 3);
  const low = rng.between(0, 7 - 2 * length);
  const distance = rng.between(length + 1, 8 - length - low);
  const lowMask = ones(length) << BigInt(low);
  const highMask = lowMask << BigInt(distance);
  const shiftOf = (bit: number) =>
    Number((lowMask >> BigInt(bit)) & 1n) - Number((highMask >> BigInt(bit)) & 1n);
  const gather = range(8).map((bit) => bit + distance * shiftOf(bit));
  const solution = [
    `and r2, r1, ${binary(lowMask)}`,
    `shl r2, r2, ${distance}`,
    `and r3, r1, ${binary(highMask)}`,
    `shr r3, r3, ${distance}`,
    `and r1, r1, ${binary(ones(8) ^ lowMask ^ highMask)}`,
    'or r1, r1, r2',
    'or r1, r1, r3',
  ];
  return {
    ...BYTE,
    gather,
    budget: solution.length,
    question: turning(gather),
    example: 'and r2, r1, 0b00001111',
    hints: [
      'Bits that move the same distance can move together. Here some go left, some go right, and the rest stay.',
      `This moves those that go left: ${solution[0]} and then ${solution[1]}.`,
      'Do the like for those that go right, clear both places in r1 with and, and join all three with or.',
    ],
    solution,
  };
}

function arrangingBlocks(rng: Rng): ProgramTask {
  const order = rng.until(
    () => rng.permutation(4),
    ([first, second]) => first >> 1 !== second >> 1,
  );
  const arrangement = order.map((pixel) => 'abAB'[pixel]).join('');
  // Unit 15 is the leftmost byte of the first register, and unit 0 the rightmost of the second.
  const unitOf = (pixel: number, block: number) => 15 - 8 * (pixel >> 1) - 2 * block - (pixel & 1);
  const gather = new Array<number>(16);
  for (const block of range(4))
    for (const [pixel, source] of order.entries()) gather[unitOf(pixel, block)] = unitOf(source, block);
  const solution = findTileProgram(arrangement);
  return {
    isa: 'mix2d',
    width: 64,
    inputs: ['r1', 'r2'],
    outputs: ['r3', 'r4'],
    unit: 8,
    gather,
    names: [...'abcdefghABCDEFGH'].reverse(),
    budget: solution.length,
    question: `R1 and R2 hold four 2 × 2 blocks of bytes. Rearrange each as the picture shows, with ${arrangement.slice(0, 2)} over ${arrangement.slice(2)}, into R3 and R4`,
    example: 'mixL,8 R1,R2,R3',
    hints: [
      'One instruction makes each row. From R1 and R2, mixL gives aA, mixR gives bB, check gives aB and excheck gives Ba.',
      'Naming R2 before R1 exchanges the capital and the small letters.',
      `The first row is ${solution[0]}.`,
    ],
    solution,
  };
}

/** A radix sort by destination. `grp` sends the ones to the right, so each mask marks the zeros of one digit. */
function sortingByGrp(gather: number[]): string[] {
  let destinations = invert(gather);
  return range(3).map((digit) => {
    const isZero = (destination: number) => ((destination >> digit) & 1) === 0;
    const mask = fromBits(destinations.map((destination) => Number(isZero(destination))));
    destinations = [
      ...destinations.filter(isZero),
      ...destinations.filter((destination) => !isZero(destination)),
    ];
    return `grp r1, r1, ${binary(mask)}`;
  });
}

function anyOrder(rng: Rng): ProgramTask {
  const gather = rng.until(
    () => rng.permutation(8),
    (made) => made.filter((source, output) => source === output).length < 2,
  );
  const solution = sortingByGrp(gather);
  return {
    ...BYTE,
    gather,
    budget: 6,
    question: turning(gather),
    example: 'li r2, 0b1000_1010',
    hints: [
      'Six Beneš stages are three cross instructions, each after an li of its controls: cross,2,1, then cross,0,0, then cross,1,2. The right half of a control sets the first stage.',
      'Or sort the bits by their outputs with three grp. First send right those bound for even outputs; then go by the next binary digit, and the last.',
      `That way begins with ${solution[0]}.`,
    ],
    solution,
  };
}

export const PROGRAM_TASKS: Record<Level, (rng: Rng) => ProgramTask> = {
  1: swappingFields,
  2: arrangingBlocks,
  3: anyOrder,
};
