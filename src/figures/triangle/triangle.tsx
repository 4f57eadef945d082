import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import type { Viewport } from '../../drawing/data.ts';
import { Handle, type Update } from '../../drawing/Handle.tsx';
import { across, dot, down, note, rectangle, stroked, text, through } from '../../drawing/marks.ts';
import { originColours, type Paint, TOKEN_INK } from '../../drawing/paint.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import type { Drawing, FigureKind } from '../kind.ts';
import { FOLLOWS_PROGRAM } from '../listing/steps.ts';
import type { TriangleView } from './data.ts';
import { CLIP_W, type TriangleFigure } from './data.ts';

export const REACH = 2 * CLIP_W;
const KEY_STEP = 5;

/** Changes some coordinates, by their indices. */
export type SetCoordinates = (updates: Record<number, Update>) => void;

const VERDICT_PAINTS: Record<string, Paint> = { accept: 'side-a', clip: 'side-b', discard: 'danger' };

/** Two views of one triangle: x runs across both, with y up the first and z up the second. */
function layOutTriangle({ width, height }: Viewport) {
  const isNarrow = width < height;
  const head = isNarrow ? 64 : 74;
  const side = isNarrow
    ? Math.min(width - 70, (height - head - 44) / 2)
    : Math.min((width - 170) / 2, height - head - 36);
  const panes = (['y', 'z'] as const).map((axis, index) => {
    const left = isNarrow ? (width - side) / 2 : width / 2 + (index === 0 ? -side - 24 : 24);
    const top = head + 14 + (isNarrow ? index * (side + 24) : 0);
    const [x, y] = [
      scaleLinear([-REACH, REACH], [left, left + side]),
      scaleLinear([-REACH, REACH], [top + side, top]),
    ];
    return { axis, offset: index + 1, x, y };
  });
  return { panes, middle: width / 2, isNarrow };
}

type Layout = ReturnType<typeof layOutTriangle>;
type Frame = TriangleView['frames'][number];

function planeShapes({ axis, x, y }: Layout['panes'][number], { plane }: Frame): Shape[] {
  if (!plane || (plane.axis !== 'x' && plane.axis !== axis)) return [];
  const [near, far] = [plane.side * CLIP_W, plane.side * REACH];
  const beyond = { fill: 'accent', opacity: 0.13 } as const;
  if (plane.axis === 'x')
    return [
      rectangle(x(near), y(REACH), x(far), y(-REACH), beyond),
      stroked([down(x(near), y(REACH), y(-REACH))], 'accent', 3),
    ];
  return [
    rectangle(x(-REACH), y(near), x(REACH), y(far), beyond),
    stroked([across(y(near), x(-REACH), x(REACH))], 'accent', 3),
  ];
}

function paneShapes(pane: Layout['panes'][number], numbers: number[], frame: Frame, paint: Paint): Shape[] {
  const { axis, offset, x, y } = pane;
  const points = [0, 1, 2].map((vertex) => ({
    x: x(numbers[3 * vertex]),
    y: y(numbers[3 * vertex + offset]),
  }));
  const outline = [through([...points, points[0], points[1]])];
  return [
    text(
      x(-REACH),
      y(REACH) - 11,
      axis === 'y' ? 'From the front: x across, y up' : 'From above: x across, z up',
      12,
      { anchor: 'start', isBold: true },
    ),
    rectangle(x(-REACH), y(REACH), x(REACH), y(-REACH), { fill: 'panel', stroke: 'ghost', radius: 4 }),
    rectangle(x(-CLIP_W), y(CLIP_W), x(CLIP_W), y(-CLIP_W), {
      fill: 'paper',
      stroke: 'ink',
      strokeWidth: 1.5,
    }),
    note(x(-CLIP_W) - 5, y(-CLIP_W) + 10, '−w', 'end'),
    note(x(CLIP_W) + 5, y(CLIP_W) - 10, `w = ${CLIP_W}`, 'start', Math.min(12, (x(REACH) - x(CLIP_W)) / 4.6)),
    ...planeShapes(pane, frame),
    { kind: 'lines', curves: outline, fill: paint, opacity: 0.22 },
    stroked(outline, paint, 2.4),
    ...points.flatMap((point, vertex) => {
      const { fill, wire } = originColours(vertex / 3);
      const ring = frame.vertex === vertex ? [dot(point, 17, 'accent', 'accent')] : [];
      return [
        ...ring,
        dot(point, 12, fill, wire),
        text(point.x, point.y, String(vertex + 1), 13, { fill: TOKEN_INK, isBold: true }),
      ];
    }),
  ];
}

function handles({ panes }: Layout, numbers: number[], setCoordinates: SetCoordinates): ReactNode {
  return panes.flatMap(({ axis, offset, x, y }) =>
    [0, 1, 2].map((vertex) => {
      const [across, up] = [3 * vertex, 3 * vertex + offset];
      return (
        <Handle
          key={`${axis}${vertex}`}
          at={{ x: x(numbers[across]), y: y(numbers[up]) }}
          label={`Vertex ${vertex + 1}, in x and ${axis}`}
          range={{
            min: -REACH,
            max: REACH,
            now: numbers[across],
            text: `x ${numbers[across]}, ${axis} ${numbers[up]}`,
          }}
          cursor="move"
          onDrag={(to) => setCoordinates({ [across]: () => x.invert(to.x), [up]: () => y.invert(to.y) })}
          onNudge={(by) =>
            setCoordinates({ [across]: (now) => now + KEY_STEP * by.x, [up]: (now) => now - KEY_STEP * by.y })
          }
        />
      );
    }),
  );
}

function drawTriangle(view: TriangleFigure, area: Area): Drawing<SetCoordinates> {
  const layout = layOutTriangle(area);
  const { panes, middle, isNarrow } = layout;
  const paint = VERDICT_PAINTS[view.verdict];
  const spacing = isNarrow ? 62 : 84;
  function still({ step }: Moment): Shape[] {
    // Before stepping, the predicates show how the test ends.
    const frame =
      step === 0 ? { predicates: view.frames[view.frames.length - 1].predicates } : view.frames[step];
    const predicates = frame.predicates.flatMap((isLit, index) => {
      const x = middle + 8 + (index + 0.5) * spacing;
      return [
        rectangle(x - spacing / 2 + 4, 16, x + spacing / 2 - 4, 48, {
          fill: isLit ? 'accent' : 'sunken',
          stroke: isLit ? 'accent' : 'edge',
          radius: 16,
        }),
        text(x, 32, `P${index + 1} = ${Number(isLit)}`, isNarrow ? 12 : 15, {
          fill: isLit ? 'paper' : 'muted',
          isBold: true,
          isMono: true,
        }),
      ];
    });
    const verdict = view.verdict[0].toUpperCase() + view.verdict.slice(1);
    return [
      text(middle - 16, 32, verdict, 26, { anchor: 'end', fill: paint, isBold: true }),
      ...predicates,
      ...panes.flatMap((pane) => paneShapes(pane, view.coordinates, frame, paint)),
    ];
  }
  return { still, controls: (setCoordinates) => handles(layout, view.coordinates, setCoordinates) };
}

export const triangleKind: FigureKind<TriangleFigure, SetCoordinates> = {
  ...FOLLOWS_PROGRAM,
  draw: drawTriangle,
  label: ({ verdict }) => `A triangle and the clip volume: ${verdict}`,
};
