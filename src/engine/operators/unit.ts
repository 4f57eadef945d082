import type { Dice } from '../bits/dice.ts';
import { type Builder, build } from '../circuits/builder.ts';
import type { Circuit } from '../circuits/circuit.ts';
import type { Beat } from '../circuits/verilog.ts';
import type { Problem } from '../errors.ts';
import type { Sign } from '../lanes/meaning.ts';
import type { Span } from '../lanes/types.ts';
import type { Field, Sheet } from '../sheets/types.ts';
import type { Edit, OperatorsSetup } from './setup.ts';
import type { Format } from './sizes.ts';
import type { Run } from './view/run.ts';

export type OperandName = 'a' | 'b' | 'c';

export interface Operand {
  name: OperandName;
  label?: string;
  usual: string | ((task: Choices) => string);
  /** Where they are not the unit's own. */
  width?: number;
  lanes?: (task: Choices) => Span[];
  isSigned?: (task: Choices) => boolean;
  /** Whether it may be written in the digits 1, 0 and T. */
  isDigits?: boolean;
  /** Whether each lane must leave its top bit as a guard. */
  hasGuards?: boolean;
  /** Whether a used guard spoils a step on the way, so that the result is not even right modulo its lane. */
  needsGuards?: boolean;
}

/** What the menus say. */
export interface Choices {
  setup: OperatorsSetup;
  size: number;
  isSigned: boolean;
  op: string;
  mask: bigint;
  lanes: Span[];
}

/** One line of a pipeline's input. */
export interface InputWord {
  op: string;
  size: number;
  a: bigint;
  b: bigint;
  /** Whether it starts a new sum. */
  clears: boolean;
}

/** A setup that has been read. For an operand in signed digits, `minus` has a 1 for each T. */
export interface Task extends Choices, Record<OperandName, bigint> {
  minus: Partial<Record<OperandName, bigint>>;
  words: InputWord[];
  warnings: Problem[];
}

export interface ToldBeat extends Beat {
  /** What happens in this cycle. */
  story?: string;
}

/** Something in the gallery. */
export interface Exhibit {
  /** Links and the command name it, so it never changes. */
  id: string;
  title: string;
  summary: string;
  /** For one of several forms that share a card, whose first is the card's own. */
  variant?: string;
  examples?: { title: string; edit: Edit }[];
  /** For its picture in the gallery, where the usual one would look like a neighbour's. */
  cover?: Edit;
  format?: Format;
  usualSize?: number;
  /** Both, if left out. */
  signs?: readonly Sign[];
  ops?: readonly { value: string; label: string }[];
  operands?: readonly Operand[];
  hasMask?: boolean;
  /** For a pipeline. With `hasOpcodes`, a line may name its own opcode and size. */
  stream?: { usual: string; hasOpcodes?: boolean; refuses?: (word: InputWord) => string | undefined };
  moreFields?: (choices: Choices) => Field[];
  /** For one that reads `words` in a way of its own: throws a BitloomError for a mistake, and makes seeded text. */
  text?: { check: (task: Task) => void; random: (dice: Dice) => string };
}

/** A circuit, with the way to drive it and the integer arithmetic that it must equal. */
export interface Unit extends Exhibit {
  format: Format;
  make: (c: Builder) => void;
  beats: (task: Task) => ToldBeat[];
  /** Such as "200 + 100", from one lane of each operand. */
  clause?: (task: Task, a: string, b: string, c: string) => string;
  /** Units that can be set beside it, itself among them. */
  rivals?: readonly string[];
  /** From the paper: NAND gates and nanoseconds, at 90 nm. */
  quoted?: [gates: number, delay: number];
  /** What it does in place of a mode that it refuses. */
  refusal?: (task: Task) => string | undefined;
  /** For a multiplier whose operands' lanes do not say: the products that it makes in a cycle, and their operands' bits. */
  rate?: (task: Task) => { products: number; bits: number };
  /** Names its ports, in its Verilog. */
  ports?: string;
  /** In place of the picture that its circuit gives. */
  picture?: (run: Run) => Sheet;
}

/** A use of some units, or a question about them. */
export interface Study extends Exhibit {
  sheet: (task: Task) => Sheet;
}

export const titleOf = ({ title, variant }: Exhibit) => (variant ? `${title} (${variant})` : title);
export const isUnit = (exhibit: Exhibit): exhibit is Unit => 'make' in exhibit;

const MOST_KEPT = 12;
const circuits = new Map<Unit, Circuit>();

export function circuitOf(unit: Unit): Circuit {
  const circuit = circuits.get(unit) ?? build(unit.make);
  circuits.delete(unit);
  circuits.set(unit, circuit);
  if (circuits.size > MOST_KEPT) circuits.delete(circuits.keys().next().value as Unit);
  return circuit;
}
