import type { Builder } from './builder.ts';
import type { Bus, Net } from './circuit.ts';

/** Three bits of a multiplier, recoded as a digit from −2 to 2. */
export interface BoothDigit {
  isOne: Net;
  isTwo: Net;
  /** For a negative digit: the row is inverted, and this 1 completes its negation. */
  completes: Net;
  /** NEG, X1, X2P, ZP and ADD, as Wang et al. (2023) name them. */
  signals: Bus;
}

export function boothDigit(c: Builder, [below, middle, top]: Bus): BoothDigit {
  return c.block('Recoder', () => {
    const isOne = c.xor(middle, below);
    const [isEven, differs] = [c.not(isOne), c.xor(top, middle)];
    const isTwo = c.and(isEven, differs);
    const completes = c.and(top, c.not(c.and(middle, below)));
    return { isOne, isTwo, completes, signals: [top, isOne, isEven, c.not(differs), completes] };
  });
}

/** One bit of a row, from the multiplicand's bit in its place and the one below. */
export function boothCell(c: Builder, { isOne, isTwo, completes }: BoothDigit, bit: Net, below: Net): Net {
  return c.xor(c.or(c.and(isOne, bit), c.and(isTwo, below)), completes);
}
