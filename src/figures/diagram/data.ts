import type { Action, Mark } from '../data.ts';

export interface DiagramNode {
  name: string;
  kind: 'port' | 'block' | 'register' | 'gate';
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

export interface DiagramPanel {
  kind: 'diagram';
  title: string;
  /** The same key has the same nodes and edges, so a layout can be kept. */
  key: string;
  /** The block that is open. */
  path: string;
  nodes: DiagramNode[];
  edges: { from: number; to: number; wires: number }[];
}
