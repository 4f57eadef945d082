import { field, ones, onesIn } from '../bits/word.ts';
import { type History, SNAPSHOT_INTERVAL } from './history.ts';
import { locationsOf } from './inputs.ts';
import type { Executed, Location, Machine, StepRecord } from './machine.ts';
import { cellsOf, feedsOf, keepsRest, locationOfCell, steeringOf } from './provenance.ts';

/** Only the hops nearest the bit are kept for drawing. The walk itself goes all the way. */
const MOST_HOPS = 9;
const MOST_LINKS_INTO_A_HOP = 128;

/** Bits of a word that the traced bit is made from, and bits that only steered them there. */
interface Involved {
  data: bigint;
  steering: bigint;
}

/** Bit `from` of a word feeds bit `to` of hop `hop`. Hop −1 is the traced bit itself. */
export interface Link {
  from: number;
  hop: number;
  to: number;
}

/** A word on the way: the result of a step, or a value that the user set. */
export interface Hop extends Involved {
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
}

interface Wanted extends Involved {
  links: Link[];
}

/** The bits still to be explained, by cell. */
class Frontier {
  private readonly wanted = new Map<number, Wanted>();
  private readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  get isEmpty(): boolean {
    return this.wanted.size === 0;
  }

  add(place: Location, { data, steering, links }: Wanted): void {
    for (const { key, shift, width, offset } of cellsOf(place, this.machine)) {
      const inCell = (bits: bigint) => field(bits, shift, width) << BigInt(offset);
      const own = { data: inCell(data), steering: inCell(steering) };
      if (own.data === 0n && own.steering === 0n) continue;
      const wanted = this.wanted.get(key) ?? { data: 0n, steering: 0n, links: [] };
      wanted.data |= own.data;
      wanted.steering |= own.steering;
      for (const link of links) {
        if (link.from >= shift && link.from < shift + width)
          wanted.links.push({ ...link, from: link.from - shift + offset });
      }
      this.wanted.set(key, wanted);
    }
  }

  /** Removes and returns what is wanted of a place, since whatever wrote it now explains those bits. */
  take(place: Location): Wanted | undefined {
    let taken: Wanted | undefined;
    for (const { key, shift, width, offset } of cellsOf(place, this.machine)) {
      const wanted = this.wanted.get(key);
      if (!wanted) continue;
      this.wanted.delete(key);
      const isInPlace = ({ from }: Link) => from >= offset && from < offset + width;
      const others = ~(ones(width) << BigInt(offset));
      if (keepsRest(place)) {
        const links = wanted.links.filter((link) => !isInPlace(link));
        const rest = { data: wanted.data & others, steering: wanted.steering & others, links };
        this.add(locationOfCell(key, this.machine), rest);
      }
      if (((wanted.data | wanted.steering) & ~others) === 0n) continue;
      taken ??= { data: 0n, steering: 0n, links: [] };
      taken.data |= field(wanted.data, offset, width) << BigInt(shift);
      taken.steering |= field(wanted.steering, offset, width) << BigInt(shift);
      for (const link of wanted.links.filter(isInPlace))
        taken.links.push({ ...link, from: link.from - offset + shift });
    }
    return taken;
  }

  places(): Location[] {
    // Registers in order, then memory from the lowest address.
    const order = (key: number) => (key >= 0 ? key : 2 ** 20 - key);
    return [...this.wanted.keys()]
      .sort((one, other) => order(one) - order(other))
      .map((key) => locationOfCell(key, this.machine));
  }
}

function linksInto(executed: Executed, data: bigint, hop: number): Link[][] {
  const links: Link[][] = executed.sources.map(() => []);
  let count = 0;
  for (const to of onesIn(data).reverse()) {
    feedsOf(executed, 1n << BigInt(to)).forEach((feed, source) => {
      for (const from of onesIn(feed))
        if (count++ < MOST_LINKS_INTO_A_HOP) links[source].push({ from, hop, to });
    });
  }
  return links;
}

function explainStep(record: StepRecord, step: number, frontier: Frontier, trace: Backtrace): void {
  // All of a packet's targets are taken first, because its sources were read before any was written.
  const taken = record.executed.map((executed) => frontier.take(executed.target));
  record.executed.forEach((executed, index) => {
    const wanted = taken[index];
    if (!wanted) return;
    const isDrawn = wanted.data !== 0n && trace.hopCount++ < MOST_HOPS;
    const links = isDrawn ? linksInto(executed, wanted.data, trace.hops.length) : [];
    if (isDrawn)
      trace.hops.push({ ...wanted, place: executed.target, step, record, result: executed.result });
    const [data, steering] = [wanted.data, wanted.steering].map((bits) => feedsOf(executed, bits));
    executed.sources.forEach((place, source) => {
      if (place.kind !== 'literal')
        frontier.add(place, { data: data[source], steering: steering[source], links: links[source] ?? [] });
    });
    for (const place of steeringOf(executed))
      frontier.add(place, { data: 0n, steering: ones(place.width), links: [] });
  });
}

/**
 * Follows one bit, as it stands after `step` steps, back to the inputs. It yields the step that it has reached
 * now and then, so that a long walk can be shared out and stopped. Branches are not counted as causes.
 */
export function* traceBack(
  history: History,
  place: Location,
  bit: number,
  step: number,
): Generator<number, Backtrace> {
  const trace: Backtrace = { hops: [], hopCount: 0, inputs: [] };
  const frontier = new Frontier(history.machine);
  const takeInputs = (places: Location[], at: number) => {
    for (const found of places) {
      const wanted = frontier.take(found);
      if (wanted) trace.inputs.push({ ...wanted, place: found, step: at });
    }
  };
  frontier.add(place, { data: 1n << BigInt(bit), steering: 0n, links: [{ from: bit, hop: -1, to: bit }] });

  for (let end = step; end > 0 && !frontier.isEmpty; ) {
    const start = Math.floor((end - 1) / SNAPSHOT_INTERVAL) * SNAPSHOT_INTERVAL;
    const records = Array.from({ length: end - start }, (_, index) => history.record(start + 1 + index));
    for (; end > start; end--) {
      takeInputs(history.machine.inputsAt(end).flatMap(locationsOf), end);
      explainStep(records[end - start - 1], end, frontier, trace);
    }
    yield end;
  }
  takeInputs(frontier.places(), 0);
  return trace;
}
