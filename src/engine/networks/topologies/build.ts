import { MAX_DRAWN_BITS } from '../../limits.ts';
import { NETWORKS } from '../networks.ts';
import { closSizes, type NetworkSpec, pairingOf, radixOf, TOPOLOGIES } from '../options.ts';
import type { Topology } from '../topology.ts';
import { benesTopology } from './benes.ts';
import { binaryTopology } from './binary.ts';
import { bitonicTopology } from './bitonic.ts';
import { checkSpec } from './checkSpec.ts';
import { closTopology } from './clos.ts';
import { crossbarTopology } from './crossbar.ts';
import { omegaTopology } from './omega.ts';

function build(spec: NetworkSpec): Topology {
  const { network, width } = spec;
  if (network === 'clos') return closTopology(closSizes(spec));
  if (network === 'crossbar') return crossbarTopology(width);
  if (network === 'bitonic') return bitonicTopology(width);
  if (network === 'omega') return omegaTopology(width, radixOf(spec), spec.firstShuffle ?? true);
  if (TOPOLOGIES[network].router === 'looping') return benesTopology(network, width, pairingOf(spec));
  return binaryTopology(NETWORKS[network].shapes(width), width);
}

/** Each edit on the page compares all networks of one size, so there is room to keep them all. */
const MAX_KEPT = 32;
const kept = new Map<string, Topology>();

/** Callers share the result, and must not change it. */
export function buildTopology(spec: NetworkSpec): Topology {
  checkSpec(spec);
  if (spec.width > MAX_DRAWN_BITS) return build(spec);
  const { network, width, radix, pairing, firstShuffle, middleSwitches, switchInputs } = spec;
  const key = [network, width, radix, pairing, firstShuffle, middleSwitches, switchInputs].join();
  const topology = kept.get(key) ?? build(spec);
  if (kept.size >= MAX_KEPT && !kept.has(key)) kept.clear();
  kept.set(key, topology);
  return topology;
}
