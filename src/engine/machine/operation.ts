import { ones } from '../bits/word.ts';
import type { Place } from '../errors.ts';
import { BitloomError } from '../errors.ts';
import type { MaskOperation } from '../networks/maskOperations.ts';
import type { Stage } from '../networks/stage.ts';
import type { LaneMeaning } from '../subwords/meaning.ts';

/** What an instruction does, as data: assignments from places to places. The machine knows nothing else. */

export interface Register {
  kind: 'register';
  /** Its number among all of the program's registers, whatever their file. A part has its whole's. */
  index: number;
  name: string;
  /** What the user sees, where `name` is only an id: a variable of C, or the text that a temporary holds. */
  label?: string;
  width: number;
  /** For a second name of some of a register's bits, such as `al`. */
  part?: { shift: number; clearsRest: boolean };
  /** What it always reads, whatever is written to it. */
  fixed?: bigint;
}

export interface Literal {
  kind: 'literal';
  value: bigint;
  width: number;
}

export interface Term {
  register: Register;
  scale: number;
}

/** The bytes at `offset` plus the sum of the terms. */
export interface Address {
  kind: 'memory';
  terms: Term[];
  offset: number;
  width: number;
  /** The sum is taken modulo 2 to this power. */
  wrapBits?: number;
  /** An address that is not a multiple of this is a fault. */
  alignment?: number;
  /** For an address that is no plain sum: gives it from the terms' registers, in place of their scales and the offset. */
  sum?: (values: bigint[]) => bigint;
  /** For bytes that do not lie together: how far each is from the address, the leftmost first. */
  spread?: readonly number[];
}

export type Source = Register | Literal | Address;
export type Target = Register | Address;

/**
 * Which source bits can reach a result bit. The value function and this one word are all that provenance needs.
 * - `move`: given its controls, each result bit is one source bit or a constant.
 * - `bitwise`: result bit `i` depends on bit `i` of each source.
 * - lanes: a result bit depends on its own lane; with `carries`, only on the bits at or below it.
 * - mapped lanes: a result lane depends on the source lanes that it lists, which may be of other sizes.
 * - `whole`: any bit may depend on any other.
 */
export type Flow = 'move' | 'bitwise' | 'whole' | { laneBits: number; carries: boolean } | MappedLanes;

export interface MappedLanes {
  laneBits: number;
  /** The size of a lane in each source. */
  sourceBits: readonly number[];
  from: (lane: number) => [source: number, lane: number][];
}

export function isMapped(flow: Flow): flow is MappedLanes {
  return typeof flow === 'object' && 'from' in flow;
}

/** A source or result, for a sentence to speak of. */
export interface FormattedOperand {
  name: string;
  value: bigint;
  /** The value as the user has chosen to see it. */
  shown: string;
  /** Whether the user reads numbers as signed, for an operation that works either way. */
  isSigned?: boolean;
  /** The lane that the user has asked about. */
  focus?: number;
}

/** How source 0 crosses a network. With a mask and no stages, the decoder sets the switches. */
export type NetworkPlan =
  | { stages: Stage[]; mask?: undefined }
  | { mask: bigint; operation: MaskOperation; rotation?: number; stages?: Stage[] };

export interface Operation {
  /** May return too many bits, or a negative number: the target keeps the low bits. A BitloomError is a fault. */
  compute: (...values: bigint[]) => bigint;
  flow: Flow;
  /** The sources, by position, that control the operation instead of being data. */
  controls?: readonly number[];
  /** Where each lane has a control of its own: the bits of a control that steer one bit of the result. The default is all. */
  controlBits?: (source: number, bit: number) => bigint;
  /** A clause that says what happened, with the real values. */
  describe: (...sources: FormattedOperand[]) => string;
  /** What it works on, where that is not its sources as they stand: shifted, say, or cut to a section. */
  operandsOf?: (values: bigint[]) => bigint[];
  network?: (...values: bigint[]) => NetworkPlan;
  /** A lane of a source, or with no source of the result, as the number that the operation takes it for. */
  showLane?: (lane: bigint, source?: number, isSigned?: boolean) => string;
  /** For a move that works in lanes, whose flow cannot say so: their size in a source, or with no source in the result. */
  laneSizes?: (source?: number) => number;
  /** The lane operation that it performs, by which equivalent instructions are found. */
  meaning?: LaneMeaning;
}

