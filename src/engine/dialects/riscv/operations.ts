import { fromLanes, ones, toLanes } from '../../bits/word.ts';
import { bySameLane, type Flow, type FormattedOperand, moving } from '../../machine/operation.ts';
import { inLine } from '../../semantics/resizing.ts';
import { carrying, WORD, type WordOperation, withValue } from '../../semantics/wholeWord.ts';
import { bothSigns } from '../../semantics/wordArithmetic.ts';
import { mixing, movingBy, type OfTwo, permuting } from '../../semantics/wordBits.ts';

/** The operations on general registers that only RISC-V uses. */

/** Division never traps: by 0 it gives all ones, and its remainder is the dividend. */
export const divide: OfTwo = (a, b) => (b === 0n ? -1n : a / b);
export const remainder: OfTwo = (a, b) => (b === 0n ? a : a % b);

export const DIVISIONS: Record<string, WordOperation> = {
  ...bothSigns('div', 'The quotient, rounded towards 0', (a, b) => `divides ${a} by ${b}`, divide),
  ...bothSigns('rem', 'The remainder', (a, b) => `finds the remainder of ${a} divided by ${b}`, remainder),
};

export const COMPARISONS: Record<string, WordOperation> = bothSigns(
  'slt',
  'Gives 1 if the first is less than the second, and 0 if not',
  (a, b) => `asks whether ${a} is less than ${b}`,
  (a, b) => (a < b ? 1n : 0n),
);

function bitwise(summary: string, verb: (a: string, b: string) => string, compute: OfTwo): WordOperation {
  return { summary, at: (width) => ({ ...mixing(summary, verb, () => compute).at(width), flow: 'bitwise' }) };
}

export const WITH_COMPLEMENT = {
  andn: WORD.andNot,
  orn: bitwise(
    'Bitwise OR with the complement of the second source.',
    (a, b) => `joins the ones of ${a} and the zeros of ${b}`,
    (a, b) => a | ~b,
  ),
  xnor: bitwise(
    'Gives 1 where the two sources agree.',
    (a, b) => `finds where ${a} and ${b} agree`,
    (a, b) => ~(a ^ b),
  ),
};

export const ZIPS = {
  zip: permuting(
    'Interleaves the low and the high half, bit by bit.',
    'interleaves the halves of it',
    (bit) => (bit >> 1) + 16 * (bit & 1),
  ),
  unzip: permuting(
    'Gathers the even bits into the low half, and the odd bits into the high half.',
    'parts the even and odd bits of it',
    (bit) => 2 * (bit & 15) + (bit >> 4),
  ),
};

/** Two low parts side by side, source 0 on the right. */
export function packing(bitsAt: (width: number) => number): WordOperation {
  return {
    summary: 'Puts the low part of the second source above that of the first.',
    at(width) {
      const bits = bitsAt(width);
      return moving(
        (a, b) => fromLanes([a, b], bits),
        (a, b) => `puts the low ${bits} bits of ${b.name} above those of ${a.name}`,
      );
    },
  };
}

export function lookingUp(laneBits: number): WordOperation {
  const { summary, at } = movingBy(
    `Each ${laneBits}-bit lane of the second source picks a lane of the first, or 0 if it is out of range.`,
    (table, indices) => `fills each ${laneBits}-bit lane with the lane of ${table} that ${indices} names`,
    (width) => (table, indices) => {
      const lanes = toLanes(table, width, laneBits);
      return fromLanes(
        toLanes(indices, width, laneBits).map((index) => lanes[Number(index)] ?? 0n),
        laneBits,
      );
    },
  );
  return {
    summary,
    at: (width) => ({ ...at(width), controlBits: bySameLane(laneBits), laneSizes: () => laneBits }),
  };
}

/** Zba's address arithmetic. With `bits`, only so many low bits of source 0 are read. */
export function shiftingAndAdding(places: number, bits?: number): WordOperation {
  const part = (name: string) => (bits ? `the low ${bits} bits of ${name}` : name);
  const scaled = (name: string) => (places === 0 ? part(name) : `${2 ** places} times ${part(name)}`);
  return {
    summary: `Adds ${scaled('the first source')} to the second.`,
    at(width) {
      const [mask, shift] = [ones(bits ?? width), BigInt(places)];
      return {
        compute: (a, b) => ((a & mask) << shift) + b,
        flow: carrying(width),
        describe: (a, b) => `adds ${scaled(withValue(a))} to ${withValue(b)}`,
      };
    },
  };
}

/** The forms that end in w work on the low 32 bits of a 64-bit register, and extend the result's sign. */
export function onLowWord({ summary, at }: WordOperation, sources = 2): WordOperation {
  const narrow = at(32);
  const mask = ones(32);
  function flowAt(width: number): Flow {
    if (narrow.flow !== 'whole') return typeof narrow.flow === 'object' ? carrying(width) : narrow.flow;
    return { laneBits: width, sourceBits: new Array(sources).fill(32), from: inLine(sources) };
  }
  const low = (source: FormattedOperand) => ({ ...source, value: source.value & mask });
  return {
    summary: `${summary} It works on the low 32 bits, and extends the sign of the result.`,
    at: (width) => ({
      ...narrow,
      compute: (a, b = 0n) => BigInt.asIntN(32, narrow.compute(a & mask, b & mask)),
      flow: flowAt(width),
      describe: (...formatted) => `${narrow.describe(...formatted.map(low))}, in 32 bits`,
    }),
  };
}
