import type { SteppedListing } from '../listing/data.ts';
export interface ConstantView {
  kind: 'multiples';
  formula: string;
  target: number;
  /** For each step, the multiple of R1 that it leaves in a register. */
  frames: { text: string; register: string; factor: number }[];
}

export interface MultiplesFigure extends ConstantView {
  program: SteppedListing;
}
