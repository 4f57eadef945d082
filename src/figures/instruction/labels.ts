import { nameLabel } from '../../drawing/bitRow.ts';
import { sizeToFit, text } from '../../drawing/marks.ts';
import { LETTER_WIDTH, READABLE_TEXT, type Shape } from '../../drawing/shapes.ts';
import type { SlicePlace } from './layout.ts';

/** A line across the picture, shrunk if it is long. */
export function caption(width: number, y: number, words: string, largest: number, isMono: boolean): Shape {
  const size = isMono
    ? sizeToFit(words, width - 24, largest)
    : Math.min(largest, (width - 24) / (words.length * LETTER_WIDTH));
  return text(width / 2, y, words, size, { isMono, isBold: isMono });
}

const TWO_LINES = 26;

/** A word's name. Under it, if the row is tall enough, stand the bits of this fold, and its role or its type. */
export function nameShapes(place: SlicePlace, gutter: number, role?: string): Shape[] {
  const { word, cells, bits, firstBit, bitCount } = place;
  const isFold = bitCount < word.bits.length;
  const x = cells.right - bits.pitch * bitCount - (word.addresses ? 14 : 8);
  const name = isFold && word.addresses ? 'memory' : word.at ? word.name : (role ?? word.name);
  const range = isFold && !word.addresses ? `${firstBit + bitCount - 1}:${firstBit}` : undefined;
  const kind = word.type ?? (word.at && role) ?? (word.isControl && !range ? 'control' : undefined);
  const details = [range, kind].filter(Boolean).join(' ');
  const middle = (cells.middle * cells.height + bits.middle * bits.height) / (cells.height + bits.height);
  const isTall = cells.height + (bits === cells ? 4 : bits.height) >= TWO_LINES;
  const label = nameLabel(name, { x, y: cells.middle }, gutter - (word.addresses ? 20 : 14));
  if (!isTall && range) return [{ ...label, text: `${name} ${range}`, size: READABLE_TEXT }];
  if (!isTall || details === '') return [label];
  return [
    { ...label, at: { x, y: middle - 6 }, size: Math.min(label.size, 12.5) },
    text(x, middle + 7, details, sizeToFit(details, gutter - 10, READABLE_TEXT), {
      fill: 'muted',
      isMono: true,
      anchor: 'end',
    }),
  ];
}
