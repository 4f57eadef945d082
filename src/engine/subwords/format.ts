import { sum } from 'd3-array';
import { field as bitsAt, ones, toLanes } from '../bits/word.ts';
import type { FloatId } from './smallFloats.ts';

/**
 * A packed format: named fields in one number, the whole. Offsets always count from the whole's least significant bit.
 * The byte order says only how the whole lies in memory, and the numbering only how its bits are labelled.
 */

export const MAX_FORMAT_BITS = 1024;
export const BYTE_ORDERS = ['little', 'big'] as const;
export const NUMBERINGS = ['lsb0', 'msb0'] as const;
export const ABIS = ['sysv', 'msvc'] as const;

export type ByteOrder = (typeof BYTE_ORDERS)[number];
export type Numbering = (typeof NUMBERINGS)[number];
export type Abi = (typeof ABIS)[number];
export type Notation = 'list' | 'letters' | 'c' | 'systemverilog' | 'rfc' | 'wavedrom';

/** `bits` bits of a field's value, from its bit `from` up, lie at `offset` in the whole. */
export interface Piece {
  offset: number;
  bits: number;
  from: number;
}

export type FieldType =
  | { kind: 'integer' }
  /** The number is the integer divided by 2 ** `fractionBits`. */
  | { kind: 'fixed'; fractionBits: number }
  | { kind: 'float'; float: FloatId }
  /** Each `value` is the field's bits, as an unsigned number. A value with no name is still allowed. */
  | { kind: 'enum'; members: { name: string; value: bigint }[] }
  | { kind: 'constant'; value: bigint };

export interface FormatField {
  /** The user's own text, which need not be an identifier. */
  name: string;
  /** Of its lowest piece. */
  offset: number;
  /** The width of its value. Low bits that no piece holds are 0, as in the offset of a branch. */
  bits: number;
  isSigned: boolean;
  type: FieldType;
  /** From the value's low end. Most fields have one. */
  pieces: Piece[];
}

export interface Format {
  name?: string;
  bits: number;
  /** In the order in which they were written. Bits that no field holds are padding, and are packed as 0. */
  fields: FormatField[];
  byteOrder: ByteOrder;
  numbering: Numbering;
  notation: Notation;
  /** Whatever the reader had to decide or leave out, as sentences. */
  notes: string[];
}

/** A stretch of the whole: one piece of a field, or without `field`, padding. */
export interface Segment extends Piece {
  /** An index into the format's fields. */
  field?: number;
}

/** Every piece and every stretch of padding, from the most significant end. */
export function segmentsOf({ bits, fields }: Pick<Format, 'bits' | 'fields'>): Segment[] {
  const pieces = fields
    .flatMap(({ pieces }, field) => pieces.map((piece) => ({ ...piece, field })))
    .sort((one, other) => other.offset - one.offset);
  const segments: Segment[] = [];
  let top = bits;
  for (const piece of pieces) {
    const end = piece.offset + piece.bits;
    if (end < top) segments.push({ offset: end, bits: top - end, from: 0 });
    segments.push(piece);
    top = piece.offset;
  }
  return top > 0 ? [...segments, { offset: 0, bits: top, from: 0 }] : segments;
}

/** Cuts a piece wherever it crosses a multiple of `wordBits`, counted from `origin`. The lowest part comes first. */
export function cutAtWords<Part extends Piece>(piece: Part, wordBits: number, origin = 0): Part[] {
  const parts: Part[] = [];
  for (let done = 0; done < piece.bits; ) {
    const offset = piece.offset + done;
    const bits = Math.min(piece.bits - done, wordBits - ((offset - origin) % wordBits));
    parts.push({ ...piece, offset, bits, from: piece.from + done });
    done += bits;
  }
  return parts;
}

export const byteCountOf = ({ bits }: Pick<Format, 'bits'>) => Math.ceil(bits / 8);
export const storedBitsOf = ({ pieces }: FormatField) => sum(pieces, ({ bits }) => bits);
export const isWhole = ({ pieces }: FormatField) => pieces.length === 1 && pieces[0].from === 0;

/** The field's bits, as an unsigned number. */
export function readField(whole: bigint, { pieces }: FormatField): bigint {
  return pieces.reduce(
    (value, { offset, bits, from }) => value | (bitsAt(whole, offset, bits) << BigInt(from)),
    0n,
  );
}

export function writeField(whole: bigint, { pieces }: FormatField, value: bigint): bigint {
  return pieces.reduce(
    (before, { offset, bits, from }) =>
      (before & ~(ones(bits) << BigInt(offset))) | (bitsAt(value, from, bits) << BigInt(offset)),
    whole,
  );
}

/** `values` holds the bits of each field. A constant takes its own, whatever is given. */
export function packFields({ fields }: Format, values: readonly bigint[]): bigint {
  return fields.reduce(
    (whole, field, index) =>
      writeField(whole, field, field.type.kind === 'constant' ? field.type.value : values[index]),
    0n,
  );
}

export function unpackFields({ fields }: Format, whole: bigint): bigint[] {
  return fields.map((field) => readField(whole, field));
}

/** The lowest address first. A whole that does not fill its top byte has zeros above it. */
export function bytesOf(format: Format, whole: bigint): number[] {
  const bytes = toLanes(whole, 8 * byteCountOf(format), 8).map(Number);
  return format.byteOrder === 'big' ? bytes.reverse() : bytes;
}

/** Of the record that starts at `start`. */
export function wholeOf(format: Format, bytes: readonly number[], start = 0): bigint {
  const own = bytes.slice(start, start + byteCountOf(format));
  const fromTheTop = format.byteOrder === 'big' ? own : own.reverse();
  return fromTheTop.reduce((whole, byte) => (whole << 8n) | BigInt(byte), 0n) & ones(format.bits);
}

/** A bit's label in the format's own numbering. */
export function bitNumber({ bits, numbering }: Pick<Format, 'bits' | 'numbering'>, offset: number): number {
  return numbering === 'msb0' ? bits - 1 - offset : offset;
}

/** "bit 3" or "bits 15 to 11", from the left. */
export function bitsNamed(format: Pick<Format, 'bits' | 'numbering'>, { offset, bits }: Omit<Piece, 'from'>) {
  const [left, right] = [offset + bits - 1, offset].map((bit) => bitNumber(format, bit));
  return bits === 1 ? `bit ${left}` : `bits ${left} to ${right}`;
}

/** "imm[10:5]" for a part of a field, and the bare name for all of it. */
export function pieceName({ name, bits }: FormatField, piece: Piece): string {
  if (piece.bits === bits) return name;
  return `${name}[${piece.bits === 1 ? '' : `${piece.from + piece.bits - 1}:`}${piece.from}]`;
}

const CHANNELS = ['red', 'green', 'blue', 'alpha'] as const;
export type Channel = (typeof CHANNELS)[number];

/** The colour channel of each field, if the format has a red, a green and a blue. */
export function channelsOf({ fields }: Pick<Format, 'fields'>): (Channel | undefined)[] | undefined {
  const channels = fields.map(({ name }) =>
    CHANNELS.find((channel) => [channel, channel[0]].includes(name.toLowerCase())),
  );
  const countOf = (channel: Channel) => channels.filter((own) => own === channel).length;
  return CHANNELS.slice(0, 3).every((channel) => countOf(channel) === 1) ? channels : undefined;
}
