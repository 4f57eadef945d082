import { checkFigure, checksOf, quotedFrom } from '../../engine/papers/figures.ts';
import type { PaperId } from '../../engine/papers/papers.ts';

export function outlineOf(paper: PaperId) {
  return {
    figures: checksOf(paper).map(({ label, printed, isDerived }) => ({
      paper,
      label,
      printed,
      derived: isDerived || undefined,
    })),
    quoted: quotedFrom(paper),
  };
}

/** One at a time, since some take a second. */
export function recompute(paper: PaperId, index: number) {
  return checkFigure(checksOf(paper)[index]);
}
