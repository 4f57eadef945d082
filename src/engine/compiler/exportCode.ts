import { range } from '../bits/word.ts';
import { BitloomError, checkArgument, checkChoice, isRecord } from '../errors.ts';
import {
  checkedMapping,
  DONT_CARE,
  inputWidthOf,
  type Mapping,
  widthOf,
  ZERO,
} from '../permutation/mapping.ts';
import { standardNameOf } from '../permutation/recognise.ts';
import { counted, printed, quoted } from '../text/phrases.ts';
import { uses } from './code/ir.ts';
import type { Candidate } from './code/ranking.ts';
import type { SearchOptions } from './code/request.ts';
import { type SearchResult, searchCode } from './code/search.ts';
import { C } from './languages/c.ts';
import { isOneWord, type Language, type SourceLine } from './languages/language.ts';
import { PYTHON } from './languages/python.ts';
import { isReserved, type NameContext } from './languages/reservedNames.ts';
import { RUST } from './languages/rust.ts';
import { TYPESCRIPT } from './languages/typescript.ts';
import { VERILOG } from './languages/verilog.ts';
import {
  GOALS,
  type Goal,
  LANGUAGE_IDS,
  LANGUAGE_NAMES,
  type LanguageId,
  MAX_NAME_LENGTH,
  MAX_TITLE_LENGTH,
  NATIVE_LANGUAGES,
  TARGETS,
  type Target,
  WORDS,
  type WordSize,
} from './options.ts';
import { checkTarget, TARGET_SPECS } from './targets/targets.ts';

export const LANGUAGES: Record<LanguageId, Language> = {
  c: C,
  rust: RUST,
  typescript: TYPESCRIPT,
  python: PYTHON,
  verilog: VERILOG,
};

export interface ExportOptions {
  language: LanguageId;
  /** Every target but `portable` needs C or Rust. In another language `bmi2` gives portable code, and the rest are refused. */
  target?: Target;
  /** What the search minimises: `operations` unless given. For `throughput`, C and Rust also get a function over arrays. */
  goal?: Goal;
  /** Asks for a table for each input byte. Their timing depends on the data, so it can leak a key. */
  tables?: boolean;
  /** The working register: by default the smallest of 8, 16, 32 and 64 that holds the width. */
  word?: number;
  /** The function's name: `permute` unless given. */
  name?: string;
  /** A line for the opening comment. */
  title?: string;
}

export interface ExportedCode {
  code: string;
  /** Each shift, rotate, and, or, xor, multiply, byte swap, pext and pdep counts as one. Verilog is only wires: 0. */
  operations: number;
  /** Cycles on a model of a processor, for one call and for each item of an array. Absent for Verilog. */
  estimate?: { latency: number; throughput: number; processor: string };
}

const ENTRIES_IN_A_LINE = 16;

export function checkName(name: string, language: LanguageId, context: NameContext): void {
  if (typeof name !== 'string' || name.length > MAX_NAME_LENGTH || !/^[A-Za-z_]\w*$/.test(name)) {
    throw new BitloomError(
      `The name ${quoted(printed(name))} is not an identifier. Use up to ${MAX_NAME_LENGTH} letters, digits and _, and start with a letter.`,
    );
  }
  if (isReserved(name, language, context))
    throw new BitloomError(
      `${quoted(name)} is a reserved word in ${LANGUAGE_NAMES[language]}, or a name that its library uses. Choose another name.`,
    );
}

/** Nothing is left that could end a comment, join it to the next line or hide text from a reader. */
export function sanitised(title: string): string {
  if (title.length > MAX_TITLE_LENGTH)
    throw new BitloomError(`The title is past the limit of ${MAX_TITLE_LENGTH} characters.`);
  return title
    .replace(/[\p{C}\p{Z}\\]+/gu, ' ')
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')
    .trim();
}

export const TABLE_WARNING =
  'The time of a table look-up depends on the data, through the cache, so it can leak a secret key.';

/** To one decimal place, or to two below 1. */
export const roundedCycles = (cycles: number) => Number(cycles.toFixed(cycles < 1 ? 2 : 1));

function timeNote({ latency, throughput }: Candidate, { goal, target }: SearchOptions): string | false {
  const [cycles, what] =
    goal === 'latency' ? [latency, 'from input to result'] : [throughput, 'for each item of an array'];
  const { name } = TARGET_SPECS[target].core;
  return (
    goal !== 'operations' &&
    `Estimated, not measured: ${counted(roundedCycles(cycles), 'cycle')} ${what}, on ${name}.`
  );
}

