import type { Rng } from '../../bits/rng.ts';
import { hexDigits } from '../../bits/word.ts';
import { BitloomError } from '../../errors.ts';
import { parseFormat } from '../../formats/parseFormat.ts';
import { readValues } from '../../formats/values.ts';
import { typeText, valueText } from '../../subwords/fieldValues.ts';
import {
  type Abi,
  type ByteOrder,
  bytesOf,
  type Format,
  type Numbering,
  packFields,
  readField as readFormatField,
} from '../../subwords/format.ts';
import { valuesAsText } from '../../subwords/valueList.ts';
import { listed } from '../../text/phrases.ts';
import { hexBytes, openFieldsOf, packingMarker, valuesPhrase } from '../packing.ts';
import type { Exercise } from '../types.ts';
import { neededIn, readField } from './fields.ts';
import { fieldIn, type OwnExercise } from './options.ts';
import { randomValue } from './randomValues.ts';

function formatIn(own: OwnExercise): Format {
  const chosen = (field: 'byteOrder' | 'numbering') =>
    fieldIn(own, field) === 'auto' ? undefined : own[field];
  const options = {
    struct: own.struct || undefined,
    abi: fieldIn(own, 'abi') as Abi,
    byteOrder: chosen('byteOrder') as ByteOrder,
    numbering: chosen('numbering') as Numbering,
  };
  return readField(own, 'format', () => parseFormat(neededIn(own, 'format'), options));
}

function wordIn(own: OwnExercise, format: Format, rng?: Rng): bigint {
  const values = readField(own, 'values', () => {
    const { values: read, problems } = readValues(format, neededIn(own, 'values'));
    if (problems.length > 0) throw new BitloomError(problems[0].message, problems[0]);
    return read;
  });
  return packFields(
    format,
    rng ? format.fields.map((field, at) => randomValue(field, values[at], rng)) : values,
  );
}

/** What the picture of the layout does not say. */
function typesPhrase({ fields }: Format): string {
  const phrases = fields.flatMap((field) => {
    const { name, type } = field;
    if (type.kind === 'constant') return `${name} is always ${valueText(field, type.value)}`;
    if (type.kind === 'enum')
      return `${name} is one of ${type.members.map((member) => `${member.name} (${member.value})`).join(', ')}`;
    return type.kind === 'integer' && !field.isSigned ? [] : `${name} is ${typeText(field)}`;
  });
  return phrases.length > 0 ? ` The field ${phrases.join('; ')}.` : '';
}

export function ownPack(own: OwnExercise, rng?: Rng): Exercise {
  const format = formatIn(own);
  const whole = wordIn(own, format, rng);
  const isInMemory = fieldIn(own, 'packed') === 'bytes';
  const storing = isInMemory ? `, and store the word in ${format.byteOrder}-endian memory` : '';
  return {
    question: `Pack ${valuesPhrase(format, whole)}${storing}.${typesPhrase(format)}`,
    form: {
      kind: 'line',
      label: isInMemory
        ? 'The bytes in hex, from the lowest address'
        : 'The word, in hex with 0x or in binary',
    },
    hints: [],
    solution: isInMemory ? hexBytes(bytesOf(format, whole)) : `0x${hexDigits(whole, format.bits)}`,
    ...packingMarker(format, whole, isInMemory ? 'bytes' : 'word', isInMemory),
  };
}

export function ownUnpack(own: OwnExercise, rng?: Rng): Exercise {
  const format = formatIn(own);
  const whole = wordIn(own, format, rng);
  const isInMemory = fieldIn(own, 'packed') === 'bytes';
  const given = isInMemory
    ? `the bytes ${hexBytes(bytesOf(format, whole))} from ${format.byteOrder}-endian memory`
    : `the word 0x${hexDigits(whole, format.bits)}`;
  const asked = openFieldsOf(format);
  const values = asked.map((field) => ({
    name: field.name,
    value: valueText(field, readFormatField(whole, field)),
  }));
  return {
    question: `Unpack ${given}.${typesPhrase(format)}`,
    form: {
      kind: 'line',
      label: `The values of ${listed(
        asked.map(({ name }) => name),
        Infinity,
      )}, with commas between`,
    },
    hints: [],
    solution: valuesAsText(values).replaceAll('\n', ', '),
    ...packingMarker(format, whole, 'values', isInMemory),
  };
}
