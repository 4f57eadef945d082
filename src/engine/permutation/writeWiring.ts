import { isPowerOfTwo, lg, range } from '../bits/word.ts';
import { attempt } from '../errors.ts';
import { MAX_ROUTED_BITS } from '../limits.ts';
import { type Convention, type Direction, FORMAT_1_READING, type Order, rankOf } from './convention.ts';
import { formatLetters, formatList } from './format.ts';
import { DONT_CARE, isPermutation } from './mapping.ts';
import { invert } from './permutation.ts';
import { pickWiring, type WiringReading } from './readWiring.ts';

type Requests = readonly (readonly [from: number, to: number])[];

function formatCycles(gather: number[], { order, origin }: Convention): string {
  const destinations = invert(gather);
  const isWritten = new Uint8Array(gather.length);
  const cycles: string[] = [];
  for (const rank of range(gather.length)) {
    const members: number[] = [];
    for (let at = rankOf(rank, gather.length, order); !isWritten[at]; at = destinations[at]) {
      isWritten[at] = 1;
      members.push(rankOf(at, gather.length, order) + origin);
    }
    if (members.length > 0) cycles.push(`(${members.join(' ')})`);
  }
  return cycles.join('');
}

function inOwnNotation(gather: number[], convention: Convention, like?: WiringReading): string[] {
  if (!like || !isPermutation(gather)) return [];
  const list = formatList(gather, convention);
  if (like.names?.length === gather.length) return [formatLetters(gather, like.names), list];
  if (like.notation === 'cycles') return [formatCycles(gather, convention), list];
  const isList = ['list', 'mapping', 'letters'].includes(like.notation);
  return isList ? [list] : [];
}

/** From the shortest to the most explicit. A line that names the ports settles their base, origin and number. */
function asArrows(
  requests: Requests,
  width: number,
  { order, origin }: Convention,
  isBinary: boolean,
): string[] {
  const decimal = (port: number) => String(rankOf(port, width, order) + origin);
  const binary = (port: number) => port.toString(2).padStart(lg(width), '0');
  const joined = (name: (port: number) => string, joint: string) =>
    requests.map(([from, to]) => name(from) + joint + name(to)).join(', ');
  const ports = `ports ${origin} to ${width - 1 + origin}:`;
  return [
    ...(isBinary && isPowerOfTwo(width) ? [joined(binary, '->')] : []),
    joined(decimal, '->'),
    `${ports} ${joined(decimal, '->')}`.trimEnd(),
    `${ports} ${joined((port) => `port ${decimal(port)}`, ' to ')}`.trimEnd(),
  ];
}

const keyOf = (requests: Requests) => requests.toSorted((one, other) => one[1] - other[1]).join(' ');

/**
 * The text for some requests on `width` ports, in the notation of `like` if that can hold them, and else as arrows.
 * It reads back as these requests alone, whether or not the reader is told the width.
 */
export function writeWiring(
  requests: Requests,
  width: number,
  { direction, order }: { direction: Direction; order: Order },
  like?: WiringReading,
): string {
  const convention = { direction, order, origin: like?.origin ?? 0 };
  const gather = new Array<number>(width).fill(DONT_CARE);
  for (const [from, to] of requests) gather[to] = from;
  const pick = like?.id === FORMAT_1_READING ? FORMAT_1_READING : '';
  const key = keyOf(requests);
  function readsBackOn(text: string, given?: number): WiringReading | undefined {
    const { value } = attempt('text', () =>
      pickWiring(text, { direction, order, width: given, pick, maxBits: MAX_ROUTED_BITS }),
    );
    if (!value || value.others.length > 0 || keyOf(value.requests) !== key) return undefined;
    return !value.isSized || value.gather.length === width ? value : undefined;
  }
  // A text that fixes the size itself gains nothing from being told it.
  function readsBack(text: string): boolean {
    const alone = readsBackOn(text);
    return alone !== undefined && (alone.isSized || readsBackOn(text, width) !== undefined);
  }

  const texts = [
    ...inOwnNotation(gather, convention, like),
    ...asArrows(requests, width, convention, like?.notation === 'binary'),
    // Format 1 reads whole permutations in arrows by the direction switch.
    ...(isPermutation(gather) ? [formatList(gather, convention)] : []),
  ];
  return texts.find(readsBack) ?? texts[texts.length - 1];
}
