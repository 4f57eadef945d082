import { field as bitsAt, ones } from '../../engine/bits/word.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import { integerOf, typeText, valueText } from '../../engine/subwords/fieldValues.ts';
import {
  bytesOf,
  type Format,
  type FormatField,
  pieceName,
  readField,
  segmentsOf,
} from '../../engine/subwords/format.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { FormatFigure, FormatStep, Run, WorkRow } from '../../figures/format/data.ts';
import {
  boxesOf,
  byteFlights,
  bytesBlock,
  bytesText,
  fieldTable,
  fieldViews,
  hexOf,
  rowOriginOf,
  segmentsInRows,
  swatchOf,
  wordBitsOf,
  wordBlock,
} from './blocks.ts';
import { flightOf, type Move, movesOf, shiftText, shiftWords } from './moves.ts';
import { byteOrderSentence } from './packing.ts';

/** Unpacking, one operator at a time: shift, mask, join the pieces, extend the sign. */

const [MEMORY, WORD, WORK] = [0, 1, 2];

const isJoined = (moves: Move[], width: number) => moves.length > 1 && moves[0].field.bits <= width;
const isExtended = ({ isSigned, bits }: FormatField, width: number) => isSigned && bits < width;

/** What the bits stand for. */
function decodingOf(field: FormatField, raw: bigint): string {
  const { name, type, bits } = field;
  const [text, integer] = [valueText(field, raw), formatNumber(integerOf(field, raw))];
  if (type.kind === 'float') return `As ${typeText(field)}, ${hexOf(raw, bits)} means ${name} = ${text}.`;
  if (type.kind === 'fixed') return `So ${name} = ${integer} / 2^${type.fractionBits} = ${text}.`;
  if (type.kind === 'enum')
    return text === integer
      ? `So ${name} = ${text}, which has no name.`
      : `So ${name} = ${integer}, which means ${text}.`;
  if (type.kind === 'constant' && raw !== type.value)
    return `So ${name} = ${text}, but it should be ${valueText(field, type.value)}.`;
  return `So ${name} = ${text}.`;
}

function fieldSteps(moves: Move[], whole: bigint, width: number): FormatStep[] {
  const [{ field, index }] = moves;
  const raw = readField(whole, field);
  const inRow = (row: number, bit: number) => ({ block: WORK, bit: row * width + bit });
  const noteOf = (value: bigint) => (width > 40 ? '' : hexOf(value));
  const steps: FormatStep[] = [];
  let [rows, joined]: [WorkRow[], WorkRow] = [[], { label: `${field.name} |=`, value: 0n, runs: [] }];
  for (const move of moves) {
    const { segment, inWord, inValue, mask } = move;
    const word = bitsAt(whole << BigInt(width), segment.offset - inWord + width, width);
    const shift = inValue - inWord;
    const shifted = BigInt.asUintN(width, word << BigInt(shift));
    const runs: Run[] = [{ offset: inValue, bits: segment.bits, field: index }];
    const part = pieceName(field, segment);
    rows = [
      {
        label: `word ${shiftText(shift).replace('<< 0', '>> 0')}`,
        value: shifted,
        runs,
        note: noteOf(shifted),
      },
      { label: `& ${hexOf(mask)}`, value: mask, runs: [], isMask: true },
      { label: '=', value: shifted & mask, runs, note: noteOf(shifted & mask) },
    ];
    const goal = inValue === 0 ? 'to the right end' : `to where it belongs in ${field.name}`;
    steps.push(
      {
        sentence:
          shift === 0
            ? `Shift. ${part} needs none.`
            : `Shift. Moving the word ${shiftWords(shift)} brings ${part} ${goal}.`,
        ...{ field: index, rows: rows.slice(0, 1), newFrom: 0 },
        flights: [flightOf(move, raw, { block: WORD, bit: segment.offset }, inRow(0, inValue))],
      },
      {
        sentence: `Mask. An AND with ${hexOf(mask)} clears every bit but ${segment.bits === 1 ? 'that one' : `those ${segment.bits}`}.`,
        ...{ field: index, rows, newFrom: 2 },
        flights: [flightOf(move, raw, inRow(0, inValue), inRow(2, inValue))],
      },
    );
    if (!isJoined(moves, width)) continue;
    const value = joined.value | (shifted & mask);
    joined = { ...joined, value, runs: [...joined.runs, ...runs], note: noteOf(value) };
    rows = [...rows, joined];
    const flights = [flightOf(move, raw, inRow(2, inValue), inRow(3, inValue))];
    steps.push({
      sentence: `OR. ${part} joins the other pieces of ${field.name}.`,
      field: index,
      rows,
      newFrom: 3,
      flights,
    });
  }
  if (isExtended(field, width)) {
    const { bits } = field;
    const sign = raw >> BigInt(bits - 1);
    const value = BigInt.asUintN(width, integerOf(field, raw));
    const extended = {
      label: 'extend sign',
      value,
      runs: [{ offset: 0, bits: width, field: index }],
      note: formatNumber(integerOf(field, raw)),
    };
    const flights = Array.from({ length: width - bits }, (_, step) => ({
      ...{ from: inRow(rows.length - 1, bits - 1), to: inRow(rows.length, bits + step) },
      ...{ bits: 1, text: String(sign), field: index },
    }));
    const without = sign === 1n ? ` Without this it would read as ${raw}.` : '';
    const sentence = `Sign extension. The top bit is ${sign}, and is copied into the ${counted(width - bits, 'bit')} above.${without}`;
    steps.push({ sentence, field: index, rows: [...rows, extended], newFrom: rows.length, flights });
  }
  steps[steps.length - 1].sentence += ` ${decodingOf(field, raw)}`;
  return steps;
}

