import { rectangle, sizeToFit, stroked, text, through } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { CHARACTER_WIDTH, LETTER_WIDTH, READABLE_TEXT, type Shape } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { GraphEdge, GraphFrame, GraphPanel } from './data.ts';
import { placeTags, tagShapes, tagTargets, titleWithTags } from './tags.ts';

const [NODE_WIDTH, WIDEST_NODE] = [60, 130];
const ROOMY_NODES = 10;

type GraphNode = GraphFrame['nodes'][number];

/** Nodes stand on a ring, so that no edge passes through one. */
function drawGraph({ title, frames, joins }: GraphPanel, area: Area): Drawing {
  const isRoomy = frames[0].nodes.length <= ROOMY_NODES && area.height > 300;
  const [height, nameSize, detailSize] = isRoomy ? [48, 17, 12] : [32, 12, READABLE_TEXT];
  function widthOf({ name, detail }: GraphNode): number {
    const needed = Math.max(
      name.length * CHARACTER_WIDTH * nameSize,
      detail.length * LETTER_WIDTH * detailSize,
    );
    return Math.max(NODE_WIDTH, Math.min(WIDEST_NODE, needed + 10));
  }
  const width = frames.flatMap(({ nodes }) => nodes).reduce((most, node) => Math.max(most, widthOf(node)), 0);
  const middle = { x: area.left + area.width / 2, y: area.top + (area.height + TITLE_HEIGHT) / 2 };
  const tall = (area.height - TITLE_HEIGHT - height) / 2 - 3;
  const wide = Math.min(2.4 * tall, (area.width - width) / 2 - 3);
  const centreOf = ({ turn }: GraphNode) => ({
    x: middle.x - wide * Math.cos(2 * Math.PI * turn),
    y: middle.y - tall * Math.sin(2 * Math.PI * turn),
  });
  const pathIn = (nodes: GraphNode[], { from, to }: GraphEdge) => [
    centreOf(nodes[from]),
    centreOf(nodes[to]),
  ];
  const placesIn = ({ nodes, edges }: GraphFrame) =>
    placeTags(
      edges,
      edges.map((edge) => pathIn(nodes, edge)),
      nodes.map((node) => ({ centre: centreOf(node), width: widthOf(node), height })),
    );

  function nodeShapes(node: GraphNode): Shape[] {
    const { name, detail, hue, isDashed, isCurrent } = node;
    const [{ x, y }, { fill, wire }, half] = [centreOf(node), originColours(hue), widthOf(node) / 2];
    return [
      rectangle(x - half, y - height / 2, x + half, y + height / 2, {
        fill,
        stroke: isCurrent || isDashed ? 'ink' : wire,
        strokeWidth: isCurrent ? 3.5 : 1.5,
        isDashed,
        radius: 10,
      }),
      text(x, y - height * 0.2, name, sizeToFit(name, 2 * half - 6, nameSize), {
        fill: TOKEN_INK,
        isMono: true,
        isBold: true,
      }),
      text(x, y + height * 0.22, detail, detailSize, { fill: TOKEN_INK }),
    ];
  }
  return {
    still(moment) {
      const frame = frameOf(frames, moment);
      const { nodes, edges } = frame;
      const places = placesIn(frame);
      const lines = (ofStrong: boolean) =>
        edges
          .filter(({ isStrong = false }) => isStrong === ofStrong)
          .map((edge) => through(pathIn(nodes, edge)));
      return [
        titleIn(area, titleWithTags(title, edges, places)),
        stroked(lines(false), 'edge', 1.2),
        stroked(lines(true), 'accent', 4),
        ...nodes.flatMap(nodeShapes),
        ...tagShapes(edges, places),
      ];
    },
    actionTargets: tagTargets(frames[0].edges, placesIn(frames[0])),
    joinable: joins && {
      joins,
      width,
      height,
      nodes: frames[0].nodes.map((node) => ({ name: node.name, centre: centreOf(node) })),
    },
  };
}

function tableRows(panel: GraphPanel, moment: Moment): string[][] {
  const { nodes, edges } = frameOf(panel.frames, moment);
  return [
    ['Node or edge', 'Label'],
    ...nodes.map(({ name, detail }) => [name, detail]),
    ...edges.map(({ from, to, text = '', isStrong }) => [
      `${nodes[from].name}–${nodes[to].name}${isStrong ? ', chosen' : ''}`,
      text,
    ]),
  ];
}

export const graphKind: FigureKind<GraphPanel> = {
  draw: drawGraph,
  tables: oneTable(tableRows),
};
