import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import type { Viewport } from '../../drawing/data.ts';
import { Handle, type Update } from '../../drawing/Handle.tsx';
import { across, dot, down, note, rectangle, stroked, text, through } from '../../drawing/marks.ts';
import { type Axis, axisShapes, markerShapes, pathShapes } from '../../drawing/numberLine.ts';
import { originColours } from '../../drawing/paint.ts';
import type { Point, Shape } from '../../drawing/shapes.ts';
import { formatNumber } from '../../engine/subwords/arithmetic.ts';
import type { Area, Moment } from '../data.ts';
import type { Drawing, FigureKind } from '../kind.ts';
import { FOLLOWS_PROGRAM } from '../listing/steps.ts';
import type { SaturationView } from './data.ts';
import { BOUNDS, type Bound, type SaturationFigure } from './data.ts';

const HALFWORD_RANGE = [-32768, 32767];
const KEY_STEP = 250;

export interface SaturationHandlers {
  setInput: (place: number, update: Update) => void;
  setBound: (bound: Bound, update: Update) => void;
}

/** A bound, as a level on the plot. */
interface Level {
  name: string;
  value: number;
}

function layOutSaturation({ width, height }: Viewport) {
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
  const [min, max] = HALFWORD_RANGE;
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
    ...[min, 0, max].flatMap((value) => [
      note(left - 6, y(value), formatNumber(value), 'end', 11),
      note(x(value), bottom + 36, value === 0 ? 'input a' : formatNumber(value), 'middle', 11),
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

const levelOf = (bound: Bound, { bounds }: SaturationFigure) =>
  bound === 'bits' ? 2 ** bounds.bits - 1 : bounds[bound];

function handles(
  figure: SaturationFigure,
  layout: Layout,
  { setInput, setBound }: SaturationHandlers,
): ReactNode {
  const [min, max] = HALFWORD_RANGE;
  const inputs = figure.inputs.map((now, place) => (
    <Handle
      // biome-ignore lint/suspicious/noArrayIndexKey: a lane is its place
      key={place}
      at={layout.inputAt(now)}
      label={`Input ${place + 1}`}
      range={{ min, max, now }}
      onDrag={({ x }) => setInput(place, () => layout.x.invert(x))}
      onNudge={({ x, y }) => setInput(place, (input) => input + KEY_STEP * (x - y))}
    />
  ));
  const bounds = figure.uses.map((bound) => (
    <Handle
      key={bound}
      at={layout.levelAt(levelOf(bound, figure))}
      label={`${BOUNDS[bound].label}, on the plot`}
      range={{ ...BOUNDS[bound], now: figure.bounds[bound] }}
      cursor="ns-resize"
      onDrag={({ y }) =>
        setBound(bound, () =>
          bound === 'bits' ? Math.log2(Math.max(1, layout.y.invert(y))) : layout.y.invert(y),
        )
      }
      onNudge={({ x, y }) => setBound(bound, (now) => now + (bound === 'bits' ? 1 : KEY_STEP) * (x - y))}
    />
  ));
  return [...inputs, ...bounds];
}

function drawSaturation(view: SaturationFigure, area: Area): Drawing<SaturationHandlers> {
  const { inputs } = view;
  const layout = layOutSaturation(area);
  const levels = view.uses.map((bound) => ({ name: BOUNDS[bound].name, value: levelOf(bound, view) }));
  const { x, y, left, top, axes, inputAt } = layout;
  const plot = plotShapes(view, layout, levels);
  const frameAt = (step: number) => view.frames[(step || view.frames.length) - 1];
  const laneOf = (step: number, place: number) => view.frames[Math.max(0, step - 1)].lanes[3 - place];

  /** With room for only one line, it goes to a lane that saturates. */
  function lined(step: number): { axis: Axis; place: number }[] {
    if (axes.length > 1) return axes.map((axis, place) => ({ axis, place }));
    const clipped = inputs.findIndex((_, place) => laneOf(step, place).exact !== laneOf(step, place).kept);
    return [{ axis: axes[0], place: Math.max(0, clipped) }];
  }

  function still({ step }: Moment): Shape[] {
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
      ...(step === 0 ? [] : pathShapes(axis, laneOf(step, place), hueOf(place))),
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

  const moving = ({ step }: Moment, progress: number) =>
    lined(step).flatMap(({ axis, place }) => {
      const line = laneOf(step, place);
      const waiting = { ...line, exact: line.start, kept: line.start };
      return markerShapes(axis, step === 0 ? waiting : line, hueOf(place), progress);
    });
  return { still, moving, controls: (handlers) => handles(view, layout, handlers) };
}

export const saturationKind: FigureKind<SaturationFigure, SaturationHandlers> = {
  ...FOLLOWS_PROGRAM,
  draw: drawSaturation,
};