function summaryOf(format: Format, whole: bigint): string {
  const values = format.fields.map((field) => `${field.name} = ${valueText(field, readField(whole, field))}`);
  const wrong = format.fields.filter(
    ({ type }, index) => type.kind === 'constant' && type.value !== readField(whole, format.fields[index]),
  );
  const isPaddingSet = segmentsOf(format).some(
    ({ field, offset, bits }) => field === undefined && (whole >> BigInt(offset)) & ones(bits),
  );
  const faults = [
    wrong.length > 0 &&
      `${listed(
        wrong.map(({ name }) => name),
        3,
      )} ${wrong.length === 1 ? 'does not have its' : 'do not have their'} constant value, so these bytes may be of another format.`,
    isPaddingSet && 'Some padding is not zero, and is left out.',
  ];
  return [`${listed(values, 5)}.`, ...faults.filter(Boolean)].join(' ');
}

export function unpackFigure(format: Format, whole: bigint, start: number): FormatFigure {
  const width = wordBitsOf(format);
  const segments = segmentsInRows(format, width);
  const boxes = boxesOf(format, whole, segments).map((box) => ({ ...box, bitsAt: 1 }));
  const loaded =
    format.bits <= 64
      ? `The bytes make the number ${hexOf(whole, format.bits)}.`
      : 'The bytes are loaded as words.';
  const bytes = bytesOf(format, whole);
  const steps: FormatStep[] = [
    {
      sentence: `Memory holds ${bytes.length <= 8 ? bytesText(bytes) : counted(bytes.length, 'byte')}. Each field is shifted to the right end, and masked. Press Play.`,
    },
    {
      sentence: `${loaded} ${byteOrderSentence(format)}`,
      flights: byteFlights(format, whole, WORD, MEMORY).map((flight) => ({
        ...flight,
        from: flight.to,
        to: flight.from,
      })),
    },
  ];
  for (const moves of movesOf(format, segments, boxes, width, rowOriginOf(format, width))) {
    steps.push(...fieldSteps(moves, whole, width));
    for (const { box } of moves) box.textAt = steps.length - 1;
  }
  const swatch = swatchOf(format, whole);
  const rows = steps.reduce((most, step) => Math.max(most, step.rows?.length ?? 0), 0);
  return {
    kind: 'format',
    title: 'Bytes being unpacked',
    fields: fieldViews(format, whole),
    blocks: [
      bytesBlock(format, whole, { start }),
      wordBlock(format, whole, { boxes, swatch: swatch && { ...swatch, shownAt: steps.length - 1 } }),
      { kind: 'work', width, rows },
    ],
    steps: [...steps, { sentence: summaryOf(format, whole), rows: steps.at(-1)?.rows }],
    tables: [fieldTable(format, whole)],
  };
}
