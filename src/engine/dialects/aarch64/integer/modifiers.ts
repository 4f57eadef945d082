import { ones, range } from '../../../bits/word.ts';
import { type Flow, type FormattedOperand, isMapped, type Operation } from '../../../machine/operation.ts';
import { withValue } from '../../../semantics/wholeWord.ts';

/** A shift or an extension that a register goes through on its way into an operation. */
export interface Modifier {
  apply: (value: bigint) => bigint;
  /** The register's bit that lands in a position, or undefined for a 0 that was brought in. */
  sourceOf: (bit: number) => number | undefined;
  /** It follows the register's name, as in "x1 shifted left by 3". */
  phrase: string;
}

export const SHIFT_KINDS = ['lsl', 'lsr', 'asr', 'ror'] as const;
export type ShiftKind = (typeof SHIFT_KINDS)[number];

export function shifted(kind: ShiftKind, width: number, places: number): Modifier {
  const [by, rest, mask] = [BigInt(places), BigInt(width - places), ones(width)];
  switch (kind) {
    case 'lsl':
      return {
        apply: (value) => (value << by) & mask,
        sourceOf: (bit) => (bit >= places ? bit - places : undefined),
        phrase: `shifted left by ${places}`,
      };
    case 'lsr':
      return {
        apply: (value) => value >> by,
        sourceOf: (bit) => (bit + places < width ? bit + places : undefined),
        phrase: `shifted right by ${places}`,
      };
    case 'asr':
      return {
        apply: (value) => (BigInt.asIntN(width, value) >> by) & mask,
        sourceOf: (bit) => Math.min(bit + places, width - 1),
        phrase: `shifted right by ${places} with its sign`,
      };
    case 'ror':
      return {
        apply: (value) => ((value >> by) | (value << rest)) & mask,
        sourceOf: (bit) => (bit + places) % width,
        phrase: `rotated right by ${places}`,
      };
  }
}

/** The low `bits` of a register, extended to the width and then shifted left. */
export function extended(bits: number, isSigned: boolean, width: number, places: number): Modifier {
  const shift = shifted('lsl', width, places);
  if (bits >= width) return shift;
  const extend = isSigned ? BigInt.asIntN : BigInt.asUintN;
  const extension = `${isSigned ? 'sign' : 'zero'}-extended from ${bits} bits`;
  return {
    apply: (value) => shift.apply(extend(bits, value)),
    sourceOf(bit) {
      const from = shift.sourceOf(bit);
      if (from === undefined || from < bits) return from;
      return isSigned ? bits - 1 : undefined;
    },
    phrase: places === 0 ? extension : `${extension} and ${shift.phrase}`,
  };
}

type SourceBit = [source: number, bit: number];

/** A flow in which each result bit lists its own source bits. */
export function bitByBit(count: number, from: (bit: number) => SourceBit[]): Flow {
  return { laneBits: 1, sourceBits: range(count).map(() => 1), from };
}

/** The source bits that can reach a result bit. The flow is that of a whole word, or was made by `bitByBit`. */
function reaching(flow: Flow, bit: number, width: number, count: number): SourceBit[] {
  if (isMapped(flow)) return flow.from(bit);
  const positions = flow === 'bitwise' ? [bit] : range(flow === 'whole' ? width : bit + 1);
  return range(count).flatMap((source) => positions.map((position): SourceBit => [source, position]));
}

/** An operation of one or two sources, whose last source first goes through the modifier. */
export function modified(operation: Operation, count: 1 | 2, width: number, modifier?: Modifier): Operation {
  if (!modifier) return operation;
  const { compute, flow } = operation;
  const { apply, sourceOf, phrase } = modifier;
  const last = count - 1;
  function spokenOf(operand: FormattedOperand, source: number): FormattedOperand {
    const name = `${withValue(operand)} ${phrase}`;
    return source === last ? { ...operand, name, shown: name, value: apply(operand.value) } : operand;
  }
  const from = (bit: number) =>
    reaching(flow, bit, width, count).flatMap(([source, position]): SourceBit[] => {
      const before = source === last ? sourceOf(position) : position;
      return before === undefined ? [] : [[source, before]];
    });
  return {
    compute: count === 1 ? (value) => compute(apply(value)) : (a, b) => compute(a, apply(b)),
    flow: bitByBit(count, from),
    describe: (...sources) => operation.describe(...sources.map(spokenOf)),
    operandsOf: (values) => values.map((value, source) => (source === last ? apply(value) : value)),
  };
}
