import { max } from 'd3-array';
import { linkTables } from '../links.ts';
import type { Path, Request, Topology } from '../topology.ts';
import { findConflicts } from './conflicts.ts';
import { type BrokenLinks, isIntact } from './faults.ts';
import { colourRequests } from './passColours.ts';
import { type Plan, passesOf } from './plan.ts';

/** A crossbar's one switch takes the whole destination as its digit. */
function pathsByTag(topology: Topology, requests: readonly Request[]): Path[] {
  const { entered } = linkTables(topology);
  const paths = requests.map(([source]) => [source]);
  topology.stages.forEach(({ switches, tagDigit = 0 }, stage) => {
    const radix = switches[0].outputs.length;
    const weight = radix ** tagDigit;
    paths.forEach((path, request) => {
      const { outputs } = switches[entered[stage][path[stage]]];
      path.push(outputs[Math.floor(requests[request][1] / weight) % radix]);
    });
  });
  return paths;
}

/** For the networks with one path from each source to each destination. */
export function planByTags(topology: Topology, requests: readonly Request[], broken: BrokenLinks): Plan {
  const paths = pathsByTag(topology, requests).map((path) => (isIntact(path, broken) ? path : undefined));
  const conflicts = findConflicts(topology, paths);
  const { colours, lowerBound } = colourRequests({
    sources: requests.map(([source]) => source),
    groups: conflicts.filter(({ isFirstMeeting }) => isFirstMeeting).map((conflict) => conflict.requests),
    coloursPerPass: 1,
    lowerBound: max(conflicts, ({ inputs }) => inputs.length) ?? 1,
  });
  const passes = passesOf(paths.map((path, request) => path && colours[request]));
  return { paths, passes: passes.sort((one, other) => one[0] - other[0]), lowerBound, conflicts };
}
