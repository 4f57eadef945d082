import { sum } from 'd3-array';
import {
  bytesOf,
  type Format,
  packFields,
  readField,
  segmentsOf,
  storedBitsOf,
} from '../../engine/subwords/format.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { FormatFigure, WordBlock } from '../../figures/format/data.ts';
import {
  boxesOf,
  bytesBlock,
  bytesText,
  fieldTable,
  fieldViews,
  hexOf,
  sizeText,
  wordBlock,
} from './blocks.ts';

/** The format at rest, to be edited. A C struct stands beside its layout under the other rules. */

/** Two layouts stand one above the other while that leaves their rows tall enough, since names need the width. */
const MAX_STACKED_ROWS = 7;

/** Names need more room than arithmetic does, so a register of 64 bits is folded here. */
const rowBitsOf = ({ bits }: Format) => (bits <= 40 ? bits : bits <= 512 ? 32 : 64);
const paddingOf = (format: Format) => format.bits - sum(format.fields, storedBitsOf);

function wholeText(format: Format, whole: bigint): string {
  const padding = paddingOf(format);
  const size = `${counted(format.fields.length, 'field')} in ${sizeText(format)}${padding > 0 ? `, with ${counted(padding, 'bit')} of padding` : ''}.`;
  return format.bits > 64
    ? size
    : `${size} These values pack to ${hexOf(whole, format.bits)}, which is stored as ${bytesText(bytesOf(format, whole))}.`;
}

/** `refused` are the fields whose given values do not fit. */
export function layoutFigure(format: Format, whole: bigint, refused: number[], remark = ''): FormatFigure {
  const boxes = boxesOf(format, whole, segmentsOf(format)).map((box) => ({
    ...box,
    isWrong: refused.includes(box.field ?? -1),
  }));
  const table = fieldTable(format, whole);
  const isStruct = format.notation === 'c';
  const caption = [format.name, format.bits <= 64 && hexOf(whole, format.bits)].filter(Boolean).join(' = ');
  const word = wordBlock(format, whole, {
    boxes,
    caption,
    rowBits: rowBitsOf(format),
    ...(isStruct && { isTopFirst: format.byteOrder === 'big' }),
  });
  return {
    kind: 'format',
    title: format.name ?? 'The format',
    fields: fieldViews(format, whole),
    blocks: [
      word,
      bytesBlock(format, whole),
      { kind: 'key', rows: table.rows.map((row) => row.slice(0, -1)) },
    ],
    steps: [{ sentence: `${wholeText(format, whole)}${remark}` }],
    tables: [table],
    editable: { block: 0, format, canDrag: !isStruct },
  };
}

const movedFields = (one: Format, other: Format) => {
  const startOf = (format: Format, index: number) =>
    format.byteOrder === 'big' ? format.bits - format.fields[index].offset : format.fields[index].offset;
  return one.fields
    .filter((_, index) => startOf(one, index) !== startOf(other, index))
    .map(({ name }) => name);
};

export const areAlike = (one: Format, other: Format) =>
  one.bits === other.bits && movedFields(one, other).length === 0;

/** The two have the same fields, and `chosen` says which one the rest of the page uses. */
export function rulesFigure(both: [Format, Format], chosen: number, whole: bigint): FormatFigure {
  const own = both[chosen];
  const values = own.fields.map((field) => readField(whole, field));
  const rowBits = Math.max(...both.map(({ bits }) => bits)) <= 512 ? 32 : 64;
  const titles = ['System V (gcc, clang)', 'Microsoft'];
  const wholes = both.map((format) => packFields(format, values));
  const blocks = both.map(
    (format, index): WordBlock =>
      wordBlock(format, wholes[index], {
        caption: `${titles[index]}: ${counted(format.bits / 8, 'byte')}, ${counted(paddingOf(format), 'bit')} in holes`,
        rowBits,
        isTopFirst: format.byteOrder === 'big',
        isBeside: index > 0 && sum(both, ({ bits }) => Math.ceil(bits / rowBits)) > MAX_STACKED_ROWS,
        swatch: undefined,
      }),
  );
  const moved = movedFields(...both);
  const sizes = `System V takes ${counted(both[0].bits / 8, 'byte')}, and Microsoft ${both[1].bits / 8}.`;
  const differs =
    moved.length > 0
      ? `${listed(moved, 3)} ${moved.length === 1 ? 'lies' : 'lie'} in another place`
      : 'only the padding at the end differs';
  return {
    kind: 'format',
    title: 'The struct under both rules',
    fields: fieldViews(own, whole),
    blocks,
    steps: [
      {
        sentence: `The rules disagree: ${differs}. ${sizes} Microsoft keeps a whole unit of a bit field’s type, and shares it only among types of one size.`,
      },
    ],
    tables: both.map((format, index) => fieldTable(format, wholes[index], titles[index])),
    editable: { block: chosen, format: own, canDrag: false },
  };
}
