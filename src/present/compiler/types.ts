import type { MethodId } from '../../engine/compiler/options.ts';
import type { Problem } from '../../engine/errors.ts';
import type { Reading } from '../../engine/permutation/reading.ts';
import type { InstructionView } from '../../figures/instruction/data.ts';
import type { NetworkTrace } from '../../figures/network/data.ts';
import type { RunSetup } from '../stepper/setup.ts';

/** All that the Compiler page draws, as plain data. */

export interface InputView extends Reading {
  bits: number;
  isPermutation: boolean;
  /** For a bare list that is a mapping: the number of its first input. */
  first?: 0 | 1;
}

export interface ProgramView {
  width: number;
  instructions: number;
  cycles: number;
  controlBits: number;
  tableBytes: number;
  minimal?: string;
  /** The program with its constants, and letters for its data. */
  run: Pick<RunSetup, 'source' | 'inputs'>;
}

export interface MethodView {
  id: MethodId;
  name: string;
  program?: ProgramView;
  whyNot?: string;
}

/** A listing, and a picture for each step through it. A frame's `lines` index the listing. */
export interface Walkthrough {
  opening: string;
  listing: string[];
  frames: InstructionView[];
}

export interface DerivationView extends MethodView {
  network?: NetworkTrace;
  walkthrough?: Walkthrough;
}

export interface SearchStatus {
  /** From 0 to 1. */
  progress: number;
  operations: number;
}

export interface CodeView extends SearchStatus, Walkthrough {
  /** How many operations the search began with. */
  firstOperations: number;
  method: string;
  word: number;
  fileName: string;
  usesBmi2: boolean;
  /** A name that cannot be used. The listing then has the default one. */
  nameProblem?: Problem;
}

/** Only the part that the setup's `view` asks for is present. */
export interface CompilerView {
  input: InputView;
  methods?: MethodView[];
  /** What the methods all have to do, if it is small enough to draw. */
  task?: InstructionView;
  derivation?: DerivationView;
  code?: CodeView;
}
