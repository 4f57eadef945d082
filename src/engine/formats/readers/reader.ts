import { BitloomError, type Place } from '../../errors.ts';
import {
  type Abi,
  type ByteOrder,
  bitsNamed,
  type FieldType,
  type Format,
  type FormatField,
  MAX_FORMAT_BITS,
  type Notation,
  type Numbering,
  type Piece,
} from '../../subwords/format.ts';
import { counted, quoted } from '../../text/phrases.ts';
import { MAX_FIELD_NAME_LENGTH } from '../options.ts';

/** What every notation's reader gives, and the checks that they all share. */

export interface FormatOptions {
  /** The rules for a C struct: `sysv` unless given. */
  abi?: Abi;
  /** The default is the notation's own. */
  byteOrder?: ByteOrder;
  numbering?: Numbering;
  /** The name of the struct or union to read, where the text has several. The default is the last. */
  struct?: string;
}

export interface DraftField {
  name: string;
  pieces: Piece[];
  isSigned?: boolean;
  /** The default is an integer. */
  type?: FieldType;
  /** Where it was written. It is worked out only for an error. */
  place: () => Place;
}

/** The defaults are little-endian, with bit 0 the least significant. */
export interface Draft extends Partial<Pick<Format, 'name' | 'byteOrder' | 'numbering' | 'notes'>> {
  bits: number;
  fields: DraftField[];
}

export interface Reader {
  notation: Notation;
  /** Whether the text is meant as this notation, even if it has mistakes. */
  recognises: (text: string) => boolean;
  read: (text: string, options: FormatOptions) => Draft;
  /** The names that the option `struct` can take. */
  structsIn?: (text: string, options: FormatOptions) => string[];
}

/** A reader calls this as it goes, so that a huge width is refused before any work is done for it. */
export function checkTotal(bits: number, place?: () => Place): void {
  if (bits > MAX_FORMAT_BITS)
    throw new BitloomError(
      `This takes the format to ${counted(bits, 'bit')}, past the limit of ${counted(MAX_FORMAT_BITS, 'bit')}.`,
      place?.(),
    );
}

function fieldOf({
  name,
  isSigned = false,
  type = { kind: 'integer' },
  place,
  ...draft
}: DraftField): FormatField {
  if (name.length > MAX_FIELD_NAME_LENGTH)
    throw new BitloomError(`A name can have ${MAX_FIELD_NAME_LENGTH} characters.`, place());
  const pieces = draft.pieces.toSorted((one, other) => one.from - other.from);
  let bits = pieces[0].from;
  for (const { from, bits: own } of pieces) {
    if (from !== bits) {
      const fault =
        from < bits
          ? `Bit ${from} of ${quoted(name)} is in two pieces.`
          : `No piece holds bit ${bits} of ${quoted(name)}.`;
      throw new BitloomError(fault, place());
    }
    bits += own;
  }
  checkTotal(bits, place);
  return { name, offset: Math.min(...pieces.map(({ offset }) => offset)), bits, isSigned, type, pieces };
}

export function finished(draft: Draft, notation: Notation, options: FormatOptions): Format {
  const { name, bits, notes = [] } = draft;
  checkTotal(bits, draft.fields.at(-1)?.place);
  if (draft.fields.length === 0)
    throw new BitloomError('There is no named field here. Write some, like r:5 g:6 b:5.');
  const byteOrder = options.byteOrder ?? draft.byteOrder ?? 'little';
  const numbering = options.numbering ?? draft.numbering ?? 'lsb0';
  const names = new Set<string>();
  const owners: string[] = [];
  for (const field of draft.fields) {
    if (names.has(field.name))
      throw new BitloomError(`There is already a field ${quoted(field.name)}.`, field.place());
    names.add(field.name);
    for (const { offset, bits: length } of field.pieces) {
      for (let bit = offset; bit < offset + length; bit++) {
        if (bit in owners) {
          const where = bitsNamed({ bits, numbering }, { offset: bit, bits: 1 });
          throw new BitloomError(
            `${quoted(field.name)} overlaps ${quoted(owners[bit])} at ${where}.`,
            field.place(),
          );
        }
        owners[bit] = field.name;
      }
    }
  }
  return { name, bits, fields: draft.fields.map(fieldOf), byteOrder, numbering, notation, notes };
}
