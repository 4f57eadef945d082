import { sum } from 'd3-array';
import { BitloomError } from '../../errors.ts';
import type { Numbering, Piece } from '../../subwords/format.ts';
import { isPaddingName } from '../../subwords/formatList.ts';
import { counted, listed, quoted } from '../../text/phrases.ts';
import { type Ends, type Entry, entriesIn } from './listEntries.ts';
import { type ListType, readBits, readEnum, readType } from './listTypes.ts';
import { checkTotal, type Draft, type DraftField, type Reader } from './reader.ts';

/** A list of fields from the most significant end, such as `r:5 g:6 b:5`, or one in which each field states its bits. */

interface Sized extends Entry {
  declared: ListType;
  /** How much of the whole it takes. */
  bits: number;
}

const lengthOf = ([one, other]: Ends) => Math.abs(one - other) + 1;

function at<Value>({ place }: Entry, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof BitloomError ? new BitloomError(error.message, place()) : error;
  }
}

function sized(entry: Entry): Sized {
  const { name = '_', slices, position, type } = entry;
  const declared = type === undefined ? {} : readType(type);
  const own = slices ? sum(slices, lengthOf) : declared.bits;
  const bits = position ? lengthOf(position) : own;
  if (bits === undefined) {
    const hint = 'Write it like r:5, and put a name that has spaces in "quotes".';
    throw new BitloomError(`${quoted(name)} has no width. ${hint}`);
  }
  if (bits === 0) throw new BitloomError(`${quoted(name)} needs at least 1 bit.`);
  if (own !== undefined && own !== bits)
    throw new BitloomError(`${quoted(name)} has ${counted(own, 'bit')}, but its place has ${bits}.`);
  checkTotal(Math.max(bits, ...(position ?? []).map((end) => end + 1)));
  return { ...entry, declared, bits };
}

/** The width of the whole, and the offset of each entry. */
function placed(entries: Sized[], numbering?: Numbering): { bits: number; offsets: number[] } {
  const stating = entries.find(({ position }) => position);
  if (!stating) {
    let bits = 0;
    const ends = entries.map((entry) => {
      bits += entry.bits;
      checkTotal(bits, entry.place);
      return bits;
    });
    return { bits, offsets: ends.map((end) => bits - end) };
  }
  const positions = entries.map(({ name = '_', position, place }) => {
    if (position) return position;
    const cause = `${quoted(stating.name ?? '_')} says which bits it has, so every field must.`;
    throw new BitloomError(`${cause} Write it like ${name}@7:4.`, place());
  });
  const bits = 8 * Math.ceil((Math.max(...positions.flat()) + 1) / 8);
  const offsetOf = (ends: Ends) => (numbering === 'msb0' ? bits - 1 - Math.max(...ends) : Math.min(...ends));
  return { bits, offsets: positions.map(offsetOf) };
}

function piecesOf({ slices, bits }: Sized, offset: number): Piece[] {
  if (!slices) return [{ offset, bits, from: 0 }];
  let top = offset + bits;
  return slices.map((ends) => {
    top -= lengthOf(ends);
    return { offset: top, bits: lengthOf(ends), from: Math.min(...ends) };
  });
}

/** Any of a field's entries may give its type. */
function typed(field: DraftField, entries: Sized[]): DraftField {
  const bits = Math.max(...field.pieces.map(({ from, bits }) => from + bits));
  checkTotal(bits, field.place);
  const entry = entries.find((each) => (each.type ?? each.members ?? each.constant) !== undefined);
  if (!entry) return field;
  const { declared, members, constant } = entry;
  return at(entry, () => {
    if ((declared.bits ?? bits) !== bits)
      throw new BitloomError(
        `The pieces of ${quoted(field.name)} make ${counted(bits, 'bit')}, but its type has ${declared.bits}.`,
      );
    if ([declared.type, members, constant].filter((part) => part !== undefined).length > 1)
      throw new BitloomError('Only a whole number can be an enum or a constant, and it cannot be both.');
    let { type } = declared;
    if (members !== undefined) type = readEnum(members, bits);
    if (constant !== undefined) type = { kind: 'constant', value: readBits(constant, bits) };
    return { ...field, isSigned: declared.isSigned, type };
  });
}

function read(text: string, numbering?: Numbering): Draft {
  const entries = entriesIn(text).map((entry) => at(entry, () => sized(entry)));
  const { bits, offsets } = placed(entries, numbering);
  const isRepeated = (name: string) => entries.filter((entry) => entry.name === name).length > 1;
  const padding = new Set<string>();
  const fields: { field: DraftField; entries: Sized[] }[] = [];
  for (const [index, entry] of entries.entries()) {
    const { name, slices, place } = entry;
    if (name === undefined) continue;
    if (isPaddingName(name) && !slices && isRepeated(name)) {
      padding.add(quoted(name));
      continue;
    }
    const pieces = piecesOf(entry, offsets[index]);
    const begun = slices && fields.find((each) => each.field.name === name && each.entries[0].slices);
    begun?.field.pieces.push(...pieces);
    begun?.entries.push(entry);
    if (!begun) fields.push({ field: { name, pieces, place }, entries: [entry] });
  }
  const notes =
    padding.size > 0
      ? [`${listed([...padding])} ${padding.size === 1 ? 'is' : 'are'} taken as padding.`]
      : [];
  return { bits, fields: fields.map((each) => typed(each.field, each.entries)), notes };
}

export const LIST: Reader = {
  notation: 'list',
  recognises: () => true,
  read: (text, { numbering }) => read(text, numbering),
};
