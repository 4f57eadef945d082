import type { Rng } from '../bits/rng.ts';
import { onesIn } from '../bits/word.ts';
import { build } from '../circuits/builder.ts';
import { HIGH, LOW } from '../circuits/circuit.ts';
import { evaluate } from '../circuits/simulate.ts';
import { multiplyLanes } from '../operators/multipliers/gates.ts';
import { packed, valuesIn } from '../operators/operands.ts';
import { DOUBLE, lanesOf, Sizes } from '../operators/sizes.ts';
import { formatNumber, operand } from '../subwords/arithmetic.ts';
import { bitsSoFar, readBits, writeBits } from './bitAnswers.ts';
import type { Level } from './ids.ts';
import type { Exercise, Marking } from './types.ts';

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
export function productExercise(level: Level, rng: Rng): Exercise {
  const [isSigned, accumulates] = [level === 2, level === 3];
  const factors = isSigned ? [-7, -6, -5, -3, -2, 3, 5, 6, 7] : [3, 5, 6, 7, 9, 10, 11, 12, 13];
  const [a, b] = [0, 1].map(() =>
    packed(
      LANES.map(() => rng.pick(factors)),
      LANES,
    ),
  );
  const c = accumulates ? packed([rng.between(248, 255), rng.between(1, 60)], WIDE_LANES) : 0n;
  const { y } = evaluate(multiplier(isSigned), { a, b, c, size: 1n });

  function working(lane: number): string {
    const [first, second] = [a, b].map((word) => operand(valuesIn(word, LANES, isSigned)[lane]));
    const [addend, result] = [c, y].map((word) => valuesIn(word, WIDE_LANES, isSigned)[lane]);
    const bits = writeBits(BigInt.asUintN(2 * SIZE, result), 2 * SIZE);
    return `Lane ${lane}: ${first} × ${second}${accumulates ? ` + ${addend} leaves` : ' ='} ${formatNumber(result)}, which is ${bits}.`;
  }
  const given = { kind: 'product', width: WIDTH, a, b, addend: accumulates ? c : undefined } as const;

  function mark(answer: string): Marking {
    const tried = readBits(answer, 2 * WIDTH, LANES.length);
    const [wrong] = onesIn(tried ^ y);
    if (wrong === undefined) return { verdict: 'right', sentence: `${working(1)} ${working(0)}` };
    return {
      verdict: 'wrong',
      sentence: working(Math.floor(wrong / (2 * SIZE))),
      attempt: () => ({ ...given, tried, wrongBit: wrong }),
    };
  }
  return {
    question: `a and b each hold two ${isSigned ? 'signed' : 'unsigned'} lanes of 4 bits${accumulates ? ', and c holds two of 8' : ''}. What does the shared array output?`,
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
    attemptAt: (answer) => ({ ...given, tried: bitsSoFar(answer, 2 * WIDTH, LANES.length) }),
    mark,
  };
}
