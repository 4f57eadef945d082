import {
  costOf,
  coveredNeighbours,
  covering,
  type Edge,
  fits,
  type Graph,
  isValid,
  merged,
  type Node,
  nameOf,
  pathsOf,
} from './graph.ts';

/** Liao's offset assignment, and the three ways in which Li (2006) adds merging to it. */

export interface Move {
  graph: Graph;
  description: string;
}

const edgeName = ({ ends, weight }: Edge) => `${ends.map(nameOf).join('–')} (${weight})`;
const uncoveredIn = ({ edges }: Graph) => edges.filter(({ isCovered }) => !isCovered);

/** Takes each edge in order, if the cover stays valid. */
export function soa(start: Graph): Move[] {
  const moves: Move[] = [];
  for (const edge of uncoveredIn(start)) {
    const graph = covering(moves.at(-1)?.graph ?? start, edge);
    if (graph) moves.push({ graph, description: `${edgeName(edge)} is covered` });
  }
  return moves;
}

export const endOf = (start: Graph, moves: Move[]) => moves.at(-1)?.graph ?? start;
const greedyCost = (graph: Graph) => costOf(endOf(graph, soa(graph)));
const merging = (graph: Graph, one: Node, other: Node, why: string): Move => ({
  graph: merged(graph, one, other),
  description: `${nameOf(one)} and ${nameOf(other)} are merged, ${why}`,
});

/** Makes the first move that some edge offers, and then starts its scan again. */
function repeatedly(start: Graph, moveFor: (graph: Graph, edge: Edge) => Move | undefined): Move[] {
  const moves: Move[] = [];
  for (let graph = start; ; graph = endOf(start, moves)) {
    let move: Move | undefined;
    for (const edge of uncoveredIn(graph)) move ??= moveFor(graph, edge);
    if (!move) return moves;
    moves.push(move);
  }
}

function mergeByCase(graph: Graph, edge: Edge): Move | undefined {
  const [u, v] = edge.ends;
  const [besideU, besideV] = edge.ends.map((node) => coveredNeighbours(graph, node));
  const middle = besideU.find((node) => besideV.includes(node));
  const endsPath = [besideU, besideV].map(({ length }) => length === 1);
  const isSamePath = pathsOf(graph).some((path) => path.includes(u) && path.includes(v));
  const cases: [applies: boolean, number: number, one: Node, other: Node][] = [
    [middle !== undefined && endsPath.includes(true), 2, u, v],
    [middle !== undefined, 1, u, middle ?? u],
    [middle !== undefined, 1, v, middle ?? v],
    [besideU.length === 0 || besideV.length === 0, 3, u, v],
    [!endsPath.includes(false) && !isSamePath, 4, u, v],
  ];
  const found = cases.find(([applies, , one, other]) => applies && fits(one, other));
  return (
    found && merging(graph, found[2], found[3], `by case ${found[1]}, which takes care of ${edgeName(edge)}`)
  );
}

/** The edges that touch an edge's ends, with any that are covered. */
function around(graph: Graph, { ends }: Edge): Graph {
  return {
    ...graph,
    edges: graph.edges.filter((edge) => edge.isCovered || edge.ends.some((node) => ends.includes(node))),
  };
}

function mergeIfCheaper(graph: Graph, edge: Edge): Move | undefined {
  const [u, v] = edge.ends;
  if (!fits(u, v) || !isValid(merged(graph, u, v))) return undefined;
  const near = around(graph, edge);
  const [before, after] = [greedyCost(near), greedyCost(merged(near, u, v))];
  return after < before
    ? merging(graph, u, v, `since the cost around them falls from ${before} to ${after}`)
    : undefined;
}

function mergeOrCover(graph: Graph, edge: Edge): Move | undefined {
  const covered = covering(graph, edge);
  return (
    mergeIfCheaper(graph, edge) ??
    (covered && { graph: covered, description: `${edgeName(edge)} is covered` })
  );
}

function oneThenOther(first: (graph: Graph) => Move[], second: (graph: Graph) => Move[]) {
  return (graph: Graph) => {
    const moves = first(graph);
    return [...moves, ...second(endOf(graph, moves))];
  };
}

export const HEURISTICS = {
  soa,
  I: oneThenOther(soa, (graph) => repeatedly(graph, mergeByCase)),
  II: oneThenOther((graph) => repeatedly(graph, mergeIfCheaper), soa),
  III: (graph: Graph) => repeatedly(graph, mergeOrCover),
};
