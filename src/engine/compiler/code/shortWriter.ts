import { ones, onesIn, range, rotateLeft } from '../../bits/word.ts';
import { counted } from '../../text/phrases.ts';
import { type Expression, type Line, type Reversal, reversedPosition, variable } from './ir.ts';
import { groupedBy, maskOf, type Step, type Swap, type Task, type Term, type Turn } from './plan.ts';
import { masked, rotated, shifted, type Value, writeTerm } from './terms.ts';

const uses = (expression: Expression, op: Expression['op']): boolean =>
  expression.op === op || ('of' in expression && uses(expression.of, op));

/** It is told from the code as written, since a term of any kind may turn out to need only a shift. */
export function purposeOf({ moves }: Term, code: Expression): string {
  const bits = counted(moves.length, 'bit');
  if (uses(code, 'mul')) return `place ${bits} with a multiply`;
  if (uses(code, 'pext')) return `extract ${uses(code, 'pdep') ? 'and deposit ' : ''}${bits}`;
  if (uses(code, 'pdep')) return `deposit ${bits}`;
  if (uses(code, 'rotl')) return `rotate ${bits}`;
  return `${moves[0].from === moves[0].to ? 'keep' : 'shift'} ${bits}`;
}

const REVERSALS: Record<Reversal, string> = {
  bswap: 'swap the bytes',
  rbit: 'reverse the bits',
  brev8: 'reverse the bits of each byte',
};

/** Turns a plan into lines. It works in place on one variable, with `y`, `t` and a few views beside it. */
export class Writer {
  readonly lines: Line[] = [];
  protected readonly task: Task;
  protected readonly word: number;
  protected readonly name: string;
  current: Value;
  /** A rotation that the word has picked up and must lose again. */
  private skew = 0;

  constructor(task: Task, source: string, name: string) {
    this.task = task;
    this.word = task.word;
    this.name = name;
    this.current = { expression: variable(source), live: ones(task.argumentBits ?? task.word) };
  }

  set(name: string, { expression, live }: Value, purpose: string): Value {
    if (expression.op === 'variable' && expression.name === name) return { expression, live };
    this.lines.push({ name, value: expression, purpose });
    return { expression: variable(name), live };
  }

  private reversed({ expression, live }: Value, op: Reversal): Value {
    const positions = onesIn(live).map((position) => reversedPosition(position, op, this.word));
    return { expression: { op, of: expression }, live: maskOf(positions) };
  }

  private turn(value: Value, { swapsBytes, rotation }: Turn): Value {
    return rotated(swapsBytes ? this.reversed(value, 'bswap') : value, rotation, this.word);
  }

  /** The turned copies of the word that terms read, each made once. */
  protected views(terms: Term[]): (turn: Turn) => Value {
    const made = new Map<string, Value>();
    const view = ({ swapsBytes, rotation }: Turn): Value => {
      if (!swapsBytes && rotation === 0) return this.current;
      const name = `${swapsBytes ? 'b' : 'r'}${rotation || ''}`;
      const source =
        rotation === 0
          ? this.turn(this.current, { swapsBytes, rotation })
          : rotated(view({ swapsBytes, rotation: 0 }), rotation, this.word);
      if (!made.has(name))
        made.set(
          name,
          this.set(
            name,
            source,
            rotation === 0 ? 'a copy with its bytes swapped' : `a copy rotated by ${rotation}`,
          ),
        );
      return made.get(name) as Value;
    };
    for (const term of terms) view(term.before);
    return view;
  }

  /** A mask term with a rotation that no other term uses is better written as a shift, which may need no mask. */
  protected withoutPrivateTurn(term: Term, terms: Term[]): Term {
    const { swapsBytes, rotation } = term.before;
    const sharers = terms.filter(
      ({ before }) => before.swapsBytes === swapsBytes && before.rotation === rotation,
    );
    if (term.kind !== 'mask' || sharers.length > 1) return term;
    const moves = term.moves.map(({ from, to }) => ({ from: (from - rotation) & (this.word - 1), to }));
    return { ...term, before: { swapsBytes, rotation: 0 }, moves };
  }

