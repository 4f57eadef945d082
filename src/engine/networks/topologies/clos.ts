import { range } from '../../bits/word.ts';
import type { ClosSizes } from '../options.ts';
import type { Path, Request, Topology } from '../topology.ts';

/** Links are numbered from the top as they leave their stage. */
export function closTopology({ m, n, r }: ClosSizes): Topology {
  const block = (index: number, size: number) => range(size).map((port) => index * size + port);
  const oneOfEach = (count: number, size: number, port: number) =>
    range(count).map((index) => index * size + port);
  const columns = [
    range(r).map((index) => ({ inputs: block(index, n), outputs: block(index, m) })),
    range(m).map((index) => ({ inputs: oneOfEach(r, m, index), outputs: block(index, r) })),
    range(r).map((index) => ({ inputs: oneOfEach(m, r, index), outputs: block(index, n) })),
  ];
  return {
    width: n * r,
    links: [n * r, m * r, m * r, n * r],
    stages: columns.map((switches) => ({ switches })),
  };
}

export function sizesOfClos({ width, stages }: Topology): ClosSizes {
  const r = stages[0].switches.length;
  return { m: stages[1].switches.length, n: width / r, r };
}

export function closPath(topology: Topology, [source, destination]: Request, middle: number): Path {
  const { m, n, r } = sizesOfClos(topology);
  return [source, Math.floor(source / n) * m + middle, middle * r + Math.floor(destination / n), destination];
}

export interface ClosFacts {
  crosspoints: number;
  /** Whether a new call always finds a middle switch, with no call moved (Clos, 1953). */
  isStrictlyNonBlocking: boolean;
  isRearrangeable: boolean;
}

export function closFacts({ m, n, r }: ClosSizes): ClosFacts {
  // With one input switch, the n − 1 other calls at the two ends are the same calls.
  const needed = r === 1 ? n : 2 * n - 1;
  return {
    crosspoints: 2 * r * n * m + m * r * r,
    isStrictlyNonBlocking: m >= needed,
    isRearrangeable: m >= n,
  };
}
