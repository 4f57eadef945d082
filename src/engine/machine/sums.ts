import { type Bounds, carriesInto, isKnown } from '../bits/carries.ts';
import { field, fromBits, ones, onesIn, range, toBits } from '../bits/word.ts';
import { attempt } from '../errors.ts';
import type { Executed } from './machine.ts';
import { isMapped, type Operation } from './operation.ts';

/**
 * Additions, subtractions, address arithmetic and multiplications of whole words are all sums of shifted copies. Which copies
 * is worked out from the operation's own value function, so no instruction has to say.
 */

/** A bit field of a source, times a number. */
interface Term {
  source: number;
  from: number;
  bits: number;
  isSigned: boolean;
  factor: bigint;
}

/** One row of the sum: a term's field, moved left. */
export interface Addend extends Omit<Term, 'factor'> {
  shift: number;
  isSubtracted: boolean;
  /** Whether a 1 of the multiplier put it there. */
  isPartialProduct: boolean;
}

export interface Sum {
  /** Any bits of the target above these are copies of the sum's top bit. */
  width: number;
  addends: Addend[];
  constant: bigint;
  /** The source whose value chose the partial products. */
  multiplier?: number;
}

type Compute = (values: bigint[]) => bigint;

const WIDEST_SUM = 128;
const TEST_WORDS = [
  -1n,
  0x9e3779b97f4a7c15_f39cc0605cedc835n,
  0x6a09e667f3bcc908_b2fb1366ea957d3en,
  0xbb67ae8584caa73b_25742d7078b83b89n,
  0x3c6ef372fe94f82b_e73980c0b9db9068n,
];

function fieldOf({ source, from, bits, isSigned }: Omit<Term, 'factor'>, values: bigint[]): bigint {
  const part = field(values[source], from, bits);
  return isSigned ? BigInt.asIntN(bits, part) : part;
}

/** What each bit of a source adds, if those weights are the places of one field. */
function termOf(source: number, weights: bigint[], width: number): Term[] {
  const from = weights.findIndex((weight) => weight !== 0n);
  if (from < 0) return [];
  const factor = BigInt.asIntN(width, weights[from]);
  const bits = weights.findLastIndex((weight) => weight !== 0n) + 1 - from;
  const isSigned = weights[from + bits - 1] !== BigInt.asUintN(width, factor << BigInt(bits - 1));
  return [{ source, from, bits, isSigned, factor }];
}

/** Tries one bit at a time, and then checks the terms on whole words. */
function linearForm(compute: Compute, widths: number[], width: number, targetWidth: number) {
  const zeros = widths.map(() => 0n);
  const constant = BigInt.asUintN(width, compute(zeros));
  const terms = widths.flatMap((bits, source) => {
    const weightOf = (bit: number) =>
      BigInt.asUintN(width, compute(zeros.with(source, 1n << BigInt(bit))) - constant);
    return termOf(source, range(bits).map(weightOf), width);
  });
  const holds = TEST_WORDS.every((_, trial) => {
    const values = widths.map((bits, source) =>
      BigInt.asUintN(bits, TEST_WORDS[(trial * (source + 1)) % TEST_WORDS.length]),
    );
    const total = terms.reduce((sum, term) => sum + term.factor * fieldOf(term, values), constant);
    return BigInt.asUintN(targetWidth, BigInt.asIntN(width, total) ^ compute(values)) === 0n;
  });
  return holds ? { width, terms, constant } : undefined;
}

/** RISC-V's word instructions add in 32 bits, and extend the sign. */
function linearFormAtAnyWidth(compute: Compute, widths: number[], width: number) {
  return (
    linearForm(compute, widths, width, width) ??
    (width === 64 ? linearForm(compute, widths, 32, width) : undefined)
  );
}

/** The two sources that are multiplied together, if any are. */
function factorsOf(compute: Compute, count: number, width: number): number[] | undefined {
  const zeros = range(count).map(() => 0n);
  const pairs = range(count).flatMap((one) => range(one).map((other) => [other, one]));
  return pairs.find(([one, other]) =>
    [
      [3n, 5n],
      [6n, 7n],
    ].every(([a, b]) => {
      const product = BigInt.asIntN(width, compute(zeros.with(one, a).with(other, b)) - compute(zeros));
      return product === a * b || product === -a * b;
    }),
  );
}

