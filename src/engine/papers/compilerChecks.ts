import { sum } from 'd3-array';
import { range } from '../bits/word.ts';
import { compile } from '../compiler/compile.ts';
import { byCross, type Compiled } from '../compiler/methods.ts';
import { byShortestCross } from '../compiler/shortestCross.ts';
import { fewestStages } from '../compiler/stageSearch.ts';
import { allPermutations } from '../permutation/enumerate.ts';
import type { Gather } from '../permutation/permutation.ts';
import { run } from '../programs/run.ts';
import { bitByBit } from './experiments/dai.ts';
import { arithmetic, type Check, figuresOf } from './papers.ts';

const yang = figuresOf('yang-2000');
const dai = figuresOf('dai-2017');

function mean(count: number, method: (gather: Gather) => Compiled): string {
  const lengths = Array.from(allPermutations(count), (gather) => method(gather).lines.length);
  return (sum(lengths) / lengths.length).toFixed(4);
}

function stageCounts(): string {
  const counts = range(6).map(() => 0);
  for (const gather of allPermutations(8)) counts[fewestStages(gather).length]++;
  return counts.join(', ');
}

/** The worst case: each result word takes bits from every input word, and wants them in falling order. */
function maxForWords(words: number): number {
  const gather = range(words).flatMap((result) => range(32).map((bit) => (31 - bit) * words + result));
  return compile(gather, 'bex', { word: 32 }).instructions;
}

export const COMPILER_CHECKS: readonly Check[] = [
  yang.derived(
    'Mean length of the compiled CROSS programs for four and eight subwords, to four places',
    '1.2083, 2.3653',
    () => [4, 8].map((count) => mean(count, byCross)).join(', '),
  ),
  yang.derived('The same for the shortest programs, with stages in any order', '1.1250, 2.0309', () =>
    [4, 8].map((count) => mean(count, byShortestCross)).join(', '),
  ),
  yang.derived(
    'Permutations of eight that need 0 to 5 stages',
    '1, 45, 1011, 11063, 25896, 2304',
    stageCounts,
  ),
  dai.figure(
    'Most instructions for 2, 3, 4 and 8 words of 32 bits, (2k + lg N − 1)·k',
    '16, 30, 48, 160',
    () => [2, 3, 4, 8].map(maxForWords).join(', '),
  ),
  arithmetic(
    dai.figure(
      'Instructions for two words of 32 bits, a bit at a time',
      '256',
      () => run(bitByBit(range(64).reverse(), 32).source, { isa: 'perm' }).instructions,
    ),
  ),
];
