/**
 * Reduced ordered binary decision diagrams (Bryant, 1986). A node is a Boolean function of numbered variables, and two
 * functions are equal exactly when they are the same node.
 */

export type Bit = number;
export const [FALSE, TRUE] = [0, 1];

/** Thrown where a proof would take too long, or meets something that it cannot follow. The reason is for the user. */
export class Unproved extends Error {}

export interface SavedDiagram {
  roots: number[];
  nodes: number[];
}

const MAX_NODES = 2 ** 19;
/** Below every variable. */
const LEAF = 2 ** 30;

const hash = (a: number, b: number, c: number) =>
  (Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35)) >>> 10;

export class Diagrams {
  private readonly variables: Int32Array;
  private readonly lows: Int32Array;
  private readonly highs: Int32Array;
  /** An open hash table of the nodes, which is never more than half full. */
  private readonly unique: Int32Array;
  /** The three arguments and the result of recent choices. */
  private readonly cache: Int32Array;
  private count = 2;

  /** With fewer nodes, a proof that cannot succeed fails sooner. */
  constructor(maxNodes = MAX_NODES) {
    this.variables = new Int32Array(maxNodes).fill(LEAF, 0, 2);
    this.lows = new Int32Array(maxNodes);
    this.highs = new Int32Array(maxNodes);
    this.unique = new Int32Array(2 * maxNodes);
    this.cache = new Int32Array(maxNodes);
  }

  private node(variable: number, low: Bit, high: Bit): Bit {
    if (low === high) return low;
    let slot = hash(variable, low, high) % this.unique.length;
    for (let found = this.unique[slot]; found !== 0; found = this.unique[slot]) {
      if (this.variables[found] === variable && this.lows[found] === low && this.highs[found] === high)
        return found;
      slot = (slot + 1) % this.unique.length;
    }
    if (this.count === this.variables.length)
      throw new Unproved('its bits depend on each other in too many ways');
    this.variables[this.count] = variable;
    this.lows[this.count] = low;
    this.highs[this.count] = high;
    this.unique[slot] = this.count;
    return this.count++;
  }

  variable(number: number): Bit {
    return this.node(number, FALSE, TRUE);
  }

  /** The number of the variable that a bit is a plain copy of. */
  copiedBy(bit: Bit): number | undefined {
    return bit > TRUE && this.lows[bit] === FALSE && this.highs[bit] === TRUE
      ? this.variables[bit]
      : undefined;
  }

  private branch(bit: Bit, variable: number, side: Int32Array): Bit {
    return this.variables[bit] === variable ? side[bit] : bit;
  }

  /** If, then, else. */
  choose(test: Bit, yes: Bit, no: Bit): Bit {
    if (test <= TRUE || yes === no) return test === FALSE ? no : yes;
    if (yes === TRUE && no === FALSE) return test;
    const { cache, variables, lows, highs } = this;
    const at = 4 * (hash(test, yes, no) % (cache.length >> 2));
    if (cache[at] === test && cache[at + 1] === yes && cache[at + 2] === no) return cache[at + 3];
    const top = Math.min(variables[test], variables[yes], variables[no]);
    const low = this.choose(
      this.branch(test, top, lows),
      this.branch(yes, top, lows),
      this.branch(no, top, lows),
    );
    const high = this.choose(
      this.branch(test, top, highs),
      this.branch(yes, top, highs),
      this.branch(no, top, highs),
    );
    const result = this.node(top, low, high);
    [cache[at], cache[at + 1], cache[at + 2], cache[at + 3]] = [test, yes, no, result];
    return result;
  }

  not = (bit: Bit) => this.choose(bit, FALSE, TRUE);
  and = (one: Bit, other: Bit) => this.choose(one, other, FALSE);
  or = (one: Bit, other: Bit) => this.choose(one, TRUE, other);
  xor = (one: Bit, other: Bit) => this.choose(one, this.not(other), other);

  evaluate(bit: Bit, isSet: (variable: number) => boolean): Bit {
    let node = bit;
    while (node > TRUE) node = isSet(this.variables[node]) ? this.highs[node] : this.lows[node];
    return node;
  }

  /** Some functions as plain numbers: a variable and two earlier nodes for each node that they use. */
  saved(roots: Bit[]): SavedDiagram {
    const [numbers, nodes] = [new Map([FALSE, TRUE].entries()), [] as number[]];
    const numberOf = (bit: Bit): number => {
      if (!numbers.has(bit)) {
        const [low, high] = [numberOf(this.lows[bit]), numberOf(this.highs[bit])];
        nodes.push(this.variables[bit], low, high);
        numbers.set(bit, numbers.size);
      }
      return numbers.get(bit) as number;
    };
    return { roots: roots.map(numberOf), nodes };
  }

  restored({ roots, nodes }: SavedDiagram): Bit[] {
    const bits = [FALSE, TRUE];
    for (let at = 0; at < nodes.length; at += 3)
      bits.push(
        this.choose(this.variable(nodes[at]), bits[nodes[at + 2]] ?? FALSE, bits[nodes[at + 1]] ?? FALSE),
      );
    return roots.map((root) => bits[root] ?? FALSE);
  }

  /** The variables to set for a bit that is not `FALSE` to be 1. All others are 0. */
  satisfying(bit: Bit): number[] {
    const set: number[] = [];
    for (let node = bit; node > TRUE; ) {
      const needsOne = this.lows[node] === FALSE;
      if (needsOne) set.push(this.variables[node]);
      node = needsOne ? this.highs[node] : this.lows[node];
    }
    return set;
  }
}
