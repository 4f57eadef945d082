import { MAX, MIN } from '../subwords/arithmetic.ts';
import type { Sign } from '../subwords/meaning.ts';
import { type WordOperation, withValue } from './wholeWord.ts';

/** Operations that read whole registers as signed or unsigned numbers, under their RISC-V names. */

const signedIn = (width: number) => (value: bigint) => BigInt.asIntN(width, value);

function onNumbers(
  summary: string,
  verb: (a: string, b: string) => string,
  signs: Sign[],
  work: (a: bigint, b: bigint, width: bigint) => bigint,
): WordOperation {
  return {
    summary,
    at(width) {
      const bits = BigInt(width);
      const [first, second] = signs.map((sign) =>
        sign === 'signed' ? signedIn(width) : (value: bigint) => value,
      );
      return {
        compute: (a, b) => work(first(a), second(b), bits),
        flow: 'whole',
        describe: (a, b) =>
          verb(
            withValue({ ...a, shown: String(first(a.value)) }),
            withValue({ ...b, shown: String(second(b.value)) }),
          ),
      };
    },
  };
}

/** An instruction on signed numbers, and its twin on unsigned ones, whose name ends in u. */
export function bothSigns(
  name: string,
  summary: string,
  verb: (a: string, b: string) => string,
  work: (a: bigint, b: bigint, width: bigint) => bigint,
) {
  const of = (sign: Sign) => onNumbers(`${summary}, of ${sign} numbers.`, verb, [sign, sign], work);
  return { [name]: of('signed'), [`${name}u`]: of('unsigned') };
}

const highHalf = (a: string, b: string) => `multiplies ${a} by ${b}, and keeps the high half`;

export const OTHER_ARITHMETIC: Record<string, WordOperation> = {
  ...bothSigns('mulh', 'The high half of the product', highHalf, (a, b, width) => (a * b) >> width),
  mulhsu: onNumbers(
    'The high half of a signed number times an unsigned one.',
    highHalf,
    ['signed', 'unsigned'],
    (a, b, width) => (a * b) >> width,
  ),
  ...bothSigns(
    'min',
    'The smaller',
    (a, b) => `takes the smaller of ${a} and ${b}`,
    (a, b) => MIN.exact(a, b, 0),
  ),
  ...bothSigns(
    'max',
    'The larger',
    (a, b) => `takes the larger of ${a} and ${b}`,
    (a, b) => MAX.exact(a, b, 0),
  ),
};
