import { Command } from 'commander';
import {
  type CheckedFigure,
  checkPapers,
  PAPERS,
  type PaperExperiment,
  paperExperiments,
} from '../engine/index.ts';
import { CHECK_KINDS, verdictOf } from '../engine/papers/papers.ts';
import { EXIT_FAILED_CHECK } from './input.ts';

function linesFor(figure: CheckedFigure): string[] {
  const { label, kind, printed, computed, holds, derived, misprint, difference, note } = figure;
  const remarks = [
    computed !== printed && `${derived ? 'Expected' : 'Printed'}: ${printed}.`,
    misprint?.why,
    difference?.why,
    note,
  ].filter(Boolean);
  return [
    `  ${holds ? 'ok  ' : 'FAIL'} ${label}: ${computed} (${kind}: ${verdictOf(figure).toLowerCase()})`,
    ...(remarks.length > 0 ? [`       ${remarks.join(' ')}`] : []),
  ];
}

function experimentLines({ claim, printed, measured, reason }: PaperExperiment): string[] {
  return [
    `  Claim:    ${claim}`,
    `  Quoted:   ${printed}`,
    `  Measured: ${measured}`,
    ...(reason ? [`  Why:      ${reason}`] : []),
  ];
}

function byPaper<Item extends { paper: string }>(items: Item[], linesOf: (item: Item) => string[]): string[] {
  return Object.entries(PAPERS).map(([id, { citation, title }]) =>
    [`${citation}, ${title}`, ...items.filter(({ paper }) => paper === id).flatMap(linesOf)].join('\n'),
  );
}

function report({ json, experiments }: { json?: boolean; experiments?: boolean }): void {
  const print = (items: object[], sections: string[]) =>
    console.log(json ? JSON.stringify(items, undefined, 2) : sections.join('\n\n'));
  if (experiments) {
    const results = paperExperiments();
    print(results, byPaper(results, experimentLines));
    return;
  }
  const figures = checkPapers();
  if (figures.some(({ holds }) => !holds)) process.exitCode = EXIT_FAILED_CHECK;
  const totals = Object.entries(CHECK_KINDS).map(
    ([name, meaning]) => `${figures.filter(({ kind }) => kind === name).length} ${name}. ${meaning}`,
  );
  print(figures, [...byPaper(figures, linesFor), totals.join('\n')]);
}

export const papersCommand = new Command('papers')
  .description('Recompute the papers’ figures. Exits with 1 if one does not hold.')
  .option('--experiments', 'run each paper’s experiment instead')
  .option('--json', 'print the result of checkPapers(), or of paperExperiments()')
  .exitOverride()
  .action(report);
