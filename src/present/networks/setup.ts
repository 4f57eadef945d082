import type { Base } from '../../engine/bits/word.ts';
import type { MaskOperation } from '../../engine/networks/maskOperations.ts';
import type { NetworkSpec, Pairing, TopologyId } from '../../engine/networks/options.ts';
import { PAIRED_NETWORKS, TOPOLOGIES } from '../../engine/networks/options.ts';
import type { Direction, Order } from '../../engine/permutation/convention.ts';
import type { DrawingStyle, Labelling } from '../../figures/network/data.ts';

export const MODES = ['play', 'solve', 'hand', 'build', 'mask'] as const;
export const TAG_KINDS = ['destination', 'xor'] as const;
export const FIRST_SHUFFLES = ['yes', 'no'] as const;
export const WIDTHS = [2, 4, 8, 16, 32, 64, 128, 256] as const;
export const SUBWORD_SIZES = [1, 2, 4, 8, 16, 32, 64, 128] as const;
export const MAX_SEED = 2 ** 32 - 1;
export const MAX_MIDDLE_SWITCHES = 32;
export const MAX_SWITCH_INPUTS = 16;

/** As `follow`: one source of a large network, and otherwise none. */
export const FOLLOW_IF_LARGE = -2;

export type Mode = (typeof MODES)[number];

/** Everything that a network trace depends on. Text stays as the user typed it, mistakes included. */
export interface NetworkSetup {
  mode: Mode;
  drawing: DrawingStyle;
  network: TopologyId;
  /** The number of ports, or 0 for as many as `perm` needs. */
  ports: number;
  pairing: Pairing;
  radix: number;
  firstShuffle: (typeof FIRST_SHUFFLES)[number];
  /** A Clos network's m and n. */
  middleSwitches: number;
  switchInputs: number;
  perm: string;
  direction: Direction;
  order: Order;
  /** Which reading of `perm` is meant; empty for the likeliest. */
  reading: string;
  /** Bits in each of the items that `perm` moves. */
  subword: number;
  /** Controls set by hand, a hex word for each stage; empty to let the router choose. */
  switches: string;
  /** The switches that a student has set so far: a symbol for each from the top, with commas between the stages. */
  hand: string;
  /** The faulty switches, as in `2.0,3.1`: a stage from 1, and a switch from 0. */
  faults: string;
  /** The chains that take their other colouring, as ids with commas between. */
  flips: string;
  /** The middle switches that a Clos network's first calls must use. */
  middles: string;
  /** The sub-networks that the user has folded or opened, as ids with commas between. */
  folds: string;
  /** The pass that is shown, from 1, or 0 for all requests at once. */
  pass: number;
  tag: (typeof TAG_KINDS)[number];
  seed: number;
  labels: Labelling;
  value: string;
  base: Base;
  /** The followed input, or −1, or `FOLLOW_IF_LARGE`. */
  follow: number;
  op: MaskOperation;
  mask: string;
  maskWidth: number;
  rotate: number;
}

/** No stage is idle for this permutation, and its constraint graph has two cycles. The mask is that of Dai et al. (2017). */
export const DEFAULT_SETUP: NetworkSetup = {
  mode: 'play',
  drawing: 'textbook',
  network: 'benes-merged',
  ports: 0,
  pairing: 'neighbours',
  radix: 2,
  firstShuffle: 'yes',
  middleSwitches: 2,
  switchInputs: 2,
  perm: '0->4, 1->7, 2->1, 3->0,\n4->2, 5->6, 6->3, 7->5',
  direction: 'gather',
  order: 'lsb',
  reading: '',
  subword: 1,
  switches: '',
  hand: '',
  faults: '',
  flips: '',
  middles: '',
  folds: '',
  pass: 0,
  tag: 'destination',
  seed: 1,
  labels: 'auto',
  value: '0xB4',
  base: 'hex',
  follow: FOLLOW_IF_LARGE,
  op: 'pex',
  mask: '10010101',
  maskWidth: 8,
  rotate: 2,
};

/** The network and the worked example of Yang, Vachharajani and Lee (2000), drawn as they draw it. */
export const REGISTER_EXAMPLE = {
  drawing: 'register',
  network: 'benes',
  pairing: 'halves',
  perm: '5,0,1,2,4,3,7,6',
  follow: -1,
} as const satisfies Partial<NetworkSetup>;

/** What belongs to one set of requests, and what to one network. It is cleared when those change. */
export const FOR_NEW_REQUESTS = { switches: '', flips: '', pass: 0 };
export const FOR_NEW_NETWORK = { ...FOR_NEW_REQUESTS, hand: '', faults: '', middles: '', folds: '' };

export function specOf(setup: NetworkSetup, width: number): NetworkSpec {
  const { network, pairing, radix, firstShuffle, middleSwitches, switchInputs } = setup;
  if (network === 'omega') return { network, width, radix, firstShuffle: firstShuffle === 'yes' };
  if (network === 'clos') return { network, width, middleSwitches, switchInputs };
  return PAIRED_NETWORKS.includes(network) ? { network, width, pairing } : { network, width };
}

/** The modes that make sense for a network. Build and Mask bring their own. */
export function modesOf({ network, radix }: Pick<NetworkSetup, 'network' | 'radix'>): Mode[] {
  const { router } = TOPOLOGIES[network];
  const isSetByHand = router === 'looping' || (router === 'tags' && (network !== 'omega' || radix === 2));
  const hasSolver = router !== 'crossbar' && router !== 'sorting';
  return MODES.filter((mode) => (mode !== 'hand' || isSetByHand) && (mode !== 'solve' || hasSolver));
}
