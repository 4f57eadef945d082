import type { SortingTrace } from '../../engine/images/kernel.ts';
import type { SteppedListing } from '../listing/data.ts';
export interface SortingFigure extends SortingTrace {
  kind: 'sorting';
  program: SteppedListing;
}
