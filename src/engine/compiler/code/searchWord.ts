import { onesIn, range } from '../../bits/word.ts';
import { Cover } from './cover.ts';
import { countOperations } from './ir.ts';
import {
  groupedBy,
  isInjective,
  type Move,
  NO_TURN,
  type Plan,
  plainTerms,
  type Step,
  type Task,
  type Turn,
  turned,
  unturned,
} from './plan.ts';
import { bySorting } from './sorting.ts';
import { byIndexBits, byNetworks, completed, indexSwaps } from './swaps.ts';
import { writePlan } from './writer.ts';

/** The search for one word. It is bounded by work done and seeded, so it always gives the same plans. */

export interface Found {
  plan: Plan;
  method: string;
  operations: number;
}

/** What is left to do between some first and last steps. */
interface Subproblem {
  first: Plan;
  last: Plan;
  cost: number;
  task: Task;
}

const ROUNDS_FOR_A_MOVE = 1200;
const ROUNDS_IN_A_TURN = 500;

class Best {
  found: Found;
  private readonly task: Task;

  constructor(task: Task) {
    this.task = task;
    this.found = { plan: [], method: '', operations: Infinity };
  }

  /** The most that the middle of a frame may cost to be worth having. */
  budgetIn({ cost }: Subproblem): number {
    return this.found.operations - 1 - cost;
  }

  offer({ first, last }: Subproblem, middle: Plan | undefined, method: string): void {
    if (!middle) return;
    const plan = [...first, ...middle, ...last];
    const { lines, result } = writePlan(plan, this.task, 'x', 'x');
    const operations = countOperations({ word: this.task.word, inputs: [], lines, outputs: [result] });
    if (operations < this.found.operations) this.found = { plan, method, operations };
  }
}

function turnsOf(word: number): Turn[] {
  const rotations = range(word).map((rotation) => ({ swapsBytes: false, rotation }));
  return word > 8 ? [NO_TURN, { swapsBytes: true, rotation: 0 }, ...rotations.slice(1)] : rotations;
}

function between(task: Task, before: Turn, after: Turn): Subproblem {
  const { word } = task;
  const moves = task.moves.map(({ from, to }) => ({
    from: turned(from, before, word),
    to: unturned(to, after, word),
  }));
  const cost = [before, after].filter(({ swapsBytes, rotation }) => swapsBytes || rotation !== 0).length;
  return {
    first: [{ kind: 'turn', ...before }],
    last: [{ kind: 'turn', ...after }],
    cost,
    task: { ...task, moves },
  };
}

function distanceGroups({ moves, word }: Task): Move[][] {
  return groupedBy(moves, ({ from, to }) => (to - from) & (word - 1));
}

/** The methods that take microseconds. `tries` is how hard the sort looks. */
function tryDirect(best: Best, subproblem: Subproblem, tries: number): void {
  const { task } = subproblem;
  const groups = distanceGroups(task);
  if (2 * groups.length - 3 <= best.budgetIn(subproblem))
    best.offer(subproblem, [plainTerms('mask', groups)], 'shifts and masks');
  if (!isInjective(task) || task.moves.length === 0) return;
  best.offer(subproblem, byIndexBits(completed(task)), 'swaps of index bits');
  if (task.target !== 'bmi2') return;
  // A plan can be an operation or two cheaper than its estimate, where bits happen to lie together.
  for (const slack of tries > 0 ? [0, 1, 2] : [0]) {
    for (const plan of bySorting(
      task.moves,
      task.word,
      Math.min(40, best.budgetIn(subproblem)) + slack,
      tries,
    ))
      best.offer(subproblem, plan, 'sorting with pext and pdep');
  }
}

/** One delta swap first or last. The frames that leave the fewest distances to cover come first. */
function swapSubproblems(task: Task): Subproblem[] {
  const frames = indexSwaps(task.word).flatMap((swap) => {
    const lows = new Set(onesIn(swap.mask));
    const across = (position: number) =>
      lows.has(position)
        ? position + swap.distance
        : position - (lows.has(position - swap.distance) ? swap.distance : 0);
    const frame = (first: Step[], last: Step[], moves: Move[]) => ({
      first,
      last,
      cost: 2 * swap.distance === task.word ? 1 : 5,
      task: { ...task, moves },
    });
    const sourcesSwapped = task.moves.map(({ from, to }) => ({ from: across(from), to }));
    const targetsSwapped = task.moves.map(({ from, to }) => ({ from, to: across(to) }));
    return [frame([swap], [], sourcesSwapped), frame([], [swap], targetsSwapped)];
  });
  return frames.sort((one, other) => distanceGroups(one.task).length - distanceGroups(other.task).length);
}

function* cover(best: Best, subproblem: Subproblem, seed: number, rounds: number): Generator<void> {
  const search = new Cover(subproblem.task, seed);
  const method = subproblem.task.target === 'bmi2' ? 'pext, pdep and multiplies' : 'multiplies and shifts';
  for (let done = 0; done < rounds && best.budgetIn(subproblem) > 1; done += ROUNDS_IN_A_TURN) {
    // Starting a little loose lets the search settle before it has to beat the best.
    const slack = done < rounds / 4 ? 4 : 1;
    best.offer(subproblem, search.search(best.budgetIn(subproblem) + slack, ROUNDS_IN_A_TURN), method);
    yield;
  }
}

/** Yields the best plan so far and the share of the work done. `effort` is 1 for a full search. */
export function* searchWord(task: Task, effort: number): Generator<{ found: Found; progress: number }> {
  const best = new Best(task);
  const plain = between(task, NO_TURN, NO_TURN);
  const turns = turnsOf(task.word);
  const report = (progress: number) => ({ found: best.found, progress });
  tryDirect(best, plain, 0);
  yield report(0);
  if (task.moves.length === 0) return;

  for (const before of turns.slice(0, 2))
    for (const after of turns.slice(0, 2)) tryDirect(best, between(task, before, after), 200);
  for (const [index, before] of turns.entries()) {
    const isThorough = before === NO_TURN || (effort === 1 && task.word < 64);
    for (const after of isThorough ? turns : [NO_TURN])
      tryDirect(best, between(task, before, after), task.word < 64 ? 4 : 0);
    yield report((0.1 * index) / turns.length);
  }
  const chained = isInjective(task) ? swapSubproblems(task) : [];
  for (const subproblem of chained) tryDirect(best, subproblem, 0);
  if (isInjective(task) && effort === 1) {
    for (const plan of byNetworks(completed(task))) {
      if (4 * plan.length - 4 < best.found.operations)
        best.offer(plain, plan, 'a Beneš network of delta swaps');
      yield report(0.15);
    }
  }

  const rounds = effort * ROUNDS_FOR_A_MOVE * Math.max(task.moves.length, effort === 1 ? 32 : 0);
  // A small cover settles quickly, so fresh starts do more for it than a long search.
  const restarts = effort === 1 ? Math.min(8, Math.round(64 / task.moves.length)) : 1;
  const promising = chained
    .filter((subproblem) => distanceGroups(subproblem.task).length < 0.7 * distanceGroups(task).length)
    .slice(0, 2);
  const frames = [...range(restarts).map(() => plain), ...promising];
  for (const [index, subproblem] of frames.entries()) {
    let turnsDone = 0;
    for (const _ of cover(best, subproblem, index + 1, rounds / frames.length)) {
      yield report(
        0.2 + (0.8 * (index + (turnsDone++ * ROUNDS_IN_A_TURN * frames.length) / rounds)) / frames.length,
      );
    }
  }
}
