import { DEFAULT_MAX_STEPS } from '../../engine/limits.ts';
import { FIRST_PROGRAM } from '../../engine/samples/first.ts';
export const LANE_WIDTHS = [1, 2, 4, 8, 16, 32, 64, 128] as const;

/** Everything that a run depends on. Text stays as the user typed it. */
export interface RunSetup {
  isa: string;
  source: string;
  inputs: string;
  maxSteps: number;
}

export const DEFAULT_RUN: RunSetup = {
  isa: 'perm',
  ...FIRST_PROGRAM,
  maxSteps: DEFAULT_MAX_STEPS,
};
