import type { Path } from '../topology.ts';
import type { LinkConflict } from './conflicts.ts';

/** What each kind of router returns. */
export interface Plan {
  /** For each request, its path in its own pass. It is undefined if faults leave the request no path. */
  paths: (Path | undefined)[];
  /** The requests of each pass, by their indices. */
  passes: number[][];
  /** It is proved that there can be no fewer passes than this. */
  lowerBound: number;
  conflicts?: LinkConflict[];
  keys?: number[];
}

/** Gathers the requests that have a pass. Passes that are left empty are dropped. */
export function passesOf(passOfRequest: readonly (number | undefined)[]): number[][] {
  const passes: number[][] = [];
  passOfRequest.forEach((pass, request) => {
    if (pass === undefined) return;
    passes[pass] ??= [];
    passes[pass].push(request);
  });
  return passes.filter((pass) => pass.length > 0);
}

/** A search counts its steps and never reads the clock, so that its result is the same on every machine. */
export class Budget {
  private steps: number;

  constructor(steps: number) {
    this.steps = steps;
  }

  /** Returns whether the work may go on. */
  spend(steps: number): boolean {
    this.steps -= steps;
    return !this.isSpent;
  }

  get isSpent(): boolean {
    return this.steps < 0;
  }
}

/** Up to this many requests, the search for the fewest passes is given the most work. */
export const FEW_REQUESTS = 32;
