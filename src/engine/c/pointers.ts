import { BitloomError, type Place } from '../errors.ts';
import { addressName } from '../machine/memory.ts';
import type { Address, Source } from '../machine/operation.ts';

/** Nothing lies below this address, so that a null pointer is noticed even with an offset. */
const NULL_END = 0x1000n;

export function checkedAddress(address: bigint, place?: Place): bigint {
  if (address >= NULL_END) return address;
  const what =
    address === 0n
      ? 'This pointer is null'
      : `The address ${addressName(Number(address))} comes from a null or stray pointer`;
  throw new BitloomError(`${what}: nothing lies below 0x1000.`, place);
}

/** The memory at an offset from a pointer, which is a register or a literal. */
export function pointedAt(pointer: Source, width: number, offset = 0): Address {
  const start = pointer.kind === 'literal' ? pointer.value : 0n;
  return {
    kind: 'memory',
    terms: pointer.kind === 'register' ? [{ register: pointer, scale: 1 }] : [],
    offset: Number(start) + offset,
    width,
    sum: ([value = start]) => checkedAddress(value) + BigInt(offset),
  };
}

const CHUNK_BYTES = 16;

/** A block of memory in pieces that a picture can show. */
export function chunksOf(bytes: number): { offset: number; width: number }[] {
  return Array.from({ length: Math.ceil(bytes / CHUNK_BYTES) }, (_, index) => ({
    offset: index * CHUNK_BYTES,
    width: 8 * Math.min(CHUNK_BYTES, bytes - index * CHUNK_BYTES),
  }));
}
