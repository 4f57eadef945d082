import { BitloomError, errorIn } from '../errors.ts';
import { quoted, withCommas } from '../text/phrases.ts';
import type { Description, Pattern, Register } from './description.ts';
import { bitsIn, isFormat, type Tree, type Type, tree, treeText, typeText } from './trees.ts';

/** Covers a tree with a description's patterns, from the top down. The first that matches wins, and it knows no mnemonic. */

const DEEPEST = 400;
/** A node of one of these kinds holds its text: a label's name, or a loop body's code. */
const TEXT_KINDS = ['label', 'statement'];
const MAX_COMPARISONS = 2_000_000;

/** A description that can never finish. `offset` is where its pattern is. */
export class EndlessError extends BitloomError {
  readonly pattern?: Pattern;

  constructor(pattern?: Pattern) {
    super(
      `The description recurses for ever${pattern ? `, by way of ${quoted(pattern.name)}` : ''}. A pattern must cover part of a tree before it comes round to itself.`,
    );
    this.pattern = pattern;
  }
}

/** One instruction pattern, laid over one assignment. */
export interface Attempt {
  pattern: Pattern;
  assignment: Tree;
  /** The nodes that it agreed with, and the one at which it did not. */
  covered: Tree[];
  failure?: { node: Tree; why: string };
  /** Choices that were tried first because they had matched the same tree before. */
  remembered: number;
  /** All the code so far. A match's own lines are the last `emitted`. */
  lines: readonly string[];
  emitted: number;
}

interface Bound {
  text: string;
  /** What a second use of the parameter must equal. */
  key: string;
  register?: Register;
}

interface Scope {
  pattern: Pattern;
  bound: Map<string, Bound>;
  attempt: Attempt;
}

const wholeOf = (register: Register) => register.parent ?? register;
const bare = (pattern: Tree): Tree => (pattern.head === 'cast' ? bare(pattern.args[0]) : pattern);

export class Matcher {
  readonly attempts: Attempt[] = [];
  /** Set when a match needed a register and none was free. */
  ranOut = false;
  /** The innermost tree that no pattern could compute. */
  unmatched?: Tree;
  private state: { lines: readonly string[]; busy: readonly Register[]; labels: number } = {
    lines: [],
    busy: [],
    labels: 0,
  };
  private readonly description: Description;
  private readonly labelPrefix: string;
  private readonly memo = new Map<Tree, Map<string, string>>();
  /**
   * For a subtree, a register to compute it into, and the registers that are busy: the pattern that did it, or null if
   * none could. Each pattern above asks for the subtree again, so without this the work doubles at every level.
   */
  private readonly outcomes = new Map<Tree, Map<string, Pattern | null>>();
  private depth = 0;
  private comparisons = 0;

  constructor(description: Description, labelPrefix: string) {
    this.description = description;
    this.labelPrefix = labelPrefix;
  }

  get lines(): readonly string[] {
    return this.state.lines;
  }

  private deeper<Value>({ pattern }: Scope, work: () => Value): Value {
    if (++this.depth > DEEPEST) throw new EndlessError(pattern);
    if (++this.comparisons > MAX_COMPARISONS)
      throw errorIn(
        'description',
        `Matching one statement takes more than ${withCommas(MAX_COMPARISONS)} comparisons, which is the limit. Shorten the statement, or take out patterns that overlap.`,
      );
    const value = work();
    this.depth--;
    return value;
  }

  private fail({ attempt }: Scope, node: Tree, why: string): false {
    attempt.failure = { node, why };
    return false;
  }

  /** A choice's members that are no choices themselves, in order. */
  private membersOf(kind: string, scope: Scope): string[] {
    const declared = this.description.declared.get(kind);
    return declared?.kind === 'choice'
      ? this.deeper(scope, () => declared.names.flatMap((name) => this.membersOf(name, scope)))
      : [kind];
  }

  private registersOf(kind: string, scope: Scope): Register[] {
    return this.membersOf(kind, scope)
      .map((name) => this.description.declared.get(name))
      .filter((own) => own?.kind === 'register');
  }

  private bind(name: string, value: Bound, scope: Scope): boolean {
    const known = scope.bound.get(name);
    if (!known) scope.bound.set(name, value);
    return (known ?? value).key === value.key;
  }

