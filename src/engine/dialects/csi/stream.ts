import { range } from '../../bits/word.ts';
import { BitloomError } from '../../errors.ts';
import { MEMORY_BYTES } from '../../limits.ts';
import { addressName } from '../../machine/memory.ts';
import { withCommas } from '../../text/phrases.ts';

/** Where a stream's elements lie. */

/** The longest stream that may write where it has yet to read, since such a one is taken whole. */
const MAX_AT_ONCE = 4096;

/** The paper's s1, s2, w1 and w2. */
export interface Shape {
  across: number;
  down: number;
  perRow: number;
  rowLength: number;
}

/** Halfwords lie end to end, and bytes follow the shape. */
export type Element = 'bytes' | 'halfwords';

export interface Stream {
  element: Element;
  /** The address of element 0. */
  base: number;
}

export function offsetOf(
  { across, down, perRow, rowLength }: Shape,
  element: Element,
  index: number,
): number {
  if (element === 'halfwords') return 2 * index;
  return (index % perRow) * across + Math.floor(index / perRow) * down * rowLength;
}

/** The address of each byte of some elements. */
export function bytesOf(shape: Shape, { element, base }: Stream, first: number, count: number): number[] {
  return range(count).flatMap((index) => {
    const address = base + offsetOf(shape, element, first + index);
    return element === 'bytes' ? address : [address, address + 1];
  });
}

/** The farthest element is the last one, or the end of the last whole row. */
function endOf(shape: Shape, stream: Stream, length: number): number {
  const candidates = [length - 1, Math.max(0, length - (length % shape.perRow) - 1)];
  return Math.max(...candidates.flatMap((index) => bytesOf(shape, stream, index, 1)));
}

export function checkInMemory(shape: Shape, stream: Stream, length: number): void {
  if (length > MEMORY_BYTES)
    throw new BitloomError(
      `A stream of ${withCommas(length)} elements is past the limit of ${withCommas(MEMORY_BYTES)}.`,
    );
  if (length > 0 && endOf(shape, stream, length) >= MEMORY_BYTES)
    throw new BitloomError(
      `The stream of ${withCommas(length)} elements from ${addressName(stream.base)} leaves the 16 MiB of memory. Shorten it, or lower its strides.`,
    );
}

/** Whether an element is read after an earlier one has been written over it, which would let the section size show. */
export function overwritesItsSource(shape: Shape, target: Stream, source: Stream, length: number): boolean {
  if (target.base > endOf(shape, source, length) || source.base > endOf(shape, target, length)) return false;
  const isWritten = new Uint8Array(endOf(shape, target, length) + 1 - target.base);
  for (let index = 0; index < length; index++) {
    if (bytesOf(shape, source, index, 1).some((address) => isWritten[address - target.base])) {
      if (length <= MAX_AT_ONCE) return true;
      throw new BitloomError(
        `A stream that writes where it has yet to read is limited to ${withCommas(MAX_AT_ONCE)} elements.`,
      );
    }
    for (const address of bytesOf(shape, target, index, 1)) isWritten[address - target.base] = 1;
  }
  return false;
}
