import { stroked } from '../../drawing/marks.ts';
import type { Curve, Shape } from '../../drawing/shapes.ts';
import type { TracedConflict } from './data.ts';
import type { Layout } from './layout.ts';
import { isTextbook, lanePoint } from './layout.ts';
import { stopSigns } from './switches.ts';
import { leadIn, leadOut, polyline } from './textbook/wiring.ts';
import { trackWire } from './wiring.ts';

/** Only the link itself is marked: from the box that it leaves to the box that it enters. */
function linkWires(layout: Layout, { stage, link, messages }: TracedConflict): Curve[] {
  if (!isTextbook(layout))
    return messages.flatMap(
      (message) => trackWire(layout, layout.diagram.messages[message].track, stage) ?? [],
    );
  const onward = stage + 1 < layout.columns.length ? leadIn(layout, stage + 1, link) : [];
  return [polyline([...leadOut(layout, stage, link), ...onward])];
}

/** Every link that messages from different sources need. */
export function conflictShapes(layout: Layout, conflicts: TracedConflict[]): Shape[] {
  if (conflicts.length === 0) return [];
  const { pixel, pitch, wireWidth } = layout;
  const radius = Math.min(10, Math.max(pitch * 0.36, (conflicts.length > 16 ? 2 : 6) * pixel));
  const links = conflicts.flatMap((conflict) => linkWires(layout, conflict));
  const centres = conflicts.map(({ stage, link }) => lanePoint(layout, stage + 1, link));
  return [
    stroked(links, 'danger', wireWidth * (isTextbook(layout) ? 1.7 : 1.2)),
    ...stopSigns(centres, radius),
  ];
}
