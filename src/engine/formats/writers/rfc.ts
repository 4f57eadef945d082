import { groups } from 'd3-array';
import { hexDigits, range } from '../../bits/word.ts';
import { cutAtWords, type Format, pieceName, type Segment, segmentsOf } from '../../subwords/format.ts';
import { isSpecial, LITTLE_ENDIAN, labelOf } from '../readers/rfc.ts';

/** An ASCII diagram as the RFCs draw them, with two characters for each bit. */

const ROW_BITS = 32;
const MAX_LINES = 3;
/** For letters that stand one above the other. */
const MAX_LETTERS = 4;
/** Any other name might be taken for a part of the drawing, or be wider than its characters. */
const PLAIN_NAME = /^[A-Za-z_]\w*(?:[ ./-]\w+)*$/;

/** The part of a segment that lies in one row. */
interface Box extends Segment {
  row: number;
  lines: string[];
  /** Whether no rule parts it from the box above. */
  continues: boolean;
}

function wrapped(label: string, width: number): string[] | undefined {
  if (width === 1) return label.length <= MAX_LETTERS && /^\w+$/.test(label) ? [...label] : undefined;
  const lines: string[] = [];
  for (const word of label.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  const fits = lines.length <= MAX_LINES && lines.every((line) => line.length <= width);
  return fits && labelOf(lines) === label ? lines : undefined;
}

/** A, B, …, Z, AA, AB, … */
const lettersOf = (number: number): string =>
  (number < 26 ? '' : lettersOf(Math.floor(number / 26) - 1)) + String.fromCharCode(65 + (number % 26));

function centred(text: string, width: number): string {
  return text.padStart(Math.floor((width + text.length) / 2)).padEnd(width);
}

function rulerOf(bits: number, { numbering }: Format, total: number): string[] {
  const isFromRight = numbering === 'lsb0' && total === bits;
  const numbers = range(bits).map((bit) => (isFromRight ? bits - 1 - bit : bit));
  const tens = numbers.map((number) => (number % 10 === 0 ? ` ${number / 10}` : '  ')).join('');
  return [...(bits > 10 ? [tens.trimEnd()] : []), numbers.map((number) => ` ${number % 10}`).join('')];
}

export function formatAsRfc(format: Format): string {
  const rowBits = Math.min(format.bits, ROW_BITS);
  const rowOf = ({ offset, bits }: Segment) => Math.floor((format.bits - offset - bits) / rowBits);
  const [names, keys] = [new Set(format.fields.map(({ name }) => name)), [] as string[]];
  let keyNumber = 0;

  function linesOf(part: Segment): string[] {
    if (part.field === undefined) return [];
    const field = format.fields[part.field];
    const [width, slice] = [2 * Math.min(part.bits, rowBits) - 1, pieceName({ ...field, name: '' }, part)];
    const isPlain = PLAIN_NAME.test(field.name) && !isSpecial(field.name);
    const { type } = field;
    const suffix = type.kind === 'constant' && slice === '' ? ` = 0x${hexDigits(type.value, 1)}` : slice;
    const lines = isPlain && wrapped(field.name + suffix, width);
    if (lines) return lines;
    while (names.has(lettersOf(keyNumber)) || isSpecial(lettersOf(keyNumber))) keyNumber++;
    const key = lettersOf(keyNumber++);
    keys.push(`${key} = "${field.name.replaceAll('"', '""')}"${suffix}`);
    return wrapped(key, width) as string[];
  }

  const boxes = segmentsOf(format).flatMap((segment): Box[] => {
    // Rows are counted from the most significant end, so the last may be short.
    const parts = cutAtWords(segment, rowBits, (format.bits % rowBits) - rowBits).reverse();
    const isTall = parts.every(({ bits }) => bits === rowBits);
    return parts.map((part, index) => {
      const lines = isTall ? (index === (parts.length - 1) >> 1 ? linesOf(segment) : []) : linesOf(part);
      return { ...part, row: rowOf(part), lines, continues: isTall && index > 0 };
    });
  });

  const ruleOf = (bits: number) => `+${'-+'.repeat(bits)}`;
  const rows = groups(boxes, ({ row }) => row).flatMap(([, own]) => {
    const height = Math.max(1, ...own.map(({ lines }) => lines.length));
    const lineOf = (index: number) =>
      `|${own.map(({ lines, bits }) => centred(lines[index] ?? '', 2 * bits - 1)).join('|')}|`;
    return [
      own[0].continues ? `+${' '.repeat(2 * rowBits - 1)}+` : ruleOf(rowBits),
      ...range(height).map(lineOf),
    ];
  });
  const legend = keys.length > 0 ? ['', 'Key:', ...keys.map((key) => `  ${key}`)] : [];
  const lines = [
    ...rulerOf(rowBits, format, format.bits),
    ...rows,
    ruleOf(format.bits % rowBits || rowBits),
    ...legend,
    ...(format.byteOrder === 'little' && format.bits > 8 ? ['', LITTLE_ENDIAN] : []),
  ];
  return `${lines.join('\n')}\n`;
}
