import type { CellView } from '../../drawing/data.ts';
import type { Place, Problem } from '../../engine/errors.ts';
import type { SourceParameter } from '../../engine/machine/sourceInfo.ts';
import type { Variant } from '../../engine/programs/listing.ts';
import type { Display } from '../../engine/samples/sample.ts';
import type { DataFlowView } from '../../figures/dataFlow/data.ts';
import type { InstructionView } from '../../figures/instruction/data.ts';
import type { ChartView } from '../../figures/pipeline/data.ts';
import type { Table } from '../../ui/controls/data.ts';

/** All that the Stepper draws, as plain data. Bits and cells are listed from the least significant. */

export interface LaneView extends CellView {
  isChanged: boolean;
}

export interface RegisterView {
  name: string;
  /** For a variable of C: its own name, and its type. */
  label?: string;
  declared?: string;
  width: number;
  lanes: LaneView[];
  isChanged: boolean;
  /** The type that its lanes are shown in, such as f32. */
  type?: string;
  /** What an edit starts from, if the lanes as shown could not be read back. */
  draft?: string;
  /** A whole number in the base that it is not shown in. */
  aside?: string;
}

export interface MemoryRow {
  address: number;
  /** In address order. */
  lanes: LaneView[];
}

export interface MemoryView {
  rows: MemoryRow[];
  laneBits: number;
  type?: string;
  byteOrder: 'little' | 'big';
}

/** An array of the inputs, as it now stands. */
export interface ArrayView extends MemoryRow {
  /** The register or the address that pointed at it. */
  name: string;
  laneBits: number;
  type?: string;
  /** It may be more than the lanes that are shown. */
  length: number;
}

/** A permutation that the whole program performs. */
export interface PerformedView {
  sentence: string;
  /** For the Networks page, if it can draw it. */
  link?: { perm: string; subword: number };
}

export interface RunStatus {
  steps: number;
  instructions: number;
  /** Those of the instructions that a false predicate switched off. */
  skipped: number;
  cycles: number;
  /** `open` while there is more to run. */
  end: 'open' | 'halted' | 'stopped';
  /** The fault or step limit that stopped it. */
  fault?: Problem;
  width: number;
  core: string;
  issue: number;
  performed?: PerformedView;
  /** Invented register names that are read but never given a value. */
  unset: string[];
  hasLetters: boolean;
  /** Whether the run prints anything, as far as it has gone. */
  prints: boolean;
  /** For a compiler's listing: the labels that a run may start at, and the one that this run started at. */
  functions?: {
    names: string[];
    entry: string;
    /** These two are known only for C. */
    hasLooseStatements?: boolean;
    parameters?: Pick<SourceParameter, 'name' | 'type' | 'isFree'>[];
  };
  /** The first undefined behaviour of each operator of C, as far as the run has gone. */
  undefinedBehaviour: { step: number; line: number; message: string }[];
  /** What is doubtful about the run, but does not stop it. */
  warnings: string[];
}

export interface RunView {
  status: RunStatus;
  /** How many steps have run. At 0, `instruction` is the first, about to run. */
  step: number;
  instruction?: InstructionView;
  /** Whether the user changed a value after this step. */
  isEditedHere: boolean;
  /** The lines of the packet that runs next. */
  nextLines: number[];
  /** While playing: the step at which a breakpoint stops it, if that is near. */
  nextStop?: number;
  registers: RegisterView[];
  memory: MemoryView;
  arrays: ArrayView[];
  /** The end of what the program has printed so far, and how many characters come before that. */
  output: { text: string; skipped: number };
  /** At the end of a listing's run: what it has printed, changed and returned. It has no full stop. */
  outcome?: string;
  /** For C: the operator's own text, the steps at which the nearest statements end, and an intrinsic's instruction. */
  operator?: {
    place?: Place;
    statements: { before: number; after: number };
    instruction?: { isa: string; name: string };
  };
  /** Only if it was asked for. */
  dataFlow?: DataFlowView;
  chart: ChartView;
}

export interface VariantView extends Variant {
  instructions: number;
  cycles: number;
  chart: ChartView;
  /** For a misprinted listing: how its run ends differently from the corrected one's. */
  failure?: string;
}

export interface SampleView {
  id: string;
  isa: string;
  title: string;
  summary: string;
  display?: Display;
  variants: VariantView[];
}

export interface Library {
  isas: { id: string; name: string; isCurrent: boolean }[];
  directives: Record<string, string>;
  sampleGroups: { title: string; samples: Pick<SampleView, 'id' | 'isa' | 'title' | 'summary'>[] }[];
}

/** What a function of C is known to do. */
export interface MeaningView {
  sentence: string;
  /** If it only moves bits. */
  picture?: InstructionView;
  links: { label: string; page: string; state: object }[];
  /** With another function. `inputs` are a counter-example's. */
  comparison?: { sentence: string; inputs?: string };
  /** Inputs on which one of the functions, `entry`, has undefined behaviour. */
  caveat?: { sentence: string; inputs: string; entry: string };
  /** Where there is no picture. */
  examples?: Table;
}
