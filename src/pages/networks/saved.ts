import * as v from 'valibot';
import { createDocument } from '../../browser/document.ts';
import { definePage, sharedInputOf, summaryOf, text, whole } from '../../browser/savedPage.ts';
import { BASES } from '../../engine/bits/word.ts';
import { MAX_DRAWN_BITS, MAX_TEXT_LENGTH } from '../../engine/limits.ts';
import { MASK_OPERATIONS } from '../../engine/networks/maskOperations.ts';
import { PAIRINGS, RADIXES, TOPOLOGIES, TOPOLOGY_IDS } from '../../engine/networks/options.ts';
import {
  DIRECTIONS,
  FORMAT_1_READING,
  MAX_READING_ID_LENGTH,
  ORDERS,
} from '../../engine/permutation/convention.ts';
import { DRAWINGS, FLOWS, type Flow, LABELLINGS } from '../../figures/network/data.ts';
import {
  DEFAULT_SETUP,
  FIRST_SHUFFLES,
  FOLLOW_IF_LARGE,
  FOR_NEW_REQUESTS,
  MAX_MIDDLE_SWITCHES,
  MAX_SEED,
  MAX_SWITCH_INPUTS,
  MODES,
  type NetworkSetup,
  REGISTER_EXAMPLE,
  SUBWORD_SIZES,
  TAG_KINDS,
  WIDTHS,
} from '../../present/networks/setup.ts';

export const LONGEST_NUMBER = 1000;

/** Room to name every switch of the largest network. */
const LONGEST_LIST = 40_000;

export interface NetworksState extends NetworkSetup {
  flow: Flow;
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
const defaults: NetworksState = { ...DEFAULT_SETUP, flow: 'down' };

const schema = v.strictObject({
  mode: v.picklist(MODES),
  drawing: v.picklist(DRAWINGS),
  network: v.picklist(TOPOLOGY_IDS),
  ports: whole(0, MAX_DRAWN_BITS),
  pairing: v.picklist(PAIRINGS),
  radix: v.picklist(RADIXES),
  firstShuffle: v.picklist(FIRST_SHUFFLES),
  middleSwitches: whole(1, MAX_MIDDLE_SWITCHES),
  switchInputs: whole(1, MAX_SWITCH_INPUTS),
  perm: text(MAX_TEXT_LENGTH),
  direction: v.picklist(DIRECTIONS),
  order: v.picklist(ORDERS),
  reading: text(MAX_READING_ID_LENGTH),
  subword: v.picklist(SUBWORD_SIZES),
  switches: text(LONGEST_NUMBER),
  hand: text(LONGEST_LIST),
  faults: text(LONGEST_LIST),
  flips: text(LONGEST_LIST),
  folds: text(LONGEST_LIST),
  middles: text(LONGEST_NUMBER),
  pass: whole(0, MAX_DRAWN_BITS),
  tag: v.picklist(TAG_KINDS),
  seed: whole(0, MAX_SEED),
  labels: v.picklist(LABELLINGS),
  value: text(LONGEST_NUMBER),
  base: v.picklist(BASES),
  follow: whole(FOLLOW_IF_LARGE, MAX_DRAWN_BITS - 1),
  op: v.picklist(MASK_OPERATIONS),
  mask: text(LONGEST_NUMBER),
  maskWidth: v.picklist(WIDTHS),
  rotate: whole(0, MAX_DRAWN_BITS - 1),
  flow: v.picklist(FLOWS),
});

function describe({ mode, op, mask, network, perm }: NetworksState): string {
  if (mode === 'mask') return `${op} with mask ${mask}`;
  return `${TOPOLOGIES[network].name}: ${summaryOf(perm)}`;
}

function withInput(state: NetworksState, input: Partial<NetworksState>): NetworksState {
  return {
    ...state,
    ...input,
    ...FOR_NEW_REQUESTS,
    ports: 0,
    mode: state.mode === 'mask' ? 'play' : state.mode,
  };
}

export const networksDocument = createDocument(defaults);

export const savedNetworks = definePage<NetworksState>({
  id: 'networks',
  title: 'Networks',
  defaults,
  format1Defaults: { ...REGISTER_EXAMPLE, reading: FORMAT_1_READING },
  schema,
  document: networksDocument,
  describe,
  withText: (state, perm) => withInput(state, { perm, subword: 1, reading: '' }),
  sharing: { read: sharedInputOf, write: withInput },
});
