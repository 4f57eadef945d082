import { rectangle, stroked, through } from '../../drawing/marks.ts';
import type { Paint } from '../../drawing/paint.ts';
import { type Curve, line, type Point, type Shape } from '../../drawing/shapes.ts';
import type { Gate, PartSymbol } from './data.ts';

/** The usual symbols of a schematic. Inputs are at the top, and the output is at the bottom. */

export interface Placed extends Point {
  width: number;
  height: number;
  /** No input is nearer than this to its middle. */
  pinsAvoid: number;
  /** Its output is at most this far from its middle. */
  outputRange: number;
}

const [SLANT, NOTCH, CLOCK, CIRCLE] = [9, 6, 7, 7];

/** The room that a symbol needs beside its text, and above it. */
export const MARGINS: Record<PartSymbol, { left: number; right: number; top: number }> = {
  port: { left: 9, right: 9, top: 0 },
  block: { left: 6, right: 6, top: 0 },
  register: { left: CLOCK + 4, right: 6, top: 0 },
  multiplexer: { left: SLANT + 3, right: SLANT + 3, top: 0 },
  adder: { left: SLANT + 2, right: SLANT + 2, top: NOTCH - 1 },
  multiplier: { left: 2 * CIRCLE + 9, right: 6, top: 0 },
  AND: { left: 8, right: 8, top: 3 },
  OR: { left: 12, right: 12, top: 6 },
  XOR: { left: 8, right: 8, top: 10 },
  NOT: { left: 13, right: 13, top: 0 },
};

export const isLogicGate = (symbol: PartSymbol): symbol is Gate => symbol === symbol.toUpperCase();

/** `unit` is the scale of the details, such as a notch. */
export function symbolShapes(
  symbol: PartSymbol,
  { x, y, width, height }: Point & Pick<Placed, 'width' | 'height'>,
  unit: number,
  style: { fill: Paint; stroke: Paint; strokeWidth: number; isDashed?: boolean },
): Shape[] {
  const [left, right, top, bottom] = [x - width / 2, x + width / 2, y - height / 2, y + height / 2];
  const at = (across: number, down: number) => ({ x: across, y: down });
  const box = (radius: number) => rectangle(left, top, right, bottom, { ...style, radius });
  const filled = (curve: Curve): Shape => ({ kind: 'lines', curves: [curve], ...style });
  const polygon = (...corners: Point[]) => filled(through([...corners, corners[0]]));
  const detail = (...curves: Curve[]) => stroked(curves, style.stroke, Math.min(1.4, style.strokeWidth));
  const circle = (centre: Point, radius: number): Shape => ({
    kind: 'dots',
    centres: [centre],
    radius,
    ...style,
  });
  const [slant, notch] = [SLANT * unit, NOTCH * unit];
  const narrowBottom = [at(right, top), at(right - slant, bottom), at(left + slant, bottom), at(left, top)];
  const hollow = (level: number) => ({ control: at(x, level + 1.6 * notch), to: at(right, level) });
  const shield = (level: number) =>
    filled({
      from: at(left, level),
      segments: [
        hollow(level),
        { control: at(right + unit, bottom - height * 0.2), to: at(x, bottom) },
        { control: at(left - unit, bottom - height * 0.2), to: at(left, level) },
      ],
    });

  switch (symbol) {
    case 'port':
      return [box(height / 2)];
    case 'block':
      return [box(3 * unit)];
    case 'register': {
      const size = CLOCK * unit;
      return [
        box(0),
        detail(through([at(left, y - 0.7 * size), at(left + size, y), at(left, y + 0.7 * size)])),
      ];
    }
    case 'multiplexer':
      return [polygon(...narrowBottom)];
    case 'adder':
      return [polygon(...narrowBottom, at(x - notch, top), at(x, top + notch), at(x + notch, top))];
    case 'multiplier': {
      const [middle, arm] = [left + (CIRCLE + 4) * unit, CIRCLE * unit * Math.SQRT1_2];
      const cross = [1, -1].map((side) =>
        line(at(middle - arm, y - side * arm), at(middle + arm, y + side * arm)),
      );
      return [box(3 * unit), { ...circle(at(middle, y), CIRCLE * unit), strokeWidth: 1.4 }, detail(...cross)];
    }
    case 'AND': {
      const round = [
        { control: at(right, bottom), to: at(x, bottom) },
        { control: at(left, bottom), to: at(left, y) },
      ];
      const segments = [{ to: at(right, top) }, { to: at(right, y) }, ...round, { to: at(left, top) }];
      return [filled({ from: at(left, top), segments })];
    }
    case 'OR':
      return [shield(top)];
    case 'XOR':
      return [shield(top + 4 * unit), detail({ from: at(left, top), segments: [hollow(top)] })];
    case 'NOT':
      return [
        polygon(at(left, top), at(right, top), at(x, bottom - notch)),
        circle(at(x, bottom - notch / 2), notch / 2),
      ];
  }
}
