import type { Edit } from '../../ui/form/data.ts';
import type { GraphEdge } from '../graph/data.ts';

export interface MemoryWord {
  name: string;
  variables: { name: string; from: number; bits: number; hue: number; isCurrent?: boolean }[];
  /** Set for one that the second address register reaches. */
  isDashed?: boolean;
}

export interface MemoryFrame {
  /** In the order of their addresses. */
  words: MemoryWord[];
  /** The access graph. A strong edge is covered, and so joins neighbours. */
  edges: GraphEdge[];
  cost: string;
  /** The word that each address register points at. */
  pointers: number[];
}

export interface MemoryPanel {
  kind: 'memory';
  title: string;
  wordBits: number;
  /** What can be pressed or dragged is taken from the first, which has the most words. */
  frames: MemoryFrame[];
  /** The edit for dropping one word on another. */
  joins?: Edit[][];
}
