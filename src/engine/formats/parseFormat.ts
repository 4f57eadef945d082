import { attempt, BitloomError, checkChoice, checkOptions, checkString } from '../errors.ts';
import { ABIS, BYTE_ORDERS, type Format, NUMBERINGS } from '../subwords/format.ts';
import { counted } from '../text/phrases.ts';
import { MAX_FORMAT_LENGTH, MAX_HEADER_LENGTH, NOTATION_NAMES } from './options.ts';
import { C_STRUCT } from './readers/cStruct.ts';
import { LETTERS } from './readers/letters.ts';
import { LIST } from './readers/list.ts';
import { type FormatOptions, finished, type Reader } from './readers/reader.ts';
import { RFC } from './readers/rfc.ts';
import { SYSTEMVERILOG } from './readers/systemVerilog.ts';
import { WAVEDROM } from './readers/wavedrom.ts';

/** The first that recognises a text reads it. Any other text is read as a list. */
const READERS: Reader[] = [SYSTEMVERILOG, C_STRUCT, WAVEDROM, RFC, LETTERS];

const limitFor = (reader: Reader) => (reader === C_STRUCT ? MAX_HEADER_LENGTH : MAX_FORMAT_LENGTH);

function readerOf(text: string): Reader {
  // Only C can be long, so a long text is not searched for the other notations.
  if (text.length > MAX_HEADER_LENGTH) return C_STRUCT;
  const candidates = text.length > MAX_FORMAT_LENGTH ? [C_STRUCT] : READERS;
  return candidates.find(({ recognises }) => recognises(text)) ?? LIST;
}

/** The notation that a text is meant as, even if it has mistakes. */
export const notationOf = (text: string) => readerOf(text).notation;

/** Reads a packed format in any of the notations. */
export function parseFormat(text: string, options: FormatOptions = {}): Format {
  checkString('text', text);
  checkOptions(options);
  if (options.abi !== undefined) checkChoice('abi', options.abi, ABIS);
  if (options.byteOrder !== undefined) checkChoice('byte order', options.byteOrder, BYTE_ORDERS);
  if (options.numbering !== undefined) checkChoice('numbering', options.numbering, NUMBERINGS);
  if (options.struct !== undefined) checkString('struct', options.struct);
  const reader = readerOf(text);
  if (text.length > limitFor(reader))
    throw new BitloomError(`This text is past the limit of ${counted(limitFor(reader), 'character')}.`);
  if (options.struct !== undefined && !reader.structsIn)
    throw new BitloomError(
      `The text is read as ${NOTATION_NAMES[reader.notation]}, so it has no struct to choose.`,
    );
  return finished(reader.read(text, options), reader.notation, options);
}

/** The names of a text's structs, even if the one that would be read has a mistake. */
export function structsIn(text: string, options: FormatOptions = {}): string[] {
  const reader = readerOf(text);
  if (text.length > limitFor(reader)) return [];
  return attempt('format', () => reader.structsIn?.(text, options)).value ?? [];
}
