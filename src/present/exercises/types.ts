import type { Exercise, Marking, Marks } from '../../engine/exercises/types.ts';
import type { FormatFigure } from '../../figures/format/data.ts';
import type { NetworkExerciseFigure } from '../../figures/networkExercise/data.ts';
import type { PassesExerciseFigure } from '../../figures/passesExercise/data.ts';
import type { RegistersFigure } from '../../figures/registers/data.ts';
export type ExerciseFigure = NetworkExerciseFigure | PassesExerciseFigure | RegistersFigure | FormatFigure;

export interface ExerciseView
  extends Pick<Exercise, 'prompt' | 'question' | 'listing' | 'form' | 'hints' | 'solution'> {
  title: string;
  figure: ExerciseFigure;
  marking?: Omit<Marking, 'attempt'>;
}

/** A student's marks, with the answers that got them. */
export interface MarkedFile extends Marks {
  answers: string[];
}
