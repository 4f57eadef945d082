import type { Place } from '../errors.ts';
import type { CellView, WireView } from '../machine/view/types.ts';
import type { NetworkTrace } from '../networks/trace/types.ts';

export interface SwitchPlace {
  /** From 0. */
  stage: number;
  index: number;
}

export interface NetworkSketch {
  kind: 'network';
  trace: NetworkTrace;
  /** Whether pressing a switch chooses it, instead of flipping it. */
  isChoice: boolean;
  chosen?: SwitchPlace;
  /** For a counter-example: the lanes that some bits take, and one bit that ends in the wrong place. */
  paths?: { bit: number; track: number[] }[];
  stray?: number;
}

export interface StripRow {
  name: string;
  /** From the right. */
  cells: CellView[];
  look: 'given' | 'control' | 'wanted';
  /** Whether pressing a cell flips that bit of the answer. */
  isAnswer?: boolean;
  /** The cell that a counter-example is about. */
  marked?: number;
}

export interface StripsSketch {
  kind: 'strips';
  /** Lines of a program, shown above the rows. */
  lines: string[];
  /** What a cell is, if not a bit. */
  unit?: string;
  rows: StripRow[];
  /** `source` and `result` are both rows. */
  wires: WireView[];
}

export type Sketch = NetworkSketch | StripsSketch;

export type Verdict = 'right' | 'wrong' | 'blank' | 'unreadable' | 'endless';

export interface Marking {
  verdict: Verdict;
  sentence: string;
  /** Where in the answer its mistake is. */
  place?: Partial<Place>;
  /** The picture with the counter-example on it. Marking a class's files never draws one. */
  sketch?: () => Sketch;
}

/** How an answer is written. An answer in bits has `digits` of them, in groups. */
export type AnswerForm = { label: string } & (
  | { kind: 'bits'; digits: number; group: number; lanes?: number }
  | { kind: 'line' | 'program' }
);

export interface Exercise {
  question: string;
  form: AnswerForm;
  hints: string[];
  /** One right answer. There may be others. */
  solution: string;
  /** The picture while an answer is being made. Text that cannot be read counts as none. */
  sketch: (answer: string) => Sketch;
  /** Throws a BitloomError for text that cannot be read. */
  mark: (answer: string) => Marking;
}

export interface ExerciseView extends Pick<Exercise, 'question' | 'form' | 'hints' | 'solution'> {
  title: string;
  sketch: Sketch;
  marking?: Omit<Marking, 'sketch'>;
}

/** One student's file, marked. */
export interface Marks {
  file: string;
  name: string;
  /** Null if the file could not be marked. */
  score: number | null;
  total: number;
  verdicts: Verdict[];
  /** Why the file could not be marked, or which answers could not be read or never end. */
  problems: string[];
}
