import { ones, onesIn, range } from '../../src/engine/bits/word.ts';
import { feedsOf, isControl } from '../../src/engine/machine/provenance.ts';
import { seededWord } from './flows.ts';

/** Searches an operation's own value function for the source bits that can change a result bit. */

const PIECES = 4;

/** For each source, the bits that are said to reach a result bit, as data or as a control. */
function claimsOf(executed, bit) {
  const feeds = feedsOf(executed, 1n << BigInt(bit));
  return executed.sources.map(({ kind, width }, source) => {
    if (kind === 'literal') return 0n;
    const claimed = isControl(executed, source)
      ? (executed.operation.controlBits?.(source, bit) ?? -1n)
      : feeds[source];
    return claimed & ones(width);
  });
}

/** An operation may refuse its values, as a division does. */
function bitOf({ operation }, values, bit) {
  try {
    return (operation.compute(...values) >> BigInt(bit)) & 1n;
  } catch {
    return undefined;
  }
}

/** Whether the result bit changes with source bits that are not claimed. */
export function isInsufficient(executed, bit, rng) {
  const claims = claimsOf(executed, bit);
  return range(4).some(() => {
    const changed = executed.sources.map(({ kind, width }, source) => {
      const kept = kind === 'literal' ? -1n : claims[source];
      return (executed.values[source] & kept) | (seededWord(rng, width) & ~kept);
    });
    return bitOf(executed, changed, bit) !== ((executed.result >> BigInt(bit)) & 1n);
  });
}

/** Long carries, equal lanes and the edges of saturation are too rare among evenly spread words. */
function tellingWord(rng, width, likes) {
  const laneBits = rng.pick([8, 16, 32, 64]);
  const inEachLane = (lane) => (lane * ones(Math.ceil(width / laneBits) * laneBits)) / ones(laneBits);
  const makers = [
    () => seededWord(rng, width),
    () => rng.pick(likes),
    () => rng.pick(likes),
    () => ~rng.pick(likes),
    () => rng.pick([0n, -1n]),
    () => inEachLane(ones(rng.between(0, laneBits))),
    () => inEachLane(1n << BigInt(rng.between(0, laneBits - 1))),
  ];
  return rng.pick(makers)() & ones(width);
}

function piecesOf(claimed) {
  const bits = onesIn(claimed);
  const size = Math.ceil(bits.length / PIECES);
  return range(size && Math.ceil(bits.length / size)).map((piece) =>
    bits.slice(piece * size, (piece + 1) * size),
  );
}

function canChange(executed, bit, source, piece, rng, tries) {
  const { sources, values } = executed;
  const mask = piece.reduce((word, at) => word | (1n << BigInt(at)), 0n);
  return range(tries).some(() => {
    const start = [];
    for (const [index, { kind, width }] of sources.entries()) {
      const isKept = kind === 'literal' || (isControl(executed, index) && rng.between(0, 1) === 0);
      start.push(isKept ? values[index] : tellingWord(rng, width, [values[index], ...start]));
    }
    const flips = [mask, 1n << BigInt(rng.pick(piece)), start[source] & mask];
    const answers = [0n, ...flips].map((flip) =>
      bitOf(executed, start.with(source, start[source] ^ flip), bit),
    );
    return answers.includes(0n) && answers.includes(1n);
  });
}

/**
 * Of the bits that are claimed for some result bits, the share that the search could not make change them. A result bit
 * that never changes, such as a high bit of a count, is left out: no flow can say that a part of a lane is constant.
 */
export function idleShare(executed, bits, rng, tries) {
  let [claimed, idle] = [0, 0];
  for (const bit of bits) {
    const pieces = claimsOf(executed, bit).flatMap((claim, source) =>
      // A move's data is found by running it, and so is exact.
      piecesOf(executed.operation.flow === 'move' && !isControl(executed, source) ? 0n : claim).map(
        (piece) => ({
          size: piece.length,
          isIdle: !canChange(executed, bit, source, piece, rng, tries),
        }),
      ),
    );
    if (pieces.every(({ isIdle }) => isIdle)) continue;
    for (const { size, isIdle } of pieces) {
      claimed += size;
      if (isIdle) idle += size;
    }
  }
  return claimed && idle / claimed;
}
