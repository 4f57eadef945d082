import { sum } from 'd3-array';
import { range } from '../bits/word.ts';

/** Puts fields in the fewest words, with none split. This is bin packing, solved by branch and bound. */

export interface Packing {
  /** The indices of the fields in each word. */
  words: number[][];
  /** No packing has fewer words than this. It equals their number unless the search gave up. */
  lowerBound: number;
}

const MAX_NODES = 300_000;

/** The bound L2 of Martello and Toth (1990). */
function lowerBoundOf(widths: number[], wordBits: number): number {
  const bounds = range(Math.floor(wordBits / 2) + 1).map((least) => {
    const large = widths.filter((bits) => 2 * bits > wordBits);
    const room = sum(large, (bits) => (wordBits - bits >= least ? wordBits - bits : 0));
    const small = sum(widths, (bits) => (2 * bits <= wordBits && bits >= least ? bits : 0));
    return large.length + Math.max(0, Math.ceil((small - room) / wordBits));
  });
  return Math.max(...bounds);
}

/** Each width is from 1 to `wordBits`. The first packing that the search meets is that of first fit decreasing. */
export function fewestWords(widths: number[], wordBits: number): Packing {
  const order = range(widths.length).sort((one, other) => widths[other] - widths[one]);
  const [bound, total] = [lowerBoundOf(widths, wordBits), sum(widths)];
  const narrowest = Math.min(...widths);
  const [rooms, homes]: number[][] = [[], []];
  const seen = new Set<string>();
  let best = { count: widths.length + 1, homes: [] as number[] };
  let nodes = 0;

  function place(depth: number): void {
    const lost = sum(rooms, (room) => (room < narrowest ? room : 0));
    if (Math.max(bound, rooms.length, Math.ceil((total + lost) / wordBits)) >= best.count) return;
    if (depth === order.length) {
      best = { count: rooms.length, homes: [...homes] };
      return;
    }
    // Words differ only in the room that they have left.
    const state = `${depth} ${rooms.filter((room) => room >= narrowest).sort()} ${rooms.length}`;
    nodes += rooms.length + 1;
    if (seen.has(state) || nodes > MAX_NODES) return;
    seen.add(state);
    const bits = widths[order[depth]];
    const open = rooms.length;
    for (let word = 0; word <= open; word++) {
      if (word === open) rooms.push(wordBits);
      if (rooms[word] < bits || rooms.indexOf(rooms[word]) < word) continue;
      rooms[word] -= bits;
      homes[order[depth]] = word;
      place(depth + 1);
      rooms[word] += bits;
    }
    rooms.pop();
  }
  place(0);

  const words = range(best.count).map((word) =>
    range(widths.length).filter((field) => best.homes[field] === word),
  );
  return { words, lowerBound: nodes > MAX_NODES ? bound : best.count };
}

/** Keeps the fields' order, and starts a new word wherever the next does not fit. */
export function wordsInOrder(widths: number[], wordBits: number): number[][] {
  const words: number[][] = [];
  let room = 0;
  for (const [field, bits] of widths.entries()) {
    if (bits > room) words.push([]);
    room = (bits > room ? wordBits : room) - bits;
    words[words.length - 1].push(field);
  }
  return words;
}
