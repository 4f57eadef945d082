import { greatest, min, pairs } from 'd3-array';
import { rectangle, text } from '../../drawing/marks.ts';
import { mix, type Point, type Shape } from '../../drawing/shapes.ts';
import type { ActionTarget } from '../kind.ts';
import type { GraphEdge } from './data.ts';

/** The labels of a graph's edges. */

const [TAG_WIDTH, TAG_HEIGHT] = [26, 20];
/** Where along an edge its label may stand, the best first. */
const PLACES = [0.5, 0.44, 0.56, 0.38, 0.62, 0.32, 0.68, 0.26, 0.74, 0.2, 0.8];
/** A label that is this far from another edge is clearly not that edge's. */
const EDGE_DISTANCE = 26;

const tagWidth = (words = '') => Math.max(TAG_WIDTH, 7.4 * words.length + 10);

function pointAlong(path: Point[], share: number): Point {
  const position = share * (path.length - 1);
  const index = Math.floor(position);
  return mix(path[index], path[index + 1], position - index);
}

function distanceToSegment({ x, y }: Point, [from, to]: [Point, Point]): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const nearest = mix(from, to, Math.max(0, Math.min(1, share)));
  return Math.hypot(x - nearest.x, y - nearest.y);
}

export interface Obstacle {
  centre: Point;
  width: number;
  height: number;
}

/**
 * A place on each edge's path for its label: clear of nodes and other labels first, and then of other edges.
 * A label with no clear place gets none, and is left to the table, unless its edge can be pressed or is strong.
 */
export function placeTags(edges: GraphEdge[], paths: Point[][], nodes: Obstacle[]): (Point | undefined)[] {
  const taken = [...nodes];
  const segments = paths.map((path) => pairs(path));
  return edges.map(({ text: words, action, isStrong, isInTable }, index) => {
    if (!words || isInTable) return undefined;
    const width = tagWidth(words);
    const others = segments.toSpliced(index, 1).flat();
    // It is 1 where two boxes touch.
    const separation = ({ x, y }: Point, other: Obstacle) =>
      Math.max(
        (2 * Math.abs(x - other.centre.x)) / (width + other.width),
        (2 * Math.abs(y - other.centre.y)) / (TAG_HEIGHT + other.height),
      );
    const offers = PLACES.map((share) => {
      const centre = pointAlong(paths[index], share);
      const room = Math.min(1, ...taken.map((other) => separation(centre, other)));
      const distance = min(others, (segment) => distanceToSegment(centre, segment)) ?? EDGE_DISTANCE;
      return { centre, room, score: room < 1 ? room : 1 + Math.min(distance, EDGE_DISTANCE) };
    });
    const { centre, room } = greatest(offers, ({ score }) => score) ?? offers[0];
    if (room < 1 && !action && !isStrong) return undefined;
    taken.push({ centre, width, height: TAG_HEIGHT });
    return centre;
  });
}

export function tagShapes(edges: GraphEdge[], places: (Point | undefined)[]): Shape[] {
  return edges.flatMap(({ text: words, isStrong }, index) => {
    const place = places[index];
    if (!words || !place) return [];
    const [{ x, y }, half] = [place, tagWidth(words) / 2];
    return [
      rectangle(x - half, y - TAG_HEIGHT / 2, x + half, y + TAG_HEIGHT / 2, {
        fill: isStrong ? 'accent' : 'paper',
        stroke: isStrong ? 'accent' : 'edge',
        radius: TAG_HEIGHT / 2,
      }),
      text(x, y, words, 12, { fill: isStrong ? 'paper' : 'ink', isBold: true }),
    ];
  });
}

export function tagTargets(edges: GraphEdge[], places: (Point | undefined)[]): ActionTarget[] {
  return edges.flatMap(({ action, text: words }, index) => {
    const centre = places[index];
    return action && centre ? { centre, width: tagWidth(words), height: TAG_HEIGHT + 4, action } : [];
  });
}

/** A picture that leaves out some labels says so. */
export function titleWithTags(title: string, edges: GraphEdge[], places: (Point | undefined)[]): string {
  const isWhole = edges.every(({ text: words }, index) => !words || places[index]);
  return isWhole ? title : `${title} (some labels are only in the table)`;
}
