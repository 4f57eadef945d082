import { sum } from 'd3-array';
import type { Rng } from '../bits/rng.ts';
import { range } from '../bits/word.ts';
import { attempt, BitloomError } from '../errors.ts';
import { accessGraph, parseAccesses } from '../packing/layout/accesses.ts';
import { bestLayout, laidOut } from '../packing/layout/best.ts';
import { costOf, type Graph, layoutOf, type Node, nameOf, WORD_BITS } from '../packing/layout/graph.ts';
import { counted, listed, quoted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';
import type { Level } from './ids.ts';
import type { Attempt, Exercise, Marking } from './types.ts';

const SIZES: Record<Level, { widths: number[]; statements: number }> = {
  1: { widths: [16, 16, 32, 32], statements: 3 },
  2: { widths: [16, 16, 16, 32, 32, 32], statements: 4 },
  3: { widths: [8, 8, 16, 16, 24, 32, 32], statements: 5 },
};
const NAMES = 'abcdefg';

function drawn(level: Level, rng: Rng) {
  const { widths, statements } = SIZES[level];
  const bits = new Map(rng.permutation(widths.length).map((place, index) => [NAMES[index], widths[place]]));
  const lines = range(statements).map(() => {
    const [target, first, second] = rng.permutation(widths.length).map((index) => NAMES[index]);
    return `${target} = ${first} + ${second}`;
  });
  const accesses = parseAccesses(lines.join('\n'));
  const graph = accessGraph(accesses, bits);
  const [best, unpacked] = [graph, accessGraph(accesses, new Map())].map((own) => bestLayout(own) as Graph);
  return {
    lines,
    graph,
    best,
    sequence: accesses.sequence,
    isFair: graph.nodes.length === widths.length && costOf(best) < costOf(unpacked),
  };
}

function readWords(answer: string, { nodes }: Graph): Node[][] {
  const seen = new Set<Node>();
  return (
    toPlainText(answer)
      .toLowerCase()
      .match(/[^\s,;|]+/g) ?? []
  )
    .map((word) =>
      Array.from(word.replaceAll('+', ''), (name) => {
        const node = nodes.find((own) => nameOf(own) === name);
        if (!node)
          throw new BitloomError(
            `There is no variable ${quoted(name)}. Write the words in order, like “b ad c”.`,
          );
        if (seen.has(node)) throw new BitloomError(`${name} is there twice.`);
        seen.add(node);
        return node;
      }),
    )
    .filter(({ length }) => length > 0);
}

/** Sharing a word always pays here: no layout without it is as cheap. */
export function packExercise(level: Level, rng: Rng): Exercise {
  const { lines, graph, best, sequence } = rng.until(
    () => drawn(level, rng),
    ({ isFair }) => isFair,
  );
  const budget = costOf(best);
  const wordName = (word: Node[]) => word.map(nameOf).join('');
  const bitsIn = (word: Node[]) => sum(word, ({ width }) => width);

  const attemptOf = (words: Node[][], wrongWord?: number): Attempt => ({
    kind: 'pack',
    lines,
    variables: graph.nodes.map(nameOf),
    words: words.map((word) => word.map(nameOf)),
    wrongWord,
  });

  function mark(answer: string): Marking {
    const words = readWords(answer, graph);
    const wrong = (sentence: string, marked?: number): Marking => ({
      verdict: 'wrong',
      sentence,
      attempt: () => attemptOf(words, marked),
    });
    const missing = graph.nodes.filter((node) => !words.flat().includes(node));
    if (missing.length > 0) return wrong(`There is no place for ${listed(missing.map(nameOf))}.`);
    const full = words.findIndex((word) => bitsIn(word) > WORD_BITS);
    if (full >= 0)
      return wrong(
        `${wordName(words[full])} needs ${bitsIn(words[full])} bits, and a word has ${WORD_BITS}.`,
        full,
      );
    const cost = costOf(laidOut(graph, words));
    if (cost <= budget)
      return {
        verdict: 'right',
        sentence: `That takes ${counted(cost, 'jump')}, and no layout takes fewer.`,
      };
    const places = sequence.map((name) => words.findIndex((word) => wordName(word).includes(name)));
    const jump = places.findIndex((place, index) => Math.abs(place - places[index - 1]) > 1);
    return wrong(
      `That takes ${counted(cost, 'jump')}, where ${budget} will do. The first is from ${sequence[jump - 1]} to ${sequence[jump]}.`,
      places[jump],
    );
  }
  const narrow = graph.nodes
    .filter(({ width }) => width < WORD_BITS)
    .map((node) => `${nameOf(node)} has ${node.width}`);
  const shared = best.nodes.filter(({ members }) => members.length > 1).map(({ members }) => listed(members));
  return {
    question: `A word has ${WORD_BITS} bits: ${listed(narrow)}, and each other variable fills one. A statement reads from left to right, and then writes. Going on to the same word or its neighbour is free, and any other move is a jump. Lay the variables out for ${budget === 0 ? 'no jumps' : `at most ${counted(budget, 'jump')}`}.`,
    form: { kind: 'line', label: 'The words in order, like “b ad c”' },
    hints: [
      `The accesses are ${sequence.join(' ')}.`,
      `${graph.edges[0].ends.map(nameOf).join(' and ')} come back to back ${counted(graph.edges[0].weight, 'time')}, and no pair does more often.`,
      `Let ${shared[0]} share a word.`,
    ],
    solution: layoutOf(best).map(nameOf).join(' '),
    attemptAt(answer) {
      return attemptOf(attempt('answer', () => readWords(answer, graph)).value ?? []);
    },
    mark,
  };
}
