import { slotsOf } from '../../engine/packing/layout/addressing.ts';
import {
  costOf,
  type Edge,
  type Graph,
  layoutOf,
  type Node,
  nameOf,
  WORD_BITS,
  withCover,
} from '../../engine/packing/layout/graph.ts';
import { manualLayoutOf, pairText } from '../../engine/packing/layout/manual.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import type { GraphEdge, GraphPanel } from '../../figures/graph/data.ts';
import type { MemoryPanel } from '../../figures/memory/data.ts';
import type { Edit } from '../../ui/form/data.ts';

/** The two pictures of a layout: as words in memory, and as a graph. Both can be edited. */

export interface LayoutMoment {
  graph: Graph;
  sentence: string;
  pointers?: number[];
  variable?: string;
}

export interface LayoutStory {
  /** The graph before any merge, with a node for each variable. */
  start: Graph;
  moments: LayoutMoment[];
  isManual: boolean;
}

const appended = (list: string, pair: string) => [list, pair].filter(Boolean).join(';');
const indexIn = ({ nodes }: Graph, name: string) => nodes.findIndex(({ members }) => members[0] === name);
const turnIn = (start: Graph, name: string) => indexIn(start, name) / start.nodes.length;

function toggleAction(graph: Graph, edge: Edge) {
  const { merges, cover } = manualLayoutOf(withCover(graph, edge, false));
  // A new edge goes last, so that it is the one to be refused.
  return {
    label: `Cover ${edge.ends.map(nameOf).join('–')}`,
    isOn: edge.isCovered,
    edit: { merges, cover: edge.isCovered ? cover : appended(cover, pairText(...edge.ends)) },
  };
}

function joinsIn(graph: Graph, nodes: Node[]): Edit[][] {
  const { merges, cover } = manualLayoutOf(graph);
  return nodes.map((one) =>
    nodes.map((other) => ({ merges: appended(merges, pairText(one, other)), cover })),
  );
}

function edgesIn(graph: Graph, nodes: Node[], hasActions: boolean): GraphEdge[] {
  return graph.edges.map((edge) => ({
    from: nodes.indexOf(edge.ends[0]),
    to: nodes.indexOf(edge.ends[1]),
    text: withCommas(edge.weight),
    isStrong: edge.isCovered,
    action: hasActions ? toggleAction(graph, edge) : undefined,
  }));
}

export function memoryPanel({ start, moments, isManual }: LayoutStory): MemoryPanel {
  const widthOf = (name: string) => start.nodes[indexIn(start, name)].width;
  const frames = moments.map(({ graph, pointers = [], variable }) => {
    const layout = layoutOf(graph);
    const words = layout.map((node) => ({
      name: nameOf(node),
      isDashed: node.side > 0,
      variables: Array.from(slotsOf([node], widthOf), ([name, { from, bits }]) => ({
        name,
        from,
        bits,
        hue: turnIn(start, name),
        isCurrent: name === variable,
      })),
    }));
    return { words, edges: edgesIn(graph, layout, isManual), cost: withCommas(costOf(graph)), pointers };
  });
  const [{ graph }] = moments;
  return {
    kind: 'memory',
    title: 'The words in memory',
    wordBits: WORD_BITS,
    frames,
    joins: isManual ? joinsIn(graph, layoutOf(graph)) : undefined,
  };
}

export function graphPanel({ start, moments, isManual }: LayoutStory): GraphPanel {
  const frames = moments.map(({ graph, variable = '' }) => ({
    nodes: graph.nodes.map((node) => ({
      name: nameOf(node),
      detail: `${node.width} bits`,
      turn: turnIn(start, node.members[0]),
      hue: turnIn(start, node.members[0]),
      isDashed: node.side > 0,
      isCurrent: node.members.includes(variable),
    })),
    edges: edgesIn(graph, graph.nodes, isManual),
  }));
  const [{ graph }] = moments;
  return {
    kind: 'graph',
    title: 'The access graph, with covered edges in bold',
    frames,
    joins: isManual ? joinsIn(graph, graph.nodes) : undefined,
  };
}
