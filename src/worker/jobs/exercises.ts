import { memoizeLast } from '../../engine/cache.ts';
import { graderFor } from '../../engine/exercises/grade.ts';
import type { ExerciseDrawing } from '../../engine/exercises/ids.ts';
import { type Assignment, exercisesIn } from '../../engine/exercises/ids.ts';
import { exerciseView, worksheetView } from '../../present/exercises/view.ts';

export { exerciseView };

/** Each exercise as it is set, and as its solution leaves it. */
export function worksheetFor(assignment: Pick<Assignment, 'seed' | 'items'>, drawing: ExerciseDrawing) {
  return exercisesIn(assignment).map((id) => {
    const set = worksheetView(id, drawing);
    return { set, solved: exerciseView(id, set.solution, true, drawing) };
  });
}

const lastGrader = memoizeLast((assignment: string) => graderFor(JSON.parse(assignment)));

export function markFile(assignment: Assignment, file: string, text: string) {
  return lastGrader(JSON.stringify(assignment))(file, () => text);
}
