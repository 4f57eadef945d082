/** The common lane operations, by which instructions of different dialects are compared. */

export const SIGNS = ['unsigned', 'signed'] as const;
export type Sign = (typeof SIGNS)[number];

export const OVERFLOWS = ['wrap', 'saturate'] as const;
export type Overflow = (typeof OVERFLOWS)[number];

export const LANE_OPERATIONS = [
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
export type LaneOperation = (typeof LANE_OPERATIONS)[number];

/** The numbers that a job may take besides its two words. */
export interface LaneParameters {
  amount: number;
  /** For each result lane, the lane that it copies. Both count from the right. */
  picks: number[];
}

export interface LaneMeaning {
  job: LaneOperation;
  /** Which rounding, relation, half or direction. */
  way?: string;
  laneBits: number;
  /** Absent where it makes no difference. */
  sign?: Sign;
  overflow?: Overflow;
  /** A sentence on where it departs from the plain job. */
  caveat?: string;
  /** For a pack that takes both words side by side in one register, the first on the right. */
  joinsWords?: boolean;
  /** The value for its control register, if it has one. */
  control?: (parameters: LaneParameters) => bigint;
}
