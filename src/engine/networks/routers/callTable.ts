import { NONE, type Request } from '../topology.ts';

export interface Move {
  request: number;
  from: number;
  to: number;
}

export interface Rearrangement {
  /** The middle switch that was free at the input switch. The new call takes it. */
  a: number;
  /** The middle switch that was free at the output switch. */
  b: number;
  /** Paull's chain, in order. It starts with the call that held `a` at the output switch. */
  moves: Move[];
}

/** The source's end of a call, or the destination's. */
export type End = 0 | 1;
export const INPUT = 0;
export const OUTPUT = 1;
export const ENDS: readonly End[] = [INPUT, OUTPUT];

/** At each end, for a call that needs a rearrangement. */
const MAX_TRIED_MIDDLES = 4;

/** The calls that a Clos network carries. To plan several passes, each middle switch of each pass is given its own number. */
export class CallTable {
  /** For each request, its middle switch or `NONE`. */
  readonly middleOf: number[];
  private readonly requests: readonly Request[];
  private readonly switchInputs: number;
  private readonly usable: readonly number[];
  /** By end, outer switch and middle switch: the calls on that link, which all have one source. */
  private readonly calls: (Set<number> | undefined)[][][] = [[], []];

  constructor(requests: readonly Request[], switchInputs: number, usable: readonly number[]) {
    this.requests = requests;
    this.switchInputs = switchInputs;
    this.usable = usable;
    this.middleOf = requests.map(() => NONE);
  }

  switchAt(end: End, request: number): number {
    return Math.floor(this.requests[request][end] / this.switchInputs);
  }

  /** A call of another source that holds the link which `request` would need. */
  blocker(end: End, request: number, middle: number): number | undefined {
    const holder: number | undefined = this.linksAt(end, request)[middle]?.values().next().value;
    return holder === undefined || this.requests[holder][0] === this.requests[request][0]
      ? undefined
      : holder;
  }

  usedAt(end: End, request: number): number[] {
    return this.usable.filter((middle) => !this.isFree(end, request, middle));
  }

  assign(request: number, middle: number): void {
    for (const end of ENDS) {
      const links = this.linksAt(end, request);
      if (this.middleOf[request] !== NONE) links[this.middleOf[request]]?.delete(request);
      links[middle] ??= new Set();
      links[middle].add(request);
    }
    this.middleOf[request] = middle;
  }

  /** Connects a call by the first middle switch that is free at both ends, or else by Paull's method (1962). */
  connect(request: number): { middle?: number; rearrangement?: Rearrangement } {
    const free = this.usable.find(
      (middle) => this.isFree(INPUT, request, middle) && this.isFree(OUTPUT, request, middle),
    );
    if (free !== undefined) {
      this.assign(request, free);
      return { middle: free };
    }
    const rearrangement = this.findRearrangement(request);
    if (!rearrangement) return {};
    for (const move of rearrangement.moves) this.assign(move.request, move.to);
    this.assign(request, rearrangement.a);
    return { middle: rearrangement.a, rearrangement };
  }

  private linksAt(end: End, request: number): (Set<number> | undefined)[] {
    const index = this.switchAt(end, request);
    this.calls[end][index] ??= [];
    return this.calls[end][index];
  }

  private isFree(end: End, request: number, middle: number): boolean {
    return this.blocker(end, request, middle) === undefined;
  }

  /** Without broadcast the first pair serves. With it a chain can branch, and come back to the new call's input switch. */
  private findRearrangement(request: number): Rearrangement | undefined {
    const [atInput, atOutput] = ENDS.map((end) =>
      this.usable.filter((middle) => this.isFree(end, request, middle)).slice(0, MAX_TRIED_MIDDLES),
    );
    for (const a of atInput) {
      for (const b of atOutput) {
        const moves = this.chain(request, a, b);
        if (moves) return { a, b, moves };
      }
    }
    return undefined;
  }

  private chain(request: number, a: number, b: number): Move[] | undefined {
    const moves: Move[] = [];
    const moving = new Set(this.linksAt(OUTPUT, request)[a]);
    for (const call of moving) {
      const from = this.middleOf[call];
      const to = from === a ? b : a;
      const isAtSameInput = this.switchAt(INPUT, call) === this.switchAt(INPUT, request);
      const isAtSameOutput = this.switchAt(OUTPUT, call) === this.switchAt(OUTPUT, request);
      const isRival = this.requests[call][0] !== this.requests[request][0];
      if (to === a && isRival && (isAtSameInput || isAtSameOutput)) return undefined;
      moves.push({ request: call, from, to });
      for (const end of ENDS) {
        if (this.isFree(end, call, to)) continue;
        for (const displaced of this.linksAt(end, call)[to] ?? []) moving.add(displaced);
      }
    }
    return moves;
  }
}
