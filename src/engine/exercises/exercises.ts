import { Rng } from '../bits/rng.ts';
import { cExercise } from './c.ts';
import { closExercise } from './clos.ts';
import { conflictExercise } from './conflict.ts';
import { formatExercise } from './format.ts';
import type { ExerciseDrawing } from './ids.ts';
import { type ExerciseId, KINDS, type Kind, type Level } from './ids.ts';
import { maskExercise } from './mask.ts';
import { ownExercise } from './own/own.ts';
import { packExercise } from './pack.ts';
import { passesExercise } from './passes.ts';
import { predictExercise } from './predict.ts';
import { productExercise } from './product.ts';
import { programExercise } from './program.ts';
import { switchesExercise } from './switches.ts';
import type { Exercise } from './types.ts';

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
export function exerciseFor(id: ExerciseId, drawing: ExerciseDrawing = 'register'): Exercise {
  if ('own' in id) return ownExercise(id.own, id.variant);
  const { kind, level, seed } = id;
  // Kinds and levels with one seed would otherwise share their masks and permutations.
  return GENERATORS[kind](level, new Rng(64 * seed + 4 * KINDS.indexOf(kind) + level), drawing);
}
