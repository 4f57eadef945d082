import { group, sum } from 'd3-array';
import { BitloomError, type Place } from '../../errors.ts';
import type { Piece } from '../../subwords/format.ts';
import { isPaddingName } from '../../subwords/formatList.ts';
import { counted, listed, quoted } from '../../text/phrases.ts';
import { checkTotal, type Draft, type DraftField } from './reader.ts';

/** A diagram is a row of labelled boxes. This makes fields of them. */

export interface Box {
  /** A box with no name and no constant is padding. */
  name?: string;
  bits: number;
  /** The bits of its field's value that it holds, each range from its high end. */
  slices?: [high: number, low: number][];
  constant?: bigint;
  /** Whether the name is to be taken as it stands, even if it is that of padding. */
  isLiteral?: boolean;
  place: () => Place;
}

const SLICED = /^(.*)\[(\d{1,4}(?::\d{1,4})?(?:[|,] ?\d{1,4}(?::\d{1,4})?)*)\]$/;
const MAX_LABEL_LENGTH = 200;

/** What a label says: `imm[11:5]` is a piece if it has the box's width, and `0110` is a constant. */
export function labelled(label: string, bits: number): Pick<Box, 'name' | 'slices' | 'constant'> {
  const digits = label.replaceAll(' ', '');
  if (/^0+$/.test(digits) || (/^[01]+$/.test(digits) && digits.length === bits))
    return { constant: BigInt(`0b${digits}`) };
  const [, name, ranges] = (label.length <= MAX_LABEL_LENGTH && SLICED.exec(label)) || [];
  const slices = ranges?.split(/[|,]/).map((range): [number, number] => {
    const ends = range.split(':').map(Number);
    return [Math.max(...ends), Math.min(...ends)];
  });
  if (slices && sum(slices, ([high, low]) => high - low + 1) === bits) return { name: name.trim(), slices };
  return { name: /^-*$/.test(label) ? undefined : label };
}

/** A box of one bit has room only for the R of "Reserved". */
export const mayBePadding = (name: string) => isPaddingName(name) || /^[RrXx]$/.test(name);

/** Whether a name would be read as something else, if it stood in a box as it is. */
export const isMisleading = (name: string) => /^[01 ]+$|^-+$|\]$/.test(name);

/** Pieces that lie side by side, as they do in the value, are one. */
function joined(pieces: Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces.toSorted((one, other) => one.from - other.from)) {
    const last = result.at(-1);
    if (last && last.offset + last.bits === piece.offset && last.from + last.bits === piece.from)
      last.bits += piece.bits;
    else result.push({ ...piece });
  }
  return result;
}

function piecesOf({ bits, slices = [[bits - 1, 0]] }: Box, offset: number): Piece[] {
  let top = offset + bits;
  return slices.map(([high, low]) => {
    top -= high - low + 1;
    return { offset: top, bits: high - low + 1, from: low };
  });
}

/** A slice with no name, as in `[10:5]`, belongs to the only field that is in pieces. */
function withSlicesNamed(boxes: Box[], notes: string[]): Box[] {
  const bare = boxes.find(({ name, slices }) => slices && !name);
  if (!bare) return boxes;
  const names = [...new Set(boxes.flatMap(({ name, slices }) => (slices && name ? [name] : [])))];
  if (names.length !== 1)
    throw new BitloomError('This piece needs the name of its field, as in imm[10:5].', bare.place());
  notes.push(`Pieces with no name are taken as parts of ${quoted(names[0])}.`);
  return boxes.map((box) => (box.slices && !box.name ? { ...box, name: names[0] } : box));
}

function withConstantsNamed(boxes: Box[], notes: string[]): Box[] {
  const taken = new Set(boxes.map(({ name }) => name));
  const made: string[] = [];
  let number = 0;
  const named = boxes.map((box) => {
    if (box.constant === undefined || box.name !== undefined) return box;
    do number++;
    while (taken.has(`const${number}`));
    made.push(`const${number}`);
    return { ...box, name: `const${number}` };
  });
  if (made.length > 0)
    notes.push(`Fixed bits are ${made.length > 1 ? 'constants' : 'a constant'}, here named ${listed(made)}.`);
  return named;
}

/** `written` runs from the most significant end. */
export function draftOfBoxes(written: Box[]): Required<Pick<Draft, 'bits' | 'fields' | 'notes'>> {
  let bits = 0;
  for (const box of written) {
    bits += box.bits;
    checkTotal(bits, box.place);
  }
  const notes: string[] = [];
  const boxes = withConstantsNamed(withSlicesNamed(written, notes), notes);
  const byName = group(boxes, ({ name }) => name);
  const [fields, sliced, padding] = [[] as DraftField[], new Map<string, DraftField>(), new Set<string>()];
  let offset = bits;
  for (const box of boxes) {
    const { name, slices, constant, place } = box;
    offset -= box.bits;
    if (name === undefined) continue;
    if (mayBePadding(name) && !slices && !box.isLiteral && byName.get(name)?.length !== 1) {
      padding.add(quoted(name));
      continue;
    }
    if (constant !== undefined && constant >> BigInt(box.bits) !== 0n)
      throw new BitloomError(
        `The constant ${constant} does not fit in ${counted(box.bits, 'bit')}.`,
        place(),
      );
    const begun = slices && sliced.get(name);
    const field = begun ?? { name, pieces: [], place };
    field.pieces = joined([...field.pieces, ...piecesOf(box, offset)]);
    if (constant !== undefined) field.type = { kind: 'constant', value: constant };
    if (slices) sliced.set(name, field);
    if (!begun) fields.push(field);
  }
  if (padding.size > 0)
    notes.push(`${listed([...padding])} ${padding.size > 1 ? 'are' : 'is'} taken as padding.`);
  return { bits, fields, notes };
}
