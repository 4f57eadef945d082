import type { Span } from '../engine/subwords/layout.ts';
import type { Overflow } from '../engine/subwords/meaning.ts';

export interface CellView {
  text: string;
  /** Its place on the colour scale, if it is a copy of something that has one. */
  hue?: number;
}

/** A row of bits, or of wider cells. Every figure that has one builds on this, and draws it with `bitRow.ts`. */
export interface CellRow<Cell extends CellView = CellView> {
  name: string;
  /** From the right. */
  cells: Cell[];
}

/** A cell that spans several bits. */
export interface LaneView extends CellView, Span {}

export interface WireView {
  source: number;
  from: number;
  result: number;
  to: number;
}

export interface NumberLine {
  min: bigint;
  max: bigint;
  /** Where the lane's value sets out from, would get to, and ends. */
  start: bigint;
  exact: bigint;
  kept: bigint;
  overflow: Overflow;
  /** The other operand, where it is a place on the line and not a distance along it. */
  other?: bigint;
}

export interface Viewport {
  width: number;
  height: number;
  /** The zoom in coarse steps, so that a picture changes its detail now and then, not in every frame. */
  zoom: number;
  /** Screen pixels to each of the picture's, before any zoom. */
  scale: number;
}
