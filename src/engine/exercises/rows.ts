import { toBits } from '../bits/word.ts';
import type { CellView } from '../machine/view/types.ts';
import { type Naming, nameBits } from '../networks/trace/naming.ts';
import { letterName, spell } from '../permutation/format.ts';
import { invert } from '../permutation/permutation.ts';

/** The cells and names that exercises draw with. */

export function bitCells(value: bigint, width: number): CellView[] {
  return Array.from(toBits(value, width), (bit) => ({ text: String(bit) }));
}

/** `sources` are input positions, or −1 for a zero. */
export function letterCells(sources: readonly number[]): CellView[] {
  return sources.map((source) =>
    source < 0 ? { text: '0' } : { text: letterName(source), hue: source / sources.length },
  );
}

export function letters(sources: readonly number[]): string {
  return spell(letterCells(sources).map(({ text }) => text));
}

export function namingFor(gather: number[], labels: 'letters' | 'tags'): Naming {
  const width = gather.length;
  const convention = { direction: 'gather', order: 'lsb', origin: 0 } as const;
  return nameBits({
    labels,
    base: 'hex',
    subword: 1,
    width,
    count: width,
    convention,
    destinations: invert(gather),
  });
}
