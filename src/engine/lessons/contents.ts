import type { Problem } from '../errors.ts';
import { type Assignment, assignmentIn, keyOf } from '../exercises/ids.ts';
import type { Lesson, LessonProblem, PictureChecker, StateReader } from './types.ts';

export const exercisesOf = ({ parts }: Lesson) => parts.flatMap(({ exercise }) => exercise ?? []);

const picturesOf = ({ parts }: Lesson) =>
  parts.flatMap(({ picture, question }) => [picture ?? [], question?.picture ?? []].flat());

/** A lesson's exercises are handed in and marked as one assignment. */
export function assignmentOf(lesson: Lesson): Assignment {
  const exercises = exercisesOf(lesson);
  const own = exercises.flatMap(({ id }) => ('own' in id ? [id.own] : []));
  const items = exercises.map(({ id }) => ('own' in id ? `own-${own.indexOf(id.own) + 1}` : keyOf(id)));
  const points = exercises.some((each) => each.points !== 1)
    ? exercises.map((each) => each.points).join(',')
    : '';
  return assignmentIn({ title: lesson.title, seed: 1, items: items.join(','), own, points });
}

export function linkProblemsOf(lesson: Lesson, check: PictureChecker): LessonProblem[] {
  return picturesOf(lesson).flatMap((picture) => {
    const problem = check(picture);
    return problem ? { line: picture.lineOf[problem.field] ?? picture.line, message: problem.message } : [];
  });
}

/** The mistakes in the inputs of pictures whose links can be read. A mistake in a value of several lines is put on its own line. */
export async function inputProblemsOf(
  lesson: Lesson,
  stateOf: StateReader,
  check: (state: object, page: string) => Promise<Problem | undefined>,
): Promise<LessonProblem[]> {
  const problems: LessonProblem[] = [];
  for (const picture of picturesOf(lesson)) {
    const shown = stateOf(picture);
    const problem = shown && (await check(shown.state, shown.page));
    if (!problem) continue;
    const { field, line = 1, message } = problem;
    const isTyped = Object.hasOwn(picture.lineOf, field);
    problems.push({ line: isTyped ? picture.lineOf[field] + line - 1 : picture.line, message });
  }
  return problems;
}

export const inOrder = (problems: LessonProblem[]) =>
  problems.toSorted((one, other) => one.line - other.line);

/** The index of the part that a line belongs to, or −1 before the first. */
export const partAt = ({ parts }: Lesson, line: number) => parts.findLastIndex((part) => part.line <= line);
