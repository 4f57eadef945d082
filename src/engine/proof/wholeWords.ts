import { field, ones, onesIn, range } from '../bits/word.ts';
import { type Bit, type Diagrams, FALSE, TRUE } from './diagrams.ts';
import { divided, negatedIf } from './division.ts';
import { added } from './words.ts';

/**
 * An operation whose every bit may depend on every other is opaque to the machine. Negation, comparisons, counts of bits and division
 * by a constant are common enough to be recognised, by their answers on words that tell them apart.
 */

interface Known {
  compute: (a: bigint, b: bigint, width: number) => bigint;
  build: (diagrams: Diagrams, a: Bit[], b: Bit[]) => Bit[];
}

const isEqual = (diagrams: Diagrams, a: Bit[], b: Bit[]) =>
  a.reduceRight((all, bit, place) => diagrams.choose(diagrams.xor(bit, b[place]), FALSE, all), TRUE);

function isLess(diagrams: Diagrams, a: Bit[], b: Bit[], isSigned: boolean): Bit {
  return a.reduce((less, bit, place) => {
    const decides = isSigned && place === a.length - 1 ? bit : b[place];
    return diagrams.choose(diagrams.xor(bit, b[place]), decides, less);
  }, FALSE);
}

function less(isSigned: boolean, isSwapped: boolean): Known {
  const read = isSigned ? BigInt.asIntN : BigInt.asUintN;
  return {
    compute: (a, b, width) =>
      BigInt(isSwapped ? read(width, b) < read(width, a) : read(width, a) < read(width, b)),
    build: (diagrams, a, b) => [
      isSwapped ? isLess(diagrams, b, a, isSigned) : isLess(diagrams, a, b, isSigned),
    ],
  };
}

const RELATIONS: Known[] = [
  { compute: (a, b) => BigInt(a === b), build: (diagrams, a, b) => [isEqual(diagrams, a, b)] },
  ...[false, true].flatMap((isSigned) => [less(isSigned, false), less(isSigned, true)]),
];

const negated = ({ compute, build }: Known): Known => ({
  compute: (...values) => 1n - compute(...values),
  build: (diagrams, a, b) => build(diagrams, a, b).map(diagrams.not),
});

const COUNT_BITS = 8;
const numberBits = (value: number) => range(COUNT_BITS).map((place) => (value >> place) & 1);

/** How many bits come before the first 1. */
function zerosBefore(diagrams: Diagrams, bits: Bit[]): Bit[] {
  return bits.reduceRight(
    (count, bit, place) => numberBits(place).map((digit, at) => diagrams.choose(bit, digit, count[at])),
    numberBits(bits.length),
  );
}

const COUNTS: Known[] = [
  {
    compute: (a) => BigInt(onesIn(a).length),
    build: (diagrams, a) =>
      a.reduceRight((count, bit) => added(diagrams, count, numberBits(0), bit), numberBits(0)),
  },
  {
    compute: (a) => BigInt(onesIn(a).length % 2),
    build: (diagrams, a) => [a.reduceRight(diagrams.xor, FALSE)],
  },
  { compute: (a, _, width) => BigInt(onesIn(a)[0] ?? width), build: zerosBefore },
  {
    compute: (a, _, width) => BigInt(width - 1 - (onesIn(a).at(-1) ?? -1)),
    build: (diagrams, a) => zerosBefore(diagrams, a.toReversed()),
  },
];

const NEGATION: Known = {
  compute: (a, _, width) => BigInt.asUintN(width, -a),
  build: (diagrams, a) => negatedIf(diagrams, TRUE, a),
};

const ALL = [NEGATION, ...RELATIONS, ...RELATIONS.map(negated), ...COUNTS];

function bitTests(width: number): Known[] {
  const tests = range(width).map(
    (bit): Known => ({ compute: (a) => field(a, bit, 1), build: (_, a) => [a[bit]] }),
  );
  return [...tests, ...tests.map(negated)];
}

function divisionsBy(divisor: bigint): Known[] {
  if (divisor === 0n) return [];
  return [false, true].flatMap((isSigned) =>
    (['quotient', 'remainder'] as const).map(
      (part): Known => ({
        compute(a, _, width) {
          const number = isSigned ? BigInt.asIntN(width, a) : a;
          return BigInt.asUintN(width, part === 'quotient' ? number / divisor : number % divisor);
        },
        build: (diagrams, a) => divided(diagrams, a, divisor, isSigned)[part],
      }),
    ),
  );
}

function testWords(width: number): bigint[] {
  const single = range(width).map((bit) => 1n << BigInt(bit));
  const mixed = [1n, 3n, 7n].map((factor) => field(0x9e3779b97f4a7c15_f39cc0605cedc835n * factor, 0, width));
  return [
    0n,
    ones(width),
    ...single,
    ...single.map((word) => word - 1n),
    ...single.map((word) => word ^ ones(width)),
    ...mixed,
  ];
}

/** What a function of one word or two is, if it is one of those that are known. A lone word is compared with 0, or divided by one of the `constants`. */
export function recognised(
  compute: (...values: bigint[]) => bigint,
  count: number,
  width: number,
  constants: bigint[],
): Known['build'] | undefined {
  const words = testWords(width);
  const partners = (index: number) =>
    count === 1
      ? [0n]
      : [words[index], words[(index + 1) % words.length], 0n, ones(width), words.at(-1) as bigint];
  const pairs = words.flatMap((a, index) =>
    partners(index).flatMap((b) =>
      count === 1
        ? [[a, b]]
        : [
            [a, b],
            [b, a],
          ],
    ),
  );
  const answers = pairs.map((pair) => compute(...pair.slice(0, count)));
  return [...constants.flatMap(divisionsBy), ...ALL, ...bitTests(width)].find((known) =>
    pairs.every(([a, b], index) => known.compute(a, b, width) === answers[index]),
  )?.build;
}
