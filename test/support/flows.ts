import { ones, range } from '../../src/engine/bits/word.ts';
import { feedsOf, isControl } from '../../src/engine/machine/provenance.ts';

/** Checks on what an executed assignment says about itself. */

export const seededWord = (rng, width) =>
  BigInt.asUintN(
    width,
    range(Math.ceil(width / 32)).reduce((sum) => (sum << 32n) | BigInt(rng.between(0, 2 ** 32 - 1)), 0n),
  );

/** Whether one of a few result bits changes with source bits that are not said to feed it. */
export function isUnexplained(executed, rng) {
  const { operation, sources, values, target, result } = executed;
  return range(3).some(() => {
    const bit = 1n << BigInt(rng.between(0, target.width - 1));
    const feeds = feedsOf(executed, bit);
    const changed = sources.map(({ kind, width }, source) => {
      const kept = kind === 'literal' || isControl(executed, source) ? ones(width) : feeds[source];
      return (values[source] & kept) | (seededWord(rng, width) & ~kept);
    });
    return ((operation.compute(...changed) ^ result) & bit) !== 0n;
  });
}

export function clauseOf({ operation, sources, values }) {
  return operation.describe(
    ...sources.map(({ name = 'memory' }, index) => ({
      name,
      value: values[index],
      shown: String(values[index]),
    })),
  );
}
