import type { Shape } from '../../../drawing/shapes.ts';
import { faded } from '../../../drawing/shapes.ts';
import type { Step } from '../data.ts';
import type { TextbookLayout } from '../layout.ts';
import { skeleton } from './boxes.ts';
import { completedAt, frameShape, framesOf, outlineOf, tabShapes } from './subnetworks.ts';

/** The switches that a step adds. A copy of a sub-network slides out of the original, and anything else fades in. */
export function newlyBuilt(
  layout: TextbookLayout,
  { copied }: Step,
  index: number,
  progress: number,
): Shape[] {
  const { subnetworks = [] } = layout.diagram;
  const [from, to] = copied?.map((each) => outlineOf(layout, subnetworks[each]).centre.y) ?? [0, 0];
  const shift = (from - to) * (1 - progress) ** 2;
  const shifted = {
    ...layout,
    point: (along: number, offset: number) => layout.point(along, offset + shift),
  };

  const frames = framesOf(shifted).filter(({ subnetwork }) => completedAt(layout, subnetwork) === index);
  const shapes = [
    ...skeleton(shifted, index, (step) => step === index),
    ...frames.flatMap((frame) => [frameShape(layout, frame), ...tabShapes(layout, frame)]),
  ];
  const inAccent = shapes.map((shape): Shape => (shape.stroke ? { ...shape, stroke: 'accent' } : shape));
  return faded(inAccent, copied ? 1 : progress);
}
