import type { CellRow, WireView } from '../../drawing/data.ts';

export interface RegisterRow extends CellRow {
  /** What is given is solid, and what is expected is an outline. */
  look: 'solid' | 'control' | 'outline';
  /** Whether pressing a cell flips that bit of the answer. */
  isAnswer?: boolean;
  /** The cell that a counter-example is about. */
  marked?: number;
}

export interface RegistersFigure {
  kind: 'registers';
  /** Lines of a program, shown above the rows. */
  lines: string[];
  /** What a cell is, if not a bit. */
  unit?: string;
  /** Set where the last row is an array, whose name says which elements it shows. */
  hasNoNumbers?: boolean;
  rows: RegisterRow[];
  /** `source` and `result` are both rows. */
  wires: WireView[];
}
