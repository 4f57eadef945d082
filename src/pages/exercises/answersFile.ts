import { openProgress } from '../../browser/progressFiles.ts';
import { readText } from '../../browser/readText.ts';
import { BitloomError } from '../../engine/errors.ts';
import { parseAnswers } from '../../engine/exercises/files.ts';
import { slotsIn } from '../../teaching/answers.ts';
import { markFiles } from '../../teaching/marking.ts';
import { defaults, type ExercisesState, exercisesDocument, isTeacherView } from './saved.ts';

/** A student's file opens as their work, to go on with. On the Teacher tab, files are marked instead. */
export async function openAnswers(files: File[], isInView: boolean): Promise<ExercisesState | undefined> {
  const shown = exercisesDocument.getState().value;
  if (isInView && isTeacherView(shown.view) && shown.items !== '') {
    await markFiles(shown, files);
    return undefined;
  }
  if (files.length > 1)
    throw new BitloomError(
      'To mark several files, open their assignment on the Teacher tab of the Exercises page first.',
    );
  const [file] = files;
  // Files from before the textbook drawing name none.
  const { assignment, name, answers, drawing = 'register' } = parseAnswers(await readText(file), file.name);
  const entries = slotsIn(assignment, name).flatMap(({ key }, index) =>
    answers[index] === '' ? [] : [[`answer:${key}`, answers[index]]],
  );
  await openProgress({ ...Object.fromEntries(entries), name }, file.name);
  return { ...defaults, ...assignment, drawing, view: 'assignment' };
}
