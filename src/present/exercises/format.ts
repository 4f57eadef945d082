import type { FormatAttempt } from '../../engine/exercises/types.ts';
import { readField, segmentsOf } from '../../engine/subwords/format.ts';
import type { Block, FormatFigure } from '../../figures/format/data.ts';
import { boxesOf, bytesBlock, fieldViews, placeText, wordBlock } from '../formats/blocks.ts';

/** The layout with what is given, and once an answer is marked, the word that it stands for. */
export function formatFigure({
  format,
  whole,
  isUnpacking,
  isWordGiven,
  tried,
}: FormatAttempt): FormatFigure {
  const boxes = boxesOf(format, whole, segmentsOf(format)).map((box) =>
    isUnpacking ? { ...box, text: '?' } : box,
  );
  const layout = wordBlock(format, 0n, { boxes, hasNoValue: true, swatch: undefined });
  const isInMemory = isUnpacking && !isWordGiven;
  const blocks: Block[] = isInMemory ? [bytesBlock({ ...format, fields: [] }, whole), layout] : [layout];
  if (tried !== undefined) {
    const isWrong = (index = 0) => readField(tried ^ whole, format.fields[index]) !== 0n;
    const marked = boxesOf(format, tried, segmentsOf(format)).map((box) => ({
      ...box,
      isWrong: isWrong(box.field),
    }));
    blocks.splice(
      blocks.length - Number(isUnpacking),
      1,
      wordBlock(format, tried, { caption: 'Your answer', boxes: marked }),
    );
  }
  const rows = format.fields.map((field) => [
    field.name,
    placeText(format, field),
    field.isSigned ? 'signed' : 'unsigned',
  ]);
  return {
    kind: 'format',
    title: 'The format',
    fields: fieldViews(format, 0n).map((field) => ({ ...field, about: '' })),
    blocks,
    steps: [{ sentence: '' }],
    tables: [{ caption: 'The format', rows: [['Field', 'Place', 'Type'], ...rows] }],
  };
}
