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
    (Array.isArray(marks.points) ? marks.points.length : total) <= MAX_ITEMS;
  return (
    hasTexts &&
    hasCounts &&
    Array.isArray(verdicts) &&
    Array.isArray(problems) &&
    problems.every((text) => typeof text === 'string')
  );
}

const pointsOf = ({ total, points }: Marks) => points ?? range(total).map(() => 1);
const linesOf = (rows: unknown[][]) => rows.map((cells) => `${cells.join(',')}\r\n`).join('');

/** How the class did on one exercise. An answer that cannot be read or never ends counts as wrong. */
export interface Tally {
  right: number;
  wrong: number;
  blank: number;
}

/** Files that could not be marked are left out. */
export function tallies(marks: readonly Marks[]): Tally[] {
  return (marks[0] ? pointsOf(marks[0]) : []).map((_, index) => {
    const verdicts = marks.flatMap((each) => each.verdicts[index] ?? []);
    const [right, blank] = ['right', 'blank'].map(
      (wanted) => verdicts.filter((own) => own === wanted).length,
    );
    return { right, wrong: verdicts.length - right - blank, blank };
  });
}

export function talliesAsCsv(marks: readonly Marks[], titles: string[]): string {
  const rows = tallies(marks).map(({ right, wrong, blank }, index) => [
    `q${index + 1}`,
    textCell(titles[index]),
    right,
    wrong,
    blank,
  ]);
  return linesOf([['exercise', 'title', 'right', 'wrong', 'blank'], ...rows]);
}

/** A row for each file, and a column of points for each exercise. */
export function marksAsCsv(marks: readonly Marks[]): string {
  checkArgument(
    'marks',
    marks,
    Array.isArray(marks) && marks.every(isMarks),
    'an array of the marks that a grader returns',
  );
  const points = marks[0] ? pointsOf(marks[0]) : [];
  const exercises = range(points.length);
  const rows = marks.map(({ file, name, score, total, verdicts, problems }) => [
    textCell(file),
    textCell(name),
    score ?? '',
    total,
    ...exercises.map((index) => (score === null ? '' : Number(verdicts[index] === 'right') * points[index])),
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
  return linesOf([headings, ...rows]);
}
