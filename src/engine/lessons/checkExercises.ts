import { attempt } from '../errors.ts';
import { checkNames } from '../exercises/own/fields.ts';
import { checkedCopy } from '../exercises/own/own.ts';
import type { CheckedExercises, LessonExercise } from './types.ts';

/** Makes each of the teacher's own exercises, and marks her answer to it. */
export function checkExercises(exercises: LessonExercise[]): CheckedExercises {
  const checked: CheckedExercises = { copies: [], problems: [] };
  for (const [index, { id, line, lineOf }] of exercises.entries()) {
    if (!('own' in id)) continue;
    const [{ value, problems }, named] = [checkedCopy(id.own), attempt('task', () => checkNames(id.own))];
    checked.copies[index] = value;
    const [problem] = [...named.problems, ...problems];
    if (!problem) continue;
    const { field, line: within = 1, message } = problem;
    checked.problems.push({
      line: Object.hasOwn(lineOf, field) ? lineOf[field] + within - 1 : line,
      message,
      isInExercise: true,
    });
  }
  return checked;
}
