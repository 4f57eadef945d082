import { attempt, type Outcome } from '../../../engine/errors.ts';
import {
  arithmeticOf,
  carriesOf,
  carryWordOf,
  computeLanes,
  type ResultLane,
} from '../../../engine/lanes/computing.ts';
import { LONGEST_SENTENCE, OPERATION_FACTS } from '../../../engine/lanes/operations.ts';
import { MARKS } from '../../../engine/lanes/options.ts';
import { resultOf } from '../../../engine/lanes/result.ts';
import { readTask, type Task } from '../../../engine/lanes/task.ts';
import type { Arithmetic } from '../../../engine/subwords/arithmetic.ts';
import { withBoundaryToggled } from '../../../engine/subwords/laneEdits.ts';
import type { LanedWord } from '../../../engine/subwords/lanes.ts';
import { counted, listed } from '../../../engine/text/phrases.ts';
import type { WordSetup } from '../setup.ts';
import type { WordView } from '../types.ts';
import { instructionsFor } from './equivalentInstructions.ts';
import { operandRows, resultRow } from './rows.ts';
import { plainFormOf } from './scalarCode.ts';

function summaryOf({ job, lanes }: Task, made: ResultLane[], exampleLane: number): string {
  const marked = MARKS.flatMap((mark) => {
    const numbers = made.flatMap((lane, at) => (lane.mark === mark ? at : []));
    if (numbers.length === 0) return [];
    const [one, many] = mark === 'overflowed' ? ['has', 'have'] : ['is', 'are'];
    return numbers.length === 1
      ? `lane ${numbers[0]} ${one} ${mark}`
      : `lanes ${listed(numbers, 4)} ${many} ${mark}`;
  });
  const name = job === 'expand' ? 'unpack' : OPERATION_FACTS[job].name.toLowerCase();
  const once =
    lanes.length === 1
      ? `One ${name} works on the whole word`
      : `One ${name} fills ${counted(made.length, 'lane')} at once`;
  const { sentence } = made[exampleLane];
  const openings = [...(marked.length > 1 ? [`${once}: ${listed(marked)}. `] : []), `${once}. `];
  return (openings.find((opening) => opening.length + sentence.length <= LONGEST_SENTENCE) ?? '') + sentence;
}

type Code = Pick<WordView, 'equivalentInstructions' | 'lackingNote' | 'plain' | 'whyNoFormula' | 'codeNote'>;

/** Code that gives the picture's answer. No machine has an open boundary, but two lanes that wrap across one are a wider lane. */
function codeFor(task: Task, made: ResultLane[]): Code {
  const { open, overflow } = task;
  const carryWord = carryWordOf(task);
  if (!carryWord || open.length === 0) return { ...instructionsFor(task, made), ...plainFormOf(task) };
  if (overflow !== 'wrap') {
    const codeNote = `No machine saturates a lane and also passes its ${carryWord} on. Close the locks to see instructions and a formula.`;
    return { equivalentInstructions: [], codeNote, whyNoFormula: codeNote };
  }
  const joined = { ...task, ...[...new Set(open)].reduce<LanedWord>(withBoundaryToggled, task), open: [] };
  const widths = joined.lanes.map(({ bits }) => bits).reverse();
  return {
    ...codeFor(joined, computeLanes(joined, arithmeticOf(joined) as Arithmetic)),
    codeNote: `An open boundary joins its lanes. So this is for ${widths.length === 1 ? 'one lane' : 'lanes'} of ${listed(widths, 8)} bits.`,
  };
}

function exampleLaneOf(made: ResultLane[]): number {
  const places = [
    made.findIndex(({ mark }) => mark === 'corrupted'),
    made.findIndex(({ mark }) => mark && mark !== 'rounded'),
    made.findIndex(({ mark }) => mark),
    made.findIndex(({ extended, raw }) => extended && raw >> BigInt(extended) !== 0n),
  ];
  return places.find((place) => place >= 0) ?? 0;
}

function viewOf(task: Task): WordView {
  const { lanes, width, job, open, notes } = task;
  const moves = !arithmeticOf(task);
  const operands = operandRows(task, moves);
  const common = { width, lanes, operands, symbol: OPERATION_FACTS[job].symbol, moves, notes };
  const made = resultOf(task);
  if (typeof made === 'string')
    return { ...common, summary: made, descriptions: [], exampleLane: 0, equivalentInstructions: [] };

  const exampleLane = exampleLaneOf(made);
  const carryWord = carryWordOf(task);
  return {
    ...common,
    result: resultRow(task, made, operands),
    summary: summaryOf(task, made, exampleLane),
    descriptions: made.map(({ sentence, sources, line, neighbours }) => ({
      sentence,
      sources,
      line,
      neighbours,
    })),
    exampleLane,
    carries: carryWord && { word: carryWord, outOf: carriesOf(task), open },
    ...codeFor(task, made),
  };
}

export function wordView(setup: WordSetup): Outcome<WordView> {
  return attempt('lanes', () => viewOf(readTask(setup)));
}
