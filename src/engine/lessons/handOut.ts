import { ownExerciseBlock } from './blocks.ts';
import { exercisesOf, inOrder } from './contents.ts';
import { readLesson } from './readLesson.ts';
import type { CheckedExercises, LessonExercise, LessonProblem } from './types.ts';

/** The lesson without the teacher's solutions and notes. There is none while an exercise has a problem. A page has `check` run in the worker. */
export async function studentsLesson(
  text: string,
  check: (exercises: LessonExercise[]) => CheckedExercises | Promise<CheckedExercises>,
): Promise<{ text?: string; problems: LessonProblem[] }> {
  const lesson = readLesson(text);
  const checked = await check(exercisesOf(lesson));
  const problems = inOrder([...lesson.problems, ...checked.problems]);
  if (problems.some(({ isInExercise }) => isInExercise)) return { problems };
  const changes = [
    ...lesson.noteOffsets.map((offsets) => ({ offsets, block: '' })),
    ...exercisesOf(lesson).flatMap(({ id, offsets, points }, index) =>
      'own' in id ? { offsets, block: ownExerciseBlock(checked.copies[index] ?? {}, points) } : [],
    ),
  ];
  const copy = changes
    .sort((one, other) => other.offsets[0] - one.offsets[0])
    .reduce((made, { offsets: [start, end], block }) => made.slice(0, start) + block + made.slice(end), text);
  // Expected results can be longer than the solutions that they replace.
  const refusals = readLesson(copy).problems.filter(({ isInExercise }) => isInExercise);
  return refusals.length > 0 ? { problems: refusals } : { text: copy, problems };
}