  /** Terms that share a final rotation are summed first, and the sum is turned on from one such group to the next. */
  protected terms(given: Term[], care: bigint): Value {
    const terms = given.map((term) => this.withoutPrivateTurn(term, given));
    const viewOf = this.views(terms);
    const groups = groupedBy(terms, (term) => term.after).sort((one, other) => other[0].after - one[0].after);
    let sum: Value | undefined;
    for (const [index, group] of groups.entries()) {
      const { after } = group[0];
      const constraints = { word: this.word, care: rotateLeft(care, this.word - after, this.word) };
      for (const term of group) {
        const { expression, live } = writeTerm(term, viewOf(term.before), constraints);
        const joined: Value = sum
          ? { expression: { op: 'or', of: sum.expression, other: expression }, live: live | sum.live }
          : { expression, live };
        const isLast = term === group.at(-1) && index === groups.length - 1;
        sum = this.set(isLast && after === 0 ? this.name : 'y', joined, purposeOf(term, expression));
      }
      const by = after - (groups[index + 1]?.[0].after ?? 0);
      if (sum && by !== 0)
        sum = this.set(
          index === groups.length - 1 ? this.name : 'y',
          rotated(sum, by, this.word),
          'rotate what is gathered so far',
        );
    }
    return sum ?? { expression: { op: 'zero' }, live: 0n };
  }

  private isFull(step: Step | undefined): step is Swap {
    return step?.kind === 'swap' && (step.mask | (step.mask << BigInt(step.distance))) === ones(this.word);
  }

  private swap({ distance, mask }: Swap): Value {
    const { word, current } = this;
    const both = mask | (mask << BigInt(distance));
    const purpose = `swap ${counted(onesIn(mask).length, 'pair')} of bits, ${distance} apart`;
    if (2 * distance === word) {
      const moved = masked(rotated(current, distance, word), both, -1n).expression;
      const kept = masked(current, ones(word) ^ both, -1n).expression;
      return this.set(
        this.name,
        { expression: both === ones(word) ? moved : { op: 'or', of: kept, other: moved }, live: ones(word) },
        purpose,
      );
    }
    const differing: Expression = {
      op: 'xor',
      of: current.expression,
      other: shifted(current, -distance, word).expression,
    };
    const t = this.set(
      't',
      { expression: { op: 'and', of: differing, constant: mask }, live: mask },
      `find the pairs ${distance} apart that differ`,
    );
    // The two copies of t cannot overlap, so one multiplication is a shift and an exclusive OR.
    const flips: Expression = { op: 'mul', of: t.expression, constant: 1n + (1n << BigInt(distance)) };
    return this.set(
      this.name,
      { expression: { op: 'xor', of: current.expression, other: flips }, live: ones(word) },
      purpose,
    );
  }

  /** When every bit swaps, moving only the low ones, twice as far, saves an operation and skews the word. */
  private skewedSwap({ distance, mask }: Swap): Value {
    const { word, current } = this;
    const low = rotateLeft(mask, this.skew, word);
    const moved = rotated(masked(current, low, -1n), 2 * distance, word).expression;
    this.skew = (this.skew + distance) % word;
    const expression: Expression = {
      op: 'or',
      of: masked(current, ones(word) ^ low, -1n).expression,
      other: moved,
    };
    return this.set(
      this.name,
      { expression, live: ones(word) },
      `swap all bits ${distance} apart, leaving the word rotated by ${this.skew}`,
    );
  }

  private copies(length: number, picks: number[]): Value {
    const constant = maskOf(range(Math.floor(Math.max(...picks) / length) + 1).map((copy) => copy * length));
    const copied: Expression = {
      op: 'mul',
      of: masked(this.current, ones(length), -1n).expression,
      constant,
    };
    return this.set(
      this.name,
      { expression: { op: 'pext', of: copied, constant: maskOf(picks) }, live: ones(picks.length) },
      'copy the bits, and pick from each copy',
    );
  }

  step(step: Step, next: Step | undefined, care: bigint): void {
    if (step.kind === 'terms') this.current = this.terms(step.terms, care);
    else if (step.kind === 'copies') this.current = this.copies(step.length, step.picks);
    else if (step.kind === 'reversal')
      this.current = this.set(this.name, this.reversed(this.current, step.op), REVERSALS[step.op]);
    else if (step.kind === 'turn')
      this.current = this.set(
        this.name,
        this.turn(this.current, step),
        step.swapsBytes ? REVERSALS.bswap : 'rotate the word',
      );
    else if (this.isFull(step) && 2 * step.distance < this.word) this.current = this.skewedSwap(step);
    else this.current = this.swap(step);

    const skewsNext = this.isFull(next) && 2 * next.distance < this.word;
    if (this.skew === 0 || skewsNext) return;
    this.current = this.set(
      this.name,
      rotated(this.current, this.word - this.skew, this.word),
      'rotate the word back',
    );
    this.skew = 0;
  }
}
