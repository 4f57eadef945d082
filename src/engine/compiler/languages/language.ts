import { hexDigits } from '../../bits/word.ts';
import type { Mapping } from '../../permutation/mapping.ts';
import {
  type Code,
  type Expression,
  operandsOf,
  type Reversal,
  type VectorNode,
  variablesIn,
} from '../code/ir.ts';
import type { Block } from '../code/ranking.ts';
import type { TargetSpec } from '../targets/target.ts';

export interface Request {
  name: string;
  mapping: Mapping;
  code: Code;
  /** Absent for portable code. */
  target?: TargetSpec;
  /** Asks for a function over arrays too. Its loop does a block at a time, if there is one. */
  arrays?: { block?: Block };
  /** For a language that prints the mapping: its zeros that the code sets to 1, and an input wider than it reads. */
  ones?: bigint;
  inputBits?: number;
  /** The opening comment, a line each, safe to put after a line-comment marker. */
  comment: string[];
}

/** A line of source. `step` is the index of the code's line that it performs, and `blockStep` that of the block's. */
export interface SourceLine {
  text: string;
  step?: number;
  blockStep?: number;
}

export interface Language {
  extension: string;

  print: (request: Request) => (string | SourceLine)[];
}

type Node<Op> = Expression & { op: Op };

/** How a language spells what the operators `& | ^ >>` do not cover. Each is given its operand, printed. */
export interface Spelling {
  constant: (value: bigint) => string;
  count?: (count: number) => string;
  /** Wraps a left shift or product, which may overflow the word. It gets no outer brackets. */
  overflowing?: (text: string) => string;
  multiply?: (operand: string, constant: string, bare: string) => string;
  call: (
    node: Node<'rotl' | Reversal | 'pext' | 'pdep' | 'xperm4' | 'xperm8'>,
    bare: string,
    operand: string,
  ) => string;
  lookup: (table: bigint[], bare: string, operand: string) => string;
  vector?: (node: VectorNode, operands: string[]) => { text: string; isAtom: boolean };
}

const SYMBOLS = { and: '&', or: '|', xor: '^', shl: '<<', shr: '>>', mul: '*' };

export function hex(value: bigint, word: number): string {
  return `0x${hexDigits(value, word)}`;
}

function print(node: Expression, spelling: Spelling): { text: string; isAtom: boolean } {
  const { constant, count = String, overflowing, multiply, call } = spelling;
  if (node.op === 'variable') return { text: node.name, isAtom: true };
  if (node.op === 'zero') return { text: constant(0n), isAtom: true };
  if (node.op === 'literal') return { text: constant(node.value), isAtom: true };
  if (node.op === 'vector' && spelling.vector)
    return spelling.vector(
      node,
      operandsOf(node).map((operand) => print(operand, spelling).text),
    );
  const bracketed = (inner: Expression) => {
    const { text, isAtom } = print(inner, spelling);
    return isAtom ? text : `(${text})`;
  };
  const [bare, operand] = [print(node.of, spelling).text, bracketed(node.of)];
  if (node.op === 'lookup') return { text: spelling.lookup(node.table, bare, operand), isAtom: true };
  if (!(node.op in SYMBOLS))
    return { text: call(node as Parameters<typeof call>[0], bare, operand), isAtom: true };

  let right: string;
  if ('other' in node) right = bracketed(node.other);
  else right = 'by' in node ? count(node.by as number) : constant((node as Node<'and' | 'mul'>).constant);
  if (node.op === 'mul' && multiply) return { text: multiply(operand, right, bare), isAtom: true };
  const text = `${operand} ${SYMBOLS[node.op as keyof typeof SYMBOLS]} ${right}`;
  const mayOverflow = node.op === 'shl' || node.op === 'mul';
  return mayOverflow && overflowing ? { text: overflowing(text), isAtom: true } : { text, isAtom: false };
}

export function printExpression(node: Expression, spelling: Spelling): string {
  return print(node, spelling).text;
}

export function isOneWord({ inputs, outputs }: Code): boolean {
  return inputs[0] === 'x' && outputs.length === 1;
}

export interface Statement {
  name: string;
  value: Expression;
  /** Whether this is the variable's first appearance, and whether it is assigned again later. */
  isNew: boolean;
  changes: boolean;
  isPinned?: boolean;
}

/** Prints each line through `write`, with its purpose as a comment. */
export function statements(
  code: Code,
  marker: string,
  write: (statement: Statement) => string,
  index: 'step' | 'blockStep' = 'step',
): SourceLine[] {
  const lastAssigned = new Map(code.lines.map(({ name }, step) => [name, step]));
  const known = new Set(inputsRead(code).map(({ name }) => name));
  return code.lines.map(({ name, value, purpose, isPinned }, step) => {
    const text = write({
      isPinned,
      name,
      value,
      isNew: !known.has(name),
      changes: (lastAssigned.get(name) as number) > step,
    });
    known.add(name);
    return { text: `${text}${marker}${purpose}`, [index]: step };
  });
}

/** The input words that the code reads before it overwrites them, and whether it assigns to each. */
export function inputsRead({
  inputs,
  lines,
  outputs,
}: Code): { name: string; index: number; changes: boolean }[] {
  const read = new Set(outputs.flatMap(variablesIn));
  for (const { name, value } of lines.toReversed()) {
    read.delete(name);
    for (const operand of variablesIn(value)) read.add(operand);
  }
  const all = inputs.map((name, index) => ({
    name,
    index,
    changes: lines.some((line) => line.name === name),
  }));
  return all.filter(({ name }) => read.has(name));
}
