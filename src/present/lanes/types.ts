import type { SortingTrace } from '../../engine/images/kernel.ts';
import type { MachineId } from '../../engine/images/options.ts';
import type { Picture } from '../../engine/images/picture.ts';
import type { Display } from '../../engine/samples/sample.ts';
import type { SteppedListing } from '../../figures/listing/data.ts';
import type { ConstantView } from '../../figures/multiples/data.ts';
import type { SaturationView } from '../../figures/saturation/data.ts';
import type { TileView } from '../../figures/transpose/data.ts';
import type { TriangleView } from '../../figures/triangle/data.ts';
import type { WindowView } from '../../figures/window/data.ts';
import type { FormulaLine, WordLanes } from '../../figures/word/data.ts';

/** All that the Lanes page draws, as plain data. Lanes are listed from the right. */

/** The fields of a link to the Stepper. */
export interface StepperRun extends Display {
  isa: string;
  source: string;
  inputs: string;
  vlen?: number;
}

export interface EquivalentInstruction {
  isa: string;
  name: string;
  /** Short enough to stand beside the instruction. */
  label: string;
  /** The lines that must run first. */
  before: string[];
  /** Absent if the machine has no instruction for the job. */
  text?: string;
  /** The bits in a RISC-V vector register, if it needs more than usual. */
  vlen?: number;
  differences: string[];
  run?: StepperRun;
}

/** The SWAR formula: the job on a processor that has no lanes. */
export interface PlainForm {
  /** The masks, and then the lines that use them. */
  lines: FormulaLine[];
  operations: number;
  summary: string;
  /** As C. A word of more than 64 bits has only its low lanes there, which the label says. */
  code?: { label: string; run: StepperRun };
}

export interface WordView extends WordLanes {
  equivalentInstructions: EquivalentInstruction[];
  /** Names the machines that have no instruction. */
  lackingNote?: string;
  plain?: PlainForm;
  whyNoFormula?: string;
  /** Whatever had to be decided in reading the text. */
  notes: string[];
  /** What an open boundary means for the instructions and the formula. */
  codeNote?: string;
}

export interface ProgramRun extends SteppedListing {
  run: StepperRun;
}

export interface CountsView {
  kind: 'counts';
  size: number;
  charts: { title: string; table: string; bars: { name: string; count: number; isQuoted: boolean }[] }[];
}

export interface Study {
  program: ProgramRun;
  figure: SaturationView | TileView | ConstantView | WindowView | CountsView | TriangleView;
}

export interface KernelView {
  summary: string;
  machines: { id: MachineId; name: string }[];
  machine: MachineId;
  width: number;
  height: number;
  /** The pixels that one run of a program makes. */
  tile: { width: number; height: number };
  /** The names of the channels that the program is run on, if there are several. */
  channels: string[];
  /** The picture itself is left out if the page said that it has the one with that key. */
  before: { title: string; key: string; picture?: Picture }[];
  after: { title: string; program: number; isStep?: boolean }[];
  remark?: string;
}

/** Some whole rows of every picture after, or with none, of the scalar code's count. */
export interface Band {
  instructions: number;
  top: number;
  height: number;
  pictures: Picture[];
}

export interface PixelView {
  x: number;
  y: number;
  program: ProgramRun;
  scalar: StepperRun;
  /** For the median: the network, and after each step the value on each wire. */
  network?: SortingTrace;
}
