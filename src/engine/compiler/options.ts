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
export const TARGETS = ['portable', 'bmi2'] as const;
export const MAX_NAME_LENGTH = 64;
export const MAX_TITLE_LENGTH = 200;

export type LanguageId = (typeof LANGUAGE_IDS)[number];
export type WordSize = (typeof WORDS)[number];
export type Target = (typeof TARGETS)[number];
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
export const BMI2_LANGUAGES: readonly LanguageId[] = ['c', 'rust'];
