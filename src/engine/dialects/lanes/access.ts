import { MEMORY_BYTES } from '../../limits.ts';
import { integer } from '../../machine/assembler/fields.ts';
import type { Address, Register } from '../../machine/operation.ts';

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
