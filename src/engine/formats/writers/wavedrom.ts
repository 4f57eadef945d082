import { range } from '../../bits/word.ts';
import { typeText, valueText } from '../../subwords/fieldValues.ts';
import { type Format, isWhole, pieceName, type Segment, segmentsOf } from '../../subwords/format.ts';
import { isMisleading } from '../readers/boxes.ts';
import { MARKUP, WORD_JOINER } from '../readers/wavedrom.ts';

/** WaveDrom draws a number as its bits, but shifts it as 32 bits to do so. */
const WIDEST_CONSTANT = 32;
const LANE_BITS = 32;

const asText = (name: string) => name.replace(MARKUP, `<${WORD_JOINER}$1`);

function entryOf({ fields }: Format, segment: Segment): object {
  const { bits } = segment;
  if (segment.field === undefined) return { bits };
  const field = fields[segment.field];
  const { type, isSigned } = field;
  if (type.kind === 'constant' && isWhole(field) && bits <= WIDEST_CONSTANT)
    return { bits, name: Number(type.value), attr: asText(field.name), literal: true };
  const isLiteral = isWhole(field) && (isMisleading(field.name) || field.name !== field.name.trim());
  const attr = type.kind === 'constant' ? valueText(field, type.value) : typeText(field);
  return {
    bits,
    name: asText(pieceName(field, segment)),
    ...((type.kind !== 'integer' || isSigned) && { attr }),
    ...(isLiteral && { literal: true }),
  };
}

/** WaveDrom's `reg` JSON. Types are shown under their fields, as text. */
export function formatAsWaveDrom(format: Format): string {
  const { bits } = format;
  const entries = segmentsOf(format).map((segment) => `    ${JSON.stringify(entryOf(format, segment))}`);
  // Its lanes must all have the same width.
  const lanes =
    range(Math.ceil(bits / 8) + 1).find((count) => bits % count === 0 && bits / count <= LANE_BITS) ?? 1;
  return `{\n  "reg": [\n${entries.reverse().join(',\n')}\n  ],\n  "config": ${JSON.stringify({ bits, lanes })}\n}\n`;
}
