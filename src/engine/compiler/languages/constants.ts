import { range } from '../../bits/word.ts';
import { allNodes, type Code, type VectorNode } from '../code/ir.ts';
import type { VectorInstruction, VectorKind } from '../targets/target.ts';
import type { Request } from './language.ts';

/** The tables and vector constants of some code, and the intrinsics that use them. */

const LINE_LENGTH = 110;

export function inRows(entries: string[], indent: string): string[] {
  const fitting = (LINE_LENGTH - indent.length) / (Math.max(...entries.map(({ length }) => length)) + 2);
  const count = 2 ** Math.floor(Math.log2(fitting));
  return range(Math.ceil(entries.length / count)).map(
    (row) => `${indent}${entries.slice(row * count, (row + 1) * count).join(', ')},`,
  );
}

export function tablesIn(code: Code): bigint[][] {
  return allNodes(code).flatMap((node) => (node.op === 'lookup' ? [node.table] : []));
}

/** The code for one item, and the block if there is one. */
export function codesOf({ code, arrays }: Request): Code[] {
  return arrays?.block ? [code, arrays.block.code] : [code];
}

/** These constants are indices, which read best in decimal. */
const INDEXED: VectorKind[] = ['shuffle', 'permute', 'pickBits'];

/** Each different constant once, in the order of their first use. */
export class VectorConstants {
  private readonly nodes = new Map<string, VectorNode>();

  constructor(codes: Code[]) {
    for (const node of codes.flatMap(allNodes))
      if (node.op === 'vector' && node.bytes && !this.nodes.has(String(node.bytes)))
        this.nodes.set(String(node.bytes), node);
  }

  get count(): number {
    return this.nodes.size;
  }

  /** Lists of bytes, each between a language's brackets. */
  rows(indent: string, [open, close]: string): string[] {
    return [...this.nodes.values()].flatMap(({ kind, bytes = [] }) => {
      const entries = bytes.map((byte) =>
        INDEXED.includes(kind)
          ? String(byte).padStart(4)
          : `0x${byte.toString(16).toUpperCase().padStart(2, '0')}`,
      );
      return inRows(entries, '').map((row, index, all) => {
        const end = index === all.length - 1 ? `${row.slice(0, -1)}${close},` : row;
        return `${indent}${index === 0 ? open : ' '}${end}`;
      });
    });
  }

  /** The intrinsic with its operands. `constant` spells the constant that has some index. */
  call(node: VectorNode, operands: string[], constant: (index: number) => string): string {
    const { call } = node.unit.instructions[node.kind] as VectorInstruction;
    return (typeof call === 'string' ? call : call(node)).replace(/\$([\dkn])/g, (_, key) => {
      if (key === 'k') return constant([...this.nodes.keys()].indexOf(String(node.bytes)));
      return key === 'n' ? String(node.by) : operands[key];
    });
  }
}

/** Whether the code needs more of the processor than portable code does. */
export function needsTarget(codes: Code[], { target }: Request): boolean {
  return codes.flatMap(allNodes).some(({ op }) => op === 'vector' || target?.operations.includes(op));
}
