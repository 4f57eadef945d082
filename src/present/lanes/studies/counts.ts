import { QUOTED_COUNTS } from '../../../engine/dialects/oh/quoted.ts';
import { type CountedKernel, extensionCount } from '../../../engine/samples/instructionCounts.ts';
import type { CountsView } from '../types.ts';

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
      bars: [
        { name: 'The extension', count: extensionCount(work as CountedKernel, size), isQuoted: false },
        ...quoted,
      ],
    };
  });
  return { kind: 'counts', size, charts };
}
