import { sum } from 'd3-array';
import { range } from '../../../engine/bits/word.ts';
import { maxShiftIn } from '../../../engine/operators/softSimd/multiplication.ts';
import { BATCH, NEURONS, START, searchWidths } from '../../../engine/operators/softSimd/widths.ts';
import type { Task } from '../../../engine/operators/unit.ts';
import { withCommas } from '../../../engine/text/phrases.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import { frameSteps } from '../figures.ts';

export function widthsFigure(task: Task): PanelFigure {
  const { seed, tolerance } = task.settings;
  const { start, trials, errorOnGates } = searchWidths(seed, tolerance, maxShiftIn(task));
  const frames = [start, ...trials];
  const sumOf = ({ costs }: typeof start) => sum(costs);
  const barsOf = (title: string, max: number, measure: (frame: typeof start, layer: number) => number) => ({
    kind: 'bars' as const,
    title,
    max,
    frames: frames.map((frame) =>
      range(frame.costs.length).map((layer) => ({
        name: `Layer ${layer + 1}`,
        value: measure(frame, layer),
        text: withCommas(measure(frame, layer)),
        isOurs: true,
      })),
    ),
  });
  const sentences = [
    `Every layer starts with ${START.activations}-bit activations and ${START.weights}-bit weights: ${withCommas(sumOf(start))} operations for ${BATCH} inputs.`,
    ...trials.map(
      ({ layer, part, next, saves, error, isKept }) =>
        `Layer ${layer + 1}’s ${part} at ${next[part]} bits would save ${withCommas(saves)} operations. The error is ${error.toFixed(2)}%, so that is ${isKept ? 'kept' : 'undone, and not tried again'}.`,
    ),
    `Nothing is left to try. The operations are down by ${Math.round(100 - (100 * sumOf(frames[frames.length - 1])) / sumOf(start))}%. Run on the gates, these widths give an error of ${errorOnGates.toFixed(2)}%.`,
  ];
  return {
    panels: [
      [
        barsOf('Bits in an activation', START.activations, ({ widths }, layer) => widths[layer].activations),
        barsOf('Bits in a weight', START.weights, ({ widths }, layer) => widths[layer].weights),
        barsOf('Operations', Math.max(...start.costs), ({ costs }, layer) => costs[layer]),
      ],
      [
        {
          kind: 'plot',
          title: 'Total operations',
          across: 'narrowings tried',
          isStepped: true,
          curves: [{ name: '', points: frames.map((frame, step) => [step, sumOf(frame)]) }],
        },
      ],
    ],
    steps: frameSteps(sentences),
    hint: `A random network of ${NEURONS.join(', ')} neurons. The error is relative to the starting widths.`,
  };
}
