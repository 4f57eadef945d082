import { minIndex, sum } from 'd3-array';
import { range } from '../../bits/word.ts';
import { ADD, LOAD, MUL, type Trace } from '../trace.ts';
import { FULL_WIDTH } from '../widths.ts';
import { isAccess, LANE_BITS, RIGHT, type Tags, WRONG } from './tags.ts';

/** Table V of Brooks and Martonosi (2000), in mW at 64 bits: the adder, the logic unit, the shifter and the multiplier. */
export const UNIT_POWER = [210, 11.7, 8.8, 2100];
const [ZERO_DETECT, MULTIPLEXERS] = [4.2, 3.2];
/** A second run costs this much more, for the dependents that are issued again. */
const REPLAY_FACTOR = 1.4;
export const FRACTION_BITS = 52;

/** All that the power model needs of a trace, so that a boundary can move without another look at it. */
export interface WidthCounts {
  /** By unit and width, the operations that are not guessed at. */
  counts: number[][];
  /** By width, the adds that are guessed at. */
  right: number[];
  wrong: number[];
  loads: number;
}

export function countByWidth(
  { length, kinds }: Trace,
  { widths, guesses }: Tags,
  addsAddresses = false,
): WidthCounts {
  const byWidth = () => new Array<number>(FULL_WIDTH + 1).fill(0);
  const widthCounts = { counts: UNIT_POWER.map(byWidth), right: byWidth(), wrong: byWidth(), loads: 0 };
  for (let record = 0; record < length; record++) {
    const [kind, width] = [kinds[record], widths[record]];
    if (kind === LOAD) widthCounts.loads++;
    if (guesses[record] === RIGHT) widthCounts.right[width]++;
    else if (guesses[record] === WRONG) widthCounts.wrong[width]++;
    else if (kind <= MUL) widthCounts.counts[kind][width]++;
    else if (addsAddresses && isAccess(kind)) widthCounts.counts[ADD][width]++;
  }
  return widthCounts;
}

export function gateFor(width: number, boundaries: readonly number[]): number {
  return Math.min(FULL_WIDTH, ...boundaries.filter((boundary) => boundary >= width));
}

export interface PowerEstimate {
  baseline: number;
  cost: number;
  /** By boundary, what the operations that stop there save. */
  saved: Map<number, number>;
  /** The detectors, the multiplexers and any second runs. */
  overhead: number;
}

export function estimatePower(
  { counts, right, wrong, loads }: WidthCounts,
  boundaries: readonly number[],
): PowerEstimate {
  const saved = new Map<number, number>();
  let [baseline, overhead] = [0, loads * ZERO_DETECT];
  function charge(count: number, power: number, gate: number): void {
    if (count === 0) return;
    baseline += count * power;
    overhead += count * (ZERO_DETECT + (gate < FULL_WIDTH ? MULTIPLEXERS : 0));
    if (gate < FULL_WIDTH) saved.set(gate, (saved.get(gate) ?? 0) + count * power * (1 - gate / FULL_WIDTH));
  }
  for (let width = 1; width <= FULL_WIDTH; width++) {
    const gate = gateFor(width, boundaries);
    for (const [unit, power] of UNIT_POWER.entries()) charge(counts[unit][width], power, gate);
    charge(right[width] + wrong[width], UNIT_POWER[ADD], LANE_BITS);
    overhead += (wrong[width] * REPLAY_FACTOR * UNIT_POWER[ADD] * gate) / FULL_WIDTH;
  }
  return { baseline, cost: baseline - sum(saved.values()) + overhead, saved, overhead };
}

export const savingIn = ({ baseline, cost }: PowerEstimate) =>
  baseline > 0 ? 100 * (1 - cost / baseline) : 0;

/** The estimate for each place of one more boundary. */
export function sweep(widthCounts: WidthCounts, beside: readonly number[]): PowerEstimate[] {
  return range(FULL_WIDTH - 1).map((index) => estimatePower(widthCounts, [index + 1, ...beside]));
}

export const bestIn = (estimates: PowerEstimate[]) => minIndex(estimates, ({ cost }) => cost) + 1;

export function fractionOf(value: number): bigint {
  return BigInt.asUintN(FRACTION_BITS, new BigUint64Array(Float64Array.of(value).buffer)[0]);
}

/** The bits of a double's fraction, without its trailing zeros. */
export function fractionWidthOf(value: number): number {
  return fractionOf(value).toString(2).padStart(FRACTION_BITS, '0').replace(/0+$/, '').length;
}

/** In percent, for multiplications of these widths. */
export function floatSaving(widths: readonly number[], boundary: number): number {
  return (
    (100 * widths.filter((width) => width <= boundary).length * (1 - boundary / FRACTION_BITS)) /
    widths.length
  );
}
