import { sort } from 'd3-array';
import { type CellLook, stripShapes } from '../../drawing/bitRow.ts';
import { note, rectangle, text } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { type Box, CHARACTER_WIDTH, faded, type Shape } from '../../drawing/shapes.ts';
import { field, range, toBits } from '../../engine/bits/word.ts';
import { bitNumber } from '../../engine/subwords/format.ts';
import type { Rectangle } from '../data.ts';
import type { FieldBox, Swatch, WordBlock } from './data.ts';
import { boxLabels } from './labels.ts';
import {
  bandsOf,
  baseOf,
  boxOf,
  CAPTION_HEIGHT,
  type FormatLayout,
  type Placed,
  partsInRows,
  stripUnder,
} from './layout.ts';

/** A packed word: the numbers of its bits, a box for each field, and the bits under them. */

const NUMBER_SIZE = 11;
/** For a caption and a ruler in one line. */
const WIDTH_FOR_BOTH = 600;
const DIMMED = 0.35;

/** `reached` is the last step that has ended. */
export interface Scene {
  reached: number;
  /** The field that the step is about. */
  focus?: number;
  pointed?: number;
}

export function boxIn({ left, top, width, height }: Rectangle, style: Partial<Box>): Box {
  return rectangle(left, top, left + width, top + height, style);
}

export function captionOf({ left, top }: Placed, caption: string, above = 0): Shape[] {
  return caption
    ? [text(left, top - above - CAPTION_HEIGHT / 2, caption, 13, { anchor: 'start', isBold: true })]
    : [];
}

/** The numbers of a box's end bits, as far as they fit. */
function endNumbers(word: Placed<WordBlock>, part: FieldBox, magnification: number): Shape[] {
  const { left, top, width } = boxOf(word, part);
  const size = NUMBER_SIZE / Math.max(1, magnification);
  const [high, low] = [part.offset + part.bits - 1, part.offset].map((offset) =>
    String(
      word.block.rowNames === 'word' || word.block.rowNames === 'plane'
        ? offset % word.columns
        : bitNumber(word.block, offset),
    ),
  );
  const lengthOf = (digits: string) => digits.length * size * CHARACTER_WIDTH;
  const label = (x: number, digits: string) =>
    text(x, top - 8, digits, size, { fill: 'muted', isMono: true });
  const inset = (digits: string) => Math.max(word.pitch, lengthOf(digits) + 6) / 2;
  if (part.bits > 1 && width >= lengthOf(high + low) + 14)
    return [label(left + inset(high), high), label(left + width - inset(low), low)];
  return part.bits === 1 && width >= lengthOf(low) + 3 ? [label(left + width / 2, low)] : [];
}

function fieldShapes(layout: FormatLayout, word: Placed<WordBlock>, own: FieldBox, scene: Scene): Shape[] {
  const { block } = word;
  const isPadding = own.field === undefined;
  const hue = own.field === undefined ? undefined : layout.figure.fields[own.field].hue;
  const { fill, wire } = originColours(hue);
  const hasBits = (own.bitsAt ?? 0) <= scene.reached;
  const hasText = (own.textAt ?? 0) <= scene.reached;
  const isFilled = !isPadding && hasBits && hasText;
  const isMarked = !isPadding && own.field === (scene.pointed ?? scene.focus);
  const parts = partsInRows(word, own);
  const widest = parts.reduce((best, part) => (part.bits >= best.bits ? part : best));
  const shapes = parts.flatMap((part) => {
    const box = boxOf(word, part);
    const inset = Math.min(1.5, word.pitch * 0.05);
    const outline = boxIn(
      { ...box, left: box.left + inset, width: box.width - 2 * inset },
      {
        radius: Math.min(6, box.width / 5, box.height / 4),
        bit: own.field,
        isDashed: isPadding,
        fill: isFilled ? fill : 'paper',
        stroke: own.isWrong ? 'danger' : isMarked ? 'ink' : isPadding ? 'edge' : wire,
        strokeWidth: own.isWrong || isMarked ? 2.5 : 1.3,
      },
    );
    const value = part === widest && own.text !== undefined ? (hasText ? own.text : '') : undefined;
    const ink = isFilled ? TOKEN_INK : isPadding ? 'muted' : 'ink';
    const isTooNarrow = isPadding && box.width < 8 * own.label.length;
    // Where a word has no row of bits, a label that comes later is the bit itself.
    const labels =
      isTooNarrow || (block.hasNoValue && !hasBits)
        ? []
        : boxLabels(box, { ...own, text: value }, ink, layout.magnification);
    const strip = stripUnder(word, part, layout.magnification);
    const digits = toBits(hasBits ? field(block.value, part.offset, part.bits) : 0n, part.bits);
    const cells = Array.from(digits, (digit) => ({ text: String(digit), hue }));
    const waiting: CellLook = block.startsAtZero ? 'quiet' : 'pending';
    const look: CellLook = hasBits
      ? isPadding
        ? 'unused'
        : hue === undefined
          ? 'signal'
          : 'solid'
      : waiting;
    return [
      outline,
      ...labels,
      ...(strip ? stripShapes(strip, cells, () => look) : []),
      ...(bandsOf(word).numbers > 0 ? endNumbers(word, part, layout.magnification) : []),
    ];
  });
  return faded(shapes, scene.pointed === undefined || isMarked ? 1 : DIMMED);
}

