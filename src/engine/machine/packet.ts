import type { Place } from '../errors.ts';
import type { Action, Assignment, Register } from './operation.ts';

/** An instruction as it stands in the program. */
export interface Statement {
  instruction: {
    name: string;
    summary: string;
    slots?: number;
    isAccess?: boolean;
    isLacked?: boolean;
    /** For an intrinsic: the machine instruction that it names. */
    standsFor?: { isa: string; name: string };
  };
  /** The values of its fields. */
  values: unknown[];
  /** Its number among the program's instructions. */
  address: number;
  text: string;
  place: Place;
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
  /** On the first packet of a statement of C, or of a loop's test: its span. */
  startsStatement?: Place;
}

/** A write to a register such as a zero register is made, but of the value that it always has. */
function droppingFixed(assignment: Assignment): Assignment {
  const { target, operation } = assignment;
  if (target.kind !== 'register' || target.fixed === undefined) return assignment;
  const { fixed, name } = target;
  const describe: typeof operation.describe = (...sources) =>
    assignment.isSideEffect
      ? ''
      : `${operation.describe(...sources)}, but ${name} drops what is written to it`;
  return { ...assignment, operation: { compute: () => fixed, flow: 'move', describe } };
}

export function whySkipped({ guard, condition }: Packet): string {
  return condition?.otherwise ?? `${guard?.name} is 0`;
}

/** A dynamic packet with the action that it has this time. One that repeats is counted when it ends. */
export function resolvedPacket(packet: Packet, action: Action): Packet {
  return {
    ...packet,
    assignments: action.assignments.map(droppingFixed),
    branch: action.branch,
    prints: action.prints,
    repeats: action.repeats,
    remark: action.remark,
    count: action.repeats ? 0 : packet.count,
    latency: action.latency ?? packet.latency,
  };
}

/** One statement as a packet of its own. */
export function packetFor(statement: Statement, action: Action, guard?: Register): Packet {
  return {
    assignments: action.assignments.map(droppingFixed),
    branch: action.branch,
    guard: guard ?? action.condition?.register,
    condition: action.condition,
    dynamic: action.dynamic,
    prints: action.prints,
    warns: action.warns,
    repeats: false,
    statements: [statement],
    count: 1,
    slots: 1,
    latency: action.latency ?? 1,
    units: [],
  };
}
