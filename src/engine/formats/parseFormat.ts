import { BitloomError, checkChoice, checkOptions, checkString } from '../errors.ts';
import { ABIS, BYTE_ORDERS, type Format, NUMBERINGS } from '../subwords/format.ts';
import { counted } from '../text/phrases.ts';
import { MAX_FORMAT_LENGTH } from './options.ts';
import { C_STRUCT } from './readers/cStruct.ts';
import { LETTERS } from './readers/letters.ts';
import { LIST } from './readers/list.ts';
import { type FormatOptions, finished, type Reader } from './readers/reader.ts';
import { RFC } from './readers/rfc.ts';
import { SYSTEMVERILOG } from './readers/systemVerilog.ts';
import { WAVEDROM } from './readers/wavedrom.ts';

/** The first that recognises a text reads it. Any other text is read as a list. */
const READERS: Reader[] = [SYSTEMVERILOG, C_STRUCT, WAVEDROM, RFC, LETTERS];

const readerOf = (text: string) => READERS.find(({ recognises }) => recognises(text)) ?? LIST;

/** The notation that a text is meant as, even if it has mistakes. */
export const notationOf = (text: string) => readerOf(text).notation;

/** Reads a packed format in any of the notations. */
export function parseFormat(text: string, options: FormatOptions = {}): Format {
  checkString('text', text);
  checkOptions(options);
  if (options.abi !== undefined) checkChoice('abi', options.abi, ABIS);
  if (options.byteOrder !== undefined) checkChoice('byte order', options.byteOrder, BYTE_ORDERS);
  if (options.numbering !== undefined) checkChoice('numbering', options.numbering, NUMBERINGS);
  if (text.length > MAX_FORMAT_LENGTH)
    throw new BitloomError(`This text is past the limit of ${counted(MAX_FORMAT_LENGTH, 'character')}.`);
  const reader = readerOf(text);
  return finished(reader.read(text, options), reader.notation, options);
}
