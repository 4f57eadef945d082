import { group } from 'd3-array';
import type { Action, Register } from '../machine/operation.ts';
import { type Packet, packetFor, type Statement } from '../machine/packet.ts';
import type { Core, Program, RegisterFile, Settings } from '../machine/program.ts';
import type { LaneParameters } from '../subwords/meaning.ts';
import type { Work } from '../turns.ts';
import type { Cursor, Scope } from './cursor.ts';
import type { Token } from './lexer.ts';
import type { Syntax } from './syntax.ts';

/** A number that a dialect lets a program choose, with a directive of the same name. */
export interface Parameter {
  summary: string;
  defaultValue: number;
  max: number;
}

/** One sub-opcode or operand. */
export interface Field<Value = unknown> {
  name: string;
  /** Written after the mnemonic and a comma, before the operands. */
  isSuffix?: boolean;
  isOptional?: boolean;
  /** Every text that a sub-opcode can be, where they are few. */
  choices?: readonly string[];
  /** Its text, where it holds a shift's amount or a permutation's pattern. */
  textFor?: (parameters: LaneParameters, laneBits: number) => string;
  read: (cursor: Cursor) => Value;
}

export interface Example {
  /** The text of each field. */
  fields: string[];
  inputs: string;
  /** Lines that come before and after the instruction. */
  before?: string;
  after?: string;
}

type FieldsOf<Values extends unknown[]> = { [Index in keyof Values]: Field<Values[Index]> };

/** One form of an instruction. Its result, picture, narration, help and completion all come from this. */
export interface Instruction<Values extends unknown[] = unknown[]> {
  name: string;
  aliases?: string[];
  /** What joins the sub-opcodes to the name, if not a comma. */
  joiner?: string;
  /** For a dialect whose operands are not a list with commas: the whole text, from that of each field. */
  write?: (texts: readonly string[]) => string;
  summary: string;
  /** What the paper leaves open and we chose, or where we depart from it. */
  note?: string;
  /** The fields of its machine word, from the left, where a paper gives them. */
  encoding?: [name: string, bits: number][];
  fields: FieldsOf<Values>;
  /** Where a name has many forms: a quick look at the operands' tokens, which is false only if they cannot fit. */
  mayFit?: (operands: readonly Token[], scope: Scope) => boolean;
  example: Example;
  latency?: number;
  /** The slots of a long word that it takes, if more than one. */
  slots?: number;
  /** Whether it is a load or a store, for a core that has slots for those. */
  isAccess?: boolean;
  /** A functional unit of which the core has only one. */
  unit?: string;
  /** The cores and word widths that have this form; all of them if absent. */
  cores?: readonly string[];
  widths?: readonly number[];
  /** `address` is its number among the program's instructions. */
  build: (values: Values, settings: Settings, address: number) => Action;
}

/** Checks `build` against the fields, and lets instructions with different fields stand in one list. */
export function instruction<Values extends unknown[]>(definition: Instruction<Values>): Instruction {
  return definition as unknown as Instruction;
}

/** A statement as the assembler has read it, before it is built. */
export interface ParsedStatement extends Statement {
  instruction: Instruction;
  guard?: Register;
  /** Whether a branch can land on it. */
  isTarget: boolean;
}

export function packetOf(statement: ParsedStatement, settings: Settings): Packet {
  const { build, latency = 1, slots = 1, unit } = statement.instruction;
  const action = build(statement.values, settings, statement.address);
  const packet = packetFor(statement, action, statement.guard);
  return Object.assign(packet, { slots, latency: action.latency ?? latency, units: unit ? [unit] : [] });
}

/** The packets that are written on each line. */
export function byLine(packets: Packet[]): Packet[][] {
  return [...group(packets, ({ statements }) => statements[0].place.line).values()];
}

/** Figures from a paper that nothing here recomputes. */
export interface QuotedTable {
  title: string;
  source: string;
  /** The first row holds the headings. */
  rows: string[][];
}

export interface Dialect {
  id: string;
  name: string;
  summary: string;
  /** The first of each is the default. */
  widths: readonly number[];
  cores: readonly Core[];
  byteOrder: 'little' | 'big';
  registerFiles: (settings: Settings) => RegisterFile[];
  instructions: readonly Instruction[];
  /** What later processors added. Programs may use these, but comparisons between machines leave them out. */
  extensions?: readonly Instruction[];
  /** The family of a real instruction that it lacks. */
  familyLacked?: (mnemonic: string) => string | undefined;
  parameters?: Record<string, Parameter>;
  /** Where it differs from the usual. */
  syntax?: Partial<Syntax>;
  /** Set where a listing cannot make up registers of its own. */
  hasOnlyItsRegisters?: boolean;
  /** Reads the guard in front of an instruction, if there is one. */
  readGuard?: (cursor: Cursor) => Register | undefined;
  /** Reads a line that is no instruction, such as a constant's definition. False if it is not such a line. */
  readDeclaration?: (cursor: Cursor) => boolean;
  /** Gathers statements into packets. Without it, each is a packet of its own. */
  pack?: (statements: ParsedStatement[], settings: Settings) => Packet[];
  /** For a dialect that reads more than the papers' notation. `inPaperNotation` is the work of reading it in that. */
  assembling?: (source: string, inPaperNotation: Work<Program>) => Work<Program>;
  quoted: QuotedTable[];
}

export const allInstructions = ({ instructions, extensions = [] }: Dialect) => [
  ...instructions,
  ...extensions,
];

export function numbered(prefix: string, count: number, first = 0): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${first + index}`);
}
