import { download, fileNameFrom } from '../browser/download.ts';
import { type Progress, useProgress } from '../browser/progress.ts';
import { writeAnswers } from '../engine/exercises/files.ts';
import {
  type Assignment,
  assignmentIn,
  type ExerciseDrawing,
  type ExerciseId,
  exercisesIn,
  keyOf,
  MAX_EXERCISE_SEED,
  plainTitle,
} from '../engine/exercises/ids.ts';

/** Where an exercise's answer, hints and mark are in a student's progress. */
export interface Slot {
  id: ExerciseId;
  key: string;
}

export const practiceSlot = (id: ExerciseId): Slot => ({ id, key: keyOf(id) });

/**
 * Two assignments may share a seed, so the key of an exercise that takes the assignment's seed names the assignment too. Any
 * other is the same exercise wherever it stands. `student` is a name.
 */
export function slotsIn(assignment: Assignment, student = ''): Slot[] {
  const name = plainTitle(assignment.title) || assignment.items;
  return exercisesIn(assignment, student).map((id) =>
    'own' in id || id.seed <= MAX_EXERCISE_SEED ? practiceSlot(id) : { id, key: `${keyOf(id)}@${name}` },
  );
}

/** The first release's keys did not name the assignment. Such an entry counts until there is a newer one. */
export function entryIn(
  progress: Progress,
  entry: 'answer' | 'solved' | 'hints',
  { id, key }: Slot,
): string | undefined {
  return progress[`${entry}:${key}`] ?? progress[`${entry}:${keyOf(id)}`];
}

/** An answer that was marked right, if the student has changed it since. It is the changed one that is handed in. */
export function replacedRightAnswer(progress: Progress, slot: Slot): string | undefined {
  const solved = entryIn(progress, 'solved', slot);
  return solved === entryIn(progress, 'answer', slot) ? undefined : solved;
}

export function downloadAnswers(assignment: Assignment, drawing?: ExerciseDrawing): void {
  const progress = useProgress.getState();
  const name = progress.name ?? '';
  const answers = slotsIn(assignment, name).map((slot) => entryIn(progress, 'answer', slot) ?? '');
  // A teacher who tries her own copy must not make a file with her solutions in it.
  const own = assignment.own?.map(({ solution: _, ...fields }) => fields);
  download(
    `${fileNameFrom(name, assignment.title)}.answers.json`,
    writeAnswers({ assignment: assignmentIn({ ...assignment, own }), name, answers, drawing }),
    'application/json',
  );
}
