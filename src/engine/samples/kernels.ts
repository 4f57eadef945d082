import { formatWord, ones, range, toBits } from '../bits/word.ts';
import { decodeMask } from '../networks/maskDecoder.ts';
import { type Variant, variant } from '../programs/listing.ts';
import { controlWordsOf } from '../semantics/operations.ts';
import type { Sample } from './sample.ts';

/** The kernels of Hilewitz and Lee (2006), each against `extr` with `dep`, and against shifts and masks. */

/** `length` bits go from bit `from` of `source` to bit `to` of the result. */
interface FieldMove {
  source: string;
  from: number;
  to: number;
  length: number;
}

/** Builds `target` from the moves; the first of them goes to bit 0. */
type Mover = (target: string, moves: FieldMove[]) => string[];

const byFields: Mover = (target, moves) =>
  moves.flatMap(({ source, from, to, length }, index) =>
    index === 0
      ? `extr ${target}, ${source}, ${from}, ${length}`
      : [`extr t, ${source}, ${from}, ${length}`, `dep ${target}, t, ${to}, ${length}`],
  );

const byMasks: Mover = (target, moves) =>
  moves.flatMap(({ source, from, to, length }, index) => {
    const moved = index === 0 ? target : 't';
    const shift =
      from === to ? [] : [`${to > from ? 'shl' : 'shr'} ${moved}, ${moved}, ${Math.abs(to - from)}`];
    const mask = formatWord(ones(length) << BigInt(from), 8, 'hex');
    return [
      `and ${moved}, ${source}, ${mask}`,
      ...shift,
      ...(index === 0 ? [] : [`or ${target}, ${target}, t`]),
    ];
  });

/** `count` fields, which lie `steps` bits apart in the source and in the result, from the `starts` on. */
function strided(
  source: string,
  count: number,
  length: number,
  steps: number[],
  starts = [0, 0],
): FieldMove[] {
  return range(count).map((index) => ({
    source,
    length,
    from: starts[0] + steps[0] * index,
    to: starts[1] + steps[1] * index,
  }));
}

/** A mask known at compile time: it is in r20, with its controls already in the application registers. */
function prepared(operation: 'pex' | 'pdep', mask: bigint): Record<string, bigint> {
  const stages = decodeMask(toBits(mask, 64));
  const [prefix, words] =
    operation === 'pex' ? ['ar.ib', controlWordsOf(stages)] : ['ar.b', controlWordsOf(stages.reverse())];
  return { r20: mask, ...Object.fromEntries(words.map((word, index) => [`${prefix}${index + 1}`, word])) };
}

interface Kernel extends Omit<Sample, 'isa' | 'variants'> {
  operation: 'pex' | 'pdep';
  inputs: string;
  fast: string[];
  constants: () => Record<string, bigint>;
  baseline: (move: Mover) => string[];
}

function sampleOf({ operation, inputs, fast, constants, baseline, ...heading }: Kernel): Sample {
  const variants = (): Variant[] => [
    variant(operation, fast, inputs, constants()),
    variant('extr and dep', baseline(byFields), inputs),
    variant('Shifts and masks', baseline(byMasks), inputs),
  ];
  return { ...heading, isa: 'perm', variants };
}

const LOW_BITS = 0x0101010101010101n;
const LOW_SIX = 0x3f3f3f3f3f3f3f3fn;
const SPACES = 0x2020202020202020n;
const PICTURE = [0x3c, 0x42, 0xa5, 0x81, 0xa5, 0x99, 0x42, 0x3c];
const asBytes = (row: number) =>
  `0x${Array.from(row.toString(2).padStart(8, '0'), (pixel) => `0${pixel}`).join('')}`;
const sixesToBytes = strided('r1', 8, 6, [6, 8]);

function hidingLoop(spread: string[]): string[] {
  return [
    'next: ld.2 r1, 0x100(r5*2) ; 16 message bits',
    ...[
      ...spread,
      'ld r3, 0x120(r5*8) ; four samples',
      'and r3, r3, 0xFFF0FFF0FFF0FFF0',
      'or r3, r3, r2',
      'st r3, 0x120(r5*8)',
      'add r5, r5, 1',
      'bne r5, 4, next',
    ].map((line) => `      ${line}`),
  ];
}

