import { carriesInto, isKnown } from '../../bits/carries.ts';
import { onesIn, range, toBits } from '../../bits/word.ts';
import { DONT_CARE, type Mapping, ZERO } from '../../permutation/mapping.ts';
import { type Code, type Expression, swappedPosition } from './ir.ts';

/**
 * Runs code on symbols, for all inputs at once. A bit is the exclusive OR of a set of input bits, held as a mask,
 * so 0n is a constant zero. Where a carry or an OR could make it anything else, it is unknown.
 */
export type SymbolicBit = bigint | undefined;
export type SymbolicWord = SymbolicBit[];

/** A column is exact if the columns below it cannot carry into it, even with every bit that might be 1 set. */
function multiply(bits: SymbolicWord, constant: bigint): SymbolicWord {
  const shifts = onesIn(constant);
  const columns = bits.map((_, column) =>
    shifts
      .filter((shift) => shift <= column)
      .map((shift) => bits[column - shift])
      .filter((part) => part !== 0n),
  );
  const carries = carriesInto(columns.map(({ length }) => ({ least: 0, most: length })));
  return columns.map((parts, column) => (isKnown(carries[column]) ? parts.reduce(xor, 0n) : undefined));
}

function xor(one: SymbolicBit, other: SymbolicBit): SymbolicBit {
  return one === undefined || other === undefined ? undefined : one ^ other;
}

function or(one: SymbolicBit, other: SymbolicBit): SymbolicBit {
  if (one === 0n || one === other) return other;
  return other === 0n ? one : undefined;
}

export function evaluate(
  expression: Expression,
  variables: Map<string, SymbolicWord>,
  word: number,
): SymbolicWord {
  if (expression.op === 'zero') return new Array(word).fill(0n);
  // A constant 1 is no sum of input bits, so nothing can be proved of it.
  if (expression.op === 'literal')
    return Array.from(toBits(expression.value, word), (bit) => (bit ? undefined : 0n));
  if (expression.op === 'variable') return variables.get(expression.name) as SymbolicWord;
  const bits = evaluate(expression.of, variables, word);
  const from = (source: (position: number) => number) =>
    range(word).map((position) => (source(position) in bits ? bits[source(position)] : 0n));
  switch (expression.op) {
    case 'bswap':
      return from((position) => swappedPosition(position, word));
    case 'shl':
      return from((position) => position - expression.by);
    case 'shr':
      return from((position) => position + expression.by);
    case 'rotl':
      return from((position) => (position - expression.by + word) % word);
    case 'mul':
      return multiply(bits, expression.constant);
    case 'or':
    case 'xor': {
      const others = evaluate(expression.other, variables, word);
      return bits.map((bit, position) => (expression.op === 'or' ? or : xor)(bit, others[position]));
    }
  }
  const mask = onesIn(expression.constant);
  if (expression.op === 'and') return from((position) => (mask.includes(position) ? position : -1));
  return from((position) => (expression.op === 'pext' ? (mask[position] ?? -1) : mask.indexOf(position)));
}

/** The variables before the first line, and after each. */
export function runSymbolically({ word, inputs, lines }: Code): Map<string, SymbolicWord>[] {
  const start = inputs.map(
    (name, index) => [name, range(word).map((bit) => 1n << BigInt(index * word + bit))] as const,
  );
  const states = [new Map<string, SymbolicWord>(start)];
  for (const { name, value } of lines) {
    const before = states[states.length - 1];
    states.push(new Map(before).set(name, evaluate(value, before, word)));
  }
  return states;
}

/** Whether the code performs the mapping for every input, whatever the unused input bits hold, with zeros above. */
export function isProved(code: Code, mapping: Mapping): boolean {
  const variables = runSymbolically(code).at(-1) as Map<string, SymbolicWord>;
  const result = code.outputs.flatMap((output) => evaluate(output, variables, code.word));
  const holds = (bit: SymbolicBit, source: number) =>
    source === DONT_CARE || bit === (source === ZERO ? 0n : 1n << BigInt(source));
  return (
    result.length >= mapping.length && result.every((bit, output) => holds(bit, mapping[output] ?? ZERO))
  );
}
