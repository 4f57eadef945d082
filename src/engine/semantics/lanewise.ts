import { ones, toLanes } from '../bits/word.ts';
import type { FormattedOperand, Operation } from '../machine/operation.ts';
import {
  clauseOf,
  computeLane,
  formatNumber,
  type LaneResult,
  type LaneRule,
  laneFunction,
  numberIn,
  resultSignOf,
  type Side,
  shifting,
  wrapping,
} from '../subwords/arithmetic.ts';
import type { LaneMeaning, Sign } from '../subwords/meaning.ts';
import { inEachLane } from './laneBuffer.ts';

/** Operations in which each lane is worked out alone. */

/** MAX-2 and PLX number a pattern's lanes from the left, so a sentence says which end it counts from. */
export function laneName(lane: number, count: number): string {
  if (count === 1) return 'its one lane';
  if (lane === 0 || lane === count - 1)
    return `the ${lane === 0 ? 'rightmost' : 'leftmost'} of ${count} lanes`;
  return `lane ${lane} (0 is on the right)`;
}

/** A lane that overflowed if one did, or else one that is not zero. */
export function bestExampleLane(lanes: Pick<LaneResult, 'outcome' | 'exact'>[]): number {
  const overflowed = lanes.findIndex(({ outcome }) => outcome !== 'fits');
  const nonZero = lanes.findIndex(({ exact }) => exact !== 0n);
  return overflowed >= 0 ? overflowed : Math.max(0, nonZero);
}

export function meaningOf(
  { arithmetic, sign, overflow }: LaneRule,
  laneBits: number,
  caveat?: string,
): LaneMeaning | undefined {
  const { job, way, carries, fits } = arithmetic;
  const ignoresSign = (carries && overflow === 'wrap') || way === 'eq' || way === 'ne';
  return (
    job && {
      job,
      way,
      laneBits,
      caveat,
      sign: ignoresSign ? undefined : sign,
      overflow: fits ? undefined : overflow,
    }
  );
}

export function lanewise(width: number, laneBits: number, rule: LaneRule, caveat?: string): Operation {
  const { arithmetic, sign, overflow, secondSign = sign } = rule;
  const worksEitherWay = Boolean(arithmetic.carries) && overflow === 'wrap';
  const readAs = (isSigned?: boolean): LaneRule =>
    isSigned && worksEitherWay ? { ...rule, sign: 'signed' } : rule;
  function describe(a: FormattedOperand, b: FormattedOperand): string {
    const shownRule = readAs(a.isSigned);
    const seconds = toLanes(b.value, width, laneBits);
    const lanes = toLanes(a.value, width, laneBits).map((first, lane) =>
      computeLane(shownRule, laneBits, first, seconds[lane]),
    );
    const lane = a.focus ?? bestExampleLane(lanes);
    return `finds in ${laneName(lane, lanes.length)} that ${clauseOf(shownRule, laneBits, lanes[lane])}`;
  }
  function showLane(lane: bigint, source?: number, isSigned?: boolean): string {
    if (source === undefined && arithmetic.isMask) return lane === 0n ? 'no' : 'yes';
    return formatNumber(
      numberIn(
        lane,
        laneBits,
        source === undefined ? resultSignOf(readAs(isSigned)) : [sign, secondSign][source],
      ),
    );
  }
  // The sum, written with letters, names the arithmetic.
  const key = [arithmetic.write('a', 'b', laneBits), sign, secondSign, overflow].join();
  return {
    compute: inEachLane(width, laneBits, laneFunction(rule, laneBits), key),
    flow: { laneBits, carries: worksEitherWay },
    describe,
    showLane,
    meaning: meaningOf(rule, laneBits, caveat),
  };
}

export interface Shift {
  side: Side;
  sign: Sign;
  /** For a machine that reads only the low bits of the count. */
  countBits?: number;
}

/** Source 1 is one count for all lanes. A count of the lane's width or more leaves only the bits that come in. */
export function laneShift(width: number, laneBits: number, { side, sign, countBits }: Shift): Operation {
  const limit = BigInt(laneBits);
  function placesOf(count: bigint): number {
    const read = countBits ? count & ones(countBits) : count;
    return Number(read < limit ? read : limit);
  }
  const shifters: Operation['compute'][] = [];
  function compute(value: bigint, count: bigint): bigint {
    const places = placesOf(count);
    if (!shifters[places]) {
      const rule = wrapping(shifting(side, places), sign);
      shifters[places] = inEachLane(width, laneBits, laneFunction(rule, laneBits));
    }
    return shifters[places](value, 0n);
  }
  const fill = side === 'right' && sign === 'signed' ? 'copies of its sign' : 'zeros';
  const what = (name: string) => (laneBits === width ? name : `each ${laneBits}-bit lane of ${name}`);
  const meaning = meaningOf(wrapping(shifting(side, 0), sign), laneBits) as LaneMeaning;
  return {
    compute,
    flow: 'move',
    controls: [1],
    describe: (data, count) =>
      `shifts ${what(data.name)} ${side} by ${placesOf(count.value)}, bringing in ${fill}`,
    meaning: { ...meaning, control: ({ amount }) => BigInt(amount) },
  };
}

export function wordShift(width: number, shift: Shift): Operation {
  return { ...laneShift(width, width, shift), meaning: undefined };
}
