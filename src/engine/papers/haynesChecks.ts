import { sum } from 'd3-array';
import { hexDigits, range } from '../bits/word.ts';
import { type Builder, build } from '../circuits/builder.ts';
import { LOW } from '../circuits/circuit.ts';
import { criticalPath } from '../circuits/measure.ts';
import { blocksUnder, fabricProducts, parseAreas } from '../operators/reconfigurable/areas.ts';
import { boothArray, moduleNetwork, treeBlocks } from '../operators/reconfigurable/expandable.ts';
import { reducedMatrix } from '../operators/reconfigurable/expandableUnits.ts';
import { CONFIGURATION } from '../operators/reconfigurable/flexible.ts';
import { boothTerms, type Factors, recoded, wholeOf } from '../operators/reconfigurable/matrices.ts';
import { inColumns, PartialProducts } from '../operators/reconfigurable/partialProducts.ts';
import { limitsBelow, STRATEGIES, type Strategy } from '../operators/reconfigurable/reductions.ts';
import { arrayMultiplier } from '../operators/reconfigurable/schemes.ts';
import { factorPorts } from '../operators/reconfigurable/signed.ts';
import { inEachSignMode, resultHex, resultsInTime, running } from './operating.ts';
import { arithmetic, type Check, check, derived, differing, fitted, noted } from './papers.ts';

const flexible = (label: string, printed: string, compute: () => string | number) =>
  check('haynes-fab-1998', label, printed, compute);
const expandable = (label: string, printed: string, compute: () => string | number) =>
  check('haynes-expandable-1998', label, printed, compute);

const bitsUnder = (words: string) =>
  blocksUnder(parseAreas(words))
    .flatMap(({ area, bits }) => (area ? CONFIGURATION.map((name) => Number(bits[name])).join('') : []))
    .join(' ');

function fabricHex(words: string): string {
  const [{ area, actual }] = fabricProducts(running('haynes-fabric', { words }));
  const bits = 4 * (area.across + area.down);
  return hexDigits(BigInt.asUintN(bits, actual), bits);
}

/** Of the 256 pairs of 4 bits, those that the cells get wrong with these corrections. Only a is signed in equation 15. */
function failures(isBothSigned: boolean, correction: (a: number, b: number) => number): number {
  const signed = (word: number) => (word ^ 8) - 8;
  return range(256).filter((pair) => {
    const [a, b] = [pair >> 4, pair & 15];
    const cells = range(16).map((cell) => {
      const [i, j] = [cell >> 2, cell & 3];
      const [x, y] = [(a >> i) & 1, (b >> j) & 1];
      const [isSignOfA, isSignOfB] = [Number(i === 3), Number(isBothSigned && j === 3)];
      return (isSignOfA && isSignOfB ? x | y : (x ^ isSignOfB) & (y ^ isSignOfA)) << (i + j);
    });
    const exact = signed(a) * (isBothSigned ? signed(b) : b);
    return (sum(cells) + correction(a >> 3, b >> 3) - exact) % 256 !== 0;
  }).length;
}

const FLEXIBLE: Check[] = [
  derived(
    flexible('Figure 4: the configuration of an unsigned 8 × 8', '000101 001001 000110 001010', () =>
      bitsUnder('0,0 2x2 uu 0 0'),
    ),
  ),
  derived(
    flexible('Figure 5: a signed 8 × 12', '000101 101001 000111 101011 010110 111010', () =>
      bitsUnder('0,0 2x3 ss 0 0'),
    ),
  ),
  noted(
    derived(
      arithmetic(
        flexible(
          'Equation 10, corrected: the 4 × 4 products that it gets right',
          '256',
          () => 256 - failures(true, (a, b) => 8 * a + 8 * b + 128 * (a | b)),
        ),
      ),
    ),
    'The equation has a misprint. It lacks the sign of a in column n − 1, and its last term should be three times 2^(m+n−2) times the OR of the signs.',
  ),
  noted(
    derived(
      arithmetic(
        flexible(
          'Equation 15, corrected: the same, with only a signed',
          '256',
          () => 256 - failures(false, (a) => (128 + 8) * a),
        ),
      ),
    ),
    'The equation has a misprint. Its last term should add the sign of a in columns n − 1 and m + n − 1.',
  ),
  differing(
    flexible('Table II: gate delays of flexible blocks at 8, 16, 32 and 64 bits', '34, 66, 130, 258', () =>
      [8, 16, 32, 64].map((bits) => criticalPath(arrayMultiplier('flexible', bits)).length).join(', '),
    ),
    '33, 65, 129, 257',
    'Ours is the longest path in a netlist of the blocks. It grows at the same rate, and is one gate shorter. The paper does not list the gates on its path.',
  ),
  ...[
    arithmetic(
      flexible('Percent more gates than a module has', '3.1', () => (100 * (166 / 161 - 1)).toFixed(1)),
    ),
    arithmetic(
      flexible(
        'Table V without its rounding: the area of two FPGAs’ multipliers, against blocks',
        '34.6, 33.0',
        () => [13700 * 0.41, 4700 * 1.14].map((area) => (area / (2600 / 16)).toFixed(1)).join(', '),
      ),
    ),
    flexible('B × D in one block, as uu, us, su and ss', '8F, DF, BF, 0F', () =>
      inEachSignMode((signs) => fabricHex(`3,3 1x1 ${signs} 0xB 0xD`)),
    ),
    flexible('B5 × D3 in four', '952F, E02F, C22F, 0D2F', () =>
      inEachSignMode((signs) => fabricHex(`1,1 2x2 ${signs} 0xB5 0xD3`)),
    ),
    flexible('80 × 800 and 9C × 7FF, signed', '40000, CE064', () =>
      ['0x80 0x800', '0x9C 0x7FF'].map((pair) => fabricHex(`0,0 2x3 ss ${pair}`)).join(', '),
    ),
    flexible('Accumulating 100 × −3, −128 × −128 and 7 × 9', '−300, 16084, 16147', () =>
      resultsInTime('haynes-mac', {}),
    ),
    flexible('The taps 3, −2, 5 on the samples 1, 2, −3, 4, 0, 0', '3, 4, −8, 28, −23, 20', () =>
      resultsInTime('haynes-filter', {}),
    ),
  ].map(derived),
];

