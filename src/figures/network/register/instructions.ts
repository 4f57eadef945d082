import { CHARACTER_WIDTH, type Shape } from '../../../drawing/shapes.ts';
import type { Layout } from '../layout.ts';

const TEXT_SIZE = 12;

/** A frame around the stages that each instruction performs. */
export function instructionFrames(layout: Layout): Shape[] {
  const { diagram, boundaries, halfBreadth } = layout;
  return (diagram.instructions ?? []).map(({ first, last }) => {
    const [start, end] = [boundaries[first], boundaries[last + 1]];
    const extent = layout.extent(end - start - 4, 2 * halfBreadth + 6);
    return {
      kind: 'box',
      centre: layout.point((start + end) / 2, 0),
      ...extent,
      radius: 8,
      stroke: 'accent',
    };
  });
}

/** Each instruction's text stands on a boundary, where it covers no switch. */
export function instructionLabels(layout: Layout): Shape[] {
  const { diagram, boundaries, halfBreadth } = layout;
  const widthOf = (text: string) => text.length * TEXT_SIZE * CHARACTER_WIDTH + 14;
  return (diagram.instructions ?? []).flatMap(({ first, last, text: whole }): Shape[] => {
    const text = widthOf(whole) < halfBreadth ? whole : whole.split(' ')[0];
    // A lone stage has no boundary inside it, so its label hangs just below its first.
    const along = last > first ? boundaries[Math.ceil((first + last + 1) / 2)] : boundaries[first] + 11;
    const at = layout.point(along, 0);
    return [
      { kind: 'box', centre: at, width: widthOf(text), height: 18, radius: 9, fill: 'accent' },
      { kind: 'label', at, text, size: TEXT_SIZE, fill: 'paper', isMono: true, isBold: true },
    ];
  });
}
