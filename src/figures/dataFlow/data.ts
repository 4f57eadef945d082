import type { CellRow, WireView } from '../../drawing/data.ts';
import type { BitName } from '../instruction/data.ts';

/** A word in a run: an input, or the result of a step. */
export interface FlowRow extends CellRow {
  /** The instruction that made it, or where else it came from. */
  caption: string;
  /** The step that made it. Absent for a word that was there before. */
  step?: number;
  /** Words that do not depend on each other may share a line. Lines count from the top. */
  line: number;
  type?: string;
  cellBits: number;
  at: Omit<BitName, 'bit'>;
}

export interface FlowWire extends WireView {
  /** Whether the cell arrives as it left, and is not worked into a new one. */
  isCopy: boolean;
}

/** Some consecutive steps of a run as one figure: a row for each result, and wires from the cells that it is made of. */
export interface DataFlowView {
  kind: 'dataFlow';
  title: string;
  rows: FlowRow[];
  wires: FlowWire[];
  /** Says what is not drawn. */
  note: string;
  lastStep: number;
}
