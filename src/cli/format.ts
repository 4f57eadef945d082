import { existsSync } from 'node:fs';
import { Command, Option } from 'commander';
import { range } from '../engine/bits/word.ts';
import { LANGUAGE_IDS } from '../engine/compiler/options.ts';
import { readBytes, recordAt } from '../engine/formats/bytes.ts';
import { READINGS, type Reading } from '../engine/formats/options.ts';
import { structsIn } from '../engine/formats/parseFormat.ts';
import { readValues } from '../engine/formats/values.ts';
import { formatAsRfc } from '../engine/formats/writers/rfc.ts';
import { formatAsWaveDrom } from '../engine/formats/writers/wavedrom.ts';
import {
  BitloomError,
  type Format,
  type FormatOptions,
  formatCode,
  type LanguageId,
  parseFormat,
} from '../engine/index.ts';
import { valueText } from '../engine/subwords/fieldValues.ts';
import {
  ABIS,
  BYTE_ORDERS,
  byteCountOf,
  NUMBERINGS,
  packFields,
  readField,
} from '../engine/subwords/format.ts';
import { formatAsList } from '../engine/subwords/formatList.ts';
import { counted, eitherOf, listed, quoted } from '../engine/text/phrases.ts';
import { asJson, layoutReport, packedReport, recordData, valuesReport } from './formatReport.ts';
import { locating, readBinary, readText, wholeNumber, writeText } from './input.ts';

const NOTATIONS = { rfc: formatAsRfc, wavedrom: formatAsWaveDrom, list: formatAsList };
/** So that the report fits in memory. */
const MAX_VALUES = 500_000;
const MAX_STRUCTS_NAMED = 40;

interface Options extends FormatOptions {
  decode?: string;
  binary?: string;
  reading?: Reading;
  offset?: number;
  records?: number;
  encode?: string;
  language?: LanguageId;
  name?: string;
  write?: keyof typeof NOTATIONS;
  output?: string;
  json?: boolean;
}

const warn = (message: string) => console.error(`bitloom: ${message}`);

/** An argument is a file if there is one of that name, and otherwise the text itself. */
function reading<Result>(argument: string, read: (text: string) => Result): Result {
  // A mistyped path should be reported as that.
  const isPath = /^[^\s:=]*\w\.(?:[ch]|[ch]pp|s?vh?|json5?|txt|md|hex|bin)$|^[\w.-]*\/[\w./-]+$/i.test(
    argument,
  );
  const file = argument === '-' || existsSync(argument) || isPath ? argument : undefined;
  const text = file === undefined ? argument : readText(file);
  return locating(file, () => read(text));
}

function pastedBytes(format: Format, text: string, { reading: wanted, offset = 0 }: Options): number[] {
  const { bytes, sentence, reading, readings } = readBytes(format, text, wanted);
  if (wanted && wanted !== reading)
    throw new BitloomError(
      `This text has no reading ${quoted(wanted)}. Give --reading ${eitherOf(readings)}.`,
    );
  const others = wanted ? [] : readings.slice(1);
  warn(`${sentence}${others.length > 0 ? ` For another reading, give --reading ${eitherOf(others)}.` : ''}`);
  // Too few bytes are reported at their place.
  recordAt(format, bytes, offset, text);
  return bytes.slice(offset);
}

function warnOfConstants(format: Format, wholes: bigint[]): void {
  for (const field of format.fields) {
    const { type } = field;
    if (type.kind !== 'constant') continue;
    const wrong = range(wholes.length).filter((index) => readField(wholes[index], field) !== type.value);
    const where = wholes.length > 1 ? ` in ${wrong.length > 1 ? 'records' : 'record'} ${listed(wrong)}` : '';
    if (wrong.length > 0)
      warn(`${quoted(field.name)} should be ${valueText(field, type.value)}, and is not${where}.`);
  }
}

function decoded(format: Format, options: Options): string {
  const { binary, decode = '', offset = 0, records, json } = options;
  const size = byteCountOf(format);
  const bytes =
    binary === undefined
      ? reading(decode, (text) => pastedBytes(format, text, options))
      : [...readBinary(binary, offset, records && records * size)];
  const count = records ?? Math.max(1, Math.floor(bytes.length / size));
  if (count * format.fields.length > MAX_VALUES)
    throw new BitloomError(
      `${counted(count, 'record')} are past the limit of ${counted(MAX_VALUES, 'value')}. Choose some with --offset and --records.`,
    );
  if (count > 1 && count * size > bytes.length)
    throw new BitloomError(
      `There are ${counted(bytes.length, 'byte')}, and ${count} records need ${count * size}.`,
    );
  const wholes = range(count).map((index) => recordAt(format, bytes, index * size));
  const left = bytes.length - count * size;
  if (left > 0 && records === undefined)
    warn(
      `The last ${counted(left, 'byte')} cannot make a whole record, and ${left > 1 ? 'are' : 'is'} left out.`,
    );
  warnOfConstants(format, wholes);
  if (json)
    return asJson({
      records: wholes.map((whole, index) => ({
        offset: offset + index * size,
        ...recordData(format, whole),
      })),
    });
  const headingOf = (index: number) =>
    count > 1 ? `# record ${index}, at byte ${offset + index * size}\n` : '';
  return wholes.map((whole, index) => headingOf(index) + valuesReport(format, whole)).join('\n\n');
}

