import type { Register } from './operation.ts';
import type { Packet } from './packet.ts';
import type { Registers } from './registers.ts';
import type { SourceInfo } from './sourceInfo.ts';
import type { LaneFormat } from './typedValues.ts';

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

export interface RegisterFile {
  names: string[];
  /** What a register is shown as, where that is not its name. */
  labels?: readonly (string | undefined)[];
  width: number;
  /** What the first registers always read. */
  fixedAt?: bigint[];
  /** What they all hold at first, if not 0. */
  startsAt?: bigint;
  /** Other names for some of these registers' bits. */
  parts?: { name: string; of: string; width: number; shift: number; clearsRest: boolean }[];
}

/** A listing's own array or variable. `length` is in bytes. */
export interface LabelledData {
  name: string;
  address: number;
  length: number;
  format?: LaneFormat;
}

export interface Block {
  address: number;
  bytes: Uint8Array;
}

export interface Program {
  byteOrder: 'little' | 'big';
  settings: Settings;
  registers: Registers;
  data: Block[];
  packets: Packet[];
  /** The packet that starts at each instruction's number, or in a compiler's listing its address, and after the last. */
  packetAt: Map<number, number>;
  labels: Labels;
  /** The packet that it starts at, if not the first. */
  entry?: number;
  labelledData?: LabelledData[];
  /** What a caller would have set up, such as the stack pointer. */
  startingValues?: [Register, bigint][];
  /** Addresses, the last left out, at which an access is a fault. */
  forbidden?: { from: number; to: number; message: string };
  /** For a program that was compiled from C: its functions and variables. */
  source?: SourceInfo;
}

/** Each label's addresses. A listing may repeat one, so long as nothing branches to it. */
export type Labels = Map<string, number[]>;

export const ISSUE_WIDTHS = [1, 2, 4, 8];
