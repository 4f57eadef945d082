import type { Problem } from '../../errors.ts';
import type { NetworkTrace } from '../../networks/trace/types.ts';
import type { Variant } from '../../samples/sample.ts';
import type { Syntax } from '../assembler/syntax.ts';
import type { Core, Instruction, QuotedTable } from '../dialect.ts';
import type { Display } from '../setup.ts';

/** All that the Stepper draws, as plain data. Bits and cells are listed from the least significant. */

/** A register by name, or bytes of memory. */
export type PlaceName = { register: string } | { address: number; width: number; spread?: readonly number[] };

/** One bit as it stands once `step` steps have run. */
export interface BitName {
  place: PlaceName;
  step: number;
  bit: number;
}

export interface CellView {
  text: string;
  /** Its place on the colour scale, if it is a copy of something that has one. */
  hue?: number;
}

export interface WordView {
  name: string;
  bits: CellView[];
  /** The same bits in the units that the instruction works in. */
  cells: CellView[];
  /** Absent for a number in the program, which has no history. */
  at?: Omit<BitName, 'bit'>;
  isControl?: boolean;
  /** For a result that is built in pieces: the cells that it held before this one. */
  kept?: number[];
}

export interface WireView {
  source: number;
  from: number;
  result: number;
  to: number;
}

export interface InstructionView {
  title: string;
  sentence: string;
  lines: number[];
  cellBits: number;
  /** Whether cells are copied, or meet to make new ones. */
  isMove: boolean;
  sources: WordView[];
  results: WordView[];
  wires: WireView[];
  /** For a branch: what was decided. */
  verdict?: string;
  network?: NetworkTrace;
}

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
}

/** One packet's way through the core. Cycles count from 1. */
export interface Issue {
  step: number;
  texts: string[];
  /** The slots that each of those takes. */
  spans: number[];
  rewritten?: string[];
  remark?: string;
  arrives: number;
  ready: number;
  issues: number;
  latency: number;
  slot: number;
  slots: number;
  /** Why it did not issue sooner. */
  stall?: string;
  /** In a pipeline: the operands that come straight from a stage of an earlier step. */
  forwards?: { register: string; step: number; stage: number }[];
}

export interface ChartView {
  core: Core;
  issueWidth: number;
  /** Further slots, after those, for loads and stores. */
  memorySlots: number;
  rows: Issue[];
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

export interface TraceRow {
  name: string;
  caption: string;
  bits: (CellView & { isTraced: boolean })[];
  at: Omit<BitName, 'bit'>;
}

export interface TraceView {
  sentence: string;
  /** The inputs first, and the traced word last. */
  rows: TraceRow[];
  wires: WireView[];
  /** Rows before this one are inputs, and this many results are left out between them and it. */
  gap?: { before: number; hops: number };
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

export interface FormView
  extends Pick<Instruction, 'name' | 'aliases' | 'summary' | 'note' | 'encoding' | 'cores' | 'widths'> {
  /** Tells it from the dialect's other forms. */
  key: string;
  syntax: string;
  latency: number;
  example: Pick<Variant, 'source' | 'inputs'>;
}

export interface DialectView {
  id: string;
  name: string;
  summary: string;
  widths: readonly number[];
  cores: readonly Core[];
  syntax: Syntax;
  /** Its own directives, with what each sets. */
  directives: Record<string, string>;
  registers: string[];
  forms: FormView[];
  quoted: QuotedTable[];
}

export interface Library {
  dialects: DialectView[];
  directives: Record<string, string>;
  sampleGroups: { title: string; samples: Pick<SampleView, 'id' | 'isa' | 'title'>[] }[];
}
