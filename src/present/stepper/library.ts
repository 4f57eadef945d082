import { DIRECTIVES } from '../../engine/assembler/directives.ts';
import { historyOf } from '../../engine/programs/history.ts';
import { LANGUAGES, loadLanguage } from '../../engine/programs/languages.ts';
import { tileVariants } from '../../engine/samples/blocks.ts';
import { SAMPLE_GROUPS, SAMPLES } from '../../engine/samples/samples.ts';
import { chartView } from './chart.ts';
import { differenceOf } from './difference.ts';
import type { Library, SampleView } from './types.ts';

const ROWS_COMPARED = 48;

/** The menus, which need no instruction set's table. */
export function library(): Library {
  return {
    isas: LANGUAGES.map(({ id, name, isCurrent }) => ({ id, name, isCurrent })),
    directives: DIRECTIVES,
    sampleGroups: Object.entries(SAMPLE_GROUPS).map(([group, samples]) => ({
      title: group,
      samples: samples.map(({ id, isa, title, summary }) => ({ id, isa, title, summary })),
    })),
  };
}

/** A sample with each of its variants run and counted. `tile` is the arrangement for the sample of that name. */
export async function sampleView(id: string, tile: string): Promise<SampleView | undefined> {
  const sample = SAMPLES.find((candidate) => candidate.id === id);
  if (!sample) return undefined;
  const isa = await loadLanguage(sample.isa);
  const programs = id === 'tile' ? tileVariants(tile) : sample.variants();
  const variants = programs.map((variant) => {
    const history = historyOf(isa, variant);
    const { instructions, cycles } = history.totals;
    const corrected = programs.find(({ name }) => name === variant.misprint?.of);
    const failure = corrected && differenceOf(history, historyOf(isa, corrected), sample);
    return { ...variant, instructions, cycles, failure, chart: chartView(history, 1, ROWS_COMPARED) };
  });
  return { ...sample, variants };
}
