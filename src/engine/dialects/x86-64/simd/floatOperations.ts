import { fromLanes, ones, range } from '../../../bits/word.ts';
import { isMapped, type MappedLanes, type Operation } from '../../../machine/operation.ts';
import {
  type FloatFormula,
  floatKind,
  floatLanes,
  integerKind,
  maskKind,
} from '../../../semantics/floatLanes.ts';
import { inLine, signed } from '../../../semantics/resizing.ts';
import {
  converted,
  FLOAT_FORMATS,
  type FloatFormat,
  fusedMultiplyAdd,
  isNan,
  magnitudeOf,
  type NanRules,
  numberOf,
  onFloats,
  rounded,
  TO_WHOLE,
  type WholeRounding,
} from '../../../subwords/ieee.ts';

/** x86's floats, with MXCSR as a program starts: rounding to nearest, subnormals kept and exceptions masked. */

/** The first NaN wins, whether it is quiet or signalling. */
function propagate(format: FloatFormat, operands: bigint[]): bigint {
  return (operands.find((float) => isNan(format, float)) as bigint) | format.quiet;
}

export const X86_NANS: NanRules = {
  invalid: ({ sign, infinity, quiet }) => sign | infinity | quiet,
  propagate,
  propagateFused: (format, ...operands) => propagate(format, operands),
};

export type FormulaFor = (format: FloatFormat) => FloatFormula;

export function plain(work: (a: number, b: number) => number, write: FloatFormula['write']): FormulaFor {
  return (format) => ({ work: onFloats(format, X86_NANS, work), write });
}

/** Where the test fails, as it does for a NaN or two zeros, the answer is the second operand. */
function firstIf(name: string, holds: (a: number, b: number) => boolean): FormulaFor {
  return (format) => ({
    work: (a, b) => (holds(numberOf(format, a), numberOf(format, b)) ? a : b),
    write: (a, b) => `${name}(${a}, ${b})`,
  });
}

/**
 * Processors promise only a relative error of 1.5 × 2 ** −12, and their answers differ. Ours is the true value,
 * rounded. As on a processor, a subnormal operand or result counts as zero.
 */
function estimate(of: (a: number) => number, write: FloatFormula['write']): FormulaFor {
  return (format) => {
    const work = onFloats(format, X86_NANS, of);
    const leastNormal = 1n << BigInt(format.fractionBits);
    const flushed = (float: bigint) =>
      magnitudeOf(format, float) < leastNormal ? float & format.sign : float;
    return { work: (a) => flushed(work(flushed(a))), write };
  };
}

export const FORMULAS = {
  add: plain(
    (a, b) => a + b,
    (a, b) => `${a} + ${b}`,
  ),
  sub: plain(
    (a, b) => a - b,
    (a, b) => `${a} − ${b}`,
  ),
  mul: plain(
    (a, b) => a * b,
    (a, b) => `${a} × ${b}`,
  ),
  div: plain(
    (a, b) => a / b,
    (a, b) => `${a} / ${b}`,
  ),
  min: firstIf('min', (a, b) => a < b),
  max: firstIf('max', (a, b) => a > b),
  sqrt: plain(Math.sqrt, (a) => `√${a}`),
  rcp: estimate(
    (a) => 1 / a,
    (a) => `1 / ${a}`,
  ),
  rsqrt: estimate(
    (a) => 1 / Math.sqrt(a),
    (a) => `1 / √${a}`,
  ),
};

const ROUNDINGS: WholeRounding[] = ['to nearest, with ties to even', 'down', 'up', 'toward zero'];
export const [TO_NEAREST] = ROUNDINGS;

/** Bit 2 of the immediate leaves the choice to MXCSR. */
export function rounding(immediate: number): FormulaFor {
  const way = immediate & 4 ? TO_NEAREST : ROUNDINGS[immediate & 3];
  return plain(TO_WHOLE[way], (a) => `${a}, rounded ${way},`);
}

