export const FULL_WIDTH = 64;

/** The bits that a value needs, without its sign. */
export function widthOf(value: bigint): number {
  const magnitude = value < 0n ? ~value : value;
  if (magnitude <= 0xffffffffn) return Math.max(1, 32 - Math.clz32(Number(magnitude)));
  return 64 - Math.clz32(Number(magnitude >> 32n));
}

/** For each width from 1, the percent of `counts` that are no wider. */
export function cumulative(counts: ArrayLike<number>, most = FULL_WIDTH): [number, number][] {
  const total = Array.from(counts).reduce((sum, count) => sum + count, 0);
  let sum = 0;
  return Array.from({ length: most }, (_, index) => {
    sum += counts[index + 1] ?? 0;
    return [index + 1, total > 0 ? (100 * sum) / total : 0];
  });
}
