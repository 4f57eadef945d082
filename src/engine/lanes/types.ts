import type { Display } from '../machine/setup.ts';
import type { Overflow } from './meaning.ts';
import type { MachineId, RowName } from './setup.ts';

/** All that the Lanes page draws, as plain data. Lanes are listed from the right. */

/** The fields of a link to the Stepper. */
export interface StepperRun extends Display {
  isa: string;
  source: string;
  inputs: string;
}

export interface Span {
  from: number;
  bits: number;
}

export interface LaneCell extends Span {
  text: string;
  /** Its place on the colour scale. */
  hue: number;
  /** How many bits its value needs. */
  used: number;
  mark?: 'wrapped' | 'clipped' | 'corrupted';
}

export interface WordRow {
  name: RowName;
  value: bigint;
  cells: LaneCell[];
}

export interface NumberLine {
  least: bigint;
  most: bigint;
  /** Where the lane's value sets out from, would get to, and ends. */
  start: bigint;
  exact: bigint;
  kept: bigint;
  overflow: Overflow;
  /** The other operand, where it is a place on the line and not a distance along it. */
  other?: bigint;
}

export interface LaneStory {
  sentence: string;
  /** The lanes that the result lane is made from. */
  sources: { row: RowName; lane: number }[];
  line?: NumberLine;
}

export interface Saying {
  isa: string;
  name: string;
  /** Absent if the machine has no instruction for the job. */
  text?: string;
  differences: string[];
  run?: StepperRun;
}

export interface PlainForm {
  lines: string[];
  operations: number;
  run: StepperRun;
}

export interface WordView {
  width: number;
  lanes: Span[];
  symbol: string;
  operands: WordRow[];
  /** Absent, with the reason in `summary`, if the job cannot be done on these lanes. */
  result?: WordRow;
  summary: string;
  /** One for each result lane. */
  stories: LaneStory[];
  /** The result lane that is most worth a look. */
  telling: number;
  /** Whether lanes change places, so that their paths are drawn. */
  moves: boolean;
  /** For an addition or a subtraction: the bits that carry into the next, and the boundaries that are open. */
  carries?: { word: 'carry' | 'borrow'; outOf: number[]; open: number[] };
  sayings: Saying[];
  plain?: PlainForm;
}

/** A short program, run. Step 0 is before its first instruction. */
export interface Walk {
  run: StepperRun;
  lines: string[];
  steps: { sentence: string; line?: number; isSkipped?: boolean }[];
}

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

export interface TileView {
  kind: 'tile';
  /** The rows before, between and after: each a register's name and its four cells from the left. */
  grids: { name: string; cells: string[] }[][];
  /** For each instruction: the row that it makes, and its cycle, from 1. */
  mixes: { text: string; grid: number; row: number; cycle: number }[];
}

export interface ConstantView {
  kind: 'constants';
  formula: string;
  target: number;
  /** For each step, the multiple of R1 that it leaves in a register. */
  frames: { text: string; register: string; factor: number }[];
}

export interface WindowView {
  kind: 'window';
  halfwords: number[];
  /** The halfword's bit under the window's right end. Below 0, zeros come in. */
  lowest: number;
  bytes: number[];
}

export interface CountsView {
  kind: 'counts';
  size: number;
  charts: { title: string; table: string; bars: { name: string; count: number; isQuoted: boolean }[] }[];
}

export interface TriangleView {
  kind: 'triangle';
  verdict: string;
  fetched: number;
  executed: number;
  frames: {
    predicates: [boolean, boolean];
    plane?: { axis: 'x' | 'y' | 'z'; side: -1 | 1 };
    vertex?: number;
  }[];
}

export interface Study {
  walk: Walk;
  figure: SaturationView | TileView | ConstantView | WindowView | CountsView | TriangleView;
}

/** Rows of red, green, blue and alpha bytes. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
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
  walk: Walk;
  scalar: StepperRun;
  /** For the median: the network, and after each step the value on each wire. */
  network?: {
    comparators: number[][];
    medianWire: number;
    frames: { wires: (number | undefined)[]; comparator?: number; wire?: number }[];
  };
}