  private hasType({ base, lanes }: Type, actual: Type, scope: Scope): boolean {
    const kind = scope.pattern.parameters.get(base);
    const fits = (name: string) =>
      name === 'type' ||
      (isFormat(name)
        ? bitsIn({ base: name, lanes }) === bitsIn(actual)
        : name === actual.base && lanes === actual.lanes);
    const named = this.description.declared.get(actual.base);
    return (
      this.membersOf(kind ?? base, scope).some(fits) &&
      (!kind ||
        this.bind(
          base,
          { key: typeText(actual), text: named?.kind === 'type' ? named.text : actual.base },
          scope,
        ))
    );
  }

  /** What a node is, as one of a kind: a register, a pattern's text, or the first of a choice's that it is. */
  private asKind(kind: string, node: Tree, scope: Scope): Bound | undefined {
    const declared = this.description.declared.get(kind);
    if (TEXT_KINDS.includes(kind) && node.head === kind)
      return { text: node.args[0].head, key: node.args[0].head };
    if (declared?.kind === 'register')
      return node.head === kind && node.args.length === 0
        ? { text: declared.text, key: kind, register: declared }
        : undefined;
    if (declared?.kind === 'pattern') {
      const [inner, before] = [
        { ...scope, pattern: declared, bound: new Map() },
        { state: this.state, covered: scope.attempt.covered.length },
      ];
      if (this.matches(declared.meaning, node, inner))
        return { text: this.assembled(inner), key: treeText(node) };
      this.state = before.state;
      scope.attempt.covered.length = before.covered;
      return undefined;
    }
    if (declared?.kind !== 'choice') return undefined;
    const winners = this.memo.get(node) ?? new Map<string, string>();
    const winner = winners.get(kind);
    scope.attempt.remembered += Number(winner !== undefined);
    for (const name of new Set([winner ?? declared.names[0], ...declared.names])) {
      const found = this.deeper(scope, () => this.asKind(name, node, scope));
      if (!found) continue;
      this.memo.set(node, winners.set(kind, name));
      return found;
    }
    return undefined;
  }

  /** `^(r)` takes any subtree that can be computed into r: the one that r already names, or else a free one. */
  private computesInto(name: string, node: Tree, scope: Scope): boolean {
    const known = scope.bound.get(name);
    const bits = node.type ? bitsIn(node.type) : Infinity;
    const wideEnough = this.registersOf(scope.pattern.parameters.get(name) ?? '', scope).filter(
      (own) => own.bits >= bits && !own.isReserved,
    );
    const fitting = wideEnough.filter((own) => wideEnough.every((other) => other.bits >= own.bits));
    const register = known ? known.register : fitting.find((own) => !this.state.busy.includes(wholeOf(own)));
    if (!register) {
      this.ranOut ||= !known && fitting.length > 0;
      return this.fail(
        scope,
        node,
        known
          ? `${name} already stands for something else`
          : fitting.length > 0
            ? 'no register is free'
            : `${name} cannot be that`,
      );
    }
    scope.bound.set(name, { text: register.text, key: register.name, register });
    this.state = { ...this.state, busy: [...this.state.busy, wholeOf(register)] };
    return (
      this.assigns(tree(':=', [tree(register.name, [], node.type), node])) ||
      this.fail(scope, node, `nothing computes this into ${register.text}`)
    );
  }

  private matchesRead(pattern: Tree, node: Tree, scope: Scope): boolean {
    const { head, args } = bare(pattern.args[0]);
    const { covered } = scope.attempt;
    const count = covered.length;
    if (node.head === '^' && this.matches(pattern.args[0], node.args[0], scope)) return true;
    covered.length = Math.max(0, count - 1);
    const isParameter = args.length === 0 && scope.pattern.parameters.has(head);
    if (!isParameter) return this.fail(scope, node, 'it does not read that');
    const casts = pattern.args[0].type;
    return (
      (!casts ||
        (node.type !== undefined && this.hasType(casts, node.type, scope)) ||
        this.fail(scope, node, `it wants ${typeText(casts)}`)) &&
      this.computesInto(head, node, scope)
    );
  }

