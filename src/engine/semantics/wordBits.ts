import { fromBits, fromLanes, ones, onesIn, range, toBits, toLanes } from '../bits/word.ts';
import { moving, type Operation } from '../machine/operation.ts';
import { numberIn } from '../subwords/arithmetic.ts';
import type { Sign } from '../subwords/meaning.ts';
import { type WordOperation, withValue } from './wholeWord.ts';

/** Operations that shift, count, change or rearrange the bits of a whole register, under their RISC-V names. */

export type OfTwo = (a: bigint, b: bigint) => bigint;

export function mixing(
  summary: string,
  verb: (a: string, b: string) => string,
  at: (width: number) => Operation['compute'],
): WordOperation {
  return {
    summary,
    at: (width) => ({
      compute: at(width),
      flow: 'whole',
      describe: (a, b = a) => verb(withValue(a), withValue(b)),
    }),
  };
}

/** Source 1, if there is one, chooses where the bits go. */
export function movingBy(
  summary: string,
  verb: (a: string, b: string) => string,
  at: (width: number) => Operation['compute'],
): WordOperation {
  return { summary, at: (width) => moving(at(width), (a, b = a) => verb(a.name, withValue(b)), [1]) };
}

/** Only the low bits of a count are read. */
function shifting(summary: string, verb: string, at: (width: number) => OfTwo): WordOperation {
  return {
    summary,
    at(width) {
      const [shift, mask] = [at(width), BigInt(width - 1)];
      const operation = moving(
        (value, count) => shift(value, count & mask),
        (value, count) => `${verb.replace(/\bit\b/, value.name)} by ${count.value & mask}`,
        [1],
      );
      return { ...operation, controlBits: () => mask };
    },
  };
}

const rotatingRight =
  (width: number): OfTwo =>
  (value, count) =>
    (value >> count) | (value << (BigInt(width) - count));

export const SHIFTS = {
  sll: shifting('Shifts left, bringing in zeros.', 'shifts it left', () => (value, count) => value << count),
  srl: shifting(
    'Shifts right, bringing in zeros.',
    'shifts it right, bringing in zeros,',
    () => (value, count) => value >> count,
  ),
  sra: shifting(
    'Shifts right, bringing in copies of the sign.',
    'shifts it right, copying its sign,',
    (width) => (value, count) => BigInt.asIntN(width, value) >> count,
  ),
  ror: shifting('Rotates right.', 'rotates it right', rotatingRight),
  rol: shifting(
    'Rotates left.',
    'rotates it left',
    (width) => (value, count) => rotatingRight(width)(value, BigInt(width) - count),
  ),
};

function onOneBit(summary: string, verb: string, work: OfTwo, flow: Operation['flow']): WordOperation {
  return {
    summary,
    at(width) {
      const mask = BigInt(width - 1);
      const describe: Operation['describe'] = (value, index) =>
        `${verb} bit ${index.value & mask} of ${value.name}`;
      return {
        compute: (value, index) => work(value, index & mask),
        flow,
        controls: [1],
        controlBits: () => mask,
        describe,
      };
    },
  };
}

export const SINGLE_BITS = {
  bclr: onOneBit('Clears one bit.', 'clears', (value, index) => value & ~(1n << index), 'move'),
  bset: onOneBit('Sets one bit.', 'sets', (value, index) => value | (1n << index), 'move'),
  binv: onOneBit('Flips one bit.', 'flips', (value, index) => value ^ (1n << index), 'bitwise'),
  bext: onOneBit('Takes one bit.', 'takes', (value, index) => (value >> index) & 1n, 'move'),
};

const digitsOf = (value: bigint) => (value === 0n ? '' : value.toString(2));

export const COUNTS = {
  clz: mixing(
    'Counts the zeros above the highest 1.',
    (a) => `counts the leading zeros of ${a}`,
    (width) => (value) => BigInt(width - digitsOf(value).length),
  ),
  ctz: mixing(
    'Counts the zeros below the lowest 1.',
    (a) => `counts the trailing zeros of ${a}`,
    (width) => (value) => BigInt(value === 0n ? width : digitsOf(value & -value).length - 1),
  ),
  cpop: mixing(
    'Counts the ones.',
    (a) => `counts the ones of ${a}`,
    () => (value) => BigInt(onesIn(value).length),
  ),
};

/** `sourceOf` gives, for each bit of the result, the bit that it copies. */
export function permuting(
  summary: string,
  verb: string,
  sourceOf: (bit: number, width: number) => number,
): WordOperation {
  return movingBy(
    summary,
    (a) => verb.replace(/\bit\b/, a),
    (width) => {
      const sources = range(width).map((bit) => sourceOf(bit, width));
      return (value) => {
        const bits = toBits(value, width);
        return fromBits(sources.map((source) => bits[source]));
      };
    },
  );
}

export function extending(bits: number, sign: Sign): WordOperation {
  const fill = sign === 'signed' ? 'copies of their sign' : 'zeros';
  return movingBy(
    `Extends the low ${bits} bits with ${fill}.`,
    (a) => `extends the low ${bits} bits of ${a} with ${fill}`,
    () => (value) => numberIn(value & ones(bits), bits, sign),
  );
}

export const OF_ONE_WORD: Record<string, WordOperation> = {
  'sext.b': extending(8, 'signed'),
  'sext.h': extending(16, 'signed'),
  'zext.b': extending(8, 'unsigned'),
  'zext.h': extending(16, 'unsigned'),
  rev8: movingBy(
    'Reverses the order of the bytes.',
    (a) => `reverses the bytes of ${a}`,
    (width) => (value) => fromLanes(toLanes(value, width, 8).reverse(), 8),
  ),
  brev8: permuting('Reverses the bits inside each byte.', 'reverses each byte of it', (bit) => bit ^ 7),
  'orc.b': {
    summary: 'Fills with ones each byte that is not 0.',
    at: (width) => ({
      compute: (value) =>
        fromLanes(
          toLanes(value, width, 8).map((byte) => (byte === 0n ? 0n : 0xffn)),
          8,
        ),
      flow: { laneBits: 8, carries: false },
      describe: (value) => `fills with ones each byte of ${withValue(value)} that is not 0`,
    }),
  },
};
