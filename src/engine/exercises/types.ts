import type { Place } from '../errors.ts';
import type { NetworkId } from '../networks/networks.ts';
import type { NetworkSpec } from '../networks/options.ts';
import type { Stage } from '../networks/stage.ts';
import type { Request, SwitchPlace, SwitchState } from '../networks/topology.ts';
import type { Format } from '../subwords/format.ts';
import type { ExerciseDrawing } from './ids.ts';
import type { ProgramTask } from './programTasks.ts';
import type { Choices, MiddlesForm, PassesForm } from './requestAnswers.ts';
import type { PlacesForm, StatesForm } from './switchAnswers.ts';

/** An exercise with an answer put in. Once marked, it also has the counter-example, if there is one. */
export type Attempt =
  | SwitchesAttempt
  | ConflictAttempt
  | MaskAttempt
  | PackAttempt
  | PredictAttempt
  | LanesAttempt
  | ProductAttempt
  | ProgramAttempt
  | PassesAttempt
  | ClosAttempt
  | CAttempt
  | FormatAttempt
  | NetworkAttempt
  | WordsAttempt;

/** Requests on any network. With `states` the student sets its switches, and otherwise chooses some. */
export interface NetworkAttempt {
  kind: 'network';
  spec: NetworkSpec;
  requests: Request[];
  drawing: ExerciseDrawing;
  states?: SwitchState[][];
  chosen?: SwitchPlace[];
  paths?: ConflictAttempt['paths'];
  /** A source that ends in the wrong place. */
  stray?: number;
}

/** A register, or an array. A register is one element, unless it is cut into lanes. */
export interface Word {
  name: string;
  role: 'given' | 'wanted' | 'answer';
  /** The bits of each element. */
  bits: number;
  /** From lane 0, or from the lowest address. Text stands for a lane that is no plain number, and ? for one that is not known. */
  elements: (bigint | string)[];
  isArray?: boolean;
  /** Where a counter-example differs. */
  wrong?: { element: number; bit?: number };
}

export interface WordsAttempt {
  kind: 'words';
  caption?: string;
  words: Word[];
  /** What goes from each bit of the first word to a bit of the second. */
  wires?: Request[];
}

export interface SwitchesAttempt {
  kind: 'switches';
  network: NetworkId;
  gather: number[];
  stages: Stage[];
  /** A bit that ends in the wrong place. */
  stray?: number;
}

export interface ConflictAttempt {
  kind: 'conflict';
  network: NetworkId;
  gather: number[];
  chosen?: SwitchPlace;
  /** The lanes that the bits which meet there would take. */
  paths: { bit: number; track: number[] }[];
}

/** Requests are named by their places in `requests`. */
interface RequestsAttempt {
  width: number;
  requests: Request[];
  /** The requests that the answer leaves out. */
  missing?: number[];
  /** The requests whose paths are the counter-example. */
  shown?: number[];
}

export interface PassesAttempt extends RequestsAttempt {
  kind: 'passes';
  spec: NetworkSpec;
  passes: Choices;
  /** The passes of a right answer. */
  played?: { pass: number; members: number[] }[];
}

export interface ClosAttempt extends RequestsAttempt {
  kind: 'clos';
  /** The ports of an input switch, and the number of middle switches if that differs. */
  n: number;
  m?: number;
  given: Choices;
  middles: Choices;
  /** The stage, from 0, after which the shown calls need the same link. */
  clashStage?: number;
}

/** Words are given as the input that each output takes, or −1 for a zero. */
export interface MaskAttempt {
  kind: 'mask';
  instruction: string;
  mask: bigint;
  expected: number[];
  made?: number[];
  wrongBit?: number;
}

export interface PackAttempt {
  kind: 'pack';
  lines: string[];
  variables: string[];
  /** The variables in each word of memory. */
  words: string[][];
  wrongWord?: number;
}

export interface PredictAttempt {
  kind: 'predict';
  lines: string[];
  width: number;
  data: bigint;
  mask?: bigint;
  tried: bigint;
  wrongBit?: number;
  /** The bit of `data` that the wrong one is a copy of. */
  origin?: number;
}

/** Lanes are listed from the right. */
export interface LanesAttempt {
  kind: 'lanes';
  instruction: string;
  a: bigint[];
  b: bigint[];
  tried?: bigint[];
  wrongLane?: number;
}

/** `a` and `b` have `width` bits, and the others twice that. */
export interface ProductAttempt {
  kind: 'product';
  width: number;
  a: bigint;
  b: bigint;
  addend?: bigint;
  tried: bigint;
  wrongBit?: number;
}

export interface ProgramAttempt {
  kind: 'program';
  task: ProgramTask;
  counterExample?: { input: bigint; made: bigint; expected: bigint; wrongUnit: number };
}

/** Some values of an expression's variables, each of 32 bits. */
export interface CAttempt {
  kind: 'c';
  variables: string[];
  values: bigint[];
  expected: bigint;
  made?: bigint;
  wrongBit?: number;
}

/** `whole` is the right word, and `tried` the one that a marked answer stands for. */
export interface FormatAttempt {
  kind: 'format';
  format: Format;
  whole: bigint;
  isUnpacking: boolean;
  /** For unpacking: whether the word is given as a number, and not as bytes in memory. */
  isWordGiven?: boolean;
  tried?: bigint;
}

export type Verdict = 'right' | 'wrong' | 'blank' | 'unreadable' | 'endless';

export interface Marking {
  verdict: Verdict;
  sentence: string;
  /** Where in the answer its mistake is. */
  place?: Partial<Place>;
  /** With its counter-example. It is worked out on demand, since marking a class's files does not need it. */
  attempt?: () => Attempt;
}

/** How an answer is written. An answer in bits has `digits` of them, in groups. */
export type AnswerForm = { label: string } & (
  | { kind: 'bits'; digits: number; group: number; lanes?: number }
  | ({ kind: 'passes' } & PassesForm)
  | ({ kind: 'middles' } & MiddlesForm)
  | ({ kind: 'states' } & StatesForm)
  | ({ kind: 'places' } & PlacesForm)
  | { kind: 'line' }
  | { kind: 'program'; starter?: string }
);

export interface Exercise {
  /** A teacher's own words, which come before the question. */
  prompt?: string;
  question: string;
  /** Code that the question is about. */
  listing?: string;
  form: AnswerForm;
  hints: string[];
  /** One right answer. There may be others. */
  solution: string;
  /** For an answer that is still being made. Text that cannot be read counts as none. */
  attemptAt: (answer: string) => Attempt;
  /** Throws a BitloomError for text that cannot be read. */
  mark: (answer: string) => Marking;
}

/** One student's file, marked. */
export interface Marks {
  file: string;
  name: string;
  /** Null if the file could not be marked. */
  score: number | null;
  total: number;
  /** What each exercise is worth. Without this, each is worth 1. */
  points?: number[];
  verdicts: Verdict[];
  /** Why the file could not be marked, or which answers could not be read or never end. */
  problems: string[];
}
