import { memo } from 'react';
import { useIsPresenting } from '../browser/presenting.ts';
import { livePalette } from './paint.ts';
import type { Label, Shape } from './shapes.ts';
import { splitAtMark } from './shapes.ts';
import { MARK_ATTRIBUTES, svgElement } from './svgElement.ts';

const PRESENTED_WIRE_WEIGHT = 1.5;

function labelContent(label: Label) {
  const [before, marked, after] = splitAtMark(label);
  if (marked === '') return before;
  return (
    <>
      {before}
      <tspan {...MARK_ATTRIBUTES}>{marked}</tspan>
      {after}
    </>
  );
}

export const ShapeList = memo(function ShapeList({ shapes }: { shapes: Shape[] }) {
  const wireWeight = useIsPresenting() ? PRESENTED_WIRE_WEIGHT : 1;
  return shapes.map((shape, index) => {
    const { tag: Tag, attributes } = svgElement(shape, livePalette, wireWeight);
    return (
      // biome-ignore lint/suspicious/noArrayIndexKey: a shape is its place in the list
      <Tag key={index} {...attributes}>
        {shape.kind === 'label' ? labelContent(shape) : undefined}
      </Tag>
    );
  });
});
