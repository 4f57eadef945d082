import { across, around, note, sizeToFit, stroked, text } from '../../drawing/marks.ts';
import type { Box, Curve, Point, Shape } from '../../drawing/shapes.ts';
import { line, mix } from '../../drawing/shapes.ts';
import type { Rectangle } from '../data.ts';
import type { Chain, Link, Side, Step } from './data.ts';
import type { Layout } from './layout.ts';
import { SIDE_PAINTS, sideNames } from './solver.ts';

/**
 * The constraint graph of the sub-network in hand. A node is a message, and an edge joins two that share a switch. Each
 * chain is drawn as a loop, down one side and back up the other.
 */

const LEGEND_HEIGHT = 84;
const WIDEST_SPACING = 62;
const LARGEST_NODE = 14;

interface PlacedChain {
  chain: Chain;
  nodes: Point[];
  outline: Box;
}

export function placeChains(chains: Chain[], room: Rectangle): { placed: PlacedChain[]; radius: number } {
  const isTall = room.height > room.width;
  const legend = isTall ? LEGEND_HEIGHT + 16 : 44;
  const [length, breadth] = isTall ? [room.height - legend, room.width] : [room.width, room.height - legend];
  const rowsOf = ({ links }: Chain) => Math.ceil(links.length / 2) + 0.45;
  const rows = chains.reduce((total, chain) => total + rowsOf(chain), 0);
  const spacing = Math.min(WIDEST_SPACING, length / rows);
  const radius = Math.min(LARGEST_NODE, spacing * 0.42);
  const point = (along: number, aside: number): Point =>
    isTall
      ? { x: room.left + breadth / 2 + aside, y: room.top + legend + along }
      : { x: room.left + along, y: room.top + legend + breadth / 2 + aside };

  let start = (length - rows * spacing) / (isTall ? 4 : 2);
  const placed = chains.map((chain) => {
    const count = Math.ceil(chain.links.length / 2);
    const bulge = Math.min(breadth / 2 - radius - 4, Math.max(34, count * spacing * 0.3));
    const nodes = chain.links.map((_, index) => {
      const row = index < count ? index : 2 * count - 1 - index;
      const fromMiddle = (2 * row + 1) / count - 1;
      const aside = bulge * Math.sqrt(1 - 0.85 * fromMiddle ** 2);
      return point(start + (row + 0.7) * spacing, index < count ? -aside : aside);
    });
    start += rowsOf(chain) * spacing;
    const outline = around(
      nodes.map((centre) => ({ kind: 'box', centre, width: 0, height: 0 })),
      radius + Math.min(6, spacing * 0.15),
    );
    return { chain, nodes, outline };
  });
  return { placed, radius };
}

function legendShapes(layout: Layout, room: Rectangle): Shape[] {
  const isTall = room.height > room.width;
  const at = (row: number, column: number) => ({
    x: room.left + 4 + column * (isTall ? 78 : 150),
    y: room.top + 10 + row * (isTall ? 19 : 15),
  });
  const edge = ({ x, y }: Point, words: string, isDashed: boolean): Shape[] => [
    stroked([across(y, x, x + 22)], 'muted', 1.8, { isDashed }),
    note(x + 28, y, words, 'start', 11.5),
  ];
  const node = ({ x, y }: Point, side: number): Shape[] => [
    nodeShape({ x: x + 11, y }, 6, side as Side),
    note(x + 28, y, sideNames(layout)[side], 'start', 11.5),
  ];
  return [
    ...(isTall
      ? [text(at(0, 0).x, at(0, 0).y, 'Constraint graph', 12.5, { anchor: 'start', isBold: true })]
      : []),
    ...edge(isTall ? at(1, 0) : at(0, 0), 'same input switch', false),
    ...edge(isTall ? at(2, 0) : at(0, 1), 'same output switch', true),
    ...node(at(isTall ? 3 : 1, 0), 0),
    ...node(at(isTall ? 3 : 1, 1), 1),
  ];
}

/** The two sides differ in shape as well as in colour. */
function nodeShape(centre: Point, radius: number, side?: Side): Box {
  const box = { kind: 'box', centre, width: 2 * radius, height: 2 * radius, radius } as const;
  if (side === undefined)
    return { ...box, fill: 'paper', stroke: 'edge', strokeWidth: Math.min(1.4, radius / 3) };
  return { ...box, radius: side === 0 ? radius : radius * 0.25, fill: SIDE_PAINTS[side] };
}

function edges({ chain: { links, isCycle }, nodes }: PlacedChain, via: Link['via']): Curve[] {
  const joined = links.flatMap((link, index) => (link.via === via ? [[index - 1, index]] : []));
  if (isCycle && via === 'input') joined.push([links.length - 1, 0]);
  return joined.map(([from, to]) => {
    const [start, end] = [nodes[from], nodes[to]];
    if (links.length > 2 || !isCycle) return line(start, end);
    // Two messages may share both their switches, so the two edges bend apart.
    const middle = mix(start, end, 0.5);
    const control = { x: middle.x + (end.y - start.y) / 4, y: middle.y - (end.x - start.x) / 4 };
    return { from: start, segments: [{ to: end, control }] };
  });
}

export function chainsAt({ diagram }: Layout, { colouring }: Step): Chain[] {
  return diagram.colourings?.[colouring ?? 0]?.chains ?? [];
}

export function graphShapes(layout: Layout, room: Rectangle, step: Step, index: number): Shape[] {
  const { bits, messages } = layout.diagram;
  const { placed, radius } = placeChains(chainsAt(layout, step), room);
  if (placed.length === 0)
    return [note(room.left + room.width / 2, room.top + room.height / 2, 'One switch needs no graph.')];
  const width = Math.min(1.8, radius / 3);
  const nodes = placed.flatMap(({ chain, nodes }) =>
    chain.links.flatMap((link, rank): Shape[] => {
      const { source } = messages[link.message];
      const { label } = bits[source];
      const { x, y } = nodes[rank];
      const isColoured = link.step <= index;
      const size = Math.min(13, radius * 1.35, sizeToFit(label, 2 * radius, 13));
      const node = { ...nodeShape(nodes[rank], radius, isColoured ? link.side : undefined), bit: source };
      return [
        node,
        ...(link.step === index
          ? [
              {
                ...around([node], 3.5),
                radius: (node.radius ?? 0) + 3.5,
                stroke: 'accent',
                strokeWidth: 2,
              } as const,
            ]
          : []),
        ...(layout.isLegible(size)
          ? [text(x, y, label, size, { fill: isColoured ? 'paper' : 'ink', isMono: true, isBold: true })]
          : []),
      ];
    }),
  );
  return [
    ...legendShapes(layout, room),
    stroked(
      placed.flatMap((chain) => edges(chain, 'input')),
      'muted',
      width,
    ),
    stroked(
      placed.flatMap((chain) => edges(chain, 'output')),
      'muted',
      width,
      { isDashed: true },
    ),
    ...nodes,
  ];
}
