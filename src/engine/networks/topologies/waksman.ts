import { lg, range } from '../../bits/word.ts';
import type { Pairing } from '../options.ts';
import type { Switch, Topology } from '../topology.ts';
import { topologyOfStages } from './binary.ts';

const wire = (link: number): Switch => ({ inputs: [link], outputs: [link], isWire: true });

/**
 * Beauquier and Darrot (2002). The upper half has ⌊N/2⌋ of the N ports. If N is odd, the last input and the last
 * output are wired to the lower half. If it is even, the first input switch is left out.
 */
export function waksmanOfAnySize(width: number, pairing: Pairing): Topology {
  const middle = lg(width) - 1;
  const columns: Switch[][] = range(2 * middle + 1).map(() => []);

  function addSmallest(level: number, links: number[]): void {
    for (let stage = level; stage <= 2 * middle - level; stage++) {
      if (stage === middle && links.length === 2) columns[stage].push({ inputs: links, outputs: links });
      else columns[stage].push(...links.map(wire));
    }
  }

  /** At every boundary, a sub-network has the `size` links that start at `top`. */
  function add(level: number, top: number, size: number): void {
    if (size <= 2) {
      addSmallest(
        level,
        range(size).map((port) => top + port),
      );
      return;
    }
    const [first, last] = [columns[level], columns[2 * middle - level]];
    const half = Math.floor(size / 2);
    const isOdd = size % 2 === 1;
    for (const index of range(half)) {
      const inner = [top + index, top + half + index];
      const outer = pairing === 'halves' ? inner : [top + 2 * index, top + 2 * index + 1];
      const box = { inputs: outer, outputs: inner };
      first.push(index === 0 && !isOdd ? { ...box, isWire: true } : box);
      last.push({ inputs: inner, outputs: outer });
    }
    if (isOdd) for (const column of [first, last]) column.push(wire(top + size - 1));
    add(level + 1, top, half);
    add(level + 1, top + half, size - half);
  }

  add(0, 0, width);
  return topologyOfStages(
    width,
    columns.map((switches) => ({ switches })),
  );
}
