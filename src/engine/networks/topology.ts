import type { StageShape } from './stage.ts';

/**
 * Any network of switches. Boundary `b` is the set of links before stage `b`: boundary 0 holds the sources, and the last one the
 * destinations. A switch names the links that it joins, so the fixed wiring needs no table of its own.
 */
export interface Topology {
  /** The number of sources, and of destinations. */
  width: number;
  /** The number of links at each boundary. */
  links: number[];
  stages: TopologyStage[];
  /** For the Beneš family: the whole network, then its halves, a level at a time and from the top. */
  subnetworks?: Subnetwork[];
}

export interface TopologyStage {
  /** From the top. Every link of the two boundaries belongs to exactly one of them. */
  switches: Switch[];
  /** Present if the stage is one of two-by-two switches that `stage.ts` describes, in the same order. */
  shape?: StageShape;
  /** Where one path is left: the digit of the destination that picks a switch's output. Digit 0 is the least significant. */
  tagDigit?: number;
  /** Where a source has had only one path so far: the digit of the source that is the switch's input. */
  sourceDigit?: number;
}

export interface Switch {
  /** Links of the boundary before, from the top. */
  inputs: number[];
  /** Links of the boundary after, from the top. */
  outputs: number[];
  /** Plain wires stand here, from each input to the output of the same rank. */
  isWire?: boolean;
  /** For a comparator: the output, 0 or 1, that takes the larger key. */
  larger?: number;
}

export interface Subnetwork {
  /** The way to it from the whole network: 0 for an upper half and 1 for a lower one, as in `01`. */
  id: string;
  /** Its number of inputs. */
  size: number;
  /** Its outer stages. */
  first: number;
  last: number;
  /** For each stage from `first` to `last`, the switches that belong to it. */
  switches: number[][];
}

export type Request = readonly [source: number, destination: number];

export function hasBroadcast(requests: readonly Request[]): boolean {
  return new Set(requests.map(([source]) => source)).size < requests.length;
}

/** The link that a message takes at each boundary, or `NONE` where that is not known. */
export type Path = number[];

/** One stage's setting: for each link after it, the link before it that feeds it, or `NONE`. */
export type Setting = number[];

export const NONE = -1;

export interface SwitchPlace {
  /** From 0. */
  stage: number;
  /** From 0 at the top. */
  index: number;
}

/** What a two-by-two switch does. A broadcast copies the named input to both outputs. */
export type SwitchState = 'idle' | 'straight' | 'cross' | 'upper' | 'lower';

/** For each output of a switch in some state, the rank of the input that feeds it. */
export const FEEDS: Record<SwitchState, number[]> = {
  idle: [],
  straight: [0, 1],
  cross: [1, 0],
  upper: [0, 0],
  lower: [1, 1],
};

export function stateOf({ inputs, outputs }: Switch, setting: Setting): SwitchState {
  const [upper, lower] = outputs.map((link) => inputs.indexOf(setting[link]));
  if (upper === lower) return (['idle', 'upper', 'lower'] as const)[upper + 1];
  return upper === 0 || lower === 1 ? 'straight' : 'cross';
}

/** For each link before a stage, the switch that it enters. */
export function switchesEntered({ switches }: Pick<TopologyStage, 'switches'>): number[] {
  const entered: number[] = [];
  switches.forEach(({ inputs }, index) => {
    for (const link of inputs) entered[link] = index;
  });
  return entered;
}