function addendsOf({ factor, ...part }: Term, width: number, isPartialProduct: boolean): Addend[] {
  const [added, subtracted] = [factor, -factor].map((number) => onesIn(BigInt.asUintN(width, number)));
  const isSubtracted = factor < 0n && subtracted.length < added.length - (isPartialProduct ? width / 2 : 0);
  return (isSubtracted ? subtracted : added).map((shift) => ({
    ...part,
    shift,
    isSubtracted,
    isPartialProduct,
  }));
}

function mayBeSum({ operation: { flow, controls }, target: { width }, sources }: Executed): boolean {
  if (
    width < 8 ||
    width > WIDEST_SUM ||
    controls?.length ||
    sources.some((source) => source.width > WIDEST_SUM)
  )
    return false;
  if (typeof flow === 'string') return flow === 'whole';
  return isMapped(flow) ? flow.laneBits === 1 : flow.laneBits === width && flow.carries;
}

/** For each operation and the sizes of its places: the sum that it is, or the two sources that it multiplies. */
const shapes = new WeakMap<Operation, Map<string, Sum | number[] | undefined>>();

function shapeOf({ operation, sources, target }: Executed): Sum | number[] | undefined {
  const widths = sources.map(({ width }) => width);
  const key = `${target.width} ${widths}`;
  const known = shapes.get(operation) ?? new Map();
  shapes.set(operation, known);
  if (known.has(key)) return known.get(key);

  const compute: Compute = (values) => operation.compute(...values);
  // A division refuses the zeros that it is tried on, and is no sum.
  const shape = attempt('source', () => {
    const form = linearFormAtAnyWidth(compute, widths, target.width);
    if (!form) return factorsOf(compute, widths.length, target.width);
    const addends = form.terms.flatMap((term) => addendsOf(term, form.width, false));
    return addends.length > 1 || form.constant !== 0n
      ? { width: form.width, constant: form.constant, addends }
      : undefined;
  }).value;
  known.set(key, shape);
  return shape;
}

/** A loop multiplies by the same number again and again. */
const latestProducts = new WeakMap<Operation, { key: string; sum?: Sum }>();

function productOf(
  { operation, sources, values, target }: Executed,
  multiplier: number,
  multiplicand: number,
): Sum | undefined {
  const widths = sources.map(({ width }, source) => (source === multiplier ? 0 : width));
  const key = `${target.width} ${widths} ${values[multiplier]}`;
  const known = latestProducts.get(operation);
  if (known?.key === key) return known.sum;
  const form = linearFormAtAnyWidth(
    (tried) => operation.compute(...tried.with(multiplier, values[multiplier])),
    widths,
    target.width,
  );
  const sum = form && {
    width: form.width,
    constant: form.constant,
    addends: form.terms.flatMap((term) => addendsOf(term, form.width, term.source === multiplicand)),
    multiplier,
  };
  latestProducts.set(operation, { key, sum });
  return sum;
}

/**
 * An assignment as a sum, if it is one. `variable` gives each source's bits that are not constant. The multiplier of a product
 * is a constant if one factor is. If neither is, there is a sum only with `takesAnyMultiplier`, and it holds only for this value.
 */
export function sumOf(
  executed: Executed,
  variable: readonly bigint[],
  takesAnyMultiplier = false,
): Sum | undefined {
  const shape = mayBeSum(executed) ? shapeOf(executed) : undefined;
  if (!Array.isArray(shape)) return shape;
  const cost = (source: number) =>
    (variable[source] === 0n ? 0 : WIDEST_SUM) + onesIn(executed.values[source]).length;
  const [multiplier, multiplicand] = shape.toReversed().sort((one, other) => cost(one) - cost(other));
  return variable[multiplier] === 0n || takesAnyMultiplier
    ? productOf(executed, multiplier, multiplicand)
    : undefined;
}

