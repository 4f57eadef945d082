import type { Direction, Order } from './convention.ts';
import type { WiringReading, WiringReadings } from './wiring/types.ts';

export type ReadingChoice = Pick<WiringReading, 'id' | 'label' | 'example'>;

/** How a typed wiring was read, for the field that holds it. */
export interface Reading {
  reading: string;
  /** Whether each of the two switches has any effect on this text. */
  usesDirection: boolean;
  usesOrder?: boolean;
  /** Present if the text has several fair readings. */
  choices?: { chosen: string; all: ReadingChoice[] };
  /** A known table that was typed in, but is being read in another convention than its own. */
  misreading?: { sentence: string; fix: { direction: Direction; order: Order } };
}

export function readingFacts(wiring: WiringReadings): Reading {
  const { id, reading, usesDirection, usesOrder, others } = wiring;
  if (others.length === 0) return { reading, usesDirection, usesOrder };
  // A fixed order keeps each choice in its place when the user picks another.
  const all = [wiring, ...others]
    .map(({ id, label, example }) => ({ id, label, example }))
    .sort((one, other) => (one.id < other.id ? -1 : 1));
  return { reading, usesDirection, usesOrder, choices: { chosen: id, all } };
}
