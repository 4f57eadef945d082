export interface QuotedCounts {
  title: string;
  table: string;
  sizes: number[];
  /** For each of the other machines, its count at each size. */
  counts: Record<string, number[]>;
}

function fromFormulas(
  sizes: number[],
  formulas: Record<string, (pixels: number) => number>,
): Pick<QuotedCounts, 'sizes' | 'counts'> {
  const columns = Object.entries(formulas).map(([name, formula]) => [
    name,
    sizes.map((size) => formula(size * size)),
  ]);
  return { sizes, counts: Object.fromEntries(columns) };
}

/** The counts that Oh, Lee and Park (2001) give for machines other than their own. They print no listings for these. */
export const QUOTED_COUNTS = {
  transpose: {
    title: 'a transpose',
    table: 'Table 3',
    sizes: [4, 8, 16, 32],
    counts: {
      'No extension': [18, 84, 360, 1488],
      'MAX-2': [8, 44, 200, 496],
      VIS: [8, 72, 288, 1152],
      MMX: [6, 36, 144, 576],
    },
  },
  chroma: {
    title: 'a chroma key',
    table: 'Table 4',
    ...fromFormulas([8, 16, 64, 256], {
      'No extension': (pixels) => 2.5 * pixels,
      'MAX-2': (pixels) => 1.5 * pixels,
      VIS: (pixels) => 2 * pixels,
      MMX: (pixels) => pixels / 2,
    }),
  },
  motion: {
    title: 'motion estimation',
    table: 'Table 5',
    ...fromFormulas([8, 16], {
      'No extension': (pixels) => 6 * pixels,
      'MAX-2': (pixels) => pixels + 7,
      VIS: (pixels) => pixels / 8,
      MMX: (pixels) => pixels / 4,
    }),
  },
} satisfies Record<string, QuotedCounts>;
