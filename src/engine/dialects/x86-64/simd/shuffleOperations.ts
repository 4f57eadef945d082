import { fromLanes, range } from '../../../bits/word.ts';
import { moving, type Operation } from '../../../machine/operation.ts';
import { choosing, type LanePlace, picking, topBits } from '../../../semantics/gathering.ts';
import type { Side } from '../../../subwords/arithmetic.ts';
import type { LaneMeaning, LaneParameters } from '../../../subwords/meaning.ts';
import { counted } from '../../../text/phrases.ts';
import { eachHalf, lanesInHalf } from './halves.ts';
import { LANE_NAMES } from './row.ts';

/** A fixed shuffle, whose sentence lists the lanes that it takes. */
export function listed(
  width: number,
  bits: number,
  pick: (lane: number) => LanePlace | undefined,
  meaning?: Omit<LaneMeaning, 'laneBits'>,
): Operation {
  const count = width / bits;
  const describe: Operation['describe'] = (...sources) => {
    const picks = range(count).map(pick).reverse();
    const lanes = picks.map((place) => (place ? `${sources[place[0]].name}[${place[1]}]` : '0'));
    return `takes the ${LANE_NAMES[bits]}s ${lanes.join(', ')}, where lane 0 is on the right`;
  };
  return picking(bits, count, pick, describe, meaning);
}

export function unpacking(width: number, bits: number, half: 'low' | 'high'): Operation {
  const inHalf = lanesInHalf(width, bits);
  const start = half === 'low' ? 0 : inHalf / 2;
  return picking(
    bits,
    width / bits,
    (lane) => [lane % 2, lane - (lane % inHalf) + start + ((lane % inHalf) >> 1)],
    (a, b) => `interleaves the ${half} ${LANE_NAMES[bits]}s of ${a.name} and ${b.name}${eachHalf(width)}`,
    { job: 'unpack', way: half },
  );
}

/** Each two bits of the immediate name one of four lanes. */
const ofFour = (lane: number, immediate: number) => (lane & ~3) + ((immediate >> (2 * (lane & 3))) & 3);
/** Each bit of the immediate names one of two lanes. */
const ofTwo = (lane: number, immediate: number) => (lane & ~1) + ((immediate >> lane) & 1);

export function shuffleFours(width: number, bits: number, immediate: number): Operation {
  return listed(width, bits, (lane) => [0, ofFour(lane, immediate)], { job: 'permute' });
}

export function shuffleWords(width: number, half: 'low' | 'high', immediate: number): Operation {
  const shuffled = half === 'low' ? 0 : 4;
  return listed(width, 16, (lane) => [0, (lane & 4) === shuffled ? ofFour(lane, immediate) : lane]);
}

/** With two sources, the upper lanes of each 128 bits come from the second. */
export function shuffleFloats(width: number, bits: number, sources: number, immediate: number): Operation {
  const chosen = bits === 32 ? ofFour : ofTwo;
  return listed(width, bits, (lane) => [Math.floor((lane * bits) / 64) % sources, chosen(lane, immediate)]);
}

export function shuffleHalves(width: number, immediate: number): Operation {
  return listed(width, 128, (lane) => {
    const control = immediate >> (4 * lane);
    return control & 8 ? undefined : [(control >> 1) & 1, control & 1];
  });
}

export function blending(width: number, bits: number, immediate: number): Operation {
  return listed(width, bits, (lane) => [(immediate >> (lane % 8)) & 1, lane]);
}

export function shiftBytes(width: number, side: Side, places: number): Operation {
  const step = side === 'left' ? -places : places;
  return picking(
    8,
    width / 8,
    (lane) => ((lane + step) >> 4 === lane >> 4 ? [0, lane + step] : undefined),
    ({ name }) => `shifts ${name} ${side} by ${counted(places, 'byte')}${eachHalf(width)}`,
  );
}

export function aligning(width: number, places: number): Operation {
  const inHalf = lanesInHalf(width, 8);
  function pick(lane: number): LanePlace | undefined {
    const at = (lane % inHalf) + places;
    return at < 2 * inHalf ? [at < inHalf ? 1 : 0, lane - (lane % inHalf) + (at % inHalf)] : undefined;
  }
  const describe: Operation['describe'] = (high, low) =>
    `joins ${high.name} to ${low.name}, and takes ${inHalf} bytes from byte ${places} upward${eachHalf(width)}`;
  return picking(8, width / 8, pick, describe);
}

