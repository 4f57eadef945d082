import { shuffled } from '../bits/rng.ts';
import { range } from '../bits/word.ts';
import { someBytes } from '../machine/memoryEntry.ts';
import { keying } from '../programs/chromaKey.ts';
import { packed, type Variant, variant } from '../programs/listing.ts';
import { letteredInputs, MIXES, matrixOf, transposeMatrix } from '../programs/transpose.ts';
import type { Sample } from './sample.ts';

/** The kernels of Oh, Lee and Park (2001). Their listings were figures, so these are rebuilt from the prose and the counts. */

const BYTES = { isa: 'oh', display: { shownAs: 'unsigned', lane: 8 } } as const;
const HALFWORDS = { isa: 'oh', display: { shownAs: 'signed', lane: 16 } } as const;

function byMixes(name: string, size: number): Variant {
  const [from, to] = ['x', 'y'].map((prefix) => matrixOf(prefix, size, 1));
  return variant(
    name,
    transposeMatrix(from, to, { mix: MIXES.oh, elementBits: 64 / size }),
    ...letteredInputs(from),
  );
}

const BY_MERGES = [
  'mmerge r1,r2,r5',
  'mmerge r3,r4,r6',
  'mmixlh r5,r6,r7',
  'mmixrh r5,r6,r8',
  'mmixlw r7,r8,r9',
  'mmixrw r7,r8,r10',
];

function sadLoop(name: string, body: string[]): Variant {
  const lines = ['mov 8,r5', 'loop:', ...[...body, 'bne loop'].map((line) => `  ${line}`)];
  return variant(name, lines, 'r1 = 0x100', someBytes(0x100, 128, 6));
}

const FACTORS = { r1: packed(16, 1000, -1000, 32767, 300), r2: packed(16, 20000, 123, 32767, -77) };

export const OH_SAMPLES: Sample[] = [
  {
    id: 'oh-chroma',
    isa: 'oh',
    title: 'Chroma key',
    summary:
      'r1 holds the key, r2 the image and r3 the background. A compare makes the stencil, and r8 is the result.',
    variants: () => [
      variant('Eight pixels', ['mcmpeqb r1,r2,r4', ...keying('r4', 'r2', 'r3', ['r5', 'r6', 'r7', 'r8'])], {
        r1: 0x1f1f1f1f1f1f1f1fn,
        r2: 0x1f801f1f20ff001fn,
        r3: 0x0102030405060708n,
      }),
    ],
  },
  {
    ...HALFWORDS,
    id: 'oh-matrix',
    title: 'Vector times matrix',
    summary: 'Six instructions do 16 multiplies and 12 adds. The four sums end as words in r9 and r10.',
    variants() {
      const half = (first: number, target: string) => [
        `mmuladdh r1,r${first},r7`,
        `mmuladdh r2,r${first + 1},r8`,
        `maddw r7,r8,${target}`,
      ];
      const columns = {
        r3: packed(16, 1, 5, 2, 6),
        r4: packed(16, 9, 13, 10, 14),
        r5: packed(16, 3, 7, 4, 8),
        r6: packed(16, 11, 15, 12, 16),
      };
      return [
        variant('4 × 4', [...half(3, 'r9'), ...half(5, 'r10')], {
          r1: packed(16, 1, 2, 1, 2),
          r2: packed(16, 3, 4, 3, 4),
          ...columns,
        }),
      ];
    },
  },
  {
    id: 'oh-transpose',
    isa: 'oh',
    title: 'Transposes',
    summary:
      'Rows of four bytes are merged first, and end in r9 and r10. Larger rows go from the x registers to the y registers.',
    variants: () => [
      variant('4 × 4 bytes', BY_MERGES, {
        r1: 0xa1b1c1d1n,
        r2: 0xa2b2c2d2n,
        r3: 0xa3b3c3d3n,
        r4: 0xa4b4c4d4n,
      }),
      byMixes('4 × 4 halfwords', 4),
      byMixes('8 × 8 bytes', 8),
    ],
  },
  {
    ...BYTES,
    id: 'oh-motion',
    title: 'Block match, 8 × 8',
    summary: 'One mpdist for each row. The distance between the blocks ends in r31.',
    variants() {
      const rows = range(16).map((row) => [
        `r${row + 1}`,
        packed(8, ...shuffled(256, 7).slice(8 * row, 8 * row + 8)),
      ]);
      return [
        variant(
          'In registers',
          range(8).map((row) => `mpdist r${row + 1},r${row + 9},r31`),
          Object.fromEntries(rows),
        ),
      ];
    },
  },
  {
    ...BYTES,
    id: 'oh-pipeline',
    title: 'Hiding a load’s bubble',
    summary:
      'The Cycles view shows mpdist waiting for the load before it. Putting the add between them saves a cycle each turn.',
    variants: () => [
      sadLoop('With a bubble', [
        'ldx [r1],r3',
        'ldx [r1+64],r4',
        'mpdist r3,r4,r6',
        'add r1,8,r1',
        'subcc r5,1,r5',
      ]),
      sadLoop('Reordered', [
        'ldx [r1],r3',
        'ldx [r1+64],r4',
        'add r1,8,r1',
        'mpdist r3,r4,r6',
        'subcc r5,1,r5',
      ]),
    ],
  },
  {
    ...HALFWORDS,
    id: 'oh-multiply',
    title: '16 × 16 from 8 × 16',
    summary:
      'Multiply by the high byte and by the low byte, and add. The 32-bit product is exact; the upper half may be one too small.',
    variants: () => [
      variant('Upper 16 bits', ['mmulbhu r1,r2,r3', 'mmulbhl r1,r2,r4', 'maddh r3,r4,r5'], FACTORS),
      variant('All 32 bits', ['mmuldbhu r1,r2,r3', 'mmuldbhl r1,r2,r4', 'maddw r3,r4,r5'], FACTORS),
    ],
  },
];
