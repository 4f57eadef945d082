import { group, max } from 'd3-array';
import { range } from '../../bits/word.ts';
import { isSame } from '../../permutation/permutation.ts';
import { type NetworkSpec, TOPOLOGIES } from '../options.ts';
import type { Path, Request, SwitchPlace, Topology } from '../topology.ts';
import { planClos } from './closPlan.ts';
import type { LinkConflict } from './conflicts.ts';
import { checkMiddles } from './connectCalls.ts';
import { type BrokenLinks, brokenLinks } from './faults.ts';
import { planByLooping } from './loopingPlan.ts';
import type { Plan } from './plan.ts';
import { checkRequests } from './requests.ts';
import { planBySorting } from './sortingPlan.ts';
import { planByTags } from './tags.ts';

export interface RouteChoices {
  faults?: readonly SwitchPlace[];
  /** For the Beneš family: the chains that take their other colouring, as in `solveLooping`. */
  flips?: readonly string[];
  /** For Clos: the middle switches of the first calls, as in `connectCalls`. */
  middles?: readonly number[];
}

/** Requests are named by their indices. */
export interface RequestRouting {
  /** Whether one pass delivers every request. */
  routable: boolean;
  /** Empty for a network with many paths, where no request is bound to a link. */
  conflicts: LinkConflict[];
  /** Each request that is not cut off is in one of them. */
  passes: number[][];
  /** Whether it is proved that there can be no fewer passes, which is when they number `lowerBound`. */
  isMinimal: boolean;
  lowerBound: number;
  /** The most sources that are bound to one link. */
  busiestLink: number;
  /** Each request's path in its own pass, or undefined if it is cut off. */
  paths: (Path | undefined)[];
  /** The requests to which the faults leave no path. */
  cutOff: number[];
  /** The requests whose path differs from the one that they have without faults. */
  rerouted: number[];
  /** For a sorter that needs a single pass: the key of each source, idle ones too. */
  keys?: number[];
}

function plan(
  topology: Topology,
  { network }: NetworkSpec,
  requests: readonly Request[],
  broken: BrokenLinks,
  { flips = [], middles = [] }: RouteChoices,
  before?: Plan,
): Plan {
  const { router } = TOPOLOGIES[network];
  if (router === 'looping') return planByLooping(topology, requests, broken, flips, before);
  if (router === 'clos') return planClos(topology, requests, broken, middles, before);
  if (router === 'sorting') return planBySorting(topology, requests, broken);
  return planByTags(topology, requests, broken);
}

/** A request that is given twice is one message. This routes it once, and gives the result to each copy. */
function planWithRepeats(requests: readonly Request[], planFor: (distinct: number[]) => Plan[]): Plan[] {
  const copies = [...group(range(requests.length), (request) => requests[request][1]).values()];
  const plans = planFor(copies.map(([first]) => first));
  if (copies.length === requests.length) return plans;
  const withCopies = (members: number[]) =>
    members.flatMap((member) => copies[member]).sort((one, other) => one - other);
  return plans.map((found) => {
    const paths: Plan['paths'] = requests.map(() => undefined);
    for (const [member, path] of found.paths.entries()) for (const copy of copies[member]) paths[copy] = path;
    const conflicts = found.conflicts?.map((conflict) => ({
      ...conflict,
      requests: withCopies(conflict.requests),
    }));
    return { ...found, paths, conflicts, passes: found.passes.map(withCopies) };
  });
}

export function routeOn(
  topology: Topology,
  spec: NetworkSpec,
  requests: readonly Request[],
  choices: RouteChoices = {},
): RequestRouting {
  const { faults = [], flips, middles = [] } = choices;
  checkRequests(requests, topology.width);
  if (spec.network === 'clos') checkMiddles(middles, requests);
  const broken = brokenLinks(topology, faults);

  const [faultless, found] = planWithRepeats(requests, (members) => {
    const distinct = members.map((request) => requests[request]);
    const own = {
      flips,
      middles: members.filter((request) => request < middles.length).map((request) => middles[request]),
    };
    const before = plan(topology, spec, distinct, brokenLinks(topology, []), own);
    return [before, faults.length > 0 ? plan(topology, spec, distinct, broken, own, before) : before];
  });

  const { paths, passes, conflicts = [], keys } = found;
  const all = range(requests.length);
  const cutOff = all.filter((request) => !paths[request]);
  const rerouted = all.filter(
    (request) => paths[request] && !isSame(paths[request], faultless.paths[request] ?? []),
  );
  const lowerBound = passes.length === 0 ? 0 : found.lowerBound;
  return {
    routable: passes.length <= 1 && cutOff.length === 0,
    conflicts,
    passes,
    isMinimal: passes.length === lowerBound,
    lowerBound,
    busiestLink: max(conflicts, ({ inputs }) => inputs.length) ?? Math.min(1, passes.length),
    paths,
    cutOff,
    rerouted,
    ...(keys && { keys }),
  };
}
