import { parseWord } from '../bits/literal.ts';
import { ones, range } from '../bits/word.ts';
import { BitloomError, inField } from '../errors.ts';
import { parseFormat } from '../formats/parseFormat.ts';
import { isWhole } from '../subwords/format.ts';
import { wordsOfList } from '../subwords/laneList.ts';
import { bareLanes, gatesOf, type LanedWord, lanesOf, parseLane, wordsForLanes } from '../subwords/lanes.ts';
import { checkWordWidth, withLane } from '../subwords/layout.ts';
import type { LaneParameters, Overflow } from '../subwords/meaning.ts';
import { counted, numbersIn, quoted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';
import { canOverflow, type OperationVariant, variantOf, type WordOperation } from './operations.ts';
import { EXAMPLE_WORDS, type TaskSetup } from './options.ts';

/** A job on two words, read from the user's text. */
export interface Task extends LaneParameters, LanedWord {
  a: bigint;
  b: bigint;
  job: WordOperation;
  way?: OperationVariant;
  overflow: Overflow;
  open: number[];
  /** Whatever had to be decided in reading the text. */
  notes: string[];
}

/** Nothing but digits and what stands between widths. */
const BARE_WIDTHS = /^[\d\s,:+/-]*$/;
/** Widths with a slip in them, such as `8-x`. */
const MEANT_AS_WIDTHS = /^\s*\d+[-,][^\s:]*\s*$/;

function isFormat(text: string): boolean {
  const plain = toPlainText(text);
  return !BARE_WIDTHS.test(plain) && !MEANT_AS_WIDTHS.test(plain);
}

function formatLanes(text: string): LanedWord & Pick<Task, 'notes'> {
  const format = parseFormat(text);
  checkWordWidth(format.bits);
  const broken = format.fields.find((field) => !isWhole(field));
  if (broken)
    throw new BitloomError(
      `${quoted(broken.name)} is in pieces, but a lane is one run of bits. Give each piece its own name and width, like high:7 low:5.`,
    );
  return { ...lanesOf(format), notes: format.notes };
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

export function readTask(setup: TaskSetup): Task {
  const { job, amount } = setup;
  const hasFormat = isFormat(setup.lanes);
  const { width, lanes, notes } = inField('lanes', () =>
    hasFormat ? formatLanes(setup.lanes) : { ...bareLanes(setup.lanes, setup.sign), notes: [] as string[] },
  );
  function typedWord(row: 'a' | 'b'): bigint {
    const [text, words] = [setup[row], wordsOfList(setup[row])];
    // Spaces alone may only group the digits of one number.
    if (words.length > 1 && /,|\s[-−]/.test(text.trim()))
      return wordsForLanes(lanes, words).reduce(
        (word, value, at) => withLane(word, lanes[at], parseLane(lanes[at], value)),
        0n,
      );
    if (words.length > 1 && words.length === lanes.length && /^[\d\s]+$/.test(text))
      notes.push(
        `Word ${row.toUpperCase()} is read as one number. To give its lanes, put commas between them.`,
      );
    return parseWord(text, width);
  }
  function wordIn(row: 'a' | 'b'): bigint {
    // A format may come with no words. The page's own are then cut to fit, which the user's never are.
    const isOurs = hasFormat && setup[row] === EXAMPLE_WORDS[row];
    if (!isOurs || BigInt(setup[row]) <= ones(width)) return inField(row, () => typedWord(row));
    notes.push(`Word ${row.toUpperCase()} is cut to its low ${counted(width, 'bit')}.`);
    return BigInt(setup[row]) & ones(width);
  }
  const gates = gatesOf(lanes);
  return {
    lanes,
    width,
    a: wordIn('a'),
    b: wordIn('b'),
    job,
    way: variantOf(setup),
    overflow: canOverflow(setup) ? setup.overflow : 'wrap',
    amount,
    picks: inField('pattern', () => parsePattern(job === 'permute' ? setup.pattern : '', lanes.length)),
    open: numbersIn(setup.open).filter((bit) => gates.includes(bit)),
    notes,
  };
}
