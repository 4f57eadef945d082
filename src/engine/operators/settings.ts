import type { Sign } from '../subwords/meaning.ts';
import { USE_DEFAULT } from '../text/useDefault.ts';

export const SIGN_MODES = ['uu', 'us', 'su', 'ss'] as const;

export const MAX_WORDS = 64;

/** All that a unit or a study can be run with. Text stays as the user typed it. */
export interface Settings {
  /** 0 for the unit's default. */
  size: number;
  sign: Sign;
  /** For a unit whose operands each have their own sign: a's, then b's. */
  signs: (typeof SIGN_MODES)[number];
  /** Empty for the unit's first. */
  op: string;
  a: string;
  b: string;
  c: string;
  mask: string;
  /** A pipeline's input, a word to a line. */
  words: string;
  shift: number;
  narrowing: 'wrap' | 'halve';
  /** Gates that are stuck, as in `Ctrl0=1;Ctrl3=0`. */
  forced: string;
  /** The result bit that is traced back, or −1. */
  traced: number;
  /** The operand bit that was last flipped, as in `a12`. What that changed is marked. */
  flipped: string;
  multiplier: number;
  bits: number;
  reach: number;
  to: number;
  start: number;
  first: 'r2' | 'r3';
  pixel: number;
  picture: string;
  area: number;
  block: number;
  x: number;
  y: number;
  search: string;
  tolerance: number;
  seed: number;
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
export const DEFAULT_SETTINGS: Settings = {
  size: 0,
  sign: 'unsigned',
  signs: 'ss',
  op: '',
  a: USE_DEFAULT,
  b: USE_DEFAULT,
  c: USE_DEFAULT,
  mask: USE_DEFAULT,
  words: USE_DEFAULT,
  shift: 2,
  narrowing: 'wrap',
  forced: '',
  traced: -1,
  flipped: '',
  multiplier: 115,
  bits: 8,
  reach: 3,
  to: 0,
  start: 0,
  first: 'r2',
  pixel: 10,
  picture: 'bowl',
  area: 48,
  block: 16,
  x: 27,
  y: 13,
  search: 'diamond',
  tolerance: 1,
  seed: 1,
};

/** Older links have these names. */
const RENAMED_BLOCKS = new Map([
  ['Mend the top bits', 'Correct the top bits'],
  ['Least so far', 'Minimum so far'],
  ['Keep the less', 'Keep the minimum'],
]);

/** A path or a gate's address, with today's names. */
export const withCurrentNames = (address: string) =>
  address.replace(/[^/#]+/g, (name) => RENAMED_BLOCKS.get(name) ?? name);

export function forcesIn(forced: string): Map<string, number> {
  const entries = forced.split(';').filter(Boolean);
  return new Map(entries.map((entry) => [withCurrentNames(entry.slice(0, -2)), Number(entry.at(-1))]));
}
