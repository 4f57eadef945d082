import type { QUOTED_COUNTS } from '../dialects/oh/quoted.ts';
import { finished } from '../programs/run.ts';
import { variantNamed } from './samples.ts';

export type CountedKernel = keyof typeof QUOTED_COUNTS;

/** The listing for each kind of work, and the pixels that it covers. */
function listingFor(work: CountedKernel, size: number): [sample: string, variant: string, pixels: number] {
  if (work === 'chroma') return ['oh-chroma', 'Eight pixels', 8];
  if (work === 'motion') return ['oh-motion', 'In registers', 64];
  return size === 4 ? ['oh-transpose', '4 × 4 bytes', 16] : ['oh-transpose', '8 × 8 bytes', 64];
}

/** One run's count, times the runs that N × N bytes take. Like the paper, it leaves out loads and stores. */
export function extensionCount(work: CountedKernel, size: number): number {
  const [sample, name, pixels] = listingFor(work, size);
  return finished('oh', variantNamed(sample, name)).instructions * Math.ceil((size * size) / pixels);
}
