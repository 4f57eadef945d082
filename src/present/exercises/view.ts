import { memoizeLast } from '../../engine/cache.ts';
import { exerciseFor } from '../../engine/exercises/exercises.ts';
import { type ExerciseId, titleOf } from '../../engine/exercises/ids.ts';
import { markAnswer } from '../../engine/exercises/marking.ts';
import type { Attempt } from '../../engine/exercises/types.ts';
import type { DrawingStyle } from '../../figures/network/data.ts';
import { formatFigure } from './format.ts';
import { conflictFigure, switchesFigure, withSwitchesUnset } from './networks.ts';
import {
  cFigure,
  lanesFigure,
  maskFigure,
  packFigure,
  predictFigure,
  productFigure,
  programFigure,
} from './registers.ts';
import { closFigure, networkFigure, passesFigure } from './requests.ts';
import type { ExerciseFigure, ExerciseView } from './types.ts';
import { wordsFigure } from './words.ts';

function figureOf(attempt: Attempt, drawing: DrawingStyle): ExerciseFigure {
  switch (attempt.kind) {
    case 'switches':
      return switchesFigure(attempt, drawing);
    case 'conflict':
      return conflictFigure(attempt, drawing);
    case 'passes':
      return passesFigure(attempt);
    case 'clos':
      return closFigure(attempt);
    case 'network':
      return networkFigure(attempt);
    case 'words':
      return wordsFigure(attempt);
    case 'mask':
      return maskFigure(attempt);
    case 'pack':
      return packFigure(attempt);
    case 'predict':
      return predictFigure(attempt);
    case 'lanes':
      return lanesFigure(attempt);
    case 'product':
      return productFigure(attempt);
    case 'c':
      return cFigure(attempt);
    case 'format':
      return formatFigure(attempt);
    case 'program':
      return programFigure(attempt);
  }
}

/** Zeros would look like an answer, so a register that has none shows question marks. */
function unanswered(figure: ExerciseFigure): ExerciseFigure {
  if (figure.kind !== 'registers') return figure;
  const rows = figure.rows.map((row) =>
    row.isAnswer ? { ...row, cells: row.cells.map(() => ({ text: '?' })) } : row,
  );
  return { ...figure, rows };
}

/** Each key that is typed asks for a view, and some exercises take a long search to make. */
const lastExercise = memoizeLast((id: string, drawing: DrawingStyle) => exerciseFor(JSON.parse(id), drawing));

/** `answer` is as it is typed beside `drawing`. */
export function exerciseView(
  id: ExerciseId,
  answer: string,
  isMarked: boolean,
  drawing: DrawingStyle = 'register',
): ExerciseView {
  const exercise = lastExercise(JSON.stringify(id), drawing);
  const { prompt, question, listing, form, hints, solution } = exercise;
  const marked = isMarked ? markAnswer(exercise, answer) : undefined;
  const figure = figureOf(marked?.attempt?.() ?? exercise.attemptAt(answer), drawing);
  return {
    title: titleOf(id),
    prompt,
    question,
    listing,
    form,
    hints,
    solution,
    figure: answer.trim() === '' ? unanswered(figure) : figure,
    marking: marked && { verdict: marked.verdict, sentence: marked.sentence, place: marked.place },
  };
}

/** An exercise as a worksheet sets it. On a screen the switches start at 0, but on paper they are left for the student to fill. */
export function worksheetView(id: ExerciseId, drawing: DrawingStyle): ExerciseView {
  const view = exerciseView(id, '', false, drawing);
  const { figure } = view;
  if ('own' in id || figure.kind !== 'networkExercise' || figure.task !== 'switches') return view;
  return { ...view, figure: { ...figure, trace: withSwitchesUnset(figure.trace) } };
}
