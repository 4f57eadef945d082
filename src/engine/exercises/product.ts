import type { Dice } from '../bits/dice.ts';
import { onesIn } from '../bits/word.ts';
import { build } from '../circuits/builder.ts';
import { HIGH, LOW } from '../circuits/circuit.ts';
import { evaluate } from '../circuits/simulate.ts';
import { operand, spelt } from '../lanes/arithmetic.ts';
import { multiplyLanes } from '../operators/khan/multipliers.ts';
import { packed, valuesIn } from '../operators/operands.ts';
import { DOUBLE, lanesOf, Sizes } from '../operators/sizes.ts';
import { bitsSoFar, readBits, writeBits } from './bitAnswers.ts';
import { bitCells } from './rows.ts';
import type { Level } from './setup.ts';
import type { Exercise, Marking, StripRow, StripsSketch } from './types.ts';

const [WIDTH, SIZE] = [8, 4];
const [LANES, WIDE_LANES] = [lanesOf(WIDTH, SIZE), lanesOf(WIDTH, SIZE, DOUBLE)];

function multiplier(isSigned: boolean) {
  return build((c) => {
    const [a, b, addend] = [c.input('a', WIDTH), c.input('b', WIDTH), c.input('c', 2 * WIDTH)];
    c.output(
      'y',
      multiplyLanes(c, new Sizes(c, { width: WIDTH, sizes: [SIZE] }), {
        a,
        b,
        addend,
        isSigned: isSigned ? HIGH : LOW,
      }),
    );
  });
}

/** Level 2 is signed. Level 3 adds a third word, and its low lane overflows. */
export function productExercise(level: Level, dice: Dice): Exercise {
  const [isSigned, accumulates] = [level === 2, level === 3];
  const factors = isSigned ? [-7, -6, -5, -3, -2, 3, 5, 6, 7] : [3, 5, 6, 7, 9, 10, 11, 12, 13];
  const [a, b] = [0, 1].map(() =>
    packed(
      LANES.map(() => dice.pick(factors)),
      LANES,
    ),
  );
  const c = accumulates ? packed([dice.between(248, 255), dice.between(1, 60)], WIDE_LANES) : 0n;
  const { y } = evaluate(multiplier(isSigned), { a, b, c, size: 1n });

  function working(lane: number): string {
    const [first, second] = [a, b].map((word) => operand(valuesIn(word, LANES, isSigned)[lane]));
    const [addend, result] = [c, y].map((word) => valuesIn(word, WIDE_LANES, isSigned)[lane]);
    const bits = writeBits(BigInt.asUintN(2 * SIZE, result), 2 * SIZE);
    return `Lane ${lane}: ${first} × ${second}${accumulates ? ` + ${addend} leaves` : ' ='} ${spelt(result)}, which is ${bits}.`;
  }
  function sketchOf(tried: bigint, marked?: number): StripsSketch {
    const given = (name: string, word: bigint, width: number): StripRow => ({
      name,
      cells: bitCells(word, width).map((cell, bit) => ({ ...cell, hue: Math.floor((2 * bit) / width) / 2 })),
      look: 'given',
    });
    const answer: StripRow = {
      name: 'y',
      cells: bitCells(tried, 2 * WIDTH),
      look: 'control',
      isAnswer: true,
      marked,
    };
    const rows = [
      given('a', a, WIDTH),
      given('b', b, WIDTH),
      ...(accumulates ? [given('c', c, 2 * WIDTH)] : []),
      answer,
    ];
    return { kind: 'strips', lines: [`y = a × b${accumulates ? ' + c' : ''}`], rows, wires: [] };
  }
  function mark(answer: string): Marking {
    const tried = readBits(answer, 2 * WIDTH, LANES.length);
    const [wrong] = onesIn(tried ^ y);
    if (wrong === undefined) return { verdict: 'right', sentence: `${working(1)} ${working(0)}` };
    return {
      verdict: 'wrong',
      sentence: working(Math.floor(wrong / (2 * SIZE))),
      sketch: () => sketchOf(tried, wrong),
    };
  }
  return {
    question: `a and b each hold two ${isSigned ? 'signed' : 'unsigned'} lanes of 4 bits${accumulates ? ', and c holds two of 8' : ''}. What does the shared array put out?`,
    form: {
      kind: 'bits',
      label: 'y in binary, or its two lanes in decimal, from the left',
      digits: 2 * WIDTH,
      group: 4,
      lanes: LANES.length,
    },
    hints: [
      'Each lane of a is multiplied by the same lane of b, and the product gets 8 bits.',
      [
        'The low lanes’ product fills bits 7 to 0.',
        'A lane from 1000 up is negative: take 16 from it.',
        'A sum past 255 wraps, and its carry goes nowhere.',
      ][level - 1],
      working(0),
    ],
    solution: writeBits(y, 2 * WIDTH),
    sketch: (answer) => sketchOf(bitsSoFar(answer, 2 * WIDTH, LANES.length)),
    mark,
  };
}
