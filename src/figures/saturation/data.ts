import type { NumberLine } from '../../engine/lanes/options.ts';
import type { SteppedListing } from '../listing/data.ts';

export interface SaturationView {
  kind: 'saturation';
  summary: string;
  uses: ('other' | 'low' | 'high' | 'bits')[];
  /** Set if the paper prints the listing wrongly. */
  misprint?: string;
  constants: string[];
  /** The corners of the curve that it should give, as [input, output]. */
  ideal: [number, number][];
  /** The stretches of inputs for which it fails. */
  wrong: [from: number, to: number][];
  /** For each step: the register just written, its curve over every input, and each lane's move. */
  frames: { register: string; curve: [number, number][]; lanes: NumberLine[] }[];
}

export const BOUNDS = {
  other: { name: 'b', label: 'The other operand, b', min: -32768, max: 32767 },
  low: { name: 'L', label: 'Minimum, L', min: -32768, max: -1 },
  high: { name: 'H', label: 'Maximum, H', min: 0, max: 32767 },
  bits: { name: '2ⁿ−1', label: 'Bits, n', min: 1, max: 15 },
};

export type Bound = keyof typeof BOUNDS;

export interface SaturationFigure extends SaturationView {
  program: SteppedListing;
  /** One for each lane, from the left. */
  inputs: number[];
  bounds: Record<Bound, number>;
}
