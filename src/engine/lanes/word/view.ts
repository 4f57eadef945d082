import type { Outcome } from '../../errors.ts';
import { counted, listed } from '../../text/phrases.ts';
import { numberIn, spelt } from '../arithmetic.ts';
import { JOB_FACTS } from '../jobs.ts';
import { laneOf, withLane } from '../layout.ts';
import type { Sign } from '../meaning.ts';
import type { WordSetup } from '../setup.ts';
import type { LaneCell, Span, WordRow, WordView } from '../types.ts';
import { arithmeticOf, carriesOf, carryWordOf, computeLanes, type Made } from './computing.ts';
import { moveLanes, objectionTo } from './moving.ts';
import { plainFormOf } from './plain.ts';
import { sayingsOf } from './sayings.ts';
import { readTask, type Task } from './task.ts';

/** The rest are zeros, or copies of the sign. */
function bitsNeeded(value: bigint, sign: Sign): number {
  const magnitude = value < 0n ? ~value : value;
  const digits = magnitude === 0n ? 0 : magnitude.toString(2).length;
  return sign === 'signed' ? digits + 1 : Math.max(1, digits);
}

function cellOf({ from, bits }: Span, value: bigint, sign: Sign, hue: number): LaneCell {
  return { from, bits, hue, text: spelt(value), used: bitsNeeded(value, sign) };
}

/** Where lanes move, every lane of both words has a colour of its own. Otherwise a column shares one. */
function operandRows(task: Task, moves: boolean): WordRow[] {
  const { lanes, sign, job } = task;
  const names = JOB_FACTS[job].takesOneWord ? (['a'] as const) : (['a', 'b'] as const);
  return names.map((name, row) => ({
    name,
    value: task[name],
    cells: lanes.map((span, lane) => {
      const hue = moves ? (row + lane / lanes.length) / names.length : lane / lanes.length;
      return cellOf(span, numberIn(laneOf(task[name], span), span.bits, sign), sign, hue);
    }),
  }));
}

function wordOf(made: Made[]): bigint {
  return made.reduce((word, lane) => withLane(word, lane, lane.value), 0n);
}

function summaryOf({ job, lanes }: Task, made: Made[], telling: number): string {
  const marked = (['corrupted', 'wrapped', 'clipped'] as const).flatMap((mark) => {
    const numbers = made.flatMap((lane, at) => (lane.mark === mark ? at : []));
    if (numbers.length === 0) return [];
    return numbers.length === 1 ? `lane ${numbers[0]} is ${mark}` : `lanes ${listed(numbers, 4)} are ${mark}`;
  });
  const name = JOB_FACTS[job].name.toLowerCase();
  const once =
    lanes.length === 1
      ? `One ${name} works on the whole word`
      : `One ${name} fills ${counted(made.length, 'lane')} at once`;
  return `${once}${marked.length > 1 ? `: ${listed(marked)}` : ''}. ${made[telling].sentence}`;
}

function viewOf(task: Task): WordView {
  const { lanes, width, job, open } = task;
  const arithmetic = arithmeticOf(task);
  const operands = operandRows(task, !arithmetic);
  const common = { width, lanes, operands, symbol: JOB_FACTS[job].symbol, moves: !arithmetic };
  const objection = arithmetic ? undefined : objectionTo(task);
  if (objection) return { ...common, summary: objection, stories: [], telling: 0, sayings: [] };

  const made = arithmetic ? computeLanes(task, arithmetic) : moveLanes(task);
  const cells = made.map((lane): LaneCell => {
    const [{ row, lane: at }] = lane.sources;
    const cell = cellOf(lane, lane.value, lane.sign, operands[row === 'a' ? 0 : 1].cells[at].hue);
    return lane.text ? { ...cell, text: lane.text, used: lane.bits } : { ...cell, mark: lane.mark };
  });
  const corrupted = made.findIndex(({ mark }) => mark === 'corrupted');
  const telling =
    corrupted >= 0
      ? corrupted
      : Math.max(
          0,
          made.findIndex(({ mark }) => mark),
        );
  const carryWord = carryWordOf(task);
  // No machine has a leaking boundary, so they are compared with the word that closed ones give.
  const closed = arithmetic ? computeLanes({ ...task, open: [] }, arithmetic) : made;
  return {
    ...common,
    result: { name: 'result', value: wordOf(made), cells },
    summary: summaryOf(task, made, telling),
    stories: made.map(({ sentence, sources, line }) => ({ sentence, sources, line })),
    telling,
    carries: carryWord && { word: carryWord, outOf: carriesOf(task), open },
    sayings: sayingsOf(task, closed),
    plain: plainFormOf(task),
  };
}

export function wordView(setup: WordSetup): Outcome<WordView> {
  const task = readTask(setup);
  return task.ok ? { ok: true, value: viewOf(task.value) } : task;
}
