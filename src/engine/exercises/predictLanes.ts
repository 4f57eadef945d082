import { parseWord } from '../bits/literal.ts';
import type { Rng } from '../bits/rng.ts';
import { range, toLanes } from '../bits/word.ts';
import { attempt, BitloomError } from '../errors.ts';
import {
  ADD,
  clauseOf,
  computeLane,
  formatNumber,
  type LaneRule,
  numberIn,
  SUBTRACT,
  saturating,
  wrapping,
} from '../subwords/arithmetic.ts';
import { inOneBase, wordsOfList } from '../subwords/laneList.ts';
import { parseLaneValue } from '../subwords/layout.ts';
import type { Exercise, Marking } from './types.ts';

const LANES = 4;
const BITS = 8;

const INSTRUCTIONS: [name: string, rule: LaneRule][] = [
  ['padd.1', wrapping(ADD)],
  ['padd.1.u', saturating(ADD, 'unsigned')],
  ['padd.1.s', saturating(ADD, 'signed')],
  ['psubtract.1', wrapping(SUBTRACT)],
  ['psubtract.1.u', saturating(SUBTRACT, 'unsigned')],
  ['psubtract.1.s', saturating(SUBTRACT, 'signed')],
];

/** One instruction of PLX on four bytes, of which two overflow. */
export function predictLanes(rng: Rng): Exercise {
  const [name, rule] = rng.pick(INSTRUCTIONS);
  const { sign, overflow } = rule;
  const byte = () => BigInt(5 * rng.between(sign === 'signed' ? -25 : 1, sign === 'signed' ? 25 : 50));
  const lanes = rng.until(
    () => range(LANES).map(() => computeLane(rule, BITS, byte(), byte())),
    (made) => made.filter(({ outcome }) => outcome !== 'fits').length === 2,
  );
  const clause = (lane: number) => `Lane ${lane}: ${clauseOf(rule, BITS, lanes[lane])}.`;

  /** From the right. */
  function read(answer: string): bigint[] {
    const words = wordsOfList(answer);
    if (words.length === 1 && /^0[xb]/i.test(words[0]))
      return toLanes(parseWord(words[0], LANES * BITS), LANES * BITS, BITS).map((lane) =>
        numberIn(lane, BITS, sign),
      );
    if (words.length !== LANES)
      throw new BitloomError(`Write ${LANES} numbers, from the left, and not ${words.length}.`);
    return inOneBase(words)
      .toReversed()
      .map((word) => numberIn(parseLaneValue(word, BITS, sign), BITS, sign));
  }

  const given = {
    kind: 'lanes',
    instruction: name,
    a: lanes.map(({ a }) => a),
    b: lanes.map(({ b }) => b),
  } as const;

  function mark(answer: string): Marking {
    const tried = read(answer);
    const wrong = lanes.findIndex(({ kept }, lane) => kept !== tried[lane]);
    const overflowed = lanes.findIndex(({ outcome }) => outcome !== 'fits');
    if (wrong < 0) return { verdict: 'right', sentence: clause(overflowed) };
    return {
      verdict: 'wrong',
      sentence: `${clause(wrong)} You have ${formatNumber(tried[wrong])}.`,
      attempt: () => ({ ...given, tried, wrongLane: wrong }),
    };
  }

  const bounds = sign === 'signed' ? '−128 to 127' : '0 to 255';
  return {
    question: `This PLX instruction ${rule.arithmetic === ADD ? 'adds R1 and R2' : 'takes R2 from R1'} in four ${sign} bytes, and ${overflow === 'wrap' ? 'wraps' : 'saturates'}. What does R3 hold?`,
    form: { kind: 'line', label: 'The four lanes from the left, in decimal' },
    hints: [
      `A lane holds ${bounds}. ${overflow === 'wrap' ? 'An answer outside that gains or loses 256.' : 'An answer outside that stops at the nearer end.'}`,
      'Two of the four lanes overflow, and no lane affects its neighbour.',
      clause(lanes.findLastIndex(({ outcome }) => outcome !== 'fits')),
    ],
    solution: lanes
      .map(({ kept }) => kept)
      .reverse()
      .join(' '),
    attemptAt: (answer) => ({ ...given, tried: attempt('answer', () => read(answer)).value }),
    mark,
  };
}
