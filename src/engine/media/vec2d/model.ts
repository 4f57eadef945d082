import { range } from '../../bits/word.ts';

/** The paper's model of prefetching. Times are in cycles, for each miss that there would be without it. */

export interface Workload {
  /** h: the cycles that scalar code executes between misses. */
  between: number;
  /** α: the share of misses that lie below another in the image. */
  local: number;
  /** S: how much faster the vector code executes. The paper's values are lost, so these are fitted to its bounds. */
  faster: number;
}

export const WORKLOADS = {
  encoder: { between: 1980, local: 0.75, faster: 1.86 },
  decoder: { between: 335, local: 0.88, faster: 1.62 },
} satisfies Record<string, Workload>;

/** T1 over T2: a pipelined fetch repeats this much faster than the first one comes. */
export const PIPELINING = 3.5;
const DEPTHS = range(64);

export const missesLeft = ({ local }: Workload, depth: number) => local / (depth + 1) + 1 - local;

/** What happens from one remaining miss to the next. */
export function periodOf(
  workload: Workload,
  latency: number,
  depth: number,
): { executing: number; prefetching: number } {
  return {
    executing: workload.between / (workload.faster * missesLeft(workload, depth)),
    prefetching: (depth * latency) / PIPELINING,
  };
}

/** The upper bound hides all the prefetching that it can behind execution, and the lower hides none. */
export function boundsOf(
  workload: Workload,
  latency: number,
  depth: number,
): { lower: number; upper: number } {
  const { executing, prefetching } = periodOf(workload, latency, depth);
  const speedUp = (busy: number) =>
    (workload.between + latency) / (missesLeft(workload, depth) * (busy + latency));
  return { lower: speedUp(executing + prefetching), upper: speedUp(Math.max(executing, prefetching)) };
}

/** The least depth whose upper bound is within 5% of the best. */
export function nearOptimalDepth(workload: Workload, latency: number): number {
  const uppers = DEPTHS.map((depth) => boundsOf(workload, latency, depth).upper);
  return uppers.findIndex((upper) => upper >= 0.95 * Math.max(...uppers));
}
