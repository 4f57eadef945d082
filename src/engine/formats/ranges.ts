import { greatest } from 'd3-array';
import { readInteger } from '../bits/literal.ts';
import { BitloomError, type Place, placeIn } from '../errors.ts';
import { integerBounds } from '../subwords/fieldValues.ts';
import { type FieldType, type Format, type FormatField, MAX_FORMAT_BITS } from '../subwords/format.ts';
import { NAME_PATTERN, nameAsText, unquoted } from '../subwords/formatList.ts';
import { type Ratio, readDecimal } from '../subwords/smallFloats.ts';
import { quoted } from '../text/phrases.ts';
import { blankOut, toPlainText } from '../text/plain.ts';
import { readEnum } from './readers/listTypes.ts';

/** Fields that are given by the values that they must hold, and the widths that follow. */

const MAX_RANGES = 128;

export interface FieldRange {
  name: string;
  /** In steps. */
  min: bigint;
  max: bigint;
  /** As it was written, where it is not 1. */
  step?: string;
  type?: FieldType;
  place: () => Place;
}

export interface SizedRange extends FieldRange {
  bits: number;
  isSigned: boolean;
  /** What is taken from a value before it is stored, in steps. */
  bias: bigint;
}

const NUMBER = String.raw`[-+]?(?:0x[\da-f_]+|\d[\d_]*(?:\.\d+)?)`;
const NAMED = new RegExp(String.raw`^(${NAME_PATTERN}) *(?:[:=]|in\b|from\b)? *(.*)$`, 'iu');
const BOUNDS = new RegExp(
  String.raw`^\[?(${NUMBER}) *(?:\.{2,3}|to|-|,) *(${NUMBER})\]?(?:,? *(?:step|by) +(${NUMBER}))?$`,
  'i',
);

function ratioOf(text: string): Ratio {
  const integer = readInteger(text);
  return integer === undefined
    ? (readDecimal(text.replaceAll('_', '')) ?? { numerator: 0n, denominator: 1n })
    : { numerator: integer, denominator: 1n };
}

function boundsIn(text: string): Pick<FieldRange, 'min' | 'max' | 'step' | 'type'> {
  if (/^(?:bool|flag)$/i.test(text)) return { min: 0n, max: 1n };
  const names = /^\{(.*)\}$/.exec(text);
  const type = names && readEnum(names[1], 64);
  if (type?.kind === 'enum')
    return {
      min: 0n,
      max: greatest(type.members, ({ value }) => value)?.value ?? 0n,
      type,
    };
  const [, low, high, step] = BOUNDS.exec(text) ?? [];
  if (low === undefined)
    throw new BitloomError(
      'Write a name and its range, like day 1..31, or volts 0..5 step 0.01, or mode {off, on}.',
    );
  const unit = ratioOf(step ?? '1');
  if (unit.numerator <= 0n) throw new BitloomError('A step must be more than 0.');
  const [min, max] = [low, high].map((bound) => {
    const { numerator, denominator } = ratioOf(bound);
    const [over, under] = [numerator * unit.denominator, denominator * unit.numerator];
    if (over % under === 0n) return over / under;
    throw new BitloomError(
      step
        ? `${bound} is not a multiple of the step ${step}.`
        : `${bound} is not a whole number. Add the precision that you need, like step 0.1.`,
    );
  });
  if (min > max) throw new BitloomError(`This range is empty: ${low} is more than ${high}.`);
  return { min, max, step };
}

export function readRanges(original: string): FieldRange[] {
  const text = blankOut(toPlainText(original).replaceAll('…', '-'), /(?<=^|\s)(?:#|\/\/)[^"\n]*$/gm);
  const ranges: FieldRange[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\s;][^\n;]*/g)) {
    const place = () => placeIn(original, index, line.trimEnd().length);
    try {
      if (ranges.length === MAX_RANGES)
        throw new BitloomError(`This is past the limit of ${MAX_RANGES} fields.`);
      if (line.length > MAX_FORMAT_BITS) throw new BitloomError('This line is too long to be a range.');
      const [, written = '', rest = ''] = NAMED.exec(line.trim()) ?? [];
      const name = unquoted(original.slice(index, index + written.length));
      if (ranges.some((other) => other.name === name))
        throw new BitloomError(`There is already a field ${quoted(name)}.`);
      ranges.push({ name, ...boundsIn(rest), place });
    } catch (error) {
      throw error instanceof BitloomError ? new BitloomError(error.message, place()) : error;
    }
  }
  if (ranges.length === 0)
    throw new BitloomError('There is no field here. Write one on each line, like day 1..31.');
  return ranges;
}

const digitsOf = (value: bigint) => (value <= 0n ? 0 : value.toString(2).length);

/** With `mayBias`, a field holds its distance from its least value, wherever that saves a bit. */
export function sized(range: FieldRange, mayBias: boolean): SizedRange {
  const { min, max } = range;
  const isSigned = min < 0n;
  const bits = Math.max(1, Math.max(digitsOf(max), digitsOf(-min - 1n)) + Number(isSigned));
  const biased = Math.max(1, digitsOf(max - min));
  return mayBias && biased < bits
    ? { ...range, bits: biased, isSigned: false, bias: min }
    : { ...range, bits, isSigned, bias: 0n };
}

function rangeOf(field: FormatField): string {
  const { type } = field;
  if (type.kind === 'enum' && !field.isSigned && type.members.length <= 8)
    return `{${type.members.map(({ name, value }, index) => (value === BigInt(index) ? name : `${name}=${value}`)).join(', ')}}`;
  const stride = 1n << BigInt(field.pieces[0].from);
  return `${integerBounds(field).join('..')}${stride > 1n ? ` step ${stride}` : ''}`;
}

/** All that a format's fields can hold, for the user to narrow. */
export function rangesAsText({ fields }: Format): string {
  return fields.map((field) => `${nameAsText(field.name)} ${rangeOf(field)}`).join('\n');
}
