import { max } from 'd3-array';
import { counted, withCommas } from '../../text/phrases.ts';
import { type Order, rankOf } from '../convention.ts';
import { DONT_CARE, isPermutation } from '../mapping.ts';
import { mistake, type Span } from './lexemes.ts';
import { type Description, readingOf } from './readings.ts';
import type { Context, WiringReading, WiringRequest } from './types.ts';

/** A port as the text numbers it. A source's value may also be `ZERO` or `DONT_CARE`. */
export interface Port extends Span {
  value: number;
}

/** A request as it was written. */
export interface Link {
  from: Port;
  to: Port;
}

export interface Numbering {
  origin?: 0 | 1;
  /** Set where the notation fixes the end that is counted from. */
  order?: Order;
  /** The number of ports, where the notation shows it. */
  size?: number;
  isSized?: boolean;
  usesDirection?: boolean;
}

export function portsOf(links: readonly Link[]): Port[] {
  return links.flatMap(({ from, to }) => (from.value < 0 ? [to] : [from, to]));
}

export function sizeOf({ width, stated }: Context): number | undefined {
  return width ?? stated.size;
}

function usesAll(ports: Port[], first: number, last: number): boolean {
  const values = new Set(ports.map(({ value }) => value).filter((value) => value >= first));
  return values.size === last + 1 - first && max(values) === last;
}

/** A few requests need not mention port 0, so its absence alone does not mean counting from 1. */
function originOf(context: Context, links: readonly Link[]): 0 | 1 {
  if (context.stated.origin !== undefined) return context.stated.origin;
  const values = portsOf(links).map(({ value }) => value);
  if (values.length === 0 || values.includes(0)) return 0;
  const largest = max(values) as number;
  if (largest === context.width || largest === context.stated.size) return 1;
  const [sources, destinations] = [links.map(({ from }) => from), links.map(({ to }) => to)];
  if (largest > 1 && usesAll(sources, 1, largest) && usesAll(destinations, 1, largest)) return 1;
  // A mapping that lists outputs 1 to 4 or more has not merely left output 0 idle.
  const isMapping = links.length >= 4 && new Set(sources.map(({ value }) => value)).size > 1;
  return isMapping && sizeOf(context) === undefined && usesAll(destinations, 1, links.length) ? 1 : 0;
}

export function checkSize(context: Context, at: Span, size: number): void {
  if (size <= context.maxBits) return;
  const limit = counted(context.maxBits, 'bit');
  throw mistake(context, at, `A wiring of ${counted(size, 'bit')} is past the limit of ${limit}.`);
}

const MAX_EXPANDED_BITS = 2 ** 18;

/** A few characters of a range or a replication stand for many bits, so their total is limited too. */
export function checkExpansion(context: Context, at: Span, bits: number): void {
  checkSize(context, at, bits);
  context.expanded.bits += Math.max(0, bits - 1);
  if (context.expanded.bits <= MAX_EXPANDED_BITS) return;
  throw mistake(
    context,
    at,
    `The ranges and replications are past the limit of ${counted(MAX_EXPANDED_BITS, 'bit')} in all.`,
  );
}

function checkInRange(context: Context, ports: Port[], origin: number): void {
  const size = Math.min(context.width ?? Infinity, context.stated.size ?? Infinity);
  const last = Math.min(size, context.maxBits) - 1 + origin;
  const stray = ports.find(({ value }) => !(value >= origin && value <= last));
  if (!stray) return;
  const bounds =
    size <= context.maxBits
      ? `the ${counted(size, 'port')} run from ${origin} to ${withCommas(last)}`
      : `ports run from ${origin} to ${withCommas(last)}, at the limit of ${counted(context.maxBits, 'bit')}`;
  throw mistake(context, stray, `Port ${stray.text.slice(0, 20)} is out of range: ${bounds}.`);
}

/** Drops a request that is written twice, and refuses two sources for one destination. */
export function distinctLinks(context: Context, links: readonly Link[]): Link[] {
  const byDestination = new Map<number, Link>();
  for (const link of links) {
    const earlier = byDestination.get(link.to.value);
    if (!earlier) byDestination.set(link.to.value, link);
    else if (earlier.from.value !== link.from.value) {
      const sources = `${earlier.from.text} and ${link.from.text}`;
      const message = `Destination ${link.to.text} has two sources, ${sources}. An output can take only one input.`;
      throw mistake(context, link.to, message);
    }
  }
  return [...byDestination.values()];
}

/** With no size given, a text that lists every output from the first may have fewer outputs than inputs. */
function sizesOf(links: Link[], origin: number, size: number | undefined): [inputs: number, outputs: number] {
  if (size !== undefined) return [size, size];
  const inputs = Math.max(origin, max(links, ({ from }) => from.value) ?? 0) + 1 - origin;
  const outputs = (max(links, ({ to }) => to.value) ?? origin) + 1 - origin;
  const both = Math.max(inputs, outputs);
  return outputs === links.length ? [inputs, outputs] : [both, both];
}

/** The reading of a text that lists requests. Ports that it leaves out stay idle. */
export function fromLinks(
  context: Context,
  written: readonly Link[],
  description: Description,
  numbering: Numbering = {},
): WiringReading {
  const { origin = originOf(context, written), order = context.order, usesDirection = false } = numbering;
  checkInRange(context, portsOf(written), origin);
  const links = distinctLinks(context, written);
  const [inputs, outputs] = sizesOf(links, origin, sizeOf(context) ?? numbering.size);
  checkSize(context, { text: '', offset: 0 }, Math.max(inputs, outputs));

  const gather = new Array<number>(outputs).fill(DONT_CARE);
  const requests: WiringRequest[] = [];
  for (const { from, to } of links) {
    const output = rankOf(to.value - origin, outputs, order);
    gather[output] = from.value < 0 ? from.value : rankOf(from.value - origin, inputs, order);
    if (from.value >= 0) requests.push([gather[output], output]);
  }
  const isComplete = links.length > 1 && isPermutation(links.map(({ from }) => from.value - origin));
  const isWhole = isComplete && links.every(({ to }) => to.value - origin < links.length);
  const isSized =
    context.stated.size !== undefined || (numbering.isSized ?? (numbering.size !== undefined || isWhole));
  const usesOrder = numbering.order === undefined;
  return readingOf(description, {
    gather,
    requests,
    inputs,
    origin,
    order,
    isSized,
    usesDirection,
    usesOrder,
  });
}

export function reversed(links: readonly Link[]): Link[] {
  return links.map(({ from, to }) => ({ from: to, to: from }));
}
