import { maxIndex, sum } from 'd3-array';
import { range } from '../../bits/word.ts';
import { type Graph, graphOf, type Node, WORD_BITS } from './graph.ts';

export const MAX_SOLVED_EXACTLY = 10;

/** The graph with its nodes merged into these words, and the edges between neighbouring words covered. */
export function laidOut({ edges }: Graph, words: Node[][]): Graph {
  const nodes = words.map((word) => ({
    members: word.flatMap(({ members }) => members).sort(),
    width: sum(word, ({ width }) => width),
    side: word[0].side,
  }));
  const moved = edges.map(({ ends, weight }) => {
    const [one, other] = ends.map((end) => words.findIndex((word) => word.includes(end)));
    return {
      ends: [nodes[one], nodes[other]] as [Node, Node],
      weight,
      isCovered: Math.abs(one - other) === 1,
    };
  });
  return graphOf(nodes, moved);
}

/**
 * The cheapest layout, and of those the smallest. A set of variables is a bit mask. For each set that is placed, and
 * each choice of its last word, this finds the most weight that needs no address instruction.
 */
export function bestLayout(graph: Graph): Graph | undefined {
  const { nodes, edges } = graph;
  if (nodes.length > MAX_SOLVED_EXACTLY) return undefined;
  const sets = 2 ** nodes.length;
  const membersOf = (set: number) => nodes.filter((_, index) => (set >> index) & 1);
  const pairs = edges.map(({ ends, weight }) => ({
    weight,
    set: ends.reduce((set, end) => set | (1 << nodes.indexOf(end)), 0),
  }));
  const inside = range(sets).map((set) =>
    sum(pairs, (pair) => ((pair.set & set) === pair.set ? pair.weight : 0)),
  );
  const isWord = range(sets)
    .map(membersOf)
    .map(
      (members) =>
        sum(members, ({ width }) => width) <= WORD_BITS &&
        members.every(({ side }) => side === members[0].side),
    );

  // All the words together cost less than one unit of weight, so they only break ties.
  const wordCost = 1 / 16;
  const scores = new Float64Array(sets * sets).fill(-Infinity);
  const previous = new Int16Array(sets * sets);
  scores[0] = 0;
  for (let placed = 1; placed < sets; placed++) {
    for (let last = placed; last > 0; last = (last - 1) & placed) {
      if (!isWord[last]) continue;
      const rest = placed ^ last;
      for (let before = rest, isDone = false; !isDone; before = (before - 1) & rest) {
        const score = scores[rest * sets + before] + inside[last | before] - inside[before] - wordCost;
        if (score > scores[placed * sets + last])
          [scores[placed * sets + last], previous[placed * sets + last]] = [score, before];
        isDone = before === 0;
      }
    }
  }
  const words: Node[][] = [];
  let placed = sets - 1;
  let last = maxIndex(scores.subarray(placed * sets));
  while (placed > 0) {
    words.push(membersOf(last));
    [placed, last] = [placed ^ last, previous[placed * sets + last]];
  }
  return laidOut(graph, words);
}
