import { range } from '../../bits/word.ts';
import { type Variant, variant } from '../../programs/listing.ts';

/** A = B + C on 16 × 16 bytes. The three blocks lie side by side in one frame. */

export const BLOCKS = { b: 0, c: 32, a: 64 };

export function vectorSum(pitch: number): Variant {
  const lines = [
    'mov r1, 8',
    'loop: ! two rows a pass',
    'vld v1, 4, r9',
    'vld v2, 4, r9',
    'vadd v1, v2, v3',
    'vst v3, 4, r9',
    'sub r1, 1, r1',
    'jnz r1, loop',
  ];
  return variant(
    '2-D vectors',
    lines,
    `vb1 = ${BLOCKS.b}`,
    `vb2 = ${BLOCKS.c}`,
    `vb3 = ${BLOCKS.a}`,
    `r9 = ${pitch}`,
  );
}

const BASES = [1, 2, 3];
const pointersInto = () => Object.values(BLOCKS).map((address, index) => `r${4 + index} = ${address}`);
const settingBases = (step: string | number) =>
  BASES.map((base) => `mov vb${base}, r${3 + base}; add r${3 + base}, ${step}, r${3 + base}`);
const addingWords = (stride: string | number) => [
  `vld v1, 1, ${stride}`,
  `vld v2, 1, ${stride}`,
  'vadd v1, v2, v3',
  `vst v3, 1, ${stride}`,
];

/** Subwords alone: a vector is one word. Its loads and stores still move their own pointers on. */
export function subwordSum(pitch: number): Variant {
  const lines = [
    'mov vl, 1; mov r1, 16',
    'row: mov r2, 4',
    ...settingBases('r9'),
    'word:',
    ...addingWords(4),
    'sub r2, 1, r2; jnz r2, word',
    'sub r1, 1, r1; jnz r1, row',
  ];
  return variant('Subwords alone', lines, ...pointersInto(), `r9 = ${pitch}`);
}

/** As in MOM, a vector takes one word from each row, so the block is four strips. */
export function columnSum(pitch: number): Variant {
  const lines = [
    'mov r1, 4',
    'strip: mov r2, 2',
    ...settingBases(4),
    'rows:',
    ...addingWords('r9'),
    'sub r2, 1, r2; jnz r2, rows',
    'sub r1, 1, r1; jnz r1, strip',
  ];
  return variant('Like MOM', lines, ...pointersInto(), `r9 = ${pitch}`);
}

export function scalarSum(pitch: number): Variant {
  const lines = [
    'mov r1, 16',
    'row: mov r2, 16',
    'pixel:',
    'ld r3, 0(r4); add r4, 1, r4',
    'ld r5, 0(r6); add r6, 1, r6',
    'add r3, r5, r7',
    'st r7, 0(r8); add r8, 1, r8',
    'sub r2, 1, r2; jnz r2, pixel',
    ...range(3).map((index) => `add r${4 + 2 * index}, r9, r${4 + 2 * index}`),
    'sub r1, 1, r1; jnz r1, row',
  ];
  return variant(
    'Scalar',
    lines,
    `r4 = ${BLOCKS.b}`,
    `r6 = ${BLOCKS.c}`,
    `r8 = ${BLOCKS.a}`,
    `r9 = ${pitch - 16}`,
    `ys = ${pitch}`,
  );
}

/** Our estimates of that sum's cycles on three kinds of machine, for a word of this many bytes. */
export function estimatedCycles(wordBytes: number): Record<string, number> {
  const strips = 16 / wordBytes;
  return { 'Subwords alone': 16 * (9 * strips + 6), 'Like MOM': 74 * strips, '2-D vectors': 68 * strips };
}
