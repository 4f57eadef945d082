import { fromBits, range, toBits } from '../bits/word.ts';
import { type Bit, type Diagrams, FALSE, TRUE, Unproved } from './diagrams.ts';

/** A word for all inputs at once: a number if it is the same for all, or else a function for each bit, bit 0 first. */
export type Word = bigint | Bit[];

const MAX_CASES = 256;

export const isKnown = (word: Word) => typeof word === 'bigint';

export function bitsOf(word: Word, width: number): Bit[] {
  return isKnown(word) ? Array.from(toBits(word, width)) : range(width).map((bit) => word[bit] ?? FALSE);
}

export const wordOf = (bits: Bit[]): Word => (bits.every((bit) => bit <= TRUE) ? fromBits(bits) : bits);

export function chosen(diagrams: Diagrams, test: Bit, yes: Word, no: Word, width: number): Word {
  if (yes === no) return yes;
  const others = bitsOf(no, width);
  return wordOf(bitsOf(yes, width).map((bit, place) => diagrams.choose(test, bit, others[place])));
}

export function added(diagrams: Diagrams, one: Bit[], other: Bit[], carryIn = FALSE): Bit[] {
  let carry = carryIn;
  return one.map((bit, place) => {
    const differs = diagrams.xor(bit, other[place]);
    const sum = diagrams.xor(differs, carry);
    // The carry out of the word is not needed, and may be the largest function of all.
    if (place < one.length - 1) carry = diagrams.choose(differs, carry, bit);
    return sum;
  });
}

/** One set of values that some words can have together, and for which inputs they have it. */
export interface Case {
  condition: Bit;
  values: bigint[];
}

/** Every set of values that some words can have while `condition` holds. Undefined if there are too many. */
export function casesOf(diagrams: Diagrams, words: Word[], condition: Bit): Case[] | undefined {
  let cases: Case[] = [{ condition, values: words.map((word) => (isKnown(word) ? word : 0n)) }];
  for (const [index, word] of words.entries()) {
    for (const [place, bit] of isKnown(word) ? [] : word.entries()) {
      if (bit === FALSE) continue;
      cases = cases
        .flatMap((one) => [
          { condition: diagrams.choose(bit, FALSE, one.condition), values: one.values },
          {
            condition: diagrams.and(bit, one.condition),
            values: one.values.with(index, one.values[index] | (1n << BigInt(place))),
          },
        ])
        .filter((one) => one.condition !== FALSE);
      if (cases.length > MAX_CASES) return undefined;
    }
  }
  return cases;
}

export function fewCasesOf(diagrams: Diagrams, words: Word[], condition: Bit, what: string): Case[] {
  const cases = casesOf(diagrams, words, condition);
  if (!cases) throw new Unproved(`${what} can have more than ${MAX_CASES} values`);
  return cases;
}

/** The word that is `wordFor` of whichever case holds. */
export function overCases(
  diagrams: Diagrams,
  cases: Case[],
  width: number,
  wordFor: (one: Case) => Word,
): Word {
  const [first, ...others] = cases;
  return others.reduce(
    (word, one) => chosen(diagrams, one.condition, wordFor(one), word, width),
    wordFor(first),
  );
}
