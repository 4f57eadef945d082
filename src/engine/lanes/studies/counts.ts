import { QUOTED_COUNTS } from '../../dialects/oh/quoted.ts';
import { runToEnd, variantNamed } from '../../samples/samples.ts';
import type { CountsView } from '../types.ts';

type Work = keyof typeof QUOTED_COUNTS;

/** The listing for each kind of work, and the pixels that it covers. */
function listingFor(work: Work, size: number): [sample: string, variant: string, pixels: number] {
  if (work === 'chroma') return ['oh-chroma', 'Eight pixels', 8];
  if (work === 'motion') return ['oh-motion', 'In registers', 64];
  return size === 4 ? ['oh-transpose', '4 × 4 bytes', 16] : ['oh-transpose', '8 × 8 bytes', 64];
}

/** One run's count, times the runs that N × N bytes take. Like the paper, it leaves out loads and stores. */
export function ownCount(work: Work, size: number): number {
  const [sample, name, pixels] = listingFor(work, size);
  return runToEnd('oh', variantNamed(sample, name)).totals.instructions * Math.ceil((size * size) / pixels);
}

export function countsView(size: number): CountsView {
  const charts = Object.entries(QUOTED_COUNTS).map(([work, { title, table, sizes, counts }]) => {
    const row = sizes.indexOf(size);
    const quoted =
      row < 0
        ? []
        : Object.entries(counts).map(([name, column]) => ({ name, count: column[row], isQuoted: true }));
    return {
      title,
      table,
      bars: [{ name: 'The extension', count: ownCount(work as Work, size), isQuoted: false }, ...quoted],
    };
  });
  return { kind: 'counts', size, charts };
}
