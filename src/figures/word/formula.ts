import type { Strip } from '../../drawing/bitRow.ts';
import { note, rectangle, text } from '../../drawing/marks.ts';
import { faded, type Shape } from '../../drawing/shapes.ts';
import { within } from '../../ui/controls/within.ts';
import { compactBits } from './bits.ts';
import type { FormulaLine } from './data.ts';
import { CODE_SIZE, type FormulaPlace, type WordLayout } from './layout.ts';
import { paddingOf } from './rows.ts';

/** The SWAR formula, with the value of each line under the lanes. Step k is at line k − 1. */

/** The lines that are in view, and the middle of each. If not all fit, they follow the step. */
export function linesInView({ lines, top, rowHeight, shown }: FormulaPlace, step: number) {
  const first = within(step - Math.ceil(shown / 2), 0, lines.length - shown);
  return lines
    .slice(first, first + shown)
    .map((line, row) => ({ line, index: first + row, y: top + (row + 0.5) * rowHeight }));
}

function lineShapes(layout: WordLayout, place: FormulaPlace, line: FormulaLine, y: number): Shape[] {
  const { view, isNarrow, left } = layout;
  const [word] = view.operands;
  // On a phone the code stands over its value.
  const [codeY, middle, height] = isNarrow ? [y - 8, y + 7, 15] : [y, y, Math.min(22, place.rowHeight - 3)];
  const strip: Strip = { ...layout.rows.a.bits, middle, height };
  return [
    text(isNarrow ? left : place.left + 8, codeY, line.code, isNarrow ? 11 : CODE_SIZE, {
      anchor: 'start',
      isMono: true,
      fill: line.isMask ? 'muted' : 'ink',
      isBold: !line.isMask,
    }),
    ...word.cells.flatMap((cell) => compactBits(strip, line.value, cell, line.isMask ? undefined : cell.hue)),
    ...paddingOf(word).flatMap((span) => compactBits(strip, line.value, span)),
  ];
}

export function formulaShapes(
  layout: WordLayout,
  place: FormulaPlace,
  step: number,
  pointed?: number,
): Shape[] {
  const { lines, left, rowHeight, shown, top } = place;
  const rows = linesInView(place, step);
  const lit = rows.filter(({ index }) => index === (pointed ?? step - 1));
  const part = `Lines ${rows[0].index + 1} to ${rows[0].index + shown} of ${lines.length}. Step to see the others.`;
  return [
    ...lit.map(({ y }) =>
      rectangle(left, y - rowHeight / 2, layout.right + 5, y + rowHeight / 2, {
        fill: 'sunken',
        stroke: 'accent',
        strokeWidth: 1.5,
        radius: 5,
      }),
    ),
    ...rows.flatMap(({ line, index, y }) =>
      faded(lineShapes(layout, place, line, y), step > 0 && index >= step && index !== pointed ? 0.35 : 1),
    ),
    ...(shown < lines.length ? [note(left + 8, top + shown * rowHeight + 8, part, 'start', 11)] : []),
  ];
}
