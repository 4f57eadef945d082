import type { NetworkTrace } from '../../engine/networks/trace/types.ts';
import type { Figure, Shape } from '../figure/shapes.ts';
import { type Flow, type Layout, layOut, longestLabel } from './layout.ts';
import { movingShapes, stillShapes } from './scene.ts';

/** The picture at one step, sized so that every label and control word is whole and legible. */
export function networkFigure(
  trace: NetworkTrace,
  flow: Flow,
  step: number,
  lit?: number,
  overlay?: (layout: Layout) => Shape[],
): Figure {
  const { lanes, sections } = trace.diagram;
  const labelWidth = 7 * longestLabel(trace.diagram);
  const laneCount = Math.max(...lanes);
  const pitch = Math.max(laneCount <= 16 ? 60 : 20, flow === 'down' ? labelWidth + 4 : 0);
  const longestWord = 3 + laneCount / 8 + (laneCount > trace.diagram.width ? 3 : 0);
  const wordRoom = Math.max(106, Math.ceil(longestWord * 6));
  const breadth = Math.max(laneCount * pitch + wordRoom + 50, flow === 'down' ? 560 : 0);
  const length = sections.length * (flow === 'down' ? 84 : Math.max(wordRoom + 10, 2 * labelWidth + 8)) + 160;
  const [width, height] = flow === 'down' ? [breadth, length] : [length, breadth - wordRoom];
  const layout = layOut(trace.diagram, flow, { width, height, zoom: 1, scale: 1 }, wordRoom + 12);
  const shapes = [
    ...stillShapes(layout, trace.steps[step].settled, lit),
    ...movingShapes(layout, trace, step, lit),
    ...(overlay?.(layout) ?? []),
  ];
  return { title: trace.title, width, height, shapes };
}
