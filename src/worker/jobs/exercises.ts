import { memoizeLast } from '../../engine/cache.ts';
import { attempt } from '../../engine/errors.ts';
import { parseAnswers } from '../../engine/exercises/files.ts';
import { graderFor } from '../../engine/exercises/grade.ts';
import type { Assignment, ExerciseDrawing, ExerciseId } from '../../engine/exercises/ids.ts';
import type { OwnExercise } from '../../engine/exercises/own/options.ts';
import { checkedCopy, studentsAssignment } from '../../engine/exercises/own/own.ts';
import type { MarkedFile } from '../../present/exercises/types.ts';
import { exerciseView, worksheetView } from '../../present/exercises/view.ts';

export { checkExercises } from '../../engine/lessons/checkExercises.ts';
export { draftFrom } from '../../present/exercises/drafts.ts';

export function viewExercise(id: ExerciseId, answer: string, isMarked: boolean, drawing: ExerciseDrawing) {
  return attempt('task', () => exerciseView(id, answer, isMarked, drawing));
}

/** An exercise as it is set on paper, and as its solution leaves it. */
export function sheetFor(id: ExerciseId, drawing: ExerciseDrawing) {
  const sheet = attempt('task', () => {
    const set = worksheetView(id, drawing);
    return { set, solved: exerciseView(id, set.solution, true, drawing) };
  });
  return 'own' in id ? { ...sheet, problems: checkedCopy(id.own).problems } : sheet;
}

/** The students' copy of an exercise, or the reason why it cannot be handed out. */
export const copyOfExercise = (own: OwnExercise) => checkedCopy(own);

export const copyOfAssignment = (assignment: Assignment) =>
  attempt('items', () => studentsAssignment(assignment));

const lastGrader = memoizeLast((assignment: string) => graderFor(JSON.parse(assignment)));

export function markFile(assignment: Assignment, file: string, text: string) {
  return attempt('items', (): MarkedFile => {
    const marks = lastGrader(JSON.stringify(assignment))(file, () => text);
    return { ...marks, answers: marks.score === null ? [] : parseAnswers(text, file).answers };
  });
}
