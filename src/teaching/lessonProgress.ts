import type { Progress } from '../browser/progress.ts';
import { assignmentOf } from '../engine/lessons/contents.ts';
import type { Lesson } from '../engine/lessons/types.ts';
import { entryIn, replacedRightAnswer, slotsIn } from './answers.ts';

/** For each of a lesson's exercises, whether the student has solved it, and has not changed the answer since. */
export function solvedIn(lesson: Lesson, progress: Progress): boolean[] {
  return slotsIn(assignmentOf(lesson), progress.name).map(
    (slot) =>
      entryIn(progress, 'solved', slot) !== undefined && replacedRightAnswer(progress, slot) === undefined,
  );
}

export function isFinished(lesson: Lesson, progress: Progress): boolean {
  const solved = solvedIn(lesson, progress);
  return solved.length > 0 && solved.every(Boolean);
}
