import { Graph, layout as layOutGraph } from '@dagrejs/dagre';
import type { Point } from '../../drawing/shapes.ts';
import type { Area } from '../data.ts';
import type { DiagramNode, DiagramPanel } from './data.ts';

export interface Placed extends Point {
  width: number;
  height: number;
}

/** In the diagram's own units. An edge with no points is not drawn. */
export interface DiagramLayout {
  width: number;
  height: number;
  nodes: Placed[];
  edges: Point[][];
  isGrid?: boolean;
}

const MAX_IN_LAYERS = 34;
/** With more parts than this, wires from the controls or to every cell would hide the rest. */
const MAX_FULLY_WIRED = 5;
const MAX_WIRES_IN_A_GRID = 160;
const GAP = 16;
const STUB = 22;
const LARGE_ENOUGH = 0.9;
const MAX_KEPT = 40;

export const scaleToFit = ({ width, height }: Pick<Area, 'width' | 'height'>, area: Area) =>
  Math.min(1.6, area.width / width, area.height / height);

/** It depends on no value, so that nothing moves when an operand changes. */
function sizeOf(
  { name, kind, texts, column }: DiagramNode,
  isCrowded: boolean,
): Pick<Placed, 'width' | 'height'> {
  const min =
    kind === 'gate'
      ? 46
      : column !== undefined || (isCrowded && (kind !== 'port' || texts[0][0].length === 1))
        ? 70
        : 150;
  return { width: Math.max(min, 6.6 * name.length + 18), height: 21 + 14 * texts[0].length };
}

/** Rows of equal cells, each row centred. Returns the height that they take. */
function placeInRows(nodes: Placed[], width: number, top: number, gap = GAP): number {
  const [cell, height] = [
    Math.max(...nodes.map((node) => node.width)) + GAP,
    Math.max(...nodes.map((node) => node.height)) + gap,
  ];
  const across = Math.max(1, Math.floor((width + GAP + 1) / cell));
  for (const [index, node] of nodes.entries()) {
    const row = Math.floor(index / across);
    const inRow = Math.min(across, nodes.length - row * across);
    Object.assign(node, {
      x: width / 2 + ((index % across) - (inRow - 1) / 2) * cell,
      y: top + row * height + node.height / 2,
    });
  }
  return nodes.length > 0 ? Math.ceil(nodes.length / across) * height : 0;
}

function inLayers(
  { nodes, edges }: DiagramPanel,
  placed: Placed[],
  direction: 'TB' | 'LR',
  ranksep: number,
): DiagramLayout {
  const parts = nodes.filter(({ kind, isControl }) => kind !== 'port' && !isControl);
  const setsAside = parts.length >= MAX_FULLY_WIRED && parts.some(({ kind }) => kind !== 'gate');
  const isSideEffect = ({ isControl }: DiagramNode) => isControl && setsAside;
  const graph = new Graph().setGraph({
    rankdir: direction,
    nodesep: 12,
    ranksep,
    edgesep: 8,
  });
  for (const [index, node] of nodes.entries())
    if (!isSideEffect(node)) graph.setNode(String(index), placed[index]);
  const isDrawn = ({ from, to }: DiagramPanel['edges'][number]) =>
    !isSideEffect(nodes[from]) && !isSideEffect(nodes[to]);
  for (const { from, to } of edges.filter(isDrawn)) graph.setEdge(String(from), String(to), {});
  layOutGraph(graph);
  const { width = 0, height = 0 } = graph.graph();
  const controls = placed.filter((_, index) => isSideEffect(nodes[index]));
  const column = Math.max(0, ...controls.map((node) => node.width + 2 * GAP));
  const columnHeight = placeInRows(controls, column, 0, 6);
  for (const node of controls) node.x += width;
  return {
    width: width + column,
    height: Math.max(height, columnHeight),
    nodes: placed,
    edges: edges.map((edge) => (isDrawn(edge) ? graph.edge(String(edge.from), String(edge.to)).points : [])),
  };
}

