import { parseWord } from '../bits/literal.ts';
import { fromLanes } from '../bits/word.ts';
import { attempt, BitloomError } from '../errors.ts';
import { counted, quoted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';

/** Answers that are a row of bits, whether typed or clicked. */

/** An answer that is a register may also be its `lanes` in decimal, where some digit shows that it is not binary. */
export function readBits(text: string, digits: number, lanes = 0): bigint {
  const numbers = toPlainText(text)
    .trim()
    .split(/[\s,]+/);
  if (
    numbers.length === lanes &&
    numbers.every((number) => /^-?\d+$/.test(number)) &&
    /[-2-9]/.test(numbers.join(''))
  )
    return fromLanes(
      numbers.reverse().map((number) => parseWord(number, digits / lanes)),
      digits / lanes,
    );
  const compact = toPlainText(text).replace(/[\s_,]/g, '');
  if (/^0[xb]/i.test(compact)) return parseWord(compact, digits);
  if (!/^[01]*$/.test(compact))
    throw new BitloomError(`${quoted(text.trim())} is not in binary. Write 0s and 1s, or hex after 0x.`);
  if (compact.length !== digits)
    throw new BitloomError(`This answer needs ${counted(digits, 'bit')}, and has ${compact.length}.`);
  return BigInt(`0b${compact}`);
}

/** Half-typed bits fill from the left, and anything else counts as zeros. */
export function bitsSoFar(text: string, digits: number, lanes = 0): bigint {
  const compact = text.replace(/\s/g, '');
  const read = attempt('answer', () =>
    readBits(/^[01]*$/.test(compact) ? compact.padEnd(digits, '0') : text, digits, lanes),
  );
  return read.ok ? read.value : 0n;
}

export function writeBits(value: bigint, digits: number, group = 4): string {
  return value
    .toString(2)
    .padStart(digits, '0')
    .replace(new RegExp(`.{${group}}(?=.)`, 'g'), '$& ');
}

export function withBitFlipped(
  text: string,
  bit: number,
  { digits, group, lanes }: { digits: number; group: number; lanes?: number },
): string {
  return writeBits(bitsSoFar(text, digits, lanes) ^ (1n << BigInt(bit)), digits, group);
}
