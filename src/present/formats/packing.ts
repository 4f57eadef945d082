import { field as bitsAt, ones } from '../../engine/bits/word.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { integerOf, typeText, valueText } from '../../engine/subwords/fieldValues.ts';
import {
  bitsNamed,
  byteCountOf,
  bytesOf,
  type Format,
  pieceName,
  readField,
} from '../../engine/subwords/format.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { FormatFigure, FormatStep, WorkRow } from '../../figures/format/data.ts';
import {
  boxesOf,
  byteFlights,
  bytesBlock,
  bytesText,
  fieldTable,
  fieldViews,
  hexOf,
  ORDER_NAMES,
  rowOriginOf,
  segmentsInRows,
  swatchOf,
  wordBitsOf,
  wordBlock,
} from './blocks.ts';
import { flightOf, type Move, movesOf, shiftText, shiftWords } from './moves.ts';

/** Packing, one operator at a time: mask, shift, or. */

const [WORK, WORD, MEMORY] = [0, 1, 2];

/** How a value becomes bits, where that is more than writing it in binary. */
function encodingOf({ field }: Move, raw: bigint): string {
  const { name, type, bits } = field;
  const [text, integer] = [valueText(field, raw), integerOf(field, raw)];
  if (type.kind === 'float')
    return `As ${typeText(field)}, ${name} = ${text} has the bits ${hexOf(raw, bits)}.`;
  if (type.kind === 'fixed')
    return `${name} = ${text} is stored as ${text} × 2^${type.fractionBits} = ${formatNumber(integer)}.`;
  if (type.kind === 'constant') return `${name} is always ${text}.`;
  return type.kind === 'enum' && text !== formatNumber(integer)
    ? `${name} = ${text} is the number ${formatNumber(integer)}.`
    : `${name} = ${text}.`;
}

/** The rows of one move, and its steps. `before` is the whole so far. */
function packingSteps(format: Format, move: Move, raw: bigint, width: number, before: bigint): FormatStep[] {
  const { index, field, segment, inWord, inValue, skipped, mask } = move;
  const integer = integerOf(field, raw);
  const register = BigInt.asUintN(width, integer >> BigInt(skipped));
  const [masked, placed] = [register & mask, bitsAt(raw, segment.from, segment.bits) << BigInt(inWord)];
  const runAt = (offset: number) => [{ offset, bits: segment.bits, field: index }];
  const shift = inWord - inValue;
  const rows: WorkRow[] = [
    {
      label: skipped > 0 ? `${field.name} >> ${skipped}` : field.name,
      value: register,
      runs: runAt(inValue),
      note: field.bits > width ? '' : valueText(field, raw),
    },
    { label: `& ${hexOf(mask)}`, value: mask, runs: [], isMask: true },
    { label: '=', value: masked, runs: runAt(inValue), note: width > 40 ? '' : hexOf(masked) },
    { label: shiftText(shift), value: placed, runs: runAt(inWord), note: width > 40 ? '' : hexOf(placed) },
  ];
  const inRow = (row: number, bit: number) => ({ block: WORK, bit: row * width + bit });
  const part = pieceName(field, segment);
  const keeps = segment.bits === field.bits ? `its ${counted(field.bits, 'bit')}` : part;
  const clears =
    integer < 0n && segment.from + segment.bits === field.bits && inValue + segment.bits < width
      ? ', and clears the copies of the sign above'
      : '';
  const place = bitsNamed(format, segment);
  const after = before | (bitsAt(raw, segment.from, segment.bits) << BigInt(segment.offset));
  const word = (whole: bigint) =>
    hexOf(bitsAt(whole << BigInt(width), segment.offset - inWord + width, width), width);
  return [
    {
      sentence: `Mask. ${encodingOf(move, raw)} An AND with ${hexOf(mask)} keeps ${keeps}${clears}.`,
      ...{ field: index, rows: rows.slice(0, 3), newFrom: 2 },
      flights: [flightOf(move, raw, inRow(0, inValue), inRow(2, inValue))],
    },
    {
      sentence:
        shift === 0
          ? `Shift. ${part} is already in its place, ${place}, so it needs none.`
          : `Shift. Moving it ${shiftWords(shift)} brings ${part} under its place, ${place}.`,
      ...{ field: index, rows, newFrom: 3 },
      flights: [flightOf(move, raw, inRow(2, inValue), inRow(3, inWord))],
    },
    {
      sentence: `OR. ${word(before)} | ${hexOf(placed, width)} = ${word(after)}. The place held zeros, so the other fields do not change.`,
      ...{ field: index, rows },
      flights: [flightOf(move, raw, inRow(3, inWord), { block: WORD, bit: segment.offset })],
    },
  ];
}

export function byteOrderSentence(format: Format): string {
  if (byteCountOf(format) === 1) return 'One byte has no order.';
  return format.byteOrder === 'big'
    ? 'Big-endian order puts the most significant byte at the lowest address, so the bytes read as the number does.'
    : 'Little-endian order puts the least significant byte at the lowest address, so the bytes look swapped.';
}

export function packFigure(format: Format, whole: bigint): FormatFigure {
  const width = wordBitsOf(format);
  const segments = segmentsInRows(format, width);
  const boxes = boxesOf(format, whole, segments);
  const steps: FormatStep[] = [];
  let packed = 0n;
  for (const move of movesOf(format, segments, boxes, width, rowOriginOf(format, width)).flat()) {
    const { offset, bits } = move.segment;
    steps.push(...packingSteps(format, move, readField(whole, move.field), width, packed));
    packed |= whole & (ones(bits) << BigInt(offset));
    move.box.bitsAt = steps.length;
  }
  const swatch = swatchOf(format, whole);
  const result =
    format.bits <= 64
      ? `${hexOf(whole, format.bits)} is stored as ${bytesText(bytesOf(format, whole))}.`
      : `It is stored in ${counted(byteCountOf(format), 'byte')}, ${ORDER_NAMES[format.byteOrder]}.`;
  const opening = {
    sentence: `The ${format.bits <= 64 ? 'word starts' : 'words start'} as zeros. Each field is masked to its width, shifted to its place, and joined on with an OR. Press Play.`,
    rows: steps[0].rows?.slice(0, 1),
  };
  return {
    kind: 'format',
    title: 'Values being packed',
    fields: fieldViews(format, whole),
    blocks: [
      { kind: 'work', width, rows: 4 },
      wordBlock(format, whole, {
        boxes,
        startsAtZero: true,
        swatch: swatch && { ...swatch, shownAt: steps.length },
      }),
      bytesBlock(format, whole, { shownAt: steps.length + 1 }),
    ],
    steps: [
      opening,
      ...steps,
      {
        sentence: `${result} ${byteOrderSentence(format)}`,
        rows: steps.at(-1)?.rows,
        flights: byteFlights(format, whole, WORD, MEMORY),
      },
    ],
    tables: [fieldTable(format, whole)],
  };
}
