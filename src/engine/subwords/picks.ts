import type { Side } from './arithmetic.ts';

/** For a result lane: the source and the lane of it that it copies, or nothing for zeros. Lane 0 is on the right. */
export type Picker = (lane: number) => [source: number, lane: number] | undefined;

/** The left or the right lane of each pair, from the first source and the second in turn, reading from the left. */
export function mixing(side: Side): Picker {
  return (lane) => [1 - (lane & 1), side === 'left' ? lane | 1 : lane & ~1];
}

/** Half of the lanes of two sources, in turn. `rightmost` is the source that gives lane 0. */
export function interleaving(half: 'low' | 'high', lanes: number, rightmost: 0 | 1): Picker {
  return (lane) => [(lane & 1) ^ rightmost, (lane >> 1) + (half === 'high' ? lanes / 2 : 0)];
}

/** All the lanes of the first source on the right, and then those of the second. */
export function joining(lanesInASource: number): Picker {
  return (lane) => [Math.floor(lane / lanesInASource), lane % lanesInASource];
}

/** A pattern whose digits and places both count from the left, repeated on each group of its length. */
export function patternFromLeft(order: readonly number[]): Picker {
  const last = order.length - 1;
  return (lane) => {
    const place = lane % order.length;
    return [0, lane - place + last - order[last - place]];
  };
}

/** The digits, counting from the left, that say the same as picks from the right. Lanes with no pick stay. */
export function digitsFromLeft(picks: readonly number[], count: number): number[] {
  return Array.from({ length: count }, (_, place) => {
    const lane = count - 1 - place;
    return count - 1 - ((picks[lane] ?? lane) % count);
  });
}
