import { range } from '../bits/word.ts';
import { letterName } from '../permutation/format.ts';
import { type Variant, variant } from '../programs/listing.ts';
import { findTileProgram, TILE_INPUTS } from '../programs/tile.ts';
import type { Sample } from './sample.ts';

/** The rearrangements of Lee (2000). */

export function tileVariants(arrangement: string): Variant[] {
  const byFields = range(4).flatMap((block) =>
    Array.from(arrangement).flatMap((pixel, cell) => {
      const bitOf = (column: number) => 56 - 16 * block - 8 * column;
      const from = 'abAB'.indexOf(pixel);
      return [
        `extr R${1 + (from >> 1)},${bitOf(from & 1)},8,t`,
        `dep t,${bitOf(cell & 1)},8,R${3 + (cell >> 1)}`,
      ];
    }),
  );
  return [
    variant(
      'The alphabet',
      ['; Two units do both rows at once', '.issue 2', '', ...findTileProgram(arrangement)],
      TILE_INPUTS,
    ),
    variant('extr and dep', ['.issue 2', '', ...byFields], TILE_INPUTS),
  ];
}

/** Transposes four rows of four 16-bit elements. */
function transposeBlock([a, b, c, d]: string[], [w, x, y, z]: string[]): string[] {
  return [
    `mixL,16 ${a},${b},t1`,
    `mixR,16 ${a},${b},t2`,
    `mixL,16 ${c},${d},t3`,
    `mixR,16 ${c},${d},t4`,
    `mixL,32 t1,t3,${w}`,
    `mixL,32 t2,t4,${x}`,
    `mixR,32 t1,t3,${y}`,
    `mixR,32 t2,t4,${z}`,
  ];
}

function transposeByFields(rows: string[], results: string[]): string[] {
  return results.flatMap((result, column) =>
    range(4)
      .reverse()
      .flatMap((row) => {
        const take = `extr ${rows[row]},${48 - 16 * column},16`;
        return row === 3 ? `${take},${result}` : [`${take},t`, `dep t,${48 - 16 * row},16,${result}`];
      }),
  );
}

/** A matrix of 16-bit elements, row by row from R1, and its transpose from R21. */
function transposes(size: 4 | 8): Variant[] {
  const across = size / 4;
  const blockAt = (first: number, down: number, right: number) =>
    range(4).map((row) => `R${first + (4 * down + row) * across + right}`);
  const listing = (transpose: typeof transposeBlock) =>
    range(across).flatMap((down) =>
      range(across).flatMap((right) => transpose(blockAt(1, down, right), blockAt(21, right, down))),
    );
  const inputs = range(size * across).map((word) => {
    const names = range(4).map(
      (column) => `${letterName(Math.floor(word / across))}${4 * (word % across) + column}`,
    );
    return `r${word + 1} = ${names.join(' ')}`;
  });
  return [
    variant('mix', listing(transposeBlock), ...inputs),
    variant('extr and dep', listing(transposeByFields), ...inputs),
  ];
}

export const BLOCK_SAMPLES: Sample[] = [
  {
    id: 'tile',
    isa: 'mix2d',
    title: 'Arrange a 2 × 2 tile',
    summary:
      'Drag the pixels into any of their 24 arrangements. A search finds one instruction for each row.',
    variants: () => tileVariants('aAbB'),
  },
  {
    id: 'transpose-4',
    isa: 'mix2d',
    title: 'Transpose 4 × 4',
    summary:
      'Transpose each 2 × 2 block, then the 2 × 2 matrix of blocks. The rows are R1 to R4, and end in R21 to R24.',
    variants: () => transposes(4),
  },
  {
    id: 'transpose-8',
    isa: 'mix2d',
    title: 'Transpose 8 × 8',
    summary:
      'Each row takes two registers. Four 4 × 4 transposes do it, with the two off the diagonal changing places.',
    variants: () => transposes(8),
  },
  {
    id: 'minimal-alphabet',
    isa: 'mix2d',
    title: 'check in the minimal alphabet',
    summary: 'A processor that lacks check can shift the second source and mix.',
    variants: () => [
      variant('A shift and a mix', ['shl R2,8,t', 'mixL,8 R1,t,R3'], TILE_INPUTS),
      variant('check', ['check,8 R1,R2,R3'], TILE_INPUTS),
    ],
  },
  {
    id: 'permset',
    isa: 'mix2d',
    title: 'Reverse with permset',
    summary:
      'Two patterns of four subwords do the work of one pattern of eight, with fewer control bits in each.',
    variants: () => [
      variant('permset', ['permset,8,4,3210 R1,Rt', 'permset,16,4,2301 Rt,Rt'], 'r1 = abcdefgh'),
      variant('permute', ['permute,8,76543210 R1,Rt'], 'r1 = abcdefgh'),
    ],
  },
];
