import { pairs } from 'd3-array';
import { isConditional, type Node, nodeOf, nodeText, readBy, writtenBy } from '../dialects/bsx/nodes.ts';
import type { Program } from '../machine/program.ts';

/** A bsx program as a list that passes can rewrite, and what is live in it. */

export interface Line {
  labels: string[];
  /** Absent in the last line, which only holds the labels at the end. */
  node?: Node;
}

export function linesOf({ packets, labels }: Program): Line[] {
  const labelsAt = (address: number) =>
    [...labels]
      .filter(([name, addresses]) => addresses.includes(address) && !name.includes(' '))
      .map(([name]) => name);
  const lines = packets.map(({ statements: [statement] }) => ({
    labels: labelsAt(statement.address),
    node: nodeOf(statement),
  }));
  return [...lines, { labels: labelsAt(packets.length) }];
}

export function lineText({ labels, node }: Line): string {
  return [...labels.map((label) => `${label}:`), ...(node ? [nodeText(node)] : [])].join(' ');
}

export const directivesIn = (source: string) => source.split('\n').filter((line) => /^\s*\./.test(line));

export function variablesIn(lines: readonly Line[]): string[] {
  return [...new Set(lines.flatMap(({ node }) => (node ? [...writtenBy(node), ...readBy(node)] : [])))];
}

function successorsOf(lines: readonly Line[], index: number): number[] {
  const { node } = lines[index];
  if (!node) return [];
  const [target] = node.operands;
  if (target.kind !== 'label') return [index + 1];
  const landing = lines.findIndex(({ labels }) => labels.includes(target.label.name.toLowerCase()));
  return isConditional(node) ? [landing, index + 1] : [landing];
}

export interface Liveness {
  before: Set<string>[];
  after: Set<string>[];
}

export function livenessOf(lines: readonly Line[], atExit: readonly string[]): Liveness {
  const before = lines.map(({ node }) => new Set(node ? readBy(node) : atExit));
  const after = lines.map(() => new Set<string>());
  const successors = lines.map((_, index) => successorsOf(lines, index));
  const written = lines.map(({ node }) => (node ? writtenBy(node) : []));
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    for (let index = lines.length - 2; index >= 0; index--) {
      for (const name of successors[index].flatMap((next) => [...before[next]])) {
        hasGrown ||= !after[index].has(name);
        after[index].add(name);
        if (!written[index].includes(name)) before[index].add(name);
      }
    }
  }
  return { before, after };
}

/** Each basic block's first line, and the line after its last. */
export function blocksOf(lines: readonly Line[]): [from: number, to: number][] {
  const starts = [...lines.keys()].filter(
    (index) =>
      index === 0 ||
      !lines[index].node ||
      lines[index].labels.length > 0 ||
      lines[index - 1].node?.name === 'b',
  );
  return pairs(starts);
}
