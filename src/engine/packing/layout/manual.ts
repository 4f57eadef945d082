import { covering, fits, type Graph, merged, type Node, nameOf, WORD_BITS } from './graph.ts';

/** The user's own layout, saved as pairs of variables: those that are merged, and those whose edge is covered. */

export interface ManualLayout {
  merges: string;
  cover: string;
}

export const pairText = (one: Node, other: Node) => `${one.members[0]} ${other.members[0]}`;

export function manualLayoutOf({ nodes, edges }: Graph): ManualLayout {
  return {
    merges: nodes
      .flatMap(({ members: [first, ...others] }) => others.map((other) => `${first} ${other}`))
      .join(';'),
    cover: edges
      .filter(({ isCovered }) => isCovered)
      .map(({ ends }) => pairText(...ends))
      .join(';'),
  };
}

function whyApart(one: Node, other: Node): string {
  const both = `${nameOf(one)} and ${nameOf(other)}`;
  return one.side === other.side
    ? `${both} need ${one.width + other.width} bits, and a word has ${WORD_BITS}.`
    : `${both} have different address registers.`;
}

/** A pair that no longer exists is passed over. `refusal` says why one that does was not taken. */
export function applyManualLayout(
  start: Graph,
  { merges, cover }: ManualLayout,
): { graph: Graph; refusal?: string } {
  let [graph, refusal]: [Graph, string | undefined] = [start, undefined];
  const endsOf = (pair: string) =>
    pair.split(' ').map((name) => graph.nodes.find(({ members }) => members.includes(name)));
  for (const pair of merges.split(';')) {
    const [one, other] = endsOf(pair);
    if (!one || !other || one === other) continue;
    if (fits(one, other)) graph = merged(graph, one, other);
    else refusal = whyApart(one, other);
  }
  for (const pair of cover.split(';')) {
    const ends = endsOf(pair);
    const edge = graph.edges.find((own) => own.ends.every((end) => ends.includes(end)));
    const covered = edge && covering(graph, edge);
    if (edge && !covered)
      refusal ??= `${edge.ends.map(nameOf).join('–')} cannot be covered: a word has only two neighbours, and memory is no ring.`;
    graph = covered ?? graph;
  }
  return { graph, refusal };
}
