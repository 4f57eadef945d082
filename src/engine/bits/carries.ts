/** The least and the most that a column of a sum, or a carry, can come to. A subtracted bit counts as negative. */
export interface Bounds {
  least: number;
  most: number;
}

/** The carry into each column of a binary sum, and last the carry out of it. A negative carry is a borrow. */
export function carriesInto(columns: readonly Bounds[]): Bounds[] {
  const carries = [{ least: 0, most: 0 }];
  for (const { least, most } of columns) {
    const carry = carries[carries.length - 1];
    carries.push({ least: (carry.least + least) >> 1, most: (carry.most + most) >> 1 });
  }
  return carries;
}

export const isKnown = ({ least, most }: Bounds) => least === most;
