import { range } from '../bits/word.ts';
import {
  benesControls,
  byBfly,
  byCross,
  byGrp,
  byOmflip,
  byPperm,
  byShifts,
  bySwperm,
  byTable,
  type Compiled,
  controlRegisters,
} from '../compiler/methods.ts';
import { memoryEntry } from '../machine/memoryEntry.ts';
import { cipherGather } from '../permutation/catalogue.ts';
import { type Variant, variant } from '../programs/listing.ts';
import { FIRST_PROGRAM } from './first.ts';
import type { Sample } from './sample.ts';

const desInitial = () => cipherGather('des-ip');

/** In r11 to r16, as Shi, Yang and Lee (2004) have them. */
export const desControls = () => controlRegisters(benesControls(desInitial()).flat());

export function dataWords(count: number): string {
  const values = ['0x123456ABCD132536', '0x0123456789ABCDEF', '0xFFFFFFFF00000000', '0x8000000000000001'];
  return range(count)
    .map((index) => `r${index + 1} = ${values[index]}`)
    .join('\n');
}

function methods(): Variant[] {
  const of = (name: string, { lines, constants, memory }: Compiled, issue = 1) =>
    variant(
      name,
      [...(issue > 1 ? [`.issue ${issue}`, ''] : []), ...lines],
      dataWords(1),
      constants,
      ...(memory ?? []).map(memoryEntry),
    );
  const gather = desInitial();
  return [
    of('BFLY and IBFLY', byBfly(gather)),
    of('CROSS', byCross(gather)),
    of('OMFLIP', byOmflip(gather)),
    of('GRP', byGrp(gather)),
    of('SWPERM and SIEVE, four-way', bySwperm(gather), 4),
    of('PPERM, four-way', byPperm(gather), 4),
    of('Table look-up', byTable(gather)),
    of('Shifts and masks', byShifts(gather)),
  ];
}

const PAIRS = (data: string) => [
  'BFLY.ctl R11, R12',
  `BFLY ${data}, ${data}, R13`,
  'IBFLY.ctl R14, R15',
  `IBFLY ${data}, ${data}, R16`,
];
const WITH_STATE = (data: string) => [`BFLY ${data}, ${data}, R13`, `IBFLY ${data}, ${data}, R16`];
const LOADING_STATE = [
  'LdState.bfly R11, R12',
  WITH_STATE('R1')[0],
  'LdState.ibfly R14, R15',
  WITH_STATE('R1')[1],
];

function cores(): Variant[] {
  const controls = desControls();
  const on = (name: string, core: string, lines: string[], constants = controls) =>
    variant(name, [`.core ${core}`, '', ...lines], dataWords(1), constants);
  const [ctl, bfly, inverseCtl, ibfly] = PAIRS('R1');
  const { r11, r12, r13, r14, r15, r16 } = controls;
  return [
    on('LdState', 'ldstate', LOADING_STATE),
    on(
      'Register pair',
      'pair',
      ['BFLY R3, R1, R11  ; with R12 and R2', 'IBFLY R1, R3, R14 ; with R15 and R4'],
      { r2: r13, r4: r16, r11, r12, r14, r15 },
    ),
    on('Long instruction', 'long', byBfly(desInitial()).lines),
    on('Bundle', 'bundle', PAIRS('R1')),
    on('Superscalar', 'superscalar', PAIRS('R1')),
    on('VLIW', 'vliw', [`${ctl} || ${bfly}`, `${inverseCtl} || ${ibfly}`]),
  ];
}

function repeated(): Variant[] {
  const words = ['R1', 'R2', 'R3', 'R4'];
  const of = (name: string, lines: string[]) => variant(name, lines, dataWords(4), desControls());
  return [
    of('Superscalar, four-way', ['.core superscalar', '.issue 4', '', ...words.flatMap(PAIRS)]),
    of('Superscalar, two-way', ['.core superscalar', '', ...words.flatMap(PAIRS)]),
    of('Bundle, two fetched a cycle', ['.core bundle', '.issue 2', '', ...words.flatMap(PAIRS)]),
    of('Bundle', ['.core bundle', '', ...words.flatMap(PAIRS)]),
    of('LdState, loaded once', [
      '.core ldstate',
      '',
      ...LOADING_STATE,
      ...words.slice(1).flatMap(WITH_STATE),
    ]),
  ];
}

const REVERSING_LOOP = [
  '.width 8',
  '',
  '      li   r3, 8',
  'next: dep  r2, r1, 0, 1 ; take the low bit',
  '      shr  r1, r1, 1',
  '      rotl r2, r2, 1',
  '      sub  r3, r3, 1',
  '      bne  r3, 0, next',
  '      rotr r1, r2, 1',
];

export const PERMUTATION_SAMPLES: Sample[] = [
  {
    id: 'cross',
    isa: 'perm',
    title: 'Eight bits through CROSS',
    summary:
      'The example of Yang, Vachharajani and Lee (2000). Two of its six stages are idle, so one instruction can go.',
    variants() {
      const { lines, constants } = byCross([5, 0, 1, 2, 4, 3, 7, 6]);
      const bytes = Object.entries(constants).map(
        ([name, value]) => `${name} = 0b${value.toString(2).padStart(8, '0')}`,
      );
      return [
        { name: 'Six stages', source: FIRST_PROGRAM.source, inputs: FIRST_PROGRAM.inputs },
        variant('Idle stages dropped', ['.width 8', '', ...lines], 'r1 = hgfedcba', ...bytes),
        variant(
          'Shifts and masks',
          ['.width 8', '', ...byShifts([5, 0, 1, 2, 4, 3, 7, 6]).lines],
          'r1 = hgfedcba',
        ),
      ];
    },
  },
  {
    id: 'reverse',
    isa: 'perm',
    title: 'Reverse a byte',
    summary: 'A loop that moves one bit a turn, against one pass through a butterfly with every switch set.',
    variants: () => [
      variant('A loop', REVERSING_LOOP, 'r1 = hgfedcba'),
      variant('BFLY', ['.width 8', '', 'bfly r1, r1, r2, r2'], 'r1 = hgfedcba\nr2 = 0xFF'),
    ],
  },
  {
    id: 'methods',
    isa: 'perm',
    title: 'One permutation, eight ways',
    summary: 'The DES initial permutation, by each instruction that Shi, Yang and Lee (2004) compare.',
    variants: methods,
  },
  {
    id: 'bfly-cores',
    isa: 'perm',
    title: 'Six cores for BFLY',
    summary: 'BFLY needs four operands. Each core of Shi, Yang and Lee (2004) supplies them in its own way.',
    variants: cores,
  },
  {
    id: 'bfly-repeated',
    isa: 'perm',
    title: 'Four words through BFLY',
    summary: 'With four slots, the two networks work at once and a permutation finishes in every cycle.',
    variants: repeated,
  },
];
