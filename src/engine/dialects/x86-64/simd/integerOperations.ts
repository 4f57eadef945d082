import { range } from '../../../bits/word.ts';
import { bySameLane, type MappedLanes, moving, type Operation } from '../../../machine/operation.ts';
import type { LanePlace } from '../../../semantics/gathering.ts';
import { inEachLane } from '../../../semantics/laneBuffer.ts';
import { formulaOf, laneFormula, shiftedLeft } from '../../../semantics/laneFormula.ts';
import { laneName, type Shift } from '../../../semantics/lanewise.ts';
import { inLine, pack, signed, sumOfDifferences, unsigned } from '../../../semantics/resizing.ts';
import { type Arithmetic, DIFFERENCE, type LaneRule, numberIn } from '../../../subwords/arithmetic.ts';
import type { Sign } from '../../../subwords/meaning.ts';
import { joinedByHalves, lanesInHalf, neighbours } from './halves.ts';

export const WITH_SIGN_OF: Arithmetic = {
  exact: (a, b) => (b < 0n ? -a : a * BigInt(b > 0n)),
  write: (a, b) => `${a} × sign(${b})`,
};

export const ROUNDED_PRODUCT: Arithmetic = {
  exact: (a, b) => (a * b + 0x4000n) >> 15n,
  write: (a, b) => `(${a} × ${b} + 16384) >> 15`,
};

export function absolute(width: number, bits: number): Operation {
  return laneFormula({
    sources: [signed(bits)],
    result: unsigned(bits),
    count: width / bits,
    formula: { exact: (a) => (a < 0n ? -a : a), write: (a) => `|${a}|` },
  });
}

export function horizontal(width: number, bits: number, { arithmetic, overflow }: LaneRule): Operation {
  return laneFormula({
    sources: [signed(bits), signed(bits)],
    result: signed(bits),
    count: width / bits,
    from: neighbours(width, bits),
    formula: formulaOf(arithmetic, bits),
    overflow,
  });
}

export function packing(width: number, bits: number, sign: Sign): Operation {
  return laneFormula({
    sources: [signed(bits), signed(bits)],
    result: { bits: bits / 2, sign },
    count: (2 * width) / bits,
    from: (lane) => [joinedByHalves(lane, lanesInHalf(width, bits))],
    formula: shiftedLeft(0),
    overflow: 'saturate',
    meaning: pack(64, bits, sign).meaning,
  });
}

export function extending(width: number, from: number, to: number, sign: Sign): Operation {
  return laneFormula({
    sources: [{ bits: from, sign }],
    result: { bits: to, sign },
    count: width / to,
    formula: shiftedLeft(0),
  });
}

export function evenProducts(width: number, sign: Sign): Operation {
  return laneFormula({
    sources: [
      { bits: 32, sign },
      { bits: 32, sign },
    ],
    result: { bits: 64, sign },
    count: width / 64,
    from: (lane) => inLine(2)(2 * lane),
    formula: { exact: (a, b) => a * b, write: (a, b) => `${a} × ${b}` },
  });
}

/** Words are signed, and their sums wrap. Of bytes, the first source's are unsigned, and the sums saturate. */
export function pairedProducts(width: number, bits: 8 | 16): Operation {
  return laneFormula({
    sources: [bits === 8 ? unsigned(bits) : signed(bits), signed(bits)],
    result: signed(2 * bits),
    count: width / bits / 2,
    from: (lane) => [2 * lane + 1, 2 * lane].flatMap(inLine(2)),
    formula: { exact: (a, b, c, d) => a * b + c * d, write: (a, b, c, d) => `${a} × ${b} + ${c} × ${d}` },
    overflow: bits === 8 ? 'saturate' : 'wrap',
  });
}

