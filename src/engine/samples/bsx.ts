import { Rng } from '../bits/rng.ts';
import { range } from '../bits/word.ts';
import { memoryEntry } from '../machine/memoryEntry.ts';
import { asPrinted, type Variant, variant } from '../programs/listing.ts';
import type { Sample } from './sample.ts';

/** Programs that do real work on narrow values, and the listings of Li (2006). */

const listing = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim());
const seeded = (address: number, length: number) => {
  const rng = new Rng(length);
  return memoryEntry({ address, bytes: Uint8Array.from(range(length), () => rng.between(0, 255)) });
};

/** Each step is a tenth larger than the last, as in IMA ADPCM. */
function stepTable(): string {
  const steps = Uint16Array.from(range(89), (index) => Math.min(32767, Math.round(7 * 1.1 ** index)));
  return memoryEntry({
    address: 0x2000,
    bytes: Uint8Array.from([...steps].flatMap((step) => [step & 0xff, step >> 8])),
  });
}

export const ADPCM: Variant = variant(
  'Decoder',
  listing(`
    ; Decodes a 4-bit code from each byte into a 16-bit sample
    next: ldrb code, [input], #1
    ldrh step, [steps, index, lsl #1]
    and size, code, #7
    add diff, size, size
    add diff, diff, #1
    mul diff, diff, step
    and code, code, #8
    cmp code, #0
    addeq sample, sample, diff, lsr #3
    subne sample, sample, diff, lsr #3
    cmp sample, #32767
    movgt sample, #32767
    cmp sample, #-32768
    movlt sample, #-32768
    strh sample, [output], #2
    cmp size, #4
    sublt index, index, #1
    subge size, size, #3
    addge index, index, size, lsl #1
    cmp index, #0
    movlt index, #0
    cmp index, #88
    movgt index, #88
    sub count, count, #1
    cmp count, #0
    bgt next`),
  'count = 32\ninput = 0x100000\noutput = 0x200000\nsteps = 0x2000',
  seeded(0x100000, 32),
  stepTable(),
);

export const PIXELS: Variant = variant(
  'Four at a time',
  [
    '; Three quarters of the mean of two rows, plus r10',
    ...range(4).flatMap((pixel) => [
      `${pixel === 0 ? 'next: ' : ''}ldrb r${pixel}, [r8, #${pixel}]`,
      `ldrb r${4 + pixel}, [r8, #${64 + pixel}]`,
    ]),
    ...range(4).map((pixel) => `add r${pixel}, r${pixel}, r${4 + pixel}`),
    ...range(4).map((pixel) => `add r${pixel}, r${pixel}, r${pixel}, lsl #1`),
    ...range(4).map((pixel) => `add r${pixel}, r10, r${pixel}, lsr #3`),
    ...range(4).map((pixel) => `strb r${pixel}, [r8, #${128 + pixel}]`),
    'add r8, r8, #4',
    'cmp r8, r9',
    'blo next',
  ],
  'r8 = 0x10FFF0\nr9 = 0x110030\nr10 = 60',
  seeded(0x10fff0, 128),
);

export const HEADER: Variant = variant(
  'ARM',
  listing(`
    ; Reads an IPv4 header's first word
    ldr r0, [r8]
    mov r3, r0, lsr #4
    and r1, r3, #15 ; version
    and r3, r0, #15 ; header, in words
    mov r2, r0, lsr #24
    mov r4, r0, lsr #16
    and r4, r4, #255
    orr r2, r2, r4, lsl #8 ; length
    sub r2, r2, r3, lsl #2 ; payload
    mov r5, r0, lsr #10
    and r5, r5, #63 ; class
    add r6, r5, r6`),
  'r8 = 0x100000\nr6 = 100\n[0x100000] = 45 B8 05 DC',
);

export const CHECKSUM: Variant = variant(
  'Internet checksum',
  listing(`
    ; Adds halfwords, and folds the carries back in
    next: ld.2 r3, 0(r1)
    add r4, r4, r3
    add r1, r1, 2
    sub r2, r2, 1
    bne r2, 0, next
    fold: shr r5, r4, 16
    and r4, r4, 0xFFFF
    add r4, r4, r5
    bne r5, 0, fold
    xor r4, r4, 0xFFFF`),
  'r1 = 0x10FFE0\nr2 = 40',
  seeded(0x10ffe0, 80),
);

const DYNAMIC_PACK = 'r0 = 0x1234\nr1 = 0xABCD\nr3 = 4';
const packing = (second: string, last: string) => [
  'setup r12, _, #0, r3',
  'rsb r2, r3, #16',
  second,
  'mov r0, r0[r12]',
  last,
];

