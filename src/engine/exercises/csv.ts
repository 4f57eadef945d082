import { range } from '../bits/word.ts';
import { checkArgument, isRecord } from '../errors.ts';
import { MAX_ITEMS } from './ids.ts';
import type { Marks } from './types.ts';

/**
 * A spreadsheet runs a cell that starts like a formula, even in quotes, so such text gets an apostrophe in front.
 * One that splits cells at semicolons or tabs may start a cell after those too.
 */
function textCell(text: string): string {
  const inert = text.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function isMarks(marks: Marks): boolean {
  if (!isRecord(marks)) return false;
  const { file, name, score, total, verdicts, problems } = marks;
  const hasTexts = [file, name].every((text) => typeof text === 'string');
  const hasCounts =
    (score === null || typeof score === 'number') &&
    Number.isInteger(total) &&
    total >= 0 &&
    total <= MAX_ITEMS;
  return (
    hasTexts &&
    hasCounts &&
    Array.isArray(verdicts) &&
    Array.isArray(problems) &&
    problems.every((text) => typeof text === 'string')
  );
}

/** A row for each file, and a column of 1 or 0 for each exercise. */
export function marksAsCsv(marks: readonly Marks[]): string {
  checkArgument(
    'marks',
    marks,
    Array.isArray(marks) && marks.every(isMarks),
    'an array of the marks that a grader returns',
  );
  const exercises = range(marks[0]?.total ?? 0);
  const rows = marks.map(({ file, name, score, total, verdicts, problems }) => [
    textCell(file),
    textCell(name),
    score ?? '',
    total,
    ...exercises.map((index) => (score === null ? '' : Number(verdicts[index] === 'right'))),
    textCell(problems.join(' ')),
  ]);
  const headings = [
    'file',
    'name',
    'score',
    'total',
    ...exercises.map((index) => `q${index + 1}`),
    'problems',
  ];
  return [headings, ...rows].map((cells) => `${cells.join(',')}\r\n`).join('');
}
