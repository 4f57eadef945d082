import { max } from 'd3-array';
import { BitloomError } from '../../errors.ts';
import { listed, quoted } from '../../text/phrases.ts';
import { type Order, rankOf } from '../convention.ts';
import { isPermutation, type Mapping, ZERO } from '../mapping.ts';
import type { Notation, WiringReading, WiringRequest } from './types.ts';

/** What a reader says about one of its readings. */
export interface Description {
  id: string;
  notation: Notation;
  label: string;
  /** Follows the word "Read", as in "3 arrows from source to destination". */
  what: string;
  notes?: string[];
}

type Facts = Pick<WiringReading, 'gather'> & Partial<Omit<WiringReading, 'reading'>>;

export function requestsOf(gather: Mapping): WiringRequest[] {
  const requests: WiringRequest[] = [];
  gather.forEach((source, output) => {
    if (source >= 0) requests.push([source, output]);
  });
  return requests;
}

/** The lowest input that moves, so that the examples of two readings can be compared. */
function exampleOf(requests: WiringRequest[], gather: Mapping, inputs: number, origin: number, order: Order) {
  const written = requests.map(([from, to]) => [
    rankOf(from, inputs, order) + origin,
    rankOf(to, gather.length, order) + origin,
  ]);
  const moved = written.filter(([from, to]) => from !== to);
  if (written.length === 0) return gather.includes(ZERO) ? 'no output takes an input' : 'every port is idle';
  const [from, to] = (moved.length > 0 ? moved : written).reduce((low, other) =>
    other[0] < low[0] ? other : low,
  );
  return `input ${from} goes to output ${to}`;
}

/** Completes a reading. Unless `facts` say otherwise, its text counts from bit 0, and no switch affects it. */
export function readingOf(
  { id, notation, label, what, notes = [] }: Description,
  facts: Facts,
): WiringReading {
  const { gather, origin = 0, order = 'lsb', requests = requestsOf(gather) } = facts;
  const inputs = facts.inputs ?? Math.max(0, max(gather) ?? 0) + 1;
  const example = facts.example ?? exampleOf(requests, gather, inputs, origin, order);
  // Ports are drawn from the top, and have no left or right unless the user asks for one.
  const isOfPorts = order === 'lsb' && ['arrows', 'binary', 'cycles', 'pairs', 'formula'].includes(notation);
  const counting = `counted from ${origin}${isOfPorts ? '' : ` at the ${order === 'msb' ? 'left' : 'right'}`}`;
  return {
    usesDirection: false,
    usesOrder: false,
    isSized: true,
    ...facts,
    ...{ id, notation, label, requests, inputs, origin, order, example },
    reading: [`Read ${what}, ${counting}: ${example}.`, ...notes].join(' '),
  };
}

/** The same reading under another name, with more to say. */
export function renamed(
  reading: WiringReading,
  id: string,
  label: string,
  ...notes: string[]
): WiringReading {
  return { ...reading, id, label, reading: [reading.reading, ...notes].join(' ') };
}

export function skippedNotes(lines: readonly string[]): string[] {
  const names = [...new Set(lines.map((line) => quoted(line.trim().replace(/\s+/g, ' '))))];
  return names.length > 0 ? [`Skipped ${listed(names, 2)}.`] : [];
}

export function isWholePermutation({ gather, inputs }: WiringReading): boolean {
  return inputs === gather.length && isPermutation(gather);
}

type Attempt = (() => WiringReading | WiringReading[]) | false | undefined;

/** The readings that hold up. If none does, the mistake is that of the first. */
export function thoseThatHold(...attempts: Attempt[]): WiringReading[] {
  const mistakes: BitloomError[] = [];
  const readings = attempts.flatMap((read) => {
    try {
      return read ? read() : [];
    } catch (error) {
      if (!(error instanceof BitloomError)) throw error;
      mistakes.push(error);
      return [];
    }
  });
  if (readings.length === 0 && mistakes.length > 0) throw mistakes[0];
  return readings;
}
