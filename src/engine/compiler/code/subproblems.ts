import { range } from '../../bits/word.ts';
import { minStages } from '../stageSearch.ts';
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
import { completed, indexSwaps } from './swaps.ts';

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
  const cost = [before, after].reduce(
    (sum, turn) => sum + Number(turn.swapsBytes) + Number(turn.rotation !== 0),
    0,
  );
  return {
    first: [{ kind: 'turn', ...before }],
    last: [{ kind: 'turn', ...after }],
    cost,
    task: { ...task, moves },
  };
}

/** A byte swap on one side, and a rotation on the other. */
export function mixedTurns(task: Task): Subproblem[] {
  const [, swap, ...rotations] = turnsOf(task.word);
  return swap.swapsBytes
    ? rotations.flatMap((turn) => [between(task, swap, turn), between(task, turn, swap)])
    : [];
}

/** The turns after which a Beneš network may do with the fewest stages, if that is fewer than without them. */
export function networkSubproblems(task: Task): Subproblem[] {
  const stagesOf = (own: Task) => minStages(completed(own));
  const turns = turnsOf(task.word).slice(1);
  const all = [
    ...turns.flatMap((turn) => [between(task, turn, NO_TURN), between(task, NO_TURN, turn)]),
    ...mixedTurns(task),
  ];
  const plain = stagesOf(task);
  return all
    .map((subproblem) => ({ subproblem, stages: stagesOf(subproblem.task) }))
    .filter(({ stages }) => stages < plain)
    .sort((one, other) => one.stages - other.stages)
    .slice(0, 2)
    .map(({ subproblem }) => subproblem);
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