/** `from` lists pairs of bytes. */
function summedDifferences(width: number, resultBits: number, from: MappedLanes['from']): Operation {
  function exact(...bytes: bigint[]): bigint {
    let sum = 0n;
    for (let at = 0; at < bytes.length; at += 2) sum += DIFFERENCE.exact(bytes[at], bytes[at + 1], 8);
    return sum;
  }
  const write = (...bytes: string[]) =>
    range(bytes.length / 2)
      .map((pair) => DIFFERENCE.write(bytes[2 * pair], bytes[2 * pair + 1], 8))
      .join(' + ');
  return laneFormula({
    sources: [unsigned(8), unsigned(8)],
    result: unsigned(resultBits),
    count: width / resultBits,
    from,
    formula: { exact, write },
  });
}

export function differencesOfEights(width: number): Operation {
  const from = (lane: number) => range(8).flatMap((byte) => inLine(2)(8 * lane + 7 - byte));
  return { ...summedDifferences(width, 64, from), meaning: sumOfDifferences(16, false).meaning };
}

export function slidingDifferences(width: number, immediate: number): Operation {
  return summedDifferences(width, 16, (lane) => {
    const half = lane >> 3;
    const control = immediate >> (3 * half);
    return [3, 2, 1, 0].flatMap((byte): LanePlace[] => [
      [0, 16 * half + (control & 4) + (lane & 7) + byte],
      [1, 16 * half + 4 * (control & 3) + byte],
    ]);
  });
}

function leastWord(vector: bigint): { least: number; position: number } {
  const words = range(8).map((lane) => Number((vector >> BigInt(16 * lane)) & 0xffffn));
  const least = Math.min(...words);
  return { least, position: words.indexOf(least) };
}

export const LEAST_WORD: Operation = {
  compute(vector) {
    const { least, position } = leastWord(vector);
    return BigInt((position << 16) | least);
  },
  flow: { laneBits: 16, sourceBits: [16], from: (lane) => (lane < 2 ? range(8).map((at) => [0, at]) : []) },
  describe({ name, value }) {
    const { least, position } = leastWord(value);
    return `finds that the smallest word of ${name} is ${least}, in ${laneName(position, 8)}`;
  },
  showLane: (lane) => String(lane),
};

/** Each lane of source 1 is the count for that lane of source 0. */
export function shiftByLanes(width: number, bits: number, { side, sign }: Shift): Operation {
  const limit = BigInt(bits);
  function shifted(lane: bigint, count: bigint): bigint {
    const places = count < limit ? count : limit;
    return BigInt.asUintN(bits, side === 'left' ? lane << places : numberIn(lane, bits, sign) >> places);
  }
  const describe: Operation['describe'] = (data, counts) => {
    const lane = Math.min(data.focus ?? 0, width / bits - 1);
    const count = BigInt.asUintN(bits, counts.value >> BigInt(lane * bits));
    return `shifts each lane of ${data.name} ${side} by its own count from ${counts.name}, which in ${laneName(lane, width / bits)} is ${count}`;
  };
  return {
    ...moving(inEachLane(width, bits, shifted), describe, [1]),
    controlBits: bySameLane(bits),
    laneSizes: () => bits,
  };
}

/** Castagnoli's polynomial, with its bits reversed. */
const CRC_POLYNOMIAL = 0x82f63b78;

export function crc32(bits: number): Operation {
  function compute(old: bigint, data: bigint): bigint {
    let remainder = Number(BigInt.asUintN(32, old));
    for (let at = 0; at < bits; at += 8) {
      remainder ^= Number((data >> BigInt(at)) & 0xffn);
      for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC_POLYNOMIAL : 0);
    }
    return BigInt(remainder >>> 0);
  }
  return {
    compute,
    flow: { laneBits: 32, sourceBits: [32, bits], from: (lane) => (lane === 0 ? inLine(2)(0) : []) },
    describe: (old, data) =>
      `takes the ${bits} bits of ${data.name} (${data.shown}) into the CRC-32C checksum ${old.shown}`,
  };
}
