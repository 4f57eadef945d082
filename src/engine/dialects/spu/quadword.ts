import { register } from '../../assembler/fields.ts';
import { fromLanes, toLanes } from '../../bits/word.ts';
import type { Address, Register } from '../../machine/operation.ts';

/** The SPU's 128-bit words. It counts their lanes from the left, and keeps a scalar in the leftmost 32 bits. */

export const WIDTH = 128;
const LOCAL_STORE_BITS = 18;

export const [rt, ra, rb, rc] = ['rt', 'ra', 'rb', 'rc'].map((name) => register(name));

export const preferredWord = (quadword: bigint) => quadword >> 96n;
export const bytesIn = (quadword: bigint) => toLanes(quadword, WIDTH, 8).reverse();
export const ofBytes = (bytes: bigint[]) => fromLanes(bytes.toReversed(), 8);
export const inEveryLane = (value: number, laneBits: number) =>
  fromLanes(new Array(WIDTH / laneBits).fill(BigInt(value)), laneBits);

/** The aligned quadword that holds the byte at a sum of the registers' scalars. */
export function quadwordAt(registers: Register[], sum: (...scalars: bigint[]) => bigint): Address {
  return {
    kind: 'memory',
    terms: registers.map((own) => ({ register: own, scale: 1 })),
    offset: 0,
    width: WIDTH,
    wrapBits: LOCAL_STORE_BITS,
    sum: (values) => sum(...values.map(preferredWord)) & ~15n,
  };
}

/** For the examples. */
export const scalarInput = (name: string, value: number) =>
  `${name} = 0x${(value >>> 0).toString(16).padStart(8, '0')}${'0'.repeat(24)}`;
export const NUMBERS =
  '$2 = 0x7530_8AD0_00C8_0005_FFEC_0064_00FA_0033\n$3 = 0x2710_D8F0_0064_FFF6_000A_0032_0014_FFCE';
export const LETTERS = '$2 = abcdefghijklmnop\n$3 = ABCDEFGHIJKLMNOP';
export const TABLE = '[0x200] = 00000011 00000022 00000033 00000044 00000055 00000066 00000077 00000088';
