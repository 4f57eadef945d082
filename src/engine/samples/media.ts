import { range } from '../bits/word.ts';
import {
  addingPrediction,
  FRAMES,
  frameEntry,
  halfwordsEntry,
  packedSad,
  sadListings,
  subtractingPrediction,
} from '../media/csi/kernels.ts';
import { EXTENSIONS } from '../media/spu/code.ts';
import { DEFAULT_COEFFICIENTS, idctCode, padded } from '../media/spu/idct.ts';
import { PAIRS, pairVariant } from '../media/spu/pairs.ts';
import { KERNELS, type Kernel, kernelVariant } from '../media/tm3270/kernels.ts';
import { columnSum, scalarSum, subwordSum, vectorSum } from '../media/vec2d/kernels.ts';
import { asPrinted, variant } from '../programs/listing.ts';
import type { Sample } from './sample.ts';

const BYTES = { shownAs: 'unsigned', lane: 8 } as const;
const PITCH = 96;

export const VEC2D_SAMPLES: Sample[] = [
  {
    id: 'vec2d-sum',
    isa: 'vec2d',
    title: 'Add two blocks',
    summary: 'A = B + C on 16 × 16 bytes. One load takes two rows, and moves its own base on.',
    display: BYTES,
    variants() {
      const frame = frameEntry(0, PITCH, 16, (x, y) => (x < 64 ? 2 * x + 5 * y : 0));
      return [vectorSum, scalarSum, subwordSum, columnSum]
        .map((listing) => listing(PITCH))
        .map((own) => ({ ...own, inputs: `${own.inputs}\n${frame}` }));
    },
  },
  {
    id: 'vec2d-residual',
    isa: 'vec2d',
    title: 'Add a residual',
    summary:
      'Four rows of four pixels are widened, take 16-bit corrections, and are saturated back to bytes.',
    display: BYTES,
    variants: () => [
      variant(
        '2-D vectors',
        [
          'mov vl, 4',
          'vld v1, 1, 16',
          'vunpack v1, v1',
          'vld v2, 2, 8',
          'vadd.h v1, v2, v3',
          'vpack v3, v3',
          'vst v3, 1, 16',
        ],
        'vb1 = 0x100\nvb2 = 0x140\nvb3 = 0x100',
        frameEntry(0x100, 16, 4, (x, y) => 20 * x + 60 * y),
        halfwordsEntry(
          0x140,
          range(16).map((at) => 12 * at - 60),
        ),
      ),
    ],
  },
];

export const CSI_SAMPLES: Sample[] = [
  {
    id: 'csi-sad',
    isa: 'csi',
    title: 'SAD, three ways',
    summary:
      'The sum of the absolute differences of two blocks of 16 × 16 bytes. It ends in SGR3, in $2 and in $8.',
    display: { shownAs: 'unsigned', lane: 32 },
    answer: '$2',
    variants: () => [
      ...sadListings().map(([listing]) => listing),
      asPrinted(
        { ...packedSad('$2'), name: 'Like VIS, as printed' },
        'Like VIS',
        'Figure 4 keeps the aligned address in $2, on top of the sum.',
      ),
    ],
  },
  {
    id: 'csi-add',
    isa: 'csi',
    title: 'Add a prediction',
    summary: 'Halfwords plus an 8 × 8 block of pixels, saturated to bytes.',
    display: BYTES,
    variants: addingPrediction,
  },
  {
    id: 'csi-subtract',
    isa: 'csi',
    title: 'Subtract a prediction',
    summary: 'The difference of two 8 × 8 blocks, as halfwords.',
    display: BYTES,
    variants: subtractingPrediction,
  },
  {
    id: 'csi-dct',
    isa: 'csi',
    title: 'DCT and back',
    summary: 'Each transform of an 8 × 8 block is one instruction.',
    display: { shownAs: 'signed', lane: 16 },
    variants: () => [
      variant(
        'Streamed',
        [
          ...FRAMES.map((address, index) => `LD SGR${index + 1}, 0x${address.toString(16)}`),
          's-FDCT SGR2, SGR1',
          's-IDCT SGR3, SGR2',
        ],
        halfwordsEntry(
          FRAMES[0],
          range(64).map((at) => 20 * (at % 8) - 9 * (at >> 3)),
        ),
      ),
    ],
  },
];

function idctSample(side: number): Sample {
  const length = side * side;
  return {
    id: `spu-idct${side}`,
    isa: 'spu',
    title: `IDCT ${side} × ${side}`,
    summary:
      'H.264’s inverse transform, added to a grey prediction. The pixels end in the left halves of $2 onward.',
    display: { shownAs: 'signed', lane: 16 },
    variants: () =>
      Object.entries({ Extended: EXTENSIONS, 'Plain SPU': [] }).map(([name, uses]) =>
        idctCode(padded(DEFAULT_COEFFICIENTS, length), new Array(length).fill(128), uses).finish(name),
      ),
  };
}

export const SPU_SAMPLES: Sample[] = [
  ...Object.entries(PAIRS).map(
    ([id, pair]): Sample => ({
      id: `spu-${id}`,
      isa: 'spu',
      title: pair.title,
      summary: pair.summary,
      display: { shownAs: pair.lane === 8 ? 'unsigned' : 'signed', lane: pair.lane },
      variants: () => [true, false].map((isExtended) => pairVariant(pair, isExtended)),
    }),
  ),
  idctSample(8),
  idctSample(4),
];

export const TM3270_SAMPLES = Object.entries<Kernel>(KERNELS).map(
  ([id, kernel]): Sample => ({
    id: `tm3270-${id}`,
    isa: 'tm3270',
    title: kernel.title,
    summary: kernel.summary,
    display: kernel.lane === 8 ? BYTES : { shownAs: 'signed', lane: kernel.lane },
    variants: () =>
      (kernel.isSameWithout ? [true] : [true, false]).map((isExtended) => kernelVariant(kernel, isExtended)),
  }),
);
