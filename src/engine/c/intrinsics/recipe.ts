import type { InstructionSet } from '../../assembler/listing/instructionSet.ts';
import type { Action, Source, Target } from '../../machine/operation.ts';

/** How the tables define an intrinsic: by the instructions that it stands for, or as a move that needs none. */

/** An instruction set, with the registers that its templates use. */
export interface Convention {
  set: InstructionSet;
  /** The names that stand for an operand, or for one member of a struct. Operand 0 is the result, and 1 the first argument. */
  registersOf: (operand: number, member: number) => string[];
  /** The instruction that the manuals give for an intrinsic whose template has this one. */
  documented?: (mnemonic: string, intrinsic: string) => string;
}

export interface Template {
  convention: Convention;
  /**
   * Instructions with semicolons between them. `#2` is the value of argument 2, which is a constant. The intrinsic is linked to the
   * instruction that has a `*` before it, or else to the last.
   */
  text: string | ((constants: number[]) => string);
  /** The argument that the result's register holds at the start. The default is the first. */
  tied?: number;
}

export interface Move {
  summary: string;
  build: (target: Target, sources: Source[]) => Action;
}

export interface Recipe {
  /** As in `__m128i(__m128i, 0..255)`. A range, or choices such as `1|2|4|8`, stands for a constant. */
  signature: string;
  body: Template | Move;
}

/** A recipe is worked out only when its name is used. */
export type Entry = [name: string, recipe: () => Recipe];

export function typesIn(signature: string): string[] {
  return signature.split(/[(),]\s*/).filter((type) => type !== '');
}
