import type { ComponentProps } from 'react';
import { around } from '../../drawing/marks.ts';
import type { Point, Shape } from '../../drawing/shapes.ts';
import type { Target } from '../../drawing/target.ts';
import type { Held } from '../../drawing/useSwapDrag.ts';
import { ZERO } from '../../engine/permutation/mapping.ts';
import type { Rectangle } from '../data.ts';
import { chainsAt, placeChains } from './constraintGraph.ts';
import type { Step } from './data.ts';
import { STATE_NAMES } from './describe.ts';
import { portRing } from './ends.ts';
import type { TextbookLayout } from './layout.ts';
import { isTextbook, type Layout, lanePoint } from './layout.ts';
import { maskCell } from './maskRow.ts';
import { isTwoByTwo, shownStates } from './states.ts';
import { isShown, switchBox } from './switches.ts';
import { framesOf } from './textbook/subnetworks.ts';
import { token } from './tokens.ts';

const COMFORTABLE_TARGET = 30;

function positionName({ diagram }: Layout, position: number): string {
  const name = diagram.positionNames[position] || `${position} (padding)`;
  return diagram.subword > 1 ? `${name}.${position % diagram.subword}` : name;
}

function endTarget(layout: Layout, boundary: number, position: number, bit: number) {
  const spacing = Math.abs(layout.offset(0, 1) - layout.offset(0, 0));
  const breadth = Math.min(spacing, Math.max(layout.token.width + 6, COMFORTABLE_TARGET));
  const size = layout.extent(
    Math.max(layout.token.along + Math.min(6, layout.pitch), isTextbook(layout) ? 24 : 0),
    breadth,
  );
  return { centre: lanePoint(layout, boundary, position), ...size, 'data-bit': bit >= 0 ? bit : undefined };
}

export function inputTargets(layout: Layout, follow: number, onPress: (bit: number) => void): Target[] {
  return layout.diagram.bits.map(({ name, value }, bit) => ({
    ...endTarget(layout, 0, bit, bit),
    'aria-label': `Input ${positionName(layout, bit)}: ${value ?? name}`,
    'aria-pressed': value === undefined ? bit === follow : value === 1,
    onClick: () => onPress(bit),
  }));
}

export function outputTargets(
  layout: Layout,
  behaviour: (position: number) => ComponentProps<'button'>,
): Target[] {
  const { outputs, bits, sections } = layout.diagram;
  return outputs.map((bit, position) => ({
    ...endTarget(layout, sections.length, position, bit),
    'aria-label': `Output ${positionName(layout, position)}: ${bits[bit]?.name ?? (bit === ZERO ? 'zero' : 'idle')}`,
    ...behaviour(position),
  }));
}

export function switchTargets(layout: Layout, onPress: (stage: number, index: number) => void): Target[] {
  const { sections, faulty = [] } = layout.diagram;
  const size = Math.min(layout.pitch, layout.switchRadius * 2.8);
  return sections.flatMap((stage, section) => {
    if (stage.type !== 'stage') return [];
    return shownStates(stage).flatMap((state, index): Target[] => {
      if (!isShown(layout, { stage: section, index })) return [];
      const { centre, width, height } = switchBox(layout, section, index);
      const joined = stage.switches[index].inputs.map((lane) => positionName(layout, lane));
      const look = isTextbook(layout)
        ? { width, height }
        : {
            width: size,
            height: size,
            className: 'is-round',
            title: `Joins positions ${joined.join(' and ')}`,
          };
      const name = `Stage ${stage.number}, switch ${index}`;
      const isFaulty = faulty.some((place) => place.stage === section && place.index === index);
      const said = isFaulty ? ': faulty' : isTwoByTwo(stage.switches[index]) ? `: ${STATE_NAMES[state]}` : '';
      const meaning =
        !isFaulty && (state === 'straight' || state === 'cross')
          ? { role: 'switch', 'aria-label': name, 'aria-checked': state === 'cross' }
          : { 'aria-label': name + said };
      return [{ centre, ...look, ...meaning, onClick: () => onPress(section, index) }];
    });
  });
}

/** A folded sub-network can be pressed anywhere, and an open one on its tab. */
export function foldTargets(layout: TextbookLayout, onToggle: (id: string) => void): Target[] {
  return framesOf(layout).map(({ subnetwork: { id }, isFolded, outline, tab, title }) => {
    const { centre, width, height } = isFolded ? outline : around([tab], 3 * layout.pixel);
    const way = [...id].map((side) => (side === '0' ? 'upper' : 'lower')).join(', ');
    return {
      centre,
      width,
      height,
      'aria-label': `Sub-network ${title}: ${way}`,
      'aria-expanded': !isFolded,
      onClick: () => onToggle(id),
    };
  });
}

export function maskTargets(layout: Layout, onFlip: (position: number) => void): Target[] {
  return layout.diagram.sections.flatMap((section, index) => {
    if (section.type !== 'mask') return [];
    return Array.from(section.mask, (bit, position): Target => {
      const { centre, width, height } = maskCell(layout, index, position);
      const state = { role: 'switch', 'aria-label': `Mask bit ${position}`, 'aria-checked': bit === 1 };
      return { centre, width, height, ...state, onClick: () => onFlip(position) };
    });
  });
}

/** Rings round the output in hand and the one that it would swap with, and the token under the pointer. */
export function heldShapes(layout: Layout, { position, at, over }: Held): Shape[] {
  const { sections, outputs } = layout.diagram;
  const ring = (lane: number) => portRing(layout, sections.length, lane);
  return [
    ring(position),
    ...(over === undefined ? [] : [ring(over)]),
    ...(at && outputs[position] >= 0
      ? token({ ...layout, token: layout.litToken }, { source: outputs[position] }, at)
      : []),
  ];
}

/** Undefined when the pointer is far from the output row, so that a drag can be abandoned. */
export function outputNear(layout: Layout, at: Point): number | undefined {
  const distances = layout.diagram.outputs.map((_, position) => {
    const { x, y } = lanePoint(layout, layout.diagram.sections.length, position);
    return Math.hypot(x - at.x, y - at.y);
  });
  const min = Math.min(...distances);
  return min <= Math.max(layout.pitch, 70 * layout.pixel) ? distances.indexOf(min) : undefined;
}

/** A button over each chain that may take the other colouring. */
export function chainTargets(
  layout: Layout,
  room: Rectangle,
  step: Step,
  onFlip: (id: string) => void,
): Target[] {
  const { placed } = placeChains(chainsAt(layout, step), room);
  return placed
    .filter(({ chain }) => chain.isFree)
    .map(({ chain: { id, links }, outline: { centre, width, height } }) => ({
      centre,
      width,
      height,
      'aria-label': `Exchange the sides in the chain of ${layout.diagram.messages[links[0].message].name}`,
      title: 'Exchange the two colours',
      onClick: () => onFlip(id),
    }));
}
