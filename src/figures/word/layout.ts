import type { Strip } from '../../drawing/bitRow.ts';
import type { Viewport } from '../../drawing/data.ts';
import type { Axis } from '../../drawing/numberLine.ts';
import type { Span } from '../../engine/subwords/layout.ts';
import type { RowName, WordLanes } from './data.ts';

const WIDEST_BIT = 46;
const [NARROW, SHORT] = [640, 400];

export interface RowPlace {
  values: Strip;
  bits: Strip;
  top: number;
  bottom: number;
}

export interface WordLayout {
  view: WordLanes;
  isNarrow: boolean;
  hasMemory: boolean;
  left: number;
  right: number;
  pitch: number;
  rulerY: number;
  rows: Record<RowName, RowPlace>;
  /** The space between the operands and the result. */
  gap: { top: number; bottom: number };
  legendY: number;
  line: Axis & { titleY: number };
  memory: { left: number; right: number; top: number; rowHeight: number };
}

/** The edge between a bit and the one on its right. */
export function edgeOf({ right, pitch }: WordLayout, bit: number): number {
  return right - bit * pitch;
}

export function middleOf(layout: WordLayout, { from, bits }: Span): number {
  return edgeOf(layout, from + bits / 2);
}

export function layOutWord(view: WordLanes, { width, height, zoom, scale }: Viewport): WordLayout {
  const isNarrow = width < NARROW;
  const [gutter, margin] = isNarrow ? [30, 10] : [92, 28];
  const pitch = Math.min(WIDEST_BIT, (width - gutter - margin) / view.width);
  const right = (width - margin + gutter + pitch * view.width) / 2;
  const hasLine = view.descriptions.some(({ line }) => line);
  const gapSize = view.moves ? (hasLine ? 76 : 120) : view.carries ? 62 : 30;
  // Where the number line and the memory cannot both fit, the line tells more.
  const hasMemory = !(isNarrow && hasLine && height < SHORT);
  const footSize = isNarrow && hasLine && hasMemory ? 235 : 150;
  const preferred = 50 + 68 * (view.operands.length + 1) + gapSize + 52 + footSize;
  const unit = Math.min(1.2, height / preferred);

  let y = Math.max(0, height - preferred * unit) / 2;
  const take = (size: number) => {
    y += size * unit;
    return y - (size * unit) / 2;
  };
  function row(valuesOnTop: boolean): RowPlace {
    const top = y;
    const strip = (size: number): Strip => ({
      right,
      pitch,
      middle: take(size + 3),
      height: size * unit,
      magnification: zoom * scale,
    });
    const [first, second] = valuesOnTop ? [strip(32), strip(23)] : [strip(23), strip(32)];
    const place = {
      values: valuesOnTop ? first : second,
      bits: valuesOnTop ? second : first,
      top,
      bottom: y,
    };
    take(7);
    return place;
  }

  const rulerY = take(50) + 9 * unit;
  const a = row(true);
  const b = view.operands.length > 1 ? row(true) : a;
  take(gapSize);
  const result = row(false);
  const legendY = take(52) + 8 * unit;
  const split = hasLine && !isNarrow ? width * 0.56 : 0;
  const line = {
    left: isNarrow ? 8 : 24,
    right: isNarrow ? width - 8 : split - 24,
    titleY: y + 12 * unit,
    // The labels over the line do not shrink with the rest.
    y: y + 12 * unit + Math.max(64 * unit, 50),
  };
  if (hasLine && isNarrow) take(118);
  const memoryLeft = split || (isNarrow ? 8 : width * 0.25);
  return {
    view,
    isNarrow,
    hasMemory,
    left: right - pitch * view.width,
    right,
    pitch,
    rulerY,
    rows: { a, b, result },
    gap: { top: b.bottom, bottom: result.top },
    legendY,
    line,
    memory: {
      left: memoryLeft,
      right: split || isNarrow ? width - 46 : width * 0.75,
      top: y + 12 * unit,
      rowHeight: 34 * unit,
    },
  };
}
