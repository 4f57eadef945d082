import { stroked, text, through } from '../../../drawing/marks.ts';
import type { Paint } from '../../../drawing/paint.ts';
import type { Curve, Point, Shape } from '../../../drawing/shapes.ts';
import { line } from '../../../drawing/shapes.ts';
import { range } from '../../../engine/bits/word.ts';
import { NONE } from '../../../engine/networks/topology.ts';
import type { Layout } from '../layout.ts';
import { pointAt, sectionLength, stageAt } from '../layout.ts';
import type { ShownState } from '../states.ts';
import { shownStates } from '../states.ts';
import { knobPlace, rankInBlock, shapeAt, wireInPlace } from './wiring.ts';

/** A wider network does without digits and joints: an exported figure would outgrow TeX's memory. */
const MAX_LANES_FOR_DETAIL = 64;
const RADIUS_FOR_DIGITS = 6.5;

/** With fewer screen pixels between lanes, bars and their joints would be a haze, so they are faint until the user zooms. */
const PITCH_FOR_JOINTS = 20;

/** The wires of a stage, as far as no coloured path is sure to cover them. */
export function spareWires(layout: Layout, section: number, settled: number): Curve[] {
  const stage = stageAt(layout, section);
  const taken = new Set(
    layout.diagram.messages.map(({ track }) => (track[section + 1] >= 0 ? track[section] : NONE)),
  );
  return shownStates(stage, settled).flatMap((state, index) => {
    const { inputs, outputs } = stage.switches[index];
    const swap = Number(state === 'cross');
    const isCovered = (input: number) => state !== 'unset' && taken.has(input);
    return inputs.flatMap((input, side) =>
      isCovered(input) ? [] : wireInPlace(layout, section, input, outputs[side ^ swap]),
    );
  });
}

/**
 * Wires that swap meet at their knob. Wires that pass stay apart, so a bar joins them, with a stem to the knob. The bars of
 * switches whose wires interleave lie at different heights.
 */
export function switchBars(layout: Layout, section: number, states: ShownState[]): Shape[] {
  const { wiring, distance } = shapeAt(layout, section);
  if (wiring !== 'exchange') return [];
  const isRoomy = layout.pitch / layout.pixel >= PITCH_FOR_JOINTS;
  const nearest = layout.switchRadius + 4 * layout.pixel;
  const farthest = Math.max(
    nearest,
    sectionLength(layout, section) / 2 - layout.token.along / 2 - 4 * layout.pixel,
  );
  const joints: Point[] = [];
  const curves = stageAt(layout, section).switches.flatMap(({ inputs }, index) => {
    if (states[index] === 'cross' || states[index] === 'wire') return [];
    const knob = knobPlace(layout, section, index);
    const rank = rankInBlock(index, distance);
    const outward = distance > 2 ? (Math.abs(rank) * (distance - 1) - 1) / (distance - 2) : 0;
    const along = knob.along + Math.sign(rank) * (nearest + outward * (farthest - nearest));
    const ends = inputs.map((lane) => layout.point(along, layout.offset(section, lane)));
    if (isRoomy && layout.diagram.lanes[section] <= MAX_LANES_FOR_DETAIL) joints.push(...ends);
    return [through(ends), line(layout.point(along, knob.offset), pointAt(layout, knob))];
  });
  return [
    stroked(curves, 'muted', layout.wireWidth * (isRoomy ? 0.5 : 0.25), {
      opacity: isRoomy ? undefined : 0.5,
    }),
    { kind: 'dots', centres: joints, radius: layout.wireWidth * 1.5, fill: 'muted' },
  ];
}

interface KnobLook {
  fill: Paint;
  stroke: Paint;
  digit?: [text: string, ink: Paint];
}

function knobLooks(ink: Paint): Record<Exclude<ShownState, 'wire'>, KnobLook> {
  const filled = (text: string): KnobLook => ({ fill: ink, stroke: ink, digit: [text, 'paper'] });
  return {
    unset: { fill: 'sunken', stroke: 'ghost', digit: ['?', 'muted'] },
    idle: { fill: 'paper', stroke: 'edge' },
    blocked: { fill: 'paper', stroke: 'danger', digit: ['!', 'danger'] },
    straight: { fill: 'paper', stroke: ink === 'ink' ? 'edge' : ink, digit: ['0', 'muted'] },
    cross: filled('1'),
    upper: filled('U'),
    lower: filled('L'),
  };
}

/** A filled knob swaps and a hollow one passes. */
export function knobs(layout: Layout, section: number, states: ShownState[], ink: Paint = 'ink'): Shape[] {
  const radius = layout.switchRadius;
  const hasDigits = radius / layout.pixel >= RADIUS_FOR_DIGITS && 2 * states.length <= MAX_LANES_FOR_DETAIL;
  return Object.entries(knobLooks(ink)).flatMap(([state, { fill, stroke, digit }]): Shape[] => {
    const centres = range(states.length)
      .filter((index) => states[index] === state)
      .map((index) => pointAt(layout, knobPlace(layout, section, index)));
    if (centres.length === 0) return [];
    const dots: Shape = { kind: 'dots', centres, radius, fill, stroke, strokeWidth: layout.wireWidth * 0.55 };
    if (!hasDigits || !digit) return [dots];
    const style = { fill: digit[1], isMono: true, isBold: true };
    return [dots, ...centres.map(({ x, y }) => text(x, y, digit[0], radius * 1.2, style))];
  });
}
