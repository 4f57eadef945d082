import { lg, range } from '../../bits/word.ts';
import { acrossSwap, distanceGroups, type Plan, plainTerms, type Swap, type Task } from './plan.ts';

/** Plans in which each layer rotates some groups of bits, each by its own distance. */

/** Where each of the task's bits is at the start, and after each layer. */
export type Route = number[][];

/** Two masks, a rotation and an OR. */
const LAYER_COST = 4;
const MAX_MERGED_LAYERS = 6;

/** One layer for each binary digit of the distances, unless two bits would meet on the way. */
function byDigits(
  { moves, word }: Task,
  distances: number[],
  digits: number[],
  sign: number,
): Route | undefined {
  const route = [moves.map(({ from }) => from)];
  let done = 0;
  for (const digit of digits) {
    done |= digit;
    const positions = moves.map(({ to }, move) => (to - sign * (distances[move] & ~done)) & (word - 1));
    if (new Set(positions).size < moves.length) return undefined;
    route.push(positions);
  }
  return route;
}

/**
 * A barrel shifter in which each bit has its own distance. It serves regular permutations, such as i → a·i + b modulo
 * a power of two, with 4 operations a layer where a delta swap takes 5.
 */
export function byLayers(task: Task, budget: number): Route[] {
  const { moves, word } = task;
  const levels = range(lg(word)).map((level) => 2 ** level);
  const bases = new Set([0, moves[0].to - moves[0].from]);
  return [...bases].flatMap((base) =>
    [1, -1].flatMap((sign) => {
      const distances = moves.map(({ from, to }) => (sign * (to - from - base)) & (word - 1));
      const digits = levels.filter((digit) => distances.some((distance) => distance & digit));
      if (digits.length < 2 || LAYER_COST * digits.length > budget) return [];
      const routes = [digits, digits.toReversed()].map((order) => byDigits(task, distances, order, sign));
      return routes.filter((route) => route !== undefined).slice(0, 1);
    }),
  );
}

export function throughSwaps({ moves }: Task, swaps: Swap[]): Route {
  const route = [moves.map(({ from }) => from)];
  for (const swap of swaps) route.push(route[route.length - 1].map((position) => acrossSwap(position, swap)));
  return route;
}

/** The plans that follow a route, with up to `most` layers at a time merged into one that is wider but less deep. */
export function mergings(route: Route, word: number, most = 3): Plan[] {
  if (route.length === 1) return [[]];
  const counts = range(route.length > MAX_MERGED_LAYERS + 1 ? 1 : Math.min(most, route.length - 1));
  return counts.flatMap((skipped) => {
    const moves = route[0].map((from, move) => ({ from, to: route[skipped + 1][move] }));
    const groups = distanceGroups({ moves, word });
    if (skipped > 0 && groups.length > 9) return [];
    return mergings(route.slice(skipped + 1), word, most).map((rest) => [
      plainTerms('mask', groups),
      ...rest,
    ]);
  });
}
