import type { Strip } from '../../drawing/bitRow.ts';
import type { Viewport } from '../../drawing/data.ts';
import type { Axis } from '../../drawing/numberLine.ts';
import { CHARACTER_WIDTH } from '../../drawing/shapes.ts';
import type { RowName } from '../../engine/lanes/options.ts';
import type { Span } from '../../engine/subwords/layout.ts';
import type { FormulaLine, WordFigure, WordLanes } from './data.ts';

const WIDEST_BIT = 46;
const [NARROW, SHORT] = [640, 400];
export const CODE_SIZE = 12.5;
/** The memory's bytes are drawn only up to this width. */
const WIDEST_STORED = 128;

export interface RowPlace {
  values: Strip;
  bits: Strip;
  top: number;
  bottom: number;
}

export interface FormulaPlace {
  lines: FormulaLine[];
  /** How many of them fit. */
  shown: number;
  left: number;
  top: number;
  rowHeight: number;
}

export interface WordLayout {
  view: WordLanes;
  isNarrow: boolean;
  hasLine: boolean;
  hasMemory: boolean;
  left: number;
  right: number;
  pitch: number;
  /** Screen pixels to each of the picture's. */
  magnification: number;
  formula?: FormulaPlace;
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

/** The rows of a formula share `room`. If not all fit, some of it is kept for saying so. */
function formulaRows(count: number, room: number, isNarrow: boolean) {
  const [lowest, highest] = isNarrow ? [32, 34] : [18, 30];
  const fits = count * lowest <= room;
  const shown = fits ? count : Math.min(count, Math.max(1, Math.floor((room - 16) / lowest)));
  const rowHeight = fits ? Math.min(highest, room / count) : lowest;
  return { shown, rowHeight, height: shown * rowHeight + (fits ? 6 : 22) };
}

export function layOutWord(
  { view, formula, hidesLine, hidesMemory }: WordFigure,
  { width, height, zoom, scale }: Viewport,
): WordLayout {
  const isNarrow = width < NARROW;
  const codeRoom = Math.max(
    0,
    ...(formula ?? []).map(({ code }) => 34 + code.length * CODE_SIZE * CHARACTER_WIDTH),
  );
  const gutter = isNarrow ? 30 : Math.max(92, codeRoom);
  const swatchRoom = view.operands[0].colour ? (isNarrow ? 18 : 52) : 0;
  // The zoom buttons are beside the result when a formula fills the height.
  const margin = swatchRoom + (formula || (hidesLine && !isNarrow) ? 44 : isNarrow ? 10 : 28);
  const bits = Math.max(view.width, view.result?.width ?? 0);
  const pitch = Math.min(WIDEST_BIT, (width - gutter - margin) / bits);
  const right = (width - margin + gutter + pitch * bits) / 2;
  const hasLine =
    !formula && !hidesLine && view.descriptions.some(({ line, neighbours }) => line ?? neighbours);
  // Where the number line and the memory cannot both fit, the line tells more.
  const hasMemory =
    !formula &&
    !hidesMemory &&
    bits <= (isNarrow ? 64 : WIDEST_STORED) &&
    !(isNarrow && hasLine && height < SHORT);
  const footSize = isNarrow && hasLine && hasMemory ? 235 : hasLine || hasMemory ? 150 : 0;
  const legendSize = formula ? 40 : 52;
  const wordsSize = 52 + 68 * (view.operands.length + 1) + legendSize;
  const plainGap = view.moves ? (hasLine ? 76 : 120) : view.carries ? 62 : 30;
  const unit = formula
    ? Math.max(0.8, Math.min(1, height / (wordsSize + 24 * formula.length)))
    : Math.min(1.2, height / (wordsSize + plainGap + footSize));
  const lines = formula && {
    lines: formula,
    ...formulaRows(formula.length, height - wordsSize * unit - 6, isNarrow),
  };
  const gapSize = lines ? lines.height / unit : plainGap;
  const preferred = wordsSize + gapSize + footSize;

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

  const rulerY = take(52) + 11 * unit;
  const a = row(true);
  const b = view.operands.length > 1 ? row(true) : a;
  const gapTop = y;
  take(gapSize);
  const result = row(false);
  const legendY = take(legendSize) + 8 * unit;
  const split = hasLine && hasMemory && !isNarrow ? width * (bits > 64 ? 0.48 : 0.56) : 0;
  const line = {
    left: isNarrow ? 8 : split ? 24 : width * 0.2,
    right: isNarrow ? width - 8 : split ? split - 24 : width * 0.8,
    titleY: y + 12 * unit,
    // The labels over the line do not shrink with the rest.
    y: y + 12 * unit + Math.max(64 * unit, 50),
  };
  if (hasLine && isNarrow) take(118);
  const memoryLeft = split || (isNarrow ? 8 : width * 0.25);
  return {
    view,
    isNarrow,
    hasLine,
    hasMemory,
    left: right - pitch * bits,
    right,
    pitch,
    magnification: zoom * scale,
    formula: lines && { ...lines, left: right - pitch * bits - gutter + 10, top: gapTop },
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
