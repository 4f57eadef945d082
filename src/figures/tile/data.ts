import type { CellView } from '../../drawing/data.ts';
/** The leftmost 2 × 2 block of two registers, before and after. Pixels are listed row by row. */
export interface TileFigure {
  kind: 'tile';
  before: CellView[];
  after: CellView[];
  /** The instruction that makes each row. */
  instructions: string[];
}
