import { fromLanes } from '../../../bits/word.ts';
import type { Operation } from '../../../machine/operation.ts';
import { bySameLane, moving } from '../../../machine/operation.ts';
import type { Formula } from '../../../semantics/laneFormula.ts';
import { laneFormula } from '../../../semantics/laneFormula.ts';
import { unsigned } from '../../../semantics/resizing.ts';
import type { WordOperation } from '../../../semantics/wholeWord.ts';
import { NOT, WORD, withValue } from '../../../semantics/wholeWord.ts';
import type { Sign } from '../../../subwords/meaning.ts';
import type { Family } from './family.ts';
import { aliasOf } from './family.ts';
import type { Shape } from './shapes.ts';
import { BYTES, THREE, TWO, UP_TO_WORDS, widthOf } from './shapes.ts';

/** Instructions that work on bits: logic, selects and counts. */

const OR_NOT: Operation = {
  compute: (a, b) => a | ~b,
  flow: 'bitwise',
  describe: (a, b) => `joins the ones of ${withValue(a)} and the zeros of ${withValue(b)}`,
};

function bitwise(name: string, { summary, at }: WordOperation): Family {
  return { name, summary, shapes: BYTES, slots: THREE, operation: (shape) => at(widthOf(shape)) };
}

/** The three numbers are positions among the destination and the two sources. */
function selecting(name: string, summary: string, mask: number, ifOne: number, ifZero: number): Family {
  const operation = moving(
    (...words) => (words[ifOne] & words[mask]) | (words[ifZero] & ~words[mask]),
    (...sources) =>
      `takes the bits of ${sources[ifOne].name} where ${withValue(sources[mask])} has a 1, and of ${sources[ifZero].name} elsewhere`,
    [mask],
  );
  return {
    name,
    summary,
    shapes: BYTES,
    slots: THREE,
    readsTarget: true,
    operation: () => ({ ...operation, controlBits: bySameLane(1) }),
  };
}

function counting(
  name: string,
  what: string,
  list: Shape[],
  sign: Sign,
  tally: (lane: bigint, bits: number) => number,
): Family {
  function operation({ bits, count }: Shape): Operation {
    const formula: Formula = {
      exact: (a) => BigInt(tally(a, bits)),
      write: (a) => `the count of ${what} in ${a}`,
    };
    return laneFormula({ sources: [{ bits, sign }], result: unsigned(bits), count, formula });
  }
  return { name, summary: `Counts the ${what} in each lane.`, shapes: list, slots: TWO, operation };
}

function onesInByte(byte: bigint): number {
  let count = 0;
  for (let rest = Number(byte); rest !== 0; rest &= rest - 1) count++;
  return count;
}

const leadingZeros = (lane: bigint, bits: number) => Math.clz32(Number(lane)) - (32 - bits);
const signCopies = (lane: bigint, bits: number) => leadingZeros(lane < 0n ? ~lane : lane, bits) - 1;

/** Swaps neighbouring bits, then pairs, then nibbles. */
function reversingBits({ count }: Shape): Operation {
  const swaps = [0x55n, 0x33n, 0x0fn].map((mask, level) => ({
    mask: fromLanes(new Array(count).fill(mask), 8),
    by: 1n << BigInt(level),
  }));
  const reversal = moving(
    (value) => swaps.reduce((word, { mask, by }) => ((word & mask) << by) | ((word >> by) & mask), value),
    ({ name }) => `reverses the bits of each byte of ${name}`,
  );
  return { ...reversal, laneSizes: () => 8 };
}

const COMPLEMENT: Family = {
  name: 'not',
  summary: 'Flips every bit.',
  shapes: BYTES,
  slots: TWO,
  operation: () => NOT,
};

export const LOGIC_FAMILIES: Family[] = [
  bitwise('and', WORD.and),
  bitwise('orr', WORD.or),
  bitwise('eor', WORD.xor),
  bitwise('bic', WORD.andNot),
  bitwise('orn', { summary: 'Bitwise OR with the complement of the second source.', at: () => OR_NOT }),
  COMPLEMENT,
  aliasOf(COMPLEMENT, 'mvn'),
  selecting(
    'bsl',
    'Takes the first source’s bits where the destination has a 1, and the second’s elsewhere.',
    0,
    1,
    2,
  ),
  selecting(
    'bit',
    'Copies the first source’s bits into the destination where the second source has a 1.',
    2,
    1,
    0,
  ),
  selecting(
    'bif',
    'Copies the first source’s bits into the destination where the second source has a 0.',
    2,
    0,
    1,
  ),
  counting('cnt', 'ones', BYTES, 'unsigned', onesInByte),
  counting('clz', 'leading zeros', UP_TO_WORDS, 'unsigned', leadingZeros),
  counting('cls', 'leading copies of the sign bit', UP_TO_WORDS, 'signed', signCopies),
  {
    name: 'rbit',
    summary: 'Reverses the bits of each byte.',
    shapes: BYTES,
    slots: TWO,
    operation: reversingBits,
  },
];
