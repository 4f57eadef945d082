import type { Expression, VectorNode } from '../code/ir.ts';
import type { LanguageId, Target, WordSize } from '../options.ts';
import type { Core, InstructionClass } from '../timing/core.ts';

/** The vector instructions that the search knows. `a` and `b` are the operands, and `k` is the constant. */
export type VectorKind =
  /** Repeats some words through the 64-bit lanes. */
  | 'fill'
  | 'and'
  | 'or'
  | 'xor'
  /** The bits of a under the ones of k, and those of b elsewhere. */
  | 'select'
  /** Shifts of each 64-bit lane. */
  | 'shl'
  | 'shr'
  /** Shifts each byte left by its own signed count in k. */
  | 'shiftBytes'
  /** Within each byte. */
  | 'reverseBits'
  /** Each byte of k names a byte in the same 128 bits of a, or a zero if its top bit is set. */
  | 'shuffle'
  /** Each byte of k names any byte of a. */
  | 'permute'
  /** Each byte of a names one of the 16 bytes in the same 128 bits of k. */
  | 'lookup'
  /** Interleave the elements in the low or high half of each 128 bits of a and b. */
  | 'zipLow'
  | 'zipHigh'
  /** All ones in each byte that equals its byte of k. */
  | 'equal'
  /** GFNI's product of a bit matrix and each byte. The matrices are k for `affine`, and a for `transpose`. */
  | 'affine'
  | 'transpose'
  /** These four give a word: the lowest lane, or one bit for each byte. That is its top bit, */
  | 'low'
  | 'signs'
  /** or whether it has a 1 under k, */
  | 'test'
  /** or the bit of its 64-bit lane that k names. */
  | 'pickBits';

export interface VectorInstruction {
  /** The intrinsic, which C and Rust spell alike. `$0` and `$1` are the operands, `$k` the constant and `$n` the immediate. */
  call: string | ((node: VectorNode) => string);
  /** The machine instructions that it stands for, one after another. */
  steps: [mnemonic: string, kind: InstructionClass][];
}

export interface VectorUnit {
  bits: 128 | 256 | 512;
  type: string;
  /** The intrinsics that move a vector at any address, and the type that C's want a pointer to. */
  load: string;
  store: string;
  pointee: string;
  /** x86's intrinsics take their words as signed. */
  isSigned: boolean;
  instructions: Partial<Record<VectorKind, VectorInstruction>>;
}

/** All that the search and the printers know of a target. */
export interface TargetSpec {
  id: Target;
  languages: readonly LanguageId[];
  /** What it has besides shifts, rotations, logic, multiplies and byte swaps. */
  operations: Expression['op'][];
  /** The registers that those work on. A narrower word may be moved in one of them. */
  registers: WordSize[];
  vector?: VectorUnit;
  /** The widest mapping that it serves, and why. */
  limit?: { bits: number; reason: string };
  /** What code that uses those operations needs: in words, from a C compiler, and from Rust's. */
  needs?: { features: string; header?: string; flags: string; module: string; rustFeatures: string };
  core: Core;
}

export const instruction = (
  call: VectorInstruction['call'],
  mnemonic: string,
  kind: InstructionClass,
): VectorInstruction => ({ call, steps: [[mnemonic, kind]] });
