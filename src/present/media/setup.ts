import { USE_DEFAULT } from '../../engine/text/useDefault.ts';
import { defaultsOf, type PanelOf, type SetupOf } from '../topics/setup.ts';

/** Everything that the Stepper's tab of media machines saves. */

export const QUESTIONS = [
  { asks: 'Vectors in two dimensions', panels: { access: 'Access', cache: 'Cache', bounds: 'Bounds' } },
  { asks: 'Streamed instructions', panels: { stream: 'Stream', race: 'Race' } },
  { asks: 'The Cell SPU, for H.264', panels: { transpose: 'Transpose', pairs: 'Pairs', idct: 'IDCT' } },
  {
    asks: 'The TM3270’s five slots',
    panels: { slots: 'Slots', fraction: 'Fractions', search: 'Search', texture: 'Texture' },
  },
  { asks: 'The same work on every machine', panels: { chart: 'Chart' } },
] as const;

const SWITCH = ['on', 'off'] as const;

export const TABLES = {
  choices: {
    mode: ['rows', 'transposed', 'unaligned'],
    direction: ['load', 'store'],
    scan: ['raster', 'block', 'search', 'program'],
    workload: ['decoder', 'encoder'],
    op: ['s-SAD', 's-SADD', 's-SUB', 's-FDCT', 's-IDCT'],
    side: ['8', '16'],
    pair: ['adds2v', 'ldsi', 'clip', 'asp', 'sfxsh', 'transpose', 'columns', 'threshold'],
    block: ['8', '4'],
    butterfly: SWITCH,
    sfxsh: SWITCH,
    adds2v: SWITCH,
    asp: SWITCH,
    idct: SWITCH,
    kernel: [
      'rotate',
      'fetch',
      'h264',
      'mpeg4',
      'rounding',
      'integer',
      'dct',
      'dequantise',
      'full',
      'coarse',
      'bits',
    ],
    load: ['LD_FRAC8', 'LD_PACKFRAC8'],
    half: SWITCH,
    skip: SWITCH,
    kept: ['64', '48'],
    count: ['instructions', 'cycles'],
  },
  numbers: {
    x: [8, 0, 31],
    y: [3, 0, 15],
    xm: [2, 1, 8],
    stride: [32, -64, 96],
    vl: [8, 1, 8],
    depth: [3, 0, 15],
    blocks: [44, 3, 256],
    latency: [108, 10, 1000],
    across: [1, 0, 4],
    down: [1, 0, 4],
    perRow: [12, 1, 16],
    length: [96, 0, 256],
    section: [16, 1, 64],
    read: [2, 1, 16],
    row: [0, 0, 7],
    fraction: [4, 0, 15],
    matchX: [28, 8, 40],
    matchY: [22, 8, 40],
    quantiser: [96, 5, 127],
    blockX: [8, 0, 30],
    blockY: [23, 0, 30],
  },
  texts: { source: USE_DEFAULT, inputs: USE_DEFAULT, coefficients: USE_DEFAULT, pixels: USE_DEFAULT },
} as const;

export type PanelId = PanelOf<typeof QUESTIONS>;
export type MediaSetup = SetupOf<typeof TABLES, PanelId>;
export const DEFAULT_MEDIA: MediaSetup = defaultsOf(TABLES, 'access');
