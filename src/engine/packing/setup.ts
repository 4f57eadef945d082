import { USUAL } from '../sheets/fields.ts';

/** Everything that the Packing page saves. Text stays as the user typed it, and each question keeps its own. */

export const QUESTIONS = [
  { asks: 'How wide are my values?', panels: { profile: 'Operands', operations: 'Operations' } },
  {
    asks: 'Can operations share an ALU?',
    panels: { gating: 'Gate', boundaries: 'Search', floats: 'Floats', packing: 'Pack' },
  },
  {
    asks: 'Can variables share a register?',
    panels: { sections: 'Sections', rewriting: 'Rewrite', allocation: 'Allocate' },
  },
  { asks: 'Can they share a memory word?', panels: { layout: 'Layout' } },
  { asks: 'What can a stream skip?', panels: { timeline: 'Timeline', keys: 'Keys' } },
] as const;

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
export type PanelId = KeysOf<(typeof QUESTIONS)[number]['panels']>;
export const PANEL_IDS = QUESTIONS.flatMap(({ panels }) => Object.keys(panels) as PanelId[]);
export const questionOf = (panel: PanelId) => QUESTIONS.find(({ panels }) => panel in panels) ?? QUESTIONS[0];

export const MAX_PROGRAM_LENGTH = 20_000;
export const MAX_LINE_LENGTH = 2000;
export const MOST_TRACED_STEPS = 2_000_000;

/** The first of each is the default. */
export const CHOICES = {
  isa: ['bsx', 'perm'],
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

/** The default, the least and the most. */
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
  count: [600, 1, 2000],
  lines: [64, 1, 256],
  threads: [4, 1, 8],
  arrival: [32, 0, 200],
  threshold: [2, 0, 16],
  capacity: [8, 1, 64],
  resting: [25, 0, 100],
  interval: [150, 10, 1000],
} as const;

export const TEXTS = {
  source: USUAL,
  inputs: USUAL,
  boundaries: '16, 33',
  floats: USUAL,
  target: '0x12345678',
  operandWord: '0x9ABCDEF0',
  arm: USUAL,
  armInputs: USUAL,
  live: USUAL,
  code: USUAL,
  codeInputs: '',
  results: '',
  narrow: '',
  statements: USUAL,
  widths: USUAL,
  merges: '',
  cover: '',
  second: '',
  handler: USUAL,
  tables: USUAL,
  masks: '',
  packets: '',
};

export type PackingSetup = { panel: PanelId } & {
  [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number];
} & Record<keyof typeof NUMBERS, number> &
  typeof TEXTS;

const firstOfEach = (table: Record<string, readonly unknown[]>) =>
  Object.fromEntries(Object.entries(table).map(([name, [first]]) => [name, first]));

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
export const DEFAULT_PACKING = {
  panel: 'profile',
  ...firstOfEach(CHOICES),
  ...firstOfEach(NUMBERS),
  ...TEXTS,
} as PackingSetup;
