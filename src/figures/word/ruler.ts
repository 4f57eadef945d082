import { dot, down, note, stroked, text, through } from '../../drawing/marks.ts';
import { type Curve, READABLE_TEXT, type Shape } from '../../drawing/shapes.ts';
import { range } from '../../engine/bits/word.ts';
import { typeText } from '../../engine/subwords/fieldValues.ts';
import { boundariesOf, laneAround } from '../../engine/subwords/laneEdits.ts';
import type { Lane } from '../../engine/subwords/lanes.ts';
import { counted } from '../../engine/text/phrases.ts';
import { edgeOf, middleOf, type WordLayout } from './layout.ts';
import { paddingOf } from './rows.ts';

/** The lanes' captions, their boundaries, and the places for new ones. */

export const CAPTION_RISE = 20;
/** In screen pixels. Closer dots could not be told apart, so only every few bits has one. */
const DOT_SPACING = 7;
/** Of a character in the text face, as a share of the font size, with some to spare. */
const LETTER_WIDTH = 0.56;
const CHEVRON_ROOM = 14;

export function splitsOf({ view, pitch, magnification }: WordLayout): number[] {
  const stride = [1, 4].find((bits) => bits * pitch * magnification >= DOT_SPACING) ?? 8;
  return range(view.width).filter((bit) => bit % stride === 0 && laneAround(view.lanes, bit) >= 0);
}

/** From the fullest to the shortest. */
function captionsOf(lane: Lane, index: number): string[] {
  const { name, bits, type, isSigned } = lane;
  const title = name || `lane ${index}`;
  const isInteger = type.kind === 'integer';
  const full =
    type.kind === 'float' || type.kind === 'fixed'
      ? typeText(lane)
      : `${counted(bits, 'bit')}, ${typeText(lane)}`;
  const short = type.kind === 'float' ? type.float : `${isSigned ? 's' : 'u'}${bits}`;
  const typed =
    isInteger || type.kind === 'float' ? [`${title} · ${short}`, `${name || index} · ${short}`] : [];
  const cut = [12, 8, 5, 3, 2]
    .filter((length) => length < name.length)
    .map((length) => `${name.slice(0, length)}…`);
  return [`${title} · ${full}`, ...typed, title, ...cut, String(index)];
}

/** It opens a menu of types, which the small arrow shows. */
function captionShapes(layout: WordLayout, lane: Lane, index: number): Shape[] {
  const size = Math.max(READABLE_TEXT, 12 / layout.magnification) / Math.max(1, layout.magnification / 1.5);
  const room = lane.bits * layout.pitch - 2;
  const widthOf = (words: string) => words.length * size * LETTER_WIDTH;
  const captions = captionsOf(lane, index);
  const words = captions.find((each) => widthOf(each) + (each.includes(' · ') ? CHEVRON_ROOM : 0) <= room);
  // Numbers of one digit would run together where those of two do not fit.
  if (!words || (layout.view.lanes.length > 10 && widthOf('00') > room && !lane.name)) return [];
  const [x, y] = [middleOf(layout, lane), layout.rulerY - CAPTION_RISE];
  const style = { fill: lane.name ? 'ink' : 'muted', isBold: lane.name !== '' } as const;
  if (Math.max(40, widthOf(words) + CHEVRON_ROOM) > room) return [text(x, y, words, size, style)];
  const end = x + (widthOf(words) * 0.92 - CHEVRON_ROOM) / 2 + 2;
  const chevron = through([4, 7, 10].map((along) => ({ x: end + along, y: y + (along === 7 ? 2 : -1) })));
  return [text(end, y, words, size, { ...style, anchor: 'end' }), stroked([chevron], 'muted', 1.3)];
}

export function rulerShapes(layout: WordLayout): Shape[] {
  const { view, rulerY, pitch, rows, gap, formula } = layout;
  const boundaries = boundariesOf(view);
  const dividers = boundaries.flatMap(({ bit }): Curve[] => {
    const x = edgeOf(layout, bit);
    if (view.moves || !view.result) return [down(x, rulerY, gap.top)];
    return formula || view.carries?.open.includes(bit)
      ? [down(x, rulerY, gap.top), down(x, gap.bottom, rows.result.bottom)]
      : [down(x, rulerY, rows.result.bottom)];
  });
  const radius = Math.min(8, 4 + pitch / 4, Math.max(2, (view.width * pitch) / boundaries.length / 2.5));
  return [
    {
      kind: 'dots',
      centres: splitsOf(layout).map((bit) => ({ x: edgeOf(layout, bit), y: rulerY })),
      radius: Math.max(1.2, Math.min(2.2, pitch / 5)),
      fill: 'edge',
    },
    stroked(dividers, 'ink', Math.min(2, pitch / 5)),
    ...boundaries.map(({ bit, min, max }) =>
      dot({ x: edgeOf(layout, bit), y: rulerY }, radius, min < max ? 'accent' : 'edge'),
    ),
    ...view.lanes.flatMap((lane, index) => captionShapes(layout, lane, index)),
    ...paddingOf(view.operands[0])
      .filter(({ bits }) => bits * pitch > 50)
      .map((span) => note(middleOf(layout, span), rulerY - CAPTION_RISE, 'padding')),
  ];
}
