import type { CellRow, LaneView } from '../../drawing/data.ts';
import type { Paint } from '../../drawing/paint.ts';
import type { LaneDescription, MARKS, RowName } from '../../engine/lanes/options.ts';
import type { Lane, LanedWord } from '../../engine/subwords/lanes.ts';

export interface LaneCell extends LaneView, Lane {
  /** How many bits its value needs. */
  used: number;
  mark?: (typeof MARKS)[number];
  /** The width that it had before it was extended with zeros or its sign. */
  extended?: number;
}

export interface WordRow extends CellRow<LaneCell> {
  name: RowName;
  width: number;
  value: bigint;
  /** For a pixel. */
  colour?: Paint;
}

/** A line of the SWAR formula, or a mask that the lines use. */
export interface FormulaLine {
  code: string;
  value: bigint;
  sentence: string;
  isMask?: boolean;
}

export interface WordLanes extends LanedWord {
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
  /** With this, the steps go through its lines and not through the lanes. */
  formula?: FormulaLine[];
  /** The word whose bytes are shown in memory. */
  stored: RowName;
  /** A lesson leaves these out until its text has introduced them. */
  hidesLine?: boolean;
  hidesMemory?: boolean;
}
