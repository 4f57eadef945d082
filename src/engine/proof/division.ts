import { range } from '../bits/word.ts';
import { type Bit, type Diagrams, FALSE } from './diagrams.ts';
import { added, bitsOf } from './words.ts';

/** Long division of a word that stands for all inputs by a positive constant. */

export interface Division {
  quotient: Bit[];
  remainder: Bit[];
}

function unsignedDivision(diagrams: Diagrams, word: Bit[], divisor: bigint): Division {
  // The partial remainder needs one bit more than the divisor, and the difference one more for its sign.
  const width = divisor.toString(2).length + 2;
  const negated = bitsOf(BigInt.asUintN(width, -divisor), width);
  const quotient: Bit[] = [];
  let remainder = bitsOf(0n, width);
  for (const place of range(word.length).reverse()) {
    const shifted = [word[place], ...remainder.slice(0, -1)];
    const difference = added(diagrams, shifted, negated);
    const fits = diagrams.not(difference[width - 1]);
    quotient[place] = fits;
    remainder = shifted.map((bit, at) => diagrams.choose(fits, difference[at], bit));
  }
  return { quotient, remainder: bitsOf(remainder, word.length) };
}

export function negatedIf(diagrams: Diagrams, condition: Bit, word: Bit[]): Bit[] {
  const flipped = word.map((bit) => diagrams.xor(bit, condition));
  return added(diagrams, flipped, bitsOf(0n, word.length), condition);
}

/** A signed division rounds toward zero, as in C. */
export function divided(diagrams: Diagrams, word: Bit[], divisor: bigint, isSigned: boolean): Division {
  const isNegative = isSigned ? word[word.length - 1] : FALSE;
  const { quotient, remainder } = unsignedDivision(diagrams, negatedIf(diagrams, isNegative, word), divisor);
  return {
    quotient: negatedIf(diagrams, isNegative, quotient),
    remainder: negatedIf(diagrams, isNegative, remainder),
  };
}
