import { isPowerOfTwo } from '../../bits/word.ts';
import { NETWORKS, type NetworkId } from '../networks.ts';
import { falling, PAIRED_NETWORKS, type Pairing, rising } from '../options.ts';
import type { StageShape } from '../stage.ts';
import type { Topology } from '../topology.ts';
import { binaryTopology } from './binary.ts';
import { findSubnetworks } from './subnetworks.ts';
import { waksmanOfAnySize } from './waksman.ts';

function shapesOf(network: NetworkId, width: number, pairing: Pairing): StageShape[] {
  if (pairing === 'halves' || !PAIRED_NETWORKS.includes(network)) return NETWORKS[network].shapes(width);
  const mirror = rising('reverse-baseline', width);
  return [...falling('baseline', width), ...mirror.slice(network === 'benes' ? 0 : 1)];
}

function ofPowerOfTwo(network: NetworkId, width: number, pairing: Pairing): Topology {
  const topology = binaryTopology(shapesOf(network, width, pairing), width);
  const { lacksSwitch } = NETWORKS[network];
  topology.stages.forEach(({ switches }, stage) => {
    switches.forEach((box, index) => {
      if (lacksSwitch?.(width, stage, index)) box.isWire = true;
    });
  });
  return topology;
}

/** Any of the four networks that the looping algorithm routes. */
export function benesTopology(network: NetworkId, width: number, pairing: Pairing): Topology {
  const topology = isPowerOfTwo(width)
    ? ofPowerOfTwo(network, width, pairing)
    : waksmanOfAnySize(width, pairing);
  topology.subnetworks = findSubnetworks(topology);
  return topology;
}
