import type { CodeMethod, Goal, MethodId } from '../../engine/compiler/options.ts';
import type { Problem } from '../../engine/errors.ts';
import type { Reading } from '../../engine/permutation/reading.ts';
import type { CriticalPathFigure } from '../../figures/criticalPath/data.ts';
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
  /** It changes whenever a candidate in view does. */
  summary: string;
}

/** Times are estimates, in cycles. */
export interface CandidateView {
  id: CodeMethod;
  name: string;
  operations: number;
  latency: number;
  throughput: number;
  /** How many items of an array it maps at once. */
  items?: number;
}

export interface RankingView extends SearchStatus {
  goal: Goal;
  /** The best few of the `found`. */
  candidates: CandidateView[];
  found: number;
  /** Absent where the chosen code maps several items at once. */
  word?: number;
  /** What the estimates are for, and whether that model was checked against a real one. */
  processor: string;
  isMeasured: boolean;
  warning?: string;
  paths?: CriticalPathFigure;
}

export interface CodeView extends Walkthrough {
  fileName: string;
  /** These two are absent for Verilog, which needs no search. */
  ranking?: RankingView;
  run?: Pick<RunSetup, 'source' | 'entry' | 'inputs'>;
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
