import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { asNumber, eachBit, lookAhead } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Net, type Word } from '../../circuits/circuit.ts';
import type { Sizes, Stride } from '../sizes.ts';

/** A digit is −1, 0 or 1. `bits` says that it is not zero, and `minus` that it is −1. */
export type Digits = Required<Word>;

interface Digit {
  bit: Net;
  minus: Net;
}

/** The transfer digit that a cell passes to the next, as two signals. Together they are worth u − p. */
interface Transfer {
  p: Net;
  u: Net;
}

const NO_TRANSFER: Transfer = { p: LOW, u: LOW };

export const digitsOf = (digits: Digit[]): Digits => ({
  bits: digits.map(({ bit }) => bit),
  minus: digits.map(({ minus }) => minus),
});
const digitAt = ({ bits, minus }: Digits, place: number): Digit => ({
  bit: bits[place],
  minus: minus[place],
});

type Cell = (c: Builder, x: Digit, y: Digit, below: Transfer) => Transfer & { z: Digit };

const logicCell: Cell = (c, x, y, below) => {
  const isOdd = c.xor(x.bit, y.bit);
  const evenCarry = c.and(c.and(x.bit, y.bit), c.not(c.and(x.minus, y.minus)));
  const t = c.xor(isOdd, below.p);
  return {
    p: c.or(x.minus, y.minus),
    u: c.or(c.and(isOdd, c.not(below.p)), evenCarry),
    z: { bit: c.xor(t, below.u), minus: c.and(t, c.not(below.u)) },
  };
};

/** Nets for x + y = −2 to 2. */
function totalsOf(c: Builder, x: Digit, y: Digit): Net[] {
  const [xs, ys] = [x, y].map(({ bit, minus }) => [minus, c.not(bit), c.and(bit, c.not(minus))]);
  return range(5).map((total) => c.any(range(3).map((first) => c.and(xs[first], ys[total - first] ?? LOW))));
}

/** Picks a carry and a sum digit by the table, knowing whether the digits below can send a borrow. */
const directCell: Cell = (c, x, y, below) => {
  const [minusTwo, minusOne, , one, two] = totalsOf(c, x, y);
  const [isOdd, noBorrow] = [c.or(one, minusOne), c.not(below.p)];
  const carry = { up: c.or(two, c.and(one, noBorrow)), down: c.or(minusTwo, c.and(minusOne, below.p)) };
  const hasCarry = c.xor(below.p, below.u);
  const bit = c.xor(isOdd, hasCarry);
  const p = c.or(x.minus, y.minus);
  return {
    p,
    u: c.mux(p, carry.up, c.not(carry.down)),
    z: { bit, minus: c.and(bit, c.xor(isOdd, below.p)) },
  };
};

/** Borrows from above whenever a digit is −1, which leaves a total from −1 to 2. */
const borrowCell: Cell = (c, x, y, below) => {
  const [minusTwo, minusOne, zero, one, two] = totalsOf(c, x, y);
  const p = c.or(x.minus, y.minus);
  const afterBorrow = [c.or(minusTwo, c.and(zero, c.not(p))), c.or(minusOne, one), c.or(two, c.and(zero, p))];
  const [isMinusOne, isOne, isTwo] = [
    c.and(below.p, afterBorrow[0]),
    c.mux(below.p, afterBorrow[1], afterBorrow[2]),
    c.and(c.not(below.p), afterBorrow[2]),
  ];
  const sumIsMinus = c.or(isMinusOne, isOne);
  return {
    p,
    u: c.or(isOne, isTwo),
    z: { bit: c.xor(sumIsMinus, below.u), minus: c.and(sumIsMinus, c.not(below.u)) },
  };
};

export const CELLS = { logic: logicCell, direct: directCell, borrow: borrowCell };
export type CellDesign = keyof typeof CELLS;

export interface DigitSum {
  sum: Digits;
  /** By each cell, before any gate. */
  transfers: Transfer[];
}

export function addDigits(
  c: Builder,
  x: Digits,
  y: Digits,
  passes: Bus = [],
  first = NO_TRANSFER,
  design: CellDesign = 'logic',
): DigitSum {
  const transfers: Transfer[] = [];
  const digits = x.bits.map((_, place) => {
    const addHere = () => {
      const gate = passes[place] ?? HIGH;
      const below =
        place === 0
          ? first
          : { p: c.and(gate, transfers[place - 1].p), u: c.and(gate, transfers[place - 1].u) };
      const { p, u, z } = CELLS[design](c, digitAt(x, place), digitAt(y, place), below);
      transfers.push({ p, u });
      c.label('', digitsOf([z]), asNumber(1));
      return z;
    };
    return c.block('Digit adder', addHere, { column: place });
  });
  return { sum: digitsOf(digits), transfers };
}

/** The digit that would come after each cell, if it were the last. */
export function extraDigits(c: Builder, transfers: Transfer[]): Digits {
  return digitsOf(
    transfers.map(({ p, u }, column) =>
      c.block(`Digit ${column}`, () => ({ bit: c.xor(p, u), minus: c.and(p, c.not(u)) }), { column }),
    ),
  );
}

export function negated(c: Builder, { bits, minus }: Digits, negates: (place: number) => Net): Digits {
  return {
    bits,
    minus: eachBit(c, bits.length, (place) => c.xor(minus[place], c.and(bits[place], negates(place)))),
  };
}

/** Each lane gets one more digit. */
export function withExtraDigits(c: Builder, sizes: Sizes, { sum, transfers }: DigitSum): Digits {
  const extras = c.block('Carries out', () => extraDigits(c, transfers));
  const plane = (part: keyof Digits) => sizes.withExtraBits(sum[part], (top) => extras[part][top]);
  return {
    bits: c.block('Non-zero wires', () => plane('bits')),
    minus: c.block('Minus wires', () => plane('minus')),
  };
}

/**
 * A value that fits its lane may still spill into the digit above. This rewrites a leading 1 0 … 0 T as 0 1 … 1 1, and
 * T 0 … 0 1 as 0 T … T T.
 */
export function folded(
  c: Builder,
  sizes: Sizes,
  stride: Stride,
  { sum, transfers }: DigitSum,
  isOn = HIGH,
): Digits {
  const width = sum.bits.length;
  const extras = c.block('Carries out', () => extraDigits(c, transfers));
  const reaches = c.block('Leading zeros', () => {
    const links = range(width)
      .reverse()
      .map((place) => ({
        generates: c.all([isOn, extras.bits[place], sizes.isTop(place, stride)]),
        propagates:
          place + 1 < width ? c.and(c.not(sum.bits[place + 1]), sizes.continues(place + 1, stride)) : LOW,
      }));
    return lookAhead(c, links).reverse();
  });
  const isMinus = c.block('Signs', () => sizes.fromTops(extras.minus, stride));
  return c.block('Rewrite', () => ({
    bits: eachBit(c, width, (place) => c.or(sum.bits[place], reaches[place])),
    minus: eachBit(c, width, (place) => c.mux(reaches[place], sum.minus[place], isMinus[place])),
  }));
}
