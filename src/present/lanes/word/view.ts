import { attempt, type Outcome } from '../../../engine/errors.ts';
import { type Arithmetic, formatNumber, numberIn } from '../../../engine/subwords/arithmetic.ts';
import { isEven, laneOf, lanesBetween, type Span, withLane } from '../../../engine/subwords/layout.ts';
import type { Sign } from '../../../engine/subwords/meaning.ts';
import { counted, listed } from '../../../engine/text/phrases.ts';
import type { LaneCell, WordRow } from '../../../figures/word/data.ts';
import { OPERATION_FACTS } from '../operations.ts';
import type { WordSetup } from '../setup.ts';
import type { WordView } from '../types.ts';
import { arithmeticOf, carriesOf, carryWordOf, computeLanes, type ResultLane } from './computing.ts';
import { equivalentInstructionsOf } from './equivalentInstructions.ts';
import { moveLanes, validationErrorOf } from './moving.ts';
import { plainFormOf } from './scalarCode.ts';
import { readTask, type Task } from './task.ts';

/** The rest are zeros, or copies of the sign. */
function bitsNeeded(value: bigint, sign: Sign): number {
  const magnitude = value < 0n ? ~value : value;
  const digits = magnitude === 0n ? 0 : magnitude.toString(2).length;
  return sign === 'signed' ? digits + 1 : Math.max(1, digits);
}

function cellOf({ from, bits }: Span, value: bigint, sign: Sign, hue: number): LaneCell {
  return { from, bits, hue, text: formatNumber(value), used: bitsNeeded(value, sign) };
}

/** Where lanes move, every lane of both words has a colour of its own. Otherwise a column shares one. */
function operandRows(task: Task, moves: boolean): WordRow[] {
  const { lanes, sign, job } = task;
  const names = OPERATION_FACTS[job].takesOneWord ? (['a'] as const) : (['a', 'b'] as const);
  return names.map((name, row) => ({
    name,
    value: task[name],
    cells: lanes.map((span, lane) => {
      const hue = moves ? (row + lane / lanes.length) / names.length : lane / lanes.length;
      return cellOf(span, numberIn(laneOf(task[name], span), span.bits, sign), sign, hue);
    }),
  }));
}

function wordOf(made: ResultLane[]): bigint {
  return made.reduce((word, lane) => withLane(word, lane, lane.value), 0n);
}

function summaryOf({ job, lanes }: Task, made: ResultLane[], exampleLane: number): string {
  const marked = (['corrupted', 'wrapped', 'clipped'] as const).flatMap((mark) => {
    const numbers = made.flatMap((lane, at) => (lane.mark === mark ? at : []));
    if (numbers.length === 0) return [];
    return numbers.length === 1 ? `lane ${numbers[0]} is ${mark}` : `lanes ${listed(numbers, 4)} are ${mark}`;
  });
  const name = OPERATION_FACTS[job].name.toLowerCase();
  const once =
    lanes.length === 1
      ? `One ${name} works on the whole word`
      : `One ${name} fills ${counted(made.length, 'lane')} at once`;
  return `${once}${marked.length > 1 ? `: ${listed(marked)}` : ''}. ${made[exampleLane].sentence}`;
}

type Code = Pick<WordView, 'equivalentInstructions' | 'plain' | 'codeNote' | 'hasEvenLanes'>;

/** Code that gives the picture's answer. No machine has an open boundary, but two lanes that wrap across one are a wider lane. */
function codeFor(task: Task, made: ResultLane[]): Code {
  const { lanes, width, open, overflow } = task;
  const carryWord = carryWordOf(task);
  if (!carryWord || open.length === 0)
    return {
      equivalentInstructions: equivalentInstructionsOf(task, made),
      plain: plainFormOf(task),
      hasEvenLanes: isEven(lanes),
    };
  if (overflow !== 'wrap') {
    const codeNote = `No machine saturates a lane and also passes its ${carryWord} on. Close the locks to see instructions and a formula.`;
    return { equivalentInstructions: [], codeNote };
  }
  const closed = lanes.map(({ from }) => from).filter((bit) => !open.includes(bit));
  const joined = { ...task, lanes: lanesBetween(closed, width), open: [] };
  const widths = joined.lanes.map(({ bits }) => bits).reverse();
  return {
    ...codeFor(joined, computeLanes(joined, arithmeticOf(joined) as Arithmetic)),
    codeNote: `An open boundary joins its lanes. So this is for ${widths.length === 1 ? 'one lane' : 'lanes'} of ${listed(widths, 8)} bits.`,
  };
}

function viewOf(task: Task): WordView {
  const { lanes, width, job, open } = task;
  const arithmetic = arithmeticOf(task);
  const operands = operandRows(task, !arithmetic);
  const common = { width, lanes, operands, symbol: OPERATION_FACTS[job].symbol, moves: !arithmetic };
  const validationError = arithmetic ? undefined : validationErrorOf(task);
  if (validationError)
    return {
      ...common,
      summary: validationError,
      descriptions: [],
      exampleLane: 0,
      equivalentInstructions: [],
    };

  const made = arithmetic ? computeLanes(task, arithmetic) : moveLanes(task);
  const cells = made.map((lane): LaneCell => {
    const [{ row, lane: at }] = lane.sources;
    const cell = cellOf(lane, lane.value, lane.sign, operands[row === 'a' ? 0 : 1].cells[at].hue);
    return lane.text ? { ...cell, text: lane.text, used: lane.bits } : { ...cell, mark: lane.mark };
  });
  const corrupted = made.findIndex(({ mark }) => mark === 'corrupted');
  const marked = made.findIndex(({ mark }) => mark);
  const exampleLane = corrupted >= 0 ? corrupted : Math.max(0, marked);
  const carryWord = carryWordOf(task);
  return {
    ...common,
    result: { name: 'result', value: wordOf(made), cells },
    summary: summaryOf(task, made, exampleLane),
    descriptions: made.map(({ sentence, sources, line }) => ({ sentence, sources, line })),
    exampleLane,
    carries: carryWord && { word: carryWord, outOf: carriesOf(task), open },
    ...codeFor(task, made),
  };
}

export function wordView(setup: WordSetup): Outcome<WordView> {
  return attempt('lanes', () => viewOf(readTask(setup)));
}
