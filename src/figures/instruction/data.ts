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

export interface InstructionFigure {
  kind: 'instruction';
  view: InstructionView;
  /** The step that it is the picture of. The engine's answer can trail the clock by a moment. */
  step: number;
}
