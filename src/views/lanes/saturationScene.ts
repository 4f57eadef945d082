import { scaleLinear } from 'd3-scale';
import { spelt } from '../../engine/lanes/arithmetic.ts';
import type { SaturationView } from '../../engine/lanes/types.ts';
import { across, dot, down, note, rectangle, stroked, text, through } from '../figure/marks.ts';
import { originColours } from '../figure/paint.ts';
import type { Scene } from '../figure/scene.ts';
import type { Point, Shape } from '../figure/shapes.ts';
import type { Viewport } from '../figure/ZoomPane.tsx';
import { type Axis, axisShapes, journeyShapes, travellerShapes } from './numberLine.ts';

export const HALFWORD_RANGE = [-32768, 32767];

/** A bound, as a level on the plot. */
export interface Level {
  name: string;
  value: number;
}

export function layOutSaturation({ width, height }: Viewport) {
  const isNarrow = width < 700;
  const side = isNarrow ? Math.min(width - 120, height - 230) : Math.min(width * 0.42, height - 110);
  const [left, top] = isNarrow ? [(width - side) / 2 + 10, 34] : [78, (height - side) / 2 - 14];
  const [x, y] = [
    scaleLinear(HALFWORD_RANGE, [left, left + side]),
    scaleLinear(HALFWORD_RANGE, [top + side, top]),
  ];
  const axes = (isNarrow ? [height - 62] : [0, 1, 2, 3].map((row) => top + 72 + (row * (side - 66)) / 3)).map(
    (level): Axis => ({ left: isNarrow ? 8 : left + side + 84, right: width - 44, y: level }),
  );
  return {
    x,
    y,
    axes,
    left,
    top,
    side,
    inputAt: (value: number): Point => ({ x: x(value), y: top + side + 16 }),
    levelAt: (value: number): Point => ({ x: left + side + 14, y: y(value) }),
  };
}

type Layout = ReturnType<typeof layOutSaturation>;

/** Lanes are given from the left, and coloured as on a word. */
const hueOf = (place: number) => (3 - place) / 4;

function plotShapes(
  view: SaturationView,
  { x, y, left, top, side, levelAt }: Layout,
  levels: Level[],
): Shape[] {
  const [right, bottom] = [left + side, top + side];
  const [least, most] = HALFWORD_RANGE;
  return [
    ...view.wrong.map(([from, to]) =>
      rectangle(x(from), top, Math.max(x(to), x(from) + 2), bottom, { fill: 'danger', opacity: 0.14 }),
    ),
    ...view.wrong.flatMap(([from, to]) =>
      x(to) - x(from) > 44
        ? text(x((from + to) / 2), bottom - 12, 'wrong', 12, { fill: 'danger', isBold: true })
        : [],
    ),
    stroked([across(y(0), left, right), down(x(0), top, bottom)], 'ghost'),
    rectangle(left, top, right, bottom, { stroke: 'edge' }),
    ...[least, 0, most].flatMap((value) => [
      note(left - 6, y(value), spelt(value), 'end', 11),
      note(x(value), bottom + 36, value === 0 ? 'input a' : spelt(value), 'middle', 11),
    ]),
    stroked([through(view.ideal.map(([input, output]) => ({ x: x(input), y: y(output) })))], 'edge', 1.5, {
      isDashed: true,
    }),
    ...levels.flatMap(({ name, value }) => [
      stroked([across(y(value), left, right + 14)], 'accent', 1, { opacity: 0.5 }),
      dot(levelAt(value), 7, 'accent'),
      text(right + 26, y(value), name, 13, { anchor: 'start', isBold: true, fill: 'accent' }),
    ]),
  ];
}

export function saturationScene(
  view: SaturationView,
  layout: Layout,
  inputs: number[],
  levels: Level[],
): Scene {
  const { x, y, left, top, axes, inputAt } = layout;
  const plot = plotShapes(view, layout, levels);
  const frameAt = (step: number) => view.frames[(step || view.frames.length) - 1];
  const laneOf = (step: number, place: number) => view.frames[Math.max(0, step - 1)].lanes[3 - place];

  /** With room for only one line, it goes to a lane that meets a wall. */
  function lined(step: number): { axis: Axis; place: number }[] {
    if (axes.length > 1) return axes.map((axis, place) => ({ axis, place }));
    const clipped = inputs.findIndex((_, place) => laneOf(step, place).exact !== laneOf(step, place).kept);
    return [{ axis: axes[0], place: Math.max(0, clipped) }];
  }

  function still(step: number): Shape[] {
    const { curve, register, lanes } = frameAt(step);
    const points = inputs.flatMap((input, place) => {
      const { fill, wire } = originColours(hueOf(place));
      const at = { x: x(input), y: y(Number(BigInt.asIntN(16, lanes[3 - place].kept))) };
      return [
        stroked([down(at.x, at.y, inputAt(input).y)], wire, 1.2),
        dot(at, 5, fill, wire),
        dot(inputAt(input), 8, fill, wire),
      ];
    });
    const lines = lined(step).flatMap(({ axis, place }) => [
      ...axisShapes(axis, laneOf(step, place)),
      ...(step === 0 ? [] : journeyShapes(axis, laneOf(step, place), hueOf(place))),
    ]);
    return [
      ...plot,
      text(
        left,
        top - 14,
        step === 0 ? `The answer, in ${register}, for every input` : `${register} after instruction ${step}`,
        13,
        { anchor: 'start', isBold: true },
      ),
      stroked([through(curve.map(([input, output]) => ({ x: x(input), y: y(output) })))], 'ink', 2.6),
      ...points,
      ...(axes.length > 1
        ? [
            text(
              axes[0].left,
              top - 14,
              step === 0
                ? 'The four lanes, before the first instruction'
                : `The four lanes in instruction ${step}`,
              13,
              { anchor: 'start', isBold: true },
            ),
          ]
        : []),
      ...lines,
    ];
  }

  const moving = (step: number, progress: number) =>
    lined(step).flatMap(({ axis, place }) => {
      const line = laneOf(step, place);
      const waiting = { ...line, exact: line.start, kept: line.start };
      return travellerShapes(axis, step === 0 ? waiting : line, hueOf(place), progress);
    });
  return { still, moving };
}
