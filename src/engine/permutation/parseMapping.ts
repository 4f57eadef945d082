import { BitloomError, checkChoice, checkOptions, checkString, placeIn } from '../errors.ts';
import { MAX_COMPILED_BITS, MAX_TEXT_LENGTH } from '../limits.ts';
import { counted, listed, quoted } from '../text/phrases.ts';
import { ORDERS, type Order } from './convention.ts';
import { DONT_CARE, ZERO } from './mapping.ts';
import { findArray } from './notation/array.ts';
import { checkArrayIsFull, checkTableIsFull } from './notation/emptyCells.ts';
import { checkNoProduct } from './notation/expressions.ts';
import { mappingLayout } from './notation/mappingLayout.ts';
import { rowsOfArray, rowsOfTable } from './notation/rows.ts';
import { type Token, tokenise } from './notation/tokens.ts';

export interface MappingOptions {
  order?: Order;
  /** The number of the first input: 0 unless given. */
  first?: 0 | 1;
  /** The input's width: as far as the largest entry unless given. It matters when counting from the left. */
  inputBits?: number;
}

const SPECIAL: Record<string, number> = { z: ZERO, x: DONT_CARE, '?': DONT_CARE };

function asEntry(token: Token): Token {
  const word = token.text.toLowerCase();
  return token.kind === 'word' && Object.hasOwn(SPECIAL, word)
    ? { ...token, kind: 'number', value: SPECIAL[word] }
    : token;
}

export function readEntries(text: string, first: number): { entries: Token[]; notes: string[] } {
  const plain = tokenise(text, MAX_COMPILED_BITS);
  // The x of `int x[8] = {…}` is a name, so only what follows the last equals sign can be an entry.
  const start = plain.tokens.findLastIndex((token) => token.kind === 'equals');
  // The x of `[7, 0] x 2` means times.
  const isTimes = ({ text }: Token, index: number) =>
    text === 'x' && plain.tokens[0].text === '[' && plain.tokens[index - 1].text === ']';
  const source = {
    ...plain,
    tokens: plain.tokens.map((token, index) =>
      index > start && !isTimes(token, index) ? asEntry(token) : token,
    ),
  };
  const array = findArray(source, false);
  const { rows, skipped } = array ? rowsOfArray(source, array) : rowsOfTable(source, source.tokens);
  const cells = rows.flatMap((row) => row.numbers);
  if (cells.length === 0)
    throw new BitloomError('There is no mapping here. Type one like 3, 3, z, 0, x.', placeIn(text, 0, 0));
  // Each entry may have its position beside it.
  if (cells.length > 2 * MAX_COMPILED_BITS) throw tooMany(cells.length);
  checkNoProduct(source, cells);
  if (array) checkArrayIsFull(source, array);
  const hasEmptyColumn = !array && checkTableIsFull(source, rows);
  const { entries, note } = mappingLayout(source, rows, array !== undefined, first);
  if (entries.length > MAX_COMPILED_BITS) throw tooMany(entries.length);
  const passedOver = [
    ...(hasEmptyColumn ? ['the empty last column'] : []),
    ...skipped.map((line) => quoted(line)),
  ];
  const notes = [note, passedOver.length > 0 && `Skipped ${listed(passedOver, 2)}.`];
  return { entries, notes: notes.filter((sentence) => typeof sentence === 'string') };
}

function tooMany(count: number): BitloomError {
  return new BitloomError(
    `${counted(count, 'entry', 'entries')} is past the limit of ${MAX_COMPILED_BITS} compiled bits.`,
  );
}

/** Reads a list or table that names each output's source. Sources may repeat or be left out; `z` is 0 and `x` is don't-care. */
export function parseMapping(
  text: string,
  options: MappingOptions = {},
): { gather: number[]; inputBits: number; reading: string } {
  checkString('text', text);
  checkOptions(options);
  const { order = 'lsb', first = 0, inputBits = 0 } = options;
  checkChoice('order', order, ORDERS);
  checkChoice('first number', first, [0, 1]);
  if (!Number.isInteger(inputBits) || inputBits < 0 || inputBits > MAX_COMPILED_BITS)
    throw new BitloomError(
      `The input’s width, inputBits, is a whole number, up to the limit of ${MAX_COMPILED_BITS} compiled bits.`,
    );
  if (text.length > MAX_TEXT_LENGTH) throw new BitloomError('The text is past the limit of 1 MB.');
  const { entries, notes } = readEntries(text, first);

  const width =
    inputBits ||
    Math.min(MAX_COMPILED_BITS, Math.max(first, ...entries.map(({ value }) => value)) + 1 - first);
  const stray = entries.find(
    ({ value }) => value < DONT_CARE || (value >= 0 && value < first) || value >= width + first,
  );
  if (stray)
    throw new BitloomError(
      `${quoted(stray.text)} is out of range: the inputs run from ${first} to ${width - 1 + first}. Write z for a zero bit.`,
      placeIn(text, stray.offset, stray.text.length),
    );
  const sources = entries.map(({ value }) => {
    if (value < 0) return value;
    return order === 'msb' ? width - 1 - (value - first) : value - first;
  });

  const shown = Math.max(
    0,
    entries.findIndex(({ value }) => value >= 0),
  );
  const example = `output ${shown + first} takes ${entries[shown].value >= 0 ? `input ${entries[shown].value}` : 'no input'}`;
  const counting = `counted from ${first} at the ${order === 'msb' ? 'left' : 'right'}`;
  return {
    gather: order === 'msb' ? sources.reverse() : sources,
    inputBits: width,
    reading: [
      `Read ${counted(entries.length, 'output')} from ${counted(width, 'input')}, ${counting}: ${example}.`,
      ...notes,
    ].join(' '),
  };
}
