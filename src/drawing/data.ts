import type { Span } from '../engine/subwords/layout.ts';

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

export interface Viewport {
  width: number;
  height: number;
  /** The zoom in coarse steps, so that a picture changes its detail now and then, not in every frame. */
  zoom: number;
  /** Screen pixels to each of the picture's, before any zoom. */
  scale: number;
}
