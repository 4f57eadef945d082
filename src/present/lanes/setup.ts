import { formatWord, ones } from '../../engine/bits/word.ts';
import type { KernelSetup } from '../../engine/images/options.ts';
import type { RowName } from '../../engine/lanes/options.ts';
import { EXAMPLE_WORDS, type TaskSetup } from '../../engine/lanes/options.ts';
import { gatesOf, type LanedWord, lanesAsText } from '../../engine/subwords/lanes.ts';
import { numbersIn } from '../../engine/text/phrases.ts';

/** Everything that the Lanes page saves. Text stays as the user typed it. */

export const VIEWS = ['word', 'pictures', 'triangle', 'tricks'] as const;
export const WORKINGS = ['lanes', 'formula'] as const;
const IDIOM_IDS = [
  'max',
  'min',
  'abs',
  'clip-bits',
  'clip-high',
  'clip-low',
  'clip-both',
  'clip-chained',
] as const;
export const IDIOM_STUDY_IDS = [...IDIOM_IDS, 'tile', 'constants', 'window', 'counts'] as const;
export const CONSTANT_IDS = ['c1', 'c2', 'c3', 'c4'] as const;
export const BLOCK_SIZES = [4, 8, 16, 32, 64, 256] as const;
export const MAX_FIELD_LENGTH = 200;
/** Enough for the widest word in binary, or for a number for each of its bits. */
export const MAX_WORD_LENGTH = 1000;
export const MAX_SPECKS_LENGTH = 40_000;
export const MAX_OFFSET = 8;

export interface WordSetup extends TaskSetup {
  /** The word that is shown as bytes in memory. */
  stored: RowName;
  /** Whether the steps go through the lanes, or through the lines of the SWAR formula. */
  working: (typeof WORKINGS)[number];
}

/** The pixel whose instructions are stepped. */
export interface PixelSetup {
  /** `x,y`, or empty until one is picked. */
  pixel: string;
  channel: number;
  /** Which of the kernel's programs, where it has several. */
  program: number;
}

export interface IdiomSetup {
  trick: (typeof IDIOM_STUDY_IDS)[number];
  listing: 'corrected' | 'printed';
  /** Four signed halfwords, from the left. */
  values: string;
  other: number;
  low: number;
  high: number;
  bits: number;
  issue: number;
  constant: (typeof CONSTANT_IDS)[number];
  shift: number;
  size: number;
}

export interface LanesSetup extends WordSetup, KernelSetup, PixelSetup, IdiomSetup {
  view: (typeof VIEWS)[number];
  /** x, y and z of each of three vertices, with commas. */
  triangle: string;
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
export const DEFAULT_LANES: LanesSetup = {
  view: 'word',
  lanes: '8-8-8-8',
  ...EXAMPLE_WORDS,
  job: 'add',
  way: 'up',
  sign: 'unsigned',
  overflow: 'wrap',
  amount: 2,
  pattern: '',
  open: '',
  stored: 'a',
  working: 'lanes',
  kernel: 'brighten',
  machine: 'x86',
  picture: 'sunset',
  second: 'chart',
  brightness: 70,
  key: '22B14C',
  tolerance: 24,
  noise: 8,
  specks: '',
  dx: 0,
  dy: 0,
  message: 'Meet me at the butterfly.',
  pixel: '',
  channel: 0,
  program: 0,
  trick: 'clip-high',
  listing: 'corrected',
  values: '28000,9000,-6000,-25000',
  other: 12000,
  low: -18000,
  high: 16000,
  bits: 14,
  issue: 2,
  constant: 'c1',
  shift: 4,
  size: 8,
  triangle: '-60,-50,0,150,10,40,0,70,-30',
};

/** The changes that give a word new lanes. Its bits stay, as far as it still reaches. */
export function withLanes(setup: WordSetup, words: bigint[], laned: LanedWord): Partial<WordSetup> {
  const { width, lanes } = laned;
  const [a, b] = words.map((word) => formatWord(word & ones(width), width, 'hex'));
  const open = numbersIn(setup.open).filter((bit) => gatesOf(lanes).includes(bit));
  return { ...lanesAsText(laned), a, b, open: open.join(','), pattern: '' };
}