function commentFor(
  mapping: Mapping,
  candidate: Candidate,
  search: SearchOptions,
  language: LanguageId,
  title: string,
): string[] {
  const { code, operations } = candidate;
  const digits = String(inputWidthOf(mapping) - 1).length;
  const entries = mapping.map((source) => ({ [ZERO]: 'z', [DONT_CARE]: 'x' })[source] ?? String(source));
  const rows = range(Math.ceil(entries.length / ENTRIES_IN_A_LINE)).map((row) =>
    entries
      .slice(row * ENTRIES_IN_A_LINE, (row + 1) * ENTRIES_IN_A_LINE)
      .map((entry) => entry.padStart(digits))
      .join(' '),
  );
  const standard = standardNameOf(mapping);
  const isWires = language === 'verilog';
  const notes = [
    mapping.includes(ZERO) && 'z is a bit that is always 0.',
    mapping.includes(DONT_CARE) && 'x is a bit that may hold anything.',
    !isWires && !isOneWord(code) && 'Word 0 of each array is the least significant.',
    !isWires &&
      mapping.length % code.word !== 0 &&
      'Unused input bits may hold anything, and unused output bits are 0.',
    !isWires && `${counted(operations, 'operation')}, proved for every input.`,
    !isWires && timeNote(candidate, search),
    !isWires && uses(code, 'lookup') && TABLE_WARNING,
    uses(code, 'pext', 'pdep') && 'pext and pdep are very slow on AMD processors before Zen 3.',
  ];
  // The title comes third, since Python reads an encoding from a comment on either of the first two lines.
  return [
    'Generated by Bitloom.',
    'Bit 0 is the least significant.',
    ...(title === '' ? [] : [`Title: ${title}`]),
    ...(standard ? [`This is the ${standard}.`] : []),
    'Output bit i is the input bit that entry i names, counting entries from 0:',
    ...rows.map((row) => ` ${row}`),
    ...notes.filter((note) => typeof note === 'string'),
  ];
}

/** What a request comes to, which is all that the search depends on. */
export function searchOptionsFor(mapping: Mapping, options: ExportOptions): Required<SearchOptions> {
  const { language, target: asked = 'portable', goal = 'operations', tables = false } = options;
  checkChoice('language', language, LANGUAGE_IDS);
  checkChoice('target', asked, TARGETS);
  checkChoice('goal', goal, GOALS);
  checkArgument('options.tables', tables, typeof tables === 'boolean', 'true or false');
  if (options.word !== undefined) checkChoice('word', options.word, WORDS);
  const bits = widthOf(mapping);
  const word = (options.word as WordSize | undefined) ?? WORDS.find((size) => size >= bits) ?? 64;
  const isNative = NATIVE_LANGUAGES.includes(language);
  const target = asked === 'bmi2' && !isNative ? 'portable' : asked;
  checkTarget(target, { language, bits, word });
  const hasArrays = isNative && goal === 'throughput';
  return { word, target, goal, tables, mayWiden: options.word === undefined, hasArrays };
}

export function printCode(mapping: Mapping, candidate: Candidate, options: ExportOptions): SourceLine[] {
  const { language, name = 'permute', title = '' } = options;
  const search = searchOptionsFor(mapping, options);
  checkName(name, language, search);
  const lines = LANGUAGES[language].print({
    name,
    mapping,
    code: candidate.code,
    target: TARGET_SPECS[search.target],
    arrays: search.hasArrays ? { block: candidate.block } : undefined,
    comment: commentFor(mapping, candidate, search, language, sanitised(String(title))),
  });
  return lines.map((line) => (typeof line === 'string' ? { text: line } : line));
}

export function textOf(lines: SourceLine[]): string {
  return `${lines.map(({ text }) => text).join('\n')}\n`;
}

/** The best code that the search finds for a mapping, by the goal. The same request always gives the same code. */
export function exportCode(gather: ArrayLike<number | null>, options: ExportOptions): ExportedCode {
  const mapping = checkedMapping(gather);
  checkArgument('options', options, isRecord(options), 'an object that names a language');
  const { title } = options;
  checkArgument('options.title', title, title === null || typeof title !== 'object', 'a string');
  const searchOptions = searchOptionsFor(mapping, options);
  const search = searchCode(mapping, searchOptions);
  let best: SearchResult = search.next().value;
  // Printing the first answer finds a bad name or title before any time is spent.
  const first = printCode(mapping, best, options);
  if (options.language === 'verilog') return { code: textOf(first), operations: 0 };
  // Nothing that the search could find would replace tables that were asked for.
  if (!options.tables) for (const searched of search) best = searched;
  const estimate = {
    latency: roundedCycles(best.latency),
    throughput: roundedCycles(best.throughput),
    processor: TARGET_SPECS[searchOptions.target].core.name,
  };
  return { code: textOf(printCode(mapping, best, options)), operations: best.operations, estimate };
}
