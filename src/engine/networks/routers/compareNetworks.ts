import { range } from '../../bits/word.ts';
import { type Cost, costOf } from '../cost.ts';
import { perTopology } from '../links.ts';
import {
  canHaveWidth,
  closSizes,
  type NetworkSpec,
  nameOf,
  PAIRED_NETWORKS,
  RADIXES,
  radixOf,
  TOPOLOGIES,
  TOPOLOGY_IDS,
  type TopologyId,
} from '../options.ts';
import { buildTopology } from '../topologies/build.ts';
import { nearestWidths } from '../topologies/checkSpec.ts';
import { closFacts } from '../topologies/clos.ts';
import type { Request, Topology } from '../topology.ts';
import { routeOn } from './routeOn.ts';

export interface NetworkComparison extends Cost {
  network: TopologyId;
  /** With its parameters, such as "Omega, 4 × 4". */
  name: string;
  spec: NetworkSpec;
  /** Such as "2 × 2". For Clos it lists the different sizes, from the input side. */
  switchSize: string;
  /** The permutations of all ports that take one pass. */
  permutations: { count: bigint; isAll: boolean };
  /** For the given requests. */
  passes: number;
  isMinimal: boolean;
}

/** The specs to compare with the chosen one. A kind of network keeps those of the choices that are for it. */
function variantsOf(network: TopologyId, chosen: NetworkSpec): NetworkSpec[] {
  const { width, pairing, firstShuffle, middleSwitches, switchInputs } = chosen;
  if (network === 'omega') {
    // An omega network of a single larger switch is a crossbar, which has its own row.
    const radixes = new Set([...RADIXES.filter((radix) => radix === 2 || radix < width), radixOf(chosen)]);
    return [...radixes]
      .sort((one, other) => one - other)
      .map((radix) => ({ network, width, radix, firstShuffle }));
  }
  if (network === 'clos') {
    const sized = { network, width, middleSwitches, switchInputs };
    return [canHaveWidth(sized) ? sized : { network, width }];
  }
  return [PAIRED_NETWORKS.includes(network) ? { network, width, pairing } : { network, width }];
}

function factorial(count: number): bigint {
  return range(count).reduce((product, index) => product * BigInt(index + 1), 1n);
}

function countPermutations(spec: NetworkSpec, { switches }: Cost, all: bigint): bigint {
  // With one path for each pair, each setting of the switches gives a different permutation.
  if (TOPOLOGIES[spec.network].router === 'tags') return factorial(radixOf(spec)) ** BigInt(switches);
  // An input switch with fewer outputs than inputs passes no whole permutation.
  return spec.network === 'clos' && !closFacts(closSizes(spec)).isRearrangeable ? 0n : all;
}

const hardwareOf = perTopology((topology: Topology) => {
  const boxes = topology.stages.flatMap(({ switches }) => switches.find(({ isWire }) => !isWire) ?? []);
  const sizes = new Set(boxes.map(({ inputs, outputs }) => `${inputs.length} × ${outputs.length}`));
  return { ...costOf(topology), switchSize: [...sizes].join(', ') };
});

/** Every network that can have the chosen width, in the order of the menu. */
export function compareNetworks(chosen: NetworkSpec, requests: readonly Request[]): NetworkComparison[] {
  const all = factorial(chosen.width);
  const specs = TOPOLOGY_IDS.flatMap((network) => variantsOf(network, chosen)).filter(canHaveWidth);
  return specs.map((spec) => {
    const topology = buildTopology(spec);
    const hardware = hardwareOf(topology);
    const count = countPermutations(spec, hardware, all);
    const { passes, isMinimal } = routeOn(topology, spec, requests);
    const permutations = { count, isAll: count === all };
    return {
      network: spec.network,
      name: nameOf(spec),
      spec,
      ...hardware,
      permutations,
      passes: passes.length,
      isMinimal,
    };
  });
}

/** The networks that `compareNetworks` leaves out, because no form of them can have the chosen width. */
export function networksLeftOut(
  chosen: NetworkSpec,
): { network: TopologyId; name: string; nearest: number[] }[] {
  return TOPOLOGY_IDS.filter((network) => !variantsOf(network, chosen).some(canHaveWidth)).map((network) => ({
    network,
    name: TOPOLOGIES[network].name,
    nearest: nearestWidths({ network, width: chosen.width }),
  }));
}
