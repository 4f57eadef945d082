import { greatest, sort } from 'd3-array';
import type { Point } from '../../drawing/shapes.ts';
import { type CaptionStyle, sizeOf } from './captions.ts';
import { placeInGrid, placeInRows } from './cellGrid.ts';
import type { DiagramEdge, DiagramPanel } from './data.ts';
import { layersOf, type Slot } from './layers.ts';
import { routeLayers, type Spacing } from './routing.ts';
import type { Placed } from './symbols.ts';

/** In the diagram's own units, in which its text is the smallest that can be read. */
export interface DiagramLayout {
  width: number;
  height: number;
  style: CaptionStyle;
  parts: Placed[];
  /** An edge with no corners is not drawn. */
  cornersOf: (edge: DiagramEdge) => Point[];
  junctions?: (Point & { source: number })[];
  /** Whether there is room to write how many wires each bus has. */
  countsWires?: boolean;
  /** Which wires are left out, if any are. */
  omission?: string;
}

type Size = { width: number; height: number };

/** Between these numbers of parts, both layouts are tried. */
const [MIN_IN_GRID, MAX_IN_LAYERS] = [30, 40];
/** With more parts than this, the wires from the controls would hide the rest. */
const MAX_FULLY_WIRED = 5;
const MAX_SCALE = 1.4;
const MAX_KEPT = 40;
const GRID_WIDTHS = [1, 1.3, 1.8, 2.5, 3.6];

const [ROOMY, USUAL, TIGHT]: Spacing[] = [
  { gap: 28, stub: 17 },
  { gap: 20, stub: 7 },
  { gap: 12, stub: 4 },
];
const ONE_LINE_WIDTHS = [
  [260, 0],
  [180, 0],
  [260, 140],
  [180, 140],
  [260, 260],
];
/** From the most to the least generous. */
const STYLES: [Spacing, CaptionStyle][] = [
  [ROOMY, { thinUpTo: 0, othersUpTo: 0, characters: Infinity }],
  [ROOMY, { thinUpTo: 260, othersUpTo: 0, characters: Infinity }],
  ...[Infinity, 24, 18, 12].flatMap((characters) =>
    ONE_LINE_WIDTHS.flatMap(([thinUpTo, othersUpTo]) =>
      [USUAL, TIGHT].map((spacing): [Spacing, CaptionStyle] => [
        spacing,
        { thinUpTo, othersUpTo, characters },
      ]),
    ),
  ),
];

export const scaleToFit = ({ width, height }: Size, room: Size) =>
  Math.min(MAX_SCALE, room.width / width, room.height / height);

const keptLayers = new Map<string, Slot[][]>();

function inLayers(panel: DiagramPanel, spacing: Spacing, style: CaptionStyle, room: Size): DiagramLayout {
  const { key, nodes } = panel;
  const inner = nodes.filter(({ symbol, isControl }) => symbol !== 'port' && !isControl);
  const setsAside = inner.length >= MAX_FULLY_WIRED && inner.some(({ isGate }) => !isGate);
  const isWired = (index: number) => !(setsAside && nodes[index].isControl);
  const isDrawn = ({ from, to }: DiagramEdge) => isWired(from) && isWired(to);
  const edges = panel.edges.filter(isDrawn);
  if (keptLayers.size > MAX_KEPT) keptLayers.clear();
  // Ports start in the order of their names, which puts a to the left of b.
  const wired = sort([...nodes.keys()].filter(isWired), (index) =>
    nodes[index].symbol === 'port' ? nodes[index].name : '',
  );
  const registers = wired.filter((index) => nodes[index].symbol === 'register');
  const layers = keptLayers.get(key) ?? layersOf(wired, edges, registers);
  keptLayers.set(key, layers);

  // The controls stand in a column at the right.
  const parts = nodes.map((node) => sizeOf(node, style));
  const controls = parts.filter((_, index) => !isWired(index));
  const column = Math.max(0, ...controls.map(({ width }) => width + 16));
  const columnHeight = placeInRows(controls, column, 0, 4);
  const routed = routeLayers(layers, parts, edges, spacing, room.width - column - 1);
  for (const control of controls) control.x += routed.width + 7;
  return {
    ...routed,
    width: routed.width + column,
    height: Math.max(routed.height, columnHeight),
    style,
    parts,
    cornersOf: (edge) => (isDrawn(edge) ? routed.cornersOf(edge) : []),
    countsWires: spacing === ROOMY,
    omission: controls.length > 0 ? 'Control wires are not drawn.' : undefined,
  };
}

function inGrid(panel: DiagramPanel, width: number): DiagramLayout {
  const style = { thinUpTo: 0, othersUpTo: 0, characters: 18 };
  const parts = panel.nodes.map((node) => sizeOf(node, style));
  const omission = 'Only wires between neighbours are drawn. The table view lists all.';
  return { ...placeInGrid(panel, parts, width), style, parts, omission };
}

/** The first layout that fits at full size, or else the one that is shrunk least. */
export function layOutDiagram(panel: DiagramPanel, room: Size): DiagramLayout {
  const inner = panel.nodes.filter(({ symbol, isControl }) => symbol !== 'port' && !isControl);
  const isCrowded = inner.length > MAX_IN_LAYERS;
  const isRowOfCells = inner.filter(({ column }) => column !== undefined).length > inner.length / 2;
  const candidates = [
    ...(isCrowded ? [] : STYLES).map(
      ([spacing, style]) =>
        () =>
          inLayers(panel, spacing, style, room),
    ),
    ...(inner.length >= MIN_IN_GRID || isRowOfCells ? GRID_WIDTHS : []).map(
      (share) => () => inGrid(panel, share * room.width),
    ),
  ];
  const tried: DiagramLayout[] = [];
  for (const candidate of candidates) {
    const layout = candidate();
    if (scaleToFit(layout, room) >= 1) return layout;
    tried.push(layout);
  }
  return greatest(tried, (layout) => scaleToFit(layout, room)) as DiagramLayout;
}
