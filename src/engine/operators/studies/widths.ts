import { Dice } from '../../bits/dice.ts';
import { lg, range } from '../../bits/word.ts';
import type { Sheet } from '../../sheets/types.ts';
import { withCommas } from '../../text/phrases.ts';
import type { Reach } from '../soft/arithmetic.ts';
import { planFor } from '../soft/csd.ts';
import { SOFT_SIZES } from '../soft/format.ts';
import { multiplied, pack, sizeAfter, summed, unpack, wordsFor } from '../soft/running.ts';
import type { Study, Task } from '../unit.ts';
import { seedField } from './convolution.ts';
import { reachField, reachIn } from './multiplication.ts';

/** The search of Yu et al. for each layer's widths, on a small seeded network and with no retraining. */

const NEURONS = [12, 10, 6, 4];
const BATCH = 48;
const START = { activations: 16, weights: 8 };
const FEWEST_WEIGHT_BITS = 2;

type Widths = typeof START;
/** For each neuron, its value for each input of the batch. */
type Batch = number[][];
/** Sums one neuron's products, in integers. */
type Neuron = (inputs: Batch, weights: number[], widths: Widths) => number[];

interface Network {
  inputs: Batch;
  /** From −1 to below 1. */
  layers: number[][][];
}

function networkOf(seed: number): Network {
  const dice = new Dice(seed);
  const matrix = (rows: number, columns: number, least: number) =>
    range(rows).map(() => range(columns).map(() => dice.between(least, 999) / 1000));
  return {
    inputs: matrix(NEURONS[0], BATCH, 0),
    layers: NEURONS.slice(1).map((count, layer) => matrix(count, NEURONS[layer], -700)),
  };
}

const quantised = (value: number, bits: number) =>
  Math.max(-(2 ** (bits - 1)), Math.min(2 ** (bits - 1) - 1, Math.round(value * 2 ** (bits - 1))));

const inIntegers: Neuron = (inputs, weights, widths) =>
  range(BATCH).map((item) =>
    weights.reduce(
      (sum, weight, input) => sum + Math.floor((weight * inputs[input][item]) / 2 ** (widths.weights - 1)),
      0,
    ),
  );

const onGates =
  (reach: Reach): Neuron =>
  (inputs, weights, widths) => {
    const tally = { arithmetic: 0, packing: 0 };
    const products = multiplied(
      inputs.map((values) => pack(values, widths.activations)),
      weights,
      widths.weights,
      reach,
      tally,
    );
    return unpack(summed(products, tally).at(-1)?.[0] ?? products[0]);
  };

/** Each layer's sums are scaled down to stay near the range of its inputs, and all but the last are rectified. */
function outputsOf({ inputs, layers }: Network, widths: Widths[], neuron: Neuron): number[] {
  const last = layers.reduce((values, rows, layer) => {
    const { activations, weights } = widths[layer];
    const integers = values.map((batch) => batch.map((value) => quantised(value, activations - 1)));
    const scale = 2 ** (activations - 2) * Math.sqrt(values.length / 2);
    const least = layer === layers.length - 1 ? -Infinity : 0;
    return rows.map((row) =>
      neuron(
        integers,
        row.map((weight) => quantised(weight, weights)),
        widths[layer],
      ).map((sum) => Math.max(least, sum / scale)),
    );
  }, inputs);
  return last.flat();
}

/** The arithmetic unit's cycles for one layer: its multiplications, and then its trees of additions. */
function operationsIn(rows: number[][], { activations, weights }: Widths, reach: Reach): number {
  const shifts = rows
    .flat()
    .reduce((sum, weight) => sum + planFor(quantised(weight, weights), weights, reach).length, 0);
  const additions = range(lg(rows[0].length)).map(
    (level) =>
      (Math.ceil(rows[0].length / 2 ** level) >> 1) *
      wordsFor(BATCH, sizeAfter(activations, level + 1) as number),
  );
  return shifts * wordsFor(BATCH, activations) + rows.length * additions.reduce((sum, count) => sum + count);
}

function narrowed(widths: Widths, part: keyof Widths): Widths | undefined {
  const next =
    part === 'weights' ? widths.weights - 1 : SOFT_SIZES.findLast((size) => size < widths.activations);
  return next !== undefined && next >= FEWEST_WEIGHT_BITS ? { ...widths, [part]: next } : undefined;
}

