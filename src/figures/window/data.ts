import type { SteppedListing } from '../listing/data.ts';
export interface WindowView {
  kind: 'window';
  halfwords: number[];
  /** The halfword's bit under the window's right end. Below 0, zeros come in. */
  lowest: number;
  bytes: number[];
}

export interface WindowFigure extends WindowView {
  program: SteppedListing;
  /** The places by which the halfwords are shifted. */
  shift: number;
}
