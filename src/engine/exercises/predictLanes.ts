import type { Dice } from '../bits/dice.ts';
import { parseWord } from '../bits/literal.ts';
import { range, toLanes } from '../bits/word.ts';
import { attempt, BitloomError } from '../errors.ts';
import {
  ADD,
  clauseOf,
  type LaneRule,
  numberIn,
  SUBTRACT,
  saturating,
  spelt,
  workLane,
  wrapping,
} from '../lanes/arithmetic.ts';
import { parseLaneValue } from '../lanes/layout.ts';
import { toPlainText } from '../text/plain.ts';
import type { Exercise, Marking, StripRow, StripsSketch } from './types.ts';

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
export function predictLanes(dice: Dice): Exercise {
  const [name, rule] = dice.pick(INSTRUCTIONS);
  const { sign, overflow } = rule;
  const byte = () => BigInt(5 * dice.between(sign === 'signed' ? -25 : 1, sign === 'signed' ? 25 : 50));
  const lanes = dice.until(
    () => range(LANES).map(() => workLane(rule, BITS, byte(), byte())),
    (made) => made.filter(({ outcome }) => outcome !== 'fits').length === 2,
  );
  const clause = (lane: number) => `Lane ${lane}: ${clauseOf(rule, BITS, lanes[lane])}.`;

  /** From the right. */
  function read(answer: string): bigint[] {
    const words = toPlainText(answer)
      .split(/[\s,]+/)
      .filter(Boolean);
    if (words.length === 1 && /^0[xb]/i.test(words[0]))
      return toLanes(parseWord(words[0], LANES * BITS), LANES * BITS, BITS).map((lane) =>
        numberIn(lane, BITS, sign),
      );
    if (words.length !== LANES)
      throw new BitloomError(`Write ${LANES} numbers, from the left, and not ${words.length}.`);
    return words.reverse().map((word) => numberIn(parseLaneValue(word, BITS, sign), BITS, sign));
  }

  function sketchOf(tried: bigint[] | undefined, marked?: number): StripsSketch {
    const row = (title: string, values: bigint[] | undefined, look: StripRow['look']): StripRow => ({
      name: title,
      cells: range(LANES).map((lane) => ({ text: values ? spelt(values[lane]) : '?', hue: lane / LANES })),
      look,
      marked,
    });
    const rows = [
      row(
        'R1',
        lanes.map(({ a }) => a),
        'given',
      ),
      row(
        'R2',
        lanes.map(({ b }) => b),
        'given',
      ),
      row('R3', tried, 'wanted'),
    ];
    return {
      kind: 'strips',
      unit: 'lane',
      lines: [`${name} R3, R1, R2`],
      rows,
      wires: marked === undefined ? [] : [{ source: 1, from: marked, result: 2, to: marked }],
    };
  }

  function mark(answer: string): Marking {
    const tried = read(answer);
    const wrong = lanes.findIndex(({ kept }, lane) => kept !== tried[lane]);
    const overflowed = lanes.findIndex(({ outcome }) => outcome !== 'fits');
    if (wrong < 0) return { verdict: 'right', sentence: clause(overflowed) };
    return {
      verdict: 'wrong',
      sentence: `${clause(wrong)} You have ${spelt(tried[wrong])}.`,
      sketch: () => sketchOf(tried, wrong),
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
    sketch(answer) {
      const tried = attempt('answer', () => read(answer));
      return sketchOf(tried.ok ? tried.value : undefined);
    },
    mark,
  };
}
