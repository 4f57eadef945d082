import { greatest, sum } from 'd3-array';
import { range } from '../../bits/word.ts';
import { MAX_NESTING, tooDeep } from '../../c/errors.ts';
import { BitloomError, type Place } from '../../errors.ts';
import { type ByteOrder, type FieldType, MAX_FORMAT_BITS, type Piece } from '../../subwords/format.ts';
import { counted, listed, quoted } from '../../text/phrases.ts';
import { checkTotal, type Draft, type DraftField } from './reader.ts';

/** The nested types of C and SystemVerilog, and how they are flattened into fields such as `a.b` and `v[0]`. */

export interface Scalar {
  kind: 'scalar';
  bits: number;
  isSigned?: boolean;
  type?: FieldType;
  /** An enum's names, with their signed values. */
  enumerators?: { name: string; value: bigint }[];
  /** Where its type fixes one, as `__be16` does. */
  byteOrder?: ByteOrder;
  /** What the user should know if a field has this type. */
  note?: string;
}

export interface ShapeMember {
  /** Absent where its own members count as its parent's. */
  name?: string;
  shape: Shape;
  /** In bits from the start of its parent. */
  start: number;
  place: Place;
}

export interface Compound {
  kind: 'struct' | 'union';
  bits: number;
  members: ShapeMember[];
  /** How many fields it declares. An array counts once, so that a union's view as bytes does not win. */
  count: number;
}

export type Shape =
  | Scalar
  | Compound
  /** The index of the first element, and what is added for each next one. */
  | { kind: 'array'; bits: number; of: Shape; first: number; step: number; count: number }
  | { kind: 'refused'; bits: number; reason: string };

const countOf = (shape: Shape) => ('count' in shape ? shape.count : 1);

export function compound(kind: Compound['kind'], bits: number, members: ShapeMember[]): Compound {
  const counts = members.map(({ shape }) => countOf(shape));
  return { kind, bits, members, count: kind === 'struct' ? sum(counts) : (greatest(counts) ?? 0) };
}

export function arrayOf(of: Shape, length: number, first = 0, step = 1): Shape {
  return { kind: 'array', bits: of.bits * length, of, first, step, count: countOf(of) };
}

function typeOf({ bits, isSigned, type, enumerators }: Scalar, name: string, notes: Set<string>) {
  if (!enumerators) return type;
  const fits = (value: bigint) => (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, value) === value;
  const lost = enumerators.filter(({ value }) => !fits(value)).map((each) => quoted(each.name));
  if (lost.length > 0)
    notes.add(
      `The ${counted(bits, 'bit')} of ${quoted(name)} cannot hold ${listed(lost)}, so its enum goes without.`,
    );
  const members = enumerators
    .filter(({ value }) => fits(value))
    .map((each) => ({ name: each.name, value: BigInt.asUintN(bits, each.value) }));
  return members.length > 0 ? ({ kind: 'enum', members } satisfies FieldType) : undefined;
}

function swappedBytes(offset: number, bits: number): Piece[] {
  return range(bits / 8).map((byte) => ({ offset: offset + bits - 8 * (byte + 1), bits: 8, from: 8 * byte }));
}

/** With `byteOrder` big, the first member is the most significant. */
export function flattened(
  whole: Compound,
  wholePlace: Place,
  byteOrder: ByteOrder,
): Required<Pick<Draft, 'bits' | 'fields' | 'notes'>> {
  const [fields, notes] = [[] as DraftField[], new Set<string>()];

  function addScalar(shape: Scalar, name: string, start: number, place: Place): void {
    const { bits, isSigned } = shape;
    const offset = byteOrder === 'big' ? whole.bits - start - bits : start;
    const isSwapped = (shape.byteOrder ?? byteOrder) !== byteOrder;
    const pieces = isSwapped ? swappedBytes(offset, bits) : [{ offset, bits, from: 0 }];
    if (shape.note) notes.add(shape.note);
    fields.push({ name, pieces, isSigned, type: typeOf(shape, name, notes), place: () => place });
  }

  function membersShown({ kind, members }: Compound, path: string): ShapeMember[] {
    if (kind === 'struct' || members.length < 2) return members;
    const chosen = greatest(members, ({ shape }) => countOf(shape)) as ShapeMember;
    const nameOf = ({ name }: ShapeMember) => (name === undefined ? 'an unnamed member' : quoted(name));
    const others = listed(members.filter((member) => member !== chosen).map(nameOf));
    const union = path === '' ? 'A union' : `The union ${quoted(path.replace(/\[\d+\]/g, '[]'))}`;
    notes.add(
      `${union} is read as its first member with the most fields, ${nameOf(chosen)}. That leaves out ${others}.`,
    );
    return [chosen];
  }

  function add(shape: Shape, path: string, start: number, place: Place, depth: number): void {
    if (depth > MAX_NESTING) tooDeep(MAX_NESTING, place);
    if (shape.kind === 'refused') throw new BitloomError(`${quoted(path)} ${shape.reason}`, place);
    // The member that crosses the limit is blamed, not the struct around it.
    if (!('members' in shape)) checkTotal(start + shape.bits, () => place);
    if (shape.kind === 'scalar') addScalar(shape, path, start, place);
    else if (shape.kind === 'array') {
      const { of, first, step } = shape;
      for (const index of range(of.bits === 0 ? 0 : Math.min(shape.bits / of.bits, MAX_FORMAT_BITS)))
        add(of, `${path}[${first + step * index}]`, start + index * of.bits, place, depth + 1);
    } else {
      for (const member of membersShown(shape, path)) {
        if (member.shape.bits === 0 && member.shape.kind !== 'refused') continue;
        // A register's fields need no prefix from the union around them.
        const isView = depth === 0 && shape.kind === 'union' && 'members' in member.shape;
        const inner = [path, isView ? '' : member.name].filter(Boolean).join('.');
        add(member.shape, inner, start + member.start, member.place, depth + 1);
      }
    }
  }

  add(whole, '', 0, wholePlace, 0);
  checkTotal(whole.bits, () => wholePlace);
  if (fields.length === 0) throw new BitloomError('This has no named member.', wholePlace);
  return { bits: whole.bits, fields, notes: [...notes] };
}
