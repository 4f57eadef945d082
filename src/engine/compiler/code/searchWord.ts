import { range } from '../../bits/word.ts';
import type { CodeMethod, Goal } from '../options.ts';
import { benesVariants } from '../stageSearch.ts';
import { Cover } from './cover.ts';
import { countOperations } from './ir.ts';
import { byLayers, mergings, throughSwaps } from './layers.ts';
import { OPERATIONS, type Prices } from './parts.ts';
import {
  distanceGroups,
  isInjective,
  NO_TURN,
  type Plan,
  plainTerms,
  type Style,
  type Task,
} from './plan.ts';
import { scoreOf, tunedFor } from './ranking.ts';
import { bySorting } from './sorting.ts';
import {
  between,
  mixedTurns,
  networkSubproblems,
  reversalSubproblems,
  type Subproblem,
  swapSubproblems,
  turnsOf,
} from './subproblems.ts';
import { byIndexBits, bySwapStages, completed } from './swaps.ts';
import { writePlan } from './writer.ts';

/** The search for one word. It is bounded by work done and seeded, so it always gives the same plans. */

export interface Found {
  plan: Plan;
  style: Style;
  method: CodeMethod;
  /** By the task's goal. Lower is better. */
  score: number;
}

/** Judging time is slower than counting, and for throughput vector code is sought too. */
const ROUNDS_FOR_A_MOVE: Record<Goal, number> = { operations: 1200, latency: 800, throughput: 500 };
const ROUNDS_IN_A_TURN = 500;

/** For time, a plan is worth writing out even if it is this much longer than the shortest. */
const SLACK_FOR_TIME = 12;
const MAX_QUICK_TERMS = 17;

/**
 * One port takes all the multiplies, and a rotation after them lengthens the critical path. So for time, covers are also
 * sought at prices that make those dearer. The model of the processor judges every cover that is found.
 */
const PRICES_FOR_TIME: Prices = { mask: 1, chain: 3, multiply: 4, after: 5 };

class Best {
  /** The best plan of each method, the best of all first. */
  found: Found[] = [];
  private operations = Infinity;
  readonly isForTime: boolean;
  private readonly task: Task;

  constructor(task: Task) {
    this.task = task;
    this.isForTime = task.goal !== 'operations';
  }

  /** The most that the middle of a subproblem may cost to be shorter than all so far. */
  budgetIn({ cost }: Subproblem): number {
    return this.operations - 1 - cost;
  }

  offer({ first, last }: Subproblem, middle: Plan | undefined, method: CodeMethod): void {
    if (!middle) return;
    const plan = [...first, ...middle, ...last];
    const { word, goal, target } = this.task;
    const styles: Style[] = this.isForTime ? ['short', 'shallow'] : ['short'];
    for (const style of styles) {
      const { lines, result } = writePlan(plan, this.task, 'x', 'x', style);
      const code = { word, inputs: ['x'], lines, outputs: [result] };
      this.operations = Math.min(this.operations, countOperations(code));
      const score = scoreOf(tunedFor(goal, code, target.core), goal, target.core);
      if (this.found.some((other) => other.method === method && other.score <= score)) continue;
      const others = this.found.filter((other) => other.method !== method);
      this.found = [...others, { plan, style, method, score }].sort((one, other) => one.score - other.score);
    }
  }
}

/** The methods that take microseconds. `tries` is how hard the sort looks, and above 100 the other methods look harder too. */
function tryDirect(best: Best, subproblem: Subproblem, tries: number): void {
  const { task } = subproblem;
  const groups = distanceGroups(task);
  const isThorough = best.isForTime && tries > 100;
  // So many terms are never quick, and scheduling them is slow.
  const isHopeless = best.isForTime && best.found.length > 0 && groups.length > MAX_QUICK_TERMS;
  if (!isHopeless && 2 * groups.length - 3 <= best.budgetIn(subproblem) + (isThorough ? SLACK_FOR_TIME : 0))
    best.offer(subproblem, [plainTerms('mask', groups)], 'masks');
  if (!isInjective(task) || task.moves.length === 0) return;

  const swaps = byIndexBits(completed(task));
  best.offer(subproblem, swaps, 'index-bits');
  if (swaps && isThorough)
    for (const plan of mergings(throughSwaps(task, swaps), task.word))
      best.offer(subproblem, plan, 'index-bits');
  for (const route of byLayers(task, best.budgetIn(subproblem) + (isThorough ? SLACK_FOR_TIME : 0)))
    for (const plan of mergings(route, task.word, isThorough ? 3 : 1)) best.offer(subproblem, plan, 'layers');

  if (!task.target.operations.includes('pext')) return;
  // A plan can be an operation or two cheaper than its estimate, where bits happen to lie together.
  for (const slack of tries > 0 ? [0, 1, 2] : [0]) {
    const budget = Math.min(40, best.budgetIn(subproblem)) + slack;
    for (const plan of bySorting(task.moves, task.word, budget, tries))
      best.offer(subproblem, plan, 'sorting');
  }
}

