import { parseWord } from '../../bits/literal.ts';
import { range } from '../../bits/word.ts';
import { attempt, BitloomError, type Outcome } from '../../errors.ts';
import { counted, quoted } from '../../text/phrases.ts';
import { toPlainText } from '../../text/plain.ts';
import { canOverflow, type Way, wayOf } from '../jobs.ts';
import { parseLayout, widthOf } from '../layout.ts';
import type { Job, Overflow, Sign, Tuning } from '../meaning.ts';
import { numbersIn, type WordSetup } from '../setup.ts';
import type { Span } from '../types.ts';

/** A job on two words, read from the user's text. */
export interface Task extends Tuning {
  lanes: Span[];
  width: number;
  a: bigint;
  b: bigint;
  job: Job;
  way?: Way;
  sign: Sign;
  overflow: Overflow;
  open: number[];
}

function parsePattern(text: string, count: number): number[] {
  const plain = toPlainText(text).trim();
  if (plain === '') return range(count).reverse();
  const words = /[\s,]/.test(plain) || count > 10 ? plain.split(/[\s,]+/).filter(Boolean) : [...plain];
  const bad = words.find((word) => !/^\d+$/.test(word) || Number(word) >= count);
  if (bad !== undefined)
    throw new BitloomError(`${quoted(bad)} is not a lane: they run from 0 to ${count - 1}.`);
  if (words.length !== count)
    throw new BitloomError(`Name ${counted(count, 'lane')}, not ${words.length}. A lane may repeat.`);
  return words.map(Number).reverse();
}

export function readTask(setup: WordSetup): Outcome<Task> {
  const lanes = attempt('lanes', () => parseLayout(setup.lanes));
  if (!lanes.ok) return lanes;
  const width = widthOf(lanes.value);
  const a = attempt('a', () => parseWord(setup.a, width));
  if (!a.ok) return a;
  const b = attempt('b', () => parseWord(setup.b, width));
  if (!b.ok) return b;
  const picks = attempt('pattern', () =>
    parsePattern(setup.job === 'permute' ? setup.pattern : '', lanes.value.length),
  );
  if (!picks.ok) return picks;
  const { job, amount } = setup;
  const task: Task = {
    lanes: lanes.value,
    width,
    a: a.value,
    b: b.value,
    job,
    way: wayOf(setup),
    sign: setup.sign,
    overflow: canOverflow(setup) ? setup.overflow : 'wrap',
    amount,
    picks: picks.value,
    open: numbersIn(setup.open).filter((bit) => bit > 0 && lanes.value.some(({ from }) => from === bit)),
  };
  return { ok: true, value: task };
}
