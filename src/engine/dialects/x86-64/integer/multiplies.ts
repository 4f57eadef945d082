import type { Form, ListingScope } from '../../../assembler/listing/instructionSet.ts';
import { BitloomError } from '../../../errors.ts';
import type { FormattedOperand, Operation, Register, Source } from '../../../machine/operation.ts';
import { assign, together } from '../../../machine/operation.ts';
import { WORD, withValue } from '../../../semantics/wholeWord.ts';
import { OTHER_ARITHMETIC } from '../../../semantics/wordArithmetic.ts';
import { implied } from '../registers.ts';
import type { FlagRules } from './flags.ts';
import { flag, withFlags } from './flags.ts';
import { alone, forms, LONG_WIDTHS, number, place, register, WIDTHS, WORD_WIDTHS } from './shapes.ts';

/** The low and the high half of a product or a dividend. */
const pairAt = (width: number, scope: ListingScope) => [
  implied(scope, 'ax', width),
  width === 8 ? scope.register('ah') : implied(scope, 'dx', width),
];

const reader = (isSigned: boolean) => (isSigned ? BigInt.asIntN : BigInt.asUintN);

function overflowFlags(width: number, isSigned: boolean): FlagRules {
  const read = reader(isSigned);
  const overflows = flag((a, b) => {
    const product = read(width, a) * read(width, b);
    return product === read(width, product) ? 0n : 1n;
  });
  return { cf: overflows, of: overflows };
}

function widening(name: string, isSigned: boolean): Form[] {
  const summary = `Multiplies the accumulator by ${isSigned ? 'a signed' : 'an unsigned'} number, into ax, dx:ax, edx:eax or rdx:rax.`;
  return forms(name, summary, WIDTHS, alone, (width) => ([source], scope) => {
    const [low, high] = pairAt(width, scope);
    return together(
      withFlags(low, WORD.multiply.at(width), overflowFlags(width, isSigned), [low, source], scope),
      assign(high, OTHER_ARITHMETIC[isSigned ? 'mulh' : 'mulhu'].at(width), low, source),
    );
  });
}

function dividing(name: string, isSigned: boolean): Form[] {
  const summary = `Divides ax, dx:ax, edx:eax or rdx:rax by ${isSigned ? 'a signed' : 'an unsigned'} number, with the quotient in the low half and the remainder in the high half.`;
  return forms(name, summary, WIDTHS, alone, (width) => {
    const [read, bits] = [reader(isSigned), BigInt(width)];
    const dividend = (high: bigint, low: bigint) => read(2 * width, (high << bits) | low);
    function quotient(high: bigint, low: bigint, divisor: bigint): bigint {
      if (divisor === 0n) throw new BitloomError('This divides by 0, which is a fault on x86.');
      const result = dividend(high, low) / read(width, divisor);
      if (result === read(width, result)) return result;
      throw new BitloomError(
        `The quotient ${result} does not fit in ${width} bits, which is a fault on x86. Was the high half of the dividend set?`,
      );
    }
    const phrase = ([high, low, divisor]: FormattedOperand[]) =>
      `${high.name}:${low.name} (${dividend(high.value, low.value)}) by ${withValue({ ...divisor, shown: String(read(width, divisor.value)) })}`;
    const divide: Operation = {
      compute: quotient,
      flow: 'whole',
      describe: (...sources) => `divides ${phrase(sources)}`,
    };
    const remainder: Operation = {
      compute: (high, low, divisor) => (divisor === 0n ? 0n : dividend(high, low) % read(width, divisor)),
      flow: 'whole',
      describe: (...sources) => `finds the remainder of dividing ${phrase(sources)}`,
    };
    return ([divisor], scope) => {
      const [low, high] = pairAt(width, scope);
      return together(assign(low, divide, high, low, divisor), assign(high, remainder, high, low, divisor));
    };
  });
}

export const MULTIPLY_FORMS: Form[] = [
  ...forms(
    'imul',
    'Multiplies, keeping the low half, and sets CF and OF if the signed product does not fit.',
    WORD_WIDTHS,
    (width) => [
      [register(width), place(width)],
      [register(width), place(width), number(width)],
      [register(width), number(width)],
    ],
    (width) => {
      const [operation, rules] = [WORD.multiply.at(width), overflowFlags(width, true)];
      return (values, scope) => withFlags(values[0], operation, rules, values.slice(-2), scope);
    },
  ),
  ...widening('imul', true),
  ...widening('mul', false),
  ...dividing('idiv', true),
  ...dividing('div', false),
  ...forms<[Register, Register, Source]>(
    'mulx',
    'Multiplies edx or rdx by an unsigned number, into a high and a low register, and keeps the flags.',
    LONG_WIDTHS,
    (width) => [[register(width), register(width), place(width)]],
    (width) =>
      ([high, low, source], scope) => {
        const sources = [implied(scope, 'dx', width), source];
        const upper = assign(high, OTHER_ARITHMETIC.mulhu.at(width), ...sources);
        return high === low ? upper : together(assign(low, WORD.multiply.at(width), ...sources), upper);
      },
  ),
];
