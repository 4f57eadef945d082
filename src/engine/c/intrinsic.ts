import type { Action, Source, Target } from '../machine/operation.ts';

/** A function of C that names an instruction's operation. */
export interface Intrinsic {
  name: string;
  /** C types as text, such as `__m128i`, `const uint8_t *` or `uint8x16x3_t`. */
  result: string;
  /** `const int` marks one that must be a constant. */
  parameters: string[];
  instruction?: { isa: string; name: string };
  /**
   * A vector is one register, and a struct of vectors is several. A number or a pointer is a register or a literal
   * of its type's width, and a constant is a literal. A `void` result has no target. A BitloomError refuses the call.
   */
  build(target: Target[], sources: Source[][]): Action;
}

/** The parser is handed this, so that reading a struct does not load the instruction sets. */
export type IntrinsicFinder = (name: string) => Intrinsic | undefined;
