import { through } from '../../../drawing/marks.ts';
import type { Curve, Point } from '../../../drawing/shapes.ts';
import { mix } from '../../../drawing/shapes.ts';
import type { Path, Subnetwork } from '../../../engine/networks/topology.ts';
import type { TextbookLayout } from '../layout.ts';
import { isCrossbar } from './layout.ts';

/** The corners of a wire from where a message rests to its box. */
export function leadIn(layout: TextbookLayout, section: number, lane: number): Point[] {
  const { wiring, box, inputs } = layout.columns[section];
  const [from, to] = [layout.offset(section, lane), inputs[lane]];
  // A wire enters its box level, so that it is plain which port it meets.
  const bend = wiring[1] - Math.min(20, (wiring[1] - wiring[0]) / 5);
  return [
    layout.point(layout.boundaries[section], from),
    layout.point(wiring[0], from),
    layout.point(bend, to),
    layout.point(box[0], to),
  ];
}

/** From its box to where it rests next. */
export function leadOut(layout: TextbookLayout, section: number, lane: number): Point[] {
  const { box, exit, outputs } = layout.columns[section];
  const [from, to] = [outputs[lane], layout.offset(section + 1, lane)];
  return [
    layout.point(box[1], from),
    layout.point(exit[0] + Math.min(8, (exit[1] - exit[0]) / 5), from),
    layout.point(exit[1], to),
    layout.point(layout.boundaries[section + 1], to),
  ];
}

/** Where a crossbar's column for an output lies. */
export function crossbarColumn({ columns: [{ box, outputs }] }: TextbookLayout, output: number): number {
  return box[0] + ((output + 1) * (box[1] - box[0])) / (outputs.length + 1);
}

export function throughBox(layout: TextbookLayout, section: number, from: number, to: number): Point[] {
  const [before, after] = [leadIn(layout, section, from), leadOut(layout, section, to)];
  if (!isCrossbar(layout.diagram)) return [...before, ...after];
  const x = crossbarColumn(layout, to);
  return [...before, { x, y: before[3].y }, { x, y: after[0].y }, ...after];
}

/** Inside a folded sub-network, a path runs straight from the port where it enters to the port where it leaves. */
export function throughFold(
  layout: TextbookLayout,
  section: number,
  track: Path,
  { first, last }: Subnetwork,
): Point[] {
  const before = leadIn(layout, first, track[first]);
  const after = leadOut(layout, last, track[last + 1] ?? track[first]);
  const [entry, exit] = [before[3], after[0]];
  const inside = (boundary: number) =>
    mix(entry, exit, (layout.boundaries[boundary] - entry.x) / (exit.x - entry.x));
  return [
    ...(section === first ? before : [inside(section)]),
    ...(section === last ? after : [inside(section + 1)]),
  ];
}

/** Corners on a level stretch are left out: a wide network has tens of thousands. */
export function polyline(corners: Point[]): Curve {
  return through(
    corners.filter(({ y }, index) => y !== corners[index - 1]?.y || y !== corners[index + 1]?.y),
  );
}
