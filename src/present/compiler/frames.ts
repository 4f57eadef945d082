import type { CellView, WireView } from '../../drawing/data.ts';
import { lg, toBits } from '../../engine/bits/word.ts';
import { inputWidthOf, widthOf, ZERO } from '../../engine/permutation/mapping.ts';
import type { InstructionView, WordView } from '../../figures/instruction/data.ts';
import type { Naming } from '../networks/naming.ts';
import type { Input } from './input.ts';

const PADDING: CellView = { text: '?' };

/** A cell for each input bit. Padding has no name, and may hold anything. */
export function inputCells({ bits }: Naming): CellView[] {
  return bits.map(({ label, hue }) => (hue === undefined ? PADDING : { text: label, hue }));
}

export function wordOf(name: string, cells: CellView[], kept?: number[]): WordView {
  return { name, bits: cells, cells, kept };
}

export function controlWord(name: string, value: bigint, width: number): WordView {
  const cells = Array.from(toBits(value, width), (bit) => ({ text: String(bit) }));
  return { ...wordOf(name, cells), isControl: true };
}

export function wire(from: number, to: number, source = 0): WireView {
  return { source, from, result: 0, to };
}

export function frameOf(parts: Omit<InstructionView, 'cellBits' | 'isMove'>): InstructionView {
  return { ...parts, cellBits: 1, isMove: true };
}

const MAX_TASK_BITS = 128;

/** The whole mapping, in one move. */
export function taskFrame({ mapping, naming }: Input): InstructionView | undefined {
  if (widthOf(mapping) > MAX_TASK_BITS) return undefined;
  const cells = inputCells(naming(2 ** lg(widthOf(mapping)))).slice(0, inputWidthOf(mapping));
  return frameOf({
    // A 0 would look like the name of input bit 0.
    title: `What each method must do${mapping.includes(ZERO) ? ' (· is a zero)' : ''}`,
    sentence: '',
    lines: [],
    sources: [wordOf('in', cells)],
    results: [
      wordOf(
        'out',
        mapping.map((source) => cells[source] ?? (source === ZERO ? { text: '·' } : PADDING)),
      ),
    ],
    wires: mapping.flatMap((source, output) => (source < 0 ? [] : wire(source, output))),
  });
}

/** Steps of the golden angle keep neighbouring groups far apart in colour, however many there are. */
export function groupHue(group: number): number {
  return (group * 0.382) % 1;
}
