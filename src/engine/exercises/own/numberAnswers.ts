import { parseWord } from '../../bits/literal.ts';
import { fromLanes } from '../../bits/word.ts';
import { attempt, BitloomError } from '../../errors.ts';
import { parseTyped, TYPED } from '../../machine/typedValues.ts';
import { asHex, inOneBase, wordsOfList } from '../../subwords/laneList.ts';
import { counted } from '../../text/phrases.ts';
import type { Shape } from './running.ts';

/** Answers that give the value of a register or an array. */

const isPrefixed = (word: string) => /^0[xb]/i.test(word);

/** `i16: 1 2 3` lists lanes from lane 0, as the Stepper's inputs do. */
function readTyped(answer: string, { bits, count, isArray }: Shape): bigint[] {
  const { format, elements = [] } = parseTyped(answer) ?? {};
  if (!format || format.bits * elements.length !== bits * count || (isArray && format.bits !== bits))
    throw new BitloomError(
      isArray
        ? `Write ${counted(count, 'element')} of ${bits} bits.`
        : `These lanes do not fill exactly ${bits} bits.`,
    );
  return isArray ? elements : [fromLanes(elements, format.bits)];
}

/** A register may be written as one number, or as equal lanes from the left. */
function readWords(words: string[], { bits, count, isArray }: Shape): bigint[] {
  if (isArray && words.length !== count)
    throw new BitloomError(`Write ${counted(count, 'element')}, and not ${words.length}.`);
  if (isArray) return words.map((word) => parseWord(word, bits));
  if (words.length < 2 || (isPrefixed(words[0]) && !words.slice(1).some(isPrefixed)))
    return [parseWord(words.join(' '), bits)];
  if (bits % words.length !== 0)
    throw new BitloomError(`${counted(words.length, 'lane')} cannot share ${bits} bits equally.`);
  const laneBits = bits / words.length;
  const lanes = words.toReversed().map((word) => parseWord(word, laneBits));
  return [fromLanes(lanes, laneBits)];
}

/**
 * Each fair reading of an answer, the likeliest first. Digits alone are in decimal, but if there are as many as the
 * picture shows in hex, they may have been meant so.
 */
export function readingsOf(answer: string, shape: Shape, isShownInHex: boolean): bigint[][] {
  if (TYPED.test(answer)) return [readTyped(answer, shape)];
  const { bits, count, isArray } = shape;
  const words = wordsOfList(answer);
  const digits = words.join('');
  if (!isArray && digits.length === bits && bits > 2 && /^[01]+$/.test(digits))
    return [[BigInt(`0b${digits}`)]];
  if (isPrefixed(digits)) return [readWords(words, shape)];
  const isFullHex =
    /^\d+$/.test(digits) && words.every(({ length }) => 4 * length * words.length === bits * count);
  const hex = isFullHex && asHex(words);
  if (!hex) return [readWords(inOneBase(words), shape)];
  const isPadded = words.some((word) => /^0./.test(word));
  return (isShownInHex || isPadded ? [hex, words] : [words, hex]).flatMap((each) => {
    const { value } = attempt('answer', () => readWords(each, shape));
    return value ? [value] : [];
  });
}
