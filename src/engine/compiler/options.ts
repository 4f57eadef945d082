export const LANGUAGE_IDS = ['c', 'rust', 'typescript', 'python', 'verilog'] as const;
export const METHOD_IDS = [
  'bfly',
  'cross',
  'cross-paper',
  'omflip',
  'grp',
  'pperm',
  'swperm',
  'table',
  'shifts',
  'bex',
] as const;
export const WORDS = [8, 16, 32, 64] as const;
export const TARGETS = ['portable', 'bmi2', 'avx2', 'avx512', 'neon', 'riscv'] as const;
export const GOALS = ['operations', 'latency', 'throughput'] as const;
export const MAX_NAME_LENGTH = 64;
export const MAX_TITLE_LENGTH = 200;

export type LanguageId = (typeof LANGUAGE_IDS)[number];
export type WordSize = (typeof WORDS)[number];
export type Target = (typeof TARGETS)[number];
export type Goal = (typeof GOALS)[number];
export type MethodId = (typeof METHOD_IDS)[number];

export const METHOD_NAMES: Record<MethodId, string> = {
  bfly: 'BFLY and IBFLY',
  cross: 'Shortest CROSS',
  'cross-paper': 'CROSS as published',
  omflip: 'OMFLIP',
  grp: 'GRP',
  pperm: 'PPERM',
  swperm: 'SWPERM and SIEVE',
  table: 'Table look-up',
  shifts: 'Shifts and masks',
  bex: 'BEX and BEX-ROT',
};

export const LANGUAGE_NAMES: Record<LanguageId, string> = {
  c: 'C',
  rust: 'Rust',
  typescript: 'TypeScript',
  python: 'Python',
  verilog: 'Verilog',
};

/** The languages that can name a processor's own instructions. */
export const NATIVE_LANGUAGES: readonly LanguageId[] = ['c', 'rust'];

export const TARGET_NAMES: Record<Target, string> = {
  portable: 'Portable',
  bmi2: 'BMI2',
  avx2: 'AVX2',
  avx512: 'AVX-512',
  neon: 'AArch64 with NEON',
  riscv: 'RISC-V',
};

/** The ways to write source code. The search keeps the best code of each. Links hold these ids. */
export const CODE_METHODS = {
  masks: 'shifts and masks',
  layers: 'layers of rotations',
  'index-bits': 'swaps of index bits',
  benes: 'a Beneš network of delta swaps',
  multiplies: 'multiplies and shifts',
  sorting: 'sorting with pext and pdep',
  deposits: 'pext, pdep and multiplies',
  'word-pairs': 'each pair of words in turn',
  'word-swaps': 'permuting each word, and swapping bits between words',
  shuffles: 'shuffles and masks',
  'shuffled-swaps': 'a shuffle and delta swaps',
  'within-bytes': 'moves within bytes, and shuffles',
  positions: 'a shuffle for each bit position',
  gather: 'a gather of bits into a mask',
  planes: 'a register for each byte position',
  transposes: 'transposes with GFNI',
  packed: 'several words in one register',
  tables: 'byte tables',
} as const;
export type CodeMethod = keyof typeof CODE_METHODS;
