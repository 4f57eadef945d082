import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { eachBit } from '../../circuits/cells.ts';
import { type Bus, LOW, type Net } from '../../circuits/circuit.ts';
import { lastTwo, reduceRows } from '../../circuits/counters.ts';
import { addLosslessly, addWhole } from '../adders/gates.ts';
import { absoluteDifference, incremented } from '../differences/gates.ts';
import { multiplyLanes } from '../multipliers/gates.ts';
import { LOSSLESS, type Sizes, type Stride } from '../sizes.ts';
import type { NumberSystem } from './numberSystem.ts';

/** Each lane as a number of `width` bits, extended by its sign or by zeros. */
export function splitLanes(
  c: Builder,
  sizes: Sizes,
  bus: Bus,
  stride: Stride,
  isSigned: Net,
  width: number,
): Bus[] {
  const { format } = sizes;
  const laneOf = (lane: number) => {
    const hasLane = (size: number) => lane < Math.floor(format.width / size);
    const signs = new Map(
      format.sizes.filter(hasLane).map((size) => [size, c.and(isSigned, bus[(lane + 1) * stride(size) - 1])]),
    );
    const bitAt = (size: number, bit: number) =>
      hasLane(size) && bit < stride(size) ? bus[lane * stride(size) + bit] : (signs.get(size) ?? LOW);
    return eachBit(c, width, (bit) => sizes.pick((size) => (size === format.width ? LOW : bitAt(size, bit))));
  };
  return range(Math.floor(format.width / format.sizes[0])).map((lane) =>
    c.unit(`Lane ${lane}`, undefined, () => laneOf(lane)),
  );
}

export const BINARY: NumberSystem = {
  fromBinary: (_c, _sizes, bits) => ({ bits }),
  toBinary: (_c, _sizes, { bits }) => bits,
  add: (c, sizes, a, b, sub, isSigned) => ({
    bits: addLosslessly(c, sizes, { a: a.bits, b: b.bits, sub }, isSigned).sum,
  }),
  absolute(c, sizes, { bits }) {
    const isNegative = c.block('Signs', () => sizes.fromTops(bits, LOSSLESS));
    const inverted = c.block('Invert', () =>
      eachBit(c, bits.length, (bit) => c.xor(bits[bit], isNegative[bit])),
    );
    return { bits: c.block('Add 1', () => incremented(c, sizes, inverted, isNegative, LOSSLESS)) };
  },
  difference: (c, sizes, a, b) => ({ bits: absoluteDifference(c, sizes, a.bits, b.bits, 3) }),
  multiply: (c, sizes, a, b, isSigned) => ({
    bits: multiplyLanes(c, sizes, { a: a.bits, b: b.bits, isSigned }),
  }),
  sumOfLanes(c, sizes, { bits }, stride, isSigned, width) {
    const lanes = splitLanes(c, sizes, bits, stride, isSigned, width);
    const [a, b] = lastTwo(c.block('Counter tree', () => reduceRows(c, lanes)));
    return { bits: c.unit('Adder', undefined, () => addWhole(c, a, b).sum) };
  },
  accumulate(c, { bits: total }, { bits }, isSigned) {
    const sign = c.and(isSigned, bits[bits.length - 1]);
    const { sum, carries, carriesOut } = addWhole(
      c,
      total,
      total.map((_, bit) => bits[bit] ?? sign),
    );
    const top = total.length - 1;
    return { total: { bits: sum }, wraps: c.xor(carriesOut[top], c.and(isSigned, carries[top])) };
  },
  register: (c, width) => ({ bits: c.register(width) }),
};
