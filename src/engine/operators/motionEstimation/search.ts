import { range } from '../../bits/word.ts';
import { build } from '../../circuits/builder.ts';
import type { Circuit } from '../../circuits/circuit.ts';
import { Simulation, type Values, VECTORS } from '../../circuits/simulate.ts';
import { packed } from '../operands.ts';
import { keepMin, LATENCY, MOTION_SAD_BITS } from '../pipelines/gates.ts';
import { lanesOf, PIXELS, sizeCode } from '../sizes.ts';

/** The motion estimator's controller: its memories, its addresses and its searches. The sums and comparisons are the gates'. */

export const SEARCHES = ['full', 'three-step', 'diamond'] as const;
type Search = (typeof SEARCHES)[number];
export type Corner = [x: number, y: number];

export interface Scene {
  size: number;
  /** The search area's side, and its pixels row by row. */
  area: number;
  pixels: readonly number[];
  /** The block's side, and where it is cut from. */
  block: number;
  cut: Corner;
}

export const positionsIn = ({ area, block }: Scene) => area - block + 1;

/** Gives the words of the block-sized square at a corner. Rows are not packed together, so a row's last word may have empty lanes. */
export function memoryOf({ size, area, pixels, block }: Scene): (corner: Corner) => bigint[] {
  const lanes = lanesOf(PIXELS.width, size);
  const rows = new Map<number, bigint[]>();
  function rowAt(first: number): bigint[] {
    const row = pixels.slice(first, first + block);
    if (!rows.has(first))
      rows.set(
        first,
        range(Math.ceil(block / lanes.length)).map((word) => packed(row.slice(word * lanes.length), lanes)),
      );
    return rows.get(first) as bigint[];
  }
  return ([x, y]) =>
    range(block).flatMap((row) => rows.get((y + row) * area + x) ?? rowAt((y + row) * area + x));
}

/** The cycles that one candidate takes. */
export function cyclesFor(
  size: number,
  block: bigint[],
  candidate: bigint[],
): { inputs: Values; description: string }[] {
  const idle = { size: sizeCode(PIXELS, size) };
  return [
    { inputs: idle, description: 'the candidate’s address is sent' },
    { inputs: { ...idle, clear: 1n }, description: 'the pipeline is cleared' },
    { inputs: idle, description: 'both memories are read' },
    ...block.map((a, word) => ({
      inputs: { size: idle.size, a, b: candidate[word] },
      description: `word ${word + 1} enters`,
    })),
    ...range(LATENCY).map(() => ({ inputs: idle, description: 'the pipeline drains' })),
    { inputs: { ...idle, compare: 1n }, description: 'the sum is compared with the minimum so far' },
  ];
}

/** The SAD of every candidate, row by row, and the cycles that each took. */
export function errorSurfaceOf(circuit: Circuit, scene: Scene): { sads: number[]; cycles: number } {
  const [side, wordsAt] = [positionsIn(scene), memoryOf(scene)];
  const block = wordsAt(scene.cut);
  const sum = circuit.outputs[0].bits;
  const sads: number[] = [];
  while (sads.length < side * side) {
    const batch = range(Math.min(VECTORS, side * side - sads.length)).map((vector) => {
      const index = sads.length + vector;
      return cyclesFor(scene.size, block, wordsAt([index % side, Math.floor(index / side)]));
    });
    const simulation = new Simulation(circuit);
    for (const cycle of batch[0].keys()) {
      simulation.tick();
      simulation.apply(batch.map((script) => script[cycle].inputs));
    }
    sads.push(...batch.map((_, vector) => Number(simulation.read(sum, vector))));
  }
  return { sads, cycles: cyclesFor(scene.size, block, block).length };
}

interface Trial {
  corner: Corner;
  sad: number;
  isBetter: boolean;
}

let comparator: Circuit | undefined;

const AROUND: Corner[] = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x): Corner => [x, y]));
const LARGE_DIAMOND: Corner[] = [
  [0, -2],
  [-1, -1],
  [1, -1],
  [-2, 0],
  [2, 0],
  [-1, 1],
  [1, 1],
  [0, 2],
];
const SMALL_DIAMOND: Corner[] = [
  [0, -1],
  [-1, 0],
  [1, 0],
  [0, 1],
];

/** Every point that a search tries, in order. It skips those outside the area, and tries none twice. */
export function searchOf(
  search: Search,
  sads: readonly number[],
  side: number,
): { trials: Trial[]; best: Trial; moves: Corner[] } {
  comparator ??= build((c) => keepMin(c, c.input('sad', MOTION_SAD_BITS)));
  const simulation = new Simulation(comparator).apply([{ restart: 1n }]);
  const tried = new Map<number, Trial>();
  let best: Trial | undefined;
  function attempt([x, y]: Corner): void {
    if (x < 0 || y < 0 || x >= side || y >= side || tried.has(y * side + x)) return;
    const sad = sads[y * side + x];
    simulation.tick();
    const trial: Trial = {
      corner: [x, y],
      sad,
      isBetter: simulation.apply([{ sad: BigInt(sad), compare: 1n }]).outputs().is_better === 1n,
    };
    tried.set(y * side + x, trial);
    if (trial.isBetter || !best) best = trial;
  }
  const moves: Corner[] = [[(side - 1) >> 1, (side - 1) >> 1]];
  /** False if the centre stays the best. */
  function move(pattern: Corner[], spacing = 1): boolean {
    const [x, y] = moves[moves.length - 1];
    for (const [right, down] of [[0, 0], ...pattern]) attempt([x + spacing * right, y + spacing * down]);
    const { corner } = best as Trial;
    const hasMoved = corner[0] !== x || corner[1] !== y;
    if (hasMoved) moves.push(corner);
    return hasMoved;
  }
  if (search === 'full') {
    for (const index of sads.keys()) attempt([index % side, Math.floor(index / side)]);
    move([]);
  }
  if (search === 'three-step') for (const spacing of [4, 2, 1]) move(AROUND, spacing);
  if (search === 'diamond') {
    for (let isMoving = true; isMoving; ) isMoving = move(LARGE_DIAMOND);
    move(SMALL_DIAMOND);
  }
  return { trials: [...tried.values()], best: best as Trial, moves };
}
