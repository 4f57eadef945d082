import { range } from '../../bits/word.ts';
import { type Reversal, reversedPosition } from './ir.ts';
import {
  acrossSwap,
  distanceGroups,
  NO_TURN,
  type Plan,
  type Step,
  type Task,
  type Turn,
  turned,
  unturned,
} from './plan.ts';
import { indexSwaps } from './swaps.ts';

/** What is left to do between some first and last steps, which take `cost` operations. */
export interface Subproblem {
  first: Plan;
  last: Plan;
  cost: number;
  task: Task;
}

export function turnsOf(word: number): Turn[] {
  const rotations = range(word).map((rotation) => ({ swapsBytes: false, rotation }));
  return word > 8 ? [NO_TURN, { swapsBytes: true, rotation: 0 }, ...rotations.slice(1)] : rotations;
}

export function between(task: Task, before: Turn, after: Turn): Subproblem {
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

/** Steps that undo themselves, once first and once last. */
function besides(
  task: Task,
  steps: Step[],
  cost: number,
  across: (position: number) => number,
): Subproblem[] {
  const sourcesMoved = task.moves.map(({ from, to }) => ({ from: across(from), to }));
  const targetsMoved = task.moves.map(({ from, to }) => ({ from, to: across(to) }));
  return [
    { first: steps, last: [], cost, task: { ...task, moves: sourcesMoved } },
    { first: [], last: steps, cost, task: { ...task, moves: targetsMoved } },
  ];
}

function fewestDistancesFirst(subproblems: Subproblem[]): Subproblem[] {
  return subproblems.sort(
    (one, other) => distanceGroups(one.task).length - distanceGroups(other.task).length,
  );
}

/** One delta swap first or last. */
export function swapSubproblems(task: Task): Subproblem[] {
  return fewestDistancesFirst(
    indexSwaps(task.word).flatMap((swap) =>
      besides(task, [swap], 2 * swap.distance === task.word ? 1 : 5, (position) =>
        acrossSwap(position, swap),
      ),
    ),
  );
}

/** The target's own reversal of bits first or last, alone or with a byte swap. */
export function reversalSubproblems(task: Task): Subproblem[] {
  const { word, target } = task;
  const own = (['rbit', 'brev8'] as const).filter((op) => target.operations.includes(op));
  const sequences = target.registers.includes(word)
    ? own.flatMap((op): Reversal[][] => [[op], [op, 'bswap']])
    : [];
  return fewestDistancesFirst(
    sequences.flatMap((ops) =>
      besides(
        task,
        ops.map((op) => ({ kind: 'reversal', op })),
        ops.length,
        (start) => ops.reduce((position, op) => reversedPosition(position, op, word), start),
      ),
    ),
  );
}
