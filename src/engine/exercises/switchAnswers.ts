import { attempt, BitloomError, placeIn } from '../errors.ts';
import type { SwitchPlace, SwitchState } from '../networks/topology.ts';
import { counted, quoted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';

/** Answers that set some switches or name some, whether typed or clicked. */

export interface StatesForm {
  /** For each stage, the switches that can be set, in the order in which they are typed. */
  stages: number[][];
  hasBroadcast: boolean;
}

const SYMBOLS: Record<SwitchState, string> = { idle: '?', straight: '0', cross: '1', upper: 'u', lower: 'l' };
const STATES = Object.keys(SYMBOLS) as SwitchState[];

const statesOffered = ({ hasBroadcast }: StatesForm) => STATES.slice(0, hasBroadcast ? 5 : 3);
const stateOf = (symbol = '?') => STATES.find((state) => SYMBOLS[state] === symbol.toLowerCase());
const symbolsIn = (answer: string) => [...toPlainText(answer).matchAll(/[^\s,|_·]/g)];

/** By stage and switch. Whatever has not been typed yet, or cannot be read, is not set. */
export function statesSoFar(answer: string, { stages }: StatesForm): SwitchState[][] {
  const symbols = symbolsIn(answer).values();
  return stages.map((switches) => {
    const states = new Array<SwitchState>(Math.max(-1, ...switches) + 1).fill('idle');
    for (const index of switches) states[index] = stateOf(symbols.next().value?.[0]) ?? 'idle';
    return states;
  });
}

export function readStates(answer: string, form: StatesForm): SwitchState[][] {
  const [symbols, offered] = [symbolsIn(answer), statesOffered(form)];
  const stray = symbols.find(([symbol]) => !offered.includes(stateOf(symbol) as SwitchState));
  if (stray) {
    const choices = offered.map((state) => SYMBOLS[state]).join(' ');
    throw new BitloomError(
      `${quoted(stray[0])} is not a setting. Use these: ${choices}`,
      placeIn(answer, stray.index, 1),
    );
  }
  const needed = form.stages.flat().length;
  if (symbols.length === needed) return statesSoFar(answer, form);
  throw new BitloomError(
    `The network has ${counted(needed, 'switch', 'switches')}, and this sets ${symbols.length}. Write ? for one that is not used.`,
  );
}

export function writeStates(states: SwitchState[][], { stages }: StatesForm): string {
  return stages
    .map((switches, stage) => switches.map((index) => SYMBOLS[states[stage][index]]).join(''))
    .join(' ');
}

export function withNextState(answer: string, { stage, index }: SwitchPlace, form: StatesForm): string {
  const [states, offered] = [statesSoFar(answer, form), statesOffered(form)];
  states[stage][index] = offered[offered.indexOf(states[stage][index]) + 1] ?? 'straight';
  return writeStates(states, form);
}

export interface PlacesForm {
  stages: number;
  switches: number;
}

const NO_PLACES = 'none';

/** Reads `2.0, 3.1`, `stage 2, switch 0` or `none`. */
export function readPlaces(answer: string, { stages, switches }: PlacesForm): SwitchPlace[] {
  if (answer.trim().toLowerCase() === NO_PLACES) return [];
  const numbers = (toPlainText(answer).match(/\d+/g) ?? []).map(Number);
  if (numbers.length === 0 || numbers.length % 2 === 1)
    throw new BitloomError(
      `Name each switch by its stage and its number, like “2.0, 3.1”, or write “${NO_PLACES}”.`,
    );
  return numbers.flatMap((stage, at) => {
    if (at % 2 === 1) return [];
    if (stage < 1 || stage > stages) throw new BitloomError(`The stages run from 1 to ${stages}.`);
    if (numbers[at + 1] >= switches)
      throw new BitloomError(`A stage’s switches run from 0 to ${switches - 1}.`);
    return { stage: stage - 1, index: numbers[at + 1] };
  });
}

export const placesSoFar = (answer: string, form: PlacesForm) =>
  attempt('answer', () => readPlaces(answer, form)).value ?? [];

export const isSamePlace = (one: SwitchPlace, other: SwitchPlace) =>
  one.stage === other.stage && one.index === other.index;

export function writePlaces(places: SwitchPlace[]): string {
  const sorted = places.toSorted((one, other) => one.stage - other.stage || one.index - other.index);
  return [...new Set(sorted.map(({ stage, index }) => `${stage + 1}.${index}`))].join(', ') || NO_PLACES;
}

export function withPlaceToggled(answer: string, place: SwitchPlace, form: PlacesForm): string {
  const places = placesSoFar(answer, form);
  const others = places.filter((other) => !isSamePlace(other, place));
  return writePlaces(others.length < places.length ? others : [...places, place]);
}
