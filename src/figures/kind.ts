import type { ReactNode } from 'react';
import type { Clock } from '../browser/clock.ts';
import { text } from '../drawing/marks.ts';
import {
  type Label,
  type Point,
  READABLE_TEXT,
  type Shape,
  SMALLEST_LEGIBLE_TEXT,
  type VectorImage,
} from '../drawing/shapes.ts';
import type { Table } from '../ui/controls/data.ts';
import type { Edit } from '../ui/form/data.ts';
import type { Action, Area, Moment, Rectangle, Sliding } from './data.ts';

/** One kind of picture. `Handlers` are what its buttons and handles call. */
export interface FigureKind<Data, Handlers = never> {
  draw: (figure: Data, area: Area) => Drawing<Handlers>;
  /** The same facts in words and numbers. */
  tables: (figure: Data, moment: Moment) => Table[];
  /** Takes the place of `tables` on the screen, for a table that is itself a chart. */
  tableView?: (figure: Data, moment: Moment, handlers?: Handlers) => ReactNode;
  /** For a screen reader. The default is the figure's `title`. */
  label?: (figure: Data) => string;
  /** The clock may still be at a later step of the figure before. By default the figure is a still one. */
  lastStep?: (figure: Data) => number;
  /** As a panel, the height that it needs. Without one it takes whatever is left. */
  height?: (figure: Data) => number | undefined;
  /** As an export, its title and size, if the usual ones do not do. */
  paper?: (figure: Data) => Omit<VectorImage, 'shapes'>;
  /** Set if it is too slow to lay out again at each zoom. Zooming then only brings out its small labels. */
  ignoresZoom?: boolean;
}

export interface ActionTarget {
  centre: Point;
  width: number;
  height: number;
  action: Action;
}

export interface Slider {
  sliding: Sliding;
  centre: Point;
  placeAt: (x: number) => number;
}

/** A figure, laid out in its area. */
export interface Drawing<Handlers = never> {
  still: (moment: Moment) => Shape[];
  /** `still` is drawn again when this changes. The default is the step. */
  stillKey?: (moment: Moment) => unknown;
  /** Is drawn in every frame of the animation. `progress` runs from 0 to 1 in each step. */
  moving?: (moment: Moment, progress: number) => Shape[];
  /** Its buttons, handles and fields. A panel lists these as data instead, in the fields below. */
  controls?: (handlers: Handlers, clock: Clock) => ReactNode;
  actionTargets?: ActionTarget[];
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
    min?: number;
    max: Point;
    fields?: [string, string];
    cornerAt: (centre: Point) => Point;
    /** For a map of two operands, all of which can be pressed. */
    operands?: { from: number; size: number };
  };
}

export const TITLE_HEIGHT = 22;

export function titleIn({ left, top }: Rectangle, title: string): Label {
  return text(left, top + TITLE_HEIGHT / 2 - 2, title, 12.5, { anchor: 'start', isBold: true });
}

/** The last frame stands for any later one. */
export function frameOf<Frame>(frames: readonly Frame[], { frame }: { frame: number }): Frame {
  return frames[Math.min(frame, frames.length - 1)];
}

export function isNewAt({ time, before }: Moment, known = 0): boolean {
  return before !== undefined && known > before.time && known <= time;
}

/** A block's name says more than a bit's label does, so it is kept a little longer. */
export function legible(shapes: Shape[], zoom: number): Shape[] {
  const kept = shapes.filter((shape) => {
    if (shape.kind !== 'label') return true;
    if (shape.isDetail) return shape.size * zoom >= READABLE_TEXT;
    return shape.size * zoom * (shape.text.length > 1 ? 1.5 : 1) >= SMALLEST_LEGIBLE_TEXT;
  });
  return kept.length === shapes.length ? shapes : kept;
}

/** For a panel whose table view is one table under its own title. */
export function oneTable<Data extends { title: string }>(
  rowsOf: (figure: Data, moment: Moment) => string[][],
) {
  return (figure: Data, moment: Moment): Table[] => [
    { caption: figure.title, rows: rowsOf(figure, moment), monoFrom: 0 },
  ];
}

/** Digits are stored lowest first, and read highest first. */
export const fromLeft = (digits: string) => [...digits].reverse().join('');
