import { MAX_DRAWN_BITS } from '../../engine/limits.ts';
import type { PerformedPermutation } from '../../engine/machine/findPermutation.ts';
import type { Register } from '../../engine/machine/operation.ts';
import { nameOf } from '../../engine/permutation/catalogue.ts';
import { contractSubwords, largestSubword } from '../../engine/permutation/permutation.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { PerformedView } from './types.ts';

const MAX_ENTRIES_NAMED = 16;

function wordsPhrase(registers: Register[]): string {
  const names = registers.map(({ name }) => name);
  return names.length > 3 ? `${names[0]}…${names.at(-1)}` : names.join(':');
}

export function performedView({ from, to, gather }: PerformedPermutation): PerformedView {
  // The largest subwords that move whole say it most briefly.
  const subword = largestSubword(gather);
  const entries = contractSubwords(gather, subword) as number[];
  const name = nameOf(gather) ?? nameOf(entries);
  const listing = entries.length <= MAX_ENTRIES_NAMED ? `the gather ${entries.join(',')}` : 'a permutation';
  const units =
    subword === 1 ? counted(gather.length, 'bit') : `${entries.length} subwords of ${subword} bits`;
  const sentence = `With its other inputs fixed, from ${wordsPhrase(from)} to ${wordsPhrase(to)} it only moves bits: ${name ?? listing}, on ${units}.`;
  if (entries.length > MAX_DRAWN_BITS) return { sentence };
  return {
    sentence,
    link: { perm: entries.join(','), subword: gather.length <= MAX_DRAWN_BITS / 2 ? subword : 1 },
  };
}
