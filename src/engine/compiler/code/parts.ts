import { swappedPosition } from './ir.ts';
import type { Task, Term } from './plan.ts';

/** A term in the making: which of the task's moves it carries, by index. */
export interface Part {
  kind: Term['kind'];
  /** The rotation before it, plus the word's size if the bytes are swapped first. */
  view: number;
  after: number;
  members: number[];
}

/** What the search pays for a term of each kind, and for a rotation after some terms. */
export type Prices = Record<Term['kind'] | 'after', number>;

export const OPERATIONS: Prices = { mask: 1, chain: 2, multiply: 3, after: 1 };

/** Says which moves can share a part, and what parts cost. This is the search's inner loop, so it avoids bigints and new arrays. */
export class PartRules {
  readonly word: number;
  readonly count: number;
  private readonly prices: Prices;
  /** For each move, its source without and with a byte swap. */
  private readonly sources: Int32Array;
  private readonly targets: Int32Array;
  private readonly froms = new Int32Array(65);
  private readonly tos = new Int32Array(65);

  constructor({ word, moves }: Task, prices: Prices) {
    this.prices = prices;
    this.word = word;
    this.count = moves.length;
    this.sources = Int32Array.from([
      ...moves.map(({ from }) => from),
      ...moves.map(({ from }) => swappedPosition(from, word)),
    ]);
    this.targets = Int32Array.from(moves, ({ to }) => to);
  }

  from(move: number, view: number): number {
    return (this.sources[view >= this.word ? this.count + move : move] + view) & (this.word - 1);
  }

  to(move: number, after: number): number {
    return (this.targets[move] - after) & (this.word - 1);
  }

  /** Whether the part could carry this move if it had no others. A product's copies only go left. */
  admits({ kind, view, after }: Part, move: number): boolean {
    if (kind === 'chain') return true;
    const distance = this.to(move, after) - this.from(move, view);
    return kind === 'mask' ? distance === 0 : distance >= 0;
  }

  /** Whether the part can carry `added` as well, once the member at index `without` is gone. It must admit it. */
  fits(part: Part, added: number, without = -1): boolean {
    const { kind, view, after, members } = part;
    if (kind === 'mask') return true;
    if (kind === 'chain') return this.keepsOrder(part, added, without);
    const { froms, tos } = this;
    let size = 0;
    for (let index = 0; index <= members.length; index++) {
      if (index === without) continue;
      const move = index < members.length ? members[index] : added;
      froms[size] = this.from(move, view);
      tos[size++] = this.to(move, after);
    }
    return this.multipliesCleanly(size);
  }

  private keepsOrder({ view, after, members }: Part, added: number, without: number): boolean {
    const from = this.from(added, view);
    const to = this.to(added, after);
    for (let index = 0; index < members.length; index++) {
      const crossing = (this.from(members[index], view) - from) * (this.to(members[index], after) - to);
      if (crossing <= 0 && index !== without) return false;
    }
    return true;
  }

  /**
   * Adds up the shifted copies with every source bit set, which is when carries run farthest. No needed bit may
   * get a carry or a second copy. Words are held as low and high halves.
   */
  private multipliesCleanly(size: number): boolean {
    const { froms, tos } = this;
    let sourceLow = 0;
    let sourceHigh = 0;
    let expectedLow = 0;
    let expectedHigh = 0;
    for (let index = 0; index < size; index++) {
      if (froms[index] < 32) sourceLow |= 1 << froms[index];
      else sourceHigh |= 1 << froms[index];
      if (tos[index] < 32) expectedLow |= 1 << tos[index];
      else expectedHigh |= 1 << tos[index];
    }
    let sumLow = 0;
    let sumHigh = 0;
    let doneLow = 0;
    let doneHigh = 0;
    for (let index = size - 1; index >= 0; index--) {
      const shift = tos[index] - froms[index];
      if (((shift < 32 ? doneLow : doneHigh) >> shift) & 1) continue;
      if (shift < 32) doneLow |= 1 << shift;
      else doneHigh |= 1 << shift;
      const low = shift < 32 ? sourceLow << shift : 0;
      const high =
        shift < 32 ? (sourceHigh << shift) | ((sourceLow >>> 1) >>> (31 - shift)) : sourceLow << shift;
      const nextLow = (sumLow + low) | 0;
      const nextHigh = (sumHigh + high + (((sumLow & low) | ((sumLow | low) & ~nextLow)) >>> 31)) | 0;
      const corruptLow = (sumLow & low) | (nextLow ^ sumLow ^ low);
      const corruptHigh = (sumHigh & high) | (nextHigh ^ sumHigh ^ high);
      if (((corruptLow & expectedLow) | (corruptHigh & expectedHigh)) !== 0) return false;
      sumLow = nextLow;
      sumHigh = nextHigh;
    }
    return true;
  }

  /** Each part's own operations and its OR, and one for each turn, however many parts share it. */
  cost(parts: readonly Part[]): number {
    let cost = -1;
    let swapsBytes = false;
    for (let index = 0; index < parts.length; index++) {
      const { kind, view, after } = parts[index];
      let isViewMade = (view & (this.word - 1)) === 0;
      let isAfterMade = after === 0;
      for (let earlier = 0; earlier < index; earlier++) {
        isViewMade ||= parts[earlier].view === view;
        isAfterMade ||= parts[earlier].after === after;
      }
      cost += this.prices[kind] + 1 + Number(!isViewMade) + (isAfterMade ? 0 : this.prices.after);
      swapsBytes ||= view >= this.word;
    }
    return cost + Number(swapsBytes);
  }

  termOf({ kind, view, after, members }: Part): Term {
    const before = { swapsBytes: view >= this.word, rotation: view % this.word };
    return {
      kind,
      before,
      after,
      moves: members.map((move) => ({ from: this.from(move, view), to: this.to(move, after) })),
    };
  }
}
