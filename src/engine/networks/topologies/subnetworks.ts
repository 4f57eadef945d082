import { range } from '../../bits/word.ts';
import type { Subnetwork, Topology } from '../topology.ts';

interface Nest {
  subnetwork: Subnetwork;
  parent: Nest | undefined;
  /** The upper and the lower. A half of one port is not a sub-network, so its wires count as the parent's. */
  halves: (Nest | undefined)[];
}

function nestOf(id: string, size: number, first: number, last: number, parent?: Nest): Nest {
  const switches = range(last - first + 1).map((): number[] => []);
  const nest: Nest = { subnetwork: { id, size, first, last, switches }, parent, halves: [] };
  if (size <= 2) return nest;
  nest.halves = [Math.floor(size / 2), Math.ceil(size / 2)].map((half, side) =>
    half > 1 ? nestOf(`${id}${side}`, half, first + 1, last - 1, nest) : undefined,
  );
  return nest;
}

/** Reads the sub-networks off the wiring: the last output of each input switch feeds the lower half, and the other the upper. */
export function findSubnetworks({ width, stages }: Topology): Subnetwork[] {
  const whole = nestOf('', width, 0, stages.length - 1);
  // For each link, the smallest sub-network that it leads into.
  let entered = new Array<Nest>(width).fill(whole);
  stages.forEach(({ switches }, stage) => {
    const next = new Array<Nest>(width).fill(whole);
    switches.forEach(({ inputs, outputs }, index) => {
      const nest = entered[inputs[0]];
      for (let outer: Nest | undefined = nest; outer; outer = outer.parent) {
        outer.subnetwork.switches[stage - outer.subnetwork.first].push(index);
      }
      const { first, last } = nest.subnetwork;
      outputs.forEach((link, rank) => {
        const half = stage === first ? nest.halves[rank === outputs.length - 1 ? 1 : 0] : undefined;
        next[link] = (stage === last ? nest.parent : half) ?? nest;
      });
    });
    entered = next;
  });

  // The list grows while it is read, which gives the order of levels.
  const nests = [whole];
  for (const { halves } of nests) nests.push(...halves.filter((half) => half !== undefined));
  return nests.map(({ subnetwork }) => subnetwork);
}
