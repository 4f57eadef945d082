import type { Action } from '../data.ts';

export interface GridCell {
  text: string;
  hue?: number;
  isDashed?: boolean;
}

export interface GridPanel {
  kind: 'grid';
  title: string;
  headings: string[];
  frames: { name: string; cells: (GridCell | undefined)[]; action?: Action }[][];
  /** Whether each column is a frame, and the current one is lit. */
  isTimeline?: boolean;
}
