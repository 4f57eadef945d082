import { SOFT_WIDTH } from '../../../engine/operators/softSimd/format.ts';
import { baselinesFor } from '../../../engine/operators/softSimd/multiplication.ts';
import type { Task } from '../../../engine/operators/unit.ts';
import { withCommas } from '../../../engine/text/phrases.ts';
import type { BarsPanel } from '../../../figures/bars/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';

export function baselinesFigure(task: Task): PanelFigure {
  const designs = baselinesFor(task);
  const barsOf = (title: string, measure: (design: (typeof designs)[number]) => number): BarsPanel => ({
    kind: 'bars',
    title,
    frames: [
      designs.map((design, index) => ({
        name: design.name,
        value: measure(design),
        text: Number.isInteger(measure(design)) ? withCommas(measure(design)) : measure(design).toFixed(2),
        isOurs: index === 0,
      })),
    ],
  });
  const [ours, hard] = [designs[0], designs[designs.length - 1]];
  const sentence = `Soft SIMD makes ${ours.lanes} products in ${ours.cycles.toFixed(2)} cycles. Hard SIMD needs ${SOFT_WIDTH / hard.lanes}-bit lanes, and makes ${hard.lanes} in one, with ${(hard.gates / ours.gates).toFixed(1)} times the gates.`;
  return {
    panels: [
      [
        barsOf('Mean cycles per multiplication', ({ cycles }) => cycles),
        barsOf('Products per cycle', ({ lanes, cycles }) => lanes / cycles),
      ],
      [
        barsOf('Gates, with the packer if it has one', ({ gates }) => gates),
        barsOf(
          'Products per cycle, per 10,000 gates',
          ({ lanes, cycles, gates }) => (10_000 * lanes) / cycles / gates,
        ),
      ],
    ],
    steps: [{ sentence, frame: 0, time: 0 }],
    hint: 'Gates are counted from our netlists, and cycles are a mean over every multiplier.',
  };
}
