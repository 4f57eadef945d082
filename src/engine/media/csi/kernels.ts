import { range } from '../../bits/word.ts';
import { memoryEntry } from '../../machine/memoryEntry.ts';
import { type Variant, variant } from '../../programs/listing.ts';

/** The paper's kernels, each as scalar code and as a stream. */

export const PITCH = 32;
export const FRAMES = [0x1000, 0x2000, 0x3000];
export const SAD_BLOCKS = [FRAMES[0] + 1, FRAMES[1] + 3];
const [A, B] = SAD_BLOCKS;

export function frameEntry(
  address: number,
  pitch: number,
  rows: number,
  pixel: (x: number, y: number) => number,
): string {
  return memoryEntry({
    address,
    bytes: Uint8Array.from(range(pitch * rows), (at) => pixel(at % pitch, Math.floor(at / pitch))),
  });
}

const twoFrames = () => [
  frameEntry(FRAMES[0], PITCH, 16, (x, y) => 3 * x + 5 * y),
  frameEntry(FRAMES[1], PITCH, 16, (x, y) => 7 * x + 2 * y),
];
const symbols = (values: Record<string, number>) =>
  Object.entries(values).map(
    ([name, value]) => `${name} equ ${value < 256 ? value : `0x${value.toString(16)}`}`,
  );

/** It leaves early once the sum reaches $10. */
function scalarSad(): Variant {
  const pixels = range(16).flatMap((x) => [
    `$L${465 + x}: lbu $3,${x}($4)`,
    `lbu $2,${x}($12)`,
    ...(x > 0 ? ['addu $8,$8,$5'] : []),
    'subu $5,$3,$2',
    `bgez $5,$L${466 + x}`,
    'subu $5,$0,$5',
  ]);
  const row = [
    'slt $2,$8,$10',
    'beq $2,$0,$L484',
    'addu $4,$4,$6',
    'addu $12,$12,$6',
    'addu $13,$13,1',
    'slt $2,$13,$15',
    'bne $2,$0,$L465',
  ];
  const inputs = [`$4 = ${A}`, `$12 = ${B}`, `$6 = ${PITCH}`, '$10 = 100000', '$15 = 16'];
  return variant('Scalar', [...pixels, '$L481: addu $8,$8,$5', ...row, '$L484:'], ...inputs, ...twoFrames());
}

/** `aligned` holds each rounded address. */
export function packedSad(aligned = '$3'): Variant {
  const fetch = (pointer: string, first: number) => [
    `alignaddr ${aligned},0(${pointer})`,
    ...range(3).map((word) => `l.d $f${first + 2 * word},${8 * word}(${aligned})`),
    ...range(2)
      .map((word) => first + 2 * word)
      .map((at) => `aligndata $f${at},$f${at},$f${at + 2}`),
  ];
  const lines = [
    ...symbols({ A, B }),
    ...['add $2,$0,$0', 'add $8,$0,$0', 'add $13,$0,16', 'la $4,A', 'la $5,B', '$L50:'],
    ...fetch('$4', 0),
    ...fetch('$5', 4),
    ...['v-sad $2,$f0,$f4', 'v-sad $2,$f2,$f6'],
    ...['addu $4,$4,$6', 'addu $5,$5,$6', 'addu $8,$8,1', 'slt $10,$8,$13', 'bne $10,$0,$L50'],
  ];
  return variant('Like VIS', lines, `$6 = ${PITCH}`, ...twoFrames());
}

export const streamedSad = (a: string | number, b: string | number, pitch: string | number) => [
  'LD CRU1, 16',
  'LD CRL2, 256',
  `LD CRL3, ${pitch}`,
  `LD SGR1, ${a}`,
  `LD SGR2, ${b}`,
  's-SAD SGR3, SGR1, SGR2, CRU1, CRL2',
];

/** Each with the register that it leaves the sum in. */
export function sadListings(): [Variant, string][] {
  const streamed = [...symbols({ A, B, pitch: PITCH }), ...streamedSad('A', 'B', 'pitch')];
  return [
    [variant('Streamed', streamed, ...twoFrames()), 'sgr3'],
    [packedSad(), '$2'],
    [scalarSad(), '$8'],
  ];
}

/** An 8 × 8 loop over bytes at $4 and $5 and halfwords at $7. */
function scalarBlock(pixel: string[]): string[] {
  return [
    'la $12,8',
    'row: la $13,8',
    'pixel:',
    ...pixel,
    ...['addu $4,$4,1', 'addu $5,$5,1', 'addu $7,$7,2', 'subu $13,$13,1', 'bne $13,$0,pixel'],
    ...['$4', '$5'].map((pointer) => `addu ${pointer},${pointer},${PITCH - 8}`),
    ...['subu $12,$12,1', 'bne $12,$0,row'],
  ];
}

function streamedBlock(name: string, [i, j, p]: number[]): string[] {
  const pointers = [i, j, p].map((address, index) => `LD SGR${index + 1}, 0x${address.toString(16)}`);
  return [
    'LD CRU1, 8',
    'LD CRL2, 64',
    `LD CRL3, ${PITCH}`,
    ...pointers,
    `${name} SGR1, SGR2, SGR3, CRU1, CRL2`,
  ];
}

const POINTERS = [`$4 = ${FRAMES[0]}`, `$5 = ${FRAMES[1]}`, `$7 = ${FRAMES[2]}`];

export function halfwordsEntry(address: number, values: readonly number[]): string {
  return memoryEntry({ address, bytes: Uint8Array.from(values.flatMap((value) => [value >> 8, value])) });
}

/** The first frame takes the second plus the halfwords. */
export function addingPrediction(): Variant[] {
  const data = [
    twoFrames()[1],
    halfwordsEntry(
      FRAMES[2],
      range(64).map((at) => 9 * at - 200),
    ),
  ];
  const pixel = [
    ...['lh $2,0($7)', 'lbu $3,0($5)', 'addu $2,$2,$3'],
    ...['bgez $2,above', 'la $2,0', 'above: slt $3,$2,256', 'bne $3,$0,below', 'la $2,255'],
    'below: sb $2,0($4)',
  ];
  return [
    variant('Streamed', streamedBlock('s-SADD', [FRAMES[0], FRAMES[2], FRAMES[1]]), ...data),
    variant('Scalar', scalarBlock(pixel), ...POINTERS, ...data),
  ];
}

/** The halfwords take the first frame less the second. */
export function subtractingPrediction(): Variant[] {
  return [
    variant('Streamed', streamedBlock('s-SUB', [FRAMES[2], FRAMES[0], FRAMES[1]]), ...twoFrames()),
    variant(
      'Scalar',
      scalarBlock(['lbu $2,0($4)', 'lbu $3,0($5)', 'subu $2,$2,$3', 'sh $2,0($7)']),
      ...POINTERS,
      ...twoFrames(),
    ),
  ];
}
