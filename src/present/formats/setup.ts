import type { LanguageId } from '../../engine/compiler/options.ts';
import type { Fill, Reading, SCHEMES } from '../../engine/formats/options.ts';
import type { Abi, ByteOrder, Numbering } from '../../engine/subwords/format.ts';
import type { Sign } from '../../engine/subwords/meaning.ts';
import { USE_DEFAULT } from '../../engine/text/useDefault.ts';

export const VIEWS = ['layout', 'pack', 'unpack', 'convert', 'arrays', 'choose', 'code'] as const;
export const MAX_ARRAY_COUNT = 1_000_000_000;
export const MAX_VALUE_BITS = 32;

export interface FormatsSetup {
  view: (typeof VIEWS)[number];
  format: string;
  /** Which of the text's structs is read. The last is, unless this names one. */
  struct: string;
  abi: Abi;
  /** `auto` is the notation's own. */
  byteOrder: ByteOrder | 'auto';
  numbering: Numbering | 'auto';
  values: string;
  /** What to unpack. While it is empty, the packed values are. */
  bytes: string;
  readAs: Reading | 'auto';
  start: number;
  target: string;
  fill: Fill;
  scheme: (typeof SCHEMES)[number] | 'int4';
  count: number;
  valueBits: number;
  wordBits: number;
  sign: Sign;
  /** The array's first values. Examples take the place of any that are left out. */
  items: string;
  ranges: string;
  bias: number;
  guard: number;
  language: LanguageId;
  codeFor: 'fields' | 'conversion';
}

/** Links leave these values out, so they are part of the saved format: changing one needs a migration. */
export const DEFAULT_FORMATS: FormatsSetup = {
  view: 'layout',
  format: 'r:5 g:6 b:5',
  struct: '',
  abi: 'sysv',
  byteOrder: 'auto',
  numbering: 'auto',
  values: 'r = 29\ng = 38\nb = 6',
  bytes: '',
  readAs: 'auto',
  start: 0,
  target: 'r:8 g:8 b:8 a:8',
  fill: 'repeat',
  scheme: 'dense',
  count: 14,
  valueBits: 11,
  wordBits: 32,
  sign: 'unsigned',
  items: '',
  ranges: USE_DEFAULT,
  bias: 0,
  guard: 0,
  language: 'c',
  codeFor: 'fields',
};

export const ABI_NAMES: Record<Abi, string> = { sysv: 'System V', msvc: 'Microsoft' };
export const SCHEME_NAMES: Record<FormatsSetup['scheme'], string> = {
  dense: 'Across words',
  padded: 'Padded',
  planes: 'Bit planes',
  int4: 'Unpack int4 by SWAR',
};
