import { formatWord, fromLanes, ones, range, toLanes } from '../../../bits/word.ts';
import type { Operation } from '../../../machine/operation.ts';
import { FIRST_LANES, SECOND_LANES } from '../../../semantics/examples.ts';
import type { LaneParameters } from '../../../subwords/meaning.ts';
import { LANE_BITS } from '../simd/row.ts';

/** Values that make a telling picture. `turn` counts the values that an example has taken so far, so that each differs. */

/** Some lanes overflow at every size. */
const QUADWORDS = [
  [FIRST_LANES, '0x7FFF_0100_FF9C_1428', '0x0001_8000_7F80_03E8', '0xF060_0032_4E20_00FF'],
  [SECOND_LANES, '0x0001_0100_FF38_0A50', '0xFFFF_8000_017F_07D0', '0xC350_FFCE_4E20_0002'],
].map((words) => words.map((word) => BigInt(word.replaceAll('_', ''))));

/** Each pair's sum carries out of the register. */
const SCALARS: Record<number, bigint[]> = {
  8: [200n, 175n],
  16: [50_000n, 30_000n],
  32: [3_000_000_000n, 2_000_000_000n],
  64: [0xc864_0005_7530_8ad0n, 0x6432_fff6_2710_d8f0n],
};

const FLOATS = [
  [1.5, -2.25, 100, 0.75, 6, -0.5, 12.5, 3],
  [6.25, 4, 0.25, 9, 2.25, 16, 1, 2.5],
  [0.5, 3, -1, 10, 1.25, 2, -8, 7],
];

export const scalarNumber = (width: number, turn: number) => SCALARS[width][turn % 2];

export const laneNumbers = (width: number, turn: number) =>
  fromLanes([...QUADWORDS[turn % 2], ...QUADWORDS[turn % 2].toReversed()], 64) & ones(width);

function bitsOfFloat(value: number, bits: number): bigint {
  const view = new DataView(new ArrayBuffer(8));
  view[bits === 32 ? 'setFloat32' : 'setFloat64'](0, value, true);
  return view.getBigUint64(0, true);
}

/** The size of the floats that an operation takes a source for, if it does. */
export function floatBitsOf({ showLane }: Operation, source: number): number | undefined {
  return [32, 64].find((bits) => showLane?.(bitsOfFloat(1.5, bits), source) === '1.5');
}

export function floats(width: number, bits: number, row: number): bigint {
  const lanes = FLOATS[row % FLOATS.length].map((value) => bitsOfFloat(value, bits));
  return fromLanes(lanes, bits) & ones(width);
}

const ALPHABETS = ['abcdefghijklmnop', 'ABCDEFGHIJKLMNOP', 'qrstuvwxyz'];

export function letters(count: number, turn: number): string {
  const alphabet = ALPHABETS[turn % ALPHABETS.length];
  if (count <= alphabet.length) return alphabet.slice(0, count);
  return range(count)
    .map((lane) => `${'abc'[turn % 3]}${count - 1 - lane}`)
    .join(' ');
}

/** Memory takes no letters, so it gets bytes that are easy to tell apart. */
export const countingBytes = (width: number) =>
  fromLanes(
    range(width / 8).map((index) => BigInt(0x11 + index)),
    8,
  );

/** The size of a lane by the end of an instruction's name. */
function laneBitsIn(name: string): number {
  if (/(?:q|pd)$/.test(name) && name !== 'maskmovq') return 64;
  if (/vw$/.test(name)) return 16;
  return /(?:d|ps)$/.test(name) ? 32 : 8;
}

const inLanes = (width: number, bits: number, lane: (index: number, count: number) => number) =>
  fromLanes(
    range(width / bits).map((index) => BigInt(lane(index, width / bits))),
    bits,
  );

/** A value for a source that steers an instruction: a count, a mask or a list of lanes. */
export function controlValue(name: string, width: number, wanted?: LaneParameters): bigint {
  const bits = laneBitsIn(name);
  if (/blendv|maskmov|gather/.test(name)) return inLanes(width, bits, (lane) => (lane % 3 === 1 ? 0 : -1));
  if (name.includes('gf2p8')) return inLanes(width, 8, (lane) => 1 << (lane % 8));
  if (/multishift|shufbit/.test(name)) return inLanes(width, 8, (lane) => (5 * lane + 2) % 64);
  if (/^vperm(?:[it]2.|[bw])$/.test(name) || (/^vperm[dq]$/.test(name) && width > 256))
    return inLanes(
      width,
      LANE_BITS[name.at(-1) as string],
      (lane, count) => (3 * lane + 2) % (name.includes('2') ? 2 * count : count),
    );
  if (/^vp(?:s..|ro.|sh.d)v/.test(name)) return inLanes(width, bits, (lane) => 4 * lane + 1);
  // vpermilpd reads bit 1 of each index.
  if (name === 'vpermq' && !wanted) return inLanes(width, bits, (lane, count) => (3 * lane + 2) % count);
  if (name === 'vpermilpd') return inLanes(width, bits, (lane) => (lane % 2 ? 0 : 2));
  if (/shuf|perm/.test(name) && wanted) return inLanes(width, bits, (lane) => wanted.picks[lane] ?? lane);
  if (/shuf|perm/.test(name)) {
    const reach = name.includes('shuf') ? Math.min(16, width / bits) : 8;
    return inLanes(width, bits, (lane) =>
      name.includes('shuf') && lane === 7 ? 0x80 : (3 * lane + 2) % reach,
    );
  }
  if (/^p(?:ext|dep)$/.test(name)) return 0xff00_00ff_00ff_00ffn & ones(width);
  if (name === 'bextr') return 0x1008n;
  return name === 'bzhi' ? 16n : BigInt(wanted?.amount ?? 4);
}

/** A gather's indices, in lanes of `bits` bits. */
export const indices = (width: number, bits: number) => inLanes(width, bits, (lane) => (3 * lane + 2) % 8);

export function bytesText(value: bigint, width: number): string {
  return toLanes(value, width, 8)
    .map((byte) => formatWord(byte, 8, 'hex').slice(2))
    .join(' ');
}

/** In groups of 16 bits, unless it is a small number. */
export function numberText(value: bigint, width: number, isDecimal = value < 100n): string {
  return isDecimal
    ? String(value)
    : formatWord(value, width, 'hex').replace(/(?<!x)(?=(?:[\dA-F]{4})+$)/g, '_');
}
