import { COPY } from '../../../machine/operation.ts';
import { type Row, row, SSE } from './row.ts';

/** Instructions about caches, the order of memory accesses and the x87 unit. The machine has none of those. */

export function idle(names: string, does: string, operands = ''): Row[] {
  const summary = `${does}, which changes nothing here.`;
  return names
    .split(' ')
    .map((name) => ({ name, summary, encodings: SSE, operands, action: () => ({ assignments: [] }) }));
}

export const HINT_ROWS: Row[] = [
  ...idle('emms', 'Frees the mm registers for x87 floats'),
  ...idle('lfence sfence mfence', 'Keeps memory accesses in order'),
  ...idle('prefetcht0 prefetcht1 prefetcht2 prefetchnta prefetchw', 'Asks for memory to be cached', 'm'),
  ...idle('clflush', 'Removes memory from the caches', 'm8'),
  ...['m32, r32', 'm64, r64'].map((operands) =>
    row('movnti', 'Stores a register, with a hint not to cache it.', SSE, operands, () => COPY),
  ),
];