export function broadcasting(width: number, bits: number): Operation {
  const describe: Operation['describe'] = ({ name }) =>
    `copies the lowest ${LANE_NAMES[bits]} of ${name} to all ${width / bits} lanes`;
  return picking(bits, width / bits, () => [0, 0], describe);
}

/** Source 1's lane 0 replaces a lane of source 0. */
export function inserting(width: number, bits: number, immediate: number): Operation {
  const at = immediate % (width / bits);
  return picking(
    bits,
    width / bits,
    (lane) => (lane === at ? [1, 0] : [0, lane]),
    (old, value) =>
      `takes ${old.name}, with its ${LANE_NAMES[bits]} ${at} replaced by the low end of ${value.name}`,
  );
}

export function extracting(width: number, bits: number, immediate: number): Operation {
  const at = immediate % (width / bits);
  return picking(
    bits,
    1,
    () => [0, at],
    ({ name }) => `takes ${LANE_NAMES[bits]} ${at} of ${name}`,
  );
}

export function insertSingle(width: number, immediate: number): Operation {
  return listed(width, 32, (lane) => {
    if ((immediate >> lane) & 1) return undefined;
    return lane === ((immediate >> 4) & 3) ? [1, immediate >> 6] : [0, lane];
  });
}

/** The `controlBits` of a shuffle that reads only these bits of each index. */
function inSameLane(laneBits: number, read: number): Operation['controlBits'] {
  return (_, bit) => BigInt(read) << BigInt(bit - (bit % laneBits));
}

export function shuffleBytes(width: number): Operation {
  const [count, last] = [width / 8, lanesInHalf(width, 8) - 1];
  const control = ({ picks }: LaneParameters) =>
    fromLanes(
      range(count).map((lane) => BigInt(picks[lane] ?? lane)),
      8,
    );
  return {
    compute: choosing(8, count, (lane, index, topBit) => (topBit ? -1 : (lane & ~last) + (index & last))),
    flow: 'move',
    controls: [1],
    controlBits: inSameLane(8, 0x80 | last),
    describe: (data, indices) =>
      `fills each byte with the byte of ${data.name} that ${indices.name} names, or with 0 where the top bit is set${eachHalf(width)}`,
    meaning: { job: 'permute', laneBits: 8, control },
  };
}

export function permuteInHalves(width: number, bits: number): Operation {
  // Doubles are chosen by bit 1 of the index, and not by bit 0.
  const choose = (lane: number, index: number) =>
    bits === 32 ? (lane & ~3) + (index & 3) : (lane & ~1) + ((index >> 1) & 1);
  const describe: Operation['describe'] = (data, indices) =>
    `fills each lane with the lane of ${data.name} that ${indices.name} names${eachHalf(width)}`;
  return {
    ...moving(choosing(bits, width / bits, choose), describe, [1]),
    controlBits: inSameLane(bits, bits === 32 ? 0b11 : 0b10),
  };
}

/** The indices are the first source. */
export function permuteAcross(width: number): Operation {
  const permuted = choosing(32, width / 32, (_, index) => index & 7);
  return {
    compute: (indices, data) => permuted(data, indices),
    flow: 'move',
    controls: [0],
    controlBits: inSameLane(32, 0b111),
    describe: (indices, data) =>
      `fills each doubleword with the doubleword of ${data.name} that ${indices.name} names`,
  };
}

/** A mask steers each lane by this bit alone. */
export const topBitOf = (lane: number, bits: number) => 1n << BigInt((lane + 1) * bits - 1);

export function blendByMask(width: number, bits: number): Operation {
  const count = width / bits;
  return {
    compute: choosing(bits, count, (lane, _, topBit) => topBit * count + lane),
    flow: 'move',
    controls: [2],
    controlBits: (_, bit) => topBitOf(Math.floor(bit / bits), bits),
    describe: (a, b, mask) =>
      `takes each ${LANE_NAMES[bits]} from ${b.name} where its top bit in ${mask.name} is set, and otherwise from ${a.name}`,
  };
}

export function signMask(width: number, bits: number): Operation {
  return moving(
    topBits(bits, width / bits),
    ({ name }) => `gathers the top bit of each ${LANE_NAMES[bits]} of ${name}`,
  );
}
