import { parseWord } from '../../bits/literal.ts';
import type { Rng } from '../../bits/rng.ts';
import { formatWord } from '../../bits/word.ts';
import { attempt, errorIn } from '../../errors.ts';
import type { ResultLane } from '../../lanes/computing.ts';
import { canOverflow, OPERATION_FACTS } from '../../lanes/operations.ts';
import type { TaskSetup } from '../../lanes/options.ts';
import { resultOf } from '../../lanes/result.ts';
import { readTask, type Task } from '../../lanes/task.ts';
import { typeText } from '../../subwords/fieldValues.ts';
import { wordsOfList } from '../../subwords/laneList.ts';
import { type Lane, laneText, parseLane, wordsForLanes } from '../../subwords/lanes.ts';
import { laneOf, MAX_WORD_BITS, withLane } from '../../subwords/layout.ts';
import { counted, listed } from '../../text/phrases.ts';
import type { Exercise, Marking, Word, WordsAttempt } from '../types.ts';
import { numberIn } from './fields.ts';
import { fieldIn, fieldsOf, type OwnExercise } from './options.ts';
import { randomValue } from './randomValues.ts';

const TRIES = 200;

function taskIn(own: OwnExercise): Task {
  const texts = Object.fromEntries(fieldsOf(own).map((field) => [field, fieldIn(own, field)]));
  return readTask({ ...texts, amount: numberIn(own, 'amount', 0, MAX_WORD_BITS - 1) } as TaskSetup);
}

function lanesOf(task: Task): ResultLane[] {
  const made = resultOf(task);
  if (typeof made === 'string') throw errorIn('job', made);
  return made;
}

/** Other words, in which as many lanes overflow as in the teacher's, or as nearly as can be found. */
function varied(task: Task, rng: Rng): Task {
  const overflowsIn = (each: Task) => lanesOf(each).filter(({ mark }) => mark && mark !== 'rounded').length;
  const other = (word: bigint) =>
    task.lanes.reduce((made, lane) => withLane(made, lane, randomValue(lane, laneOf(word, lane), rng)), word);
  const wanted = overflowsIn(task);
  let best = { task, distance: Infinity };
  for (let tries = 0; tries < TRIES && best.distance > 0; tries++) {
    const tried = { ...task, a: other(task.a), b: other(task.b) };
    const distance = Math.abs(overflowsIn(tried) - wanted);
    if (distance < best.distance) best = { task: tried, distance };
  }
  return best.task;
}

/** The moves are named differently from book to book, so each is spelled out. */
function operationPhrase({ job, way, amount, picks = [] }: Task): string {
  const phrases: Record<Task['job'], string> = {
    add: 'Add A and B in each lane',
    subtract: 'Subtract B from A in each lane',
    average: `Average A and B in each lane, rounding ${way === 'odd' ? 'to odd' : way}`,
    min: 'Take the smaller of A and B in each lane',
    max: 'Take the larger of A and B in each lane',
    compare: `In each lane, say whether A ${way === 'eq' ? 'equals' : 'is greater than'} B: true or false`,
    difference: 'Take the absolute difference of A and B in each lane',
    multiply: `Multiply A and B in each lane, and keep the ${way} half of the product`,
    shift: `Shift each lane of A ${way} by ${counted(amount ?? 0, 'bit')}`,
    pack: 'Pack the lanes of A and B into lanes of half the width, with those of A on the right',
    unpack: `Interleave the ${way} halves of A and B, with a lane of A on the right`,
    mix: `Mix the ${way} lane of each pair of lanes, with that of A to the left of that of B`,
    permute: `Permute A: from the left, the result takes lanes ${picks.toReversed().join(', ')}`,
    widen: `Widen the ${way} half of the lanes of A to twice their width`,
    expand: 'Unpack the lanes of A into lanes of one width',
  };
  return phrases[job];
}