/** The first eight predicates. Adding 8 flips the answer for a NaN, and adding 16 changes only exceptions. */
const PREDICATES: [holds: (a: number, b: number) => boolean, write: FloatFormula['write']][] = [
  [(a, b) => a === b, (a, b) => `${a} = ${b}`],
  [(a, b) => a < b, (a, b) => `${a} < ${b}`],
  [(a, b) => a <= b, (a, b) => `${a} ≤ ${b}`],
  [() => false, (a, b) => `“${a} or ${b} is a NaN”`],
  [(a, b) => a !== b, (a, b) => `${a} ≠ ${b}`],
  [(a, b) => a >= b, (a, b) => `${a} ≥ ${b}`],
  [(a, b) => a > b, (a, b) => `${a} > ${b}`],
  [() => true, (a, b) => `“neither ${a} nor ${b} is a NaN”`],
];

export function comparing(predicate: number): FormulaFor {
  const relation = predicate & 7;
  const [holds, writeRelation] = PREDICATES[relation];
  const isFlipped = (predicate & 8) !== 0;
  const holdsForNan = (relation >= 3 && relation <= 6) !== isFlipped;
  function write(a: string, b: string): string {
    if (relation % 4 === 3) return isFlipped ? `the constant test of ${a} and ${b}` : writeRelation(a, b);
    const isUnordered = a === 'NaN' || b === 'NaN';
    return holdsForNan && isUnordered ? `“${writeRelation(a, b)}, or one is a NaN”` : writeRelation(a, b);
  }
  return (format) => ({
    work(first, second) {
      const [a, b] = [numberOf(format, first), numberOf(format, second)];
      return (Number.isNaN(a) || Number.isNaN(b) ? holdsForNan : holds(a, b)) ? -1n : 0n;
    },
    write,
    isMask: true,
  });
}

/** `order` is as in the name: 132 means operand 1 × operand 3 + operand 2. A NaN's sign is never changed. */
export function fused(order: string, negatesProduct: boolean, subtracts: boolean): FormulaFor {
  const [a, b, c] = Array.from(order, (digit) => Number(digit) - 1);
  return (format) => {
    const multiplyAdd = fusedMultiplyAdd(format, X86_NANS);
    const negatedIf = (negates: boolean, float: bigint) =>
      negates && !isNan(format, float) ? float ^ format.sign : float;
    return {
      work: (...lanes) =>
        multiplyAdd(negatedIf(negatesProduct, lanes[a]), lanes[b], negatedIf(subtracts, lanes[c])),
      write: (...lanes) =>
        `${negatesProduct ? '−' : ''}${lanes[a]} × ${lanes[b]} ${subtracts ? '−' : '+'} ${lanes[c]}`,
    };
  };
}

export function inFloatLanes(
  formulaFor: FormulaFor,
  sources: number,
  bits: number,
  count: number,
  from?: MappedLanes['from'],
): Operation {
  const [formula, kind] = [formulaFor(FLOAT_FORMATS[bits]), floatKind(bits)];
  const result = formula.isMask ? maskKind(bits) : kind;
  return floatLanes({ sources: range(sources).map(() => kind), result, count, formula, from });
}

/** One operation in the even lanes, and another in the odd. */
export function alternating(even: Operation, odd: Operation, bits: number, count: number): Operation {
  const evens = fromLanes(
    range(count).map((lane) => (lane % 2 ? 0n : ones(bits))),
    bits,
  );
  return {
    ...even,
    compute: (...values) => (even.compute(...values) & evens) | (odd.compute(...values) & ~evens),
    describe: (...sources) => ((sources[0].focus ?? 0) % 2 ? odd : even).describe(...sources),
  };
}

/**
 * Gives the low `count` lanes from an operation, and the others from source 0. With `skipped` 1, that is an extra
 * source which the operation does not see.
 */