/** Each has its ARM first, and the register that it leaves its answer in. */
export const LISTINGS: { id: string; title: string; answer: string; variants: Variant[] }[] = [
  {
    id: 'fixed-unpack',
    title: 'Fixed unpack',
    answer: 'r12',
    variants: [
      variant('ARM', ['mov r3, r8, asr #4', 'and r12, r3, #15'], 'r8 = 0xA7'),
      variant('BSX', ['mov r12, r8[#4,#4]'], 'r8 = 0xA7'),
    ],
  },
  {
    id: 'fixed-pack',
    title: 'Fixed pack',
    answer: 'r0',
    variants: [
      variant(
        'ARM',
        ['mov r0, r0, lsr #2', 'and r0, r0, #7', 'and r2, r1, #31', 'orr r0, r0, r2, asl #3'],
        'r0 = 0x1B\nr1 = 0x35',
      ),
      variant('BSX', ['mov r0, r0[#2,#3]', 'mov r0[#3,#5], r1[#0,#5]'], 'r0 = 0x1B\nr1 = 0x35'),
    ],
  },
  {
    id: 'dynamic-unpack',
    title: 'Dynamic unpack',
    answer: 'r7',
    variants: [
      variant(
        'ARM',
        ['mov r3, #1', 'mov r3, r3, lsl r5', 'sub r3, r3, #1', 'and r7, r7, r3'],
        'r7 = 0xDEADBEEF\nr5 = 12',
      ),
      variant('BSX', ['setup r3, _, #0, r5', 'mov r7, r7[r3]'], 'r7 = 0xDEADBEEF\nr5 = 12'),
    ],
  },
  {
    id: 'dynamic-pack',
    title: 'Dynamic pack',
    answer: 'r0',
    variants: [
      variant(
        'ARM',
        [
          'mov r12, #1',
          'rsb r2, r3, #16',
          'mov r2, r12, lsl r2',
          'sub r2, r2, #1',
          'and r1, r1, r2, lsl r3',
          'mov r12, r12, lsl r3',
          'sub r12, r12, #1',
          'and r0, r0, r12',
          'orr r0, r0, r1',
        ],
        DYNAMIC_PACK,
      ),
      variant('BSX', packing('setup r2, r3, r3, r2', 'mov r0[r2], r1[r2]'), DYNAMIC_PACK),
      asPrinted(
        variant('BSX, as printed', packing('setup r2, _, r3, r2', 'mov r0, r1[r2]'), DYNAMIC_PACK),
        'BSX',
        'Its last move fills r0 with zeros, so the first piece is lost.',
      ),
    ],
  },
];

const TWO_IN_A_REGISTER = variant(
  'Speculative',
  ['ssw r3, [sp]', 'smv r2, r3', 'add r2, r2, r5', 'emv r4, r2', 'sld r4, [sp]'],
  'r2 = 100\nr3 = -7\nr5 = 1\nr13 = 0x100',
);
const NUMBERS = { shownAs: 'signed', lane: 32 } as const;
const BITS = { shownAs: 'hex', lane: 32 } as const;

export const BSX_SAMPLES: Sample[] = [
  ...LISTINGS.map(({ id, title, answer, variants }) => ({
    id: `bsx-${id}`,
    isa: 'bsx',
    title,
    answer,
    display: BITS,
    summary: 'With shifts and masks, and with bit fields.',
    variants: () => variants,
  })),
  {
    id: 'bsx-guest',
    isa: 'bsx',
    title: 'Two values in a register',
    summary:
      'r3 is spilled, and a copy is packed in the upper half of r2. Make r5 large, and the copy is evicted.',
    display: { shownAs: 'signed', lane: 16 },
    variants: () => [TWO_IN_A_REGISTER],
  },
  {
    id: 'bsx-adpcm',
    isa: 'bsx',
    title: 'ADPCM',
    summary: 'A decoder for 4-bit sound, with names for its registers.',
    display: NUMBERS,
    variants: () => [ADPCM],
  },
  {
    id: 'bsx-pixels',
    isa: 'bsx',
    title: 'A pixel loop',
    summary: 'Three quarters of the mean of two rows, plus 60.',
    display: NUMBERS,
    variants: () => [PIXELS],
  },
  {
    id: 'bsx-header',
    isa: 'bsx',
    title: 'A header parser',
    summary: 'The fields of an IPv4 header’s first word, by shifts and masks.',
    display: BITS,
    variants: () => [HEADER],
  },
];
