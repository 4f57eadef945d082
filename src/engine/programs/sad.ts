/** The sum of absolute differences on MAX-2. One of a − b and b − a stops at 0, and the other is the distance. */

export function sadStep(a: string, b: string): string[] {
  return [`HSUB,us ${a},${b},Rc`, `HSUB,us ${b},${a},Rd`, 'HADD,us Rx,Rc,Rx', 'HADD,us Ry,Rd,Ry'];
}

/** Leaves the sum of Ra's four lanes in the rightmost lane of Rt. */
export const TREE_ADD = ['EXTRD Ra,31,32,Rt', 'HADD Ra,Rt,Rs', 'EXTRD Rs,47,16,Rt', 'HADD Rt,Rs,Rt'];

export const SAD_END = ['HADD Rx,Ry,Ra', ...TREE_ADD];
