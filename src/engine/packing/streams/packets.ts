import { cumsum, groups } from 'd3-array';
import { parseWord } from '../../bits/literal.ts';
import { Rng } from '../../bits/rng.ts';
import { range } from '../../bits/word.ts';
import { EACH_LINE, readEntries } from '../../entries.ts';
import { BitloomError } from '../../errors.ts';
import { MAX_PACKETS } from '../../limits.ts';

export const PACKET_WORDS = 16;
const FLOWS = 256;
const SEEDED_WORDS = 5;

/** A packet to a line, as its first words. */
export function parsePackets(text: string): bigint[][] {
  const count = text.match(EACH_LINE)?.length ?? 0;
  if (count > MAX_PACKETS)
    throw new BitloomError(`There are ${count} packets here, past the limit of ${MAX_PACKETS}.`);
  return readEntries(text, EACH_LINE, (line) => {
    const words = line.trim().split(/[\s,]+/);
    const packet = words.map((word) => parseWord(word, 32));
    if (packet.length > PACKET_WORDS) throw new BitloomError(`A packet has at most ${PACKET_WORDS} words.`);
    return packet;
  });
}

/** Packets of seeded flows. The kth commonest comes in proportion to 1 / k^skew. */
export function seededPackets(count: number, skew: number, seed: number): bigint[][] {
  const rng = new Rng(seed);
  const flows = range(FLOWS).map(() => range(SEEDED_WORDS).map(() => BigInt(rng.between(0, 2 ** 32 - 1))));
  const limits = cumsum(range(FLOWS), (rank) => (rank + 1) ** -skew);
  return range(count).map(() => {
    const draw = (rng.between(0, 999_999) / 1_000_000) * limits[FLOWS - 1];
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
  const byUses = groups(keys, (key) => key).sort(([, one], [, other]) => other.length - one.length);
  return new Set(byUses.slice(0, count).map(([key]) => key));
}
