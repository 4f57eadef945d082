import { ones } from '../bits/word.ts';
import { X86_NANS } from '../dialects/x86-64/simd/floatOperations.ts';
import { moving } from '../machine/operation.ts';
import { type WordOperation, withValue } from '../semantics/wholeWord.ts';
import { COUNTS, mixing, OF_ONE_WORD, permuting, SHIFTS } from '../semantics/wordBits.ts';
import { onFloats } from '../subwords/ieee.ts';
import { floatFormatOf, overflowCheck } from './operators.ts';
import type { Operator } from './tree.ts';
import { DOUBLE, FLOAT, INT, integer, type Type, widthOf } from './types.ts';

/** The builtins and library functions that only compute a value, so that they fold as operators do. */

interface Builtin {
  parameters: Type[];
  result: Type;
  operator: Operator;
}

const BUILTINS = new Map<string, Builtin>();

function add(
  name: string,
  result: Type,
  parameters: Type[],
  { summary, at }: WordOperation,
  check?: Operator['check'],
): void {
  BUILTINS.set(name, {
    result,
    parameters,
    operator: { name, summary, operation: at(widthOf(parameters[0])), check },
  });
}

const PARITY = mixing(
  'Gives 1 for an odd number of ones.',
  (a) => `asks whether ${a} has an odd number of ones`,
  (width) => {
    const { compute } = COUNTS.cpop.at(width);
    return (value) => compute(value) & 1n;
  },
);

const FIRST_SET = mixing(
  'Gives 1 more than the position of the lowest 1, or 0.',
  (a) => `finds the lowest 1 of ${a}, counting from 1`,
  (width) => {
    const { compute } = COUNTS.ctz.at(width);
    return (value) => (value === 0n ? 0n : compute(value) + 1n);
  },
);

const SIGN_COPIES = mixing(
  'Counts the bits below the sign that equal it.',
  (a) => `counts the copies of the sign of ${a}`,
  (width) => {
    const { compute } = COUNTS.clz.at(width);
    return (value) => compute(value >> BigInt(width - 1) ? value ^ ones(width) : value) - 1n;
  },
);

const size = (value: bigint) => (value < 0n ? -value : value);
const ABSOLUTE = mixing(
  'Gives the absolute value.',
  (a) => `takes the absolute value of ${a}`,
  (width) => (value) => size(BigInt.asIntN(width, value)),
);
const REVERSAL = permuting(
  'Reverses the order of the bits.',
  'reverses the bits of it',
  (bit, width) => width - 1 - bit,
);

for (const [suffix, bits] of [
  ['', 32],
  ['l', 64],
  ['ll', 64],
] as const) {
  const [signed, unsigned] = [integer(bits, true), integer(bits, false)];
  for (const count of ['clz', 'ctz'] as const) {
    const name = `__builtin_${count}${suffix}`;
    add(name, INT, [unsigned], COUNTS[count], (value) =>
      value === 0n ? `${name} has no defined result for 0.` : undefined,
    );
  }
  add(`__builtin_popcount${suffix}`, INT, [unsigned], COUNTS.cpop);
  add(`__builtin_parity${suffix}`, INT, [unsigned], PARITY);
  add(`__builtin_clrsb${suffix}`, INT, [signed], SIGN_COPIES);
  add(`ffs${suffix}`, INT, [signed], FIRST_SET);
  add(
    `${suffix}abs`,
    signed,
    [signed],
    ABSOLUTE,
    overflowCheck(signed, size, (a) => `the absolute value of ${a}`),
  );
}

for (const bits of [8, 16, 32, 64, 128]) {
  const type = integer(bits, false);
  if (bits > 8) add(`__builtin_bswap${bits}`, type, [type], OF_ONE_WORD.rev8);
  if (bits > 64) continue;
  add(`__builtin_bitreverse${bits}`, type, [type], REVERSAL);
  add(`__builtin_rotateleft${bits}`, type, [type, type], SHIFTS.rol);
  add(`__builtin_rotateright${bits}`, type, [type, type], SHIFTS.ror);
}

const ON_FLOATS = {
  sqrt: ['the square root', Math.sqrt],
  floor: ['the floor', Math.floor],
  ceil: ['the ceiling', Math.ceil],
  trunc: ['the whole part', Math.trunc],
} as const;

for (const [suffix, type] of [
  ['', DOUBLE],
  ['f', FLOAT],
] as const) {
  for (const [name, [phrase, work]] of Object.entries(ON_FLOATS))
    add(
      `${name}${suffix}`,
      type,
      [type],
      mixing(
        `Gives ${phrase}.`,
        (a) => `takes ${phrase} of ${a}`,
        () => onFloats(floatFormatOf(type), X86_NANS, work),
      ),
    );
  add(`fabs${suffix}`, type, [type], {
    summary: 'Clears the sign bit.',
    at: (width) =>
      moving(
        (value) => value & ones(width - 1),
        (value) => `clears the sign of ${withValue(value)}`,
      ),
  });
}

export const builtinNamed = (name: string) => BUILTINS.get(name);
