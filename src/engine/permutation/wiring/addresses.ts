import { isPowerOfTwo, onesIn } from '../../bits/word.ts';
import { counted } from '../../text/phrases.ts';
import { mistake } from './lexemes.ts';
import { fromLinks, type Link, type Numbering, type Port, portsOf, sizeOf } from './links.ts';
import { type Description, isWholePermutation, thoseThatHold } from './readings.ts';
import type { Context, WiringReading } from './types.ts';

/** The numbers in a list of requests may be decimal ports, binary addresses, or values of the whole word. */

/** Longer runs of 0 and 1 are more often the values of a word than the addresses of ports. */
const MAX_UNSIZED_DIGITS = 6;
const MAX_UNSIZED_HEX = 15;
const FEWEST_DECIMAL_MASKS = 4;

const digitsOf = ({ text }: Port) => /(?:0b|'b)?([\da-f]*)\W*$/i.exec(text.slice(-80))?.[1] ?? '';
const binaryDigitsOf = ({ text }: Port) => /(?<!\d|0x|\$)[01]+(?=\W*$)/i.exec(text.slice(-80))?.[0] ?? '';
const isHex = ({ text }: Port) => /^(?:0x|\$|\d*'h)/i.test(text);

/** How many digits each address has, if all are binary and equally long. */
function binaryLength(ports: Port[]): number | undefined {
  const length = ports.length > 0 ? binaryDigitsOf(ports[0]).length : 0;
  const fits = (port: Port) => !isHex(port) && binaryDigitsOf(port).length === length;
  return length > 1 && ports.every(fits) ? length : undefined;
}

function inBinary(links: readonly Link[]): Link[] {
  const convert = (port: Port) =>
    port.value < 0 ? port : { ...port, value: Number.parseInt(binaryDigitsOf(port), 2) };
  return links.map(({ from, to }) => ({ from: convert(from), to: convert(to) }));
}

function valuesAreNotPorts(context: Context, at: Port) {
  const advice =
    'Write where each bit goes, as in 0->3, 1->0. If these are ports, give their number, as in N = 256.';
  return mistake(
    context,
    at,
    `These look like values of a word, and examples do not fix a wiring. ${advice}`,
  );
}

const isOneBit = (value: number) => value < 2 ** 53 && onesIn(BigInt(Math.max(0, value))).length === 1;

/** `0x01 -> 0x08` says that bit 0 goes to bit 3. */
function asMasks(context: Context, links: readonly Link[]): WiringReading {
  const bitsOf = (port: Port) => onesIn(BigInt(port.value)).map((value) => ({ ...port, value }));
  const bits = links.flatMap(({ from, to }) => bitsOf(to).map((bit) => ({ from: bitsOf(from)[0], to: bit })));
  const what = `${counted(links.length, 'value')} with one bit set, each with the value that it becomes`;
  const description = { id: 'masks', notation: 'pairs', label: 'Values with one bit set', what } as const;
  return fromLinks(context, bits, description, { origin: 0, order: 'lsb' });
}

function mayBeMasks(links: readonly Link[], fewest: number): boolean {
  const sources = new Set(links.map(({ from }) => from.value));
  const areMasks = links.every(({ from, to }) => isOneBit(from.value) && to.value < 2 ** 53);
  return areMasks && sources.size === links.length && links.length >= fewest;
}

function fromHex(context: Context, links: readonly Link[], asPorts: () => WiringReading): WiringReading[] {
  const ports = portsOf(links);
  if (mayBeMasks(links, 2)) {
    const bits = links.flatMap(({ to }) => onesIn(BigInt(to.value)));
    if (new Set(bits).size < bits.length) throw valuesAreNotPorts(context, ports[0]);
    return thoseThatHold(() => asMasks(context, links), asPorts);
  }
  const isSmall = ports.every((port) => port.value <= MAX_UNSIZED_HEX && digitsOf(port).length <= 2);
  const isFull = isPowerOfTwo(links.length) && ports.every(({ value }) => value <= links.length);
  if (!isSmall && !isFull && sizeOf(context) === undefined) throw valuesAreNotPorts(context, ports[0]);
  return [asPorts()];
}

/** The readings of some requests, in each base that their numbers may be in. */
export function fromAddresses(
  context: Context,
  links: readonly Link[],
  description: Description,
  numbering: Numbering = {},
): WiringReading[] {
  const ports = portsOf(links);
  const asWritten = () => fromLinks(context, links, description, numbering);
  if (ports.some(isHex)) return fromHex(context, links, asWritten);
  const masksIn = (own: readonly Link[]) =>
    mayBeMasks(own, own.some(({ to }) => to.value > MAX_UNSIZED_HEX) ? 3 : FEWEST_DECIMAL_MASKS) &&
    own.every(({ to }) => isOneBit(to.value)) &&
    (() => asMasks(context, own));
  const length = binaryLength(ports);
  if (length === undefined) return thoseThatHold(asWritten, masksIn(links));

  const size = sizeOf(context);
  const binary = inBinary(links);
  const asBinary = () => {
    const own = {
      ...description,
      id: `${description.id}-binary`,
      notation: description.notation === 'arrows' ? 'binary' : description.notation,
      label: `${description.label}, in binary`,
      what: `${description.what}, in binary`,
    } as const;
    const reading = fromLinks(context, binary, own, {
      ...numbering,
      origin: 0,
      order: 'lsb',
      size: 2 ** length,
    });
    if (size === undefined && length > MAX_UNSIZED_DIGITS && !isWholePermutation(reading))
      throw valuesAreNotPorts(context, ports[0]);
    return reading;
  };
  const isMarked = ports.some((port) => /0b|'b/i.test(port.text));
  const hasLeadingZero = ports.some((port) => binaryDigitsOf(port).startsWith('0'));
  const fitsDecimal =
    !isMarked &&
    (size === undefined ? length === 2 && !hasLeadingZero : ports.every(({ value }) => value < size));
  if (!fitsDecimal) return thoseThatHold(asBinary, masksIn(binary));
  return thoseThatHold(asWritten, (size === undefined || hasLeadingZero) && asBinary);
}
