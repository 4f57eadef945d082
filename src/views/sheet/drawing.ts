import type { Edit, Press, Sliding, Step } from '../../engine/sheets/types.ts';
import { text } from '../figure/marks.ts';
import { type Label, type Point, type Shape, SMALLEST_LEGIBLE_TEXT } from '../figure/shapes.ts';

export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A step, with the one before it. */
export interface Moment extends Step {
  before?: Step;
}

export interface Pressable {
  centre: Point;
  width: number;
  height: number;
  press: Press;
}

export interface Slider {
  sliding: Sliding;
  centre: Point;
  placeAt: (x: number) => number;
}

/** One panel, in its area. */
export interface Drawing {
  still: (moment: Moment) => Shape[];
  moving?: (moment: Moment, progress: number) => Shape[];
  pressables?: Pressable[];
  sliders?: Slider[];
  /** Nodes that can be dropped on one another. In a grid, the two are a rectangle's corners, and may be the same. */
  joinable?: {
    nodes: { name: string; centre: Point }[];
    width: number;
    height: number;
    joins: Edit[][];
    isGrid?: boolean;
  };
  /** A square of a map that can be dragged. `cornerAt` gives its corner for a place of its middle. */
  dragged?: {
    centre: Point;
    corner: Point;
    least?: number;
    most: Point;
    fields?: [string, string];
    cornerAt: (centre: Point) => Point;
    /** For a map of two operands, all of which can be pressed. */
    operands?: { from: number; size: number };
  };
}

export const TITLE_HEIGHT = 22;

export function titleIn({ left, top }: Area, title: string): Label {
  return text(left, top + TITLE_HEIGHT / 2 - 2, title, 12.5, { anchor: 'start', isBold: true });
}

/** The last frame stands for any later one. */
export function frameOf<Frame>(frames: readonly Frame[], { frame }: Step): Frame {
  return frames[Math.min(frame, frames.length - 1)];
}

export function isNewAt({ time, before }: Moment, known = 0): boolean {
  return before !== undefined && known > before.time && known <= time;
}

/** A block's name tells more than a bit's label does, so it is kept a little longer. */
export function legible(shapes: Shape[], zoom: number): Shape[] {
  return shapes.filter(
    (shape) =>
      shape.kind !== 'label' ||
      shape.size * zoom * (shape.text.length > 1 ? 1.5 : 1) >= SMALLEST_LEGIBLE_TEXT,
  );
}
