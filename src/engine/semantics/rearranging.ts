import type { Field } from '../assembler/dialect.ts';
import { digits, suffix } from '../assembler/fields.ts';
import { range } from '../bits/word.ts';
import { bySameLane, type Operation } from '../machine/operation.ts';
import type { Side } from '../subwords/arithmetic.ts';
import type { LaneMeaning } from '../subwords/meaning.ts';
import { digitsFromLeft, mixing, type Picker, patternFromLeft } from '../subwords/picks.ts';
import { copyingLanes } from './laneBuffer.ts';

/** Operations that move whole lanes. */

export function rearranging(
  width: number,
  laneBits: number,
  pick: Picker,
  describe: Operation['describe'],
  meaning?: Omit<LaneMeaning, 'laneBits'>,
): Operation {
  return {
    compute: copyingLanes(width, laneBits, range(width / laneBits).map(pick)),
    flow: 'move',
    describe,
    meaning: meaning && { ...meaning, laneBits },
  };
}

export function mix(width: number, laneBits: number, side: Side): Operation {
  const describe: Operation['describe'] = (a, b) =>
    `takes the ${side} ${laneBits}-bit lane of each pair, from ${a.name} and ${b.name} in turn`;
  return rearranging(width, laneBits, mixing(side), describe, { job: 'mix', way: side });
}

export const FROM_THE_LEFT = 'It numbers the lanes from the left.';

export const PATTERN_OF_FOUR: Field<number[]> = {
  ...suffix(digits('dddd', () => ({ length: 4, base: 4 }))),
  textFor: ({ picks }) => digitsFromLeft(picks, 4).join(''),
};

export function permuteFours(width: number, laneBits: number, order: number[]): Operation {
  const repeats = width > 4 * laneBits;
  const where = repeats ? 'each group of four in ' : '';
  return rearranging(
    width,
    laneBits,
    patternFromLeft(order),
    ({ name }) => `takes lanes ${order.join(' ')} of ${where}${name}, counted from the left`,
    {
      job: 'permute',
      caveat: repeats
        ? 'It numbers the lanes from the left, and repeats one pattern on each four.'
        : FROM_THE_LEFT,
    },
  );
}

/** Each lane of source 1 chooses a lane of source 0, for the same lane of the result. */
export function permuteBy(
  width: number,
  laneBits: number,
  pickerFor: (control: bigint) => Picker,
  meaning: Pick<LaneMeaning, 'control' | 'caveat'>,
): Operation {
  return {
    compute: (value, control) =>
      copyingLanes(width, laneBits, range(width / laneBits).map(pickerFor(control)))(value),
    flow: 'move',
    controls: [1],
    controlBits: bySameLane(laneBits),
    describe: (data, control) =>
      `fills each ${laneBits}-bit lane with the lane of ${data.name} that ${control.name} names`,
    meaning: { ...meaning, job: 'permute', laneBits },
  };
}
