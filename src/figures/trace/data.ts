import type { CellRow, CellView, WireView } from '../../drawing/data.ts';
import type { BitName } from '../instruction/data.ts';

export interface TraceRow extends CellRow<CellView & { isTraced: boolean }> {
  caption: string;
  /** The word's bit that cell 0 is. */
  firstBit: number;
  /** For a vector, whose bits are too many to label. */
  lanes?: CellView[];
  at: Omit<BitName, 'bit'>;
}

export interface TraceView {
  kind: 'trace';
  sentence: string;
  /** The inputs first, and the traced word last. */
  rows: TraceRow[];
  wires: WireView[];
  /** Rows before this one are inputs, and this many results are left out between them and it. */
  gap?: { before: number; hops: number };
}
