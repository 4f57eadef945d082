import { EACH_WORD } from '../../engine/entries.ts';
import { BitloomError, placeIn } from '../../engine/errors.ts';
import type { SwitchPlace, SwitchState, Topology } from '../../engine/networks/topology.ts';
import { listIn } from '../../engine/text/commaList.ts';
import { quoted } from '../../engine/text/phrases.ts';

/** The short texts in which a setup holds what was clicked. Parts that do not fit the network are passed over. */

const HAND_SYMBOLS: Record<SwitchState, string> = {
  idle: '.',
  straight: '0',
  cross: '1',
  upper: 'U',
  lower: 'L',
};
const HAND_STATES = Object.keys(HAND_SYMBOLS) as SwitchState[];

export const faultName = ({ stage, index }: SwitchPlace) => `${stage + 1}.${index}`;

export function faultsIn(text: string, { stages }: Topology): SwitchPlace[] {
  return [...new Set(listIn(text))].flatMap((name) => {
    const [number, index] = name.split('.').map(Number);
    const found = stages[number - 1]?.switches[index];
    return found && !found.isWire ? [{ stage: number - 1, index }] : [];
  });
}

export function handStatesIn(text: string, { stages }: Topology): SwitchState[][] {
  const words = text.split(',');
  const stateOf = (symbol?: string) => HAND_STATES.find((state) => HAND_SYMBOLS[state] === symbol) ?? 'idle';
  return stages.map(({ switches }, stage) =>
    switches.map(({ isWire }, index) => (isWire ? 'idle' : stateOf(words[stage]?.[index]))),
  );
}

export function writeHandStates(states: SwitchState[][]): string {
  const text = states.map((stage) => stage.map((state) => HAND_SYMBOLS[state]).join('')).join(',');
  return /[^.,]/.test(text) ? text : '';
}

/** Reads middle switches as a user types them, such as `M0, M1, M0` or `0 1 0`. */
export function middlesIn(text: string, count: number): number[] {
  return [...text.matchAll(EACH_WORD)].map(({ 0: word, index }) => {
    const middle = /^m?\d+$/i.test(word) ? Number(word.replace(/m/i, '')) : Infinity;
    if (middle < count) return middle;
    const message = `${quoted(word)} is not a middle switch. They run from M0 to M${count - 1}.`;
    throw new BitloomError(message, placeIn(text, index, word.length));
  });
}
