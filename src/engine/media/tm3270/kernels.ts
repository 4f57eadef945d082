import { someBytes } from '../../machine/memoryEntry.ts';
import type { Variant } from '../../programs/listing.ts';
import { halves, LongWords, type Value } from './code.ts';
import { forwardPass } from './dct.ts';
import { coarseMatch, fullMatch, halfPixels } from './matching.ts';
import { butterfly, mix, oddMultiple, scale } from './steps.ts';

/** The paper prints no code, so these sequences are ours. */

export interface Kernel {
  title: string;
  summary: string;
  lane: number;
  memory?: string[];
  /** Returns its results. */
  write: (code: LongWords) => Value[];
  /** Set where the new operations change nothing. */
  isSameWithout?: boolean;
}

export const PIXEL_ROW = [10, 20, 30, 40, 200, 210, 220, 230];
const ROW_IN_MEMORY = '[0x100] = 0A 14 1E 28 C8 D2 DC E6';
const ofBytes = (bytes: number[]) => bytes.reduce((word, byte) => (word << 8) | (byte & 0xff), 0);

function filter(title: string, summary: string, taps: number[], rounding: number): Kernel {
  return {
    title,
    summary,
    lane: 8,
    write(code) {
      const [a, b, c, d] = [0, 4].flatMap((first) =>
        [PIXEL_ROW, taps].map((bytes) => code.given(ofBytes(bytes.slice(first, first + 4)))),
      );
      if (code.isExtended && rounding === 32) return [code.make('SUPER_USCALEFIR8UI', a, b, c, d)];
      const sum = code.isExtended
        ? code.make('SUPER_IFIR8UI', a, b, c, d)
        : code.make('IADD', code.make('IFIR8UI', a, b), code.make('IFIR8UI', c, d));
      return [
        code.make('UCLIPI', code.make('ASRI(6)', code.make(`IADDI(${rounding})`, sum)), code.constant(255)),
      ];
    },
  };
}

const MPEG4_TAPS = [-2, 6, -12, 40, 40, -12, 6, -2];
const [COSINE, SINE] = [Math.cos, Math.sin].map((ratio) => Math.round(16384 * ratio(Math.PI / 8)));

function matching(title: string, summary: string, match: typeof fullMatch): Kernel {
  return {
    title,
    summary,
    lane: 8,
    memory: [someBytes(0x100, 256, 3), someBytes(0x300, 264, 4)],
    write: (code) => [
      match(code, {
        current: code.given(0x100),
        reference: code.given(0x301),
        fraction: code.constant(8),
        pitch: 16,
      }),
    ],
  };
}

/** 2a + b and a − 2b, in both lanes. */
function weighted(code: LongWords, a: Value, b: Value): Value[] {
  if (code.isExtended) {
    const mixed = (aWeight: number, bWeight: number) =>
      code.make(
        'PACK16LSB',
        ...code.makeSeveral(
          2,
          'SUPER_DUALIMIX',
          a,
          code.constant(halves(aWeight)),
          b,
          code.constant(halves(bWeight)),
        ),
      );
    return [mixed(2, 1), mixed(1, -2)];
  }
  const pairs = ['PACK16MSB', 'PACK16LSB'].map((name) => code.make(name, a, b));
  return [halves(2, 1), halves(1, -2)].map((weights) =>
    code.make('PACK16LSB', ...pairs.map((pair) => code.make('IFIR16', pair, code.constant(weights)))),
  );
}

/** `pending` holds, at its left end, the `used` bits of the byte at `pointer`. */
function putBits(code: LongWords, [pointer, pending, used, bits, length]: Value[]): Value[] {
  const filled = code.make('IADD', used, length);
  const word = code.make(
    'BITOR',
    pending,
    code.make('ASL', bits, code.make('ISUB', code.constant(32), filled)),
  );
  code.store(0, pointer, word);
  const bytes = code.make('ASRI(3)', filled);
  const done = code.make('ASL', bytes, code.constant(3));
  return [code.make('IADD', pointer, bytes), code.make('ASL', word, done), code.make('ISUB', filled, done)];
}

