import { checkFigure, checksOf, quotedFrom } from '../../engine/papers/figures.ts';
import type { PaperId } from '../../engine/papers/papers.ts';
import { experimentOutline, experimentView } from '../../present/papers/experiment.ts';
import { jobInTurns } from '../turns.ts';

export function outlineOf(paper: PaperId) {
  return {
    experiment: experimentOutline(paper),
    checks: checksOf(paper).map(({ compute: _, ...check }) => check),
    quoted: quotedFrom(paper),
  };
}

/** One at a time, since some take a second. */
export function recompute(paper: PaperId, index: number) {
  return checkFigure(checksOf(paper)[index]);
}

export const experimentTurn = jobInTurns(experimentView);