function questionOf(task: Task): string {
  const { lanes, overflow, open, job, way = 'up' } = task;
  const kinds = lanes.map((lane) => `${lane.bits}-bit ${typeText(lane)}`).reverse();
  const types =
    new Set(kinds).size === 1
      ? `The lanes are ${kinds[0]}.`
      : `From the left, the lanes are ${listed(kinds, Infinity)}.`;
  const limit = canOverflow({ job, way })
    ? ` A result that does not fit ${overflow === 'wrap' ? 'wraps' : 'saturates'}.`
    : '';
  const carries = open.length > 0 ? ` A carry may enter bit ${listed(open)} from the lane on its right.` : '';
  return `${operationPhrase(task)}. ${types}${limit}${carries}`;
}

function readLane(lane: ResultLane, word: string): bigint {
  const truth = lane.text === undefined ? -1 : ['false', 'true'].indexOf(word.toLowerCase());
  return truth < 0 ? parseLane(lane, word) : BigInt.asUintN(lane.bits, BigInt(-truth));
}

export function ownLanes(own: OwnExercise, rng?: Rng): Exercise {
  const task = rng ? varied(taskIn(own), rng) : taskIn(own);
  const made = lanesOf(task);
  const width = Math.max(...made.map(({ from, bits }) => from + bits));
  const textOf = (lane: ResultLane, raw: bigint) =>
    lane.text !== undefined && (raw === 0n || raw === BigInt.asUintN(lane.bits, -1n))
      ? String(raw !== 0n)
      : laneText(lane, raw);

  /** From the right. */
  function read(answer: string): bigint[] {
    const words = wordsOfList(answer);
    if (words.length === 1 && made.length > 1 && /^0[xb]/i.test(words[0]))
      return made.map((lane) => laneOf(parseWord(words[0], width), lane));
    return wordsForLanes(made, words).map((word, at) => readLane(made[at], word));
  }

  function attemptOf(tried?: bigint[], wrong?: number): WordsAttempt {
    const markIn = (row: 'a' | 'b') => made[wrong ?? -1]?.sources.find((source) => source.row === row)?.lane;
    const word = (name: string, lanes: Lane[], elements: string[], element?: number): Omit<Word, 'role'> => ({
      ...{ name, elements, bits: lanes[0].bits },
      wrong: element === undefined ? undefined : { element },
    });
    const rows = OPERATION_FACTS[task.job].takesOneWord ? (['a'] as const) : (['a', 'b'] as const);
    const given = rows.map((row): Word => {
      const texts = task.lanes.map((lane) => laneText(lane, laneOf(task[row], lane)));
      return { ...word(row.toUpperCase(), task.lanes, texts, markIn(row)), role: 'given' };
    });
    const texts = made.map((lane, at) => (tried ? textOf(lane, tried[at]) : '?'));
    return {
      kind: 'words',
      caption: rows
        .map((row) => `${row.toUpperCase()} = ${formatWord(task[row], task.width, 'hex')}`)
        .join(', '),
      words: [...given, { ...word('Result', made, texts, wrong), role: 'answer' }],
    };
  }

  function mark(answer: string): Marking {
    const tried = read(answer);
    // By their texts, since all NaNs are one answer.
    const wrong = made.findIndex((lane, at) => textOf(lane, lane.raw) !== textOf(lane, tried[at]));
    if (wrong < 0)
      return { verdict: 'right', sentence: (made.find((lane) => lane.mark) ?? made[0]).sentence };
    return {
      verdict: 'wrong',
      sentence: `${made[wrong].sentence} You have ${textOf(made[wrong], tried[wrong])}.`,
      attempt: () => attemptOf(tried, wrong),
    };
  }

  return {
    question: questionOf(task),
    form: {
      kind: 'line',
      label: `The result’s ${counted(made.length, 'lane')} from the left, or the whole word with 0x`,
    },
    hints: [],
    solution: made
      .map((lane) => textOf(lane, lane.raw))
      .reverse()
      .join(' '),
    attemptAt: (answer) => attemptOf(attempt('answer', () => read(answer)).value),
    mark,
  };
}
