import { Dice } from '../bits/dice.ts';
import { attempt } from '../errors.ts';
import { withCommas } from '../text/phrases.ts';
import { conflictExercise } from './conflict.ts';
import { maskExercise } from './mask.ts';
import { packExercise } from './pack.ts';
import { predictExercise } from './predict.ts';
import { productExercise } from './product.ts';
import { programExercise } from './program.ts';
import { type ExerciseId, KIND_FACTS, KINDS, type Kind, type Level, MAX_ANSWER_LENGTH } from './setup.ts';
import { switchesExercise } from './switches.ts';
import type { Exercise, ExerciseView, Marking } from './types.ts';

const GENERATORS: Record<Kind, (level: Level, dice: Dice) => Exercise> = {
  switches: switchesExercise,
  conflict: conflictExercise,
  predict: predictExercise,
  mask: maskExercise,
  program: programExercise,
  product: productExercise,
  pack: packExercise,
};

export function exerciseFor({ kind, level, seed }: ExerciseId): Exercise {
  // Kinds and levels with one seed would otherwise share their masks and permutations.
  return GENERATORS[kind](level, new Dice(64 * seed + 4 * KINDS.indexOf(kind) + level));
}

/** Never throws for a bad answer. */
export function markAnswer(exercise: Exercise, answer: string): Marking {
  if (answer.length > MAX_ANSWER_LENGTH)
    return {
      verdict: 'unreadable',
      sentence: `The answer is past the limit of ${withCommas(MAX_ANSWER_LENGTH)} characters.`,
    };
  if (answer.trim() === '') return { verdict: 'blank', sentence: 'There is no answer yet.' };
  const outcome = attempt('answer', () => exercise.mark(answer));
  if (outcome.ok) return outcome.value;
  const { message, field: _, ...place } = outcome.problem;
  return { verdict: 'unreadable', sentence: message, place };
}

/** Zeros would look like an answer, so a register that has none shows question marks. */
function sketchOf(exercise: Exercise, answer: string): ExerciseView['sketch'] {
  const sketch = exercise.sketch(answer);
  if (sketch.kind !== 'strips' || answer.trim() !== '') return sketch;
  return {
    ...sketch,
    rows: sketch.rows.map((row) =>
      row.isAnswer ? { ...row, cells: row.cells.map(() => ({ text: '?' })) } : row,
    ),
  };
}

export function exerciseView(id: ExerciseId, answer: string, isMarked: boolean): ExerciseView {
  const exercise = exerciseFor(id);
  const { question, form, hints, solution } = exercise;
  const shown = { title: KIND_FACTS[id.kind].name, question, form, hints, solution };
  if (!isMarked) return { ...shown, sketch: sketchOf(exercise, answer) };
  const { sketch, ...marking } = markAnswer(exercise, answer);
  return { ...shown, marking, sketch: sketch?.() ?? sketchOf(exercise, answer) };
}
