import { createHash } from 'node:crypto';
import fc from 'fast-check';

/** Plain models written from the definitions. They share no code with the engine. */

export const count = (n) => [...Array(n).keys()];

function exchange(row, distance, swaps) {
  const next = [...row];
  let k = 0;
  for (let i = 0; i < row.length; i++) {
    if (i & distance) continue;
    if (swaps[k++]) [next[i], next[i + distance]] = [row[i + distance], row[i]];
  }
  return next;
}

function omega(row, swaps) {
  const half = row.length / 2;
  return count(half).flatMap((k) => (swaps[k] ? [row[k + half], row[k]] : [row[k], row[k + half]]));
}

function flip(row, swaps) {
  const switches = count(row.length / 2);
  return [...switches.map((k) => row[2 * k + swaps[k]]), ...switches.map((k) => row[2 * k + 1 - swaps[k]])];
}

/** Switches on neighbours, then an unshuffle within each block. */
function baseline(row, block, swaps) {
  return count(row.length / block).flatMap((k) =>
    flip(row.slice(k * block, (k + 1) * block), swaps.slice((k * block) / 2, ((k + 1) * block) / 2)),
  );
}

function plan(network, width) {
  const up = count(Math.log2(width)).map((level) => 2 ** level);
  const down = up.toReversed();
  return {
    benes: [...down, ...up],
    'benes-merged': [...down, ...up.slice(1)],
    waksman: [...down, ...up.slice(1)],
    butterfly: down,
    'inverse-butterfly': up,
    omega: up.map(() => 'omega'),
    flip: up.map(() => 'flip'),
    baseline: up.map(() => 'baseline'),
    'omega-flip': [...up.map(() => 'omega'), ...up.map(() => 'flip')],
  }[network];
}

export const stageCount = (network, width) => plan(network, width).length;

/** The gather array that these controls produce. */
export function simulate(network, stages) {
  const width = stages[0].swaps.length * 2;
  const kinds = plan(network, width);
  if (kinds.length !== stages.length)
    throw new Error(`${network} has ${kinds.length} stages, not ${stages.length}`);
  return kinds.reduce((row, kind, index) => {
    const { swaps } = stages[index];
    if (kind === 'omega') return omega(row, swaps);
    if (kind === 'baseline') return baseline(row, width >> index, swaps);
    return kind === 'flip' ? flip(row, swaps) : exchange(row, kind, swaps);
  }, count(width));
}

export function applyGather(gather, value) {
  return gather.reduce(
    (word, source, output) => word | (((value >> BigInt(source)) & 1n) << BigInt(output)),
    0n,
  );
}

export const permutationOf = (n) => fc.shuffledSubarray(count(n), { minLength: n });
export const widthUpTo = (levels) => fc.integer({ min: 1, max: levels }).map((level) => 2 ** level);

/** Far quicker than an array of arbitraries, where nothing needs shrinking. */
export function seededBytes(length, seed) {
  return new Uint8Array(createHash('shake128', { outputLength: length }).update(String(seed)).digest());
}
