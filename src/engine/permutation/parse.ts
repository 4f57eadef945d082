import { BitloomError, checkChoice, checkOptions, checkString } from '../errors.ts';
import { MAX_ROUTED_BITS, MAX_TEXT_LENGTH } from '../limits.ts';
import { counted, withCommas } from '../text/phrases.ts';
import {
  type Convention,
  DIRECTIONS,
  type Direction,
  entriesToGather,
  ORDERS,
  type Order,
  rankOf,
} from './convention.ts';
import { readCycles } from './notation/cycles.ts';
import { readLetters } from './notation/letters.ts';
import { readList } from './notation/list.ts';
import { tokenise } from './notation/tokens.ts';
import type { Pictured, Written } from './notation/written.ts';

export interface ParseOptions {
  /** Whether entries name sources (`gather`, the default) or destinations (`scatter`). */
  direction?: Direction;
  /** Whether positions count from the right (`lsb`, the default) or the left (`msb`). */
  order?: Order;
}

export interface ParsedPermutation {
  /** Output bit `i` is input bit `gather[i]`, where bit 0 is the least significant. Not padded. */
  gather: number[];
  /** How the text was understood, in words, with one example bit. */
  reading: string;
  notation: 'list' | 'cycles' | 'letters';
  /** The number that the text gives its first position. */
  origin: 0 | 1;
  /** For letters: the name of each input bit, bit 0 first. */
  names?: string[];
}

/** The first position that moves, since one that stays put looks the same in every convention. */
function firstMoved(entries: readonly number[], origin: number): number {
  return Math.max(
    0,
    entries.findIndex((entry, position) => entry !== position + origin),
  );
}

function describeWritten(
  { entries, origin, what, notes }: Written,
  { direction, order }: Convention,
): string {
  const end = order === 'msb' ? 'left' : 'right';
  const index = firstMoved(entries, origin);
  const example =
    direction === 'gather'
      ? `output ${index + origin} takes input ${entries[index]}`
      : `input ${index + origin} goes to output ${entries[index]}`;
  return [`Read ${what} as a ${direction}, counted from ${origin} at the ${end}: ${example}.`, ...notes].join(
    ' ',
  );
}

function describePictured({ gather, names, notes }: Pictured, order: Order): string {
  const output = firstMoved(gather, 0);
  const numberOf = (position: number) => rankOf(position, gather.length, order);
  const move = `${names[gather[output]]} goes from position ${numberOf(gather[output])} to ${numberOf(output)}`;
  const end = order === 'msb' ? 'left' : 'right';
  const summary = `Read ${counted(gather.length, 'letter')} as a word before and after`;
  return [`${summary}, counted from 0 at the ${end}: ${move}.`, ...notes].join(' ');
}

/** Reads a permutation as people write it: a list, an array in code, a table, cycles or letters. */
export function parsePermutation(text: string, options: ParseOptions = {}): ParsedPermutation {
  checkString('text', text);
  checkOptions(options);
  return parseUpTo(MAX_ROUTED_BITS, text, options);
}

/** Gives up early on text that is plainly for more than `maxBits`. The caller checks the exact size. */
export function parseUpTo(maxBits: number, text: string, options: ParseOptions): ParsedPermutation {
  const { direction = 'gather', order = 'lsb' } = options;
  checkChoice('direction', direction, DIRECTIONS);
  checkChoice('order', order, ORDERS);

  if (text.length > MAX_TEXT_LENGTH) {
    throw new BitloomError(`The text has ${withCommas(text.length)} characters, past the limit of 1 MB.`);
  }

  const source = tokenise(text, maxBits);
  const found = readLetters(source, order) ?? readCycles(source) ?? readList(source);
  if (found.notation === 'letters') {
    const { gather, names, notation } = found;
    return { gather, reading: describePictured(found, order), notation, origin: 0, names };
  }
  const { entries, notation, origin } = found;
  const convention = { direction, order, origin };
  return {
    gather: entriesToGather(entries, convention),
    reading: describeWritten(found, convention),
    notation,
    origin,
  };
}
