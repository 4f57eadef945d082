import type { Sliding } from '../data.ts';

/** Two kinds of panel: grids of cells that values fly between, and rows of spans along an axis. */

export interface BoardCell {
  text?: string;
  hue?: number;
  /** From 0 for black to 255 for white, for a pixel. */
  shade?: number;
}

/** Places and sizes are in the height of one cell. A name takes about one more above it. */
export interface Board {
  name: string;
  left: number;
  top: number;
  /** Another left and top, for a screen on which that makes the cells larger. */
  upright?: [number, number];
  columns: number;
  rows: number;
  cellWidth?: number;
  rowNames?: string[];
  /** Row by row. */
  cells: (BoardCell | undefined)[];
}

export type CellAt = [board: number, cell: number];

/** What happens in one frame. Its changes stay for the later ones. */
export interface BoardFrame {
  /** One with a `from` flies in from there. */
  changes: { at: CellAt; cell?: BoardCell; from?: CellAt }[];
  ringed?: CellAt[];
}

export interface BoardsPanel {
  kind: 'boards';
  title: string;
  boards: Board[];
  frames: BoardFrame[];
  /** Each is drawn from its `frame` on. */
  wires?: { from: CellAt; to: CellAt; frame?: number; text?: string; isDashed?: boolean; hue?: number }[];
  legend?: (BoardCell & { name: string })[];
  /** A cell of the first board that can be dragged. Its edit is its column `x` and its row `y`. */
  dragged?: { x: number; y: number };
  /** A handle whose least place is at `left`, with `pitch` between places. */
  slider?: { sliding: Sliding; left: number; top: number; pitch: number };
}
