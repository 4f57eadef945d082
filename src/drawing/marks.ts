import type { Paint } from './paint.ts';
import type { Box, Shape } from './shapes.ts';
import { CHARACTER_WIDTH, type Curve, endOf, type Label, type Lines, line, type Point } from './shapes.ts';

/** Short ways to write the shapes that most scenes are made of. */

export function text(x: number, y: number, words: string, size: number, style: Partial<Label> = {}): Label {
  return { kind: 'label', at: { x, y }, text: words, size, fill: 'ink', ...style };
}

export function note(
  x: number,
  y: number,
  words: string,
  anchor: Label['anchor'] = 'middle',
  size = 12,
): Label {
  return text(x, y, words, size, { fill: 'muted', anchor });
}

/** The largest size, up to `max`, at which a text fits in `room`. */
export function sizeToFit(words: string, room: number, max: number): number {
  return Math.min(max, room / (words.length * CHARACTER_WIDTH));
}

export function rectangle(
  left: number,
  top: number,
  right: number,
  bottom: number,
  style: Partial<Box>,
): Box {
  return {
    kind: 'box',
    centre: { x: (left + right) / 2, y: (top + bottom) / 2 },
    width: Math.abs(right - left),
    height: Math.abs(bottom - top),
    ...style,
  };
}

export function through([from, ...others]: Point[]): Curve {
  return { from, segments: others.map((to) => ({ to })) };
}

export function stroked(curves: Curve[], stroke: Paint, strokeWidth = 1, style: Partial<Lines> = {}): Lines {
  return { kind: 'lines', curves, stroke, strokeWidth, ...style };
}

export function across(y: number, left: number, right: number): Curve {
  return line({ x: left, y }, { x: right, y });
}

export function down(x: number, top: number, bottom: number): Curve {
  return line({ x, y: top }, { x, y: bottom });
}

export function dot(centre: Point, radius: number, fill: Paint, stroke: Paint = 'paper'): Shape {
  return { kind: 'dots', centres: [centre], radius, fill, stroke, strokeWidth: 2 };
}

/** A hop from one point to another, that rises by `height` in the middle. */
export function hop(from: Point, to: Point, height: number): Curve {
  return {
    from,
    segments: [{ to, control: { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 - 2 * height } }],
  };
}

/** A curve, and an arrowhead at its end. */
export function arrow(curve: Curve, size = 6): Curve[] {
  const tip = endOf(curve);
  const behind = curve.segments.at(-1)?.control ?? curve.segments.at(-2)?.to ?? curve.from;
  const angle = Math.atan2(behind.y - tip.y, behind.x - tip.x);
  const barb = (turn: number) => ({
    x: tip.x + size * Math.cos(angle + turn),
    y: tip.y + size * Math.sin(angle + turn),
  });
  return [curve, through([barb(0.5), tip, barb(-0.5)])];
}

export function ring(box: Box): Box {
  return {
    ...box,
    width: box.width + 7,
    height: box.height + 7,
    fill: undefined,
    stroke: 'danger',
    strokeWidth: 3,
  };
}

/** The smallest rectangle that holds some boxes, with a margin. */
export function around(boxes: Box[], margin: number): Box {
  const xs = boxes.flatMap(({ centre, width }) => [centre.x - width / 2, centre.x + width / 2]);
  const ys = boxes.flatMap(({ centre, height }) => [centre.y - height / 2, centre.y + height / 2]);
  const [left, top] = [xs, ys].map((edges) => Math.min(...edges) - margin);
  const [right, bottom] = [xs, ys].map((edges) => Math.max(...edges) + margin);
  return rectangle(left, top, right, bottom, {});
}
