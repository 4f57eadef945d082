import { isPowerOfTwo, lg, range } from '../bits/word.ts';
import type { StageShape, Wiring } from './stage.ts';

/** The choice of a network. A page's first script loads this file, so it holds no routing code. */

export type RouterId = 'looping' | 'tags' | 'clos' | 'sorting' | 'crossbar';

export interface Definition {
  name: string;
  summary: string;
  router: RouterId;
  /** The stages, if each is a row of two-by-two switches. Other networks have a builder in `topologies`. */
  shapes?: (width: number) => StageShape[];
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

const DEFINITIONS = {
  'benes-merged': {
    name: 'Beneš',
    summary:
      'Two Beneš networks of half the size, between two stages of switches. It passes every permutation.',
    router: 'looping',
    shapes: mergedBenes,
  },
  benes: {
    name: 'Beneš, 2 lg n stages',
    summary:
      'A butterfly, then an inverse butterfly, with both middle stages kept. It passes every permutation.',
    router: 'looping',
    shapes: (width) => [...falling('exchange', width), ...rising('exchange', width)],
  },
  waksman: {
    name: 'Waksman',
    summary:
      'Beneš with one switch fewer in each sub-network. It can have any size, and passes every permutation.',
    router: 'looping',
    shapes: mergedBenes,
    // A sub-network's first chain starts by passing, so that switch would never be used.
    lacksSwitch: (width, stage, index) => stage < lg(width) - 1 && index % (width >> (stage + 1)) === 0,
  },
  'omega-flip': {
    name: 'Omega-flip',
    summary: 'Omega, then flip: a Beneš network made of two kinds of stage. It passes every permutation.',
    router: 'looping',
    shapes: (width) => [...falling('omega', width), ...rising('flip', width)],
  },
  clos: {
    name: 'Clos',
    summary: 'Three stages of small crossbars. With enough middle switches, it passes every permutation.',
    router: 'clos',
  },
  crossbar: {
    name: 'Crossbar',
    summary: 'One switch with a crosspoint for each input and output. It never blocks.',
    router: 'crossbar',
  },
  bitonic: {
    name: 'Bitonic sorter',
    summary:
      'Batcher’s comparators sort the messages by destination. It passes every permutation with no solver.',
    router: 'sorting',
  },
  omega: {
    name: 'Omega',
    summary:
      'Every stage is a perfect shuffle, then switches. Each message has one path, so messages can collide.',
    router: 'tags',
    shapes: (width) => falling('omega', width),
  },
  baseline: {
    name: 'Baseline',
    summary: 'A stage of switches feeds two baseline networks of half the size. Each message has one path.',
    router: 'tags',
    shapes: (width) => falling('baseline', width),
  },
  butterfly: {
    name: 'Butterfly',
    summary: 'Distances halve from stage to stage. Each message has one path, so messages can collide.',
    router: 'tags',
    shapes: (width) => falling('exchange', width),
  },
  'inverse-butterfly': {
    name: 'Inverse butterfly',
    summary: 'Distances double from stage to stage. Each message has one path, so messages can collide.',
    router: 'tags',
    shapes: (width) => rising('exchange', width),
  },
  flip: {
    name: 'Flip',
    summary: 'Every stage is switches, then an unshuffle. It passes just what an inverse butterfly passes.',
    router: 'tags',
    shapes: (width) => rising('flip', width),
  },
} satisfies Record<string, Definition>;

export type TopologyId = keyof typeof DEFINITIONS;
export const TOPOLOGIES: Record<TopologyId, Definition> = DEFINITIONS;
export const TOPOLOGY_IDS = Object.keys(DEFINITIONS) as TopologyId[];

/** The networks of two-by-two switches whose stages are each one control word. */
export type NetworkId = {
  [Id in TopologyId]: 'shapes' extends keyof (typeof DEFINITIONS)[Id] ? Id : never;
}[TopologyId];

/** Of N ports, input switch i takes 2i and 2i + 1 (`neighbours`), or i and i + N/2 (`halves`). */
export const PAIRINGS = ['neighbours', 'halves'] as const;
export type Pairing = (typeof PAIRINGS)[number];
export const PAIRED_NETWORKS: readonly TopologyId[] = ['benes-merged', 'benes', 'waksman'];

/** The switch sizes that the page offers. The library takes any from 2. */
export const RADIXES = [2, 3, 4, 8, 16] as const;

/** A network ignores the fields that are not for it. */
export interface NetworkSpec {
  network: TopologyId;
  /** The number of ports. */
  width: number;
  /** For omega: its switches are `radix` × `radix`. The default is 2. */
  radix?: number;
  /** For `PAIRED_NETWORKS`. `pairingOf` gives the default. */
  pairing?: Pairing;
  /** For omega: whether a shuffle comes before the first stage too. The default is true. */
  firstShuffle?: boolean;
  /** For Clos: m. The default is n. */
  middleSwitches?: number;
  /** For Clos: n. The default is the largest divisor of the width that is at most its square root. */
  switchInputs?: number;
}

/** A Clos network has r input switches of n × m, m middle ones of r × r, and r output ones of m × n. */
export interface ClosSizes {
  m: number;
  n: number;
  r: number;
}

function squarestDivisor(width: number): number {
  let divisor = Math.floor(Math.sqrt(width));
  while (divisor > 1 && width % divisor !== 0) divisor--;
  return divisor;
}

export function closSizes({ width, middleSwitches, switchInputs }: NetworkSpec): ClosSizes {
  const n = switchInputs ?? squarestDivisor(width);
  return { m: middleSwitches ?? n, n, r: width / n };
}

export function radixOf({ network, radix = 2 }: NetworkSpec): number {
  return network === 'omega' ? radix : 2;
}

export function pairingOf({ width, pairing }: NetworkSpec): Pairing {
  return pairing ?? (isPowerOfTwo(width) ? 'halves' : 'neighbours');
}

/** The least size, from `spec.width` up, that the network can have. */
export function fittingWidth(spec: NetworkSpec): number {
  const { network, switchInputs } = spec;
  let width = Math.max(2, Math.ceil(spec.width));
  if (network === 'waksman' || network === 'crossbar') return width;
  if (network === 'clos') {
    if (switchInputs !== undefined) return Math.ceil(width / switchInputs) * switchInputs;
    while (squarestDivisor(width) === 1) width++;
    return width;
  }
  const radix = Math.max(2, radixOf(spec));
  let power = radix;
  while (power < width) power *= radix;
  return power;
}

export function canHaveWidth(spec: NetworkSpec): boolean {
  return fittingWidth(spec) === spec.width;
}

/** The name with the parameters that tell the network from others of its kind. */
export function nameOf(spec: NetworkSpec): string {
  const { name } = TOPOLOGIES[spec.network];
  if (spec.network === 'clos' && canHaveWidth(spec)) {
    const { m, n, r } = closSizes(spec);
    return `${name} (${m}, ${n}, ${r})`;
  }
  const radix = radixOf(spec);
  return radix === 2 ? name : `${name}, ${radix} × ${radix}`;
}
