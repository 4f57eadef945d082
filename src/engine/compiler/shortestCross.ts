import { range } from '../bits/word.ts';
import { contractSubwords, type Gather, largestSubword } from '../permutation/permutation.ts';
import { type Compiled, crossOf } from './methods.ts';
import { benesVariants, exchange, fewestStages, lowsOf, MAX_EXACT, minStages } from './stageSearch.ts';

/** `minimal` is set only where that is proved, and says among what. */
export function byShortestCross(gather: Gather): Compiled & { minimal?: string } {
  const subword = largestSubword(gather);
  const subwords = contractSubwords(gather, subword) as number[];
  const isExact = subwords.length <= MAX_EXACT;
  // Whole subwords are tried first, as a much smaller search; few enough bits are always searched exactly.
  const [items, size] = gather.length <= MAX_EXACT ? [gather, 1] : [subwords, subword];
  const min = Math.ceil(minStages(gather) / 2);

  let best = isExact ? fewestStages(items) : undefined;
  for (const stages of isExact ? [] : benesVariants(items)) {
    if (!best || stages.length < best.length) best = stages;
    if (Math.ceil(best.length / 2) === min) break;
  }
  const onBits = (best ?? []).map((stage) =>
    exchange(
      stage.distance * size,
      gather.length,
      lowsOf(stage).flatMap((low) => range(size).map((bit) => low * size + bit)),
    ),
  );
  const compiled = crossOf(onBits);
  if (compiled.lines.length === min || (isExact && size === 1)) return { ...compiled, minimal: 'minimal' };
  return { ...compiled, minimal: isExact ? `minimal on whole ${size}-bit subwords` : undefined };
}
