import type { CodeMethod, Goal, LanguageId, MethodId, Target } from '../../engine/compiler/options.ts';
import {
  type Direction,
  MAPPING_READING,
  type Order,
  splitMappingSettings,
  withMappingSettings,
} from '../../engine/permutation/convention.ts';

export const VIEWS = ['code', 'candidates', 'methods', 'derivation'] as const;
export const KINDS = ['permutation', 'mapping'] as const;

/** The text to compile, and how to read it. */
export interface CompilerInput {
  /** Links of format 1 may say that the text is a mapping. Otherwise the text decides. */
  kind: (typeof KINDS)[number];
  perm: string;
  direction: Direction;
  order: Order;
  /** Which reading of `perm` is meant; empty for the likeliest. */
  reading: string;
  subword: number;
  /** A mapping need not name every input, so it cannot show its first number or its input's width. */
  first: 0 | 1;
  /** 0 for as far as the largest entry. */
  inputBits: number;
}

/** What belongs to one text. It is cleared when the page writes another. */
export const FOR_NEW_TEXT = { kind: 'permutation', reading: '', first: 0, inputBits: 0 } as const;

type ReadingFields = Pick<CompilerInput, keyof typeof FOR_NEW_TEXT>;

/** The four fields that say how the text is read, as the one that all pages have. */
export function sharedReadingOf(fields: ReadingFields): string {
  return withMappingSettings(fields.kind === 'mapping' ? MAPPING_READING : fields.reading, fields);
}

export function fieldsOfSharedReading(shared: string): ReadingFields {
  const { id, first, inputBits } = splitMappingSettings(shared);
  const isMapping = id === MAPPING_READING;
  return { kind: isMapping ? 'mapping' : 'permutation', reading: isMapping ? '' : id, first, inputBits };
}

export interface CodeChoices {
  language: LanguageId;
  target: Target;
  goal: Goal;
  tables: 'no' | 'yes';
  /** The method whose code is shown. It is the best if this is empty, or names a method that gave no code. */
  candidate: CodeMethod | '';
  /** 0 for the smallest that holds the width. */
  word: number;
  name: string;
  title: string;
}

/** Everything that the Compiler page shows depends on this. Text stays as the user typed it. */
export interface CompilerSetup extends CompilerInput, CodeChoices {
  view: (typeof VIEWS)[number];
  method: MethodId;
  issue: number;
  /** The word that BEX works in, or 0 to let it choose. */
  bexWord: number;
  seed: number;
}

/** What a user can do to the input without typing. */
export type CompilerEdit =
  | { type: 'invert' }
  | { type: 'shuffle' }
  | { type: 'resize'; width: number }
  | { type: 'example'; id: string };
