import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { fromBits, range } from './word.ts';

/** Seeded choices. Assignments name their exercises by seed, so no generator may change what it asks for, or when. */
export class Rng {
  private readonly generator: ReturnType<typeof mersenne>;

  constructor(seed: number) {
    this.generator = mersenne(seed);
  }

  between(min: number, max: number): number {
    return uniformInt(this.generator, min, max);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  bits(count: number): Uint8Array {
    return Uint8Array.from(range(count), () => this.between(0, 1));
  }

  /** A word with about half of its bits set. */
  mask(width: number): bigint {
    const count = this.between(width / 2 - 1, width / 2 + 1);
    return fromBits(this.permutation(width).map((rank) => Number(rank < count)));
  }

  permutation(count: number): number[] {
    return shuffledBy(this.generator, count);
  }

  until<Item>(make: () => Item, isGood: (item: Item) => boolean): Item {
    for (;;) {
      const item = make();
      if (isGood(item)) return item;
    }
  }
}

/** A uniformly random permutation (Fisher and Yates). The same seed always gives the same one. */
export function shuffled(count: number, seed: number): number[] {
  return shuffledBy(mersenne(seed), count);
}

function shuffledBy(generator: ReturnType<typeof mersenne>, count: number): number[] {
  const gather = range(count);
  for (let last = count - 1; last > 0; last--) {
    const other = uniformInt(generator, 0, last);
    [gather[last], gather[other]] = [gather[other], gather[last]];
  }
  return gather;
}
