import { cluster, hierarchy } from 'd3-hierarchy';
import { note, rectangle, sizeToFit, stroked, text } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { type Curve, line, type Point, type Shape } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import { type Drawing, type FigureKind, frameOf, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { TreeFrame, TreePanel } from './data.ts';

type Node = TreeFrame['root'];
const [WIDEST_LEAF, TALLEST_LEVEL] = [110, 46];

/** Leaves stand evenly apart, and each other node over the middle of its children. */
function treeShapes(data: Node, area: Area): Shape[] {
  const tree = hierarchy(data);
  const leaves = tree.leaves().length;
  const across = Math.min(WIDEST_LEAF, area.width / leaves);
  const down = Math.min(TALLEST_LEVEL, (area.height - TITLE_HEIGHT / 2) / (tree.height + 1));
  const [width, height] = [Math.min(58, across * 0.92), Math.min(26, down * 0.7)];
  const root = cluster<Node>()
    .separation(() => 1)
    .size([across * leaves, 1])(tree);
  const placeOf = ({ x, depth }: typeof root): Point => ({
    x: area.left + (area.width - across * leaves) / 2 + x,
    y: area.top + TITLE_HEIGHT / 2 + (depth + 0.5) * down,
  });
  const [edges, nodes]: [Curve[], Shape[]] = [[], []];

  root.eachAfter((node) => {
    const { text: words, note: name, hue, look } = node.data;
    const at = placeOf(node);
    const fill = look === 'wrong' ? 'danger' : hue === undefined ? 'paper' : originColours(hue).fill;
    edges.push(...(node.children ?? []).map((child) => line(at, placeOf(child))));
    nodes.push(
      rectangle(at.x - width / 2, at.y - height / 2, at.x + width / 2, at.y + height / 2, {
        fill,
        stroke: look === 'tried' ? 'accent' : 'edge',
        strokeWidth: look === 'tried' ? 2.5 : 1,
        radius: 7,
      }),
      text(at.x, at.y, words, sizeToFit(words, width - 6, height * 0.66), {
        isMono: true,
        isBold: true,
        fill: look === 'wrong' ? 'paper' : hue === undefined ? 'ink' : TOKEN_INK,
      }),
      ...(name
        ? [{ ...note(at.x + width / 2 + 4, at.y, name, 'start', Math.min(13, height * 0.7)), isBold: true }]
        : []),
    );
  });
  return [stroked(edges, 'edge', 1.2), ...nodes];
}

function drawTree({ title, frames }: TreePanel, area: Area): Drawing {
  return {
    still(moment) {
      const { caption, root } = frameOf(frames, moment);
      return [titleIn(area, `${title} for ${caption}`), ...treeShapes(root, area)];
    },
  };
}

function tableRows(panel: TreePanel, moment: Moment): string[][] {
  const rowsUnder = ({ text, note, look, children }: TreeFrame['root'], level: number): string[][] => [
    [String(level), [text, note].join(' '), look ?? ''],
    ...children.flatMap((child) => rowsUnder(child, level + 1)),
  ];
  return [['Level', 'Node', 'State'], ...rowsUnder(frameOf(panel.frames, moment).root, 0)];
}

export const treeKind: FigureKind<TreePanel> = {
  draw: drawTree,
  tables: oneTable(tableRows),
};
