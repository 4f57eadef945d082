import type { SteppedListing } from '../listing/data.ts';
export interface TriangleView {
  kind: 'triangle';
  verdict: string;
  fetched: number;
  executed: number;
  frames: {
    predicates: [boolean, boolean];
    plane?: { axis: 'x' | 'y' | 'z'; side: -1 | 1 };
    vertex?: number;
  }[];
}

/** The clip volume is this far from the middle on each side, and a vertex may go twice as far. */
export const CLIP_W = 100;

export interface TriangleFigure extends TriangleView {
  program: SteppedListing;
  /** x, y and z of each vertex in turn. */
  coordinates: number[];
}
