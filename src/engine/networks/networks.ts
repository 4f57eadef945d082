import { BitloomError } from '../errors.ts';
import { listed, printed, quoted } from '../text/phrases.ts';
import { type Definition, type NetworkId, TOPOLOGIES, TOPOLOGY_IDS } from './options.ts';
import type { StageShape } from './stage.ts';

export type { NetworkId };

export interface Network extends Omit<Definition, 'router'> {
  /** `looping` networks pass every permutation. `tags` networks have one path from each input to each output. */
  solver: 'looping' | 'tags';
  shapes: (width: number) => StageShape[];
}

export const NETWORK_IDS = TOPOLOGY_IDS.filter((id) => TOPOLOGIES[id].shapes) as NetworkId[];

function networkOf(id: NetworkId): Network {
  const { router, ...definition } = TOPOLOGIES[id];
  return { ...definition, solver: router === 'looping' ? router : 'tags' } as Network;
}

export const NETWORKS = Object.fromEntries(NETWORK_IDS.map((id) => [id, networkOf(id)])) as Record<
  NetworkId,
  Network
>;

export function networkById(id: NetworkId): Network {
  if (NETWORK_IDS.includes(id)) return NETWORKS[id];
  const choices = listed(NETWORK_IDS, NETWORK_IDS.length);
  throw new BitloomError(`There is no network called ${quoted(printed(id))}. The networks are ${choices}.`);
}

/** For each stage, 1 where there is a switch and 0 where there are plain wires. */
export function switchesPresent(network: Network, width: number): Uint8Array[] {
  return network
    .shapes(width)
    .map((_, stage) =>
      new Uint8Array(width / 2).map((_, index) => (network.lacksSwitch?.(width, stage, index) ? 0 : 1)),
    );
}
