import { sum } from 'd3-array';
import {
  cellBox,
  cellCentre,
  endNumbers,
  nameLabel,
  type Strip,
  sCurve,
  stripShapes,
} from '../../drawing/bitRow.ts';
import type { Viewport } from '../../drawing/data.ts';
import { ring, stroked, text } from '../../drawing/marks.ts';
import { originColours } from '../../drawing/paint.ts';
import { CHARACTER_WIDTH, type Shape } from '../../drawing/shapes.ts';
import type { RegistersFigure } from './data.ts';

export const LINE_HEIGHT = 24;

export function layOutRegisters(
  { lines, rows, wires }: RegistersFigure,
  { width, height, zoom, scale }: Viewport,
): { strips: Strip[]; top: number } {
  const longestName = Math.max(...rows.map(({ name }) => name.length));
  const gutter = Math.min(width / 4, Math.max(width < 560 ? 52 : 96, 12 + 7 * longestName));
  const count = Math.max(...rows.map(({ cells }) => cells.length));
  const longestText = Math.max(...rows.flatMap(({ cells }) => cells.map(({ text }) => text.length)));
  const pitch = Math.min(count <= 4 || longestText > 6 ? 130 : 64, (width - gutter - 42) / count);
  // Rows of different kinds, and rows with wires between them, stand farther apart.
  const gaps = rows.map((row, index) => {
    if (wires.some(({ result }) => result === index)) return 2.2;
    return index === 0 || row.look === rows[index - 1].look ? 0.2 : 0.6;
  });
  const head = LINE_HEIGHT * lines.length + 8;
  const units = sum(gaps, (gap) => gap + 1);
  const unit = Math.min(46, Math.max(26, 1.8 * pitch), (height - head - 30) / units);
  const top = (height - head - 24 - unit * units) / 2;
  let y = top + head;
  const strips = gaps.map((gap) => {
    y += (gap + 1) * unit;
    return {
      right: (width - 42 + gutter + pitch * count) / 2,
      middle: y - unit / 2,
      pitch,
      height: unit,
      magnification: zoom * scale,
    };
  });
  return { strips, top };
}

export function registerShapes(
  figure: RegistersFigure,
  { strips, top }: ReturnType<typeof layOutRegisters>,
): Shape[] {
  const { lines, rows, wires } = figure;

  const count = Math.max(...rows.map(({ cells }) => cells.length));
  const [{ right, pitch }] = strips;
  const left = right - pitch * count;
  const longestLine = Math.max(1, ...lines.map(({ length }) => length));
  const lineSize = Math.max(11, Math.min(17, (right - left + 36) / (CHARACTER_WIDTH * longestLine)));
  const joins = wires.map(({ source, from, result, to }) => {
    const { hue } = rows[source].cells[from];
    return stroked(
      [sCurve(cellCentre(strips[source], from), cellCentre(strips[result], to))],
      hue === undefined ? 'danger' : originColours(hue).wire,
      2.4,
    );
  });
  return [
    ...lines.map((line, at) =>
      text(left, top + LINE_HEIGHT * (at + 0.5), line, lineSize, {
        anchor: 'start',
        isMono: true,
        isBold: true,
      }),
    ),
    ...joins,
    ...rows.flatMap(({ name, cells, look, marked }, row) => [
      ...stripShapes(strips[row], cells, () => look),
      nameLabel(name, { x: left - 8, y: strips[row].middle }, left - 10),
      ...(marked === undefined ? [] : [ring(cellBox(strips[row], cellCentre(strips[row], marked)))]),
    ]),
    ...(figure.hasNoNumbers
      ? []
      : endNumbers(strips[rows.length - 1], rows[rows.length - 1].cells.length, figure.unit)),
  ];
}