const KERNELS: Kernel[] = [
  {
    id: 'compare-mask',
    title: 'Compress a compare mask',
    summary: 'A parallel compare fills each byte with ones or zeros. One pex keeps a bit of each.',
    operation: 'pex',
    inputs: 'r1 = 0xFF00FFFF0000FF00',
    fast: ['pex r2, r1, r20'],
    constants: () => prepared('pex', LOW_BITS),
    baseline: (move) => move('r2', strided('r1', 8, 1, [8, 1])),
  },
  {
    id: 'bwpack',
    title: 'Pack a binary image',
    summary: 'bwpack: 64 pixels of a byte each, in r1 to r8, become 64 bits in r10.',
    operation: 'pex',
    inputs: PICTURE.map((row, index) => `r${index + 1} = ${asBytes(row)}`).join('\n'),
    fast: range(8).flatMap((row) =>
      row === 0 ? 'pex r10, r1, r20' : [`pex t, r${row + 1}, r20`, `dep r10, t, ${8 * row}, 8`],
    ),
    constants: () => prepared('pex', LOW_BITS),
    baseline: (move) =>
      move(
        'r10',
        range(8).flatMap((row) => strided(`r${row + 1}`, 8, 1, [8, 1], [0, 8 * row])),
      ),
  },
  {
    id: 'bwunpack',
    title: 'Unpack a binary image',
    summary: 'bwunpack: the 64 bits of r10 become a byte each, in r1 to r8.',
    operation: 'pdep',
    inputs: 'r10 = 0x3C4299A581A5423C',
    fast: range(8).flatMap((row) =>
      row === 0 ? 'pdep r1, r10, r20' : [`extr t, r10, ${8 * row}, 8`, `pdep r${row + 1}, t, r20`],
    ),
    constants: () => prepared('pdep', LOW_BITS),
    baseline: (move) =>
      range(8).flatMap((row) => move(`r${row + 1}`, strided('r10', 8, 1, [1, 8], [8 * row, 0]))),
  },
  {
    id: 'steganography',
    title: 'Hide a message in sound',
    summary:
      'Four message bits replace the low bits of each 16-bit sample. The mask is decoded once, before the loop.',
    operation: 'pdep',
    inputs: `[0x100] = 62 69 74 6C 6F 6F 6D 21\n[0x120] = ${range(32)
      .map((index) => ((index * 37 + 90) % 256).toString(16))
      .join(' ')}`,
    fast: ['      setb r20', ...hidingLoop(['pdep r2, r1, r20'])],
    constants: () => ({ r20: 0x000f000f000f000fn }),
    baseline: (move) => hidingLoop(move('r2', strided('r1', 4, 4, [4, 16]))),
  },
  {
    id: 'uuencode',
    title: 'Uuencode',
    summary: 'The six bytes of “bitmap” become eight characters: spread 6 bits to a byte, then add 32.',
    operation: 'pdep',
    inputs: 'r1 = 0x6269746D6170',
    fast: ['pdep r2, r1, r20', 'padd.1 r2, r2, r21'],
    constants: () => ({ ...prepared('pdep', LOW_SIX), r21: SPACES }),
    baseline: (move) => [...move('r2', sixesToBytes), 'add r2, r2, 0x2020202020202020'],
  },
  {
    id: 'uudecode',
    title: 'Uudecode',
    summary:
      'Eight characters become the six bytes of “bitmap”: take 32 from each, then pack 6 bits of each.',
    operation: 'pex',
    inputs: 'r1 = 0x384645543B362550',
    fast: ['psub.1 r1, r1, r21', 'pex r2, r1, r20'],
    constants: () => ({ ...prepared('pex', LOW_SIX), r21: SPACES }),
    baseline: (move) => ['sub r1, r1, 0x2020202020202020', ...move('r2', strided('r1', 8, 6, [8, 6]))],
  },
  {
    id: 'blastx',
    title: 'Spread codons for BLASTX',
    summary:
      'Each base takes 2 bits. Every three make a codon, which needs a byte of its own to index a table.',
    operation: 'pdep',
    inputs: 'r1 = 0x3A7D1C94E2F0',
    fast: ['pdep r2, r1, r20'],
    constants: () => prepared('pdep', LOW_SIX),
    baseline: (move) => move('r2', sixesToBytes),
  },
];

export const KERNEL_SAMPLES: Sample[] = KERNELS.map(sampleOf);
