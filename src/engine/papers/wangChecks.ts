import { range } from '../bits/word.ts';
import { boothDigit } from '../circuits/booth.ts';
import { build } from '../circuits/builder.ts';
import { evaluate } from '../circuits/simulate.ts';
import { SIGN_CONSTANT } from '../operators/reconfigurable/doubleMultiplier.ts';
import type { Settings } from '../operators/settings.ts';
import { inEachSignMode, percentChange, resultHex, resultsInTime } from './operating.ts';
import { arithmetic, type Check, check, derived, misprinted } from './papers.ts';

const figure = (label: string, printed: string, compute: () => string | number) =>
  check('wang-2023', label, printed, compute);

function recoderTable(): string {
  const circuit = build((c) => c.output('y', boothDigit(c, c.input('group', 3)).signals.toReversed()));
  return range(8)
    .map((group) =>
      evaluate(circuit, { group: BigInt(group) })
        .y.toString(2)
        .padStart(5, '0'),
    )
    .join(' ');
}

const rawWords = (op: string) => inEachSignMode((signs) => resultHex('wang-multiplier', { op, signs }));
const firstCycle = (signs: Settings['signs'], a: number, b: number) =>
  resultsInTime('wang-half-block', { signs, a: `${a} `.repeat(32), b: `${b} `.repeat(32) }).split(', ')[0];
const [PLAIN, ENHANCED] = [
  { area: 18272.1, rate: 800 },
  { area: 20645.2, rate: 769.2 },
];

export const WANG_CHECKS: Check[] = [
  figure(
    'Table 1: NEG, X1, X2P, ZP and ADD for the groups 000 to 111',
    '00110 01010 01000 00100 10101 11001 11011 10110',
    recoderTable,
  ),
  figure('Equation 2: the constant row, in columns 35 to 18', '110101010101010110', () =>
    (SIGN_CONSTANT >> 18n).toString(2),
  ),
  misprinted(
    arithmetic(
      figure('Table 4: percent of time saved by 8 cycles of 1.3 ns against 9 of 1.25', '8.4', () =>
        percentChange(8 * 1.3, 9 * 1.25).slice(1),
      ),
    ),
    '7.6',
    'Nine cycles of 1.25 ns are 11.25, where the table has 11.35.',
  ),
  arithmetic(
    figure(
      'Table 4 in percent: area against two blocks, time against two cycles, and 8 blocks against 9',
      '-43.5, -48, 0.43',
      () =>
        [
          percentChange(ENHANCED.area, 2 * PLAIN.area),
          percentChange(1.3, 2.5, 0),
          percentChange(8 * ENHANCED.area, 9 * PLAIN.area, 2),
        ].join(', '),
    ),
  ),
  derived(
    arithmetic(
      figure('From Table 2, in percent: area and clock', '13.0, -3.85', () =>
        [percentChange(ENHANCED.area, PLAIN.area), percentChange(ENHANCED.rate, PLAIN.rate, 2)].join(', '),
      ),
    ),
  ),
  ...[
    figure('20001 by 3FFFF, as uu, us, su and ss', '80001FFFF, FFFFDFFFF, 80005FFFF, 00001FFFF', () =>
      rawWords('18'),
    ),
    figure(
      '80 × FF beside 7F × C3, with the junk in the guard bit',
      '3FC0260BD, FFC01E1BD, C040260BD, 00401E1BD',
      () => rawWords('8'),
    ),
    figure('8 × F beside 7 × B', '3C000024D, FC00001DD, C4000024D, 0400001DD', () => rawWords('4')),
    figure(
      'One cycle of half a block, on eight of 255 × 255, of −128 × −128 and of −128 × 255',
      '520200, 131072, −261120',
      () =>
        [firstCycle('uu', 255, 255), firstCycle('ss', -128, -128), firstCycle('su', -128, 255)].join(', '),
    ),
  ].map(derived),
];
