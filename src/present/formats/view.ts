import { attempt, inField, type Outcome, type Problem } from '../../engine/errors.ts';
import { readBytes, recordAt } from '../../engine/formats/bytes.ts';
import { conversionOf } from '../../engine/formats/convert.ts';
import { NOTATION_NAMES } from '../../engine/formats/options.ts';
import { parseFormat, structsIn } from '../../engine/formats/parseFormat.ts';
import { rangesAsText } from '../../engine/formats/ranges.ts';
import { readValues } from '../../engine/formats/values.ts';
import { valueText } from '../../engine/subwords/fieldValues.ts';
import {
  ABIS,
  type Abi,
  bytesOf,
  type Format,
  isWhole,
  packFields,
  readField,
} from '../../engine/subwords/format.ts';
import { formatAsList } from '../../engine/subwords/formatList.ts';
import { valuesAsText } from '../../engine/subwords/valueList.ts';
import { MAX_FIELD_LENGTH } from '../lanes/setup.ts';
import { arrayParts } from './arrays.ts';
import { bytesText, hexOf } from './blocks.ts';
import { choiceParts } from './choice.ts';
import { conversionParts } from './conversion.ts';
import { exampleValues } from './exampleValues.ts';
import { floatSentence } from './floatValue.ts';
import { int4Parts } from './int4.ts';
import { areAlike, layoutFigure, rulesFigure } from './layoutFigure.ts';
import { packFigure } from './packing.ts';
import { DEFAULT_FORMATS, type FormatsSetup } from './setup.ts';
import type { FormatsView, PageLink, ViewParts } from './types.ts';
import { unpackFigure } from './unpacking.ts';

const MAX_LANES_BITS = 256;

const chosen = <Value>(value: Value | 'auto') => (value === 'auto' ? undefined : value);

const structsOf = ({ format, byteOrder }: FormatsSetup) =>
  structsIn(format, { byteOrder: chosen(byteOrder) });

function formatOf(setup: FormatsSetup): Format {
  const { format, abi, byteOrder, numbering } = setup;
  // A choice that was made for another text must not stop this one.
  const struct = setup.struct && structsOf(setup).includes(setup.struct) ? setup.struct : undefined;
  return inField('format', () =>
    parseFormat(format, { abi, struct, byteOrder: chosen(byteOrder), numbering: chosen(numbering) }),
  );
}

function layoutParts(setup: FormatsSetup, format: Format, whole: bigint, refused: number[]): ViewParts {
  if (format.notation !== 'c') return { figure: layoutFigure(format, whole, refused) };
  const under = (abi: Abi) =>
    abi === setup.abi ? format : attempt('format', () => formatOf({ ...setup, abi })).value;
  const [systemV, microsoft] = ABIS.map(under);
  if (!systemV || !microsoft || systemV.fields.length !== microsoft.fields.length)
    return { figure: layoutFigure(format, whole, refused, ' It cannot be laid out under the other rules.') };
  if (areAlike(systemV, microsoft))
    return { figure: layoutFigure(format, whole, refused, ' The System V and Microsoft rules agree on it.') };
  return { figure: rulesFigure([systemV, microsoft], ABIS.indexOf(setup.abi), whole) };
}

function lanesLinks(format: Format, whole: bigint): PageLink[] {
  const lanes = formatAsList(format);
  if (format.bits > MAX_LANES_BITS || !format.fields.every(isWhole) || lanes.length > MAX_FIELD_LENGTH)
    return [];
  const word = hexOf(whole, format.bits);
  return [{ label: 'Compute with it on Lanes', page: 'lanes', state: { lanes, a: word, b: word } }];
}

function unpackParts(
  { bytes: text, readAs, start }: FormatsSetup,
  format: Format,
  packed: bigint,
): ViewParts {
  const isGiven = text.trim() !== '';
  const own = bytesOf(format, packed);
  const { bytes, ...reading } = inField('bytes', () =>
    readBytes(format, isGiven ? text : bytesText(own), isGiven ? chosen(readAs) : 'bytes'),
  );
  const from = isGiven ? start : 0;
  const whole = isGiven ? inField('bytes', () => recordAt(format, bytes, from, text)) : packed;
  const figure = unpackFigure(format, whole, from);
  const values = valuesAsText(
    format.fields
      .filter(({ type }) => type.kind !== 'constant')
      .map((field) => ({ name: field.name, value: valueText(field, readField(whole, field)) })),
  );
  const rows = format.fields.map((field): [string, string] => [
    field.name,
    valueText(field, readField(whole, field)),
  ]);
  const sentence = reading.sentence + floatSentence(format, whole);
  const data = { ...reading, sentence, length: isGiven ? bytes.length : own.length, values, rows };
  return { figure, data, opensAt: figure.steps.length - 1 };
}

export function conversionFor({ target: text, abi, fill }: FormatsSetup, format: Format) {
  return inField('target', () => {
    const target = parseFormat(text, { abi });
    return { target, conversion: conversionOf(format, target, fill) };
  });
}

function partsOf(setup: FormatsSetup, format: Format, whole: bigint, refused: number[]): ViewParts {
  const { view, scheme } = setup;
  if (view === 'pack') return { figure: packFigure(format, whole) };
  if (view === 'unpack') return unpackParts(setup, format, whole);
  if (view === 'arrays') return scheme === 'int4' ? int4Parts(setup.items) : arrayParts(setup, scheme);
  if (view === 'code') return {};
  if (view === 'choose') return choiceParts(format, setup);
  if (view !== 'convert')
    return { ...layoutParts(setup, format, whole, refused), links: lanesLinks(format, whole) };
  const { target, conversion } = conversionFor(setup, format);
  return conversionParts(format, target, conversion, whole);
}

function packedText(format: Format, whole: bigint): string {
  const bytes = bytesText(bytesOf(format, whole));
  return format.bits <= 64
    ? `Packed: ${hexOf(whole, format.bits)}. In memory: ${bytes}.`
    : `Packed, in memory: ${bytes}.`;
}

/** A value that does not fit leaves the picture up, with that field at 0 and marked. */
export function formatsView(setup: FormatsSetup): Outcome<FormatsView> {
  // Arrays do not use the format, so a mistake in it must not stop them.
  const read = attempt('format', () => formatOf(setup.view === 'arrays' ? DEFAULT_FORMATS : setup));
  const structs = structsOf(setup);
  if (!read.ok) return { ok: false, problems: read.problems.map((problem) => ({ ...problem, structs })) };
  const format = read.value;
  const given = attempt('values', () => readValues(format, setup.values));
  const { typed = [], refused = [], strays = [] } = given.value ?? {};
  const areExamples = typed.every((text) => text === undefined);
  const values = given.value && !areExamples ? given.value.values : exampleValues(format.fields);
  const warnings: Problem[] =
    given.value?.problems.filter(({ isStray }) => !isStray).slice(0, 1) ?? given.problems;
  const whole = packFields(format, values);
  const base: FormatsView = {
    view: setup.view,
    format,
    reading: [`Read as ${NOTATION_NAMES[format.notation]}.`, ...format.notes].join(' '),
    values: format.fields.map((field, index) => typed[index] ?? valueText(field, values[index])),
    ...{ areExamples, strays, whole, structs },
    packedText: packedText(format, whole) + floatSentence(format, whole),
    ranges: setup.view === 'choose' ? rangesAsText(format) : undefined,
  };
  const { ok, value, problems } = attempt('format', () => partsOf(setup, format, whole, refused));
  return { ok, value: { ...base, ...value }, problems: [...problems, ...warnings] };
}
