import { field, ones, onesIn } from '../bits/word.ts';
import { memoizeLast } from '../cache.ts';
import { DataFlow, type Value } from './dataFlow.ts';
import { type History, SNAPSHOT_INTERVAL } from './history.ts';
import { locationsOf } from './inputs.ts';
import type { Executed, Location, Machine, StepRecord } from './machine.ts';
import type { VariableBits } from './provenance.ts';
import { cellsOf, controlFeedsOf, feedsOf, keepsRest, locationOfCell } from './provenance.ts';

/** Only the hops nearest the bit are kept. The search itself goes all the way. */
const MAX_HOPS = 9;
const MAX_LINKS_INTO_A_HOP = 128;

/** Bits of a word that the traced bit is made from, and bits that only controlled their way there. */
interface BitMasks {
  data: bigint;
  control: bigint;
}

/** Bit `from` of a word feeds bit `to` of hop `hop`. Hop −1 is the traced bit itself. */
export interface Link {
  from: number;
  hop: number;
  to: number;
}

/** A word on the way: the result of a step, or a value that the user set. */
export interface Hop extends BitMasks {
  place: Location;
  step: number;
  links: Link[];
  record?: StepRecord;
  result?: bigint;
}

export interface Backtrace {
  /** The latest first. */
  hops: Hop[];
  /** How many results the data passed through, drawn or not. */
  hopCount: number;
  /** The starting values and the user's edits that it all comes from. */
  inputs: Hop[];
  /** Whether some hop has more links than were kept. */
  lacksLinks: boolean;
}

interface Needed extends BitMasks {
  links: Link[];
}

/** The bits still to be explained, by cell. */
class Frontier {
  private readonly needed = new Map<number, Needed>();
  private readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  get isEmpty(): boolean {
    return this.needed.size === 0;
  }

  add(place: Location, { data, control, links }: Needed): void {
    for (const { key, shift, width, offset } of cellsOf(place, this.machine)) {
      const inCell = (bits: bigint) => field(bits, shift, width) << BigInt(offset);
      const own = { data: inCell(data), control: inCell(control) };
      if (own.data === 0n && own.control === 0n) continue;
      const needed = this.needed.get(key) ?? { data: 0n, control: 0n, links: [] };
      needed.data |= own.data;
      needed.control |= own.control;
      for (const link of links) {
        if (link.from >= shift && link.from < shift + width)
          needed.links.push({ ...link, from: link.from - shift + offset });
      }
      this.needed.set(key, needed);
    }
  }

  /** Removes and returns what is needed of a place, since whatever wrote it now explains those bits. */
  take(place: Location): Needed | undefined {
    let taken: Needed | undefined;
    for (const { key, shift, width, offset } of cellsOf(place, this.machine)) {
      const needed = this.needed.get(key);
      if (!needed) continue;
      this.needed.delete(key);
      const isInPlace = ({ from }: Link) => from >= offset && from < offset + width;
      const others = ~(ones(width) << BigInt(offset));
      if (keepsRest(place)) {
        const links = needed.links.filter((link) => !isInPlace(link));
        const rest = {
          data: needed.data & others,
          control: needed.control & others,
          links,
        };
        this.add(locationOfCell(key, this.machine), rest);
      }
      if (((needed.data | needed.control) & ~others) === 0n) continue;
      taken ??= { data: 0n, control: 0n, links: [] };
      taken.data |= field(needed.data, offset, width) << BigInt(shift);
      taken.control |= field(needed.control, offset, width) << BigInt(shift);
      for (const link of needed.links.filter(isInPlace))
        taken.links.push({ ...link, from: link.from - offset + shift });
    }
    return taken;
  }

  places(): Location[] {
    // Registers in order, then memory from the lowest address.
    const order = (key: number) => (key >= 0 ? key : 2 ** 20 - key);
    return [...this.needed.keys()]
      .sort((one, other) => order(one) - order(other))
      .map((key) => locationOfCell(key, this.machine));
  }
}

function linksInto(executed: Executed, data: bigint, trace: Backtrace, variable?: VariableBits): Link[][] {
  const hop = trace.hops.length;
  const links: Link[][] = executed.sources.map(() => []);
  let count = 0;
  for (const to of onesIn(data).reverse()) {
    feedsOf(executed, 1n << BigInt(to), variable).forEach((feed, source) => {
      for (const from of onesIn(feed))
        if (count++ < MAX_LINKS_INTO_A_HOP) links[source].push({ from, hop, to });
    });
  }
  trace.lacksLinks ||= count > MAX_LINKS_INTO_A_HOP;
  return links;
}

function variableBitsOf({ made, variable }: Value): VariableBits {
  return { sources: made?.variable ?? [], result: variable };
}

function explainStep(
  record: StepRecord,
  step: number,
  frontier: Frontier,
  trace: Backtrace,
  flow: () => DataFlow,
): void {
  // All of a packet's targets are taken first, because its sources were read before any was written.
  const taken = record.executed.map((executed) => frontier.take(executed.target));
  record.executed.forEach((executed, index) => {
    const needed = taken[index];
    if (!needed) return;
    const isDrawn = needed.data !== 0n && trace.hopCount++ < MAX_HOPS;
    const variable =
      executed.operation.flow === 'move' ? undefined : variableBitsOf(flow().resultsOf(step)[index]);
    const links = isDrawn ? linksInto(executed, needed.data, trace, variable) : [];
    if (isDrawn)
      trace.hops.push({ ...needed, place: executed.target, step, record, result: executed.result });
    const [data, control] = [needed.data, needed.control].map((bits) => feedsOf(executed, bits, variable));
    executed.sources.forEach((place, source) => {
      if (place.kind !== 'literal')
        frontier.add(place, {
          data: data[source],
          control: control[source],
          links: links[source] ?? [],
        });
    });
    for (const [place, bits] of controlFeedsOf(executed, needed.data | needed.control))
      frontier.add(place, { data: 0n, control: bits, links: [] });
  });
}

/**
 * Follows one bit, as it stands after `step` steps, back to the inputs. It yields the step that it has reached
 * now and then, so that a long search can be shared out and stopped. Branches are not counted as causes.
 */
export function* traceBack(
  history: History,
  place: Location,
  bit: number,
  step: number,
): Generator<number, Backtrace> {
  const trace: Backtrace = { hops: [], hopCount: 0, inputs: [], lacksLinks: false };
  const frontier = new Frontier(history.machine);
  const takeInputs = (places: Location[], at: number) => {
    for (const found of places) {
      const needed = frontier.take(found);
      if (needed) trace.inputs.push({ ...needed, place: found, step: at });
    }
  };
  frontier.add(place, {
    data: 1n << BigInt(bit),
    control: 0n,
    links: [{ from: bit, hop: -1, to: bit }],
  });

  for (let end = step; end > 0 && !frontier.isEmpty; ) {
    const start = Math.floor((end - 1) / SNAPSHOT_INTERVAL) * SNAPSHOT_INTERVAL;
    const records = Array.from({ length: end - start }, (_, index) => history.record(start + 1 + index));
    const flow = memoizeLast(() => new DataFlow(history.machine, start, records));
    for (; end > start; end--) {
      takeInputs(history.machine.inputsAt(end).flatMap(locationsOf), end);
      explainStep(records[end - start - 1], end, frontier, trace, flow);
    }
    yield end;
  }
  takeInputs(frontier.places(), 0);
  return trace;
}
