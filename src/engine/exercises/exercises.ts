import { Rng } from '../bits/rng.ts';
import { attempt } from '../errors.ts';
import { withCommas } from '../text/phrases.ts';
import { cExercise } from './c.ts';
import { closExercise } from './clos.ts';
import { conflictExercise } from './conflict.ts';
import { formatExercise } from './format.ts';
import type { ExerciseDrawing } from './ids.ts';
import { type ExerciseId, KINDS, type Kind, type Level, MAX_ANSWER_LENGTH } from './ids.ts';
import { maskExercise } from './mask.ts';
import { packExercise } from './pack.ts';
import { passesExercise } from './passes.ts';
import { predictExercise } from './predict.ts';
import { productExercise } from './product.ts';
import { programExercise } from './program.ts';
import { switchesExercise } from './switches.ts';
import type { Exercise, Marking } from './types.ts';

const GENERATORS: Record<Kind, (level: Level, rng: Rng, drawing: ExerciseDrawing) => Exercise> = {
  switches: switchesExercise,
  conflict: conflictExercise,
  predict: predictExercise,
  mask: maskExercise,
  program: programExercise,
  product: productExercise,
  pack: packExercise,
  passes: passesExercise,
  clos: closExercise,
  c: cExercise,
  format: formatExercise,
};

/** It takes answers as they are typed beside `drawing`. Saved answers are those of the register drawing. */
export function exerciseFor(
  { kind, level, seed }: ExerciseId,
  drawing: ExerciseDrawing = 'register',
): Exercise {
  // Kinds and levels with one seed would otherwise share their masks and permutations.
  return GENERATORS[kind](level, new Rng(64 * seed + 4 * KINDS.indexOf(kind) + level), drawing);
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
  const { message, field: _, ...place } = outcome.problems[0];
  return { verdict: 'unreadable', sentence: message, place };
}
