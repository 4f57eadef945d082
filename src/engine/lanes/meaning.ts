/** The words in which the Lanes page asks for a job, and in which an instruction says which job it does. */

export const SIGNS = ['unsigned', 'signed'] as const;
export type Sign = (typeof SIGNS)[number];

export const OVERFLOWS = ['wrap', 'saturate'] as const;
export type Overflow = (typeof OVERFLOWS)[number];

export const JOBS = [
  'add',
  'subtract',
  'average',
  'min',
  'max',
  'compare',
  'difference',
  'multiply',
  'shift',
  'pack',
  'unpack',
  'mix',
  'permute',
] as const;
export type Job = (typeof JOBS)[number];

/** The numbers that a job may take besides its two words. */
export interface Tuning {
  amount: number;
  /** For each result lane, the lane that it copies. Both count from the right. */
  picks: number[];
}

export interface LaneMeaning {
  job: Job;
  /** Which rounding, relation, half or direction. */
  way?: string;
  laneBits: number;
  /** Absent where it makes no difference. */
  sign?: Sign;
  overflow?: Overflow;
  /** A sentence on where it departs from the plain job. */
  quirk?: string;
  /** The value for its control register, if it has one. */
  control?: (tuning: Tuning) => bigint;
}