function facingSides(from: Placed, to: Placed): Point[] {
  const [right, down] = [Math.sign(to.x - from.x), Math.sign(to.y - from.y)];
  if (down === 0)
    return [
      { x: from.x + (right * from.width) / 2, y: from.y },
      { x: to.x - (right * to.width) / 2, y: to.y },
    ];
  return [
    { x: from.x, y: from.y + (down * from.height) / 2 },
    { x: to.x, y: to.y - (down * to.height) / 2 },
  ];
}

/** Cells in the order of their bits, highest first, with what feeds them above and what they feed below. */
function inGrid({ nodes, edges }: DiagramPanel, placed: Placed[], width: number): DiagramLayout {
  const indices = [...nodes.keys()];
  const isPort = (index: number) => nodes[index].kind === 'port';
  const inner = indices
    .filter((index) => !isPort(index))
    .sort((one, other) => (nodes[other].column ?? Infinity) - (nodes[one].column ?? Infinity) || one - other);
  const feeds = (index: number) => edges.some(({ from }) => from === index);
  const bands = [
    indices.filter((index) => isPort(index) && feeds(index)),
    inner,
    indices.filter((index) => isPort(index) && !feeds(index)),
  ];
  const hasPortWires = inner.length <= MAX_FULLY_WIRED + 1;
  const height =
    bands.reduce(
      (top, band) =>
        top +
        placeInRows(
          band.map((index) => placed[index]),
          width,
          top,
        ) +
        (hasPortWires ? 44 : STUB),
      0,
    ) -
    2 * GAP;
  const isPortWire = ({ from, to }: (typeof edges)[number]) => isPort(from) || isPort(to);
  const hasInnerWires = edges.filter((edge) => !isPortWire(edge)).length <= MAX_WIRES_IN_A_GRID;
  // One short arrow stands for all the wires of a port.
  function pointsOf(edge: (typeof edges)[number]): Point[] {
    if (hasPortWires || !isPortWire(edge))
      return hasInnerWires ? facingSides(placed[edge.from], placed[edge.to]) : [];
    const end = isPort(edge.from) ? 'from' : 'to';
    if (edges.find((other) => other[end] === edge[end]) !== edge) return [];
    const { x, y, height: own } = placed[edge[end]];
    const start = end === 'from' ? y + own / 2 : y - own / 2 - STUB;
    return [
      { x, y: start },
      { x, y: start + STUB },
    ];
  }
  return { width, height, nodes: placed, edges: edges.map(pointsOf), isGrid: true };
}

function candidatesFor(panel: DiagramPanel): DiagramLayout[] {
  const { nodes } = panel;
  const inner = nodes.filter(({ kind }) => kind !== 'port');
  const isGrid =
    inner.length > MAX_IN_LAYERS ||
    inner.filter(({ column }) => column !== undefined).length > inner.length / 2;
  const isCrowded = inner.length > MAX_IN_LAYERS || inner.every(({ kind }) => kind === 'gate');
  const fresh = () => nodes.map((node) => ({ x: 0, y: 0, ...sizeOf(node, isCrowded) }));
  if (isGrid)
    return [400, 560, 760, 1000, 1300, 1800, 2500, 3600].map((width) => inGrid(panel, fresh(), width));
  return [
    inLayers(panel, fresh(), 'TB', 32),
    inLayers(panel, fresh(), 'LR', 36),
    inLayers(panel, fresh(), 'TB', 12),
  ];
}

const kept = new Map<string, DiagramLayout[]>();

/** The first way of laying it out that fits at full size, or else the one that is shrunk least. */
export function layOutDiagram(panel: DiagramPanel, area: Area): DiagramLayout {
  if (kept.size > MAX_KEPT) kept.clear();
  const candidates = kept.get(panel.key) ?? candidatesFor(panel);
  kept.set(panel.key, candidates);
  // A chain of cells reads best in few rows, even if that makes it a little smaller.
  const merit = (layout: DiagramLayout) => {
    const scale = scaleToFit(layout, area);
    return layout.isGrid && scale >= LARGE_ENOUGH ? 2 + 1 / layout.height : Math.min(1, scale);
  };
  return candidates.reduce((best, layout) => (merit(layout) > merit(best) ? layout : best));
}
