import type { Rng } from '../bits/rng.ts';
import { range } from '../bits/word.ts';
import type { Request } from '../networks/topology.ts';
import type { Level } from './ids.ts';
import type { Choices } from './requestAnswers.ts';
import { randomRequests } from './requests.ts';

/** The calls of a Clos exercise. What a seed gives must never change, so it does not depend on how the router rearranges. */

export interface Calls {
  /** The ports of an input switch, and the number of middle switches if that differs. */
  n: number;
  m?: number;
  width: number;
  requests: Request[];
  /** The middle switches of the calls that are connected already. */
  given: Choices;
}

/** Two calls with one middle switch, and with one input switch (`end` 0) or one output switch (`end` 1). */
export interface Clash {
  calls: [number, number];
  end: 0 | 1;
}

export const switchAt = ({ n, requests }: Calls, call: number, end: 0 | 1) =>
  Math.floor(requests[call][end] / n);

/** The middle switches that other calls use at one end of a call. */
export function usedAt(calls: Calls, middles: Choices, call: number, end: 0 | 1): number[] {
  const isBeside = (other: number) =>
    other !== call && switchAt(calls, other, end) === switchAt(calls, call, end);
  return range(calls.n).filter((middle) => middles.some((own, other) => own === middle && isBeside(other)));
}

function freeFor(calls: Calls, middles: Choices, call: number): number[] {
  const used = [...usedAt(calls, middles, call, 0), ...usedAt(calls, middles, call, 1)];
  return range(calls.n).filter((middle) => !used.includes(middle));
}

export function clashesIn(calls: Calls, middles: Choices): Clash[] {
  const pairs = middles.flatMap((middle, later) =>
    range(later).flatMap((earlier): Clash['calls'][] =>
      middle !== undefined && middles[earlier] === middle ? [[earlier, later]] : [],
    ),
  );
  return ([0, 1] as const).flatMap((end) =>
    pairs
      .filter(([one, other]) => switchAt(calls, one, end) === switchAt(calls, other, end))
      .map((pair) => ({ calls: pair, end })),
  );
}

export function movedIn({ given }: Calls, middles: Choices): number[] {
  return range(given.length).filter((call) => given[call] !== undefined && middles[call] !== given[call]);
}

/** Tries every way to connect the calls after those in `middles`, with at most `moves` moves. */
function connectRest(calls: Calls, middles: number[], moves: number): number[] | undefined {
  const call = middles.length;
  if (call === calls.requests.length) return middles;
  for (const middle of freeFor(calls, middles, call)) {
    const left = middle === (calls.given[call] ?? middle) ? moves : moves - 1;
    const found = left >= 0 ? connectRest(calls, [...middles, middle], left) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** Connects every call, and moves as few as can be. With m = n there is always a way. */
export function bestMiddles(calls: Calls): number[] {
  for (let moves = 0; ; moves++) {
    const found = connectRest(calls, [], moves);
    if (found) return found;
  }
}

/** Gives the calls, in some order, a middle switch that is free when they come. A blocked one gets none. */
function connectInTurn(calls: Calls, order: number[], choose: (free: number[]) => number): Choices {
  const middles: Choices = calls.requests.map(() => undefined);
  for (const call of order) {
    const free = freeFor(calls, middles, call);
    if (free.length > 0) middles[call] = choose(free);
  }
  return middles;
}

const SIZES: Record<Level, { n: number; width: number; count: number }> = {
  1: { n: 2, width: 6, count: 5 },
  2: { n: 3, width: 9, count: 9 },
  3: { n: 3, width: 12, count: 10 },
};
const LEAST_MOVES = 2;

export function chooseCalls(level: Level, rng: Rng): Calls {
  const { n, width, count } = SIZES[level];
  function unconnected(): Calls {
    const requests = randomRequests(width, count, rng);
    return { n, width, requests, given: requests.map(() => undefined) };
  }
  // Giving each call the first free middle switch must not be enough.
  if (level < 3)
    return rng.until(unconnected, (calls) =>
      connectInTurn(calls, range(count), ([first]) => first).includes(undefined),
    );
  return rng.until(
    () => {
      const calls = unconnected();
      return { ...calls, given: connectInTurn(calls, rng.permutation(count), (free) => rng.pick(free)) };
    },
    (calls) =>
      calls.given.filter((middle) => middle === undefined).length === 1 &&
      !connectRest(calls, [], LEAST_MOVES - 1),
  );
}
