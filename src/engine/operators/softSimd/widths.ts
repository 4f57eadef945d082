import { greatest, sum } from 'd3-array';
import { Rng } from '../../bits/rng.ts';
import { lg, range } from '../../bits/word.ts';
import type { CatalogueEntry } from '../unit.ts';
import type { MaxShift } from './arithmetic.ts';
import { planFor } from './csd.ts';
import { SOFT_SIZES } from './format.ts';
import { maxShiftParameter, SEED } from './multiplication.ts';
import { multiplied, pack, sizeAfter, summed, unpack, wordsFor } from './packedArrays.ts';

/** The search of Yu et al. for each layer's widths, on a small seeded network and with no retraining. */

export const NEURONS = [12, 10, 6, 4];
export const BATCH = 48;
export const START = { activations: 16, weights: 8 };
const MIN_WEIGHT_BITS = 2;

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
  const rng = new Rng(seed);
  const matrix = (rows: number, columns: number, min: number) =>
    range(rows).map(() => range(columns).map(() => rng.between(min, 999) / 1000));
  return {
    inputs: matrix(NEURONS[0], BATCH, 0),
    layers: NEURONS.slice(1).map((count, layer) => matrix(count, NEURONS[layer], -700)),
  };
}

const quantised = (value: number, bits: number) =>
  Math.max(-(2 ** (bits - 1)), Math.min(2 ** (bits - 1) - 1, Math.round(value * 2 ** (bits - 1))));

const inIntegers: Neuron = (inputs, weights, widths) =>
  range(BATCH).map((item) =>
    sum(weights, (weight, input) => Math.floor((weight * inputs[input][item]) / 2 ** (widths.weights - 1))),
  );

const onGates =
  (reach: MaxShift): Neuron =>
  (inputs, weights, widths) => {
    const cycleCounts = { arithmetic: 0, packing: 0 };
    const products = multiplied(
      inputs.map((values) => pack(values, widths.activations)),
      weights,
      widths.weights,
      reach,
      cycleCounts,
    );
    return unpack(summed(products, cycleCounts).at(-1)?.[0] ?? products[0]);
  };

/** Each layer's sums are scaled down to stay near the range of its inputs, and all but the last are rectified. */
function outputsOf({ inputs, layers }: Network, widths: Widths[], neuron: Neuron): number[] {
  const last = layers.reduce((values, rows, layer) => {
    const { activations, weights } = widths[layer];
    const integers = values.map((batch) => batch.map((value) => quantised(value, activations - 1)));
    const scale = 2 ** (activations - 2) * Math.sqrt(values.length / 2);
    const min = layer === layers.length - 1 ? -Infinity : 0;
    return rows.map((row) =>
      neuron(
        integers,
        row.map((weight) => quantised(weight, weights)),
        widths[layer],
      ).map((sum) => Math.max(min, sum / scale)),
    );
  }, inputs);
  return last.flat();
}

/** The arithmetic unit's cycles for one layer: its multiplications, and then its trees of additions. */
function operationsIn(rows: number[][], { activations, weights }: Widths, reach: MaxShift): number {
  const shifts = sum(rows.flat(), (weight) => planFor(quantised(weight, weights), weights, reach).length);
  const additions = range(lg(rows[0].length)).map(
    (level) =>
      (Math.ceil(rows[0].length / 2 ** level) >> 1) *
      wordsFor(BATCH, sizeAfter(activations, level + 1) as number),
  );
  return shifts * wordsFor(BATCH, activations) + rows.length * sum(additions);
}

function narrowed(widths: Widths, part: keyof Widths): Widths | undefined {
  const next =
    part === 'weights' ? widths.weights - 1 : SOFT_SIZES.findLast((size) => size < widths.activations);
  return next !== undefined && next >= MIN_WEIGHT_BITS ? { ...widths, [part]: next } : undefined;
}

export function searchWidths(seed: number, tolerance: number, reach: MaxShift) {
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
    const move = greatest(moves, ({ saves }) => saves);
    if (!move) break;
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

export const WIDTHS: CatalogueEntry = {
  id: 'soft-widths',
  title: 'Bit-width search',
  summary:
    'A greedy search quantises a neural network. It narrows the layer that saves most operations, and keeps that change if the error stays within the limit.',
  signs: ['signed'],
  parameters: (choices) => [maxShiftParameter(choices), { name: 'tolerance', min: 1, max: 30 }, SEED],
};
