import { create, useStore } from 'zustand';
import { latestWins } from '../../browser/latestWins.ts';
import { reportFailure } from '../../browser/loadFailure.ts';
import { memoizeLast } from '../../engine/cache.ts';
import { BitloomError } from '../../engine/errors.ts';
import { assignmentOf, exercisesOf } from '../../engine/lessons/contents.ts';
import { readLesson } from '../../engine/lessons/readLesson.ts';
import type { LessonProblem } from '../../engine/lessons/types.ts';
import { markFiles } from '../../teaching/marking.ts';
import { engineFor } from '../../worker/client.ts';
import { writeDocument } from './saved.ts';
import STARTER from './starter.md?raw';

const askEngine = engineFor('exercises');
const lessonIn = memoizeLast(readLesson);

export const currentText = () => writeDocument.getState().value.text;
export const useLesson = () => lessonIn(useStore(writeDocument, ({ value }) => value.text));

/** What the engine last said of the lesson's own exercises. */
export const useExerciseProblems = create<{ problems: LessonProblem[] }>(() => ({ problems: [] }));

async function exerciseProblems(): Promise<LessonProblem[]> {
  const own = exercisesOf(lessonIn(currentText())).filter(({ id }) => 'own' in id);
  return own.length > 0 ? (await askEngine('checkExercises', own)).problems : [];
}

const checkExercises = latestWins<void, LessonProblem[]>({
  ask: exerciseProblems,
  onAnswer(problems) {
    if (JSON.stringify(problems) !== JSON.stringify(useExerciseProblems.getState().problems))
      useExerciseProblems.setState({ problems });
  },
  onFailure: reportFailure,
});

/** The lesson that was open stays in the saved documents. */
export function openLesson(text = STARTER): void {
  writeDocument.getState().open({ text, view: 'write' });
}

export async function markLesson(files: File[]): Promise<void> {
  const lesson = lessonIn(currentText());
  const broken = [...lesson.problems, ...(await exerciseProblems())].find(({ isInExercise }) => isInExercise);
  if (broken)
    throw new BitloomError(`Nothing can be marked until line ${broken.line} is corrected. ${broken.message}`);
  if (exercisesOf(lesson).length === 0) throw new BitloomError('This lesson has no exercises to mark.');
  await markFiles(assignmentOf(lesson), files);
}

// A first visit opens on an example. This is no step of the user's, so Undo does not lead back from it.
if (currentText() === '')
  writeDocument.setState({ value: { ...writeDocument.getState().value, text: STARTER }, cause: 'history' });

writeDocument.subscribe(() => checkExercises());
checkExercises();
