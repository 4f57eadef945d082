import type { Action } from '../data.ts';

/** Numbered lines. `Listing` sets them as text that can be selected, and `listingKind` draws them as a panel. */
export interface ListingFrame {
  lines: string[];
  marked: number[];
  /** The line to keep in view, where none is marked. */
  around?: number;
  /** Lines that do nothing in this run. */
  idle?: number[];
}

/** A short program, run. Step 0 is before its first instruction. */
export interface SteppedListing {
  lines: string[];
  steps: { sentence: string; line?: number; isSkipped?: boolean }[];
}

export interface ListingPanel {
  kind: 'listing';
  title: string;
  frames: ListingFrame[];
  isOneColumn?: boolean;
  /** A limit on the size of its type, for listings that stand side by side. */
  largest?: number;
  /** Set for one that is only as tall as this many lines. */
  rows?: number;
  /** For each line. They are offered only when the whole listing is in view. */
  actions?: (Action | undefined)[];
}