export interface Assignment {
  target: Target;
  operation: Operation;
  sources: Source[];
  /** Book-keeping, such as a flag or a stepped pointer, and not the main result. */
  isSideEffect?: boolean;
  /** It leaves its target alone or writes what any other such assignment would, so several can share a cycle. */
  merges?: boolean;
}

/** A place in the program. The assembler fills in `packet` once it knows where labels are. */
export interface Label {
  name: string;
  packet: number;
}

export interface Branch {
  sources: Source[];
  isTaken: (...values: bigint[]) => boolean;
  /** The comparison with its values, such as "r1 (3) < r2 (5)". */
  describe: (...sources: FormattedOperand[]) => string;
  /** A function gives the number of an instruction, from the sources. */
  to: Label | ((...values: bigint[]) => number);
}

/** Every source is read before any target is written. */
export interface Action {
  assignments: Assignment[];
  branch?: Branch;
  /** While this fails, it does nothing. `otherwise` says why. */
  condition?: { register: Register; holds: (value: bigint) => boolean; otherwise: string };
  /** Where it depends on the settings, and so is not the instruction's own. */
  latency?: number;
  /** With this, `assignments` only shows the registers that it can use. */
  dynamic?: DynamicOperation;
  /** For a call to the operating system: the text that it adds to the program’s output. */
  prints?: (read: (place: Source) => bigint) => string;
  /** Asked before it runs: what is wrong with these values, if anything. The run goes on. */
  warns?: (read: (place: Source) => bigint) => string | undefined;
  /** Set where it has done only a part of its work, and runs again. */
  repeats?: boolean;
  /** Why it was grouped, or why not, or which part of its work this is. */
  remark?: string;
}

/** For an instruction whose very assignments depend on registers: a vector's length, a stream's shape, guards. */
export interface DynamicOperation {
  by: Register[];
  /** A BitloomError is a fault. */
  actionFor: (...values: bigint[]) => Action;
}

export function assign(target: Target, operation: Operation, ...sources: Source[]): Action {
  return { assignments: [{ target, operation, sources }] };
}

export function together(...actions: Action[]): Action {
  return {
    assignments: actions.flatMap((action) => action.assignments),
    branch: actions.find((action) => action.branch)?.branch,
  };
}

export function sideEffect(action: Action): Action {
  return { assignments: action.assignments.map((assignment) => ({ ...assignment, isSideEffect: true })) };
}

export function placesIn({ assignments, branch, dynamic }: Action): Source[] {
  const assigned = assignments.flatMap(({ target, sources }) => [target, ...sources]);
  return [...assigned, ...(branch?.sources ?? []), ...(dynamic?.by ?? [])];
}

/** The bytes at these addresses, as one word. */
export function scattered(addresses: readonly number[]): Address {
  const spread = addresses.map((address) => address - addresses[0]);
  return { kind: 'memory', terms: [], offset: addresses[0], width: 8 * addresses.length, spread };
}

export function addressRegisters(place: { kind: string; terms?: Term[] }): Register[] {
  return place.terms?.map(({ register }) => register) ?? [];
}

export function literal(value: bigint | number, width: number): Literal {
  return { kind: 'literal', value: BigInt.asUintN(width, BigInt(value)), width };
}

/** An operation that only moves bits. `controls` are the sources that choose where. */
export function moving(
  compute: Operation['compute'],
  describe: Operation['describe'],
  controls?: readonly number[],
): Operation {
  return { compute, describe, flow: 'move', controls };
}

/** The `controlBits` of an operation in which each lane of a control steers the same lane of the result. */
export function bySameLane(laneBits: number): Operation['controlBits'] {
  return (_, bit) => ones(laneBits) << BigInt(bit - (bit % laneBits));
}

export const COPY: Operation = {
  compute: (value) => value,
  flow: 'move',
  describe: ({ name }) => `copies ${name}`,
};

/** An action that is a fault when it is reached. */
export function faultingAction(message: string, place?: Place): Action {
  function actionFor(): never {
    throw new BitloomError(message, place);
  }
  return { assignments: [], dynamic: { by: [], actionFor } };
}
