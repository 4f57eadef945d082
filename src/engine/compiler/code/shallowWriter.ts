import { range, rotateLeft } from '../../bits/word.ts';
import { readyTimes } from '../timing/schedule.ts';
import type { Expression } from './ir.ts';
import { acrossSwap, distanceGroups, groupedBy, NO_TURN, type Step, type Swap, type Term } from './plan.ts';
import { purposeOf, Writer } from './shortWriter.ts';
import { rotated, type Value, writeTerm } from './terms.ts';

/** A variable, with the cycle in which it is ready, and the operator that made it if it joins others. */
interface Timed extends Value {
  name: string;
  ready: number;
  join?: 'or' | 'xor';
}

/** Code for a narrower word has too few instructions for their order to matter. */
const MIN_PINNED_WORD = 32;

/** Writes a plan with a short chain of operations from the input to the result, though there may be more of them. */
export class ShallowWriter extends Writer {
  /**
   * Joins the two that are ready first, until one is left. Where parts share no bit, XOR does as well as OR.
   * Each level of the tree takes the other one, since a compiler would turn a tree of ORs alone back into a chain.
   */
  private joined(parts: Timed[], name?: string): Timed {
    const queue = [...parts];
    while (queue.length > 1) {
      const [one, other] = queue.sort((early, late) => early.ready - late.ready).splice(0, 2);
      const isDisjoint = (one.live & other.live) === 0n;
      const op = isDisjoint && (other.join ?? one.join) === 'or' ? 'xor' : 'or';
      const expression: Expression = { op, of: one.expression, other: other.expression };
      const target = (queue.length === 0 && name) || one.name;
      const value = this.set(
        target,
        { expression, live: one.live | other.live },
        `join ${one.name} and ${other.name}`,
      );
      queue.push({ ...value, name: target, ready: other.ready + 1, join: op });
    }
    return queue[0];
  }

  /** Each term has a variable of its own, so that none waits for another. */
  private tree(given: Term[], care: bigint): Value {
    if (given.length < 2) return this.terms(given, care);
    const lead = ({ before, after }: Term) =>
      Number(before.swapsBytes) + Number(before.rotation !== 0) - Number(after !== 0) / 2;
    const isSlow = (term: Term) => Number(term.kind !== 'mask');
    const terms = given
      .map((term) => this.withoutPrivateTurn(term, given))
      .sort((one, other) => isSlow(other) - isSlow(one) || lead(one) - lead(other));
    const first = this.lines.length;
    const viewOf = this.views(terms);
    const written = terms.map((term, index) => {
      const constraints = { word: this.word, care: rotateLeft(care, this.word - term.after, this.word) };
      const value = writeTerm(term, viewOf(term.before), constraints);
      const name = `p${index}`;
      return { ...this.set(name, value, purposeOf(term, value.expression)), name, after: term.after };
    });
    const times = readyTimes(this.lines.slice(first), this.word, this.task.target.core);
    const timed = written.map((part) => ({ ...part, ready: times.get(part.name) ?? 0 }));
    const parts = groupedBy(timed, ({ after }) => after).flatMap((group): Timed[] => {
      if (group[0].after === 0) return group;
      const sum = this.joined(group);
      const value = this.set(
        sum.name,
        rotated(sum, group[0].after, this.word),
        `rotate ${sum.name} into place`,
      );
      return [{ ...value, name: sum.name, ready: sum.ready + 1 }];
    });
    const result = this.joined(parts, this.name);
    // A core starts its oldest instruction first, so a mask that is moved ahead of a multiply can delay it.
    const pins = this.task.goal === 'latency' && this.word >= MIN_PINNED_WORD;
    const names = new Set(written.map(({ name }) => name));
    for (const line of this.lines.slice(first)) line.isPinned = pins && names.has(line.name);
    return result;
  }

  /** A swap as masked shifts that run side by side: four operations deep, or three if every bit moves. */
  private termsOf(swap: Swap): Term[] {
    const moves = range(this.word).map((from) => ({ from, to: acrossSwap(from, swap) }));
    const groups = distanceGroups({ moves, word: this.word });
    return groups.map((moves): Term => ({ kind: 'mask', before: NO_TURN, after: 0, moves }));
  }

  override step(step: Step, _next: Step | undefined, care: bigint): void {
    if (step.kind === 'terms') this.current = this.tree(step.terms, care);
    else if (step.kind === 'swap') this.current = this.tree(this.termsOf(step), care);
    else super.step(step, undefined, care);
  }
}
