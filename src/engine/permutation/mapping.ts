import { BitloomError } from '../errors.ts';
import { MAX_COMPILED_BITS } from '../limits.ts';
import { printed, quoted, withCommas } from '../text/phrases.ts';

/** Like a gather array, but a source may repeat or be left out, and an entry may be one of these. */
export type Mapping = readonly number[];
export const ZERO = -1;
export const DONT_CARE = -2;

/** Checks a caller's array. `null` is another way to write a don't-care bit. */
export function checkedMapping(given: ArrayLike<number | null>): number[] {
  const count = given?.length;
  if (!Number.isInteger(count) || count < 1 || typeof given === 'string') {
    throw new BitloomError('The argument gather is a mapping: an array of at least one bit position.');
  }
  if (count > MAX_COMPILED_BITS)
    throw new BitloomError(
      `${withCommas(count)} bits is past the limit of ${MAX_COMPILED_BITS} compiled bits.`,
    );
  return Array.from(given, (entry, output) => {
    const source = entry === null ? DONT_CARE : entry;
    if (Number.isInteger(source) && source >= DONT_CARE && source < MAX_COMPILED_BITS) return source;
    throw new BitloomError(
      `Entry ${output} is ${typeof source === 'string' ? quoted(source) : printed(source)} in gather. A source runs from 0 to ${MAX_COMPILED_BITS - 1}, with −1 for a zero and −2 for don’t-care.`,
    );
  });
}

export function inputWidthOf(mapping: Mapping): number {
  return Math.max(0, ...mapping) + 1;
}

export function widthOf(mapping: Mapping): number {
  return Math.max(mapping.length, inputWidthOf(mapping));
}

export function isPermutation(mapping: Mapping): boolean {
  return new Set(mapping.filter((source) => source >= 0 && source < mapping.length)).size === mapping.length;
}
