import { sCurve } from '../../drawing/bitRow.ts';
import { text } from '../../drawing/marks.ts';
import { TOKEN_INK } from '../../drawing/paint.ts';
import type { Curve, Shape } from '../../drawing/shapes.ts';
import type { Rectangle } from '../data.ts';
import { coloursOf } from './blockShapes.ts';
import type { Flight } from './data.ts';
import { type FormatLayout, spanOf, stripAt } from './layout.ts';
import { boxIn } from './wordShapes.ts';

/** The bands along which bits travel from block to block, and the bits on their way. */

export function bandShape(layout: FormatLayout, { from, to, bits, field }: Flight): Shape {
  const [upper, lower] = [from, to]
    .map((place) => spanOf(layout, place, bits).outer)
    .sort((one, other) => one.top - other.top);
  const [start, end] = [upper.top + upper.height, lower.top];
  const inset = Math.min(2, upper.width / 8);
  const down = sCurve({ x: upper.left + inset, y: start }, { x: lower.left + inset, y: end });
  const up = sCurve(
    { x: lower.left + lower.width - inset, y: end },
    { x: upper.left + upper.width - inset, y: start },
  );
  const outline: Curve = {
    from: down.from,
    segments: [...down.segments, { to: up.from }, ...up.segments, { to: down.from }],
  };
  const { wire } = coloursOf(layout, field);
  return { kind: 'lines', curves: [outline], fill: wire, stroke: wire, strokeWidth: 1, opacity: 0.22 };
}

export function tokenShapes(layout: FormatLayout, flight: Flight, progress: number): Shape[] {
  const [from, to] = [flight.from, flight.to].map((place) => spanOf(layout, place, flight.bits).cells);
  // Sideways it follows the band, which leaves and arrives vertically.
  const across = progress < 0.5 ? 2 * progress ** 2 : 1 - 2 * (1 - progress) ** 2;
  const between = (side: keyof Rectangle, share: number) => from[side] + (to[side] - from[side]) * share;
  const box = {
    left: between('left', across),
    width: between('width', across),
    top: between('top', progress),
    height: between('height', progress),
  };
  const { fill, wire } = coloursOf(layout, flight.field);
  const token = boxIn(box, { fill, stroke: wire, strokeWidth: 1.5, radius: 4 });
  const isBits = flight.text.length === flight.bits;
  const pitch = box.width / flight.text.length;
  const { fontSize = 11 } = stripAt(0, 0, pitch, box.height, 1);
  const x = box.left + (isBits ? pitch : box.width) / 2;
  const style = { fill: TOKEN_INK, isMono: true, isBold: true, pitch: isBits ? pitch : undefined };
  return fontSize < 7 ? [token] : [token, text(x, box.top + box.height / 2, flight.text, fontSize, style)];
}
