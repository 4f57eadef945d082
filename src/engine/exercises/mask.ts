import type { Dice } from '../bits/dice.ts';
import { onesIn, range, toBits } from '../bits/word.ts';
import { letterName } from '../permutation/format.ts';
import { counted } from '../text/phrases.ts';
import { bitsSoFar, readBits, writeBits } from './bitAnswers.ts';
import { bitCells, letterCells, letters } from './rows.ts';
import type { Level } from './setup.ts';
import type { Exercise, Marking, StripRow, StripsSketch } from './types.ts';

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
export function maskExercise(level: Level, dice: Dice): Exercise {
  const { name, width, does, sourcesOf } = MASKINGS[level];
  const outputsOf = (mask: bigint) => sourcesOf(onesIn(mask), width);
  // A mask whose ones lie together is only a shift.
  const mask = dice.until(
    () => dice.mask(width),
    (made) => /10+1.*0.*1/.test(made.toString(2)),
  );
  const wanted = outputsOf(mask);
  const inputs = range(width);

  function sketchOf(tried: bigint, made?: number[], marked?: number): StripsSketch {
    const given: StripRow[] = [
      { name: 'mask', cells: bitCells(tried, width), look: 'control', isAnswer: true },
      { name: 'input', cells: letterCells(inputs), look: 'given' },
    ];
    const gives: StripRow[] = made
      ? [{ name: 'gives', cells: letterCells(made), look: 'given', marked }]
      : [];
    const wires = (made ?? []).flatMap((from, to) => (from < 0 ? [] : { source: 1, from, result: 2, to }));
    return {
      kind: 'strips',
      lines: [`${name}(input, mask)`],
      rows: [...given, ...gives, { name: 'wanted', cells: letterCells(wanted), look: 'wanted', marked }],
      wires,
    };
  }

  function mark(answer: string): Marking {
    const tried = readBits(answer, width);
    const made = outputsOf(tried);
    const wrong = inputs.find((output) => made[output] !== wanted[output]);
    const sketch = () => sketchOf(tried, made, wrong);
    if (wrong === undefined)
      return { verdict: 'right', sentence: `That mask gives ${letters(made)}.`, sketch };
    const [has, needs] = [made, wanted].map((row) => (row[wrong] < 0 ? '0' : letterName(row[wrong])));
    return {
      verdict: 'wrong',
      sentence: `That mask gives ${letters(made)}. Its bit ${wrong} is ${has}, and should be ${needs}.`,
      sketch,
    };
  }

  return {
    question: `Find a mask with which ${name} turns ${letters(inputs)} into ${letters(wanted)}.`,
    form: { kind: 'bits', label: 'The mask, with bit 0 on the right', digits: width, group: 4 },
    hints: [
      `${name} ${does}.`,
      `One such mask has ${counted(onesIn(mask).length, 'one')}, and its lowest is bit ${toBits(mask, width).indexOf(1)}.`,
      `Its right half is ${writeBits(BigInt.asUintN(width / 2, mask), width / 2)}.`,
    ],
    solution: writeBits(mask, width),
    sketch: (answer) => sketchOf(bitsSoFar(answer, width)),
    mark,
  };
}
