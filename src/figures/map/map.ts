import { rgb } from 'd3-color';
import { scaleLinear } from 'd3-scale';
import { across, dot, rectangle, stroked, text, through } from '../../drawing/marks.ts';
import { greyPaint, type Paint } from '../../drawing/paint.ts';
import type { Curve, Shape } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { MapPanel } from './data.ts';

const SHADE_STEP = 8;
/** The map is the same in both themes, and so is what is drawn on it. */
const PATH_PAINTS: Paint[] = ['#0a7486', '#c2410c', '#4f46e5'];
const [BLOCK_PAINT, TRIED_PAINT]: Paint[] = ['#ffd43b', '#22d3ee'];
const LEGEND_WIDTH = 92;

const diverging = scaleLinear([0, 128, 255], ['#1d4ed8', '#ffffff', '#c81e1e']);
let kept: { key: string; pixels: Shape[] } | undefined;

/** A path for each shade, with a stroke for each run of it. They overlap a little, so that no seam shows. */
function pixelsOf(
  { side, shades, key, operandsFrom }: MapPanel,
  left: number,
  top: number,
  cell: number,
): Shape[] {
  const drawnAs = [key, left, top, cell].join();
  if (key && kept?.key === drawnAs) return kept.pixels;
  const [step, overlap] = operandsFrom === undefined ? [SHADE_STEP, 0.3] : [2 * SHADE_STEP, 0.1];
  const rounded = shades.map((shade) => Math.min(255, Math.round(shade / step) * step));
  const byShade = new Map<number, Curve[]>();
  for (let start = 0, end = 1; start < rounded.length; end++) {
    if (end % side > 0 && rounded[end] === rounded[start]) continue;
    const [x, y] = [left + (start % side) * cell, top + (Math.floor(start / side) + 0.5) * cell];
    if (!byShade.has(rounded[start])) byShade.set(rounded[start], []);
    byShade.get(rounded[start])?.push(across(y, x - overlap, x + (end - start) * cell + overlap));
    start = end;
  }
  const paintOf = (shade: number) =>
    operandsFrom === undefined ? greyPaint(shade) : (rgb(diverging(shade)).formatHex() as Paint);
  kept = {
    key: drawnAs,
    pixels: Array.from(byShade, ([shade, curves]) => stroked(curves, paintOf(shade), cell + 2 * overlap)),
  };
  return kept.pixels;
}

function drawMap(panel: MapPanel, area: Area): Drawing {
  const { title, side, dragged, tried, paths = [], operandsFrom } = panel;
  const cell = Math.min(area.width, area.height - TITLE_HEIGHT) / side;
  const [left, top] = [area.left + (area.width - side * cell) / 2, area.top + TITLE_HEIGHT];
  const at = ([x, y]: [number, number]) => ({ x: left + (x + 0.5) * cell, y: top + (y + 0.5) * cell });
  const square = (x: number, y: number, length: number, stroke: Paint, isDashed = false) =>
    rectangle(left + x * cell, top + y * cell, left + (x + length) * cell, top + (y + length) * cell, {
      stroke,
      strokeWidth: 2.5,
      isDashed,
    });

  const pixels = pixelsOf(panel, left, top, cell);
  const routes = paths.flatMap(({ name, points, isChosen }, index): Shape[] => {
    const key = { x: left + 12, y: top + side * cell - 12 - 18 * (paths.length - 1 - index) };
    return [
      stroked([through(points.map(at))], PATH_PAINTS[index], isChosen ? 3 : 1.5, { isDashed: index === 0 }),
      dot(at(points[points.length - 1]), 7 - 1.5 * index, PATH_PAINTS[index], '#ffffff'),
      rectangle(left + 2, key.y - 9, left + LEGEND_WIDTH, key.y + 9, { fill: 'paper' }),
      dot(key, 6, PATH_PAINTS[index]),
      text(key.x + 9, key.y, name, 11.5, { anchor: 'start', isBold: isChosen }),
    ];
  });
  const frame = [
    titleIn({ ...area, left }, title),
    ...pixels,
    rectangle(left, top, left + side * cell, top + side * cell, { stroke: 'edge' }),
  ];
  const middle = dragged && at([dragged.x + (dragged.side - 1) / 2, dragged.y + (dragged.side - 1) / 2]);
  const block =
    dragged && middle
      ? [square(dragged.x, dragged.y, dragged.side, BLOCK_PAINT), dot(middle, 7, BLOCK_PAINT, '#1c1c28')]
      : [];
  const farthest = dragged?.reach?.[1] ?? side - (dragged?.side ?? 0);
  const stops = paths.flatMap((path) => path.stops).map((stop) => at([stop % side, Math.floor(stop / side)]));
  return {
    still: () => frame,
    moving: (moment) => [
      {
        kind: 'dots',
        centres: stops.slice(0, moment.frame + 1),
        radius: Math.max(1, cell * 0.18),
        fill: '#1c1c28',
      },
      ...routes,
      ...block,
      ...(tried ? [square(...frameOf(tried.corners, moment), tried.side, TRIED_PAINT, true)] : []),
    ],
    dragged: dragged &&
      middle && {
        centre: operandsFrom === undefined ? middle : at([(side - 1) / 2, (side - 1) / 2]),
        operands: operandsFrom === undefined ? undefined : { from: operandsFrom, size: side * cell },
        corner: dragged,
        min: dragged.reach?.[0],
        max: { x: farthest, y: farthest },
        fields: dragged.fields,
        cornerAt: ({ x, y }) => ({
          x: (x - left) / cell - dragged.side / 2,
          y: (y - top) / cell - dragged.side / 2,
        }),
      },
  };
}

function tableRows(panel: MapPanel, moment: Moment): string[][] {
  if (panel.dragged && panel.operandsFrom !== undefined)
    return [
      ['a', 'b'],
      [panel.dragged.x, panel.dragged.y].map((place) => String(place + (panel.operandsFrom ?? 0))),
    ];
  return panel.dragged
    ? [
        ['Square', 'Left, top'],
        ['The block', `${panel.dragged.x}, ${panel.dragged.y}`],
        ['The candidate', frameOf(panel.tried?.corners ?? [], moment).join(', ')],
      ]
    : [
        ['Search', 'Corners that it moves through'],
        ...(panel.paths ?? []).map(({ name, points }) => [
          name,
          points.map((point) => `(${point.join(', ')})`).join(' '),
        ]),
      ];
}

export const mapKind: FigureKind<MapPanel> = {
  draw: drawMap,
  tables: oneTable(tableRows),
};
