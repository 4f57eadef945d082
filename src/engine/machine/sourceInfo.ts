import type { Place } from '../errors.ts';
import type { FormatField } from '../subwords/format.ts';
import type { Register } from './operation.ts';
import type { LaneFormat } from './typedValues.ts';

/** What a debugger would know of a program that was compiled from C. */

/** Packets by their index, the last left out. */
export interface PacketRange {
  from: number;
  to: number;
}

export interface SourceParameter {
  name: string;
  type: string;
  register: Register;
  /** For a pointer: what it points at. */
  element?: LaneFormat;
  /** For a struct: its members that are numbers. */
  members?: FormatField[];
  /** Whether it is a free variable of loose statements, whose type the option `types` can change. */
  isFree: boolean;
}

export interface SourceFunction {
  /** Empty for the statements that have no function around them. */
  name: string;
  place: Place;
  packets: PacketRange;
  parameters: SourceParameter[];
  /** Functions with one result type share a register. */
  result?: { type: string; register: Register };
}

/** The `bytes` at `offset`, plus the value of `base` if there is one. An array of variable length has no `bytes`. */
export interface SourceMemory {
  base?: Register;
  offset: number;
  bytes?: number;
}

export interface SourceVariable {
  name: string;
  type: string;
  /** For an array, that of its elements. */
  format: LaneFormat;
  place: Place;
  scope: PacketRange;
  /** It has one of these two. */
  register?: Register;
  memory?: SourceMemory;
  /** For one that is declared with no value: a register that holds 1 once it has been set. */
  isSet?: Register;
}

export interface SourceInfo {
  functions: SourceFunction[];
  /** The one of them that the run starts in. */
  entry: SourceFunction;
  variables: SourceVariable[];
  /** For each register, by its index. `internal` ones are book-keeping, such as the stack pointer. */
  registers: { role: 'variable' | 'temporary' | 'result' | 'internal'; type: string; format: LaneFormat }[];
}
