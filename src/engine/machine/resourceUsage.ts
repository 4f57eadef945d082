import { addressRegisters, placesIn, type Source } from './operation.ts';
import { memorySlotsOf, type Program } from './program.ts';

/**
 * What the scheduler needs to know of a packet, worked out once. Resources are numbered: the registers, then
 * memory as one more, so that a load waits for earlier stores, then a shadow of each register that has merging
 * writes. Only plain writes touch the shadow, and a merging write waits for the shadow alone.
 */
export interface ResourceUsage {
  reads: number[];
  writes: number[];
  merges: number[];
  units: number;
  takesMemorySlot: boolean;
  block: number;
  /** What is left of them when its guard is false. */
  whenSkipped?: ResourceUsage;
}

interface ProgramUsage {
  resourceUsage: ResourceUsage[];
  resources: number;
  registerCount: number;
}

/** Marking runs one program on hundreds of inputs, each on a machine of its own. */
const known = new WeakMap<Program, ProgramUsage>();

export function resourceUsageOf(program: Program): ProgramUsage {
  const last = known.get(program);
  // Inputs may have named further registers since, which moves the resources that follow them.
  const usage = last?.registerCount === program.registers.all.length ? last : findUsage(program);
  known.set(program, usage);
  return usage;
}

function findUsage({ packets, registers, settings }: Program): ProgramUsage {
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
  const shadowsOf = (resources: number[]) =>
    resources.filter((resource) => merged.has(resource)).map((resource) => memory + 1 + resource);

  const resourceUsage = packets.map((packet): ResourceUsage => {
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
    const own: ResourceUsage = {
      // Each flag of an instruction reads its sources again.
      reads: [...new Set([...guards, ...sources.flatMap(resourceOf), ...shadowsOf(merges)])],
      writes: [...writes, ...shadowsOf(writes)],
      merges,
      units: units.reduce((mask, unit) => mask | (1 << unitNames.indexOf(unit)), 0),
      takesMemorySlot: hasMemorySlots && statements[0].instruction.isAccess === true,
      block: Math.floor(statements[0].address / settings.fetch),
      whenSkipped: undefined,
    };
    return { ...own, whenSkipped: guard && { ...own, reads: guards, writes: [], merges: [] } };
  });
  return { resourceUsage, resources: merged.size > 0 ? 2 * memory + 1 : memory + 1, registerCount: memory };
}
