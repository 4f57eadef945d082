import { assemblingIn, type Isa } from '../assembler/isa.ts';
import type { ListingOptions } from '../assembler/listing/assembleListing.ts';
import { ISAS, type IsaEntry, withId } from '../dialects/catalogue.ts';
import type { Program } from '../machine/program.ts';
import type { Work } from '../turns.ts';

/** All that a program may be written in: C, or the assembly language of an instruction set. */

export interface ProgramOptions extends ListingOptions {
  /** For C: the types of free variables, by name. */
  types?: Record<string, string>;
}

export interface Compiled {
  id: string;
  name: string;
  compiling: (source: string, options: ProgramOptions) => Work<Program>;
}

export type Language = Isa | Compiled;

export const isCompiled = (language: Language): language is Compiled => 'compiling' in language;

export function programIn(language: Language, source: string, options: ProgramOptions = {}): Work<Program> {
  return isCompiled(language) ? language.compiling(source, options) : assemblingIn(language, source, options);
}

export const LANGUAGES: readonly (Omit<IsaEntry, 'load'> & { load: () => Promise<Language> })[] = [
  { id: 'c', name: 'C', isCurrent: true, load: async () => (await import('../c/language.ts')).C },
  ...ISAS,
];

const loaded = new Map<string, Language>();

export async function loadLanguage(id: string): Promise<Language> {
  const language = await withId(LANGUAGES, id).load();
  loaded.set(id, language);
  return language;
}

/** For work that cannot wait. Its job calls `loadLanguage` first. */
export const loadedLanguage = (id: string) => loaded.get(id);
