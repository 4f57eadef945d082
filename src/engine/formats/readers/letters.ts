import { BitloomError, placeIn } from '../../errors.ts';
import { blankOut, toPlainText } from '../../text/plain.ts';
import { type Box, draftOfBoxes } from './boxes.ts';
import { checkTotal, type Draft, type Reader } from './reader.ts';

/** A letter for each bit, from the most significant end, such as `rrrrrggggggbbbbb` or `0000 11rd dddd rrrr`. */

const BIT = /[A-Za-z01.?*-]/g;
const ONLY_BITS = /^[A-Za-z01.?*\s_|',-]*$/;
/** As in a datasheet's list: "1 enable". */
const NUMBERED = /^(?:bits? +)?\d\d?(?:(?:-|\.\.)\d+)? +[a-z_-]/i;

function bitsOnly(original: string): string {
  const text = blankOut(toPlainText(original), /(?:#|\/\/).*/g);
  // `0b` is a prefix only if whole bytes follow it. Otherwise it is a 0 and a bit of `b`.
  const hasPrefix = text.trimStart().startsWith('0b') && (text.match(BIT)?.length ?? 0) % 8 === 2;
  return hasPrefix ? text.replace('0b', '  ') : text;
}

/** A word has a vowel, and few of its letters repeat the one before. */
function isWord(text: string): boolean {
  const runs = text.match(/([a-z])\1*/g)?.length ?? 0;
  return runs >= 3 && runs > 0.7 * text.length && /[aeiouy]/.test(text);
}

function recognises(original: string): boolean {
  const text = bitsOnly(original).trim();
  if (!ONLY_BITS.test(text) || !/[a-z]/i.test(text)) return false;
  const [groups, lines] = [
    text.split(/[\s,]+/),
    text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
  ];
  const bits = text.match(BIT)?.length ?? 0;
  if (lines.every((line) => NUMBERED.test(line)) && (lines.length > 1 || bits % 4 !== 0)) return false;
  return groups.length === 1
    ? bits % 8 === 0 || !isWord(text)
    : !groups.some(isWord) && !groups.every((group) => isWord(group.toLowerCase()));
}

function read(original: string): Draft {
  const text = bitsOnly(original);
  if (/^\s*0x[\da-f]+\s*$/i.test(text))
    throw new BitloomError(
      'This is a hex number, and not a format. To decode it, paste it into Unpack.',
      placeIn(original, text.indexOf('0'), text.trim().length),
    );
  const marks = [...text.matchAll(BIT)];
  checkTotal(marks.length, () => placeIn(original, marks[marks.length - 1].index, 1));
  const letters = new Set(text.match(/[a-z]/gi));
  // `x` often means "don't care", but not in 110xxxxx or beside a `y`.
  const isIgnored = (mark: string) =>
    /x/i.test(mark) && letters.size > 1 && !letters.has(mark === 'x' ? 'y' : 'Y');
  const kindOf = (mark: string) =>
    /[01]/.test(mark) ? '0' : /[a-z]/i.test(mark) && !isIgnored(mark) ? mark : '-';
  const kinds = marks.map(([mark]) => kindOf(mark)).join('');
  const boxes = Array.from(kinds.matchAll(/(.)\1*/g), ({ 0: run, 1: kind, index }): Box => {
    const own = marks.slice(index, index + run.length);
    const box = { bits: run.length, place: () => placeIn(original, own[0].index, 1) };
    if (kind === '-') return box;
    if (kind === '0') return { ...box, constant: BigInt(`0b${own.join('')}`) };
    const below = kinds.slice(index + run.length).split(kind).length - 1;
    return { ...box, name: kind, slices: [[below + run.length - 1, below]] };
  });
  const draft = draftOfBoxes(boxes);
  const notes = ['x', 'X']
    .filter((letter) => letters.has(letter))
    .map((letter) =>
      isIgnored(letter)
        ? `“${letter}” is taken as padding. For a field, use another letter.`
        : `“${letter}” is taken as a field. For padding, write “-”.`,
    );
  return { ...draft, notes: [...draft.notes, ...notes] };
}

export const LETTERS: Reader = { notation: 'letters', recognises, read };
