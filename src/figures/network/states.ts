import type { Subnetwork, Switch, SwitchState } from '../../engine/networks/topology.ts';
import { NONE, stateOf } from '../../engine/networks/topology.ts';
import type { Diagram, Message, StageSection } from './data.ts';

/** What the picture, its tables and its sentences all ask of a diagram. */

export type ShownState = SwitchState | 'unset' | 'blocked' | 'wire';

export const AFTER_EVERY_STEP = Number.MAX_SAFE_INTEGER;

export const isTwoByTwo = ({ inputs, outputs }: Switch) => inputs.length === 2 && outputs.length === 2;

/** Each switch of a stage as it stands at step `settled`. A larger switch has no state that one word names. */
export function shownStates(stage: StageSection, settled = AFTER_EVERY_STEP): ShownState[] {
  const states = stage.switches.map((each, index): ShownState => {
    if (each.isWire) return 'wire';
    if (stage.setAt[index] > settled) return 'unset';
    return isTwoByTwo(each) ? stateOf(each, stage.setting) : 'idle';
  });
  for (const index of stage.blocked ?? []) if (states[index] !== 'unset') states[index] = 'blocked';
  return states;
}

export const statesOfSwaps = (swaps: Uint8Array) =>
  Array.from(swaps, (swap): ShownState => (swap ? 'cross' : 'straight'));

export function isThere({ lasts }: Message, settled: number): boolean {
  return !lasts || (lasts[0] <= settled && settled < lasts[1]);
}

/** The last boundary that a message reaches from its source. */
export function reachOf({ track }: Message): number {
  const gap = track.indexOf(NONE);
  return (gap < 0 ? track.length : gap) - 1;
}

/** Only stages that pair lanes in a regular way can be drawn in place. */
export function hasRegisterDrawing({ sections, isBuilding }: Diagram): boolean {
  return !isBuilding && sections.every((section) => section.type !== 'stage' || section.shape);
}

/** In omega-flip, the switches of the two halves alternate, so no box can be drawn round a half. */
export function isInOnePiece({ switches }: Subnetwork): boolean {
  return switches.every((own) => own.length === 0 || own[own.length - 1] - own[0] === own.length - 1);
}

export function switchName({ number, role }: StageSection, index: number): string {
  return role ? `${role.letter}${index}` : `switch ${index} of stage ${number}`;
}
