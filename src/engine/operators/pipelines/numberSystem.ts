import type { Builder } from '../../circuits/builder.ts';
import type { Bus, Net, Word } from '../../circuits/circuit.ts';
import type { Sizes, Stride } from '../sizes.ts';
import { NARROW } from '../sizes.ts';

/** The units of a pipeline, in binary or in borrow-save. The pipelines are written once, for both. */
export interface NumberSystem {
  fromBinary: (c: Builder, sizes: Sizes, bus: Bus, isSigned: Net) => Word;
  /** Each lane, modulo its own width. */
  toBinary: (c: Builder, sizes: Sizes, word: Word, stride: Stride) => Bus;
  /** a ± b, in lanes one digit wider. */
  add: (c: Builder, sizes: Sizes, a: Word, b: Word, sub: Net, isSigned: Net) => Word;
  /** Of the signed lanes that `add` gives. */
  absolute: (c: Builder, sizes: Sizes, word: Word) => Word;
  /** |a − b| of unsigned lanes. */
  difference: (c: Builder, sizes: Sizes, a: Word, b: Word) => Word;
  multiply: (c: Builder, sizes: Sizes, a: Word, b: Word, isSigned: Net) => Word;
  /** The subword adder: the sum of all lanes, as one number. */
  sumOfLanes: (c: Builder, sizes: Sizes, word: Word, stride: Stride, isSigned: Net, width: number) => Word;
  /** The sum modulo the width of `total`, and where the system can tell, whether it wrapped. */
  accumulate: (c: Builder, total: Word, addend: Word, isSigned: Net) => { total: Word; wraps?: Net };
  register: (c: Builder, width: number) => Word;
}

/** The binary inputs `a` and `b`, converted to a number system. */
export function convertedOperands(c: Builder, system: NumberSystem, sizes: Sizes, isSigned: Net): Word[] {
  const inputs = c.operands(sizes.format.width, sizes.reading(NARROW, isSigned));
  return inputs.map((bus, index) =>
    c.unit(`${'ab'[index]} to digits`, sizes.reading(), () => system.fromBinary(c, sizes, bus, isSigned)),
  );
}
