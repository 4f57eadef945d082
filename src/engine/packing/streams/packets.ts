import { Dice } from '../../bits/dice.ts';
import { parseWord } from '../../bits/literal.ts';
import { range } from '../../bits/word.ts';
import { attempt, BitloomError, placeIn } from '../../errors.ts';
import { NUMBERS } from '../setup.ts';

export const PACKET_WORDS = 16;
const FLOWS = 256;
const SEEDED_WORDS = 5;

/** A packet to a line, as its first words. */
export function parsePackets(text: string): bigint[][] {
  const lines = [...text.matchAll(/^.*\S.*$/gm)];
  if (lines.length > NUMBERS.count[2])
    throw new BitloomError(`There are ${lines.length} packets here, past the limit of ${NUMBERS.count[2]}.`);
  return lines.map(({ 0: line, index }) => {
    const words = attempt('packets', () =>
      line
        .trim()
        .split(/[\s,]+/)
        .map((word) => parseWord(word, 32)),
    );
    if (words.ok && words.value.length <= PACKET_WORDS) return words.value;
    throw new BitloomError(
      words.ok ? `A packet has at most ${PACKET_WORDS} words.` : words.problem.message,
      placeIn(text, index, line.length),
    );
  });
}

/** Packets of seeded flows. The kth commonest comes in proportion to 1 / k^skew. */
export function seededPackets(count: number, skew: number, seed: number): bigint[][] {
  const dice = new Dice(seed);
  const flows = range(FLOWS).map(() => range(SEEDED_WORDS).map(() => BigInt(dice.between(0, 2 ** 32 - 1))));
  let total = 0;
  const limits = flows.map((_, rank) => {
    total += (rank + 1) ** -skew;
    return total;
  });
  return range(count).map(() => {
    const draw = (dice.between(0, 999_999) / 1_000_000) * total;
    return flows[limits.findIndex((limit) => draw < limit)];
  });
}

/** For each use of a key but its first, the number of other keys since its last use. */
export function reuseDistances(keys: readonly string[]): { key: string; distance: number }[] {
  const recent: string[] = [];
  return keys.flatMap((key) => {
    const distance = recent.indexOf(key);
    if (distance >= 0) recent.splice(distance, 1);
    recent.unshift(key);
    return distance < 0 ? [] : { key, distance };
  });
}

export function commonest(keys: readonly string[], count: number): Set<string> {
  const uses = new Map<string, number>();
  for (const key of keys) uses.set(key, (uses.get(key) ?? 0) + 1);
  return new Set(
    [...uses]
      .sort((one, other) => other[1] - one[1])
      .slice(0, count)
      .map(([key]) => key),
  );
}
