import { max } from 'd3-array';
import { hexDigits } from '../engine/bits/word.ts';
import { NOTATION_NAMES } from '../engine/formats/options.ts';
import { typeText, valueText } from '../engine/subwords/fieldValues.ts';
import {
  bitNumber,
  byteCountOf,
  bytesOf,
  type Format,
  type FormatField,
  pieceName,
  readField,
  segmentsOf,
} from '../engine/subwords/format.ts';
import { valuesAsText } from '../engine/subwords/valueList.ts';
import { counted } from '../engine/text/phrases.ts';

/** What `bitloom format` prints, as text and as data for JSON. */

const hexBytes = (bytes: number[], separator: string) =>
  bytes.map((byte) => hexDigits(BigInt(byte), 8)).join(separator);
const hexWhole = ({ bits }: Format, whole: bigint) => `0x${hexDigits(whole, bits)}`;
/** With the minus sign of a keyboard, for other programs to read. */
const plainValue = (field: FormatField, raw: bigint) => valueText(field, raw).replace(/^−/, '-');

export function asJson(value: unknown): string {
  return JSON.stringify(value, (_, own) => (typeof own === 'bigint' ? `0x${own.toString(16)}` : own), 2);
}

export function layoutReport(format: Format): string {
  const { name, bits, byteOrder, numbering, notation, fields } = format;
  const rows = segmentsOf(format).map((segment) => {
    const field = segment.field === undefined ? undefined : fields[segment.field];
    const ends = [segment.offset + segment.bits - 1, segment.offset].map((bit) => bitNumber(format, bit));
    const constant = field?.type.kind === 'constant' ? ` ${plainValue(field, field.type.value)}` : '';
    return [
      [...new Set(ends)].join(':'),
      String(segment.bits),
      field ? pieceName(field, segment) : '',
      field ? typeText(field) + constant : 'padding',
    ];
  });
  const table = [['Bits', 'Width', 'Field', 'Type'], ...rows];
  const widths = table[0].map((_, column) => max(table, (row) => row[column].length) ?? 0);
  return [
    `${name === undefined ? '' : `${name}: `}${counted(bits, 'bit')} in ${counted(byteCountOf(format), 'byte')}, ${byteOrder}-endian, read as ${NOTATION_NAMES[notation]}.`,
    `Bit 0 is the ${numbering === 'msb0' ? 'most' : 'least'} significant.`,
    ...table.map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    ),
  ].join('\n');
}

export function recordData(format: Format, whole: bigint) {
  return {
    number: hexWhole(format, whole),
    bytes: hexBytes(bytesOf(format, whole), ''),
    fields: format.fields.map((field) => {
      const raw = readField(whole, field);
      return { name: field.name, value: plainValue(field, raw), bits: raw };
    }),
  };
}

/** `--encode` reads this back. */
export const valuesReport = (format: Format, whole: bigint) => valuesAsText(recordData(format, whole).fields);

export function packedReport(format: Format, whole: bigint): string {
  return `number = ${hexWhole(format, whole)}\nbytes = ${hexBytes(bytesOf(format, whole), ' ')}`;
}
