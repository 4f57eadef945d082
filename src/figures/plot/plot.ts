import { scaleLinear } from 'd3-scale';
import { across, dot, note, stroked, text, through } from '../../drawing/marks.ts';
import type { Paint } from '../../drawing/paint.ts';
import type { Shape } from '../../drawing/shapes.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import type { Area } from '../data.ts';
import { type Drawing, type FigureKind, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { PlotPanel } from './data.ts';

const SHORT_HEIGHT = 116;
const CURVE_PAINTS: Paint[] = ['accent', 'side-b', 'side-a', 'ink', 'danger', 'muted', 'accent'];

function drawPlot({ title, across: axis, curves, marked, isStepped }: PlotPanel, area: Area): Drawing {
  const points = curves.flatMap((curve) => curve.points);
  const [left, bottom] = [area.left + 46, area.top + area.height - 32];
  const right = area.left + area.width - (curves.length > 1 ? 70 : 12);
  const x = scaleLinear([points[0][0], Math.max(...points.map(([value]) => value))], [left, right]);
  const y = scaleLinear(
    [Math.min(0, ...points.map(([, value]) => value)), Math.max(...points.map(([, value]) => value))],
    [bottom, area.top + TITLE_HEIGHT + 6],
  ).nice();
  const at = ([across, up]: [number, number]) => ({ x: x(across), y: y(up) });
  const levels = area.height < 160 ? 2 : 4;
  const frame: Shape[] = [
    titleIn(area, title),
    stroked(
      y.ticks(levels).map((tick) => across(y(tick), left, right)),
      'ghost',
      1,
    ),
    ...y.ticks(levels).map((tick) => note(left - 6, y(tick), withCommas(tick), 'end', 11)),
    ...x
      .ticks(Math.min(8, (right - left) / 45))
      .filter(Number.isInteger)
      .map((tick) => note(x(tick), bottom + 10, String(tick), 'middle', 11)),
    note((left + right) / 2, bottom + 25, axis, 'middle', 11),
  ];
  // Names stand in the order of their curves' ends, but never on top of one another.
  const ends = curves.map((curve) => at(curve.points[curve.points.length - 1]).y);
  const nameHeight = (index: number) =>
    ends[index] + 13 * ends.filter((end, other) => other < index && Math.abs(end - ends[index]) < 13).length;
  return {
    still(moment) {
      const shown = curves.map((curve) => curve.points.slice(0, isStepped ? moment.frame + 1 : undefined));
      const point = isStepped ? shown[0].at(-1) : marked;
      return [
        ...frame,
        ...curves.flatMap(({ name }, index) => [
          stroked([through(shown[index].map(at))], CURVE_PAINTS[index], 2, {
            isDashed: index === 2 || index > 4,
          }),
          ...(shown[index].length === 1 ? [dot(at(shown[index][0]), 5, CURVE_PAINTS[index])] : []),
          text(right + 6, nameHeight(index), name, 11.5, {
            anchor: 'start',
            fill: CURVE_PAINTS[index],
            isBold: true,
          }),
        ]),
        ...(point ? [dot(at(point), 5.5, 'ink')] : []),
      ];
    },
  };
}

function tableRows(panel: PlotPanel): string[][] {
  return [
    [panel.across, ...panel.curves.map(({ name }) => name || panel.title)],
    ...panel.curves[0].points.map(([across], index) => [
      String(across),
      ...panel.curves.map(({ points }) => String(Number(points[index][1].toFixed(2)))),
    ]),
  ];
}

export const plotKind: FigureKind<PlotPanel> = {
  draw: drawPlot,
  tables: oneTable(tableRows),
  height: ({ isShort }) => (isShort ? SHORT_HEIGHT : undefined),
};
