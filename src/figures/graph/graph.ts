import { note, rectangle, sizeToFit, stroked, text } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { line, mix, type Point, type Shape } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { GraphFrame, GraphPanel } from './data.ts';

const [NODE_WIDTH, NODE_HEIGHT] = [64, 40];
const [TAG_WIDTH, TAG_HEIGHT] = [26, 20];
const ROOMY_NODES = 10;
/** Where along an edge its label may stand, the best first. */
const LABEL_PLACES = [0.5, 0.4, 0.6, 0.32, 0.68, 0.25, 0.75];

const tagWidth = (words = '') => Math.max(TAG_WIDTH, 7.4 * words.length + 10);

/** Nodes stand on a ring, so that no edge passes through one. */
function drawGraph({ title, frames, joins }: GraphPanel, area: Area): Drawing {
  const scale = Math.min(1, Math.sqrt(ROOMY_NODES / frames[0].nodes.length));
  const [width, height] = [NODE_WIDTH * scale, NODE_HEIGHT * scale];
  const middle = { x: area.left + area.width / 2, y: area.top + (area.height + TITLE_HEIGHT) / 2 };
  const tall = (area.height - TITLE_HEIGHT - height) / 2 - 3;
  const wide = Math.min(2.2 * tall, (area.width - width) / 2 - 3);
  const centreOf = ({ turn }: GraphFrame['nodes'][number]) => ({
    x: middle.x - wide * Math.cos(2 * Math.PI * turn),
    y: middle.y - tall * Math.sin(2 * Math.PI * turn),
  });

  function tagPlaces({ nodes, edges }: GraphFrame): Point[] {
    const taken = nodes.map(centreOf);
    const clearance = ({ x, y }: Point) =>
      Math.min(1, ...taken.map((other) => Math.hypot((x - other.x) / 50, (y - other.y) / 28)));
    return edges.map(({ from, to, text: words }) => {
      const offers = LABEL_PLACES.map((share) => mix(taken[from], taken[to], share));
      const place = offers.reduce((best, offer) => (clearance(offer) > clearance(best) ? offer : best));
      if (words) taken.push(place);
      return place;
    });
  }
  function tagShapes({ text: words, isStrong }: GraphFrame['edges'][number], { x, y }: Point): Shape[] {
    if (!words) return [];
    const half = tagWidth(words) / 2;
    return [
      rectangle(x - half, y - TAG_HEIGHT / 2, x + half, y + TAG_HEIGHT / 2, {
        fill: isStrong ? 'accent' : 'paper',
        stroke: isStrong ? 'accent' : 'edge',
        radius: TAG_HEIGHT / 2,
      }),
      text(x, y, words, 12, { fill: isStrong ? 'paper' : 'ink', isBold: true }),
    ];
  }
  function nodeShapes(node: GraphFrame['nodes'][number]): Shape[] {
    const { name, detail, hue, isDashed, isCurrent } = node;
    const [{ x, y }, { fill, wire }] = [centreOf(node), originColours(hue)];
    const half = Math.max(width, Math.min(2 * width, 8 * scale * name.length)) / 2;
    return [
      rectangle(x - half, y - height / 2, x + half, y + height / 2, {
        fill,
        stroke: isCurrent || isDashed ? 'ink' : wire,
        strokeWidth: isCurrent ? 3.5 : 1.5,
        isDashed,
        radius: 10,
      }),
      text(x, y - 7 * scale, name, sizeToFit(name, 2 * half - 6, 15 * scale), {
        fill: TOKEN_INK,
        isMono: true,
        isBold: true,
      }),
      { ...note(x, y + 10 * scale, detail, 'middle', 11 * scale), fill: TOKEN_INK },
    ];
  }
  const firstPlaces = tagPlaces(frames[0]);
  return {
    still(moment) {
      const frame = frameOf(frames, moment);
      const { nodes, edges } = frame;
      const places = tagPlaces(frame);
      const lines = (ofStrong: boolean) =>
        edges
          .filter(({ isStrong = false }) => isStrong === ofStrong)
          .map(({ from, to }) => line(centreOf(nodes[from]), centreOf(nodes[to])));
      return [
        titleIn(area, title),
        stroked(lines(false), 'edge', 1.2),
        stroked(lines(true), 'accent', 4),
        ...nodes.flatMap(nodeShapes),
        ...edges.flatMap((edge, index) => tagShapes(edge, places[index])),
      ];
    },
    actionTargets: frames[0].edges.flatMap(({ action, text: words }, index) =>
      action ? { centre: firstPlaces[index], width: tagWidth(words), height: TAG_HEIGHT + 4, action } : [],
    ),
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
