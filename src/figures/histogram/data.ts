import type { Sliding } from '../data.ts';

export interface HistogramPanel {
  kind: 'histogram';
  title: string;
  across: string;
  /** The first is for 1. */
  counts: number[];
  /** Names for some of the bars, where they are not numbered from 1. */
  names?: [bar: number, name: string][];
  /** Set to line each bar up with a column of the `bits` panel above it, whose rows have these names. */
  underBits?: { names: string[]; startsAt: 'left' | 'right' };
  /** Each stands after the bar that it names. */
  boundaries: Sliding[];
  /** For each frame, the bar that is pointed out. */
  current: number[];
}
