import { BitloomError, placeIn } from './errors.ts';
/** Reads each match of `pattern` in a text. A mistake in one is reported at that entry's place. */
export function readEntries<Entry>(
  text: string,
  pattern: RegExp,
  read: (entry: string, count: number) => Entry,
): Entry[] {
  return Array.from(text.matchAll(pattern), ({ 0: entry, index }, count) => {
    try {
      return read(entry, count);
    } catch (error) {
      throw error instanceof BitloomError
        ? new BitloomError(error.message, placeIn(text, index, entry.length))
        : error;
    }
  });
}

export const EACH_LINE = /^.*\S.*$/gm;
export const EACH_WORD = /[^\s,]+/g;
