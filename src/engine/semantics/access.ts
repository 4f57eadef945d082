import type { Cursor } from '../assembler/cursor.ts';
import type { Field } from '../assembler/dialect.ts';
import { inBrackets, integer } from '../assembler/fields.ts';
import { MEMORY_BYTES } from '../limits.ts';
import type { Address, Register } from '../machine/operation.ts';

export const DISPLACEMENT = integer('d', 1 - MEMORY_BYTES, () => MEMORY_BYTES - 1);

/** The RISC dialects' addresses: a sum that wraps round the word, and must be a multiple of the size. */
export function alignedAccess(registers: Register[], offset: number, bytes: number): Address {
  return {
    kind: 'memory',
    terms: registers.map((register) => ({ register, scale: 1 })),
    offset,
    width: 8 * bytes,
    wrapBits: registers[0].width,
    alignment: bytes,
  };
}

/** `n(ra)`, for a machine of 32-bit addresses that need not be aligned. */
export function basedAddress(base: Field<Register>, bytes: number): Field<Address> {
  function read(cursor: Cursor): Address {
    const offset = cursor.peek()?.text === '(' ? 0 : DISPLACEMENT.read(cursor);
    return unalignedAccess([inBrackets(base).read(cursor)], offset, bytes);
  }
  return { name: `n(${base.name})`, read };
}

export function unalignedAccess(registers: Register[], offset: number, bytes: number): Address {
  return { ...alignedAccess(registers, offset, bytes), alignment: undefined };
}
