import { MAX_COMPILED_BITS } from '../limits.ts';
import { type Gather, invert, mirror } from './permutation.ts';

export const DIRECTIONS = ['gather', 'scatter'] as const;
export const ORDERS = ['lsb', 'msb'] as const;

/** `gather`: entry `i` is the input that output `i` takes. `scatter`: it is the output that input `i` goes to. */
export type Direction = (typeof DIRECTIONS)[number];
/** `lsb` counts positions from the right, `msb` from the left. */
export type Order = (typeof ORDERS)[number];

/** How somebody writes a permutation down. */
export interface Convention {
  direction: Direction;
  order: Order;
  /** The number of the first position. */
  origin: 0 | 1;
}

export function entriesToGather(entries: readonly number[], convention: Convention): number[] {
  const fromZero = entries.map((entry) => entry - convention.origin);
  const sources = convention.direction === 'scatter' ? invert(fromZero) : fromZero;
  return convention.order === 'msb' ? mirror(sources) : sources;
}

export function gatherToEntries(gather: Gather, convention: Convention): number[] {
  const sources = convention.order === 'msb' ? mirror(gather) : gather;
  const fromZero = convention.direction === 'scatter' ? invert(sources) : sources;
  return fromZero.map((entry) => entry + convention.origin);
}

/** How many of the writer's positions come before bit `position`. */
export function rankOf(position: number, count: number, order: Order): number {
  return order === 'msb' ? count - 1 - position : position;
}

/** Text from format 1 is read as it was then: arrows and cycles, too, follow the choice of gather or scatter. */
export const FORMAT_1_READING = 'format-1';
export const MAX_READING_ID_LENGTH = 40;
/** The text is read by `parseMapping`, even if it is also a permutation. */
export const MAPPING_READING = 'as-mapping';

/** A bare mapping does not show its first number or its input's width. `inputBits` is 0 to fit the entries. */
export interface MappingSettings {
  first: 0 | 1;
  inputBits: number;
}

/** A reading's id can carry those two to a page that has no fields for them, as in `mapping@1,64`. */
export function withMappingSettings(id: string, { first, inputBits }: MappingSettings): string {
  return first === 0 && inputBits === 0 ? id : `${id}@${first},${inputBits}`;
}

export function splitMappingSettings(reading: string): MappingSettings & { id: string } {
  const [, id = reading, first, inputBits = '0'] = /^(.*)@([01]),(\d{1,3})$/.exec(reading) ?? [];
  return { id, first: first === '1' ? 1 : 0, inputBits: Math.min(Number(inputBits), MAX_COMPILED_BITS) };
}
