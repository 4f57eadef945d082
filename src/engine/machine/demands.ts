import type { Program } from './assembler/assemble.ts';
import { memorySlotsOf } from './dialect.ts';
import { addressRegisters, placesIn, type Source } from './operation.ts';

/**
 * What the scheduler needs to know of a packet, worked out once. Resources are numbered: the registers, then
 * memory as one more, so that a load waits for earlier stores, then a twin of each register that has merging
 * writes. Only plain writes touch the twin, and a merging write waits for the twin alone.
 */
export interface Demands {
  reads: number[];
  writes: number[];
  merges: number[];
  units: number;
  takesMemorySlot: boolean;
  block: number;
  /** What is left of them when its guard is false. */
  whenSkipped?: Demands;
}

export function demandsOf({ packets, registers, settings }: Program): {
  demands: Demands[];
  resources: number;
} {
  const memory = registers.all.length;
  const hasMemorySlots = memorySlotsOf(settings) > 0;
  const unitNames = [...new Set(packets.flatMap((packet) => packet.units))];
  function resourceOf(place: Source): number[] {
    if (place.kind === 'memory') return hasMemorySlots || settings.core.waitsOnlyForOperands ? [] : [memory];
    return place.kind === 'register' && place.fixed === undefined ? [place.index] : [];
  }
  const merged = new Set(
    packets.flatMap(({ assignments }) =>
      assignments.flatMap(({ merges, target }) => (merges ? resourceOf(target) : [])),
    ),
  );
  const twinsOf = (resources: number[]) =>
    resources.filter((resource) => merged.has(resource)).map((resource) => memory + 1 + resource);

  const demands = packets.map((packet): Demands => {
    const { assignments, branch, guard, units, statements } = packet;
    const places = placesIn(packet);
    const guards = guard ? resourceOf(guard) : [];
    const data = assignments.flatMap(({ sources, target, merges }) =>
      merges ? sources.filter((source) => source !== target) : sources,
    );
    const sources = [...data, ...(branch?.sources ?? []), ...places.flatMap(addressRegisters)];
    const [writes, merges] = [false, true].map((isMerging) =>
      assignments.flatMap((assignment) =>
        Boolean(assignment.merges) === isMerging ? resourceOf(assignment.target) : [],
      ),
    );
    const own: Demands = {
      reads: [...guards, ...sources.flatMap(resourceOf), ...twinsOf(merges)],
      writes: [...writes, ...twinsOf(writes)],
      merges,
      units: units.reduce((mask, unit) => mask | (1 << unitNames.indexOf(unit)), 0),
      takesMemorySlot: hasMemorySlots && statements[0].instruction.isAccess === true,
      block: Math.floor(statements[0].address / settings.fetch),
      whenSkipped: undefined,
    };
    return { ...own, whenSkipped: guard && { ...own, reads: guards, writes: [], merges: [] } };
  });
  return { demands, resources: merged.size > 0 ? 2 * memory + 1 : memory + 1 };
}
