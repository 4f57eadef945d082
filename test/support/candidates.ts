import { shuffled } from '../../src/engine/bits/rng.ts';
import { searchCode } from '../../src/engine/compiler/code/search.ts';
import { searchOptionsFor } from '../../src/engine/compiler/exportCode.ts';
import known from '../fixtures/known-permutations.json';
import { count } from './reference.ts';

/** Between them these meet every method of every target. */
export const TARGET_MAPPINGS = {
  random8: shuffled(8, 8),
  random32: shuffled(32, 32),
  random64: shuffled(64, 64),
  random150: shuffled(150, 5),
  desIp: known['des-ip'].gather,
  gift128: known['gift-128'].gather,
  reversal: count(32).reverse(),
  mapping: [3, 3, -1, 0, -2, 9, -1, 3, 12, -2, 1],
  narrowing: [...shuffled(100, 3).slice(0, 20), -1, 7],
};

/** The candidates once the search has passed some progress. By default it has made its first covers, and the rest only makes those shorter. */
export function earlyCandidates(mapping, options, until = 0.4) {
  for (const { progress, candidates } of searchCode(mapping, searchOptionsFor(mapping, options)))
    if (progress > until) return candidates;
}

/** What a mapping makes of a number, and the bits of that which are not don't-cares. */
export function mapped(mapping, input) {
  const maskOf = (isSet) =>
    mapping.reduce((mask, source, bit) => (isSet(source) ? mask | (1n << BigInt(bit)) : mask), 0n);
  return {
    value: maskOf((source) => source >= 0 && (input >> BigInt(source)) & 1n),
    care: ~maskOf((source) => source === -2),
  };
}
