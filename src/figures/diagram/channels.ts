import { least, sum } from 'd3-array';

/** Between two layers lies a channel. Each signal that moves sideways in it gets a horizontal track. */

export interface ChannelSignal {
  /** The part that drives it. */
  source: number;
  /** Where it meets the layer above, and the layer below. */
  uppers: number[];
  lowers: number[];
  /** Counted from the top. A signal that runs straight down has none. */
  track?: number;
}

const CLEARANCE = 6;
/** Two signals along one line would look like one, which is far worse than a crossing. */
const OVERLAP_COST = 100;

export function spanOf({ uppers, lowers }: ChannelSignal): [number, number] {
  return [Math.min(...uppers, ...lowers), Math.max(...uppers, ...lowers)];
}

function costOfOrder(upper: ChannelSignal, lower: ChannelSignal): number {
  const within = (places: number[], [left, right]: number[]) =>
    places.filter((x) => x > left && x < right).length;
  const overlaps = upper.lowers.some((x) => lower.uppers.some((other) => Math.abs(x - other) < CLEARANCE));
  return (
    within(upper.lowers, spanOf(lower)) + within(lower.uppers, spanOf(upper)) + (overlaps ? OVERLAP_COST : 0)
  );
}

/** Sets each signal's `track`, and returns the number of tracks. */
export function assignTracks(signals: ChannelSignal[]): number {
  const waiting = new Set(signals.filter((signal) => spanOf(signal)[1] - spanOf(signal)[0] > 0.5));
  const placed: ChannelSignal[] = [];
  while (waiting.size > 0) {
    const next = least(waiting, (one: ChannelSignal) =>
      sum(waiting, (other) => Math.max(0, costOfOrder(one, other) - costOfOrder(other, one))),
    ) as ChannelSignal;
    const [left, right] = spanOf(next);
    const inTheWay = placed.filter(
      (other) => spanOf(other)[0] < right + CLEARANCE && spanOf(other)[1] > left - CLEARANCE,
    );
    next.track = Math.max(0, ...inTheWay.map(({ track = 0 }) => track + 1));
    waiting.delete(next);
    placed.push(next);
  }
  return Math.max(0, ...placed.map(({ track = 0 }) => track + 1));
}
