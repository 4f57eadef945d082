import { across, dot, note, stroked } from '../../drawing/marks.ts';
import { LETTER_WIDTH, type Point, READABLE_TEXT, type Shape } from '../../drawing/shapes.ts';
import type { DiagramNode } from './data.ts';
import { symbolShapes } from './symbols.ts';

export const WIRE_LOOKS = {
  active: { stroke: 'accent', strokeWidth: 2.1 },
  plain: { stroke: 'muted', strokeWidth: 1.4 },
  idle: { stroke: 'edge', strokeWidth: 0.9 },
} as const;

interface Entry {
  words: string;
  sample?: (centre: Point) => Shape[];
}

const [SAMPLE_WIDTH, SAMPLE_HEIGHT, BETWEEN, PITCH] = [22, 12, 12, 17];

const wireEntry = (words: string, look: keyof typeof WIRE_LOOKS, isDashed = false): Entry => ({
  words,
  sample: ({ x, y }) => [stroked([across(y, x - 10, x + 10)], 'ink', 1, { ...WIRE_LOOKS[look], isDashed })],
});

function entriesFor(nodes: DiagramNode[]): Entry[] {
  const symbols = new Map(nodes.flatMap(({ meaning, symbol }) => (meaning ? [[meaning, symbol]] : [])));
  const style = { fill: 'panel', stroke: 'muted', strokeWidth: 1.2 } as const;
  const entries = Array.from(
    symbols,
    ([words, symbol]): Entry => ({
      words,
      sample: (centre) =>
        symbolShapes(symbol, { ...centre, width: SAMPLE_WIDTH, height: SAMPLE_HEIGHT }, 0.6, style),
    }),
  );
  if (nodes.some(({ isLit }) => isLit))
    entries.push(wireEntry('in use', 'active'), wireEntry('idle', 'idle'));
  else if (nodes.some(({ isGate }) => isGate))
    entries.push(wireEntry('wire at 1', 'active'), wireEntry('wire at 0', 'plain'));
  if (nodes.some(({ isControl }) => isControl)) entries.push(wireEntry('control', 'plain', true));
  if (nodes.some(({ isCritical }) => isCritical))
    entries.push({
      words: 'on the critical path',
      sample: ({ x, y }) => [dot({ x: x + 6, y }, 4.5, 'side-b')],
    });
  return entries;
}

/** The symbols that a diagram uses, in lines that fill `width`. */
export function legendOf(nodes: DiagramNode[], width: number, remark?: string) {
  let [x, y] = [0, PITCH / 2];
  const entries: Entry[] = [...entriesFor(nodes), ...(remark ? [{ words: remark }] : [])];
  const placed = entries.map((entry) => {
    const indent = entry.sample ? SAMPLE_WIDTH + 5 : 0;
    const length = indent + entry.words.length * READABLE_TEXT * LETTER_WIDTH;
    if (x > 0 && x + length > width) [x, y] = [0, y + PITCH];
    const start = { x, y };
    x += length + BETWEEN;
    return { ...entry, ...start, indent };
  });
  return {
    height: entries.length > 0 ? y + PITCH / 2 : 0,
    shapesAt: (left: number, top: number) =>
      placed.flatMap((own) => [
        ...(own.sample?.({ x: left + own.x + SAMPLE_WIDTH / 2, y: top + own.y }) ?? []),
        note(left + own.x + own.indent, top + own.y, own.words, 'start', READABLE_TEXT),
      ]),
  };
}