export const KERNELS = {
  rotate: {
    title: 'Rotate',
    summary:
      'x cos θ − y sin θ and x sin θ + y cos θ, in two lanes. Each result takes one two-slot operation in place of eleven.',
    lane: 16,
    write(code) {
      const [x, y] = [halves(1000, -300), halves(500, 700)].map((word) => code.given(word));
      return [mix(code, x, COSINE, y, -SINE), mix(code, x, SINE, y, COSINE)];
    },
  },
  fetch: {
    title: 'Fetch half-pixels',
    summary: 'Two loads, a shift and an average, or one load that interpolates.',
    lane: 8,
    memory: [ROW_IN_MEMORY],
    write: (code) => [
      code.isExtended
        ? code.make('LD_FRAC8', code.given(0x100), code.constant(8))
        : halfPixels(code, code.given(0x100), 0),
    ],
  },
  h264: filter(
    'H.264’s six-tap filter',
    'Multiply, add, round, shift and clip are one operation with four sources.',
    [0, 2, -10, 40, 40, -10, 2, 0],
    32,
  ),
  mpeg4: filter('MPEG-4’s eight-tap filter', 'The same operation with other taps.', MPEG4_TAPS, 32),
  rounding: filter(
    'The same, rounding by 31',
    'MPEG-4 sometimes rounds a half down, and then only the sum is one operation.',
    MPEG4_TAPS,
    31,
  ),
  integer: {
    title: 'H.264’s forward transform',
    summary:
      'Two rows of four: three butterflies, and mixes with the weights 1, 2 and −2. Here the new operation saves only two slots.',
    lane: 16,
    write(code) {
      const x = [halves(5, 9), halves(11, 8), halves(8, -4), halves(10, 12)].map((word) => code.given(word));
      const [[s0, d0], [s1, d1]] = [butterfly(code, x[0], x[3]), butterfly(code, x[1], x[2])];
      const [[y0, y2], [y1, y3]] = [butterfly(code, s0, s1), weighted(code, d0, d1)];
      return [y0, y1, y2, y3];
    },
  },
  dct: {
    title: 'Chen’s DCT',
    summary: 'Two rows of eight, a lane each: nine butterflies, six mixes and four scalings.',
    lane: 16,
    write: (code) =>
      forwardPass(
        code,
        PIXEL_ROW.map((pixel, index) => code.given(halves(pixel, 16 * index))),
      ),
  },
  dequantise: {
    title: 'Dequantise',
    summary: '(2q + sign q) × Q / 32, rounded toward zero, for two levels with Q = 40.',
    lane: 16,
    write: (code) => [scale(code, oddMultiple(code, code.given(halves(3, -3))), 512 * 40)],
  },
  full: matching(
    'Match a block',
    'All 256 pixels, against a reference that lies half a pixel to the right.',
    fullMatch,
  ),
  coarse: matching(
    'Match a block coarsely',
    'Every other row, at half the width. The loads do the halving.',
    coarseMatch,
  ),
  bits: {
    title: 'Append bits to a stream',
    summary:
      'A store need not be aligned, so one word appends up to 25 bits with no branch. Here 11 follow 3.',
    lane: 8,
    isSameWithout: true,
    write: (code) =>
      putBits(
        code,
        [0x101, 0b101 << 29, 3, 0b110_0111_0101, 11].map((number) => code.given(number)),
      ),
  },
} satisfies Record<string, Kernel>;

export function kernelVariant(
  { write, memory = [] }: Kernel,
  isExtended: boolean,
): Variant & { results: string[] } {
  const code = new LongWords(isExtended);
  return code.finish(isExtended ? 'TM3270' : 'Older TriMedia', write(code), ...memory);
}
