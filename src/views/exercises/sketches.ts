import type { NetworkSketch, Sketch, StripRow, StripsSketch } from '../../engine/exercises/types.ts';
import { arrow, hop, stroked, text } from '../figure/marks.ts';
import { originColours } from '../figure/paint.ts';
import type { Box, Figure, Shape } from '../figure/shapes.ts';
import type { Viewport } from '../figure/ZoomPane.tsx';
import {
  type CellLook,
  cellBox,
  cellCentre,
  endNumbers,
  nameLabel,
  type Strip,
  sCurve,
  stripShapes,
} from '../machine/strip.ts';
import { type Layout, lanePoint } from '../network/layout.ts';
import { networkFigure } from '../network/networkFigure.ts';
import { knobRing } from '../network/switches.ts';
import { tokenBox } from '../network/tokens.ts';
import { wire } from '../network/wiring.ts';

function ring(box: Box): Box {
  return {
    ...box,
    width: box.width + 7,
    height: box.height + 7,
    fill: undefined,
    stroke: 'danger',
    strokeWidth: 3,
  };
}

/** The chosen switch, the paths through it, and an arrow from where a stray bit ends to where it should. */
export function networkMarks(
  { trace: { diagram }, chosen, paths = [], stray }: NetworkSketch,
  layout: Layout,
): Shape[] {
  const last = diagram.sections.length;
  const drawn = paths.map(({ bit, track }) =>
    stroked(
      track.slice(1).map((lane, section) => wire(layout, section, track[section], lane)),
      originColours(diagram.bits[bit].hue).wire,
      4,
      { opacity: 0.8 },
    ),
  );
  const ends =
    stray === undefined
      ? []
      : [diagram.bits[stray].track[last], diagram.outputs.indexOf(stray)].map((lane) =>
          lanePoint(layout, last, lane),
        );
  const [from, to] = ends.map(({ x, y }) => ({ x, y: y + layout.token.height / 2 + 4 }));
  return [
    ...drawn,
    ...(chosen ? [knobRing(layout, chosen.stage, chosen.index, 'accent')] : []),
    ...(from ? [ring(tokenBox(layout, ends[0])), stroked(arrow(hop(from, to, -20), 9), 'danger', 2.4)] : []),
  ];
}

const LOOKS: Record<StripRow['look'], CellLook> = { given: 'solid', control: 'control', wanted: 'outline' };
const LINE_HEIGHT = 24;

export function layOutStrips(
  { lines, rows, wires }: StripsSketch,
  { width, height, zoom, scale }: Viewport,
): { strips: Strip[]; top: number } {
  const gutter = width < 560 ? 52 : 96;
  const count = Math.max(...rows.map(({ cells }) => cells.length));
  const pitch = Math.min(count <= 4 ? 130 : 64, (width - gutter - 42) / count);
  // Rows of different kinds, and rows with wires between them, stand farther apart.
  const gaps = rows.map((row, index) => {
    if (wires.some(({ result }) => result === index)) return 2.2;
    return index === 0 || row.look === rows[index - 1].look ? 0.2 : 0.6;
  });
  const head = LINE_HEIGHT * lines.length + 8;
  const units = gaps.reduce((sum, gap) => sum + gap + 1, 0);
  const unit = Math.min(46, (height - head - 30) / units);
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

export function stripsShapes(sketch: StripsSketch, viewport: Viewport): Shape[] {
  const { lines, rows, wires } = sketch;
  const { strips, top } = layOutStrips(sketch, viewport);
  const count = Math.max(...rows.map(({ cells }) => cells.length));
  const [{ right, pitch }] = strips;
  const left = right - pitch * count;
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
      text(left, top + LINE_HEIGHT * (at + 0.5), line, 17, { anchor: 'start', isMono: true, isBold: true }),
    ),
    ...joins,
    ...rows.flatMap(({ name, cells, look, marked }, row) => [
      ...stripShapes(strips[row], cells, () => LOOKS[look]),
      nameLabel(name, { x: left - 8, y: strips[row].middle }, Math.min(86, left - 10)),
      ...(marked === undefined ? [] : [ring(cellBox(strips[row], cellCentre(strips[row], marked)))]),
    ]),
    ...endNumbers(strips[rows.length - 1], count, sketch.unit),
  ];
}

/** For paper. */
export function sketchFigure(sketch: Sketch): Figure {
  if (sketch.kind === 'network')
    return networkFigure(sketch.trace, 'down', 0, undefined, (layout) => networkMarks(sketch, layout));
  const viewport = {
    width: 720,
    height:
      50 + LINE_HEIGHT * sketch.lines.length + 52 * sketch.rows.length + (sketch.wires.length > 0 ? 60 : 0),
    zoom: 1,
    scale: 1,
  };
  return { title: 'Registers', ...viewport, shapes: stripsShapes(sketch, viewport) };
}
