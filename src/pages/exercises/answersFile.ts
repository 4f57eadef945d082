import { parseAnswers, writeAnswers } from '../../engine/exercises/files.ts';
import { type Assignment, exercisesIn, keyOf } from '../../engine/exercises/setup.ts';
import { download } from '../../files/download.ts';
import { readText } from '../../files/readText.ts';
import { record, useProgress } from '../../state/progress.ts';
import { defaults, exercisesDocument } from './saved.ts';

export function assignmentIn({ title, seed, items }: Assignment): Assignment {
  return { title, seed, items };
}

/** Letters and digits of any script, which every system takes in a file's name. */
export function fileNameFrom(...parts: string[]): string {
  return (parts.join(' ').match(/[\p{L}\p{N}]+/gu) ?? []).join('-').slice(0, 80) || 'bitloom';
}

export function downloadAnswers(assignment: Assignment): void {
  const progress = useProgress.getState();
  const name = progress.name ?? '';
  const answers = exercisesIn(assignment).map((id) => progress[`answer:${keyOf(id)}`] ?? '');
  download(
    `${fileNameFrom(name, assignment.title)}.answers.json`,
    writeAnswers({ assignment: assignmentIn(assignment), name, answers }),
    'application/json',
  );
}

/** Lets a student go on at another computer. A blank in the file leaves an answer that is already here. */
export async function openAnswers(file: File): Promise<void> {
  const { assignment, name, answers } = parseAnswers(await readText(file), file.name);
  for (const [index, id] of exercisesIn(assignment).entries())
    if (answers[index] !== '') record(`answer:${keyOf(id)}`, answers[index]);
  record('name', name);
  exercisesDocument.getState().open({ ...defaults, ...assignment, view: 'assignment' });
}
