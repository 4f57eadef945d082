import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { eachBit, mapWord, resized, zeros } from '../../circuits/cells.ts';
import { type Bus, HIGH, LOW, type Word } from '../../circuits/circuit.ts';
import { carryGates } from '../adders/gates.ts';
import { chainInLanes } from '../differences/gates.ts';
import { splitLanes } from '../pipelines/binary.ts';
import type { NumberSystem } from '../pipelines/numberSystem.ts';
import { DOUBLE, LOSSLESS, NARROW, Sizes, type Stride, singleLane } from '../sizes.ts';
import {
  addDigits,
  type DigitSum,
  type Digits,
  digitsOf,
  folded,
  negated,
  withExtraDigits,
} from './adders.ts';
import { bySubtraction, toDigits } from './converters.ts';

const asDigits = (word: Word) => word as Digits;

/** Adds rows in pairs, and passes an odd one on, until one is left. Returns every level's rows. */
function addInPairs(c: Builder, sizes: Sizes, stride: Stride, rows: Digits[], folds = HIGH): Digits[][] {
  const passes = carryGates(sizes, stride);
  const levels = [rows];
  for (let left = rows; left.length > 1; levels.push(left)) {
    const before = left;
    const addPair = (pair: number) => {
      const sum = c.block('Adder', () => addDigits(c, before[2 * pair], before[2 * pair + 1], passes));
      return c.block('Fold', () => folded(c, sizes, stride, sum, folds));
    };
    const sums = c.block(`Level ${levels.length}`, () =>
      range(before.length >> 1).map((pair) =>
        c.unit(`Rows ${2 * pair} and ${2 * pair + 1}`, sizes.reading(stride), () => addPair(pair)),
      ),
    );
    left = [...sums, ...before.slice(2 * sums.length)];
  }
  return levels;
}

/** Each row is a copy of x, its negative or zero. Signed digits need no inversions and no correction. */
export function multiplyDigits(c: Builder, sizes: Sizes, x: Digits, y: Digits): Digits {
  const { width } = sizes.format;
  function rowFor(j: number): Digits {
    const cellAt = (i: number) => {
      const isLive = sizes.whenAt(i, NARROW, ({ size, lane }) => sizes.placeOf(j, size)?.lane === lane);
      const bit = c.all([isLive, x.bits[i], y.bits[j]]);
      return { bit, minus: c.and(bit, c.xor(x.minus[i], y.minus[j])) };
    };
    const cells = digitsOf(range(width).map((i) => c.block(`Digit ${i}`, () => cellAt(i), { column: i })));
    return asDigits(mapWord(cells, (bus) => [...zeros(j), ...bus, ...zeros(width - j)]));
  }
  const rows = c.block('Partial products', () =>
    range(width).map((j) => c.unit(`Row ${j}`, sizes.reading(DOUBLE), () => rowFor(j))),
  );
  return c.unit('Adder tree', sizes.reading(DOUBLE), () => {
    const folds = c.step('Fold', 'rewrite a digit that overflows its lane');
    const levels = addInPairs(c, sizes, DOUBLE, rows, folds);
    c.recordLevels(levels, { name: 'Partial products' });
    return levels[levels.length - 1][0];
  });
}

/** Every digit of a lane says whether its leading digit is −1. */
function isNegativeInLanes(c: Builder, sizes: Sizes, { bits, minus }: Digits, stride: Stride): Bus {
  const links = bits.map((net, place) => ({ generates: minus[place], propagates: c.not(net) }));
  return sizes.fromTops(chainInLanes(c, links, carryGates(sizes, stride)), stride);
}

export function differenceOfDigits(
  c: Builder,
  sizes: Sizes,
  x: Digits,
  y: Digits,
  show?: (name: string, digits: Word) => void,
): Digits {
  function subtraction(name: string, from: Digits, taken: Digits): DigitSum {
    return c.block(name, () => {
      const negative = negated(c, taken, () => HIGH);
      const made = addDigits(c, from, negative, carryGates(sizes));
      show?.(name, c.label('', made.sum));
      return made;
    });
  }
  const [forward, backward] = [subtraction('a − b', x, y), subtraction('b − a', y, x)];
  const isLess = c.unit('b > a', undefined, () => {
    const signs = isNegativeInLanes(c, sizes, withExtraDigits(c, sizes, forward), LOSSLESS);
    return sizes.moved(signs, LOSSLESS, NARROW);
  });
  const positive = c.block('Choose', (): DigitSum => {
    const choose = (busOf: (made: DigitSum) => Bus) => {
      const [ifNot, ifLess] = [forward, backward].map(busOf);
      return eachBit(c, isLess.length, (place) => c.mux(isLess[place], ifNot[place], ifLess[place]));
    };
    const [ps, us] = (['p', 'u'] as const).map((part) =>
      choose(({ transfers }) => transfers.map((signals) => signals[part])),
    );
    return {
      sum: { bits: choose(({ sum }) => sum.bits), minus: choose(({ sum }) => sum.minus) },
      transfers: ps.map((p, place) => ({ p, u: us[place] })),
    };
  });
  return c.unit('Fold', sizes.reading(), () => {
    const folds = c.step('Fold the difference', 'rewrite a digit that overflows its lane');
    return folded(c, sizes, NARROW, positive, folds);
  });
}

export const BORROW_SAVE: NumberSystem = {
  fromBinary: toDigits,
  toBinary: (c, sizes, word, stride) =>
    sizes.withoutSpare(bySubtraction(c, sizes, asDigits(word), stride).sum, stride),
  add(c, sizes, a, b, sub) {
    const addend = c.block('Negate to subtract', () => negated(c, asDigits(b), () => sub));
    const sum = c.block('Adder', () => addDigits(c, asDigits(a), addend, carryGates(sizes)));
    return c.block('Extra digits', () => withExtraDigits(c, sizes, sum));
  },
  absolute(c, sizes, word) {
    const isNegative = c.block('Signs', () => isNegativeInLanes(c, sizes, asDigits(word), LOSSLESS));
    return c.block('Negate', () => negated(c, asDigits(word), (place) => isNegative[place]));
  },
  difference: (c, sizes, a, b) => differenceOfDigits(c, sizes, asDigits(a), asDigits(b)),
  multiply: (c, sizes, a, b) => multiplyDigits(c, sizes, asDigits(a), asDigits(b)),
  sumOfLanes(c, sizes, word, stride, _, width) {
    const apart = (name: string, bus: Bus) =>
      c.block(name, () => splitLanes(c, sizes, bus, stride, LOW, width));
    const [bits, minus] = [apart('Non-zero wires', word.bits), apart('Minus wires', asDigits(word).minus)];
    const lanes = bits.map((lane, index) => ({ bits: lane, minus: minus[index] }));
    return addInPairs(c, new Sizes(c, singleLane(width)), NARROW, lanes)
      .flat()
      .at(-1) as Digits;
  },
  accumulate: (c, total, addend) => ({
    total: addDigits(c, asDigits(total), asDigits(mapWord(addend, (bus) => resized(bus, total.bits.length))))
      .sum,
  }),
  register: (c, width) => ({ bits: c.register(width), minus: c.register(width) }),
};
