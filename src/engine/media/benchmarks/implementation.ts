import { range } from '../../bits/word.ts';
import type { Variant } from '../../programs/listing.ts';

/** Two jobs on every machine, from the same memory. Nothing loops, so only the work is counted. */

export const [FIRST, SECOND] = [0x100, 0x200];

export interface Implementation extends Variant {
  isa: string;
  /** For a sum: the register that ends with it, and where its 16 bits lie. */
  answer?: { register: string; shift: number };
}

export const offsets = (length: number, step: number) => range(length / step).map((index) => step * index);
