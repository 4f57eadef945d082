import type { Rng } from '../bits/rng.ts';
import { formatWord, fromLanes, ones, range } from '../bits/word.ts';
import type { Level } from './ids.ts';

/** An expression of `uint32_t` variables to write with few operators. */
export interface CTask {
  job: string;
  variables: string[];
  operators: string[];
  budget: number;
  /** A right answer, by which others are judged. */
  solution: string;
  hints: string[];
}

const BITWISE = ['~', '&', '|', '^', '<<', '>>'];
const LANE_BITS = [2, 4, 8, 16];
const hex = (value: bigint) => formatWord(value, 32, 'hex');
const inEachLane = (value: bigint, bits: number) =>
  hex(
    fromLanes(
      range(32 / bits).map(() => value),
      bits,
    ),
  );

function replaceField(rng: Rng): CTask {
  const [from, bits] = [rng.between(1, 18), rng.between(3, 12)];
  const mask = ones(bits) << BigInt(from);
  return {
    job: `gives x, but with bits ${from} to ${from + bits - 1} replaced by the low ${bits} bits of y`,
    ...{ variables: ['x', 'y'], operators: BITWISE, budget: 4 },
    solution: `(x & ${hex(mask ^ ones(32))}) | ((y << ${from}) & ${hex(mask)})`,
    hints: [
      'Clear the field in x with an AND.',
      `Shift y left by ${from}, cut it with the mask ${hex(mask)}, and join the two with an OR.`,
    ],
  };
}

function averageLanes(rng: Rng): CTask {
  const bits = rng.pick(LANE_BITS);
  const roundsUp = rng.between(0, 1) === 1;
  const half = `(((x ^ y) & ${inEachLane(ones(bits) - 1n, bits)}) >> 1)`;
  return {
    job: `gives the average of x and y in each unsigned lane of ${bits} bits, rounded ${roundsUp ? 'up' : 'down'}`,
    ...{ variables: ['x', 'y'], operators: [...BITWISE, '+', '-'], budget: 5 },
    solution: roundsUp ? `(x | y) - ${half}` : `(x & y) + ${half}`,
    hints: [
      roundsUp ? 'a + b is also 2 × (a | b) − (a ^ b).' : 'a + b is also 2 × (a & b) + (a ^ b).',
      'Halve both terms. Clear the lowest bit of each lane before the shift, so that it does not enter the next lane.',
    ],
  };
}

function addLanes(rng: Rng): CTask {
  const bits = rng.pick(LANE_BITS);
  const subtracts = rng.between(0, 1) === 1;
  const [low, top] = [inEachLane(ones(bits - 1), bits), inEachLane(1n << BigInt(bits - 1), bits)];
  return {
    job: `gives x ${subtracts ? '−' : '+'} y in each lane of ${bits} bits, wrapping round`,
    ...{ variables: ['x', 'y'], operators: [...BITWISE, '+', '-'], budget: subtracts ? 7 : 6 },
    solution: subtracts
      ? `((x | ${top}) - (y & ${low})) ^ ((x ^ ~y) & ${top})`
      : `((x & ${low}) + (y & ${low})) ^ ((x ^ y) & ${top})`,
    hints: [
      subtracts
        ? 'Set the top bit of each lane of x, and clear that of y. No borrow can then leave a lane.'
        : 'Clear the top bit of each lane. No carry can then leave a lane.',
      'Correct the top bits afterwards, with an exclusive OR.',
    ],
  };
}

function markLanes(rng: Rng): CTask {
  const bits = rng.pick(LANE_BITS);
  const marksEqual = rng.between(0, 1) === 1;
  const [low, top] = [inEachLane(ones(bits - 1), bits), inEachLane(1n << BigInt(bits - 1), bits)];
  const [other, name] = rng.pick([
    ['y', 'y'],
    ...[1n, ones(bits)].map((value) => [inEachLane(value, bits), `the number ${value}`]),
  ]);
  const differs = `((((x ^ ${other}) & ${low}) + ${low}) | (x ^ ${other}))`;
  return {
    job: `sets the top bit of each lane of ${bits} bits in which x and ${name} ${marksEqual ? 'are equal' : 'differ'}, and clears all other bits`,
    ...{ variables: ['x', 'y'], operators: [...BITWISE, '+', '-'], budget: 7 },
    solution: `${marksEqual ? '~' : ''}${differs} & ${top}`,
    hints: [
      `A lane of x ^ ${other} is 0 exactly where the two are equal.`,
      `Clear each top bit and add ${low}. The carry then sets the top bit of every lane whose other bits were not all 0.`,
    ],
  };
}

export const C_TASKS: Record<Level, (rng: Rng) => CTask> = {
  1: replaceField,
  2: (rng) => rng.pick([averageLanes, addLanes])(rng),
  3: markLanes,
};
