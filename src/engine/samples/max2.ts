import { shuffled } from '../bits/rng.ts';
import { range } from '../bits/word.ts';
import { memoryEntry, someBytes } from '../machine/memoryEntry.ts';
import { asPrinted, packed, type Variant, variant } from '../programs/listing.ts';
import { SAD_END, sadStep, TREE_ADD } from '../programs/sad.ts';
import { type Bounds, IDIOMS, type IdiomId, idiomById, idiomVariant } from '../programs/saturation.ts';
import { letteredInputs, MIXES, matrixOf, transposeMatrix } from '../programs/transpose.ts';
import type { Sample } from './sample.ts';

/** The kernels of Lee (1996). */

const HALFWORDS = { isa: 'max2', display: { shownAs: 'signed', lane: 16 } } as const;
const BY_MIXES = { mix: MIXES.max2, elementBits: 16 };
const BOUNDS: Bounds = { other: 0, low: -20000, high: 20000, bits: 8 };

function idiomVariants(id: IdiomId): Variant[] {
  const idiom = idiomById(id);
  if (idiom.uses.includes('other'))
    return [
      variant('Table 3', idiom.lines, {
        Ra: packed(16, 260, 60, 260, 60),
        Rb: packed(16, 60, 260, -60, -260),
      }),
    ];
  const lanes = id === 'abs' ? [5, -5, 0, -32768] : [30000, 200, -100, -30000];
  if (!idiom.printed)
    return [idiomVariant(id === 'clip-chained' ? 'Two clips' : 'Table 3', idiom, lanes, BOUNDS)];
  const printed = idiomVariant('As printed', idiom.printed, lanes, BOUNDS);
  return [
    idiomVariant('Corrected', idiom, lanes, BOUNDS),
    asPrinted(printed, 'Corrected', idiom.printed.why),
  ];
}

function idiomSample(id: IdiomId): Sample {
  const { title, summary, answer } = idiomById(id);
  return { ...HALFWORDS, id: `max2-${id}`, title, summary, answer, variants: () => idiomVariants(id) };
}

function figure5(name: string, isPacked: boolean, { branch = 'addibf', difference = 'Rw' } = {}): Variant {
  const [size, step, prefix] = isPacked ? ['d', 8, 'h'] : ['h', 2, ''];
  const lines = [
    `      ldi ${400 / step - 1},Ri`,
    `loop: ld${size}s,ma ${step}(Raddrx),Rx`,
    `      ld${size}s,ma ${step}(Raddry),Ry`,
    `      ${prefix}add Rx,Ry,Rz`,
    `      ${prefix}sub Rx,Ry,${difference}`,
    `      st${size}s,ma Rz,${step}(Raddrz)`,
    `      st${size}s,ma Rw,${step}(Raddrw)`,
    `      ${branch},< -1,Ri,loop`,
  ];
  const pointers = 'Raddrx = 0x1000\nRaddry = 0x2000\nRaddrz = 0x3000\nRaddrw = 0x4000';
  return variant(name, lines, pointers, someBytes(0x1000, 400, 1), someBytes(0x2000, 400, 2));
}

const TRANSPOSE_ROWS = range(4).map((row) => [`R${row + 1}`]);
export const TRANSPOSE_4 = transposeMatrix(TRANSPOSE_ROWS, TRANSPOSE_ROWS, BY_MIXES);

function transposeThroughMemory(): string[] {
  const stores = range(16).flatMap((cell) => {
    const [row, column] = [cell >> 2, 3 - (cell % 4)];
    const store = `sth R${row + 1},${8 * column + 2 * row}(R0)`;
    return column === 0 ? [store] : [store, `shrpd R0,R${row + 1},16,R${row + 1}`];
  });
  return [...stores, ...range(4).map((row) => `ldd ${8 * row}(R0),R${row + 1}`)];
}