export function intoLowLanes(low: Operation, bits: number, skipped: 0 | 1, count = 1): Operation {
  const { compute, flow, describe, showLane } = low;
  const mask = ones(bits * count);
  return {
    compute: skipped
      ? (old, value) => (old & ~mask) | compute(value)
      : (...values) => (values[0] & ~mask) | compute(...values),
    flow: {
      laneBits: bits,
      sourceBits: skipped
        ? [bits, isMapped(flow) ? flow.sourceBits[0] : bits]
        : (flow as MappedLanes).sourceBits,
      from(lane) {
        if (lane >= count) return [[0, lane]];
        return skipped ? [[1, lane]] : (flow as MappedLanes).from(lane);
      },
    },
    describe: (...sources) =>
      `${describe(...sources.slice(skipped))}, and keeps the other lanes of ${sources[0].name}`,
    showLane: (lane, source) =>
      showLane?.(lane, source === undefined || source < skipped ? undefined : source - skipped) ?? '',
  };
}

/** A scalar instruction. One of a single operand takes its other lanes from an extra first source. */
export function inLowLane(formulaFor: FormulaFor, sources: number, bits: number): Operation {
  return intoLowLanes(
    inFloatLanes(formulaFor, sources, bits, 1, inLine(sources)),
    bits,
    sources === 1 ? 1 : 0,
  );
}

/** The immediate's high four bits choose the products, and its low four the lanes that get their sum. */
export function dotProduct(width: number, bits: number, immediate: number): Operation {
  const inHalf = 128 / bits;
  const used = range(inHalf).filter((lane) => (immediate >> (4 + lane)) & 1);
  const formulaFor: FormulaFor = (format) => {
    const [add, multiply] = [FORMULAS.add(format).work, FORMULAS.mul(format).work];
    function work(...factors: bigint[]): bigint {
      if (factors.length === 0) return 0n;
      const products = [0n, 0n, 0n, 0n];
      for (const [index, lane] of used.entries())
        products[lane] = multiply(factors[2 * index], factors[2 * index + 1]);
      const low = add(products[0], products[1]);
      return inHalf === 2 ? low : add(low, add(products[2], products[3]));
    }
    const write = (...factors: string[]) =>
      range(factors.length / 2)
        .map((index) => `${factors[2 * index]} × ${factors[2 * index + 1]}`)
        .join(' + ') || 'a sum of no products';
    return { work, write };
  };
  return inFloatLanes(formulaFor, 2, bits, width / bits, (lane) => {
    const at = lane % inHalf;
    return (immediate >> at) & 1 ? used.flatMap((factor) => inLine(2)(lane - at + factor)) : [];
  });
}

/** A NaN, or a number that does not fit, gives the most negative integer: Intel's "integer indefinite". */
export function toIntegers(from: number, to: number, count: number, way: WholeRounding): Operation {
  const [format, limit, round] = [FLOAT_FORMATS[from], 2 ** (to - 1), TO_WHOLE[way]];
  function work(float: bigint): bigint {
    const whole = round(numberOf(format, float));
    return BigInt(Math.abs(whole) < limit ? whole : -limit);
  }
  const formula = {
    work,
    write: (a: string) => `${a}, as an integer rounded ${way}, or the most negative one if none fits,`,
  };
  return floatLanes({
    sources: [floatKind(from)],
    result: integerKind(signed(to)),
    count,
    formula,
    from: inLine(1),
  });
}

export function fromIntegers(from: number, to: number, count: number): Operation {
  const formula: FloatFormula = {
    work: (integer) => rounded(FLOAT_FORMATS[to], { significand: BigInt.asIntN(from, integer), exponent: 0 }),
    write: (a) => `${a}, as a ${to}-bit float,`,
  };
  return floatLanes({ sources: [integerKind(signed(from))], result: floatKind(to), count, formula });
}

export function resizedFloats(from: number, to: number, count: number): Operation {
  const formula: FloatFormula = {
    work: (float) => converted(FLOAT_FORMATS[from], FLOAT_FORMATS[to], float),
    write: (a) => `${a}, as a ${to}-bit float,`,
  };
  return floatLanes({ sources: [floatKind(from)], result: floatKind(to), count, formula });
}
