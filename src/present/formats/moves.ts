import { binaryDigits, field as bitsAt, ones, toBits } from '../../engine/bits/word.ts';
import type { Format, FormatField, Segment } from '../../engine/subwords/format.ts';
import type { FieldBox, Flight } from '../../figures/format/data.ts';

/** One shift and one mask: the part of a field that lies in one word. */
export interface Move {
  index: number;
  field: FormatField;
  segment: Segment;
  box: FieldBox;
  /** Where its bits lie in the word, and in a register that holds the value. */
  inWord: number;
  inValue: number;
  /** How far a value that is wider than a register was shifted down, to bring these bits into one. */
  skipped: number;
  mask: bigint;
}

/** The moves of each field, from its most significant bits. */
export function movesOf(
  format: Format,
  segments: Segment[],
  boxes: FieldBox[],
  wordBits: number,
  origin: number,
): Move[][] {
  const moves: Move[][] = format.fields.map(() => []);
  for (const [at, segment] of segments.entries()) {
    const { field: index, offset, bits, from } = segment;
    if (index === undefined) continue;
    const field = format.fields[index];
    const skipped = field.bits > wordBits ? from : 0;
    const [inWord, inValue] = [(offset - origin) % wordBits, from - skipped];
    moves[index].push({
      index,
      field,
      segment,
      box: boxes[at],
      inWord,
      inValue,
      skipped,
      mask: ones(bits) << BigInt(inValue),
    });
  }
  return moves.map((own) => own.sort((one, other) => other.segment.from - one.segment.from));
}

export function flightOf(
  { index, segment }: Move,
  value: bigint,
  from: Flight['from'],
  to: Flight['to'],
): Flight {
  const { bits } = segment;
  return {
    from,
    to,
    bits,
    field: index,
    text: binaryDigits(toBits(bitsAt(value, segment.from, bits), bits)),
  };
}

export const shiftText = (left: number) => (left < 0 ? `>> ${-left}` : `<< ${left}`);
export const shiftWords = (left: number) => `${left < 0 ? 'right' : 'left'} by ${Math.abs(left)}`;
