import { range } from '../bits/word.ts';
import { type Variant, variant } from '../programs/listing.ts';
import { dataWords, desControls } from './permutations.ts';
import type { Sample } from './sample.ts';

/** The groups of Lee, Yang and Shi (2004). */

const chain = (word: string) => range(6).map((link) => `PERM ${word},r${11 + link},${word}`);
const groups = (word: string) =>
  [11, 14].flatMap((first) => [
    `PERM,gs ${word},r${first},${word}`,
    `PERM,gc r${first + 1},r${first + 2},${word}`,
  ]);

function permutations(count: number, issue: number): Variant[] {
  const words = range(count).map((index) => `r${index + 1}`);
  const on = (name: string, core: string, lines: (word: string) => string[]) =>
    variant(
      name,
      [`.core ${core}`, `.issue ${issue}`, '', ...words.flatMap(lines)],
      dataWords(count),
      desControls(),
    );
  return [
    on('Method 1', 'method1', chain),
    on('Method 2', 'method2', groups),
    on('No groups', 'plain', chain),
  ];
}

const FACTORS =
  'r1 = 0xFEDCBA9876543210\nr2 = 0xF0E1D2C3B4A59687\nr3 = 0xC001D00DDEADBEEF\nr4 = 0x8BADF00DFEEDFACE';
const HEADING = '; r8:r7:r6:r5 = r2:r1 x r4:r3';

/** Four partial products, added with their carries. */
function schoolbook(start: string, next: string): string[] {
  const product = (a: string, b: string, low: string, high: string) => [
    `MUL,L${start} ${a},${b},${low}`,
    `MUL,H${next} ${a},${b},${high}`,
  ];
  const addInto = (sum: string, part: string, carriesInto: string) => [
    `add ${sum},${part},${sum}`,
    `sltu ${sum},${part},carry`,
    `add ${carriesInto},carry,${carriesInto}`,
  ];
  return [
    ...product('r1', 'r3', 'r5', 'r6'),
    ...product('r1', 'r4', 'lo1', 'hi1'),
    ...product('r2', 'r3', 'lo2', 'hi2'),
    ...product('r2', 'r4', 'r7', 'r8'),
    '; A high half always has room for a carry',
    ...addInto('r6', 'lo1', 'hi1'),
    ...addInto('r6', 'lo2', 'hi2'),
    ...addInto('r7', 'hi1', 'r8'),
    ...addInto('r7', 'hi2', 'r8'),
  ];
}

const wide = (third: string) => [
  'MUL,L,gs r1,r3,r5',
  'MUL,L,gc r2,r4,r6',
  `MUL,H,${third} r1,r3,r7`,
  'MUL,H,gc r2,r4,r8',
];
const PIXELS = 'r1 = 0x10F0208033CC7F01\nr2 = 0x20E0108044BB8000';

export const MULTIWORD_SAMPLES: Sample[] = [
  {
    id: 'momr-permutation',
    isa: 'momr',
    title: 'A permutation in two cycles',
    summary:
      'Six dependent PERMs become two groups, each of which feeds a whole butterfly through a two-way core’s buses.',
    variants: () => permutations(1, 2),
  },
  {
    id: 'momr-four-way',
    isa: 'momr',
    title: 'A permutation every cycle',
    summary: 'A four-way core keeps both networks busy.',
    variants: () => permutations(4, 4),
  },
  {
    id: 'multiply-128',
    isa: 'momr',
    title: 'A 128-bit multiply',
    summary: 'Four grouped instructions on a wide multiplier, against eight multiplies and their additions.',
    variants: () => [
      variant('(4,2) multiplier', [HEADING, '', ...wide('gs')], FACTORS),
      variant('(4,4) multiplier, four-way', [HEADING, '.issue 4', '', ...wide('gc')], FACTORS),
      variant('(2,2) multiplier', [HEADING, '', ...schoolbook(',gs', ',gc')], FACTORS),
      variant('No groups', [HEADING, '.core plain', '', ...schoolbook('', '')], FACTORS),
    ],
  },
  {
    id: 'min-max',
    isa: 'momr',
    title: 'Minimum and maximum at once',
    summary: 'One comparison gives both results, so a group needs one unit where a plain core uses two.',
    variants: () => [
      variant('Method 1', ['.core method1', '', 'PMIN r1,r2,r3', 'PMAX r1,r2,r4'], PIXELS),
      variant('Method 2', ['PMIN,gs r1,r2,r3', 'PMAX,gc r1,r2,r4'], PIXELS),
      variant(
        'No groups, one-way',
        ['.core plain', '.issue 1', '', 'PMIN r1,r2,r3', 'PMAX r1,r2,r4'],
        PIXELS,
      ),
    ],
  },
];
