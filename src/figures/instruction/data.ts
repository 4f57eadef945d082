import type { CellRow, CellView, WireView } from '../../drawing/data.ts';
import type { NetworkTrace } from '../network/data.ts';

/** A register by name, or bytes of memory. */
export type PlaceName = { register: string } | { address: number; width: number; spread?: readonly number[] };

/** One bit as it stands once `step` steps have run. */
export interface BitName {
  place: PlaceName;
  step: number;
  bit: number;
}

/** Its cells are the units that the instruction works in. */
export interface WordView extends CellRow {
  bits: CellView[];
  /** Absent for a number in the program, which has no history. */
  at?: Omit<BitName, 'bit'>;
  isControl?: boolean;
  /** For a result that is built in pieces: the cells that it held before this one. */
  kept?: number[];
  /** The cells that take no part. */
  idle?: number[];
  /** For a source of which no cell takes part. */
  isHidden?: boolean;
  /** The type of its lanes, such as f32. */
  type?: string;
  /** For a word in memory: the address of each cell that starts on a byte. */
  addresses?: (string | undefined)[];
}

/** What a mask does to the bit that meets it. */
export type MaskEffect = 'passes' | 'flips' | 'clears' | 'sets';

/** A bitwise operation with a mask. The two numbers are indices into the sources. */
export interface StencilView {
  data: number;
  mask: number;
  effects: MaskEffect[];
}

/** A row of a written sum. A column that a shift has left empty has no text. */
export interface SumRow {
  name: string;
  sign: '' | '+' | '−' | '×' | '=';
  bits: CellView[];
  /** Each lane as a number. */
  lanes?: string[];
  /** Where its bits can be traced from: the word, and the bit of that word in each column. */
  origin?: { at: Omit<BitName, 'bit'>; bits: (number | undefined)[] };
  /** For a partial product: how far it has moved left. */
  shift?: number;
}

/** Whole-word arithmetic, as it would be written out by hand. */
export interface SumView {
  laneBits: number;
  /** Where the lanes come from, and whether a carry crosses them. */
  note: string;
  /** For a product: the multiplicand and the multiplier. */
  factors: SumRow[];
  addends: SumRow[];
  /** Into each column, and last out of the word. A borrow is negative. */
  carries: number[];
  result: SumRow;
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
  stencil?: StencilView;
  sum?: SumView;
  /** Whether a word that is too wide to read may be cut into several rows. */
  canFold?: boolean;
}

export interface InstructionFigure {
  kind: 'instruction';
  view: InstructionView;
  /** The step that it is the picture of. The engine's answer can trail the clock by a moment. */
  step: number;
}
