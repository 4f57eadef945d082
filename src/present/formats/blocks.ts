import { hexDigits, range } from '../../engine/bits/word.ts';
import {
  fieldNumber,
  integerBounds,
  rangeText,
  typeText,
  valueText,
} from '../../engine/subwords/fieldValues.ts';
import {
  bitsNamed,
  byteCountOf,
  bytesOf,
  type Channel,
  channelsOf,
  cutAtWords,
  type Format,
  type FormatField,
  pieceName,
  readField,
  type Segment,
  segmentsOf,
  writeField,
} from '../../engine/subwords/format.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type {
  BytesBlock,
  FieldBox,
  FieldView,
  Flight,
  Swatch,
  WordBlock,
} from '../../figures/format/data.ts';
import type { Table } from '../../ui/controls/data.ts';
import { fieldHues } from './colours.ts';

/** The parts of a figure that every view of a format builds on. */

export const hexOf = (value: bigint, bits = 1) => `0x${hexDigits(value, bits)}`;
export const ORDER_NAMES = { little: 'little-endian', big: 'big-endian' };
export const bytesText = (bytes: number[]) => bytes.map((byte) => hexDigits(BigInt(byte), 8)).join(' ');

export function sizeText(format: Format): string {
  return format.bits % 8 === 0 && format.bits > 64
    ? counted(format.bits / 8, 'byte')
    : counted(format.bits, 'bit');
}

/** Its pieces from the left. */
export function placeText(format: Format, { pieces }: FormatField): string {
  const places = pieces
    .toSorted((one, other) => other.offset - one.offset)
    .map((piece) => bitsNamed(format, piece));
  return places.length === 1
    ? places[0]
    : `bits ${listed(places.map((place) => place.replace(/^bits? /, '')))}`;
}

export function fieldViews(format: Format, whole: bigint, hues = fieldHues(format)): FieldView[] {
  return format.fields.map((field, index) => {
    const raw = readField(whole, field);
    const kind = `${counted(field.bits, 'bit')}, ${typeText(field)}`;
    const text = valueText(field, raw);
    const bits = /^0x/.test(text) || field.bits < 4 ? '' : `, which is ${hexOf(raw, field.bits)}`;
    const about = `${field.name} = ${text}${bits}. It lies in ${placeText(format, field)} (${kind}), and holds ${rangeText(field)}.`;
    return { name: field.name, hue: hues[index], about };
  });
}

/** An integer channel is a share of its largest value, and any other runs from 0 to 1. */
export function swatchOf(format: Format, whole: bigint): Swatch | undefined {
  const channels = channelsOf(format);
  if (!channels) return undefined;
  function levelOf(channel: Channel): number {
    const field = format.fields[channels?.indexOf(channel) ?? -1];
    if (!field) return 1;
    const isScaled = field.type.kind !== 'float' && field.type.kind !== 'fixed';
    const level =
      fieldNumber(field, readField(whole, field)) / (isScaled ? Number(integerBounds(field)[1]) : 1);
    return Math.max(0, Math.min(1, level || 0));
  }
  const bytes = (['red', 'green', 'blue'] as const).map((channel) =>
    hexDigits(BigInt(Math.round(255 * levelOf(channel))), 8),
  );
  return { colour: `#${bytes.join('')}`, opacity: levelOf('alpha') };
}

/** Code works on the whole if that fits in a register, and otherwise on its words. */
export const wordBitsOf = ({ bits }: Format) => (bits <= 64 ? bits : bits <= 512 ? 32 : 64);

/** The offset from which rows are counted. A big-endian whole fills its first row, and not its last. */
export function rowOriginOf(format: Format, rowBits: number): number {
  const rows = Math.ceil(format.bits / rowBits);
  return format.byteOrder === 'big' && rows > 1 ? 8 * byteCountOf(format) - rows * rowBits : 0;
}

export function segmentsInRows(format: Format, rowBits: number): Segment[] {
  return segmentsOf(format).flatMap((segment) =>
    cutAtWords(segment, rowBits, rowOriginOf(format, rowBits)).reverse(),
  );
}

/** A field's widest segment carries its value. */
export function boxesOf(format: Format, whole: bigint, segments: Segment[]): FieldBox[] {
  const widest = new Map<number | undefined, Segment>();
  for (const segment of segments)
    if (segment.bits > (widest.get(segment.field)?.bits ?? 0)) widest.set(segment.field, segment);
  return segments.map((segment) => {
    const { offset, bits, field: index } = segment;
    if (index === undefined) return { offset, bits, label: format.notation === 'c' ? 'hole' : 'padding' };
    const field = format.fields[index];
    const raw = readField(whole, field);
    const isWrong = field.type.kind === 'constant' && raw !== field.type.value;
    const text = widest.get(index) === segment ? valueText(field, raw) : undefined;
    return {
      offset,
      bits,
      field: index,
      label: pieceName(field, segment),
      text,
      owner: bits < field.bits ? field.name : undefined,
      isWrong,
    };
  });
}

export function wordBlock(format: Format, whole: bigint, more: Partial<WordBlock> = {}): WordBlock {
  const { bits, numbering, byteOrder } = format;
  return {
    kind: 'word',
    caption: '',
    ...{ bits, numbering, value: whole },
    boxes: more.boxes ?? boxesOf(format, whole, segmentsOf(format)),
    rowBits: wordBitsOf(format),
    isTopFirst: byteOrder === 'big' || bits <= 64,
    rowNames: byteOrder,
    swatch: swatchOf(format, whole),
    ...more,
  };
}

/** The offset in the whole of the byte at an address. */
const offsetOfByte = (format: Format, address: number) =>
  8 * (format.byteOrder === 'big' ? byteCountOf(format) - 1 - address : address);

export function bytesBlock(format: Format, whole: bigint, more: Partial<BytesBlock> = {}): BytesBlock {
  const parts = segmentsOf({ ...format, bits: 8 * byteCountOf(format) }).flatMap((segment) =>
    cutAtWords(segment, 8),
  );
  const bytes = bytesOf(format, whole).map((value, address) => {
    const base = offsetOfByte(format, address);
    const own = parts.filter(({ offset }) => offset >= base && offset < base + 8);
    return { value, runs: own.map(({ offset, bits, field }) => ({ offset: offset - base, bits, field })) };
  });
  return { kind: 'bytes', caption: `In memory, ${ORDER_NAMES[format.byteOrder]}`, start: 0, bytes, ...more };
}

/** Each byte, from its place in the whole to its address. Only a whole in one row has room for them. */
export function byteFlights(format: Format, whole: bigint, word: number, memory: number): Flight[] {
  const bytes = bytesOf(format, whole);
  return range(format.bits <= 64 ? bytes.length : 0).map((address) => {
    const bit = offsetOfByte(format, address);
    const text = hexDigits(BigInt(bytes[address]), 8);
    return {
      from: { block: word, bit },
      to: { block: memory, bit: 8 * address },
      bits: Math.min(8, format.bits - bit),
      text,
    };
  });
}

export function fieldTable(format: Format, whole: bigint, caption = 'Fields'): Table {
  const hasMasks = format.bits <= 64;
  const rows = format.fields.map((field) => [
    field.name,
    placeText(format, field).replace(/^bits? /, ''),
    typeText(field),
    rangeText(field),
    ...(hasMasks ? [hexOf(writeField(0n, field, -1n), format.bits)] : []),
    valueText(field, readField(whole, field)),
  ]);
  return {
    caption,
    rows: [['Field', 'Bits', 'Type', 'Holds', ...(hasMasks ? ['Mask'] : []), 'Value'], ...rows],
    monoFrom: 0,
  };
}
