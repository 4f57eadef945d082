import type { LaneView } from '../../drawing/data.ts';
import type { Action, Mark, Sliding } from '../data.ts';

export interface LaneBox extends LaneView {
  /** Set where the gates do not give what integer arithmetic does. */
  expected?: string;
  time?: number;
}

export interface BitRow {
  name: string;
  /** `delays` draws each bit's time as a bar. */
  look?: 'carries' | 'guards' | 'delays';
  /** `digits` has a 0, 1 or T for each bit, lowest first, or a dash for one that is switched off. With none, the lanes are drawn as plain boxes. */
  frames: { digits: string; lanes: LaneBox[] }[];
  /** Whether the lanes' values are written above the bits. */
  showsValues?: boolean;
  times?: number[];
  marks?: (Mark | undefined)[];
  actions?: (Action | undefined)[];
  locks?: { at: number; isOpen: boolean; isForced: boolean; action: Action }[];
  /** Each sits at the right edge of a bit. */
  handles?: Sliding[];
  /** Extra room above it, for wires. */
  isApart?: boolean;
}

export interface BitsPanel {
  kind: 'bits';
  title: string;
  columns: number;
  rows: BitRow[];
  /** Each end is a row and a bit. */
  wires?: { from: [number, number]; to: [number, number]; hue?: number; time?: number }[];
}
