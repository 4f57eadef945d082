import type { WordSize } from '../options.ts';

/** Straight-line code on unsigned words, which every language is printed from. */

/** Every node but a variable or a constant is one operation. */
export type Expression =
  | { op: 'variable'; name: string }
  | { op: 'zero' }
  | { op: 'literal'; value: bigint }
  | { op: 'bswap'; of: Expression }
  | { op: 'shl' | 'shr' | 'rotl'; of: Expression; by: number }
  | { op: 'and' | 'mul' | 'pext' | 'pdep'; of: Expression; constant: bigint }
  | { op: 'or' | 'xor'; of: Expression; other: Expression };

export interface Line {
  name: string;
  value: Expression;
  /** What the line is for, in a few words. */
  purpose: string;
}

export interface Code {
  word: WordSize;
  /** Variable names, the least significant word first. */
  inputs: string[];
  lines: Line[];
  outputs: Expression[];
}

export const variable = (name: string): Expression => ({ op: 'variable', name });

export function nodesOf(expression: Expression): Expression[] {
  if (!('of' in expression)) return [expression];
  return [...nodesOf(expression.of), ...('other' in expression ? nodesOf(expression.other) : []), expression];
}

export function allNodes({ lines, outputs }: Code): Expression[] {
  return [...lines.map((line) => line.value), ...outputs].flatMap(nodesOf);
}

export function variablesIn(expression: Expression): string[] {
  return [...new Set(nodesOf(expression).flatMap((node) => (node.op === 'variable' ? node.name : [])))];
}

export function countOperations(code: Code): number {
  return allNodes(code).filter((node) => 'of' in node).length;
}

export function swappedPosition(position: number, word: number): number {
  return position ^ (word - 8);
}
