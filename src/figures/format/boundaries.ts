import type { Point } from '../../drawing/shapes.ts';
import { segmentsOf } from '../../engine/subwords/format.ts';
import { boundaryRange } from '../../engine/subwords/formatEdits.ts';
import type { WordBlock } from './data.ts';
import { boxOf, type FormatLayout, type Placed } from './layout.ts';

/** The edge between two fields, which can be dragged. */
export interface Boundary {
  /** The segment on its left. */
  segment: number;
  offset: number;
  min: number;
  max: number;
  label: string;
  at: Point;
  radius: number;
}

export function boundariesOf({ figure: { editable }, blocks }: FormatLayout): Boundary[] {
  if (!editable?.canDrag) return [];
  const { format, block } = editable;
  const word = blocks[block] as Placed<WordBlock>;
  const segments = segmentsOf(format);
  const nameOf = (index: number) => format.fields[segments[index].field ?? -1]?.name ?? 'padding';
  return segments.slice(0, -1).flatMap(({ offset }, segment) => {
    const bounds = boundaryRange(format, segments[segment], segments[segment + 1]);
    if (!bounds) return [];
    const { left, top, width, height } = boxOf(word, { offset, bits: 1 });
    const label = `Boundary between ${nameOf(segment)} and ${nameOf(segment + 1)}`;
    const radius = Math.max(3, Math.min(7, word.pitch / 5, height / 4));
    return {
      segment,
      offset,
      min: bounds[0],
      max: bounds[1],
      label,
      radius,
      at: { x: left + width, y: top + radius / 2 },
    };
  });
}
