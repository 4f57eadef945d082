import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { shuffledBy } from '../permutation/shuffle.ts';
import { fromBits, range } from './word.ts';

/** Seeded choices. Assignments name their exercises by seed, so no generator may change what it asks for, or when. */
export class Dice {
  private readonly generator: ReturnType<typeof mersenne>;

  constructor(seed: number) {
    this.generator = mersenne(seed);
  }

  between(least: number, most: number): number {
    return uniformInt(this.generator, least, most);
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
