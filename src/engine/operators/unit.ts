import type { Rng } from '../bits/rng.ts';
import { type Builder, build } from '../circuits/builder.ts';
import type { Circuit } from '../circuits/circuit.ts';
import type { TestVector } from '../circuits/verilog.ts';
import type { Problem } from '../errors.ts';
import type { Span } from '../subwords/layout.ts';
import type { Sign } from '../subwords/meaning.ts';
import type { Settings } from './settings.ts';
import type { Format } from './sizes.ts';

export type OperandName = 'a' | 'b' | 'c';

export interface Operand {
  name: OperandName;
  label?: string;
  defaultValue: string | ((task: Choices) => string);
  /** Where they are not the unit's own. */
  width?: number;
  lanes?: (task: Choices) => Span[];
  isSigned?: (task: Choices) => boolean;
  /** Whether it may be written in the digits 1, 0 and T. */
  isDigits?: boolean;
  /** Whether each lane must leave its top bit as a guard. */
  hasGuards?: boolean;
  /** Whether a used guard corrupts a step on the way, so that the result is not even right modulo its lane. */
  needsGuards?: boolean;
}

/** A setting that a unit takes from a list or a range. `value` is the one in effect, where that may not be the saved one. */
export type Parameter = { name: keyof Settings; value?: string | number } & (
  | { values: readonly (string | number)[] }
  | { min: number; max: number }
);

/** The settings that do not depend on the operands, with the unit's defaults filled in. */
export interface Choices {
  settings: Settings;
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

/** Settings that have been read. For an operand in signed digits, `minus` has a 1 for each T. */
export interface Task extends Choices, Record<OperandName, bigint> {
  minus: Partial<Record<OperandName, bigint>>;
  words: InputWord[];
  warnings: Problem[];
}

export interface DescribedVector extends TestVector {
  /** What happens in this cycle. */
  description?: string;
}

/** A unit, or a study: a use of some units, or a question about them. */
export interface CatalogueEntry {
  /** Links and the command name it, so it never changes. */
  id: string;
  title: string;
  summary: string;
  /** For one of several variants of a design. */
  variant?: string;
  format?: Format;
  defaultSize?: number;
  /** Both, if left out. */
  signs?: readonly Sign[];
  ops?: readonly { value: string; label: string }[];
  operands?: readonly Operand[];
  hasMask?: boolean;
  /** For a pipeline. With `hasOpcodes`, a line may name its own opcode and size. */
  stream?: { defaultValue: string; hasOpcodes?: boolean; refuses?: (word: InputWord) => string | undefined };
  /** Its own, beside the size, the operation and the sign. */
  parameters?: (choices: Choices) => Parameter[];
  /** For one that reads `words` in a way of its own: throws a BitloomError for a mistake, and makes seeded text. */
  text?: { check: (task: Task) => void; random: (rng: Rng) => string };
}

/** A circuit, with the way to drive it and the integer arithmetic that it must equal. */
export interface Unit extends CatalogueEntry {
  format: Format;
  make: (c: Builder) => void;
  testVectors: (task: Task) => DescribedVector[];
  /** Such as "200 + 100", from one lane of each operand. */
  clause?: (task: Task, a: string, b: string, c: string) => string;
  /** Units that can be set beside it, itself among them. */
  comparedWith?: readonly string[];
  /** From the paper: NAND gates and nanoseconds, at 90 nm. */
  quoted?: [gates: number, delay: number];
  /** For a multiplier whose operands' lanes do not say: the products that it makes in a cycle, and their operands' bits. */
  rate?: (task: Task) => { products: number; bits: number };
  /** Names its ports, in its Verilog. */
  ports?: string;
}

export type UnitFields = Pick<Unit, 'id' | 'title' | 'summary'> & Partial<Unit>;

export const titleOf = ({ title, variant }: CatalogueEntry) => (variant ? `${title} (${variant})` : title);
export const isUnit = (entry: CatalogueEntry): entry is Unit => 'make' in entry;

const MAX_CACHED_CIRCUITS = 12;
const circuits = new Map<Unit, Circuit>();

export function circuitOf(unit: Unit): Circuit {
  const circuit = circuits.get(unit) ?? build(unit.make);
  circuits.delete(unit);
  circuits.set(unit, circuit);
  if (circuits.size > MAX_CACHED_CIRCUITS) circuits.delete(circuits.keys().next().value as Unit);
  return circuit;
}
