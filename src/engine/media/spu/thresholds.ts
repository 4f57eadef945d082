/** The tables of H.264's deblocking filter, by an index from 0 to 51 that follows the quantiser. */

export const MAX_INDEX = 51;

const fromIndex = (first: number, values: number[]): number[] => [...new Array(first).fill(0), ...values];

/** A step across the edge of α or more belongs to the picture, and is left alone. */
export const ALPHA = fromIndex(
  16,
  [
    4, 4, 5, 6, 7, 8, 9, 10, 12, 13, 15, 17, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90, 101, 113,
    127, 144, 162, 182, 203, 226, 255, 255,
  ],
);

/** The same, for a step on one side of the edge. */
export const BETA = fromIndex(
  16,
  [
    2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 6, 6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 11, 12, 12, 13, 13, 14, 14, 15, 15, 16,
    16, 17, 17, 18, 18,
  ],
);

/** How far a pixel may move, at a boundary strength of 3. */
export const LIMIT = fromIndex(
  17,
  [
    1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 6, 6, 7, 8, 9, 10, 11, 13, 14, 16, 18, 20,
    23, 25,
  ],
);
