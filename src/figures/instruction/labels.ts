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

/** A word's name. Under it, or after the row where that is too low, stands its role, its type or the bits of this fold. */
export function nameShapes(place: SlicePlace, gutter: number, role?: string): Shape[] {
  const { word, cells, bits, firstBit, bitCount } = place;
  const isFold = bitCount < word.bits.length;
  const x = cells.right - bits.pitch * bitCount - (word.addresses ? 14 : 8);
  const name = isFold && word.addresses ? 'memory' : word.name;
  const range = isFold && !word.addresses ? `${firstBit + bitCount - 1}:${firstBit}` : undefined;
  const small = { fill: 'muted', isMono: true } as const;
  const isTall = cells.height + (bits === cells ? 4 : bits.height) >= TWO_LINES - 2;
  const below = isTall ? (range ?? role ?? (word.isControl ? 'control' : undefined)) : undefined;
  const y = cells.middle - (below ? 6 : 0);
  const label = nameLabel(name, { x, y }, gutter - 16);
  return [
    below ? { ...label, size: Math.min(label.size, 12) } : label,
    ...(below
      ? [text(x, y + 12.5, below, sizeToFit(below, gutter - 8, READABLE_TEXT), { ...small, anchor: 'end' })]
      : []),
    ...(word.type
      ? [
          text(cells.right + (word.addresses ? 12 : 5), cells.middle, word.type, READABLE_TEXT, {
            ...small,
            anchor: 'start',
          }),
        ]
      : []),
  ];
}
