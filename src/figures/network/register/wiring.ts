import type { Curve } from '../../../drawing/shapes.ts';
import { line } from '../../../drawing/shapes.ts';
import type { StageShape } from '../../../engine/networks/stage.ts';
import type { Layout, Place } from '../layout.ts';
import { alongSection, lanePoint, pointAt, sectionLength, stageAt } from '../layout.ts';

export const shapeAt = (layout: Layout, section: number) => stageAt(layout, section).shape as StageShape;

export function knobPlace(layout: Layout, section: number, index: number): Place {
  const { inputs, outputs } = stageAt(layout, section).switches[index];
  const { wiring, distance } = shapeAt(layout, section);
  const isAtOutputs = inputs[1] - inputs[0] > outputs[1] - outputs[0];
  const [low, high] = isAtOutputs ? outputs : inputs;
  const midway = (layout.offset(section, low) + layout.offset(section, high)) / 2;
  if (wiring !== 'exchange') {
    // It stands nearer to the end where its two lanes are neighbours, as far as the tokens there leave room.
    const clearance = (layout.token.along / 2 + layout.switchRadius + 2) / sectionLength(layout, section);
    const share = Math.min(0.5, Math.max(0.36, clearance));
    return { along: alongSection(layout, section, isAtOutputs ? 1 - share : share), offset: midway };
  }

  // Midway between lanes an even distance apart runs a third lane. Half a pitch aside, the knob is clear of it.
  const aside = Math.sign(rankInBlock(index, distance)) / 2;
  return { along: alongSection(layout, section, 0.5), offset: midway + aside * layout.pitch };
}

/** A switch's place among those whose wires interleave with its own, from −1 to 1. */
export function rankInBlock(index: number, distance: number): number {
  return distance === 1 ? 0 : (2 * (index % distance)) / (distance - 1) - 1;
}

/** Leaves and joins its lanes smoothly, which eases a token's sideways motion. */
export function curveVia(layout: Layout, section: number, from: number, via: Place, to: number): Curve {
  const [start, end] = [layout.boundaries[section], layout.boundaries[section + 1]];
  const [fromOffset, toOffset] = [layout.offset(section, from), layout.offset(section + 1, to)];
  return {
    from: layout.point(start, fromOffset),
    segments: [
      { control: layout.point((start + via.along) / 2, fromOffset), to: pointAt(layout, via) },
      { control: layout.point((via.along + end) / 2, toOffset), to: layout.point(end, toOffset) },
    ],
  };
}

export function wireInPlace(layout: Layout, section: number, from: number, to: number): Curve {
  if (from === to && shapeAt(layout, section).wiring === 'exchange')
    return line(lanePoint(layout, section, from), lanePoint(layout, section + 1, to));
  return curveVia(layout, section, from, knobPlace(layout, section, layout.entered[section][from]), to);
}