interface Attempt {
  subproblem: Subproblem;
  prices: Prices;
}

/** `pext` and `pdep` save operations, but a cover by multiplies alone can be quicker. */
function withoutDeposits({ subproblem, prices }: Attempt): Attempt {
  const { task } = subproblem;
  return {
    subproblem: { ...subproblem, task: { ...task, target: { ...task.target, operations: [] } } },
    prices,
  };
}

function* cover(best: Best, { subproblem, prices }: Attempt, seed: number, rounds: number): Generator<void> {
  const search = new Cover(subproblem.task, seed, prices);
  const method = subproblem.task.target.operations.includes('pext') ? 'deposits' : 'multiplies';
  for (let done = 0; done < rounds && best.budgetIn(subproblem) > 1; done += ROUNDS_IN_A_TURN) {
    // Starting a little loose lets the search settle before it has to beat the best.
    const slack = done < rounds / 4 ? 4 : 1;
    // For time a longer cover may be the quicker, so the search only has to beat itself.
    const budget = best.isForTime
      ? Math.min(64, 2 * best.budgetIn(subproblem) + 4)
      : best.budgetIn(subproblem) + slack;
    const plan = search.search(budget, ROUNDS_IN_A_TURN);
    const isPlain = plan?.every(
      (step) => step.kind === 'terms' && step.terms.every(({ kind }) => kind === 'mask'),
    );
    best.offer(subproblem, plan, isPlain ? 'masks' : method);
    yield;
  }
}

/** Yields the best plans so far and the share of the work done. `effort` is 1 for a full search. */
export function* searchWord(task: Task, effort: number): Generator<{ found: Found[]; progress: number }> {
  const best = new Best(task);
  const plain = between(task, NO_TURN, NO_TURN);
  const turns = turnsOf(task.word);
  const report = (progress: number) => ({ found: best.found, progress });
  tryDirect(best, plain, 0);
  yield report(0);
  if (task.moves.length === 0) return;

  for (const before of turns.slice(0, 2))
    for (const after of turns.slice(0, 2)) {
      tryDirect(best, between(task, before, after), 200);
      yield report(0);
    }
  const reversed = reversalSubproblems(task);
  for (const subproblem of reversed) tryDirect(best, subproblem, 200);
  for (const [index, before] of turns.entries()) {
    const isThorough = before === NO_TURN || (effort === 1 && task.word < 64 && !best.isForTime);
    for (const after of isThorough ? turns : [NO_TURN])
      tryDirect(best, between(task, before, after), task.word < 64 ? 4 : 0);
    yield report((0.1 * index) / turns.length);
  }
  // For a narrower word, the loop above has tried every pair of turns.
  for (const subproblem of effort === 1 && task.word === 64 && !best.isForTime ? mixedTurns(task) : []) {
    tryDirect(best, subproblem, 0);
    yield report(0.1);
  }
  const chained = isInjective(task) ? swapSubproblems(task) : [];
  for (const subproblem of chained) {
    tryDirect(best, subproblem, 0);
    yield report(0.1);
  }
  if (isInjective(task) && effort === 1) {
    let fewest = Infinity;
    for (const subproblem of [plain, ...networkSubproblems(task)]) {
      for (const stages of benesVariants(completed(subproblem.task))) {
        const mayWin = best.isForTime
          ? stages.length < fewest
          : 4 * stages.length - 5 < best.budgetIn(subproblem);
        if (mayWin) best.offer(subproblem, bySwapStages(stages), 'benes');
        fewest = Math.min(fewest, stages.length);
        yield report(0.15);
      }
    }
  }

  const rounds = effort * ROUNDS_FOR_A_MOVE[task.goal] * Math.max(task.moves.length, effort === 1 ? 32 : 0);
  // A small cover settles quickly, so fresh starts do more for it than a long search.
  const restarts = effort === 1 ? Math.min(8, Math.round(64 / task.moves.length)) : 1;
  const promising = [...reversed, ...chained]
    .filter((subproblem) => distanceGroups(subproblem.task).length < 0.7 * distanceGroups(task).length)
    .slice(0, best.isForTime ? 1 : 2);
  const attempts = [
    ...[...range(restarts).map(() => plain), ...promising].map((subproblem) => ({
      subproblem,
      prices: OPERATIONS,
    })),
    ...(task.goal === 'latency' ? [{ subproblem: plain, prices: PRICES_FOR_TIME }] : []),
  ];
  const triesBoth = best.isForTime && task.target.operations.includes('pext');
  const all = triesBoth ? [...attempts, ...attempts.map(withoutDeposits)] : attempts;
  const roundsOfEach = rounds / attempts.length;
  for (const [index, attempt] of all.entries()) {
    let turnsDone = 0;
    for (const _ of cover(best, attempt, (index % attempts.length) + 1, roundsOfEach)) {
      const share = (turnsDone++ * ROUNDS_IN_A_TURN) / roundsOfEach;
      yield report(0.2 + (0.8 * (index + share)) / all.length);
    }
  }
}
