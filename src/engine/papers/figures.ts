import type { QuotedTable } from '../assembler/dialect.ts';
import { DIALECTS } from '../dialects/dialects.ts';
import { QUOTED_OPERATORS } from '../operators/quoted.ts';
import { QUOTED_PACKING } from '../packing/quoted.ts';
import { CHECKS } from './checks.ts';
import { type Check, type CheckedFigure, PAPERS, type PaperId } from './papers.ts';

export function checkFigure({ compute, ...check }: Check): CheckedFigure {
  const { kind, printed, misprint, difference } = check;
  const computed = compute();
  return {
    ...check,
    computed,
    holds: computed === (misprint?.corrected ?? difference?.ours ?? printed),
    agreesWithPaper: kind === 'reproduced' && computed === printed,
  };
}

export function checksOf(paper: PaperId): Check[] {
  return CHECKS.filter((check) => check.paper === paper);
}

/** Recomputes every figure, paper by paper. */
export function checkPapers(): CheckedFigure[] {
  return (Object.keys(PAPERS) as PaperId[]).flatMap(checksOf).map(checkFigure);
}

export function quotedFrom(paper: PaperId): QuotedTable[] {
  return [...DIALECTS.flatMap(({ quoted }) => quoted), ...QUOTED_OPERATORS, ...QUOTED_PACKING].filter(
    ({ source }) => source.startsWith(PAPERS[paper].citation),
  );
}
