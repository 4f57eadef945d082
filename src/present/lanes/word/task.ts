import { parseWord } from '../../../engine/bits/literal.ts';
import { range } from '../../../engine/bits/word.ts';
import { BitloomError, inField } from '../../../engine/errors.ts';
import { parseLayout, type Span, widthOf } from '../../../engine/subwords/layout.ts';
import type { LaneOperation, LaneParameters, Overflow, Sign } from '../../../engine/subwords/meaning.ts';
import { counted, numbersIn, quoted } from '../../../engine/text/phrases.ts';
import { toPlainText } from '../../../engine/text/plain.ts';
import { canOverflow, type OperationVariant, variantOf } from '../operations.ts';
import type { WordSetup } from '../setup.ts';

/** A job on two words, read from the user's text. */
export interface Task extends LaneParameters {
  lanes: Span[];
  width: number;
  a: bigint;
  b: bigint;
  job: LaneOperation;
  way?: OperationVariant;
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

export function readTask(setup: WordSetup): Task {
  const { job, amount, sign } = setup;
  const lanes = inField('lanes', () => parseLayout(setup.lanes));
  const width = widthOf(lanes);
  return {
    lanes,
    width,
    a: inField('a', () => parseWord(setup.a, width)),
    b: inField('b', () => parseWord(setup.b, width)),
    job,
    way: variantOf(setup),
    sign,
    overflow: canOverflow(setup) ? setup.overflow : 'wrap',
    amount,
    picks: inField('pattern', () => parsePattern(job === 'permute' ? setup.pattern : '', lanes.length)),
    open: numbersIn(setup.open).filter((bit) => bit > 0 && lanes.some(({ from }) => from === bit)),
  };
}
