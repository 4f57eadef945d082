import type { Builder } from '../../circuits/builder.ts';
import { eachBit } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net } from '../../circuits/circuit.ts';
import { add, carryGates, type Sum } from '../adders/gates.ts';
import { NARROW, type Sizes, type Stride } from '../sizes.ts';
import type { Digits } from './adders.ts';

/** No carry is needed: a signed lane's top bit is a digit −1. */
export function toDigits(c: Builder, sizes: Sizes, bus: Bus, isSigned: Net): Digits {
  const bits = sizes.withoutSpare(bus);
  return {
    bits,
    minus: eachBit(c, bits.length, (bit) => c.all([bits[bit], isSigned, sizes.isTop(bit)])),
  };
}

/** A borrow starts at each −1, and runs on through zeros. */
export function byBorrowChain(c: Builder, { bits, minus }: Digits, passes: Bus = [], first = LOW): Sum {
  const [carries, carriesOut]: Bus[] = [[], []];
  const sum = eachBit(c, bits.length, (place) => {
    carries.push(place === 0 ? first : c.and(passes[place] ?? HIGH, carriesOut[place - 1]));
    carriesOut.push(c.or(minus[place], c.and(c.not(bits[place]), carries[place])));
    return c.xor(bits[place], carries[place]);
  });
  return { sum, carries, carriesOut };
}

/** The word of the ones, less the word of the minus ones, on an ordinary adder. */
export function bySubtraction(
  c: Builder,
  sizes: Sizes,
  { bits, minus }: Digits,
  stride: Stride = NARROW,
): Sum {
  const notMinus = c.block('Inverse of the Ts', () =>
    eachBit(c, bits.length, (place) => c.not(minus[place])),
  );
  const ones = c.block('The ones', () =>
    eachBit(c, bits.length, (place) => c.and(bits[place], notMinus[place])),
  );
  return c.block('Adder', () =>
    add(c, { a: ones, b: notMinus, start: HIGH, passes: carryGates(sizes, stride) }),
  );
}
