import type { CellView } from '../../drawing/data.ts';
import type { Problem } from '../../engine/errors.ts';
import type { Variant } from '../../engine/programs/listing.ts';
import type { Display } from '../../engine/samples/sample.ts';
import type { InstructionView } from '../../figures/instruction/data.ts';
import type { ChartView } from '../../figures/pipeline/data.ts';
import type { DialectView } from '../../ui/editor/data.ts';

/** All that the Stepper draws, as plain data. Bits and cells are listed from the least significant. */

export interface LaneView extends CellView {
  isChanged: boolean;
}

export interface RegisterView {
  name: string;
  width: number;
  lanes: LaneView[];
  isChanged: boolean;
}

export interface MemoryRow {
  address: number;
  /** In address order. */
  lanes: LaneView[];
}

export interface MemoryView {
  rows: MemoryRow[];
  laneBits: number;
  byteOrder: 'little' | 'big';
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
  dialects: DialectView[];
  directives: Record<string, string>;
  sampleGroups: { title: string; samples: Pick<SampleView, 'id' | 'isa' | 'title'>[] }[];
}
