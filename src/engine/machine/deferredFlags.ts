import type { Assignment, Operation, Source } from './operation.ts';
import type { Packet } from './packet.ts';

/**
 * Most flags are overwritten before anything reads them. So a step keeps only the values of their sources, and a flag is
 * worked out when it is read. An operation that sets a flag must therefore never fault.
 */

export interface DeferredFlag {
  /** The index of its register. */
  index: number;
  compute: Operation['compute'];
  /** What the sources held when the packet last ran. All the packet's deferred flags share the array. */
  values: bigint[];
}

/** A packet's assignments, parted into those that are made at once and the flags that can wait. */
export interface Plan {
  packet: Packet;
  assignments: Assignment[];
  flags: DeferredFlag[];
  flagSources: Source[];
}

function isFlag({ target, isSideEffect, sources }: Assignment): boolean {
  const isOneBit = target.kind === 'register' && target.width === 1 && !target.part;
  return isOneBit && isSideEffect === true && sources.some(({ kind }) => kind !== 'literal');
}

export function eagerPlan(packet: Packet): Plan {
  return { packet, assignments: packet.assignments, flags: [], flagSources: [] };
}

export function planOf(packet: Packet): Plan {
  const { assignments } = packet;
  const first = assignments.find(isFlag);
  if (!first) return eagerPlan(packet);
  const { sources: flagSources } = first;
  const indexOf = ({ target }: Assignment) => (target.kind === 'register' ? target.index : -1);
  const canWait = (assignment: Assignment) =>
    isFlag(assignment) &&
    assignment.sources.length === flagSources.length &&
    assignment.sources.every((source, at) => source === flagSources[at]) &&
    // Of two writes to one flag, the later must stay.
    assignments.every((other) => other === assignment || indexOf(other) !== indexOf(assignment));
  const values = flagSources.map(() => 0n);
  return {
    packet,
    assignments: assignments.filter((assignment) => !canWait(assignment)),
    flags: assignments
      .filter(canWait)
      .map((assignment) => ({ index: indexOf(assignment), compute: assignment.operation.compute, values })),
    flagSources,
  };
}
