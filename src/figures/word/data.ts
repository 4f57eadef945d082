import type { CellRow, LaneView, NumberLine } from '../../drawing/data.ts';
import type { Span } from '../../engine/subwords/layout.ts';
import type { Sign } from '../../engine/subwords/meaning.ts';

export const ROWS = ['a', 'b', 'result'] as const;

export type RowName = (typeof ROWS)[number];

export interface LaneCell extends LaneView {
  hue: number;
  /** How many bits its value needs. */
  used: number;
  mark?: 'wrapped' | 'clipped' | 'corrupted';
}

export interface WordRow extends CellRow<LaneCell> {
  name: RowName;
  value: bigint;
}

export interface LaneDescription {
  sentence: string;
  /** The lanes that the result lane is made from. */
  sources: { row: RowName; lane: number }[];
  line?: NumberLine;
}

export interface WordLanes {
  width: number;
  lanes: Span[];
  symbol: string;
  operands: WordRow[];
  /** Absent, with the reason in `summary`, if the job cannot be done on these lanes. */
  result?: WordRow;
  summary: string;
  /** One for each result lane. */
  descriptions: LaneDescription[];
  /** The result lane that is most worth a look. */
  exampleLane: number;
  /** Whether lanes change places, so that their paths are drawn. */
  moves: boolean;
  /** For an addition or a subtraction: the bits that carry into the next, and the boundaries that are open. */
  carries?: { word: 'carry' | 'borrow'; outOf: number[]; open: number[] };
}

export interface WordFigure {
  kind: 'word';
  view: WordLanes;
  sign: Sign;
  /** The word whose bytes are shown in memory. */
  stored: RowName;
}
