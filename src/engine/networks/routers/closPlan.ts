import { groups, max } from 'd3-array';
import { range } from '../../bits/word.ts';
import { closPath, sizesOfClos } from '../topologies/clos.ts';
import { NONE, type Request, type Topology } from '../topology.ts';
import { CallTable, ENDS } from './callTable.ts';
import { forceCall, isCallCutOff, workingMiddles } from './connectCalls.ts';
import type { BrokenLinks } from './faults.ts';
import { colourRequests } from './passColours.ts';
import { type Plan, passesOf } from './plan.ts';
import { countSources } from './requests.ts';

/**
 * Calls are the edges of a bipartite graph on the outer switches, and each middle switch of each pass is a colour. Without
 * broadcast, the largest degree is enough colours (Kőnig, 1916). `before` is the plan without faults.
 */
export function planClos(
  topology: Topology,
  requests: readonly Request[],
  broken: BrokenLinks,
  middles: readonly number[],
  before?: Plan,
): Plan {
  const sizes = sizesOfClos(topology);
  const { m, n } = sizes;
  const working = workingMiddles(sizes, broken);
  const members = range(requests.length).filter((request) => !isCallCutOff(sizes, requests[request], broken));
  if (members.length === 0) return { paths: requests.map(() => undefined), passes: [], lowerBound: 0 };

  const atSwitches = ENDS.flatMap((end) =>
    groups(members, (request) => Math.floor(requests[request][end] / n)).map(([, calls]) => calls),
  );
  const degree = max(atSwitches, (calls) => countSources(requests, calls)) ?? 0;
  const leastPasses = Math.ceil(degree / working.length);
  // A slot is a middle switch in a pass: pass × m + middle.
  const slotOf = (colour: number) =>
    Math.floor(colour / working.length) * m + working[colour % working.length];

  function planOf(slots: number[], lowerBound: number): Plan {
    const paths = slots.map((slot, request) =>
      slot === NONE ? undefined : closPath(topology, requests[request], slot % m),
    );
    return {
      paths,
      passes: passesOf(slots.map((slot) => (slot === NONE ? undefined : Math.floor(slot / m)))),
      lowerBound,
    };
  }

  const table = new CallTable(requests, n, range(leastPasses * working.length).map(slotOf));
  const isMember = new Set(members);
  for (const request of members.filter((index) => index < middles.length)) {
    forceCall(table, requests, request, middles[request], sizes, broken);
  }
  // One pass must be what `connectCalls` finds. With more, calls are free to keep the paths that they had.
  const keptPasses = leastPasses > 1 ? (before?.passes.slice(0, leastPasses) ?? []) : [];
  keptPasses.forEach((calls, pass) => {
    for (const request of calls.filter((index) => isMember.has(index) && index >= middles.length)) {
      const middle = (before?.paths[request]?.[1] ?? 0) % m;
      const slot = pass * m + middle;
      const isFree = ENDS.every((end) => table.blocker(end, request, slot) === undefined);
      if (isFree && working.includes(middle)) table.assign(request, slot);
    }
  });
  if (
    members.every(
      (request) => table.middleOf[request] !== NONE || table.connect(request).middle !== undefined,
    )
  ) {
    return planOf(table.middleOf, leastPasses);
  }

  const sources = requests.map(([source]) => source);
  const { colours, lowerBound } = colourRequests({
    sources,
    groups: atSwitches,
    coloursPerPass: working.length,
    lowerBound: leastPasses,
  });
  return planOf(
    colours.map((colour, request) => (isMember.has(request) ? slotOf(colour) : NONE)),
    lowerBound,
  );
}
