import type { Curve, Point } from '../../drawing/shapes.ts';
import { endOf, leadingPart, line } from '../../drawing/shapes.ts';
import type { Path } from '../../engine/networks/topology.ts';
import { NONE } from '../../engine/networks/topology.ts';
import type { Message } from './data.ts';
import type { Layout } from './layout.ts';
import { alongSection, isTextbook, lanePoint } from './layout.ts';
import { curveVia, wireInPlace } from './register/wiring.ts';
import { leadIn, polyline, throughBox, throughFold } from './textbook/wiring.ts';

/** The ways of wires and messages, in either drawing. */

/** How far through a mask section its cells and its counts lie. */
export const MASK_CELL_SHARE = 0.36;
export const MASK_COUNT_SHARE = 0.66;

/** The wire through one section, from a lane of the boundary before it to a lane of the one after. */
export function wire(layout: Layout, section: number, from: number, to: number): Curve {
  const { type } = layout.diagram.sections[section];
  if (type === 'stage')
    return isTextbook(layout)
      ? polyline(throughBox(layout, section, from, to))
      : wireInPlace(layout, section, from, to);
  if (type === 'mask' || isTextbook(layout))
    return line(lanePoint(layout, section, from), lanePoint(layout, section + 1, to));
  const offset = (layout.offset(section, from) + layout.offset(section + 1, to)) / 2;
  return curveVia(layout, section, from, { along: alongSection(layout, section, 0.5), offset }, to);
}

/** A path's wire through a section, if both its ends are known. */
export function trackWire(layout: Layout, track: Path, section: number): Curve | undefined {
  const [from = NONE, to = NONE] = [track[section], track[section + 1]];
  if (from === NONE || to === NONE) return undefined;
  const fold = layout.columns?.[section].hiddenBy[layout.entered[section][from]];
  return fold && isTextbook(layout)
    ? polyline(throughFold(layout, section, track, fold))
    : wire(layout, section, from, to);
}

export function trackWires(layout: Layout, track: Path): Curve[] {
  return layout.diagram.sections.flatMap((_, section) => trackWire(layout, track, section) ?? []);
}

/** A message's wire through a section; for a bit that a mask clears, the stub up to the mask. */
export function messageWire(
  layout: Layout,
  { track, isCleared }: Message,
  section: number,
): Curve | undefined {
  if (!isCleared || section !== track.length - 1) return trackWire(layout, track, section);
  const cell = layout.point(
    alongSection(layout, section, MASK_CELL_SHARE),
    layout.offset(section, track[section]),
  );
  return line(lanePoint(layout, section, track[section]), cell);
}

/** A message's wires, through the switches that are set by step `settled`. */
export function messagePath(layout: Layout, message: Message, settled: number): Curve[] {
  const { track } = message;
  function isSet(section: number): boolean {
    const content = layout.diagram.sections[section];
    if (!content || !(track[section] >= 0)) return false;
    return content.type !== 'stage' || content.setAt[layout.entered[section][track[section]]] <= settled;
  }

  return layout.diagram.sections.flatMap(({ type }, section) => {
    const whole = isSet(section) ? messageWire(layout, message, section) : undefined;
    if (whole || type !== 'stage' || !isTextbook(layout)) return whole ?? [];
    // The fixed wiring takes a message on as far as the next box.
    const hasCome = track[section] >= 0 && (section === 0 || (isSet(section - 1) && track[section - 1] >= 0));
    const isHidden = layout.columns[section].hiddenBy[layout.entered[section][track[section]]];
    return hasCome && !isHidden ? polyline(leadIn(layout, section, track[section])) : [];
  });
}

/** A place on a wire. It goes by the distance along the flow, which keeps a row of tokens in line. */
export function pointOn({ flow }: Layout, curve: Curve, share: number): Point {
  const corners = [curve.from, ...curve.segments.map(({ to }) => to)];
  const lengths = curve.segments.map(({ to }, index) => {
    const [right, down] = [to.x - corners[index].x, to.y - corners[index].y];
    // Only in a crossbar does a wire run square to the flow.
    return flow === 'down' ? down : right || Math.abs(down);
  });
  let left = share * lengths.reduce((total, length) => total + length, 0);
  for (const [index, length] of lengths.entries()) {
    if (left < length) return endOf(leadingPart(curve, (index + left / length) / lengths.length));
    left -= length;
  }
  return endOf(curve);
}

/** Where a message rests at a boundary. */
export function restingPoint(layout: Layout, track: Path, boundary: number): Point {
  const arrival = boundary > 0 && isTextbook(layout) ? trackWire(layout, track, boundary - 1) : undefined;
  return arrival ? endOf(arrival) : lanePoint(layout, boundary, track[boundary]);
}
