import { sum } from 'd3-array';
export const WORD_BITS = 32;

/** One memory word: a variable, or several that are merged. Its members are in order. */
export interface Node {
  members: string[];
  width: number;
  /** Which address register reaches it. */
  side: number;
}

/** `weight` is how often its ends are accessed one after the other. Its smaller name comes first. */
export interface Edge {
  ends: [Node, Node];
  weight: number;
  isCovered: boolean;
}

/** Its edges are in the order in which the algorithms take them. */
export interface Graph {
  nodes: Node[];
  edges: Edge[];
}

export const nameOf = ({ members }: Node) =>
  members.join(members.every(({ length }) => length === 1) ? '' : '+');
const byName = (one: Node, other: Node) =>
  Number(nameOf(one) > nameOf(other)) - Number(nameOf(one) < nameOf(other));

/** Edges between the same two nodes add up, and one from a node to itself goes. */
export function graphOf(nodes: Node[], edges: readonly Edge[]): Graph {
  const joined = new Map<string, Edge>();
  for (const { ends, weight, isCovered } of edges.filter(({ ends: [one, other] }) => one !== other)) {
    const sorted = ends.toSorted(byName) as Edge['ends'];
    const key = sorted.map(({ members }) => members).join(' ');
    const known = joined.get(key);
    joined.set(key, {
      ends: sorted,
      weight: weight + (known?.weight ?? 0),
      isCovered: isCovered || (known?.isCovered ?? false),
    });
  }
  const ordered = [...joined.values()].sort(
    (one, other) =>
      other.weight - one.weight || byName(other.ends[0], one.ends[0]) || byName(other.ends[1], one.ends[1]),
  );
  return { nodes: nodes.toSorted(byName), edges: ordered };
}

export const fits = (one: Node, other: Node) =>
  one.width + other.width <= WORD_BITS && one.side === other.side;

export function merged({ nodes, edges }: Graph, one: Node, other: Node): Graph {
  const both = {
    members: [...one.members, ...other.members].sort(),
    width: one.width + other.width,
    side: one.side,
  };
  const moved = (node: Node) => (node === one || node === other ? both : node);
  return graphOf(
    [...new Set(nodes.map(moved))],
    edges.map((edge) => ({ ...edge, ends: edge.ends.map(moved) as Edge['ends'] })),
  );
}

export function coveredNeighbours({ edges }: Graph, node: Node): Node[] {
  return edges
    .filter(({ ends, isCovered }) => isCovered && ends.includes(node))
    .map(({ ends }) => ends[1 - ends.indexOf(node)]);
}

/** The cover's paths, each from its end with the smaller name. Nodes on a cycle are left out. */
export function pathsOf(graph: Graph): Node[][] {
  const seen = new Set<Node>();
  return graph.nodes.flatMap((start) => {
    if (seen.has(start) || coveredNeighbours(graph, start).length > 1) return [];
    const path: Node[] = [];
    for (
      let node: Node | undefined = start;
      node;
      node = coveredNeighbours(graph, node).find((next) => !seen.has(next))
    ) {
      path.push(node);
      seen.add(node);
    }
    return [path];
  });
}

/** A cover has no cycle, and no node with more than two edges. */
export function isValid(graph: Graph): boolean {
  return (
    graph.nodes.every((node) => coveredNeighbours(graph, node).length <= 2) &&
    pathsOf(graph).flat().length === graph.nodes.length
  );
}

export function withCover(graph: Graph, edge: Edge, isCovered = true): Graph {
  return { ...graph, edges: graph.edges.map((own) => (own === edge ? { ...own, isCovered } : own)) };
}

/** Nothing, if the cover would no longer be valid. */
export function covering(graph: Graph, edge: Edge): Graph | undefined {
  const covered = withCover(graph, edge);
  return isValid(covered) ? covered : undefined;
}

export function costOf({ edges }: Graph): number {
  return sum(edges, ({ weight, isCovered }) => (isCovered ? 0 : weight));
}

/** The paths, end to end. */
export const layoutOf = (graph: Graph) => pathsOf(graph).flat();
