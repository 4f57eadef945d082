import { DEFAULT_MAX_STEPS } from '../../engine/limits.ts';
import { FIRST_PROGRAM } from '../../engine/samples/first.ts';
import { AUTOMATIC_LANES } from '../../engine/samples/sample.ts';
import { listIn } from '../../engine/text/commaList.ts';
export const LANE_WIDTHS = [AUTOMATIC_LANES, 1, 2, 4, 8, 16, 32, 64, 128] as const;

/** Everything that a run depends on. Text stays as the user typed it. */
export interface RunSetup {
  isa: string;
  source: string;
  inputs: string;
  maxSteps: number;
  /** For a compiler's listing: the function to start at, the bits in a register, and those in a RISC-V vector. */
  entry?: string;
  width?: number;
  vlen?: number;
  /** For C: the types of free variables, such as `x:uint8_t,y:int`. */
  types?: string;
}

export const DEFAULT_RUN: RunSetup = {
  isa: 'perm',
  ...FIRST_PROGRAM,
  maxSteps: DEFAULT_MAX_STEPS,
};

export const typesIn = (types = ''): Record<string, string> =>
  Object.fromEntries(listIn(types).map((entry) => entry.split(':', 2)));