function blockSad(): Variant {
  const block = (address: number, seed: number) =>
    memoryEntry({ address, bytes: Uint8Array.from(shuffled(256, seed).flatMap((pixel) => [0, pixel])) });
  // Each pair of loads is a step ahead of its use, so that it shares a cycle with the step before.
  const loads = (step: number) =>
    step < 64 ? [`ldd ${8 * step}(R0),a${step % 2}`, `ldd ${512 + 8 * step}(R0),b${step % 2}`] : [];
  const steps = range(64).flatMap((step) => [...loads(step + 1), ...sadStep(`a${step % 2}`, `b${step % 2}`)]);
  return variant('Unrolled', [...loads(0), ...steps, ...SAD_END], block(0, 3), block(512, 4));
}

export const MAX2_SAMPLES: Sample[] = [
  {
    ...HALFWORDS,
    id: 'max2-loop',
    title: 'A loop, four lanes at a time',
    summary: 'z = x + y and w = x − y, over 200 halfwords. Four lanes take a quarter of the turns.',
    variants: () => [
      figure5('MAX-2', true),
      figure5('Scalar', false),
      asPrinted(
        figure5('MAX-2, as printed', true, { difference: 'Rz' }),
        'MAX-2',
        'Figure 5b puts the difference in Rz. It belongs in Rw.',
      ),
      asPrinted(
        figure5('Scalar, as printed', false, { branch: 'addibt' }),
        'Scalar',
        'Figure 5a’s addibt leaves the loop after one turn. It must be addibf.',
      ),
    ],
  },
  {
    id: 'max2-transpose-4',
    isa: 'max2',
    title: 'Transpose 4 × 4',
    summary: 'Eight mixes. Without them, the elements are stored one by one and loaded back.',
    variants: () => [
      variant('Mixes', TRANSPOSE_4, ...letteredInputs(TRANSPOSE_ROWS)),
      variant('Through memory', transposeThroughMemory(), ...letteredInputs(TRANSPOSE_ROWS)),
    ],
  },
  {
    id: 'max2-transpose-8',
    isa: 'max2',
    title: 'Transpose 8 × 8',
    summary: 'Four 4 × 4 transposes, from x0…x15 to y0…y15. Each row takes two registers.',
    variants: () => [
      variant(
        'Mixes',
        transposeMatrix(matrixOf('x', 8, 2), matrixOf('y', 8, 2), BY_MIXES),
        ...letteredInputs(matrixOf('x', 8, 2)),
      ),
    ],
  },
  {
    id: 'max2-expand',
    isa: 'max2',
    title: 'Expand and contract',
    summary: 'Mixing with R0 widens halfwords to 32 bits, and one more mix narrows them again.',
    variants: () => [
      variant('Table 3', ['MIXH,L R0,Ra,Rx', 'MIXH,R R0,Ra,Ry', 'MIXH,R Rx,Ry,Rb'], 'Ra = abcd'),
    ],
  },
  {
    ...HALFWORDS,
    id: 'max2-replicate',
    title: 'Replicate a constant',
    summary: 'A pattern may repeat a lane.',
    variants: () => [variant('Table 3', ['LDO 1000(R0),Rm', 'PERMH,3333 Rm,Rm'])],
  },
  ...(Object.keys(IDIOMS) as IdiomId[]).map(idiomSample),
  {
    ...HALFWORDS,
    id: 'max2-sad-step',
    title: 'Absolute differences',
    summary:
      'Rx gathers the distances where a is larger, and Ry those where b is. A tree of adds then sums the lanes into the rightmost.',
    variants: () => [
      variant('Table 3', [...sadStep('Ra', 'Rb'), ...SAD_END], {
        Ra: packed(16, 200, 10, 90, 255),
        Rb: packed(16, 180, 50, 90, 0),
      }),
    ],
  },
  {
    ...HALFWORDS,
    id: 'max2-tree-add',
    title: 'Add the four lanes',
    summary: 'Fold the word in half, twice. The sum ends in the rightmost lane.',
    variants: () => [variant('Table 3', TREE_ADD, { Ra: packed(16, 1, 2, 3, 4) })],
  },
  {
    ...HALFWORDS,
    id: 'max2-sad',
    title: 'Block match, 16 × 16',
    summary:
      'Sixty-four steps of four pixels, then a tree of adds. The sum ends in the rightmost lane of Rt.',
    variants: () => [blockSad()],
  },
];
