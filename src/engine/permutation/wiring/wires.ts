import { max } from 'd3-array';
import { DONT_CARE } from '../mapping.ts';
import { checkSize, distinctLinks } from './links.ts';
import { type Description, readingOf, requestsOf } from './readings.ts';
import { type Bit, type Bounds, checkOneInput, type Scope } from './signals.ts';
import type { WiringReading } from './types.ts';

/** An output's bit, and the input's bit or the constant that drives it. */
export interface Wire {
  from: Bit;
  to: Bit;
}

/** The outputs of an expression that is not assigned to anything. */
export function wiresTo(name: string, sources: Bit[]): Wire[] {
  return sources.map((from, at) => ({ from, to: { name, index: sources.length - 1 - at, at: from.at } }));
}

interface Numbering {
  id: string;
  label: string;
  first: 0 | 1;
  fromLeft: boolean;
}

const AS_WRITTEN: Numbering = { id: '', label: 'Bit 0 is the rightmost', first: 0, fromLeft: false };
const FROM_LEFT: Numbering = { id: '-from-left', label: 'Bit 0 is the leftmost', first: 0, fromLeft: true };
const FROM_1: Numbering = { id: '-from-1', label: 'Bit 1 is the rightmost', first: 1, fromLeft: false };
const AS_IN_DES: Numbering = { id: '-from-left-1', label: 'Bit 1 is the leftmost', first: 1, fromLeft: true };

/** With no declaration, ranges that count up, or indices that run from 1, leave the numbering in doubt. */
function numberingsOf(
  { declared, slopes, context }: Scope,
  inputs: Bit[],
  outputs: Bit[],
  hasIndexedOutputs: boolean,
): Numbering[] {
  const name = inputs[0]?.name ?? '';
  if (declared.has(name)) return [AS_WRITTEN];
  const runsFrom1 = (bits: Bit[]) => {
    const indices = new Set(bits.map(({ index }) => index));
    return !indices.has(0) && max(indices) === indices.size && indices.size > 1;
  };
  const ownSlopes = slopes.get(name) ?? new Set();
  const countsUp = ownSlopes.has(1) && !ownSlopes.has(-1);
  const [likelier, other] = context.order === 'msb' || countsUp ? [AS_IN_DES, FROM_1] : [FROM_1, AS_IN_DES];
  if (runsFrom1(inputs) && hasIndexedOutputs && runsFrom1(outputs)) return [likelier];
  const isBytes = (max(inputs, ({ index }) => index) ?? 1) % 8 === 0;
  if (runsFrom1(inputs) && isBytes && !hasIndexedOutputs && !ownSlopes.has(-1))
    return [likelier, other, AS_WRITTEN];
  return countsUp ? [FROM_LEFT, AS_WRITTEN] : [AS_WRITTEN];
}

function boundsFor(bits: Bit[], { first, fromLeft }: Numbering): Bounds {
  const last = Math.max(first, max(bits, ({ index }) => index) ?? 0);
  return fromLeft ? [first, last] : [last, first];
}

const shown = ({ name, index }: Bit) => (name.trim() === '' ? `bit ${index}` : `${name}[${index}]`);

/** `hasIndexedOutputs` is false where the outputs' indices only count the bits of a concatenation. */
export function fromWires(
  scope: Scope,
  wires: Wire[],
  description: Description,
  hasIndexedOutputs: boolean,
): WiringReading[] {
  const { context, declared } = scope;
  const [inputs, outputs] = [
    wires.map(({ from }) => from).filter(({ index }) => index >= 0),
    wires.map(({ to }) => to),
  ];
  checkOneInput(context, inputs);
  const portOf = (bit: Bit) => ({
    text: bit.index < 0 ? 'a constant' : shown(bit),
    offset: bit.at.offset,
    value: bit.index,
  });
  distinctLinks(
    context,
    wires.map(({ from, to }) => ({ from: portOf(from), to: portOf(to) })),
  );

  const numberings = numberingsOf(scope, inputs, outputs, hasIndexedOutputs);
  return numberings.map((numbering) => {
    const [inLeft, inRight] = declared.get(inputs[0]?.name) ?? boundsFor(inputs, numbering);
    const [outLeft, outRight] =
      declared.get(outputs[0].name) ?? boundsFor(outputs, hasIndexedOutputs ? numbering : AS_WRITTEN);
    const [inputCount, outputCount] = [Math.abs(inLeft - inRight) + 1, Math.abs(outLeft - outRight) + 1];
    checkSize(context, outputs[0].at, Math.max(inputCount, outputCount));
    const gather = new Array<number>(outputCount).fill(DONT_CARE);
    for (const { from, to } of wires)
      gather[Math.abs(to.index - outRight)] = from.index < 0 ? from.index : Math.abs(from.index - inRight);
    const facts = {
      ...{ gather, requests: requestsOf(gather), inputs: inputCount },
      origin: Math.min(inLeft, inRight) === 1 ? 1 : 0,
      order: inLeft < inRight ? 'msb' : 'lsb',
      usesOrder:
        numberings.length === 1 && numbering.first === 1 && !scope.slopes.get(inputs[0].name)?.has(1),
    } as const;
    const unset = gather.length > wires.length ? ['An output that nothing drives is don’t-care.'] : [];
    const own = {
      id: description.id + numbering.id,
      label: numberings.length > 1 ? numbering.label : description.label,
    };
    return readingOf({ ...description, ...own, notes: [...unset, ...(description.notes ?? [])] }, facts);
  });
}
