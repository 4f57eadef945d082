import { exerciseView } from '../engine/exercises/exercises.ts';
import { graderFor } from '../engine/exercises/grade.ts';
import { type Assignment, exercisesIn } from '../engine/exercises/setup.ts';

export { exerciseView };

/** Each exercise as it is set, and as its solution leaves it. */
export function sheetFor(assignment: Pick<Assignment, 'seed' | 'items'>) {
  return exercisesIn(assignment).map((id) => {
    const set = exerciseView(id, '', false);
    return { set, solved: exerciseView(id, set.solution, true) };
  });
}

let latest: { key: string; markFile: ReturnType<typeof graderFor> } | undefined;

export function markFile(assignment: Assignment, file: string, text: string) {
  const key = JSON.stringify(assignment);
  if (latest?.key !== key) latest = { key, markFile: graderFor(assignment) };
  return latest.markFile(file, () => text);
}
