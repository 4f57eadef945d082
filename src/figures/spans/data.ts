import type { Action } from '../data.ts';

export interface TimeSpan {
  from: number;
  to: number;
  text?: string;
  hue?: number;
  /** For time that is only waited. */
  isHollow?: boolean;
  action?: Action;
}

export interface SpansPanel {
  kind: 'spans';
  title: string;
  /** What the axis counts. With `columns`, each unit of it is headed by its name instead. */
  across?: string;
  columns?: string[];
  length: number;
  rows: { name: string; spans: TimeSpan[] }[];
  /** Room for names of this many letters, so that two panels' axes line up. */
  nameLength?: number;
  /** For each frame, the row that is lit and kept in view, and the place of a cursor. */
  current?: number[];
  times?: number[];
  /** Set for one that takes only the height that its rows need. */
  isShort?: boolean;
}
