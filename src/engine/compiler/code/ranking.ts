import { range } from '../../bits/word.ts';
import { type Mapping, ZERO } from '../../permutation/mapping.ts';
import type { CodeMethod, Goal } from '../options.ts';
import type { Core } from '../timing/core.ts';
import { withLoadedConstants } from '../timing/instructions.ts';
import { estimate } from '../timing/schedule.ts';
import { type Code, countOperations, withoutDeadLines } from './ir.ts';
import { isProved } from './prove.ts';
import type { Shape } from './request.ts';

/** The body of a loop over an array: code that maps several items at once. An item is one input of the mapping. */
export interface Block {
  code: Code;
  items: number;
}

/** Proved code for a mapping. Times are estimates, in cycles. */
export interface Candidate {
  method: CodeMethod;
  code: Code;
  /** For throughput. Without one, the function over arrays calls `code` for each item. */
  block?: Block;
  operations: number;
  latency: number;
  /** For each item of an array. */
  throughput: number;
}

/** Where two times are equal, the shorter code wins. */
const TIE_BREAK = 1e-3;

export function tunedFor(goal: Goal, code: Code, core: Core): Code {
  return goal === 'operations' ? code : withLoadedConstants(code, core);
}

export function scoreOf(code: Code, goal: Goal, core: Core): number {
  const operations = countOperations(code);
  return goal === 'operations' ? operations : estimate(code, core)[goal] + TIE_BREAK * operations;
}

/** The mapping of `count` items that lie end to end, each in `bits` bits. */
function repeated(mapping: Mapping, bits: number, count: number): number[] {
  return range(count * bits).map((output) => {
    const source = mapping[output % bits] ?? ZERO;
    return source < 0 ? source : source + output - (output % bits);
  });
}

interface Entry {
  method: CodeMethod;
  code: Code;
  /** Set for a block. */
  items?: number;
  score: number;
}

/** Keeps the best code of each method. Nothing enters without its proof. */
export class Ranking {
  private readonly shape: Shape;
  private readonly wantsTables: boolean;
  private entries: Entry[] = [];
  private ranked: Candidate[] | undefined;

  constructor(shape: Shape, wantsTables: boolean) {
    this.shape = shape;
    this.wantsTables = wantsTables;
  }

  offer(method: CodeMethod, given: Code, items?: number): void {
    const { mapping, word, outputWords, goal, target } = this.shape;
    const code = items ? withoutDeadLines(given) : tunedFor(goal, withoutDeadLines(given), target.core);
    const isTop = method === 'tables' && this.wantsTables;
    const score = isTop ? -1 : scoreOf(code, goal, target.core) / (items ?? 1);
    const rival = this.entries.find((entry) => entry.method === method && !entry.items === !items);
    if (rival && rival.score <= score) return;
    if (!isProved(code, items ? repeated(mapping, word * outputWords, items) : mapping))
      throw new Error(`Code found by the method ${method} failed its proof.`);
    this.entries = [...this.entries.filter((entry) => entry !== rival), { method, code, items, score }];
    this.entries.sort((one, other) => one.score - other.score);
    this.ranked = undefined;
  }

  private candidateOf({ method, code, items }: Entry): Candidate {
    const { core } = this.shape.target;
    // The best code for one item does the items that are left over from the last block.
    const single = items
      ? (this.entries.find((entry) => !entry.items && entry.method !== 'tables') as Entry).code
      : code;
    return {
      method,
      code: single,
      block: items ? { code, items } : undefined,
      operations: countOperations(single),
      latency: estimate(single, core).latency,
      throughput: estimate(code, core).throughput / (items ?? 1),
    };
  }

  /** The best first. It is the same list for as long as nothing better is offered. */
  candidates(): Candidate[] {
    this.ranked ??= this.entries
      .filter(({ method }, index, all) => all.findIndex((entry) => entry.method === method) === index)
      .map((entry) => this.candidateOf(entry));
    return this.ranked;
  }
}
