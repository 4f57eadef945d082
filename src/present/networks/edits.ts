import { parseMask } from '../../engine/bits/literal.ts';
import type { Base } from '../../engine/bits/word.ts';
import { formatBits, formatWord, range, toBits } from '../../engine/bits/word.ts';
import { attempt } from '../../engine/errors.ts';
import { encodeControls, pathsThrough } from '../../engine/networks/controlWords.ts';
import { settingsOf } from '../../engine/networks/settings.ts';
import type {
  Path,
  Request,
  SwitchPlace,
  SwitchState,
  TopologyStage,
} from '../../engine/networks/topology.ts';
import { hasBroadcast, stateOf, switchesEntered } from '../../engine/networks/topology.ts';
import { listIn, withToggled } from '../../engine/text/commaList.ts';
import { configure, routeSetup, takesControls } from './configure.ts';
import { freeChains } from './facts.ts';
import { faultName, handStatesIn, writeHandStates } from './fields.ts';
import { playedValue, widthHolding } from './playedValue.ts';
import {
  clearRequests,
  connect,
  invertRequests,
  openExample,
  resizeNetwork,
  rewriteBits,
  shuffle,
  swapOutputs,
} from './requestEdits.ts';
import type { NetworkSetup } from './setup.ts';
import { MAX_SEED } from './setup.ts';

/** What a user can do to a setup without typing. Positions are bit positions, from the least significant. */
export type NetworkEdit =
  | { type: 'toggle-switch' | 'set-by-hand' | 'toggle-fault'; stage: number; index: number }
  | { type: 'swap-outputs'; first: number; second: number }
  | { type: 'connect'; source: number; destination: number }
  | { type: 'flip-value-bit' | 'flip-mask-bit'; position: number }
  | { type: 'flip-chain'; id: string }
  | { type: 'invert' | 'clear' | 'another-setting' }
  /** With the next seed, or with the setup's own. */
  | { type: 'shuffle' | 'reshuffle' }
  | { type: 'restore'; fields: Partial<NetworkSetup> }
  | { type: 'resize' | 'resize-mask'; width: number }
  | { type: 'base'; base: Base }
  | { type: 'example'; id: string };

type Changes = Partial<NetworkSetup>;

/** The switches that carry the same two subwords as this one, if all of them exist. */
function switchGroup(
  subword: number,
  { switches, shape }: TopologyStage,
  lanes: number[],
  index: number,
): number[] {
  if (!shape || shape.distance < subword || shape.wiring.includes('baseline')) return [index];
  const bit = lanes.indexOf(switches[index].inputs[0]);
  const entered = switchesEntered({ switches });
  const group = range(subword).map((offset) => entered[lanes[bit - (bit % subword) + offset]]);
  return group.some((member) => switches[member].isWire) ? [index] : group;
}

function toggleSwitch(setup: NetworkSetup, { stage, index }: SwitchPlace): Changes {
  const current = routeSetup(setup);
  const { topology, routing, faults, requests } = current;
  // The switches of a blocked network make another permutation than the user's, which it must not replace.
  if (!routing.routable || !takesControls(current, faults)) return {};
  const pressed = topology.stages[stage]?.switches[index];
  if (!pressed || pressed.isWire) return {};

  const settings = settingsOf(topology, routing.paths as Path[]);
  const swaps = topology.stages.map(({ switches }, at) =>
    Uint8Array.from(switches, (each) => Number(stateOf(each, settings[at]) === 'cross')),
  );
  const lanes = pathsThrough(topology, swaps).map((path) => path[stage]);
  for (const member of switchGroup(setup.subword, topology.stages[stage], lanes, index))
    swaps[stage][member] ^= 1;
  const paths = pathsThrough(topology, swaps);
  const made = requests.map(([source]): Request => [source, paths[source][swaps.length]]);
  return { ...rewriteBits(setup, current, made), switches: encodeControls(swaps) };
}

