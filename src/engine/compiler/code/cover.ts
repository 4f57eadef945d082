import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { range } from '../../bits/word.ts';
import { type Part, PartRules, type Prices } from './parts.ts';
import type { Plan, Task, Term } from './plan.ts';

const RESHAPE_EVERY = 2;
const TABU_ROUNDS = 3;

/**
 * Covers the moves with parts that cost no more than a budget, by local search. A move left over pushes its way
 * into a part, and now and then a part is reshaped. Moves grow heavier for as long as they are left over, so the
 * awkward ones end up being placed first.
 */
export class Cover {
  private readonly rules: PartRules;
  private readonly kinds: Term['kind'][];
  private readonly generator: ReturnType<typeof xoroshiro128plus>;
  private readonly weights: Float64Array;
  private readonly placedAt: Float64Array;
  private parts: Part[] = [];
  private spare: number[];
  private round = 0;
  private budget = Infinity;

  constructor(task: Task, seed: number, prices: Prices) {
    this.rules = new PartRules(task, prices);
    this.kinds = task.target.operations.includes('pext')
      ? ['chain', 'chain', 'chain', 'multiply', 'mask']
      : ['multiply', 'multiply', 'multiply', 'mask'];
    this.generator = xoroshiro128plus(seed);
    this.generator.jump();
    this.weights = new Float64Array(task.moves.length).fill(1);
    this.placedAt = new Float64Array(task.moves.length).fill(-Infinity);
    this.spare = range(task.moves.length);
  }

  private below(count: number): number {
    return (this.generator.next() >>> 8) % count;
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  private weightOf(moves: readonly number[]): number {
    let weight = 0;
    for (const move of moves) weight += this.weights[move];
    return weight;
  }

  /** Offers each move to the part in turn, and returns those that it did not take. */
  private fill(part: Part, moves: readonly number[]): number[] {
    const left: number[] = [];
    for (const move of moves) {
      if (this.rules.admits(part, move) && this.rules.fits(part, move)) part.members.push(move);
      else left.push(move);
    }
    return left;
  }

  /** Sorts by insertion, which is several times quicker than `sort` on lists this short. */
  private heaviestFirst(moves: number[]): number[] {
    const { weights } = this;
    for (let next = 1; next < moves.length; next++) {
      const move = moves[next];
      let place = next;
      for (; place > 0 && weights[moves[place - 1]] < weights[move]; place--) moves[place] = moves[place - 1];
      moves[place] = move;
    }
    return moves;
  }

  /** Puts a spare move where it displaces the least weight. False if it would have to displace two moves. */
  private push(): boolean {
    const { rules, weights } = this;
    const place = this.below(this.spare.length);
    const move = this.spare[place];
    let best: Part | undefined;
    let displaced = -1;
    let loss = Infinity;
    for (const part of this.parts) {
      if (!rules.admits(part, move)) continue;
      if (rules.fits(part, move)) {
        part.members.push(move);
        this.spare.splice(place, 1);
        return true;
      }
      for (let index = 0; index < part.members.length; index++) {
        const member = part.members[index];
        if (
          weights[member] >= loss ||
          this.round - this.placedAt[member] <= TABU_ROUNDS ||
          !rules.fits(part, move, index)
        )
          continue;
        best = part;
        displaced = index;
        loss = weights[member];
      }
    }
    if (!best) return false;
    this.spare[place] = best.members[displaced];
    best.members[displaced] = move;
    this.placedAt[move] = this.round;
    return true;
  }

  /** An empty part that admits `move`. It mostly reuses the turns of the others, which cost nothing more. */
  private partFor(move: number, others: readonly Part[], kind = this.pick(this.kinds)): Part {
    const { word } = this.rules;
    const views = word > 8 && this.below(4) === 0 ? 2 * word : word;
    const shared = (field: 'view' | 'after') => others[this.below(others.length + 1)]?.[field] ?? 0;
    for (;;) {
      const view = this.below(4) === 0 ? this.below(views) : shared('view');
      const part: Part = {
        kind,
        view,
        after: this.below(6) === 0 ? this.below(word) : shared('after'),
        members: [],
      };
      if (kind === 'mask')
        part.view =
          (view & word) |
          ((view + this.rules.to(move, part.after) - this.rules.from(move, view)) & (word - 1));
      if (this.rules.admits(part, move)) return part;
    }
  }

  /** Parts with a shared turn moved a little, or one part made anew, or dropped in favour of other kinds. */
  private reshaped(move: number): { kept: Part[]; fresh: Part[] } {
    const { word } = this.rules;
    const chosen = this.parts.length > 0 ? this.pick(this.parts) : undefined;
    const field = this.below(2) === 0 ? 'view' : 'after';
    if (chosen && chosen[field] % word !== 0 && this.below(3) === 0) {
      const moved = (chosen[field] & word) | ((chosen[field] + this.below(9) - 4) & (word - 1));
      const fresh = this.parts
        .filter((part) => part[field] === chosen[field])
        .map((part) => ({ ...part, [field]: moved, members: [] }));
      return { kept: this.parts.filter((part) => part[field] !== chosen[field]), fresh };
    }
    const second = this.below(4) === 0 && chosen ? this.pick(this.parts) : undefined;
    const kept =
      this.below(8) === 0 ? this.parts : this.parts.filter((part) => part !== chosen && part !== second);
    const examples = this.parts.slice();
    const shape = kept.slice();
    for (let tries = 0; tries < 4; tries++) {
      const part = this.partFor(shape.length === kept.length ? move : this.below(this.rules.count), examples);
      shape.push(part);
      if (this.rules.cost(shape) <= this.budget) examples.push(part);
      else shape.pop();
      if (this.rules.cost(shape) + 2 > this.budget) break;
    }
    return { kept, fresh: shape.slice(kept.length) };
  }

  /** Tries a new shape, and keeps it unless it leaves more weight over. */
  private reshape(): void {
    const move = this.pick(this.spare);
    const { kept, fresh } = this.reshaped(move);
    if (fresh.length === 0 || this.rules.cost([...kept, ...fresh]) > this.budget) return;
    let left = this.spare.slice();
    for (const part of this.parts) {
      if (!kept.includes(part)) for (const member of part.members) left.push(member);
    }
    this.heaviestFirst(left);
    for (const part of fresh) left = this.fill(part, left);
    if (this.weightOf(left) > this.weightOf(this.spare)) return;
    this.parts = [...kept, ...fresh.filter((part) => part.members.length > 0)];
    this.spare = left;
  }

  private tighten(budget: number): void {
    this.budget = budget;
    while (this.parts.length > 0 && this.rules.cost(this.parts) > budget) {
      const lightest = this.parts.reduce((one, other) =>
        other.members.length < one.members.length ? other : one,
      );
      this.parts = this.parts.filter((part) => part !== lightest);
      this.spare.push(...lightest.members);
    }
  }

  /** Searches for some rounds, for a cover that costs at most `budget` and less than any it has given before. */
  search(budget: number, rounds: number): Plan | undefined {
    this.tighten(Math.min(budget, this.budget));
    for (const end = this.round + rounds; this.round < end && this.spare.length > 0; this.round++) {
      if (!this.push() || (this.spare.length > 0 && this.round % RESHAPE_EVERY === 0)) this.reshape();
      for (const move of this.spare) this.weights[move]++;
    }
    if (this.spare.length > 0) return undefined;
    const terms = this.parts.map((part) => this.rules.termOf(part));
    this.tighten(this.rules.cost(this.parts) - 1);
    return [{ kind: 'terms', terms }];
  }
}
