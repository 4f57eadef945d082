import type { Direction, Order } from '../convention.ts';
import type { Lexeme } from './lexemes.ts';

export interface WiringOptions {
  /** Whether a bare list names sources (`gather`, the default) or destinations (`scatter`). */
  direction?: Direction;
  /** Whether positions count from the right (`lsb`, the default) or the left (`msb`). */
  order?: Order;
  /** The number of ports. */
  width?: number;
  /** For a bare list that is not a permutation: the number of the first input. */
  first?: 0 | 1;
  /** For a bare list that is not a permutation: the input's width. */
  inputBits?: number;
}

export type WiringRequest = [from: number, to: number];

export type Notation =
  'list' | 'mapping' | 'letters' | 'cycles' | 'arrows' | 'binary' | 'pairs' | 'table' | 'formula' | 'code';

/** One way to read a text. Positions count from 0 at the least significant end. */
export interface WiringReading {
  /** Tells this reading from the others of the same text. Links hold it, so it never changes. */
  id: string;
  /** In the order of the text, where that has one. */
  requests: WiringRequest[];
  /** The source of each output: −1 for a zero, and −2 for an output that nothing asks for. */
  gather: number[];
  /** The number of input positions. */
  inputs: number;
  /** How the text was understood, in words, with one example bit. */
  reading: string;
  /** A few words that name this reading in a list of readings. */
  label: string;
  /** The example bit alone. */
  example: string;
  notation: Notation;
  /** The number that the text gives its first position. */
  origin: 0 | 1;
  /** The end that the text counts from. */
  order: Order;
  /** For letters: the name of each input bit, bit 0 first. */
  names?: string[];
  usesDirection: boolean;
  usesOrder: boolean;
  /** False if the text would mean as much on more ports. */
  isSized: boolean;
}

export interface WiringReadings extends WiringReading {
  /** Empty unless the text has another fair reading. */
  others: WiringReading[];
}

/** The text, prepared once for all readers. Every form of it keeps the user's offsets. */
export interface Context extends WiringOptions {
  text: string;
  /** In plain characters, without comments and LaTeX markup. */
  content: string;
  lexemes: Lexeme[];
  direction: Direction;
  order: Order;
  maxBits: number;
  /** What the text says about its ports, as in `N = 8` or `ports 1 to 8:`. */
  stated: { size?: number; origin?: 0 | 1 };
  /** How many bits the text's ranges and replications have stood for so far. */
  expanded: { bits: number };
  /** The content and its lexemes without those statements. */
  body: { content: string; lexemes: Lexeme[] };
}

/** Gives nothing for another notation, throws for a mistake in its own, and puts the likeliest reading first. */
export type Reader = (context: Context) => WiringReading[] | undefined;