export function searchWidths(seed: number, tolerance: number, reach: Reach) {
  const network = networkOf(seed);
  let widths = network.layers.map(() => START);
  const exact = outputsOf(network, widths, inIntegers);
  const errorOf = (outputs: number[]) =>
    (100 * Math.hypot(...outputs.map((value, index) => value - exact[index]))) / Math.hypot(...exact);
  const costs = (own: Widths[]) => network.layers.map((rows, layer) => operationsIn(rows, own[layer], reach));
  const banned = new Set<string>();
  const trials = [];
  for (;;) {
    const before = costs(widths);
    const moves = range(widths.length).flatMap((layer) =>
      (['activations', 'weights'] as const).flatMap((part) => {
        const next = banned.has(`${layer} ${part}`) ? undefined : narrowed(widths[layer], part);
        return next
          ? { layer, part, next, saves: before[layer] - operationsIn(network.layers[layer], next, reach) }
          : [];
      }),
    );
    if (moves.length === 0) break;
    const move = moves.reduce((best, other) => (other.saves > best.saves ? other : best));
    const tried = widths.with(move.layer, move.next);
    const error = errorOf(outputsOf(network, tried, inIntegers));
    const isKept = error <= tolerance;
    if (isKept) widths = tried;
    else banned.add(`${move.layer} ${move.part}`);
    trials.push({ ...move, error, isKept, widths, costs: costs(widths) });
  }
  const starting = network.layers.map(() => START);
  return {
    start: { widths: starting, costs: costs(starting) },
    trials,
    errorOnGates: errorOf(outputsOf(network, widths, onGates(reach))),
  };
}

function sheet(task: Task): Sheet {
  const { seed, tolerance } = task.setup;
  const { start, trials, errorOnGates } = searchWidths(seed, tolerance, reachIn(task));
  const frames = [start, ...trials];
  const sumOf = ({ costs }: typeof start) => costs.reduce((sum, cost) => sum + cost);
  const barsOf = (title: string, most: number, measure: (frame: typeof start, layer: number) => number) => ({
    kind: 'bars' as const,
    title,
    most,
    frames: frames.map((frame) =>
      range(frame.costs.length).map((layer) => ({
        name: `Layer ${layer + 1}`,
        value: measure(frame, layer),
        text: withCommas(measure(frame, layer)),
        isOurs: true,
      })),
    ),
  });
  const sentences = [
    `Every layer starts with ${START.activations}-bit activations and ${START.weights}-bit weights: ${withCommas(sumOf(start))} operations for ${BATCH} inputs.`,
    ...trials.map(
      ({ layer, part, next, saves, error, isKept }) =>
        `Layer ${layer + 1}’s ${part} at ${next[part]} bits would save ${withCommas(saves)} operations. The error is ${error.toFixed(2)}%, so that is ${isKept ? 'kept' : 'undone and banned'}.`,
    ),
    `Nothing is left to try. The operations are down by ${Math.round(100 - (100 * sumOf(frames[frames.length - 1])) / sumOf(start))}%. Run on the gates, these widths give an error of ${errorOnGates.toFixed(2)}%.`,
  ];
  return {
    panels: [
      [
        barsOf('Bits in an activation', START.activations, ({ widths }, layer) => widths[layer].activations),
        barsOf('Bits in a weight', START.weights, ({ widths }, layer) => widths[layer].weights),
        barsOf('Operations', Math.max(...start.costs), ({ costs }, layer) => costs[layer]),
      ],
      [
        {
          kind: 'plot',
          title: 'Operations in all',
          across: 'narrowings tried',
          isStepped: true,
          curves: [{ name: '', points: frames.map((frame, step) => [step, sumOf(frame)]) }],
        },
      ],
    ],
    steps: sentences.map((sentence, frame) => ({ sentence, frame, time: frame })),
    hint: `A seeded network of ${NEURONS.join(', ')} neurons. The error is against the starting widths.`,
  };
}

export const WIDTHS: Study = {
  id: 'soft-widths',
  title: 'Searching for widths',
  summary: 'Narrow whichever layer saves most, and keep it if the outputs hardly move.',
  signs: ['signed'],
  examples: [{ title: 'Allow 10%', edit: { tolerance: 10 } }],
  moreFields: (choices) => [
    reachField(choices),
    {
      kind: 'slider',
      name: 'tolerance',
      label: 'Error allowed',
      value: choices.setup.tolerance,
      least: 1,
      most: 30,
      shown: `${choices.setup.tolerance}%`,
    },
    seedField(choices),
  ],
  sheet,
};
