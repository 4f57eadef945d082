import { sum } from 'd3-array';
import { parseMask } from '../bits/literal.ts';
import { binaryDigits, range, toBits } from '../bits/word.ts';
import { isBusy } from '../compiler/stageSearch.ts';
import { costOf } from '../networks/cost.ts';
import { decodeMask, lrotc, prefixCounts } from '../networks/maskDecoder.ts';
import type { NetworkId } from '../networks/networks.ts';
import { route } from '../networks/route.ts';
import { passStages, type Stage } from '../networks/stage.ts';
import { buildTopology } from '../networks/topologies/build.ts';
import { allPermutations } from '../permutation/enumerate.ts';
import { letterName, spell } from '../permutation/format.ts';
import { parsePermutation } from '../permutation/parse.ts';
import { expandSubwords } from '../permutation/permutation.ts';
import { type Check, figuresOf } from './papers.ts';

const yang = figuresOf('yang-2000');
const dai = figuresOf('dai-2017');
const hilewitz = figuresOf('hilewitz-2006');

const FIGURE_1 = 'hgfedcba -> ghdecbaf';
const FIGURE_3 = 'dcba -> adbc';

function stagesFor(text: string, subwordBits = 1): Stage[] {
  return route(expandSubwords(parsePermutation(text).gather, subwordBits)).stages;
}

function controlWords(stages: Stage[]): string {
  return stages.map((stage) => binaryDigits(stage.swaps)).join(' ');
}

function figure1After(stageCount: number): string {
  return spell(passStages(stagesFor(FIGURE_1).slice(0, stageCount), range(8).map(letterName)));
}

/** A `cross` instruction holds two stages, and idle stages need none. */
function crossCount(stages: Stage[]): number {
  return Math.ceil(stages.filter(isBusy).length / 2);
}

function meanCrossCount(subwords: number): string {
  const counts = Array.from(allPermutations(subwords), (gather) => crossCount(route(gather).stages));
  return (sum(counts) / counts.length).toFixed(2);
}

const costAt64 = (network: NetworkId) => costOf(buildTopology({ network, width: 64 }));

function countPassed(network: NetworkId): string {
  return String([...allPermutations(8)].filter((gather) => route(gather, network).routable).length);
}

function byteMask(digits: string): Uint8Array {
  return toBits(parseMask(digits, 8), 8);
}

export const NETWORK_CHECKS: readonly Check[] = [
  yang.figure('Controls of the first two stages for hgfedcba → ghdecbaf', '1010 1000', () =>
    controlWords(stagesFor(FIGURE_1).slice(0, 2)),
  ),
  yang.derived('Controls of its other four stages', '0000 1011 0000 0100', () =>
    controlWords(stagesFor(FIGURE_1).slice(2)),
  ),
  yang.figure('The word after its first stage', 'dgbehcfa', () => figure1After(1)),
  yang.figure('The word after its second stage', 'bgdehcfa', () => figure1After(2)),
  yang.figure(
    'Its cross instructions, with and without the idle stages',
    '3, 2',
    () => `${stagesFor(FIGURE_1).length / 2}, ${crossCount(stagesFor(FIGURE_1))}`,
  ),
  yang.figure('The two middle stages for dcba → adbc on 2-bit subwords', '0000 0000', () =>
    controlWords(stagesFor(FIGURE_3, 2).slice(2, 4)),
  ),
  yang.figure('Mean cross instructions for four subwords', '1.21', () => meanCrossCount(4)),
  yang.figure('Mean cross instructions for eight subwords', '2.37', () => meanCrossCount(8)),
  yang.derived('Permutations of 8 that a Beneš network passes', '40320', () => countPassed('benes')),
  yang.derived(
    'Permutations of 8 that a butterfly passes, and that an omega network passes',
    '4096, 4096',
    () => `${countPassed('butterfly')}, ${countPassed('omega')}`,
  ),
  yang.derived('Stages at 64 bits: Beneš, and its textbook form', '12, 11', () =>
    [costAt64('benes').depth, costAt64('benes-merged').depth].join(', '),
  ),
  yang.derived(
    'Switches of Waksman’s form at 64 bits, n·lg n − n + 1',
    '321',
    () => costAt64('waksman').switches,
  ),
  hilewitz.derived(
    'Controls for mask 10101101 at distances 1, 2 and 4, with 1 for a swap',
    '1010 1110 1000',
    () => controlWords(decodeMask(byteMask('10101101'))),
  ),
  dai.figure('Ones in the lowest five and three bits of mask 10010101', '3, 2', () =>
    [4, 2].map((position) => prefixCounts(byteMask('10010101'))[position]).join(', '),
  ),
  dai.derived('LROTC of four ones, over one period', '1111 1110 1100 1000 0000 0001 0011 0111 1111', () =>
    range(9)
      .map((turns) => binaryDigits(lrotc(4, turns)))
      .join(' '),
  ),
  dai.derived('Controls for mask 10010101 at distances 1, 2 and 4', '0010 0110 1100', () =>
    controlWords(decodeMask(byteMask('10010101'))),
  ),
];
