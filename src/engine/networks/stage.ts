/**
 * A stage of `width` bits has `width / 2` switches, counted from the right. Each has a low and a high input
 * and output. Control 0 passes (low to low), and control 1 swaps.
 *
 * - `exchange`: a switch joins positions `distance` apart and leaves its bits at those positions.
 * - `omega`: switch `k` takes positions `k` and `k + width / 2` to `2k` and `2k + 1`.
 * - `flip`: the inverse of `omega`.
 * - `baseline`: switch `k` takes positions `2k` and `2k + 1`, and leaves its bits `distance` apart.
 * - `reverse-baseline`: the inverse of `baseline`.
 */
export type Wiring = 'exchange' | 'omega' | 'flip' | 'baseline' | 'reverse-baseline';

export interface StageShape {
  wiring: Wiring;
  /** For omega and flip, the distance of the exchange stage that does the same work. */
  distance: number;
}

export interface Stage extends StageShape {
  /** The control of each switch, switch 0 first. */
  swaps: Uint8Array;
}

export type Pair = [low: number, high: number];

/** How far apart the two inputs of a switch are. */
export function inputGap({ wiring, distance }: StageShape, width: number): number {
  if (wiring === 'exchange' || wiring === 'reverse-baseline') return distance;
  return wiring === 'omega' ? width / 2 : 1;
}

export function outputGap({ wiring, distance }: StageShape, width: number): number {
  if (wiring === 'exchange' || wiring === 'baseline') return distance;
  return wiring === 'flip' ? width / 2 : 1;
}

function pairAt(index: number, gap: number): Pair {
  const low = 2 * index - (index % gap);
  return [low, low + gap];
}

export function switchInputs(shape: StageShape, width: number, index: number): Pair {
  return pairAt(index, inputGap(shape, width));
}

export function switchOutputs(shape: StageShape, width: number, index: number): Pair {
  return pairAt(index, outputGap(shape, width));
}

/** The switch that the bit at `position` enters. */
export function switchEntered(shape: StageShape, width: number, position: number): number {
  const gap = inputGap(shape, width);
  return Math.floor(position / (2 * gap)) * gap + (position % gap);
}

/** Whatever stands at each position after a stage, given what stood there before. */
export function passStage<Item>(stage: Stage, before: readonly Item[]): Item[] {
  const width = before.length;
  const after = new Array<Item>(width);
  stage.swaps.forEach((swap, index) => {
    const inputs = switchInputs(stage, width, index);
    const [low, high] = switchOutputs(stage, width, index);
    after[low] = before[inputs[swap]];
    after[high] = before[inputs[1 - swap]];
  });
  return after;
}

export function passStages<Item>(stages: readonly Stage[], input: readonly Item[]): readonly Item[] {
  return stages.reduce((row, stage) => passStage(stage, row), input);
}

/** The row before the first stage, and after each. */
export function rowsThrough<Item>(stages: readonly Stage[], input: readonly Item[]): (readonly Item[])[] {
  const rows = [input];
  for (const stage of stages) rows.push(passStage(stage, rows[rows.length - 1]));
  return rows;
}
