import { around, stroked, text } from '../../drawing/marks.ts';
import type { Paint } from '../../drawing/paint.ts';
import type { Box, Curve, Point, Shape } from '../../drawing/shapes.ts';
import { line } from '../../drawing/shapes.ts';
import { range } from '../../engine/bits/word.ts';
import type { SwitchPlace } from '../../engine/networks/topology.ts';
import type { Layout } from './layout.ts';
import { isTextbook, pointAt, stageAt } from './layout.ts';
import { knobs } from './register/switches.ts';
import { knobPlace } from './register/wiring.ts';
import type { ShownState } from './states.ts';
import { boxes, boxOf, settingLines } from './textbook/boxes.ts';

/** A switch, in either drawing. */

/** The outline of a box or a knob. */
export function switchBox(layout: Layout, section: number, index: number): Box {
  if (isTextbook(layout)) return boxOf(layout, section, index);
  const radius = layout.switchRadius;
  const centre = pointAt(layout, knobPlace(layout, section, index));
  return { kind: 'box', centre, width: 2 * radius, height: 2 * radius, radius };
}

/** A stage's switches in some states, over whatever is drawn there. */
export function switchMarks(layout: Layout, section: number, states: ShownState[], ink: Paint): Shape[] {
  if (!isTextbook(layout)) return knobs(layout, section, states, ink);
  const all = range(states.length);
  return [
    ...boxes(layout, section, all),
    stroked(settingLines(layout, section, all, states), ink, layout.wireWidth),
  ];
}

export function isShown(layout: Layout, { stage, index }: SwitchPlace): boolean {
  return !stageAt(layout, stage).switches[index].isWire && !layout.columns?.[stage].hiddenBy[index];
}

export function switchRing(layout: Layout, place: SwitchPlace, stroke: Paint): Shape[] {
  if (!isShown(layout, place)) return [];
  const box = switchBox(layout, place.stage, place.index);
  const gap = 3.5 * layout.pixel;
  return [
    { ...around([box], gap), radius: (box.radius ?? 0) + gap, stroke, strokeWidth: 2.5 * layout.pixel },
  ];
}

function crossAt({ x, y }: Point, arm: number): Curve[] {
  return [-arm, arm].map((rise) => line({ x: x - arm, y: y - rise }, { x: x + arm, y: y + rise }));
}

/** The sign that marks a conflict. */
export function stopSigns(centres: Point[], radius: number): Shape[] {
  return [
    { kind: 'dots', centres, radius, fill: 'danger' },
    stroked(
      centres.flatMap((centre) => crossAt(centre, radius * 0.42)),
      'paper',
      radius * 0.24,
    ),
  ];
}

/** A faulty switch is filled, since a cross in it would look like a setting. */
export function faultMark(layout: Layout, place: SwitchPlace): Shape[] {
  const fold = layout.columns?.[place.stage].hiddenBy[place.index];
  const box = switchBox(layout, place.stage, place.index);
  if (fold) return stopSigns([box.centre], 7 * layout.pixel);
  const word = box.width >= 40 * layout.pixel ? 'faulty' : '!';
  const size = word === '!' ? Math.min(box.width, box.height, 18) * 0.9 : 12 * layout.pixel;
  const label = text(box.centre.x, box.centre.y, word, size, { fill: 'paper', isBold: true });
  return [{ ...box, fill: 'danger' }, ...(layout.isLegible(size) ? [label] : [])];
}
