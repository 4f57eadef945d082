import type { Edit } from '../../ui/form/data.ts';
import type { Action } from '../data.ts';

export interface GraphEdge {
  from: number;
  to: number;
  text?: string;
  isStrong?: boolean;
  /** Set for a label that would crowd the picture, and is shown only in the table. */
  isInTable?: boolean;
  action?: Action;
}

export interface GraphFrame {
  /** `turn` is a node's place on the ring, from 0 to below 1. */
  nodes: {
    name: string;
    detail: string;
    turn: number;
    hue?: number;
    isDashed?: boolean;
    isCurrent?: boolean;
  }[];
  edges: GraphEdge[];
}

export interface GraphPanel {
  kind: 'graph';
  title: string;
  /** What can be pressed or dragged is taken from the first. */
  frames: GraphFrame[];
  /** The edit for dropping one node on another. */
  joins?: Edit[][];
}