function encoded(format: Format, text: string, { json }: Options): string {
  const { values, typed, problems } = readValues(format, text);
  if (problems.length > 0)
    throw new BitloomError(problems.map(({ message }) => message).join(' '), problems[0]);
  const missing = format.fields.filter(
    ({ type }, index) => typed[index] === undefined && type.kind !== 'constant',
  );
  if (missing.length > 0)
    warn(
      `With no value given, ${listed(missing.map(({ name }) => quoted(name)))} ${missing.length > 1 ? 'are' : 'is'} 0.`,
    );
  const whole = packFields(format, values);
  return json ? asJson(recordData(format, whole)) : packedReport(format, whole);
}

function answer(format: Format, options: Options): string {
  const { decode, binary, encode, language, name, write, json } = options;
  if ((decode ?? binary) !== undefined) return decoded(format, options);
  if (encode !== undefined) return reading(encode, (text) => encoded(format, text, options));
  if (write) return NOTATIONS[write](format);
  if (!language) return json ? asJson(format) : layoutReport(format);
  const written = formatCode(format, { language, name });
  return json ? asJson(written) : written.code;
}

function checkFlags(argument: string, options: Options): void {
  const { decode, binary, encode, offset, records, language, name } = options;
  if (argument === '-' && [decode, binary, encode].includes('-'))
    throw new BitloomError('Standard input can hold the format or the data, but not both.');
  if (records === 0) throw new BitloomError('--records needs at least 1.');
  if ((decode ?? binary) === undefined && (offset ?? records) !== undefined)
    warn('--offset and --records have no effect without --decode or --binary.');
  if (decode === undefined && options.reading) warn('--reading has no effect without --decode.');
  if (!language && name !== undefined) warn('--name has no effect without --language.');
}

function formatInput(argument: string, options: Options): void {
  checkFlags(argument, options);
  const format = reading(argument, (text) => {
    const structs = options.struct === undefined ? structsIn(text, options) : [];
    if (structs.length > 1) warn(`--struct chooses one of ${listed(structs, MAX_STRUCTS_NAMED)}.`);
    return parseFormat(text, options);
  });
  if (options.abi && format.notation !== 'c')
    warn('--abi has no effect, since the format is not a C struct.');
  for (const note of format.notes) warn(note);
  const text = `${answer(format, options).trimEnd()}\n`;
  if (options.output) writeText(options.output, text);
  else process.stdout.write(text);
}

const TASKS = ['decode', 'binary', 'encode', 'language', 'write'];

function task(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.conflicts(TASKS.filter((name) => name !== option.name()));
}

export const formatCommand = new Command('format')
  .description(
    'Print the layout of a packed format, decode or encode its values, or write its code or its diagram.',
  )
  .argument(
    '<format>',
    'a list such as "r:5 g:6 b:5", a struct or a diagram; a file that holds it; or - for standard input',
  )
  .option('--struct <name>', 'which struct or union of a header to read (default: the last)')
  .addOption(new Option('--abi <rules>', 'for a C struct (default: sysv)').choices(ABIS))
  .addOption(new Option('--byte-order <order>', 'by default the notation’s own').choices(BYTE_ORDERS))
  .addOption(new Option('--numbering <end>', 'which bit is bit 0').choices(NUMBERINGS))
  .addOption(task('-d, --decode <data>', 'unpack hex bytes, a hex dump or a number: the text, a file, or -'))
  .addOption(task('--binary <file>', 'unpack the bytes of a file, or of standard input for -'))
  .addOption(new Option('--reading <id>', 'how --decode reads its digits').choices(READINGS))
  .option('--offset <bytes>', 'where the first record starts', wholeNumber)
  .option('--records <count>', 'how many records to unpack (default: all)', wholeNumber)
  .addOption(task('-e, --encode <values>', 'pack values such as "r=31 g=0": the text, a file, or -'))
  .addOption(task('-l, --language <name>', 'write code').choices(LANGUAGE_IDS))
  .option('--name <text>', 'what the code calls the format')
  .addOption(
    task('--write <notation>', 'write the format in another notation')
      .choices(Object.keys(NOTATIONS))
      .conflicts('json'),
  )
  .option('-o, --output <path>', 'write to this file')
  .option('--json', 'print JSON')
  .exitOverride()
  .action(formatInput);
