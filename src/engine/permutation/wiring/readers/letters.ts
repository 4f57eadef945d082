import { group } from 'd3-array';
import { counted, quoted } from '../../../text/phrases.ts';
import { rankOf } from '../../convention.ts';
import { DONT_CARE, isPermutation, ZERO } from '../../mapping.ts';
import { withEllipsesFilled } from '../ellipses.ts';
import { mistake, type Span, spansIn } from '../lexemes.ts';
import { checkSize } from '../links.ts';
import { mappingNotes } from '../plainList.ts';
import { readingOf, renamed, skippedNotes, thoseThatHold } from '../readings.ts';
import type { Context, Reader, WiringReading } from '../types.ts';
import { findSides, type Sides } from '../wordSides.ts';
import { readArrows } from './arrows.ts';

/** A word before and after: `dcba -> bdca`, `abcd -> 0a0b0c0d`, `rrrgggbb -> bbgggrrr` or `x1 x0 -> x0 x1`. */

const CELL = /[^\s,;|&()[\]{}"'`]+/g;
const isBlank = (name: string) => /^[-.?*]$/.test(name);

function cellsOf({ text, offset }: Span): Span[] {
  // A full stop may end the sentence, and 0b before whole nibbles says only that bits follow.
  const bare = text
    .trimEnd()
    .replace(/(?<=[^.\s]{2})\.$/, '')
    .replace(/(?<=^ {0,9})0b(?=(?:_?[a-z0]{4})+$)/i, '  ');
  return withEllipsesFilled(spansIn({ text: bare, offset }, CELL), bare.includes(','));
}

/** `a1 a0 b1 b0` is four names, but `hgfe dcba` and `rrr ggg bb` are eight letters. */
function namesOf({ before, after }: Sides): [Span[], Span[]] {
  const [inputs, outputs] = [before, after].map(cellsOf);
  const split = (pattern: RegExp) =>
    [inputs, outputs].map((cells) => cells.flatMap((cell) => spansIn(cell, pattern))) as [Span[], Span[]];
  if (
    inputs.length > 0 &&
    inputs.every(({ text }) => /^(?:\p{L}{1,9}_?[0-9]{1,9})+$/u.test(text) && !/0\p{L}0\p{L}0|00/u.test(text))
  ) {
    // In `a0b0`, each 0 is an unused bit and no index.
    const numbered = split(/\p{L}{1,9}_?\d+|[^_]/gu);
    if (numbered[0].some(({ text }) => !text.endsWith('0')) || inputs.length > 1) return numbered;
  }
  const letters = split(/[^_]/gu);
  const known = new Set(inputs.map(({ text }) => text));
  const areRuns = inputs.every(({ text }) => /^(.)\1*$/u.test(text) && !/^\d\d/.test(text));
  const repeatsLetters = new Set(letters[0].map(({ text }) => text)).size < letters[0].length;
  const isUneven = inputs.some(({ text }) => text.length !== inputs[0].text.length);
  const hasDigits = inputs.some(({ text }) => /[1-9]/.test(text));
  const keepsCells =
    known.size === inputs.length && outputs.filter(({ text }) => known.has(text)).length > outputs.length / 2;
  const areNames =
    inputs.length > 1 &&
    outputs.length > 1 &&
    !areRuns &&
    keepsCells &&
    (repeatsLetters || isUneven || hasDigits);
  return areNames ? [inputs, outputs] : letters;
}

/** The bits of a field keep their order. Where fewer come out than went in, `keeps` says which. */
function sourcesOf(context: Context, inputs: Span[], outputs: Span[], keeps: 'high' | 'low'): number[] {
  const isNumbered = inputs.every(({ text }) => /^\d+$/.test(text));
  const fields = group(inputs.keys(), (at) => inputs[at].text);
  const uses = group(outputs, ({ text }) => text);
  const taken = new Map<string, number>();
  return outputs
    .map((output) => {
      const { text } = output;
      const field = isBlank(text) || (text === '0' && !isNumbered) ? undefined : fields.get(text);
      if (!field) {
        if (text === '0') return ZERO;
        if (isBlank(text) || /^x$/i.test(text)) return DONT_CARE;
        const cause = text === '1' ? 'is a constant, and a wiring can only clear a bit' : 'is not an input';
        throw mistake(context, output, `${quoted(text)} ${cause}.`);
      }
      const count = uses.get(text)?.length ?? 0;
      if (count > field.length && count % field.length !== 0) {
        const counts = `${counted(field.length, 'bit')} before and ${count} after`;
        throw mistake(
          context,
          output,
          `The field ${quoted(text)} has ${counts}. Give each bit its own name, as in r2 r1 r0.`,
        );
      }
      const turn = taken.get(text) ?? (keeps === 'low' ? Math.max(0, field.length - count) : 0);
      taken.set(text, turn + 1);
      return inputs.length - 1 - field[turn % field.length];
    })
    .reverse();
}

function asWord(
  context: Context,
  sides: Sides,
  [inputs, outputs]: Span[][],
  keeps: 'high' | 'low',
): WiringReading {
  const { order } = context;
  const gather = sourcesOf(context, inputs, outputs, keeps);
  const names = inputs.map(({ text }) => text).reverse();
  const hasFields = new Set(names).size < names.length;
  const other = sourcesOf(context, inputs, outputs, keeps === 'high' ? 'low' : 'high');
  const isCut = other.some((source, output) => source !== gather[output]);
  const moved = gather.findIndex((source, output) => source >= 0 && source !== output);
  const [from, to] = [rankOf(gather[moved], names.length, order), rankOf(moved, gather.length, order)];
  const notes = [
    ...(hasFields
      ? ['Bits with the same letter keep their order.']
      : mappingNotes(gather, names.length, (input) => names[input])),
    ...(gather.includes(DONT_CARE) ? ['An output with no letter is don’t-care.'] : []),
    ...skippedNotes(sides.skipped),
  ];
  return readingOf(
    {
      id: keeps === 'high' ? 'letters' : 'letters-low',
      notation: 'letters',
      label: isCut ? `A shorter field keeps its ${keeps} bits` : `A word of ${counted(names.length, 'bit')}`,
      what: `${counted(names.length, 'letter')} as a word before and after`,
      notes,
    },
    {
      ...{ gather, order, inputs: names.length, usesOrder: true },
      ...(!hasFields && { names }),
      ...(moved >= 0 && { example: `${names[gather[moved]]} goes from position ${from} to ${to}` }),
    },
  );
}

/** Numbers are names only if the second row rearranges the first. */
function readNumbers(
  context: Context,
  sides: Sides,
  [inputs, outputs]: Span[][],
): WiringReading[] | undefined {
  const names = inputs.map(({ text }) => text);
  const places = new Map(names.map((name, place) => [name, place]));
  const isRearranged =
    outputs.length === names.length && isPermutation(outputs.map(({ text }) => places.get(text) ?? -1));
  const isOneNumber = cellsOf(sides.before).length === 1;
  const step = Number(names[1]) - Number(names[0]);
  const counts =
    Math.abs(step) === 1 && names.every((name, at) => Number(name) === Number(names[0]) + at * step);
  if (!isRearranged || !sides.isMarked || (isOneNumber && (!counts || names.length < 3))) return undefined;
  const word = () => asWord(context, sides, [inputs, outputs], 'high');
  // `0 1 2 3 -> 2 0 3 1` may also send each number on the left to the one in its place on the right.
  const pairs = () => readArrows(context) ?? [];
  return thoseThatHold(word, !isOneNumber && !(counts && step < 0) && pairs);
}

/** In `(s0, s1, s2) ← (s2, s0, s1)` the left side lists the places in order, and the right side is the new word. */
function isAssignment({ pointsLeft }: Sides, [right, left]: Span[][]): boolean {
  const names = left.map(({ text }) => text);
  const sorted = names.toSorted((one, other) => one.localeCompare(other, 'en', { numeric: true }));
  const isInOrder = [sorted, sorted.toReversed()].some((each) => String(each) === String(names));
  const known = new Set(names);
  return (
    Boolean(pointsLeft) &&
    isInOrder &&
    known.size === right.length &&
    known.size === names.length &&
    right.every(({ text }) => known.has(text))
  );
}

export const readLetters: Reader = (context) => {
  const sides = findSides(context);
  if (!sides || /^\s{0,80}(?:(?:0x|\$|\d+'h)[\da-f_]+|(?:0|\d+')b[01_]+)\s*$/i.test(sides.before.text))
    return undefined;
  const names = namesOf(sides);
  const [inputs, outputs] = names;
  if (inputs.length === 0 || outputs.length === 0) return undefined;
  if (inputs.every(({ text }) => /^\d+$/.test(text))) return readNumbers(context, sides, names);
  const known = new Set(inputs.map(({ text }) => text));
  const strays = outputs.filter(({ text }) => !known.has(text) && !/^[-.?*0x]$/i.test(text)).length;
  const hasNumbers = [sides.before, sides.after].some(({ text }) =>
    /(?<![\p{L}\d_])(?:0x[\da-f]+\b|[2-9]|\$)/iu.test(text),
  );
  const isOnePort = inputs.length === 1 && /\d/.test(inputs[0].text);
  const isWord = sides.isMarked
    ? strays <= outputs.length / 2
    : strays === 0 && outputs.length === inputs.length;
  if (
    !isWord ||
    isOnePort ||
    (hasNumbers && strays > 0) ||
    /[[(]\d|\d[\])]/.test(sides.before.text.replace(/\p{L}\d+/gu, ''))
  )
    return undefined;
  checkSize(context, inputs[0], Math.max(inputs.length, outputs.length));
  const gap = [...inputs, ...outputs].find(({ text }) => text === '…');
  if (gap)
    throw mistake(context, gap, 'Bitloom cannot tell which names these dots stand for. Write them out.');
  return thoseThatHold(
    isAssignment(sides, names) &&
      (() =>
        renamed(
          asWord(context, sides, [outputs, inputs], 'high'),
          'assignment',
          'An assignment',
          'Each name on the left gets the old value that stands in its place on the right.',
        )),
    () => asWord(context, sides, names, 'high'),
    () => asWord(context, sides, names, 'low'),
  );
};
