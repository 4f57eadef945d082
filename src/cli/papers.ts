import { Command } from 'commander';
import { type CheckedFigure, checkPapers, PAPERS } from '../engine/index.ts';
import { EXIT_FAILED_CHECK } from './input.ts';

function linesFor({ label, printed, computed, holds, derived, misprint }: CheckedFigure): string[] {
  const isPlain = holds && !misprint;
  return [
    `  ${holds ? 'ok  ' : 'FAIL'} ${label}: ${computed}${derived ? ' (derived)' : ''}`,
    ...(isPlain ? [] : [`       Printed: ${printed}. ${misprint?.why ?? ''}`.trimEnd()]),
  ];
}

function report({ json }: { json?: boolean }): void {
  const figures = checkPapers();
  if (figures.some(({ holds }) => !holds)) process.exitCode = EXIT_FAILED_CHECK;
  const sections = Object.entries(PAPERS).map(([id, { citation, title }]) =>
    [`${citation}, ${title}`, ...figures.filter(({ paper }) => paper === id).flatMap(linesFor)].join('\n'),
  );
  console.log(json ? JSON.stringify(figures, undefined, 2) : sections.join('\n\n'));
}

export const papersCommand = new Command('papers')
  .description('Recompute the papers’ figures. Exits with 1 if one does not hold.')
  .option('--json', 'print [{ paper, label, printed, computed, holds }]')
  .exitOverride()
  .action(report);
