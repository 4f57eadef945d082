import { hexDigits } from '../../bits/word.ts';
import type { Mapping } from '../../permutation/mapping.ts';
import { allNodes, type Code, type Expression, variablesIn } from '../code/ir.ts';

export interface Request {
  name: string;
  mapping: Mapping;
  code: Code;
  /** For a language that prints the mapping: its zeros that the code sets to 1, and an input wider than it reads. */
  ones?: bigint;
  inputBits?: number;
  /** The opening comment, a line each, safe to put after a line-comment marker. */
  comment: string[];
}

/** A line of source. `step` is the index of the code's line that it performs. */
export interface SourceLine {
  text: string;
  step?: number;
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
  call: (node: Node<'rotl' | 'bswap' | 'pext' | 'pdep'>, bare: string, operand: string) => string;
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
  const bracketed = (inner: Expression) => {
    const { text, isAtom } = print(inner, spelling);
    return isAtom ? text : `(${text})`;
  };
  const [bare, operand] = [print(node.of, spelling).text, bracketed(node.of)];
  if (!(node.op in SYMBOLS))
    return { text: call(node as Parameters<typeof call>[0], bare, operand), isAtom: true };

  let right: string;
  if ('other' in node) right = bracketed(node.other);
  else right = 'by' in node ? count(node.by) : constant((node as Node<'and' | 'mul'>).constant);
  if (node.op === 'mul' && multiply) return { text: multiply(operand, right, bare), isAtom: true };
  const text = `${operand} ${SYMBOLS[node.op as keyof typeof SYMBOLS]} ${right}`;
  const mayOverflow = node.op === 'shl' || node.op === 'mul';
  return mayOverflow && overflowing ? { text: overflowing(text), isAtom: true } : { text, isAtom: false };
}

export function printExpression(node: Expression, spelling: Spelling): string {
  return print(node, spelling).text;
}

export function uses(code: Code, ...ops: Expression['op'][]): boolean {
  return allNodes(code).some((node) => ops.includes(node.op));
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
}

/** Prints each line through `write`, with its purpose as a comment. */
export function statements(
  code: Code,
  marker: string,
  write: (statement: Statement) => string,
): SourceLine[] {
  const lastAssigned = new Map(code.lines.map(({ name }, step) => [name, step]));
  const known = new Set(inputsRead(code).map(({ name }) => name));
  return code.lines.map(({ name, value, purpose }, step) => {
    const text = write({
      name,
      value,
      isNew: !known.has(name),
      changes: (lastAssigned.get(name) as number) > step,
    });
    known.add(name);
    return { text: `${text}${marker}${purpose}`, step };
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
