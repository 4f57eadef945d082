import type { Progress } from '../../browser/progress.ts';
import {
  type Assignment,
  type ExerciseId,
  exercisesIn,
  keyOf,
  plainTitle,
} from '../../engine/exercises/ids.ts';
/** Where an exercise's answer, hints and mark are in a student's progress. */
export interface Slot {
  id: ExerciseId;
  key: string;
}

export const practiceSlot = (id: ExerciseId): Slot => ({ id, key: keyOf(id) });

/** Two assignments may share a seed, so the key names the assignment too. */
export function slotsIn(assignment: Assignment): Slot[] {
  const name = plainTitle(assignment.title) || assignment.items;
  return exercisesIn(assignment).map((id) => ({ id, key: `${keyOf(id)}@${name}` }));
}

/** The first release's keys did not name the assignment. Such an entry counts until there is a newer one. */
export function entryIn(
  progress: Progress,
  entry: 'answer' | 'solved' | 'hints',
  { id, key }: Slot,
): string | undefined {
  return progress[`${entry}:${key}`] ?? progress[`${entry}:${keyOf(id)}`];
}
