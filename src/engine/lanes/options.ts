import type { Overflow, Sign } from '../subwords/meaning.ts';
import type { WordOperation } from './operations.ts';

export const VARIANTS = ['up', 'odd', 'down', 'gt', 'eq', 'low', 'high', 'left', 'right'] as const;

/** The words of the opening example. */
export const EXAMPLE_WORDS = { a: '0x28C80F5A', b: '0x0A640121' };

/** An operation on two words, as the user typed it. */
export interface TaskSetup {
  /** The lanes' widths from the left, as in `5-6-5`, or a format in any notation. */
  lanes: string;
  a: string;
  b: string;
  job: WordOperation;
  way: (typeof VARIANTS)[number];
  /** For bare widths. A format gives each lane its own. */
  sign: Sign;
  overflow: Overflow;
  amount: number;
  /** For each result lane from the left, the number of the lane that it copies. Empty for a reversal. */
  pattern: string;
  /** The bits, with commas, that let in a carry from the lane on their right. */
  open: string;
}

export const ROWS = ['a', 'b', 'result'] as const;

export type RowName = (typeof ROWS)[number];

export const MARKS = ['corrupted', 'wrapped', 'saturated', 'overflowed', 'invalid', 'rounded'] as const;

export interface NumberLine {
  min: bigint;
  max: bigint;
  /** Where the lane's value sets out from, would get to, and ends. */
  start: bigint;
  exact: bigint;
  kept: bigint;
  overflow: Overflow;
  /** The other operand, where it is a place on the line and not a distance along it. */
  other?: bigint;
}

/** Two floats with none between them. */
export interface Neighbours {
  ends: [left: string, right: string];
  /** The end that the lane is left with. */
  kept: 0 | 1;
  /** Absent if it is that end. `share` is how far it lies from the left end to the right. */
  exact?: { text: string; share: number };
  isTooLarge: boolean;
  isTie: boolean;
}

export interface LaneDescription {
  sentence: string;
  /** The lanes that the result lane is made from. */
  sources: { row: RowName; lane: number }[];
  line?: NumberLine;
  neighbours?: Neighbours;
}
