import type { Choices } from '../../engine/exercises/requestAnswers.ts';
import type { Request, SwitchPlace } from '../../engine/networks/topology.ts';
import type { DrawingStyle, NetworkTrace } from '../network/data.ts';

export interface NetworkExerciseFigure {
  kind: 'networkExercise';
  /** Whether the student sets the switches, chooses the one with a conflict, or connects calls. */
  task: 'switches' | 'conflict' | 'calls';
  drawing: DrawingStyle;
  trace: NetworkTrace;
  chosen?: SwitchPlace[];
  /** For a counter-example: the lanes that some bits take, and one bit that ends in the wrong place. */
  paths?: { bit: number; track: number[] }[];
  stray?: number;
  /** `missing` are the calls to point out as having no middle switch. */
  calls?: { requests: Request[]; middles: Choices; missing: number[] };
}
