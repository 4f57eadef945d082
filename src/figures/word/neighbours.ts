import { across, arrow, dot, down, hop, note, stroked, text } from '../../drawing/marks.ts';
import type { Axis } from '../../drawing/numberLine.ts';
import { originColours } from '../../drawing/paint.ts';
import { CHARACTER_WIDTH, type Shape } from '../../drawing/shapes.ts';
import type { Neighbours } from '../../engine/lanes/options.ts';
import { within } from '../../ui/controls/within.ts';

/** An exact answer between two floats, and its way to the one that is kept. */

export function neighboursTitle({ exact, isTooLarge }: Neighbours): string {
  if (isTooLarge) return 'the exact answer is out of range';
  return exact ? 'the exact answer lies between two floats' : 'the answer is exact';
}

export function neighbourShapes(axis: Axis, neighbours: Neighbours, hue?: number): Shape[] {
  const { ends, kept, exact, isTooLarge } = neighbours;
  const { left, right, y } = axis;
  const { fill, wire } = originColours(hue);
  const placeOf = (share: number) => left + (right - left) * (0.2 + 0.6 * share);
  const label = (x: number, words: string, height: number, style: object) => {
    const half = (words.length * 12 * CHARACTER_WIDTH) / 2;
    return text(within(x, left + half, right - half), height, words, 12, { isMono: true, ...style });
  };
  const shapes = [
    stroked([across(y, left, right)], 'edge', 1, { isDashed: true }),
    stroked(
      [0, 1].map((end) => down(placeOf(end), y - 7, y + 7)),
      'ink',
      2,
    ),
    ...ends.map((words, end) =>
      label(placeOf(end), words, y + 20, end === kept ? { isBold: true } : { fill: 'muted' }),
    ),
    dot({ x: placeOf(kept), y }, 8, fill, wire),
  ];
  if (!exact) return [...shapes, note(placeOf(1 - kept), y - 18, 'the next float', 'middle', 11)];
  const [from, to] = [placeOf(exact.share), placeOf(kept)];
  const paint = isTooLarge ? 'danger' : 'accent';
  return [
    ...shapes,
    ...(isTooLarge ? [] : [stroked([down(placeOf(0.5), y - 4, y + 4)], 'edge')]),
    dot({ x: from, y }, 4.5, 'paper', paint),
    label(from, exact.text, y - 34, { fill: paint }),
    ...(Math.abs(from - to) > 14
      ? [stroked(arrow(hop({ x: from, y: y - 8 }, { x: to, y: y - 10 }, 13)), paint, 1.8)]
      : []),
  ];
}
