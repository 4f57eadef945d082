import type { Rng } from '../bits/rng.ts';
import { onesIn, range, toBits } from '../bits/word.ts';
import { counted } from '../text/phrases.ts';
import { bitsSoFar, readBits, writeBits } from './bitAnswers.ts';
import type { Level } from './ids.ts';
import { letterOf, letters } from './letters.ts';
import type { Attempt, Exercise, Marking } from './types.ts';

interface Masking {
  name: string;
  width: number;
  does: string;
  /** For each output, the input that it takes, or −1 for a zero. */
  sourcesOf: (ones: number[], width: number) => number[];
}

const MASKINGS: Record<Level, Masking> = {
  1: {
    name: 'pex',
    width: 8,
    does: 'keeps the bits under the mask’s ones, and packs them to the right in order',
    sourcesOf: (ones, width) => range(width).map((output) => ones[output] ?? -1),
  },
  2: {
    name: 'pdep',
    width: 16,
    does: 'takes bits from the right end in order, and drops one at each of the mask’s ones',
    sourcesOf: (ones, width) => range(width).map((output) => ones.indexOf(output)),
  },
  3: {
    name: 'grp',
    width: 16,
    does: 'sends the bits under the mask’s ones to the right and the others to the left, each group in order',
    sourcesOf: (ones, width) => [...ones, ...range(width).filter((input) => !ones.includes(input))],
  },
};

/** Any mask that gives the wanted word is right. */
export function maskExercise(level: Level, rng: Rng): Exercise {
  const { name, width, does, sourcesOf } = MASKINGS[level];
  const outputsOf = (mask: bigint) => sourcesOf(onesIn(mask), width);
  // A mask whose ones lie together is only a shift.
  const mask = rng.until(
    () => rng.mask(width),
    (made) => /10+1.*0.*1/.test(made.toString(2)),
  );
  const expected = outputsOf(mask);
  const inputs = range(width);

  function mark(answer: string): Marking {
    const tried = readBits(answer, width);
    const made = outputsOf(tried);
    const wrong = inputs.find((output) => made[output] !== expected[output]);
    const attempt = (): Attempt => ({
      kind: 'mask',
      instruction: name,
      mask: tried,
      expected,
      made,
      wrongBit: wrong,
    });
    if (wrong === undefined)
      return { verdict: 'right', sentence: `That mask gives ${letters(made)}.`, attempt };
    const [has, needs] = [made, expected].map((row) => letterOf(row[wrong]));
    return {
      verdict: 'wrong',
      sentence: `That mask gives ${letters(made)}. Its bit ${wrong} is ${has}, and should be ${needs}.`,
      attempt,
    };
  }

  return {
    question: `Find a mask with which ${name} turns ${letters(inputs)} into ${letters(expected)}.`,
    form: { kind: 'bits', label: 'The mask, with bit 0 on the right', digits: width, group: 4 },
    hints: [
      `${name} ${does}.`,
      `One such mask has ${counted(onesIn(mask).length, 'one')}, and its lowest is bit ${toBits(mask, width).indexOf(1)}.`,
      `Its right half is ${writeBits(BigInt.asUintN(width / 2, mask), width / 2)}.`,
    ],
    solution: writeBits(mask, width),
    attemptAt: (answer) => ({ kind: 'mask', instruction: name, mask: bitsSoFar(answer, width), expected }),
    mark,
  };
}
