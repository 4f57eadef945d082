import { sum } from 'd3-array';
/** Words are unsigned bigints. Bit 0 is the least significant, and is written on the right. */

export const BASES = ['binary', 'hex', 'unsigned', 'signed'] as const;
export type Base = (typeof BASES)[number];

export function range(count: number): number[] {
  // Many times faster than `Array.from`, and it is on every hot path.
  const numbers: number[] = [];
  for (let index = 0; index < count; index++) numbers.push(index);
  return numbers;
}

export function isPowerOfTwo(value: number): boolean {
  return value > 0 && (value & (value - 1)) === 0;
}

/** The base-2 logarithm, rounded up. */
export function lg(value: number): number {
  return 32 - Math.clz32(value - 1);
}

const ONES: bigint[] = [];

export function ones(width: number): bigint {
  ONES[width] ??= (1n << BigInt(width)) - 1n;
  return ONES[width];
}

/** The `length` bits from bit `position` upward. */
export function field(word: bigint, position: number, length: number): bigint {
  return (word >> BigInt(position)) & ones(length);
}

/** Lane 0, the least significant, first. */
export function toLanes(word: bigint, width: number, laneBits: number): bigint[] {
  return range(width / laneBits).map((lane) => field(word, lane * laneBits, laneBits));
}

/** Each lane keeps only its own bits, so a carry never reaches its neighbour. */
export function fromLanes(lanes: readonly bigint[], laneBits: number): bigint {
  const shift = BigInt(laneBits);
  return lanes.reduceRight((word, lane) => (word << shift) | (lane & ones(laneBits)), 0n);
}

export function rotateLeft(word: bigint, places: number, width: number): bigint {
  return ((word << BigInt(places)) | (word >> BigInt(width - places))) & ones(width);
}

/** The positions of a word's ones, lowest first. */
export function onesIn(word: bigint): number[] {
  const digits = word.toString(2);
  const positions: number[] = [];
  for (let at = digits.indexOf('1'); at >= 0; at = digits.indexOf('1', at + 1))
    positions.push(digits.length - 1 - at);
  return positions.reverse();
}

/** The bits of a word, bit 0 first. */
export function toBits(word: bigint, width: number): Uint8Array {
  const digits = word.toString(2);
  return new Uint8Array(width).map((_, position) => (digits[digits.length - 1 - position] === '1' ? 1 : 0));
}

export function fromBits(bits: ArrayLike<number>): bigint {
  return BigInt(`0b0${binaryDigits(bits)}`);
}

/** Bits as they are written: the one at index 0 comes last. */
export function binaryDigits(bits: ArrayLike<number>): string {
  return Array.from(bits).reverse().join('');
}

export function countOnes(bits: Uint8Array): number {
  return sum(bits);
}

export function hexDigits(word: bigint, width: number): string {
  return word
    .toString(16)
    .toUpperCase()
    .padStart(Math.ceil(width / 4), '0');
}

export function formatWord(word: bigint, width: number, base: Base): string {
  switch (base) {
    case 'binary':
      return `0b${word.toString(2).padStart(width, '0')}`;
    case 'hex':
      return `0x${hexDigits(word, width)}`;
    case 'unsigned':
      return word.toString();
    case 'signed':
      return BigInt.asIntN(width, word).toString();
  }
}

/** Binary while that is short enough to read at a glance, hex beyond. */
export function formatBits(bits: ArrayLike<number>, maxBinaryDigits: number): string {
  if (bits.length <= maxBinaryDigits) return binaryDigits(bits);
  return formatWord(fromBits(bits), bits.length, 'hex');
}
