import { ones } from '../bits/word.ts';
import { type FormattedOperand, moving, type Operation } from '../machine/operation.ts';
import { converted, numberOf, rounded } from '../subwords/ieee.ts';
import { floatFormatOf, shownAs, withNumber, zeroTest } from './operators.ts';
import type { Operator } from './tree.ts';
import { isBool, isSigned, numberAs, type Type, valueTypeName, widthOf } from './types.ts';

/** A value of one scalar type, as another. */

/** `how` ends the sentence. It is given the value before and after. */
function converting(from: Type, to: Type, compute: (bits: bigint) => bigint, how: string) {
  return (operand: FormattedOperand) => {
    const [before, after] = [
      shownAs(from, operand.value),
      shownAs(to, compute(operand.value) & ones(widthOf(to))),
    ];
    const change = before === after ? '' : `, so ${before} becomes ${after}`;
    return `converts ${withNumber(from, operand)} from ${valueTypeName(from)} to ${valueTypeName(to)}${how}${change}`;
  };
}

function resizing(from: Type, to: Type): Operator {
  const [before, after] = [widthOf(from), widthOf(to)];
  const compute = (bits: bigint) => numberAs(from, bits);
  const operator = (name: string, summary: string, how: string) => ({
    name,
    summary,
    operation: moving(compute, converting(from, to, compute, how)),
  });
  if (after < before)
    return operator(
      'truncation',
      'Keeps the low bits, and drops the rest.',
      `, dropping the top ${before - after} bits`,
    );
  if (after === before)
    return operator('conversion', 'Reads the same bits as another type.', ', with the same bits');
  return isSigned(from)
    ? operator(
        'sign extension',
        'Fills the new bits with copies of the sign.',
        `, copying its sign into ${after - before} new bits`,
      )
    : operator('zero extension', 'Fills the new bits with zeros.', `, with ${after - before} new zeros`);
}

/** x86 converts to 32 or 64 bits with a sign, and gives the lowest number for any float that does not fit. */
function wholePart(value: number, to: Type): bigint {
  const width = Math.max(widthOf(to), widthOf(to) === 32 && !isSigned(to) ? 64 : 32);
  const limit = 2 ** (width - 1);
  const top = widthOf(to) >= 64 && !isSigned(to) ? 2 * limit : limit;
  if (value >= top && top > limit) return 0n;
  return BigInt(value >= -limit && value < top ? Math.trunc(value) : -limit);
}

function floatToInteger(from: Type, to: Type): Operator {
  const numberIn = (bits: bigint) => numberOf(floatFormatOf(from), bits);
  const compute = (bits: bigint) => wholePart(numberIn(bits), to);
  const [least, end] = isSigned(to)
    ? [-(2 ** (widthOf(to) - 1)), 2 ** (widthOf(to) - 1)]
    : [0, 2 ** widthOf(to)];
  return {
    name: 'conversion',
    summary: 'Drops the fraction, rounding toward zero.',
    operation: { compute, flow: 'whole', describe: converting(from, to, compute, '') },
    check(bits) {
      const whole = Math.trunc(numberIn(bits));
      return whole >= least && whole < end
        ? undefined
        : `${shownAs(from, bits)} is outside the range of ${valueTypeName(to)}.`;
    },
  };
}

export function conversion(from: Type, to: Type): Operator {
  if (isBool(to) && !isBool(from)) return zeroTest(from, false);
  if (to.kind !== 'float') return from.kind === 'float' ? floatToInteger(from, to) : resizing(from, to);
  if (from.kind === 'float' && from.bits === to.bits) return resizing(from, to);
  const format = floatFormatOf(to);
  const compute = (bits: bigint) =>
    from.kind === 'float'
      ? converted(floatFormatOf(from), format, bits)
      : rounded(format, { significand: numberAs(from, bits), exponent: 0 });
  const operation: Operation = { compute, flow: 'whole', describe: converting(from, to, compute, '') };
  return { name: 'conversion', summary: 'Gives the nearest float.', operation };
}

/** Whether a conversion leaves every bit as it is. */
export function keepsBits(from: Type, to: Type): boolean {
  if (isBool(to)) return isBool(from);
  return widthOf(from) === widthOf(to) && (from.kind === 'float') === (to.kind === 'float');
}
