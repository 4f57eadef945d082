import { range } from '../../bits/word.ts';
import { NONE } from '../topology.ts';
import { Budget, FEW_REQUESTS } from './plan.ts';

/** The neighbours of each vertex. */
export type Graph = readonly number[][];

/** A vertex with fewer neighbours than there are colours can be coloured last. Removing it may free others. */
function easyVertices(graph: Graph, colourCount: number): number[] {
  const degrees = graph.map((neighbours) => neighbours.length);
  const easy = range(graph.length).filter((vertex) => degrees[vertex] < colourCount);
  for (const vertex of easy) {
    for (const other of graph[vertex]) if (degrees[other]-- === colourCount) easy.push(other);
  }
  return easy;
}

/** The connected components that are left without the `removed` vertices, smallest first. */
function componentsOf(graph: Graph, removed: number[]): number[][] {
  const isSeen = new Uint8Array(graph.length);
  for (const vertex of removed) isSeen[vertex] = 1;
  const components: number[][] = [];
  for (const start of graph.keys()) {
    if (isSeen[start]) continue;
    isSeen[start] = 1;
    const component = [start];
    for (const vertex of component) {
      for (const other of graph[vertex]) {
        if (!isSeen[other]) component.push(other);
        isSeen[other] = 1;
      }
    }
    components.push(component);
  }
  return components.sort((one, other) => one.length - other.length);
}

function subgraph(graph: Graph, vertices: number[]): Graph {
  const indexOf = new Map(vertices.map((vertex, index) => [vertex, index]));
  return vertices.map((vertex) =>
    graph[vertex].map((other) => indexOf.get(other) ?? NONE).filter((index) => index !== NONE),
  );
}

/** Branch and bound, always at the vertex whose neighbours have the most colours (Brélaz, 1979). */
function search(graph: Graph, colourCount: number, budget: Budget): Int32Array | undefined {
  const size = graph.length;
  const colours = new Int32Array(size).fill(NONE);
  const neighboursWith = new Int32Array(size * colourCount);
  // Each colour among a vertex's neighbours adds `size`, so that its degree only breaks ties.
  const urgency = Int32Array.from(graph, (neighbours) => neighbours.length);

  function mostUrgent(): number {
    let best = NONE;
    for (let vertex = 0; vertex < size; vertex++) {
      if (colours[vertex] === NONE && (best === NONE || urgency[vertex] > urgency[best])) best = vertex;
    }
    return best;
  }

  function extend(coloursUsed: number): boolean {
    const vertex = mostUrgent();
    if (vertex === NONE) return true;
    // Colours that are not used yet are all alike, so one of them is enough to try.
    for (let colour = 0; colour < Math.min(colourCount, coloursUsed + 1); colour++) {
      if (neighboursWith[vertex * colourCount + colour] > 0) continue;
      if (!budget.spend(size + 2 * graph[vertex].length)) return false;
      colours[vertex] = colour;
      for (const other of graph[vertex])
        if (neighboursWith[other * colourCount + colour]++ === 0) urgency[other] += size;
      if (extend(Math.max(coloursUsed, colour + 1))) return true;
      for (const other of graph[vertex])
        if (--neighboursWith[other * colourCount + colour] === 0) urgency[other] -= size;
      colours[vertex] = NONE;
    }
    return false;
  }

  return extend(0) ? colours : undefined;
}

/** The search is recursive, and could not finish on a larger component within any budget that it is given. */
const MAX_SEARCHED_VERTICES = 4096;

/** Colours a graph with at most `colourCount` colours. A small component is searched to the end, whatever the budget. */
export function colourGraph(
  graph: Graph,
  colourCount: number,
  budget: Budget,
): number[] | 'impossible' | 'unknown' {
  const colours = graph.map(() => NONE);
  const easy = easyVertices(graph, colourCount);
  for (const component of componentsOf(graph, easy)) {
    if (component.length > MAX_SEARCHED_VERTICES) return 'unknown';
    const allowed = component.length <= FEW_REQUESTS ? new Budget(Infinity) : budget;
    const found = search(subgraph(graph, component), colourCount, allowed);
    if (!found) return allowed.isSpent ? 'unknown' : 'impossible';
    for (const [index, vertex] of component.entries()) colours[vertex] = found[index];
  }
  for (const vertex of easy.reverse()) {
    const taken = new Set(graph[vertex].map((other) => colours[other]));
    colours[vertex] = 0;
    while (taken.has(colours[vertex])) colours[vertex]++;
  }
  return colours;
}
