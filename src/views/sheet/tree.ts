import type { TreeFrame, TreePanel } from '../../engine/sheets/types.ts';
import { note, rectangle, sizeToFit, stroked, text } from '../figure/marks.ts';
import { originColours, TOKEN_INK } from '../figure/paint.ts';
import { type Curve, line, type Point, type Shape } from '../figure/shapes.ts';
import { type Area, type Drawing, frameOf, TITLE_HEIGHT, titleIn } from './drawing.ts';

type Node = TreeFrame['root'];
const [WIDEST_LEAF, TALLEST_LEVEL] = [110, 46];

const leavesOf = ({ children }: Node): number =>
  Math.max(
    1,
    children.reduce((sum, child) => sum + leavesOf(child), 0),
  );
const levelsOf = ({ children }: Node): number => 1 + Math.max(0, ...children.map(levelsOf));

/** Leaves stand evenly apart, and each other node over the middle of its children. */
function treeShapes(root: Node, area: Area): Shape[] {
  const across = Math.min(WIDEST_LEAF, area.width / leavesOf(root));
  const down = Math.min(TALLEST_LEVEL, (area.height - TITLE_HEIGHT / 2) / levelsOf(root));
  const [width, height] = [Math.min(58, across * 0.92), Math.min(26, down * 0.7)];
  const [edges, nodes]: [Curve[], Shape[]] = [[], []];
  let nextLeaf = area.left + (area.width - across * (leavesOf(root) - 1)) / 2;

  function place({ text: words, note: name, hue, look, children }: Node, level: number): Point {
    const below = children.map((child) => place(child, level + 1));
    const at = {
      x: below.length > 0 ? (below[0].x + below[below.length - 1].x) / 2 : nextLeaf,
      y: area.top + TITLE_HEIGHT / 2 + (level + 0.5) * down,
    };
    if (below.length === 0) nextLeaf += across;
    const fill = look === 'wrong' ? 'danger' : hue === undefined ? 'paper' : originColours(hue).fill;
    edges.push(...below.map((child) => line(at, child)));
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
    return at;
  }
  place(root, 0);
  return [stroked(edges, 'edge', 1.2), ...nodes];
}

export function drawTree({ title, frames }: TreePanel, area: Area): Drawing {
  return {
    still(moment) {
      const { caption, root } = frameOf(frames, moment);
      return [titleIn(area, `${title} for ${caption}`), ...treeShapes(root, area)];
    },
  };
}
