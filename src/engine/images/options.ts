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
export type KernelId = (typeof KERNEL_IDS)[number];
export type MachineId = (typeof MACHINE_IDS)[number];
export type PictureId = (typeof PICTURE_IDS)[number];

export interface KernelSetup {
  kernel: KernelId;
  machine: MachineId;
  picture: PictureId;
  second: PictureId;
  brightness: number;
  /** Six hex digits. */
  key: string;
  tolerance: number;
  /** The share of pixels that are noise, in percent. */
  noise: number;
  /** Painted noise: x and y of each speck, with commas. */
  specks: string;
  dx: number;
  dy: number;
  message: string;
}
