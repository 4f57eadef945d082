import { lg, range } from '../bits/word.ts';
import { BitloomError } from '../errors.ts';
import { listed, printed, quoted } from '../text/phrases.ts';
import { TOPOLOGIES } from './options.ts';
import type { StageShape, Wiring } from './stage.ts';

export interface Network {
  name: string;
  summary: string;
  /** `looping` networks pass every permutation. `tags` networks have one path from each input to each output. */
  solver: 'looping' | 'tags';
  shapes: (width: number) => StageShape[];
  /** Whether a place in a stage holds two plain wires instead of a switch. */
  lacksSwitch?: (width: number, stage: number, index: number) => boolean;
}

export function rising(wiring: Wiring, width: number): StageShape[] {
  return range(lg(width)).map((level) => ({ wiring, distance: 2 ** level }));
}

export function falling(wiring: Wiring, width: number): StageShape[] {
  return rising(wiring, width).reverse();
}

function mergedBenes(width: number): StageShape[] {
  return [...falling('exchange', width), ...rising('exchange', width).slice(1)];
}

const STAGES = {
  benes: { shapes: (width) => [...falling('exchange', width), ...rising('exchange', width)] },
  'benes-merged': { shapes: mergedBenes },
  waksman: {
    shapes: mergedBenes,
    // A sub-network's first chain starts by passing, so that switch would never be used.
    lacksSwitch: (width, stage, index) => stage < lg(width) - 1 && index % (width >> (stage + 1)) === 0,
  },
  butterfly: { shapes: (width) => falling('exchange', width) },
  'inverse-butterfly': { shapes: (width) => rising('exchange', width) },
  omega: { shapes: (width) => falling('omega', width) },
  flip: { shapes: (width) => rising('flip', width) },
  'omega-flip': { shapes: (width) => [...falling('omega', width), ...rising('flip', width)] },
  baseline: { shapes: (width) => falling('baseline', width) },
} satisfies Record<string, Pick<Network, 'shapes' | 'lacksSwitch'>>;

/** The networks of two-by-two switches whose stages are each one control word. */
export type NetworkId = keyof typeof STAGES;
export const NETWORK_IDS = Object.keys(STAGES) as NetworkId[];

function networkOf(id: NetworkId): Network {
  const { name, summary, router } = TOPOLOGIES[id];
  return { name, summary, solver: router === 'looping' ? router : 'tags', ...STAGES[id] };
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
