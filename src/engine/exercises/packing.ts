import { parseMask } from '../bits/literal.ts';
import { hexDigits } from '../bits/word.ts';
import { BitloomError } from '../errors.ts';
import { readBytes } from '../formats/bytes.ts';
import { parseValue, valueText } from '../subwords/fieldValues.ts';
import { byteCountOf, bytesOf, type Format, packFields, unpackFields, wholeOf } from '../subwords/format.ts';
import { assignmentsIn } from '../subwords/valueList.ts';
import { counted, listed } from '../text/phrases.ts';
import { writeBits } from './bitAnswers.ts';
import type { Exercise, FormatAttempt, Marking } from './types.ts';

/** Marking an answer that packs or unpacks a format. */

export const hexBytes = (bytes: number[]) => bytes.map((byte) => hexDigits(BigInt(byte), 8)).join(' ');

/** A constant is part of the format, so a student is neither given it nor asked for it. */
export const openFieldsOf = ({ fields }: Format) => fields.filter(({ type }) => type.kind !== 'constant');

export function valuesPhrase(format: Format, whole: bigint): string {
  const values = unpackFields(format, whole);
  const phrases = openFieldsOf(format).map(
    (field) => `${field.name} = ${valueText(field, values[format.fields.indexOf(field)])}`,
  );
  return listed(phrases, Infinity);
}

function readValuesAnswer(format: Format, answer: string): bigint {
  const asked = openFieldsOf(format);
  const named = /[=:]/.test(answer) ? assignmentsIn(answer) : undefined;
  const texts = named
    ? asked.map((field) => named.find(({ name }) => name === field.name)?.value)
    : answer.trim().split(/[\s,;]+/);
  if (texts.length !== asked.length || texts.includes(undefined))
    throw new BitloomError(
      `Give one number for each of ${listed(
        asked.map(({ name }) => name),
        Infinity,
      )}.`,
    );
  return packFields(
    format,
    format.fields.map((field) =>
      field.type.kind === 'constant'
        ? field.type.value
        : parseValue(field, texts[asked.indexOf(field)] as string),
    ),
  );
}

function readBytesAnswer(format: Format, answer: string): bigint {
  const needed = byteCountOf(format);
  const { bytes: given, reading } = readBytes(format, answer, needed === 1 ? 'hex' : 'bytes');
  if (reading !== 'bytes' && needed > 1) throw new BitloomError('Write the bytes apart, like 1F A0.');
  if (given.length !== needed)
    throw new BitloomError(`This answer needs ${counted(needed, 'byte')}, and has ${given.length}.`);
  return wholeOf(format, given);
}

function readWordAnswer(format: Format, answer: string): bigint {
  if (/^[\d\s_]+$/.test(answer) && /[2-9]/.test(answer))
    throw new BitloomError('These digits could be decimal or hex. Write the word in hex, with 0x in front.');
  return parseMask(answer, format.bits);
}

const READERS = {
  word: readWordAnswer,
  values: readValuesAnswer,
  bytes: readBytesAnswer,
};

/** `isInMemory` is set where the exercise speaks of bytes, whichever way it goes. */
export function packingMarker(
  format: Format,
  whole: bigint,
  asked: keyof typeof READERS,
  isInMemory: boolean,
): Pick<Exercise, 'attemptAt' | 'mark'> {
  const isUnpacking = asked === 'values';
  const blank: FormatAttempt = { kind: 'format', format, whole, isUnpacking, isWordGiven: !isInMemory };
  const [values, bytes] = [unpackFields(format, whole), hexBytes(bytesOf(format, whole))];

  function faultIn(made: bigint[]): string {
    const wrong = made.findIndex((value, index) => value !== values[index]);
    if (wrong < 0) return 'Every field is right, but the bits that belong to no field must be 0.';
    const field = format.fields[wrong];
    const own = `${field.name} = ${valueText(field, made[wrong])}`;
    if (!isUnpacking)
      return `Unpacked, your answer has ${own}, and it should be ${valueText(field, values[wrong])}.`;
    const [has, needs] = [made, values].map((each) => writeBits(each[wrong], field.bits, field.bits));
    return `${own} would have the bits ${has}, and the ${isInMemory ? 'bytes hold' : 'word holds'} ${needs} there.`;
  }

  function mark(answer: string): Marking {
    const tried = READERS[asked](format, answer);
    const attempt = () => ({ ...blank, tried });
    if (tried === whole) {
      const stored = isInMemory ? `, and is stored as ${bytes}` : '';
      const sentence = `The word 0x${hexDigits(whole, format.bits)} has ${valuesPhrase(format, whole)}${stored}.`;
      return { verdict: 'right', sentence, attempt };
    }
    const isSwapped = isInMemory && hexBytes(bytesOf(format, tried).reverse()) === bytes;
    const order = isSwapped ? ' The bytes are the wrong way round.' : '';
    return { verdict: 'wrong', sentence: faultIn(unpackFields(format, tried)) + order, attempt };
  }

  return { attemptAt: () => blank, mark };
}
