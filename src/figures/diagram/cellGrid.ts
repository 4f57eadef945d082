import type { Point } from '../../drawing/shapes.ts';
import type { DiagramEdge, DiagramPanel } from './data.ts';
import type { Placed } from './symbols.ts';

/** A block of many cells is set in rows, since all its wires would hide the cells. */

const GAP = 16;

/** Rows of equal cells, each row centred. Returns the height that they take. */
export function placeInRows(parts: Placed[], width: number, top: number, gap = GAP): number {
  const [cell, height] = [
    Math.max(...parts.map((part) => part.width)),
    Math.max(...parts.map((part) => part.height)),
  ];
  const across = Math.max(1, Math.floor((width + GAP + 1) / (cell + GAP)));
  for (const [index, part] of parts.entries()) {
    const row = Math.floor(index / across);
    const inRow = Math.min(across, parts.length - row * across);
    part.width = cell;
    part.x = width / 2 + ((index % across) - (inRow - 1) / 2) * (cell + GAP);
    part.y = top + row * (height + gap) + height / 2;
  }
  return parts.length > 0 ? Math.ceil(parts.length / across) * (height + gap) : 0;
}

function betweenNeighbours(from: Placed, to: Placed): Point[] {
  const [right, down] = [Math.sign(to.x - from.x), Math.sign(to.y - from.y)];
  const start = { x: from.x + (right * from.width) / 2, y: from.y + (down * from.height) / 2 };
  const end = { x: to.x - (right * to.width) / 2, y: to.y - (down * to.height) / 2 };
  return right * down === 0 && Math.hypot(end.x - start.x, end.y - start.y) < 2 * GAP ? [start, end] : [];
}

/** Cells in the order of their bits, highest first, with what feeds them above and what they feed below. */
export function placeInGrid({ nodes, edges }: DiagramPanel, parts: Placed[], width: number) {
  const indices = [...nodes.keys()];
  const isPort = (index: number) => nodes[index].symbol === 'port';
  const feeds = (index: number) => edges.some(({ from }) => from === index);
  const bands = [
    indices.filter((index) => isPort(index) && feeds(index)),
    indices
      .filter((index) => !isPort(index))
      .sort(
        (one, other) => (nodes[other].column ?? Infinity) - (nodes[one].column ?? Infinity) || one - other,
      ),
    indices.filter((index) => isPort(index) && !feeds(index)),
  ];
  let top = 0;
  for (const band of bands)
    top +=
      GAP +
      placeInRows(
        band.map((index) => parts[index]),
        width,
        top,
      );
  const cornersOf = ({ from, to }: DiagramEdge) =>
    isPort(from) || isPort(to) ? [] : betweenNeighbours(parts[from], parts[to]);
  return { width, height: top - 2 * GAP, cornersOf };
}
