import { momentAt } from '../../src/figures/picture.ts';
import { KINDS } from '../../src/figures/registry.ts';

export const AREA = { left: 0, top: 0, width: 1000, height: 560, zoom: 1, scale: 1 };

/** What a figure of panels draws in the middle of each of some steps. */
export function shapesAt(figure, steps) {
  const { still, moving } = KINDS.panels.draw(figure, AREA);
  const moments = steps.map((step) => momentAt(Math.min(step, figure.steps.length - 1)));
  return moments.flatMap((moment) => [...still(moment), ...moving(moment, 0.5)]);
}
