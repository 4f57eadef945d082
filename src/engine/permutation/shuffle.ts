import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { range } from '../bits/word.ts';

/** A uniformly random permutation (Fisher and Yates). The same seed always gives the same one. */
export function shuffled(count: number, seed: number): number[] {
  return shuffledBy(mersenne(seed), count);
}

export function shuffledBy(generator: ReturnType<typeof mersenne>, count: number): number[] {
  const gather = range(count);
  for (let last = count - 1; last > 0; last--) {
    const other = uniformInt(generator, 0, last);
    [gather[last], gather[other]] = [gather[other], gather[last]];
  }
  return gather;
}
