import { sort } from 'd3-array';
import { type CellLook, type Strip, stripShapes } from '../../drawing/bitRow.ts';
import { rectangle, text } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { CHARACTER_WIDTH, READABLE_TEXT, type Shape } from '../../drawing/shapes.ts';
import { hexDigits, toBits } from '../../engine/bits/word.ts';
import { floatIn } from '../../engine/subwords/lanes.ts';
import { laneOf, type Span, withLane } from '../../engine/subwords/layout.ts';
import type { LaneCell } from './data.ts';

/** The bits of one lane, in as much detail as there is room for. */

export type BitDetail = 'cells' | 'digits' | 'hex';

/** In screen pixels for each bit. */
const [ROOM_FOR_A_CELL, ROOM_FOR_A_DIGIT] = [10, 6.8];
const BLANK = '\u00a0';

export function detailAt(pixels: number): BitDetail {
  if (pixels >= ROOM_FOR_A_CELL) return 'cells';
  return pixels >= ROOM_FOR_A_DIGIT ? 'digits' : 'hex';
}

/** Whether a text can be read in some room, at this zoom. */
export function isReadable(words: string, room: number, magnification: number): boolean {
  return words.length * CHARACTER_WIDTH * READABLE_TEXT <= room * magnification;
}

export function spanBox({ right, pitch, middle, height }: Strip, { from, bits }: Span, inset = 0) {
  const [upper, lower] = [middle - height / 2, middle + height / 2];
  return rectangle(right - (from + bits) * pitch + inset, upper, right - from * pitch - inset, lower, {});
}

/** One box, in which the ones are filled, or else the bits in `part`. It has hex digits where binary ones do not fit. */
export function compactBits(strip: Strip, word: bigint, span: Span, hue?: number, part?: Span): Shape[] {
  const { pitch, middle, height, magnification } = strip;
  const value = laneOf(word, span);
  const colours = originColours(hue);
  const frame = { ...spanBox(strip, span, Math.min(1, pitch / 4)), radius: 3 };
  const hex = hexDigits(value, span.bits);
  const size = Math.min(13, Math.max(height * 0.62, READABLE_TEXT));
  const sizeIn = (room: number) => Math.min(size, room / CHARACTER_WIDTH);
  const hasDigits = detailAt(pitch * magnification) !== 'hex';
  if (!hasDigits && isReadable(hex, frame.width - 2, magnification))
    return [
      { ...frame, fill: 'paper', stroke: colours.wire },
      text(frame.centre.x, middle, hex, sizeIn((frame.width - 2) / hex.length), { isMono: true }),
    ];

  const digits = value.toString(2).padStart(span.bits, '0');
  const filled = (part ? laneOf(withLane(0n, part, -1n), span) : value).toString(2).padStart(span.bits, '0');
  const runs = Array.from(filled.matchAll(/1+/g), ({ index, 0: { length } }) => ({
    ...spanBox(strip, { from: span.from + span.bits - index - length, bits: length }),
    fill: colours.fill,
  }));
  const first = strip.right - (span.from + span.bits - 0.5) * pitch;
  const labels = (hasDigits ? ['0', '1'] : [])
    .filter((state) => filled.includes(state))
    .map((state) =>
      text(
        first,
        middle,
        Array.from(digits, (digit, at) => (filled[at] === state ? digit : BLANK)).join(''),
        sizeIn(pitch),
        {
          isMono: true,
          pitch,
          fill: state === '1' ? TOKEN_INK : 'muted',
          isBold: state === '1',
        },
      ),
    );
  return [{ ...frame, fill: 'paper' }, ...runs, { ...frame, stroke: colours.wire }, ...labels];
}

/** The looks of a lane's bits, from the right: how many, and which. */
function looksOf(cell: LaneCell): [count: number, look: CellLook][] {
  const { bits, used, extended, isSigned } = cell;
  const float = floatIn(cell);
  if (float)
    return [
      [float.fractionBits, 'outline'],
      [bits - float.fractionBits - 1, 'solid'],
      [1, 'outline'],
    ];
  if (extended && isSigned)
    return [
      [extended, 'solid'],
      [bits - extended, 'traced'],
    ];
  const needed = extended ?? used;
  return [
    [needed, 'solid'],
    [bits - needed, 'unused'],
  ];
}

function cellsOf(strip: Strip, word: bigint, span: Span, look: CellLook, hue?: number): Shape[] {
  const digits = Array.from(toBits(laneOf(word, span), span.bits), (bit) => ({ text: String(bit), hue }));
  const fontSize = Math.min(strip.height * 0.62, strip.pitch * 1.15);
  const part = { ...strip, right: strip.right - span.from * strip.pitch, fontSize };
  return sort(
    stripShapes(part, digits, () => look),
    ({ kind }) => kind === 'label',
  );
}

export function laneBits(strip: Strip, word: bigint, cell: LaneCell): Shape[] {
  const detail = detailAt(strip.pitch * strip.magnification);
  let from = cell.from;
  const parts = looksOf(cell).map(([bits, look]) => {
    from += bits;
    return { from: from - bits, bits, look };
  });
  if (detail === 'cells') return parts.flatMap((part) => cellsOf(strip, word, part, part.look, cell.hue));
  const hasParts = detail === 'digits' && (floatIn(cell) || cell.extended);
  return compactBits(
    strip,
    word,
    cell,
    cell.hue,
    hasParts ? parts.find(({ look }) => look === 'solid') : undefined,
  );
}

export function paddingBits(strip: Strip, word: bigint, span: Span): Shape[] {
  const hasCells = detailAt(strip.pitch * strip.magnification) === 'cells';
  return hasCells ? cellsOf(strip, word, span, 'quiet') : compactBits(strip, word, span);
}
