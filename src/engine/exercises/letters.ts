import { letterName, spell } from '../permutation/format.ts';
/** A word, given as the input that each bit takes, or −1 for a zero. */
export function letters(sources: readonly number[]): string {
  return spell(sources.map(letterOf));
}

export const letterOf = (source: number) => (source < 0 ? '0' : letterName(source));
