import { around } from '../../drawing/marks.ts';
import { originColours } from '../../drawing/paint.ts';
import type { Label, Point, Shape } from '../../drawing/shapes.ts';
import { DONT_CARE, ZERO } from '../../engine/permutation/mapping.ts';
import type { Layout } from './layout.ts';
import { isTextbook, lanePoint } from './layout.ts';
import { sizeFor, tokenBox, tokenLabel } from './tokens.ts';

/** What stands at each place of an end: the input that belongs there, `ZERO`, or `DONT_CARE` for an idle port. */
function heldAt({ diagram }: Layout, boundary: number): number[] {
  if (boundary > 0) return diagram.outputs;
  const used = new Set(diagram.messages.map(({ source }) => source));
  return diagram.bits.map((_, input) => (used.has(input) ? input : DONT_CARE));
}

/** The places at both ends, each outlined in the colour of the bit that belongs there. */
export function slots(layout: Layout, only?: Set<number>): Shape[] {
  return [0, layout.diagram.sections.length].flatMap((boundary) =>
    heldAt(layout, boundary).flatMap((bit, lane): Shape | [] => {
      if (only && !only.has(bit)) return [];
      const box = { ...tokenBox(layout, lanePoint(layout, boundary, lane)), fill: 'paper' } as const;
      if (bit < 0) return { ...box, stroke: 'edge', isDashed: true };
      return { ...box, stroke: originColours(layout.diagram.bits[bit].hue).wire };
    }),
  );
}

/** The labels of those places, but for the ones that a token covers. */
export function slotLabels(layout: Layout, tokens: Shape[]): Label[] {
  const { bits, sections, messages } = layout.diagram;
  // Beside tags and addresses, a source's number would be a third kind of number.
  if (isTextbook(layout) && messages[0]?.tag) return [];
  const size = sizeFor(layout, 'x'.repeat(Math.max(...bits.map(({ label }) => label.length))));
  if (!layout.isLegible(size)) return [];
  const covers = tokens.filter((shape) => shape.kind === 'box');
  const isCovered = ({ x, y }: Point) =>
    covers.some(
      ({ centre, width, height }) =>
        Math.abs(centre.x - x) < width / 2 && Math.abs(centre.y - y) < height / 2,
    );
  // Among bits named by number, a 0 would look like bit 0.
  const isNumbered = bits[0].value === undefined && bits[0].label === '0';

  return [0, sections.length].flatMap((boundary) =>
    heldAt(layout, boundary).flatMap((bit, lane) => {
      const centre = lanePoint(layout, boundary, lane);
      if (bit === DONT_CARE || (bit === ZERO && isNumbered) || isCovered(centre)) return [];
      if (bit >= 0) return tokenLabel(layout, centre, bits[bit].label, size);
      return tokenLabel(layout, centre, '0').map(
        (label): Label => ({ ...label, fill: 'muted', isBold: false }),
      );
    }),
  );
}

export function portRing(layout: Layout, boundary: number, lane: number): Shape {
  const box = tokenBox(layout, lanePoint(layout, boundary, lane));
  return {
    ...around([box], 3.5 * layout.pixel),
    radius: box.radius,
    stroke: 'accent',
    strokeWidth: 3 * layout.pixel,
  };
}
