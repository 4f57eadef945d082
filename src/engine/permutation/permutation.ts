import { lg, range } from '../bits/word.ts';
import { BitloomError } from '../errors.ts';
import { MAX_ROUTED_BITS } from '../limits.ts';
import { printed, quoted, withCommas } from '../text/phrases.ts';

/** A permutation lists sources: output bit `i` is input bit `gather[i]`. Bit 0 is the least significant. */
export type Gather = readonly number[];

export function invert(gather: Gather): number[] {
  const inverse = new Array<number>(gather.length);
  gather.forEach((source, output) => {
    inverse[source] = output;
  });
  return inverse;
}

/** The same permutation with positions counted from the other end. */
export function mirror(gather: Gather): number[] {
  return gather.map((source) => gather.length - 1 - source).reverse();
}

export function isSame(first: Gather, second: Gather): boolean {
  return first.length === second.length && first.every((source, output) => source === second[output]);
}

/** The smallest network that holds `count` bits. */
export function paddedWidth(count: number): number {
  return Math.max(2, 2 ** lg(count));
}

/** Grows by adding high bits that stay put, or shrinks by dropping the high inputs. */
export function resize(gather: Gather, count: number): number[] {
  if (count < gather.length) return gather.filter((source) => source < count);
  return range(count).map((output) => gather[output] ?? output);
}

/** A permutation or a mapping of subwords, as that of their bits. */
export function expandSubwords(gather: Gather, subwordBits: number): number[] {
  return gather.flatMap((source) =>
    range(subwordBits).map((bit) => (source < 0 ? source : source * subwordBits + bit)),
  );
}

/** The inverse of `expandSubwords`; undefined if some subword does not move whole. */
export function contractSubwords(gather: Gather, subwordBits: number): number[] | undefined {
  const subwords = range(gather.length / subwordBits).map((index) =>
    Math.floor(gather[index * subwordBits] / subwordBits),
  );
  return isSame(expandSubwords(subwords, subwordBits), gather) ? subwords : undefined;
}

/** The size of the largest subwords that move whole, of which there are at least two. */
export function largestSubword(gather: Gather): number {
  let size = 1;
  while (2 * size < gather.length && gather.length % (2 * size) === 0 && contractSubwords(gather, 2 * size))
    size *= 2;
  return size;
}

/** Checks a caller's array, and returns a copy that is padded to a network's width. */
export function checkedSources(gather: ArrayLike<number>): Int32Array {
  const count = gather?.length;
  if (!Number.isInteger(count) || count < 1 || typeof gather === 'string') {
    throw new BitloomError('The argument gather is a permutation: an array of at least one bit position.');
  }
  if (count > MAX_ROUTED_BITS) {
    const limit = withCommas(MAX_ROUTED_BITS);
    throw new BitloomError(`${withCommas(count)} bits is past the limit of ${limit} routed bits.`);
  }
  const sources = new Int32Array(paddedWidth(count));
  const isTaken = new Uint8Array(count);
  for (let output = 0; output < count; output++) {
    const source = gather[output];
    if (!Number.isInteger(source) || source < 0 || source >= count) {
      const shown = typeof source === 'string' ? quoted(source) : printed(source);
      throw new BitloomError(`Entry ${output} is ${shown}, not a whole number from 0 to ${count - 1}.`);
    }
    if (isTaken[source] === 1) {
      throw new BitloomError(`${source} is repeated, at entries ${sources.indexOf(source)} and ${output}.`);
    }
    isTaken[source] = 1;
    sources[output] = source;
  }
  for (let padding = count; padding < sources.length; padding++) sources[padding] = padding;
  return sources;
}
