import { carriesInto, isKnown } from '../../bits/carries.ts';
import { field, onesIn, range, toBits } from '../../bits/word.ts';
import { DONT_CARE, type Mapping, ZERO } from '../../permutation/mapping.ts';
import { type Code, type Expression, operandsOf, reversedPosition } from './ir.ts';
import { evaluateVector } from './proveVector.ts';
import { lookUp, or, resized, type SymbolicBit, type SymbolicWord, xor } from './symbols.ts';

/** Runs code on symbols, for all inputs at once. */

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
  const operands = operandsOf(expression).map((operand) => evaluate(operand, variables, word));
  if (expression.op === 'vector') return evaluateVector(expression, operands, word);
  const [bits, others] = operands;
  const from = (source: (position: number) => number) =>
    range(word).map((position) => (source(position) in bits ? bits[source(position)] : 0n));
  switch (expression.op) {
    case 'bswap':
    case 'rbit':
    case 'brev8':
      return from((position) => reversedPosition(position, expression.op, word));
    case 'xperm4':
    case 'xperm8': {
      const size = expression.op === 'xperm4' ? 4 : 8;
      const pick = (position: number) => Number(field(expression.constant, position & -size, size));
      return from((position) => pick(position) * size + (position % size));
    }
    case 'lookup':
      return lookUp(expression.table, bits, word);
    case 'shl':
      return from((position) => position - expression.by);
    case 'shr':
      return from((position) => position + expression.by);
    case 'rotl':
      return from((position) => (position - expression.by + word) % word);
    case 'mul':
      return multiply(bits, expression.constant);
    case 'or':
    case 'xor':
      return bits.map((bit, position) => (expression.op === 'or' ? or : xor)(bit, others[position]));
  }
  const mask = onesIn(expression.constant);
  if (expression.op === 'and') return from((position) => (mask.includes(position) ? position : -1));
  return from((position) => (expression.op === 'pext' ? (mask[position] ?? -1) : mask.indexOf(position)));
}

/** The variables before the first line, and after each. */
export function runSymbolically(code: Code): Map<string, SymbolicWord>[] {
  const { word, argumentBits = word, inputs, lines } = code;
  const start = inputs.map((name, index) => {
    const bits = range(argumentBits).map((bit) => 1n << BigInt(index * argumentBits + bit));
    return [name, resized(bits, Math.max(word, argumentBits))] as const;
  });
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
  const result = code.outputs.flatMap((output) =>
    evaluate(output, variables, code.word).slice(0, code.argumentBits),
  );
  const holds = (bit: SymbolicBit, source: number) =>
    source === DONT_CARE || bit === (source === ZERO ? 0n : 1n << BigInt(source));
  return (
    result.length >= mapping.length && result.every((bit, output) => holds(bit, mapping[output] ?? ZERO))
  );
}
