import type { WordSize } from '../options.ts';
import type { VectorKind, VectorUnit } from '../targets/target.ts';

/** Straight-line code on unsigned words and on vectors, which every language is printed from. */

/** Every node but a variable or a constant is one operation. */
export type Expression =
  | { op: 'variable'; name: string }
  | { op: 'zero' }
  | { op: 'literal'; value: bigint }
  | { op: Reversal; of: Expression }
  | { op: 'shl' | 'shr' | 'rotl'; of: Expression; by: number }
  | { op: 'and' | 'mul' | 'pext' | 'pdep' | 'xperm4' | 'xperm8'; of: Expression; constant: bigint }
  | { op: 'or' | 'xor'; of: Expression; other: Expression }
  | { op: 'lookup'; of: Expression; table: bigint[] }
  | VectorNode;

/** `bswap` reverses the bytes of a word, `rbit` its bits, and `brev8` the bits within each byte. */
export type Reversal = 'bswap' | 'rbit' | 'brev8';

/** An instruction of a vector unit. `bytes` is its constant operand, lowest byte first, and `by` its immediate. */
export interface VectorNode {
  op: 'vector';
  kind: VectorKind;
  unit: VectorUnit;
  of: Expression;
  others: Expression[];
  bytes?: number[];
  by?: number;
}

export interface Line {
  name: string;
  value: Expression;
  /** What the line is for, in a few words. */
  purpose: string;
  /** Set where the time depends on the compiler keeping this line in its place. */
  isPinned?: boolean;
}

export interface Code {
  word: WordSize;
  /**
   * The bits in each input and output, where that is not `word`. A narrower input has zeros above it, and its output
   * is cut. A wider one is a vector.
   */
  argumentBits?: number;
  /** Constants to read from memory, at fixed addresses. That leaves the arithmetic ports to the operations themselves. */
  loaded?: bigint[];
  /** Variable names, the least significant word first. */
  inputs: string[];
  lines: Line[];
  outputs: Expression[];
}

export const variable = (name: string): Expression => ({ op: 'variable', name });

export function operandsOf(node: Expression): Expression[] {
  if (!('of' in node)) return [];
  if (node.op === 'vector') return [node.of, ...node.others];
  return 'other' in node ? [node.of, node.other] : [node.of];
}

/** Each node comes after its operands. */
export function nodesOf(expression: Expression, nodes: Expression[] = []): Expression[] {
  for (const operand of operandsOf(expression)) nodesOf(operand, nodes);
  nodes.push(expression);
  return nodes;
}

/** The kinds that take a vector to a word. */
const TO_WORD: VectorKind[] = ['low', 'signs', 'test', 'pickBits'];

export function isVector(node: Expression): node is VectorNode {
  return node.op === 'vector' && !TO_WORD.includes(node.kind);
}

export function allNodes({ lines, outputs }: Code): Expression[] {
  const nodes: Expression[] = [];
  for (const expression of [...lines.map((line) => line.value), ...outputs]) nodesOf(expression, nodes);
  return nodes;
}

export function variablesIn(expression: Expression): string[] {
  return [...new Set(nodesOf(expression).flatMap((node) => (node.op === 'variable' ? node.name : [])))];
}

export function uses(code: Code, ...ops: Expression['op'][]): boolean {
  return allNodes(code).some((node) => ops.includes(node.op));
}

export function countOperations(code: Code): number {
  return allNodes(code).filter((node) => 'of' in node).length;
}

/** Drops the lines whose values nothing reads, which compilers would warn of. */
export function withoutDeadLines(code: Code): Code {
  const live = new Set(code.outputs.flatMap(variablesIn));
  const lines = code.lines.toReversed().filter(({ name, value }) => {
    if (!live.delete(name)) return false;
    for (const read of variablesIn(value)) live.add(read);
    return true;
  });
  return { ...code, lines: lines.reverse() };
}

export function reversedPosition(position: number, reversal: Reversal, word: number): number {
  return position ^ { bswap: word - 8, rbit: word - 1, brev8: 7 }[reversal];
}

export function swappedPosition(position: number, word: number): number {
  return position ^ (word - 8);
}
