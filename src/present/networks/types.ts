import type { NetworkSpec } from '../../engine/networks/options.ts';
import type { Reading } from '../../engine/permutation/reading.ts';
import type { NetworkTrace } from '../../figures/network/data.ts';
import type { Mode } from './setup.ts';

/** What the Networks page says about the requests, beside the picture. */
export interface RoutingFacts {
  reading?: Reading;
  spec: NetworkSpec;
  /** Present if the text names a network other than this one. */
  namedNetwork?: NetworkSpec['network'];
  cost: string;
  isWhole: boolean;
  hasBroadcast: boolean;
  isHandSet: boolean;
  /** Whether pressing a switch flips it, and rewrites the permutation. */
  canFlipSwitches: boolean;
  hasOtherSettings: boolean;
  /** Present unless all requests go in one pass. `passes` lists the requests of each, and `shown` counts from 1. */
  blocking?: { summary: string; passes: string[]; shown: number };
  faults?: string[];
  /** What a Clos network's sizes mean for blocking. */
  conditions?: string;
}

export interface NetworkView {
  trace: NetworkTrace;
  /** Names the network and its size, whichever way it is drawn. */
  subject: string;
  mode: Mode;
  /** The followed input, or −1. */
  follow: number;
  /** The labellings that make sense in this mode. */
  labelChoices: NetworkTrace['labels'][];
  /** Absent in mask mode. */
  facts?: RoutingFacts;
}

export interface Comparison {
  /** The first row holds the headings. */
  rows: string[][];
  /** The row of the chosen network. */
  current: number;
  width: number;
  /** The networks that cannot have this size. */
  leftOut: string[];
}
