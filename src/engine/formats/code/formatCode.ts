import { LANGUAGE_IDS, type LanguageId } from '../../compiler/options.ts';
import { checkArgument, checkChoice, checkString, isRecord } from '../../errors.ts';
import type { Format } from '../../subwords/format.ts';
import { isFormat } from '../schema.ts';
import { C } from './c.ts';
import { type FormatLanguage, planOf } from './plan.ts';
import { PYTHON } from './python.ts';
import { RUST } from './rust.ts';
import { TYPESCRIPT } from './typescript.ts';
import { VERILOG } from './verilog.ts';

const LANGUAGES: Record<LanguageId, FormatLanguage> = {
  c: C,
  rust: RUST,
  typescript: TYPESCRIPT,
  python: PYTHON,
  verilog: VERILOG,
};

export interface FormatCodeOptions {
  language: LanguageId;
  /** What the code calls the format: its own name unless given, or else `packed`. It is made a valid identifier. */
  name?: string;
}

export interface FormatCode {
  code: string;
  fileName: string;
}

/** Code that gets, sets, packs and unpacks the fields of a format, and reads and writes its bytes. */
export function formatCode(format: Format, options: FormatCodeOptions): FormatCode {
  checkArgument('format', format, isFormat(format), 'a result of parseFormat');
  checkArgument('options', options, isRecord(options), 'an object that names a language');
  const { language, name } = options;
  checkChoice('language', language, LANGUAGE_IDS);
  if (name !== undefined) checkString('options.name', name);
  const plan = planOf(format, language, name);
  const { print, extension } = LANGUAGES[language];
  // The suffix keeps a name such as `struct` or `string` from hiding a standard file.
  return { code: `${print(plan).join('\n').trimEnd()}\n`, fileName: `${plan.stem}_format.${extension}` };
}
