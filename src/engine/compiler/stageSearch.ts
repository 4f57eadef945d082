import { lg, range } from '../bits/word.ts';
import { route } from '../networks/route.ts';
import { passStage, type Stage, switchEntered, switchInputs } from '../networks/stage.ts';
import { allPermutations } from '../permutation/enumerate.ts';
import { type Gather, invert } from '../permutation/permutation.ts';

/** Few exchange stages, in any order of distances. Both `cross` and delta swaps are made of these. */

const MAX_ORDERS = 720;

export function exchange(distance: number, width: number, lows: Iterable<number>): Stage {
  const stage: Stage = { wiring: 'exchange', distance, swaps: new Uint8Array(width / 2) };
  for (const low of lows) stage.swaps[switchEntered(stage, width, low)] = 1;
  return stage;
}

/** The lower position of each pair that a stage swaps. */
export function lowsOf(stage: Stage): number[] {
  const width = 2 * stage.swaps.length;
  return range(width / 2)
    .filter((index) => stage.swaps[index] === 1)
    .map((index) => switchInputs(stage, width, index)[0]);
}

export function isBusy(stage: Stage): boolean {
  return stage.swaps.includes(1);
}

/** Renumbers the positions so that the Beneš solver meets the distances in the given order. */
function benesInOrder(gather: Gather, order: number[]): Stage[] {
  const renumbered = range(gather.length).map((position) =>
    order.reduce((sum, level, bit) => sum | (((position >> bit) & 1) << level), 0),
  );
  const original = invert(renumbered);
  const busy = route(original.map((position) => renumbered[gather[position]])).stages.filter(isBusy);
  return busy.map((stage) =>
    exchange(
      original[stage.distance],
      gather.length,
      lowsOf(stage).map((low) => original[low]),
    ),
  );
}

/**
 * Beneš networks with their idle stages dropped, under each order of distances. The solver starts each chain so
 * that it passes on the input side; solving the inverse makes the other choice, and idles the output side.
 */
export function* benesVariants(gather: Gather): Generator<Stage[]> {
  const inverse = invert(gather);
  const orders = [...allPermutations(lg(gather.length))].reverse();
  const stride = Math.ceil(orders.length / MAX_ORDERS);
  for (const order of orders.filter((_, index) => index % stride === 0)) {
    yield benesInOrder(gather, order);
    yield benesInOrder(inverse, order).reverse();
  }
}

/** No fewer stages will do: each distance that some bit must cover takes one. */
export function minStages(gather: Gather): number {
  const needed = gather.reduce((distances, source, output) => distances | (source ^ output), 0);
  return range(lg(gather.length)).filter((level) => (needed >> level) & 1).length;
}

export const MAX_EXACT = 8;

interface Reached {
  stage: Stage;
  before?: Reached;
}

const EXACT = new Map<number, Map<number, Reached | undefined>>();

const keyOf = (gather: Gather) => gather.reduce((key, source) => key * MAX_EXACT + source, 0);

/** Breadth-first search from the identity, over every setting of every stage. */
function reachAll(width: number): Map<number, Reached | undefined> {
  const settings = range(2 ** (width / 2))
    .slice(1)
    .map((bits) => new Uint8Array(width / 2).map((_, index) => (bits >> index) & 1));
  const stages = range(lg(width)).flatMap((level) =>
    settings.map((swaps): Stage => ({ wiring: 'exchange', distance: 2 ** level, swaps })),
  );
  const effects = stages.map((stage) => passStage(stage, range(width)));
  const reached = new Map<number, Reached | undefined>([[keyOf(range(width)), undefined]]);
  const total = range(width).reduce((product, index) => product * (index + 1), 1);
  const queue = [range(width)];
  for (let head = 0; reached.size < total; head++) {
    const gather = queue[head];
    effects.forEach((effect, index) => {
      const key = effect.reduce((sum, position) => sum * MAX_EXACT + gather[position], 0);
      if (reached.has(key)) return;
      reached.set(key, { stage: stages[index], before: reached.get(keyOf(gather)) });
      queue.push(effect.map((position) => gather[position]));
    });
  }
  return reached;
}

/** The true minimum, for 2, 4 or 8 positions. */
export function fewestStages(gather: Gather): Stage[] {
  if (!EXACT.has(gather.length)) EXACT.set(gather.length, reachAll(gather.length));
  const stages: Stage[] = [];
  for (let step = EXACT.get(gather.length)?.get(keyOf(gather)); step; step = step.before)
    stages.unshift(step.stage);
  return stages;
}
