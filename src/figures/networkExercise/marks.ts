import { arrow, hop, ring, stroked, text } from '../../drawing/marks.ts';
import { originColours } from '../../drawing/paint.ts';
import type { Curve, Shape } from '../../drawing/shapes.ts';
import { CHARACTER_WIDTH } from '../../drawing/shapes.ts';
import { slots } from '../network/ends.ts';
import { gutterLabel, isTextbook, type Layout, lanePoint } from '../network/layout.ts';
import { isClos } from '../network/paullMatrix.ts';
import { addressSize } from '../network/textbook/layout.ts';
import { tokenBox } from '../network/tokens.ts';
import { trackWires } from '../network/wiring.ts';
import type { NetworkExerciseFigure } from './data.ts';

/** What an exercise draws over a network. */

export const sourceRing = (layout: Layout, source: number) =>
  ring(tokenBox(layout, lanePoint(layout, 0, source)));

/** Paths that share a link are drawn one inside the other. */
export function pathMarks(layout: Layout, paths: NetworkExerciseFigure['paths'] = []): Shape[] {
  const wires = paths.map(({ bit, track }, rank) =>
    stroked(trackWires(layout, track), originColours(layout.diagram.bits[bit].hue).wire, rank === 0 ? 6 : 3),
  );
  return [...wires, ...slots(layout, new Set(paths.map(({ bit }) => bit)))];
}

/** An arrow from where a stray bit ends to where it should. It bends away from the wires, round the ports' labels. */
export function strayMarks(layout: Layout, stray: number): Shape[] {
  const { diagram, token } = layout;
  const last = diagram.sections.length;
  const [{ track }] = diagram.messages.filter(({ source }) => source === stray);
  const ends = [track[last], diagram.outputs.indexOf(stray)].map((lane) => lanePoint(layout, last, lane));
  function beside(): Curve {
    const [from, to] = ends.map(({ x, y }) => ({ x: x + token.width / 2 + addressRoom(layout), y }));
    return { from, segments: [{ to, control: { x: from.x + 36, y: (from.y + to.y) / 2 } }] };
  }
  function below(): Curve {
    const [from, to] = ends.map(({ x, y }) => ({ x, y: y + token.height / 2 + 4 }));
    return hop(from, to, -20);
  }
  const curve = isTextbook(layout) ? beside() : below();
  return [ring(tokenBox(layout, ends[0])), stroked(arrow(curve, 9), 'danger', 2.4)];
}

/** The room that a port's address takes beside its token. */
export function addressRoom({ diagram, pitch, boundaries }: Layout): number {
  const size = addressSize(pitch, boundaries[boundaries.length - 1]);
  return diagram.addresses[diagram.width - 1].length * CHARACTER_WIDTH * size + 10;
}

/** A second line for the heading of the outputs, which show what should arrive until something does. */
export function wantedHeading(layout: Layout): Shape {
  const { boundaries, token, halfBreadth } = layout;
  const end = boundaries[boundaries.length - 1];
  const style = { fill: 'accent', isBold: true } as const;
  if (!isTextbook(layout)) return { ...gutterLabel(layout, end, 15, 'wanted', 12), ...style };
  const { y } = layout.point(end, -halfBreadth);
  // Paull's matrix leaves no room to the right.
  if (isClos(layout.diagram))
    return text(end + token.width / 2 + 28, y - 11, 'wanted', 12, { ...style, anchor: 'end' });
  return text(end + token.width / 2 + 6, y - 11, 'wanted', 12, { ...style, anchor: 'start' });
}

/** Leaves the switches that are not set empty, for a pencil. */
export function withoutQuestionMarks(shapes: Shape[]): Shape[] {
  return shapes.filter((shape) => shape.kind !== 'label' || shape.text !== '?');
}
