import { note, text } from '../../drawing/marks.ts';
import type { Shape } from '../../drawing/shapes.ts';
import { floatIn } from '../../engine/subwords/lanes.ts';
import { detailAt } from './bits.ts';
import type { WordLayout } from './layout.ts';

/** What the looks of the bits mean: in full, and for a phone. */
function legendOf({ view, pitch, magnification }: WordLayout): [string, string] {
  const detail = detailAt(pitch * magnification);
  const extended = view.result?.cells.filter((cell) => cell.extended) ?? [];
  if (detail === 'hex')
    return ['Each lane’s bits are in hex. Zoom in to see and flip single bits.', 'Zoom in for single bits'];
  if (extended.some(({ isSigned }) => isSigned))
    return ['An arrow copies a sign bit into the new bits of its lane.', 'Arrows copy the sign bit'];
  if (view.lanes.some(floatIn))
    return [
      'A float’s bits are its sign, its exponent (filled) and its fraction.',
      'Floats: sign, exponent, fraction',
    ];
  if (extended.length > 0)
    return ['The result’s bits with no colour are the new zeros.', 'Empty bits are new zeros'];
  return detail === 'digits'
    ? ['Filled bits are 1.', 'Filled bits are 1']
    : ['Dashed bits are wasted: the value would fit without them.', 'Dashed bits are wasted'];
}

export function legendShapes(layout: WordLayout): Shape[] {
  const { view, left, right, pitch, legendY, gap, isNarrow, formula } = layout;
  const between = view.carries ? `${view.symbol} ${isNarrow ? '' : view.carries.word}` : view.symbol;
  const [full, short] = legendOf(layout);
  const { width } = view.result ?? view;
  const start = right - width * pitch;
  const hasSymbol = !formula && !(isNarrow && between.length > 3);
  const style = { anchor: 'end', fill: 'accent', isBold: true } as const;
  return [
    note(start, legendY, `bit ${width - 1}`, 'start', 11),
    note(right, legendY, 'bit 0', 'end', 11),
    ...(right - start > 250
      ? [note((start + right) / 2, legendY, right - start < 480 ? short : full, 'middle', 11)]
      : []),
    ...(hasSymbol ? [text(left - 12, (gap.top + gap.bottom) / 2 - 4, between.trim(), 14, style)] : []),
  ];
}
