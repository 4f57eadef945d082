import type { KernelId, PictureId } from '../../engine/images/options.ts';
import type { IdiomSetup } from './setup.ts';

/** Each kernel's name, and the pictures that show it best. */
export const KERNELS: Record<KernelId, { label: string; picture?: PictureId; second?: PictureId }> = {
  brighten: { label: 'Brighten' },
  blend: { label: 'Blend', second: 'chart' },
  chroma: { label: 'Chroma key', picture: 'balloon', second: 'sunset' },
  median: { label: '3 × 3 median' },
  sad: { label: 'Block SAD', picture: 'chart' },
  transpose: { label: 'Transpose' },
  dct: { label: 'DCT' },
  padding: { label: 'Pixel padding', picture: 'sticker' },
  steganography: { label: 'LSB steganography' },
};

export const IDIOM_TITLES: Record<IdiomSetup['trick'], string> = {
  max: 'MAX-2: max',
  min: 'MAX-2: min',
  abs: 'MAX-2: absolute value',
  'clip-bits': 'MAX-2: clip to n bits',
  'clip-high': 'MAX-2: clip to a maximum',
  'clip-low': 'MAX-2: clip to a minimum',
  'clip-both': 'MAX-2: clip to both, in three',
  'clip-chained': 'MAX-2: clip to both, in four',
  tile: 'MAX-2: transpose a tile',
  constants: 'PLX: multiply by a constant',
  window: 'SPARC: the window of mpackhb',
  counts: 'SPARC: instruction counts',
};
