import { formatKind } from '../../figures/format/format.tsx';
import type { NetworkExerciseHandlers } from '../../figures/networkExercise/controls.tsx';
import { networkExerciseKind } from '../../figures/networkExercise/networkExercise.ts';
import { passesExerciseKind } from '../../figures/passesExercise/passesExercise.ts';
import { type Picture, pictureOf } from '../../figures/picture.ts';
import { type RegisterHandlers, registersKind } from '../../figures/registers/registers.tsx';
import type { ExerciseFigure } from '../../present/exercises/types.ts';

/** Without `handlers`, it is for paper. */
export function exercisePicture(
  figure: ExerciseFigure,
  handlers?: NetworkExerciseHandlers & RegisterHandlers,
): Picture {
  if (figure.kind === 'format') return pictureOf(formatKind, figure);
  if (figure.kind === 'registers') return pictureOf(registersKind, figure, handlers);
  if (figure.kind === 'passesExercise') return pictureOf(passesExerciseKind, figure, handlers);
  return pictureOf(networkExerciseKind, figure, handlers);
}
