import type { SteppedListing } from '../listing/data.ts';
export interface TileView {
  kind: 'transpose';
  /** The rows before, between and after: each a register's name and its four cells from the left. */
  grids: { name: string; cells: string[] }[][];
  /** For each instruction: the row that it makes, and its cycle, from 1. */
  mixes: { text: string; grid: number; row: number; cycle: number }[];
}

export interface TransposeFigure extends TileView {
  program: SteppedListing;
}
