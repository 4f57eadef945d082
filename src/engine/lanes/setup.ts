import type { Job, Overflow, Sign } from './meaning.ts';

/** Everything that the Lanes page saves. Text stays as the user typed it. */

export const VIEWS = ['word', 'pictures', 'triangle', 'tricks'] as const;
export const WAYS = ['up', 'odd', 'down', 'gt', 'eq', 'low', 'high', 'left', 'right'] as const;
export const ROWS = ['a', 'b', 'result'] as const;
export const KERNEL_IDS = [
  'brighten',
  'blend',
  'chroma',
  'median',
  'sad',
  'transpose',
  'dct',
  'padding',
  'steganography',
] as const;
export const MACHINE_IDS = ['x86', 'plx', 'plx-32', 'plx-128', 'oh', 'max2'] as const;
export const PICTURE_IDS = ['sunset', 'balloon', 'sticker', 'chart', 'own'] as const;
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
export const TRICK_IDS = [...IDIOM_IDS, 'tile', 'constants', 'window', 'counts'] as const;
export const CONSTANT_IDS = ['c1', 'c2', 'c3', 'c4'] as const;
export const BLOCK_SIZES = [4, 8, 16, 32, 64, 256] as const;

export const MAX_WORD_BITS = 64;
export const MAX_FIELD_LENGTH = 200;
export const MAX_SPECKS_LENGTH = 40_000;
export const MOST_OFFSET = 8;
/** The clip volume is this far from the middle on each side, and a vertex may go twice as far. */
export const CLIP_W = 100;

export type RowName = (typeof ROWS)[number];
export type KernelId = (typeof KERNEL_IDS)[number];
export type MachineId = (typeof MACHINE_IDS)[number];
export type PictureId = (typeof PICTURE_IDS)[number];

export interface WordSetup {
  /** The lanes' widths from the left, as in `5-6-5`. */
  lanes: string;
  a: string;
  b: string;
  job: Job;
  way: (typeof WAYS)[number];
  sign: Sign;
  overflow: Overflow;
  amount: number;
  /** For each result lane from the left, the number of the lane that it copies. Empty for a reversal. */
  pattern: string;
  /** The bits, with commas, that let in a carry from the lane on their right. */
  open: string;
  /** The word that is shown as bytes in memory. */
  stored: RowName;
}

export interface KernelSetup {
  kernel: KernelId;
  machine: MachineId;
  picture: PictureId;
  second: PictureId;
  brightness: number;
  /** Six hex digits. */
  key: string;
  tolerance: number;
  /** The share of pixels that are spoilt, in percent. */
  noise: number;
  /** Painted noise: x and y of each speck, with commas. */
  specks: string;
  dx: number;
  dy: number;
  message: string;
}

/** The pixel whose instructions are stepped. */
export interface PixelSetup {
  /** `x,y`, or empty until one is picked. */
  pixel: string;
  channel: number;
  /** Which of the kernel's programs, where it has several. */
  program: number;
}

export interface TrickSetup {
  trick: (typeof TRICK_IDS)[number];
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

export interface LanesSetup extends WordSetup, KernelSetup, PixelSetup, TrickSetup {
  view: (typeof VIEWS)[number];
  /** x, y and z of each of three vertices, with commas. */
  triangle: string;
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
export const DEFAULT_LANES: LanesSetup = {
  view: 'word',
  lanes: '8-8-8-8',
  a: '0x28C80F5A',
  b: '0x0A640121',
  job: 'add',
  way: 'up',
  sign: 'unsigned',
  overflow: 'wrap',
  amount: 2,
  pattern: '',
  open: '',
  stored: 'a',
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

export function numbersIn(list: string): number[] {
  return list.split(',').filter(Boolean).map(Number);
}