/** Each press gives a switch its next state. The broadcasts are offered only where a source has several destinations. */
function setByHand(setup: NetworkSetup, { stage, index }: SwitchPlace): Changes {
  const { topology, requests } = configure(setup);
  const states = handStatesIn(setup.hand, topology);
  const cycle: SwitchState[] = [
    'idle',
    'straight',
    'cross',
    ...(hasBroadcast(requests) ? (['upper', 'lower'] as const) : []),
  ];
  if (!states[stage]?.[index]) return {};
  states[stage][index] = cycle[(cycle.indexOf(states[stage][index]) + 1) % cycle.length];
  return { hand: writeHandStates(states) };
}

/** Counts through the free choices as through the digits of a binary number, so the outer stages change most often. */
function anotherSetting(setup: NetworkSetup): Changes {
  const flipped = new Set(listIn(setup.flips));
  const chains = freeChains(routeSetup(setup), setup.flips);
  const next = chains.findIndex((id) => !flipped.has(id));
  const flips = next < 0 ? [] : [chains[next], ...chains.slice(next).filter((id) => flipped.has(id))];
  return { flips: flips.join(','), switches: '' };
}

/** Digits with no prefix would mean something else in the new base, so the value is written again. */
function changeBase(setup: NetworkSetup, base: Base): Changes {
  const rewritten = attempt('value', () => {
    const width = widthHolding(setup, widthOf(setup));
    return formatWord(playedValue(setup, width), width, base);
  });
  return rewritten.ok ? { base, value: rewritten.value } : { base };
}

function formatMask(mask: bigint, width: number): string {
  return formatBits(toBits(mask, width), 32);
}

/** A wider mask repeats the old one, so that there is still a pattern to watch. */
function resizeMask(setup: NetworkSetup, width: number): Changes {
  const read = attempt('mask', () => parseMask(setup.mask, setup.maskWidth));
  const sized = { maskWidth: width, rotate: setup.rotate % width };
  // A mask that did not fit is probably why the user is changing the size.
  if (!read.ok) return sized;
  let mask = read.value;
  for (let filled = setup.maskWidth; filled < width; filled *= 2) mask |= mask << BigInt(filled);
  return { ...sized, mask: formatMask(mask, width) };
}

function widthOf(setup: NetworkSetup): number {
  return setup.mode === 'mask' ? setup.maskWidth : configure(setup).spec.width;
}

/** The fields that an edit changes. Throws if it needs a field that cannot be read. */
export function editNetwork(setup: NetworkSetup, edit: NetworkEdit): Changes {
  switch (edit.type) {
    case 'toggle-switch':
      return toggleSwitch(setup, edit);
    case 'set-by-hand':
      return setByHand(setup, edit);
    case 'toggle-fault':
      return { faults: withToggled(setup.faults, faultName(edit)), pass: 0 };
    case 'flip-chain':
      return { flips: withToggled(setup.flips, edit.id), switches: '' };
    case 'another-setting':
      return anotherSetting(setup);
    case 'swap-outputs':
      return swapOutputs(setup, edit.first, edit.second);
    case 'connect':
      return connect(setup, edit.source, edit.destination);
    case 'clear':
      return clearRequests(setup);
    case 'flip-value-bit': {
      const width = widthOf(setup);
      const flipped = playedValue(setup, width) ^ (1n << BigInt(edit.position));
      return { value: formatWord(flipped, width, setup.base) };
    }
    case 'flip-mask-bit': {
      const flipped = parseMask(setup.mask, setup.maskWidth) ^ (1n << BigInt(edit.position));
      return { mask: formatMask(flipped, setup.maskWidth) };
    }
    case 'invert':
      return invertRequests(setup);
    case 'shuffle':
      return shuffle(setup, (setup.seed % MAX_SEED) + 1);
    case 'reshuffle':
      return shuffle(setup, setup.seed);
    case 'restore':
      return edit.fields;
    case 'resize':
      return resizeNetwork(setup, edit.width);
    case 'resize-mask':
      return resizeMask(setup, edit.width);
    case 'base':
      return changeBase(setup, edit.base);
    case 'example':
      return openExample(setup, edit.id);
  }
}
