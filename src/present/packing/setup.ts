import { MAX_PACKETS } from '../../engine/limits.ts';
import { USE_DEFAULT } from '../../engine/text/useDefault.ts';
import { defaultsOf, type PanelOf, type SetupOf } from '../topics/setup.ts';

/** Everything that the page “Narrow values” saves. Text stays as the user typed it. */

export const QUESTIONS = [
  { asks: 'How wide are my values?', panels: { profile: 'Operands', operations: 'Operations' } },
  {
    asks: 'Can operations share an ALU?',
    panels: { gating: 'Gate', boundaries: 'Boundaries', floats: 'Floats', packing: 'Pack' },
  },
  {
    asks: 'Can variables share a register?',
    panels: { sections: 'Bit fields', rewriting: 'Rewrite', allocation: 'Allocate' },
  },
  { asks: 'Can variables share a memory word?', panels: { layout: 'Layout' } },
  { asks: 'What can a packet processor skip?', panels: { timeline: 'Timeline', keys: 'Keys' } },
] as const;

export type PanelId = PanelOf<typeof QUESTIONS>;

export const CHOICES = {
  chart: ['main', 'distribution', 'history', 'totals', 'code', 'graph'],
  isa: ['bsx', 'perm', 'c', 'x86-64', 'aarch64', 'riscv'],
  detect: ['both', 'zeros'],
  loads: ['tagged', 'untagged'],
  addresses: ['free', 'added'],
  replay: ['off', 'always', 'confident'],
  op: ['mov', 'add', 'sub', 'and', 'orr', 'eor'],
  scheme: ['speculative', 'static', 'base'],
  origin: ['text', 'size', 'speed'],
  method: ['hand', 'soa', 'I', 'II', 'III', 'best'],
  cache: ['selective', 'none', 'polluted', 'reuse'],
} as const;

export const NUMBERS = {
  operand: [0, 0, 9999],
  share: [20, 10, 40],
  fraction: [4, 1, 52],
  alus: [1, 1, 8],
  multipliers: [1, 1, 4],
  decode: [8, 1, 16],
  issue: [4, 1, 16],
  commit: [4, 1, 16],
  window: [80, 1, 128],
  lanes: [4, 1, 4],
  apart: [128, 1, 128],
  from: [20, 0, 31],
  to: [8, 0, 31],
  length: [8, 1, 32],
  registers: [2, 0, 9],
  cost: [64, 2, 64],
  skew: [10, 0, 30],
  seed: [1, 1, 20],
  count: [600, 1, MAX_PACKETS],
  lines: [64, 1, 256],
  threads: [4, 1, 8],
  arrival: [32, 0, 200],
  threshold: [2, 0, 16],
  capacity: [8, 1, 64],
  resting: [25, 0, 100],
  interval: [150, 10, 1000],
} as const;

const TEXTS = {
  source: USE_DEFAULT,
  inputs: USE_DEFAULT,
  boundaries: '16, 33',
  floats: USE_DEFAULT,
  target: '0x12345678',
  operandWord: '0x9ABCDEF0',
  arm: USE_DEFAULT,
  armInputs: USE_DEFAULT,
  live: USE_DEFAULT,
  code: USE_DEFAULT,
  codeInputs: '',
  results: '',
  narrow: '',
  statements: USE_DEFAULT,
  widths: USE_DEFAULT,
  merges: '',
  cover: '',
  second: '',
  handler: USE_DEFAULT,
  tables: USE_DEFAULT,
  masks: '',
  packets: '',
};

export const TABLES = { choices: CHOICES, numbers: NUMBERS, texts: TEXTS };
export type PackingSetup = SetupOf<typeof TABLES, PanelId>;
export const DEFAULT_PACKING: PackingSetup = defaultsOf(TABLES, 'profile');

/** In place of the names of the registers that are live at the end. */
export const ALL_LIVE = 'all';

/** For each program's field: what replaces a sample's other texts, once another program is typed over the sample. */
export const WITH_NEW_PROGRAM = {
  source: { inputs: '' },
  arm: { armInputs: '', live: ALL_LIVE },
  code: { codeInputs: '', results: '', narrow: '' },
  statements: { widths: '', second: '' },
  handler: { masks: '' },
};