  private matchesNode(pattern: Tree, node: Tree, scope: Scope): boolean {
    const { head, args, type } = pattern;
    if (type)
      return node.type && this.hasType(type, node.type, scope)
        ? this.matches(args[0], node, scope)
        : this.fail(scope, node, `it wants ${typeText(type)}`);
    const kind = scope.pattern.parameters.get(head);
    scope.attempt.covered.push(node);
    if (head === '^' && args.length === 1) return this.matchesRead(pattern, node, scope);
    if (head === 'const') {
      const [expected, text] = [args[0].head, node.args[0]?.head];
      const constantKind = scope.pattern.parameters.get(expected);
      const fits =
        node.head === 'const' &&
        (constantKind
          ? (constantKind !== 'unsigned' || Number(text) >= 0) &&
            this.bind(expected, { text, key: text }, scope)
          : expected === text);
      return fits || this.fail(scope, node, 'it wants a constant');
    }
    if (args.length === 0) {
      const found = this.asKind(kind ?? head, node, scope);
      return found && (!kind || this.bind(head, found, scope))
        ? true
        : this.fail(
            scope,
            node,
            found ? `${head} already stands for something else` : `it wants ${kind ?? head}`,
          );
    }
    const operations = this.membersOf(kind ?? head, scope).map((name) => this.description.declared.get(name));
    const operation = operations
      .filter((own) => own?.kind === 'operation')
      .find(({ operator }) => operator === node.head);
    const isSame = operation
      ? this.bind(head, { text: operation.text, key: node.head }, scope)
      : head === node.head;
    if (!isSame || args.length !== node.args.length)
      return this.fail(scope, node, `it wants ${kind ? `one of ${kind}` : head}`);
    // The right of an assignment goes first, unless it is to be computed into the register on the left.
    const order = head === ':=' && node.args[0].head === 'mem' ? [1, 0] : [...args.keys()];
    return order.every((place) => this.matches(args[place], node.args[place], scope));
  }

  private matches(pattern: Tree, node: Tree, scope: Scope): boolean {
    return this.deeper(scope, () => this.matchesNode(pattern, node, scope));
  }

  private assembled({ pattern, bound }: Scope): string {
    const texts = pattern.pieces.map((piece) => {
      if ('text' in piece) return piece.text;
      if (!bound.has(piece.parameter) && pattern.parameters.get(piece.parameter) === 'label') {
        this.state = { ...this.state, labels: this.state.labels + 1 };
        bound.set(piece.parameter, { text: `${this.labelPrefix}_${this.state.labels}`, key: '' });
      }
      const { text = '', register } = bound.get(piece.parameter) ?? {};
      return piece.isParent && register ? wholeOf(register).text : text;
    });
    return texts.join('').replaceAll('+-', '-');
  }

  /** A pattern that fails gives back its registers and its code. One that matches frees the registers that it took. */
  assigns(assignment: Tree): boolean {
    const before = this.state;
    const [target, value = target] = assignment.args;
    const outcomes = this.outcomes.get(value) ?? new Map<string, Pattern | null>();
    this.outcomes.set(value, outcomes);
    const goal = `${target.head} ${[...new Set(before.busy.map(({ name }) => name))].sort()}`;
    const known = outcomes.get(goal);
    if (known === null) return false;
    const { instructions } = this.description;
    for (const pattern of known ? new Set([known, ...instructions]) : instructions) {
      const attempt: Attempt = {
        pattern,
        assignment,
        covered: [],
        remembered: 0,
        lines: before.lines,
        emitted: 0,
      };
      const scope = { pattern, bound: new Map(), attempt };
      const isMatch = this.matches(pattern.meaning, assignment, scope);
      const own = isMatch ? this.assembled(scope).split('\n').filter(Boolean) : [];
      this.state = isMatch
        ? { ...this.state, busy: before.busy, lines: [...this.state.lines, ...own] }
        : before;
      this.attempts.push(
        isMatch ? { ...attempt, failure: undefined, lines: this.state.lines, emitted: own.length } : attempt,
      );
      if (!isMatch) continue;
      outcomes.set(goal, pattern);
      return true;
    }
    outcomes.set(goal, null);
    this.unmatched ??= assignment.args[1];
    return false;
  }
}
