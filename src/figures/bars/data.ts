import type { Action } from '../data.ts';

/** `barsKind` draws these as a panel, and `BarList` sets them as text. */
export interface Bar {
  name: string;
  value: number;
  /** The value in words. */
  text: string;
  isOurs?: boolean;
  action?: Action;
}

export interface BarsPanel {
  kind: 'bars';
  title: string;
  frames: Bar[][];
  /** The value of a full bar, if not the largest. */
  max?: number;
}
