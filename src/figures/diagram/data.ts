import type { Action, Mark } from '../data.ts';

export type Gate = 'AND' | 'OR' | 'XOR' | 'NOT';
export type PartSymbol = 'port' | 'block' | 'register' | 'multiplexer' | 'adder' | 'multiplier' | Gate;

export interface DiagramNode {
  name: string;
  symbol: PartSymbol;
  /** For the legend: what its symbol or its short name stands for. */
  meaning?: string;
  /** Set for a single gate, which does not open. */
  isGate?: boolean;
  /** For each frame, its outputs, a line each. */
  texts: string[][];
  /** For each frame, whether it is in use. Absent if it always is. */
  isLit?: boolean[];
  time: number;
  column?: number;
  isControl?: boolean;
  isCritical?: boolean;
  isForced?: boolean;
  mark?: Mark;
  gates?: number;
  action?: Action;
}

export interface DiagramEdge {
  from: number;
  to: number;
  wires: number;
  isControl?: boolean;
}

export interface DiagramPanel {
  kind: 'diagram';
  title: string;
  /** The same key has the same nodes and edges, so a layout can be kept. */
  key: string;
  /** The block that is open. */
  path: string;
  nodes: DiagramNode[];
  edges: DiagramEdge[];
}