/** Rows with no room for numbers still say which way their bits count. */
function rulerOf(word: Placed<WordBlock>): Shape[] {
  const { block, right, top, columns } = word;
  const base = baseOf(word, 0);
  const [high, low] = [base + columns - 1, base].map((offset) => bitNumber(block, offset));
  return [note(right, top - 9, `The first row is bits ${high} to ${low}, from the left.`, 'end', 11)];
}

function rowName(word: Placed<WordBlock>, row: number): string {
  const { rowNames, bits } = word.block;
  const base = baseOf(word, row);
  if (rowNames === 'word' || rowNames === 'plane') return `${rowNames} ${base / word.columns}`;
  return `byte ${rowNames === 'big' ? Math.ceil(bits / 8) - (base + word.columns) / 8 : base / 8}`;
}

function swatchShapes({ colour, opacity }: Swatch, place: Rectangle): Shape[] {
  const half = { width: place.width / 2, height: place.height / 2 };
  // A chequer shows through a colour that is not opaque.
  const chequer = range(2).map((index) =>
    boxIn(
      { ...half, left: place.left + index * half.width, top: place.top + index * half.height },
      { fill: '#b8b8c0' },
    ),
  );
  return [
    ...(opacity < 1 ? [boxIn(place, { fill: '#ffffff' }), ...chequer] : []),
    boxIn(place, { fill: colour, opacity }),
    boxIn(place, { stroke: 'edge' }),
  ];
}

export function wordShapes(layout: FormatLayout, word: Placed<WordBlock>, scene: Scene): Shape[] {
  const { block, top, right, rowHeight, rows } = word;
  const { numbers, box } = bandsOf(word);
  const names = range(rows > 1 && !layout.isNarrow && rowHeight >= 12 ? rows : 0).map((row) =>
    note(word.left - 6, top + row * rowHeight + numbers + box / 2, rowName(word, row), 'end', 11),
  );
  const ruler =
    numbers > 0 || (block.caption !== '' && word.right - word.left < WIDTH_FOR_BOTH) ? [] : rulerOf(word);
  const { swatch } = block;
  const isUnder = layout.figure.isToScale && block !== layout.figure.blocks[0];
  const isShown = swatch && (swatch.shownAt ?? 0) <= scene.reached;
  const place = layout.isNarrow
    ? { left: right - 60, top: top - CAPTION_HEIGHT, width: 60, height: 18 }
    : { left: right + 16, top: top + numbers, width: 72, height: Math.max(30, box) };
  const colour = isShown
    ? [
        ...swatchShapes(swatch, place),
        ...(layout.isNarrow
          ? []
          : [
              text(place.left + 36, place.top + place.height + 12, swatch.colour.toUpperCase(), 12, {
                fill: 'muted',
                isMono: true,
              }),
            ]),
      ]
    : [];
  const fields = block.boxes.flatMap((own) => fieldShapes(layout, word, own, scene));
  return [
    ...captionOf(word, block.caption, isUnder ? -(rows * rowHeight + CAPTION_HEIGHT) : 0),
    ...names,
    ...ruler,
    ...sort(fields, ({ kind }) => kind === 'label'),
    ...colour,
  ];
}
