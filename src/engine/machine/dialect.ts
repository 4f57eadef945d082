import type { Place } from '../errors.ts';
import type { Tuning } from '../lanes/meaning.ts';
import type { Cursor } from './assembler/cursor.ts';
import type { Syntax } from './assembler/syntax.ts';
import type { Action, Assignment, Register } from './operation.ts';

/** What the directives at the head of a program choose. */
export interface Settings {
  width: number;
  core: Core;
  /** Issue slots in a cycle. */
  issue: number;
  /** Instructions in a fetch block, for a core with a window. */
  fetch: number;
  /** The values of the dialect's own directives. */
  parameters?: Record<string, number>;
}

/** A number that a dialect lets a program choose, with a directive of the same name. */
export interface Parameter {
  summary: string;
  usual: number;
  most: number;
}

export interface Core {
  id: string;
  name: string;
  summary: string;
  issue: number;
  /** Words that choose this core in a listing with no `.core` line. */
  impliedBy?: readonly string[];
  /** One packet a cycle, however many slots it leaves empty. */
  issuesAlone?: boolean;
  /** Nothing starts until the packet before it has finished. */
  isBlocking?: boolean;
  /** A packet waits for the registers that it reads, but not for earlier writes or stores. */
  waitsOnlyForOperands?: boolean;
  /** Packets that can wait to issue out of order. Without it, issue is in order. */
  window?: number;
  widths?: readonly number[];
  /** The issue widths that it can have; any if absent. */
  issues?: readonly number[];
  /** From this issue width up, loads and stores have slots of their own, and do not wait for each other. */
  memorySlots?: { count: number; fromIssue: number };
  /** A pipeline's stages, of which `executes` makes results. Filling it counts, and results land in order. */
  pipeline?: { stages: readonly string[]; executes: number; branchPenalty: number };
}

export function memorySlotsOf({ core: { memorySlots }, issue }: Settings): number {
  return memorySlots && issue >= memorySlots.fromIssue ? memorySlots.count : 0;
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
  tuned?: (tuning: Tuning, laneBits: number) => string;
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

/** An instruction as it stands in the program. */
export interface Statement {
  instruction: Instruction;
  values: unknown[];
  guard?: Register;
  /** Its number among the program's instructions. */
  address: number;
  text: string;
  place: Place;
  /** Whether a branch can land on it. */
  isTarget: boolean;
}

/** Instructions that execute as one step: usually one, but also a pair, a group or a long word. */
export interface Packet extends Action {
  statements: Statement[];
  /** While this holds 0, or fails the packet's `condition` if it has one, the packet does nothing but take its slot. */
  guard?: Register;
  /** How many instructions it counts as. */
  count: number;
  slots: number;
  latency: number;
  units: string[];
  /** The instructions that the hardware turns the statements into, where it rewrites them. */
  rewritten?: string[];
}

/** A write to a register such as a zero register is made, but of the value that it always has. */
function droppingFixed(assignment: Assignment): Assignment {
  const { target, operation } = assignment;
  if (target.kind !== 'register' || target.fixed === undefined) return assignment;
  const { fixed, name } = target;
  const tell: typeof operation.tell = (...sources) =>
    assignment.isAside ? '' : `${operation.tell(...sources)}, but ${name} drops what is written to it`;
  return { ...assignment, operation: { compute: () => fixed, flow: 'move', tell } };
}

export function whySkipped({ guard, condition }: Packet): string {
  return condition?.otherwise ?? `${guard?.name} is 0`;
}

export function packetOf(statement: Statement, settings: Settings): Packet {
  const { build, latency = 1, slots = 1, unit } = statement.instruction;
  const action = build(statement.values, settings, statement.address);
  return {
    assignments: action.assignments.map(droppingFixed),
    branch: action.branch,
    guard: statement.guard ?? action.condition?.register,
    condition: action.condition,
    shaping: action.shaping,
    repeats: false,
    statements: [statement],
    count: 1,
    slots,
    latency: action.latency ?? latency,
    units: unit ? [unit] : [],
  };
}

/** The packets that are written on each line. */
export function byLine(packets: Packet[]): Packet[][] {
  const lines = new Map<number, Packet[]>();
  for (const packet of packets) {
    const { line } = packet.statements[0].place;
    if (!lines.has(line)) lines.set(line, []);
    lines.get(line)?.push(packet);
  }
  return [...lines.values()];
}

/** A packet as its shaping makes it this time. One that repeats is counted when it ends. */
export function shapedPacket(packet: Packet, action: Action): Packet {
  return {
    ...packet,
    assignments: action.assignments.map(droppingFixed),
    branch: action.branch,
    repeats: action.repeats,
    remark: action.remark,
    count: action.repeats ? 0 : packet.count,
    latency: action.latency ?? packet.latency,
  };
}

export interface RegisterFile {
  names: string[];
  width: number;
  /** What the first registers always read. */
  fixedAt?: bigint[];
  /** What they all hold at first, if not 0. */
  startsAt?: bigint;
  /** Other names for some of these registers' bits. */
  parts?: { name: string; of: string; width: number; shift: number; clearsRest: boolean }[];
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
  pack?: (statements: Statement[], settings: Settings) => Packet[];
  quoted: QuotedTable[];
}

export function numbered(prefix: string, count: number, first = 0): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${first + index}`);
}