/** Builds a square multiplier only to count its parts. */
function counting<Count>(
  bits: number,
  count: (partials: PartialProducts, factors: Factors, c: Builder) => Count,
): Count {
  const counts: Count[] = [];
  build((c) => counts.push(count(new PartialProducts(c, 2 * bits), factorPorts(c, bits), c)));
  return counts[0];
}

function reductionCounts(bits: number, strategy: Strategy): string {
  return counting(bits, (partials, factors) => {
    const left = reducedMatrix(partials, { ...factors, sa: LOW, sb: LOW }, strategy);
    const { stages, full, half } = partials.counts();
    return [
      stages,
      full,
      half,
      inColumns(left, partials.width).filter(({ length }) => length === 2).length,
    ].join('/');
  });
}

function boothShape(bits: number): string {
  return counting(bits, (_, factors, c) => {
    const booth = recoded(c, factors);
    const rows = new Set(
      boothTerms(c, factors, booth, wholeOf(factors))
        .filter(({ net }) => net > 1)
        .map(({ row }) => row),
    );
    return `${rows.size} of ${booth.multiplicand.length}`;
  });
}

const byStrategy = (bits: number) =>
  (Object.keys(STRATEGIES) as Strategy[]).map((strategy) => reductionCounts(bits, strategy)).join(', ');

const EXPANDABLE: Check[] = [
  expandable('Table 1: Booth rows and their bits, at 8 and 16 bits', '5 of 10, 9 of 18', () =>
    [8, 16].map(boothShape).join(', '),
  ),
  expandable('Table 3: the most rows that 1 to 9 stages can reduce', '3, 4, 6, 9, 13, 19, 28, 42, 63', () =>
    limitsBelow(64).slice(1).join(', '),
  ),
  expandable('Table 4: the stages in a tree block, Baugh-Wooley and Booth', '5, 4', () =>
    [false, true]
      .map((isBooth) => counting(16, (partials, factors) => treeBlocks(partials, factors, isBooth).deepest))
      .join(', '),
  ),
  fitted(
    expandable('Percent of stages that those save against arrays of 10 and 7 rows', '37.5, 20', () =>
      [10, 7]
        .map((rows) => Number((100 * (1 - limitsBelow(rows).length / (rows - 2))).toFixed(1)))
        .join(', '),
    ),
    'The 10 and 7 rows are taken from the same table.',
  ),
  expandable('Table 5: the cells in a Booth array block', '48', () =>
    counting(8, (partials, factors) => boothArray(partials, factors, []).cells),
  ),
  expandable('The longest chain of modules, at 16 and 32 bits', '3, 7', () =>
    [16, 32]
      .map((bits) => counting(bits, (partials, factors) => moduleNetwork(partials, factors).depth))
      .join(', '),
  ),
  ...[
    expandable('The cells in use in four Booth blocks, of their 192', '160', () =>
      counting(16, (partials, factors) => boothArray(partials, factors, []).cells),
    ),
    expandable('Percent of adders that a Booth array block saves against the quoted tree’s 57', '15.8', () =>
      (100 * (1 - counting(8, (partials, factors) => boothArray(partials, factors, []).cells) / 57)).toFixed(
        1,
      ),
    ),
    expandable(
      'Stages, full adders, half adders and columns left at 8 bits: linear, Wallace, Dadda, Reduced Area',
      '6/41/7/8, 4/38/15/10, 4/35/7/14, 4/39/7/10',
      () => byStrategy(8),
    ),
    expandable('The same at 16 bits', '14/209/15/16, 6/200/53/24, 6/195/15/30, 6/201/15/24', () =>
      byStrategy(16),
    ),
    expandable('B5C3 × D36A, as uu, us, su and ss', '961AFBBE, E057FBBE, C2B0FBBE, 0CEDFBBE', () =>
      inEachSignMode((signs) => resultHex('haynes-booth-array', { signs })),
    ),
    expandable('Signed, with 12345678 added', '1F225236', () => resultHex('haynes-booth-mac', {})),
  ].map(derived),
];

export const HAYNES_CHECKS: Check[] = [...FLEXIBLE, ...EXPANDABLE];
