import type { Choices } from '../../engine/exercises/requestAnswers.ts';
import type { Request } from '../../engine/networks/topology.ts';
import type { NetworkTrace } from '../network/data.ts';

export interface PassesExerciseFigure {
  kind: 'passesExercise';
  requests: Request[];
  passes: Choices;
  /** The requests that a marked answer leaves out. */
  missing: number[];
  /** One for each step. A frame's own steps say where its messages start and end. */
  frames: { trace: NetworkTrace; members: number[]; caption: string }[];
}
