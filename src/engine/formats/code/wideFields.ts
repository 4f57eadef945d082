import { hexDigits, ones } from '../../bits/word.ts';
import { byteCountOf, bytesOf } from '../../subwords/format.ts';
import { type CodeField, hex, type Plan } from './plan.ts';

/** In C and Rust, a field of more than 64 bits is an array of bytes, in the format's byte order. */

export const isWide = ({ bits }: CodeField) => bits > 64;

export const COPY_NOTE =
  'Copies bits between two arrays. Each counts its bits from its least significant end.';

export function bytesText({ format }: Plan, { bits }: CodeField, value: bigint): string {
  const own = { ...format, bits };
  return bytesOf(own, BigInt.asUintN(8 * byteCountOf(own), value))
    .map((byte) => `0x${hexDigits(BigInt(byte), 8)}`)
    .join(', ');
}

/** Where a signed field's top byte is not full: that byte, its sign bit, and the bits above that. */
export function signExtensionOf(
  { format }: Plan,
  field: CodeField,
): { byte: string; sign: string; above: string } | undefined {
  const used = field.bits % 8;
  if (!field.isSigned || used === 0) return undefined;
  const index = format.byteOrder === 'big' ? 0 : byteCountOf(field) - 1;
  return { byte: `value[${index}]`, sign: hex(1n << BigInt(used - 1)), above: hex(ones(8) ^ ones(used)) };
}