/** The bit of its source that an addend has in a column. Undefined where it has a 0 that was shifted in. */
export function bitInColumn({ from, bits, isSigned, shift }: Addend, column: number): number | undefined {
  const place = column - shift;
  return place < 0 || (place >= bits && !isSigned) ? undefined : from + Math.min(place, bits - 1);
}

export interface Column {
  /** The source bits in it, and those of them that are not constant. */
  parts: { source: number; bit: number }[];
  unknowns: Column['parts'];
  carry: Bounds;
  /** Whether the result's bit is one unknown as it stands. */
  isCopy: boolean;
}

/** The columns of a sum, with one more for the carry out of it. */
export function columnsOf(
  { width, addends, constant }: Sum,
  values: readonly bigint[],
  variable: readonly bigint[],
): Column[] {
  const [digits, unknown] = [values, variable].map((words) => words.map((word) => toBits(word, WIDEST_SUM)));
  const columns = Array.from(toBits(constant, width + 1), (digit, column) => {
    const found = {
      parts: [] as Column['parts'],
      unknowns: [] as Column['parts'],
      least: digit,
      most: digit,
      known: digit,
    };
    for (const addend of column < width ? addends : []) {
      const [source, bit] = [addend.source, bitInColumn(addend, column)];
      if (bit === undefined) continue;
      const [isUnknown, sign] = [unknown[source][bit] === 1, addend.isSubtracted ? -1 : 1];
      const value = isUnknown ? 0 : sign * digits[source][bit];
      found.parts.push({ source, bit });
      if (isUnknown) found.unknowns.push({ source, bit });
      found.known += value;
      found.least += isUnknown ? Math.min(0, sign) : value;
      found.most += isUnknown ? Math.max(0, sign) : value;
    }
    return found;
  });
  const carries = carriesInto(columns);
  return columns.map(({ parts, unknowns, known }, column) => {
    const carry = carries[column];
    return {
      parts,
      unknowns,
      carry,
      isCopy: isKnown(carry) && unknowns.length === 1 && (known + carry.least) % 2 === 0,
    };
  });
}

export const isConstant = ({ unknowns, carry }: Column) => unknowns.length === 0 && isKnown(carry);

/** The column of each bit of the target. */
export function columnsOfTarget(executed: Executed, sum: Sum, variable: readonly bigint[]): Column[] {
  const columns = columnsOf(sum, executed.values, variable);
  return range(executed.target.width).map((bit) => columns[Math.min(bit, sum.width - 1)]);
}

/** The bits of the result that are not constant. */
export function variableInSum(executed: Executed, sum: Sum, variable: readonly bigint[]): bigint {
  const { sources, target } = executed;
  const isFull = ({ source, from, shift, bits }: Addend) =>
    from === 0 && shift === 0 && bits === sum.width && variable[source] === ones(sources[source].width);
  if (sum.addends.some(isFull)) return ones(target.width);
  return fromBits(columnsOfTarget(executed, sum, variable).map((column) => Number(!isConstant(column))));
}

/** For each source, the bits that the `needed` result bits are made from. A carry that is known ends the search below it. */
export function feedsOfSum(
  executed: Executed,
  sum: Sum,
  variable: readonly bigint[],
  needed: bigint,
): bigint[] {
  const columns = columnsOf(sum, executed.values, variable);
  const wanted = new Set(onesIn(needed).map((bit) => Math.min(bit, sum.width - 1)));
  const feeds = executed.sources.map(({ width }) => new Uint8Array(width));
  let carriesUp = false;
  for (let column = sum.width - 1; column >= 0; column--) {
    if (!carriesUp && !wanted.has(column)) continue;
    const { parts, unknowns, carry } = columns[column];
    // A constant bit of the result is still worth following to the constants that made it.
    for (const { source, bit } of wanted.has(column) && isConstant(columns[column]) ? parts : unknowns)
      feeds[source][bit] = 1;
    carriesUp = !isKnown(carry);
  }
  return feeds.map((bits, source) => (executed.sources[source].kind === 'literal' ? 0n : fromBits(bits)));
}
